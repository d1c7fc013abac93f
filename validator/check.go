package validator

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/validator/internal/hint"
	"fieldguide/validator/rules"
)

// checker checks one record at a time, with buffers that it keeps between them.
type checker struct {
	*Validator
	xpath    xpath.Evaluator
	selected []selection // by field index, within the occurrence of the parent being checked
	marks    []mark      // by the order of the record's nodes
	verdicts map[judged]verdict

	survey   bool
	in       records.Record
	result   *Result
	findings []Finding
	order    []*Finding
}

type selection struct {
	occurrences, blanks []*xmltree.Node
	declaration         xmltree.Node // stands for a namespace declaration, which has no node of its own
}

type judged struct {
	rule  *rule
	value string
}

type verdict struct {
	ok   bool
	hint string
}

func newChecker(v *Validator) *checker {
	return &checker{Validator: v, selected: make([]selection, v.fieldCount), verdicts: map[judged]verdict{}}
}

func (c *checker) check(in records.Record, result *Result) {
	c.in, c.result, c.findings, c.marks = in, result, c.findings[:0], c.marks[:0]
	if in.Misplaced {
		c.report(c.fileRules[rules.WrongNamespace], in.Root).Value = strings.Clone(in.Root.Space())
	} else {
		if result.RecordID == "" {
			result.RecordID = c.identify(in.Root)
		}
		if c.survey {
			result.Filled = make([]bool, c.fieldCount)
		}
		if c.visit(c.record, in.Root); c.survey {
			result.Undocumented = c.undocumented(nil, in.Root)
		}
	}
	// Findings are large, so pointers are sorted, and each is copied once.
	c.order = c.order[:0]
	for i := range c.findings {
		c.order = append(c.order, &c.findings[i])
	}
	slices.SortStableFunc(c.order, compareFindings)
	result.Findings = slices.Grow(result.Findings[:0], len(c.order))
	for _, f := range c.order {
		result.Findings = append(result.Findings, *f)
	}
}

func sortFindings(findings []Finding) {
	slices.SortStableFunc(findings, func(a, b Finding) int { return compareFindings(&a, &b) })
}

func compareFindings(a, b *Finding) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) }

func (c *checker) identify(root *xmltree.Node) string {
	var buffer [8]*xmltree.Node
	for _, path := range c.identifiers {
		for _, n := range c.xpath.Select(buffer[:0], path, root) {
			if !n.Blank() {
				return strings.Clone(english.Shorten(n.Value(), longestID))
			}
		}
	}
	return ""
}

// visit checks one occurrence of a field, and everything below it.
func (c *checker) visit(f *field, n *xmltree.Node) {
	for _, child := range f.children {
		if child.inXML {
			for _, occurrence := range c.find(child, n) {
				c.visit(child, occurrence)
			}
		}
	}
	for _, r := range f.rules {
		if r.idle != nil && len(c.selected[r.idle.index].occurrences)+len(c.selected[r.idle.index].blanks) == 0 {
			continue
		}
		if r.when == nil || c.xpath.Bool(r.when, n) {
			c.apply(r, n)
		}
	}
}

// find selects a field's nodes within its parent, and returns those that are occurrences.
func (c *checker) find(f *field, parent *xmltree.Node) []*xmltree.Node {
	s := &c.selected[f.index]
	nodes := s.occurrences[:0]
	if f.paths != nil {
		nodes = c.xpath.Select(nodes, f.paths, parent)
	} else if uri := parent.Lookup(strings.TrimPrefix(f.Declaration[min(len("xmlns"), len(f.Declaration)):], ":")); uri != "" {
		s.declaration = xmltree.Node{Kind: xmltree.Namespace, Data: uri, Parent: parent, Line: parent.Line, Column: parent.Column}
		nodes = append(nodes, &s.declaration)
	}
	s.occurrences, s.blanks = nodes[:0], s.blanks[:0]
	for _, n := range nodes {
		if c.closed || c.survey {
			c.cover(n, f)
		}
		if f.AllowBlank || n == c.in.Root || !n.Blank() {
			s.occurrences = append(s.occurrences, n)
		} else {
			s.blanks = append(s.blanks, n)
		}
	}
	if c.survey && len(s.occurrences) > 0 {
		c.result.Filled[f.index] = true
	}
	return s.occurrences
}

func (c *checker) apply(r *rule, n *xmltree.Node) {
	switch r.Kind {
	case rules.Count:
		c.count(r, n)
	case rules.Blank:
		for _, f := range r.of {
			for _, blank := range c.selected[f.index].blanks {
				c.report(r, blank)
			}
		}
	case rules.List, rules.Regex:
		if value := n.Value(); value != "" {
			if v := c.judge(r, value); !v.ok {
				f := c.report(r, n)
				*f = f.about(value)
				f.Hint = v.hint
			}
		}
	case rules.Test:
		if !c.xpath.Bool(r.test, n) {
			c.report(r, n).Value = leafValue(n)
		}
	case rules.Unique:
		if value := n.Value(); value != "" {
			c.result.unique = append(c.result.unique, sighting{r, strings.Clone(value), spot{line: int(n.Line), column: int(n.Column)}})
		}
	case rules.Root:
		if !c.in.IsDocument {
			c.report(r, n)
		}
	case rules.Closed:
		for child := n.ChildElement; child != nil; child = child.NextElement {
			if *c.markOf(child) == unmarked {
				f := c.report(r, child)
				*f = f.about(child.Local)
			}
		}
	}
}

func (c *checker) count(r *rule, context *xmltree.Node) {
	seen, looked := 0, false
	for _, f := range r.of {
		looked = looked || f.inXML
		for _, n := range c.selected[f.index].occurrences {
			if r.Max != nil && (seen == *r.Max || *r.Max == 0) {
				c.report(r, n).Value = leafValue(n)
			}
			seen++
		}
	}
	if looked && seen < r.Min {
		c.report(r, context)
	}
}

// leafValue returns a node's value, unless it only holds other elements.
func leafValue(n *xmltree.Node) string {
	if n.ChildElement != nil {
		return ""
	}
	return strings.Clone(n.Value())
}

func (c *checker) report(r *rule, at *xmltree.Node) *Finding {
	c.findings = append(c.findings, r.finding(c.result, int(at.Line), int(at.Column)))
	return &c.findings[len(c.findings)-1]
}

// judge says whether a value passes a list or a regular expression. Records repeat their values,
// so it remembers the latest verdicts.
func (c *checker) judge(r *rule, value string) verdict {
	if r.values[r.fold(value)] {
		return verdict{ok: true}
	}
	v, known := c.verdicts[judged{r, value}]
	if known {
		return v
	}
	const mostVerdicts, longestValue = 8192, 256
	if v.ok = r.regex != nil && r.regex.MatchString(value); !v.ok {
		switch {
		case len(value) > longestValue:
		case r.regex != nil:
			v.hint = hint.Form(value, r.Type, r.regex.MatchString)
		default:
			v.hint = r.hints().For(value)
		}
		v.hint = cmp.Or(v.hint, r.Hint)
	}
	if len(c.verdicts) == mostVerdicts {
		clear(c.verdicts)
	}
	if len(value) <= longestValue {
		c.verdicts[judged{r, strings.Clone(value)}] = v
	}
	return v
}
