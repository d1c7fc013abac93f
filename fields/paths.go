package fields

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/records"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// Declaration returns the prefix that an attribute named xmlns ("") or xmlns:p declares.
func (f *Field) Declaration() (prefix string, ok bool) {
	first, prefix, _ := strings.Cut(f.Name, ":")
	return prefix, f.Kind == KindAttribute && first == "xmlns"
}

// parseXPath reads the expression at n, with its prefixes checked. It returns nil if it is wrong.
func (r *reader) parseXPath(n *node) xpath.Expr {
	if r.raw(n) == "" {
		return nil
	}
	expr, err := xpath.Parse(n.text)
	if e, ok := errors.AsType[*xpath.Error](err); ok {
		r.xpathError(n, e)
		return nil
	}
	known := true
	xpath.Steps(expr, func(s *xpath.Step) {
		known = r.checkPrefix(Place{n}, s.Offset, s.Prefix) && known
	})
	if !known {
		return nil
	}
	return expr
}

func (r *reader) xpathError(n *node, e *xpath.Error) {
	r.report(Place{n}.Within(e.Offset), Error, "bad-xpath", e.Message, e.Hint)
}

func (r *reader) checkPrefix(in Place, offset int, prefix string) bool {
	if prefix == "" || prefix == "xml" {
		return true
	}
	var prefixes []string
	for _, ns := range r.profile.Namespaces {
		prefixes = append(prefixes, ns.Key)
	}
	if slices.Contains(prefixes, prefix) {
		return true
	}
	hint := fmt.Sprintf(`Add it under "namespaces", with its URI. Known so far: %s.`, strings.Join(prefixes, ", "))
	if near, ok := suggest.Nearest(prefix, prefixes); ok {
		hint = suggest.DidYouMean(near) + ` If not, add it under "namespaces".`
	}
	if slices.ContainsFunc(presets["dc"].namespaces, func(ns Pair) bool { return ns.Key == prefix }) {
		hint = `If your records are Dublin Core, write "standard: dc" at the top. Otherwise add the prefix under "namespaces".`
	}
	r.report(in.Within(offset), Error, "unknown-prefix", fmt.Sprintf(`The prefix "%s" is not declared.`, prefix), hint)
	return false
}

// condition reads a when or an assert that runs on each occurrence of context, or on the record.
func (r *reader) condition(n *node, context *Field) XPath {
	if n == nil {
		return XPath{}
	}
	x := XPath{Source: strings.TrimSpace(n.text)}
	if expr := r.parseXPath(n); expr != nil {
		x.Prefixed = r.finish(n, expr, context)
	}
	return x
}

// finish checks that an expression stays in its record and spells it as validators run it.
func (r *reader) finish(n *node, expr xpath.Expr, context *Field) string {
	if e := cmp.Or(xpath.Confine(expr, r.depth(context)), r.wrapperAncestor(expr)); e != nil {
		r.xpathError(n, e)
		return ""
	}
	xpath.Qualify(expr, r.profile.Record.Prefix)
	r.checkMODS(n, expr, context)
	r.checkDC(n, expr)
	return expr.String()
}

// wrapperAncestor finds a step up to an element that can only be outside the record.
func (r *reader) wrapperAncestor(expr xpath.Expr) (found *xpath.Error) {
	xpath.Steps(expr, func(s *xpath.Step) {
		inWrapper := slices.ContainsFunc(r.profile.Namespaces, func(ns Pair) bool {
			return ns.Key == s.Prefix && ns.Text != r.profile.Record.Namespace && slices.Contains(records.WrapperNamespaces, ns.Text)
		})
		if (s.Axis == xpath.Ancestor || s.Axis == xpath.AncestorOrSelf) && (inWrapper || s.Local == "modsCollection") {
			found = &xpath.Error{Offset: s.Offset, Message: "This step climbs above the record, so it would mean one thing in a single record and another in a collection.",
				Hint: `Remove it. To refuse collections, write "one_per_file: yes" under "record".`}
		}
	})
	return found
}

// depth returns how many steps below the record a field's occurrences are, at the least.
func (r *reader) depth(f *Field) int {
	if f == nil {
		return 0
	}
	least := maxDepth // a field without a path, or with a wrong one, gives no cause for further complaint
	for _, steps := range r.steps[f] {
		n := 0
		for _, s := range steps {
			if s.Axis != xpath.Self && s.Axis != xpath.DescendantOrSelf {
				n++
			}
		}
		least = min(least, n)
	}
	if f.Kind == KindAttribute && f.Parent == nil { // one used throughout
		return maxDepth
	}
	return least
}

func (r *reader) readPaths(f *Field, n *node) {
	r.key = "path"
	if _, declares := f.Declaration(); f.Kind == KindAttribute && n == nil {
		if n = r.attributePath(f); n == nil || declares {
			return
		}
	}
	for _, item := range n.each() {
		x := XPath{Source: strings.TrimSpace(item.text)}
		if steps, ok := r.relativeSteps(f, item); ok {
			x.Full = r.fullPath(f, steps)
			x.Prefixed = r.finish(item, &xpath.Path{Steps: steps}, f.Parent)
			for _, above := range r.stepsOf(f.Parent) {
				r.steps[f] = append(r.steps[f], slices.Concat(above, steps))
			}
			// Each path of a parent multiplies its children's; a few are enough to recognise one written in full.
			r.steps[f] = r.steps[f][:min(len(r.steps[f]), 64)]
		}
		f.Paths = append(f.Paths, x)
	}
}

// stepsOf returns each way from the record to a field; for the record itself, one way of no steps.
func (r *reader) stepsOf(f *Field) [][]xpath.Step {
	if f == nil {
		return [][]xpath.Step{nil}
	}
	return r.steps[f]
}

