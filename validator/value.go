package validator

// This file holds a value to a list or a regular expression.

import (
	"cmp"
	"fmt"
	"strings"

	"fieldguide/internal/unitext"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xmltree"
	"fieldguide/validator/internal/hint"
)

// judged is a value under one rule.
type judged struct {
	rule  *rule
	value string
}

type verdict struct {
	ok   bool
	hint hint.Hint
}

func (c *checker) checkValue(r *rule, context *field, n *xmltree.Node, value string) {
	v := c.judge(r, value)
	if v.ok || c.isDebris(value) {
		return
	}
	f := c.report(r, n)
	*f = f.about(value)
	f.Hint = cmp.Or(v.hint.Text, r.Hint)
	if v.hint.Several != nil {
		f.Hint += " " + c.adviseOnSeveral(v.hint, context, n)
	}
	if c.isRow() && r.values != nil && context.writesLabel() {
		c.explainUnlabelled(f, r, v.hint.Text != "")
	}
	c.noteWrongValue(r, n)
}

// adviseOnSeveral says what to do with several values in one, which depends on whether there may be several.
func (c *checker) adviseOnSeveral(h hint.Hint, f *field, n *xmltree.Node) string {
	switch {
	case f.Separator != "":
		return fmt.Sprintf(`In this field, "%s" separates values.`, f.Separator)
	case c.isRow() && f.NeverSplit && f.isRepeatable():
		return "Give each a column of its own, under the same header."
	case c.isRow() && !f.NeverSplit && c.row.column(int(n.Column)).takesSeveral():
		return fmt.Sprintf(`%s In a cell, "%s" separates them.`, h.Separately(), c.row.separator)
	case !c.isRow() && f.isRepeatable():
		return h.Separately()
	}
	return "Keep one."
}

// These bound the memory that verdicts take. A longer value is not remembered, and gets no hint of its own.
const (
	mostVerdicts = 8192
	longestValue = 256
)

// judge says whether a value passes a list or a regular expression. Records repeat their values,
// and a hint is slow to work out, so it remembers the latest verdicts.
func (c *checker) judge(r *rule, value string) verdict {
	if r.values != nil && r.values[r.fold(value)] {
		return verdict{ok: true}
	}
	if v, ok := c.verdicts[judged{r, value}]; ok {
		return v
	}
	v := verdict{ok: r.allows(value)}
	if !v.ok {
		v.hint = r.hintFor(value)
	}
	if len(c.verdicts) == mostVerdicts {
		clear(c.verdicts)
	}
	if len(value) <= longestValue {
		c.verdicts[judged{r, strings.Clone(value)}] = v
	}
	return v
}

// allows reports whether a value passes the rule's list or regular expression.
func (r *rule) allows(value string) bool {
	if r.regex != nil {
		return r.matches(value)
	}
	return r.values[r.fold(value)]
}

// matches reports whether a value passes the rule's regular expression. In the rule files of the
// first release, those for links let invisible characters through.
func (r *rule) matches(value string) bool {
	isLink := r.Type == valuetype.URL || r.Type == valuetype.URI
	if isLink && unitext.HasInvisible(value) {
		return false
	}
	return r.regex.MatchString(value)
}

// hintFor says what may have been meant by a value that fails the rule, if anything.
func (r *rule) hintFor(value string) hint.Hint {
	switch {
	case len(value) > longestValue:
		return hint.Hint{}
	case r.regex != nil:
		return hint.Hint{Text: hint.Form(value, r.Type, r.matches)}
	}
	return r.hints().For(value)
}