// attributePath makes the path of an attribute from its name.
func (r *reader) attributePath(f *Field) *node {
	name := f.Place.Key("name")
	prefix, local, prefixed := strings.Cut(f.Name, ":")
	if f.Name == "" {
		return nil
	}
	if !xmltree.IsNCName(prefix) || prefixed && !xmltree.IsNCName(local) {
		r.fail(name.node, "bad-value", fmt.Sprintf(`"%s" cannot be the name of an XML attribute.`, f.Name),
			`Write it as records do, such as displayLabel, and put other words in "label".`)
		return nil
	}
	if prefixed && prefix != "xmlns" && !r.checkPrefix(name, 0, prefix) {
		return nil
	}
	path := *name.node
	path.text = "@" + f.Name
	return &path
}

var selfStep = xpath.Step{Axis: xpath.Self, Test: xpath.NodeTest}

// relativeSteps reads a path as steps from the field's parent, whether or not it is written in full.
func (r *reader) relativeSteps(f *Field, n *node) ([]xpath.Step, bool) {
	expr := r.parseXPath(n)
	if expr == nil {
		return nil, false
	}
	path, ok := expr.(*xpath.Path)
	if !ok || path.From != nil {
		r.fail(n, "bad-xpath", "A path is a plain chain of steps, such as titleInfo/title, and this is more than that.",
			`Write alternatives as a list of paths, and a condition in [ ] or under "when".`)
		return nil, false
	}
	if path.Absolute {
		r.xpathError(n, xpath.Confine(path, 0))
		return nil, false
	}
	if !r.leadsDown(path.Steps, n) {
		return nil, false
	}
	steps := path.Steps
	if !r.isRecordStep(steps[0]) || len(steps) == 1 && r.depth(f.Parent) > 0 { // a part can have the record's name
		return steps, true
	}
	if steps = steps[1:]; len(path.Steps[0].Predicates) > 0 {
		self := xpath.Step{Axis: xpath.Self, Test: xpath.NameTest, Local: "*", Predicates: path.Steps[0].Predicates}
		steps = append([]xpath.Step{self}, steps...)
	}
	for _, above := range r.stepsOf(f.Parent) {
		if rest, ok := r.after(above, steps); ok && len(rest) == 0 {
			return []xpath.Step{selfStep}, true
		} else if ok {
			return rest, true
		}
	}
	if parent := f.Parent; len(r.steps[parent]) > 0 {
		r.fail(n, "bad-xpath", fmt.Sprintf(`This path does not lie inside %s, the path of "%s".`, parent.Paths[0].Full, parent.Name),
			"Correct it, give the parent a path that holds all its subelements, or make this a field of its own.")
	}
	return steps, len(r.steps[f.Parent]) == 0
}

func (r *reader) leadsDown(steps []xpath.Step, n *node) bool {
	for i, s := range steps {
		switch {
		case !slices.Contains([]xpath.Axis{xpath.Child, xpath.Attribute, xpath.Self, xpath.Descendant, xpath.DescendantOrSelf}, s.Axis):
			r.report(Place{n}.Within(s.Offset), Error, "bad-xpath", "A path can only lead down into the record, and this step leads up or sideways.",
				"Start from a common parent, or move the condition into [ ].")
		case s.Test != xpath.NameTest && (s.Test != xpath.NodeTest || s.Axis != xpath.Self && (s.Axis != xpath.DescendantOrSelf || i == len(steps)-1)):
			r.report(Place{n}.Within(s.Offset), Error, "bad-xpath", "A path names elements or attributes, and this step does not.", "End it at the element: its text is the value.")
		default:
			continue
		}
		return false
	}
	return true
}

func (r *reader) isRecordStep(s xpath.Step) bool {
	return s.Axis == xpath.Child && slices.ContainsFunc(r.profile.Record.Elements, func(name string) bool {
		return name == s.Prefix+":"+s.Local || s.Prefix == "" && xmltree.LocalName(name) == s.Local
	})
}

// after returns the steps that follow the parent's. They may leave out the parent's predicates.
func (r *reader) after(parent, steps []xpath.Step) ([]xpath.Step, bool) {
	for _, p := range parent {
		if p.Axis == xpath.Self && (len(steps) == 0 || steps[0].Axis != xpath.Self) {
			continue
		}
		if len(steps) == 0 {
			return nil, false
		}
		own := &xpath.Path{Steps: []xpath.Step{steps[0]}}
		xpath.Qualify(own, r.profile.Record.Prefix)
		if len(steps[0].Predicates) == 0 {
			p.Predicates = nil
		}
		if own.String() != (&xpath.Path{Steps: []xpath.Step{p}}).String() {
			return nil, false
		}
		steps = steps[1:]
	}
	return steps, true
}

// fullPath spells a path as guides print it. It needs the steps before they are given prefixes.
func (r *reader) fullPath(f *Field, steps []xpath.Step) string {
	own := xpath.Tight((&xpath.Path{Steps: steps}).String())
	above := ""
	switch elements := r.profile.Record.Elements; {
	case f.Parent != nil && len(f.Parent.Paths) == 1:
		above = f.Parent.Paths[0].Full
	case f.Parent == nil && f.Kind == KindField && (len(elements) == 1 || own == "."):
		above = strings.TrimPrefix(elements[0], r.profile.Record.Prefix+":")
	}
	switch {
	case above == "":
		return own
	case own == ".":
		return above
	case strings.HasPrefix(own, "self::*"):
		return above + strings.TrimPrefix(own, "self::*")
	}
	return above + "/" + strings.TrimPrefix(own, "./")
}
