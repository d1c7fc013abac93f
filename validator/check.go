package validator

import (
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// checker checks one record at a time, from XML or from a row. It walks down the tree of fields: within an occurrence
// of a field it first selects and visits the children, and then runs the field's rules, which count
// what was selected.
type checker struct {
	*Validator
	xpath    xpath.Evaluator
	selected []selection // by field index, within the occurrence of the parent being checked
	marks    []mark      // by the order of the record's nodes
	counted  []counted   // see gather
	verdicts map[judged]verdict

	// What the rules have reported of this record as errors, for the schema not to repeat.
	faulted  map[subject]bool
	absences map[*xmltree.Node][]*field

	settings
	in       records.Record
	row      row // that the record was made from, if any
	maker    rowMaker
	result   *Result
	xml      []byte    // where a record is written, before it is copied to the result
	findings []Finding // gathered here, so that the result needs one slice of the right size
}

// settings is what the options of a run change in the check of a record.
type settings struct {
	survey  bool
	convert bool            // the records are kept, so that a row must give all that its record needs
	form    Form            // in which they are kept
	off     map[string]bool // by id, the rules whose findings will be left out
}

// selection is what a field selects within one occurrence of its parent.
type selection struct {
	occurrences, blanks []*xmltree.Node
	declaration         xmltree.Node // stands for a namespace declaration, which has no node of its own
}

func (s *selection) isEmpty() bool { return len(s.occurrences) == 0 && len(s.blanks) == 0 }

func newChecker(v *Validator) *checker {
	return &checker{
		Validator: v,
		selected:  make([]selection, len(v.fields)),
		verdicts:  map[judged]verdict{},
		faulted:   map[subject]bool{},
		absences:  map[*xmltree.Node][]*field{},
	}
}

func (c *checker) check(in records.Record, result *Result) {
	c.in = in
	c.result = result
	c.findings = c.findings[:0]
	c.marks = c.marks[:0]
	if in.Misplaced {
		c.report(c.fileRules[rules.WrongNamespace], in.Root).Value = strings.Clone(in.Root.Space())
	} else {
		// A row is known by its identifier's column alone, on which baselines depend.
		if result.RecordID == "" && (!c.isRow() || c.convert) {
			result.RecordID = c.identify(in.Root)
		}
		if c.survey {
			result.Filled = make([]bool, len(c.fields))
		}
		c.visit(c.record, in.Root)
		c.checkSchema(in.Root)
		if c.survey && !c.isRow() {
			result.Undocumented = c.undocumented(nil, in.Root)
		}
	}
	sortFindings(c.findings)
	const mostCopied = 1000 // more are handed over, so that they are not held twice
	if len(c.findings) > mostCopied {
		result.Findings = slices.Insert(c.findings, 0, result.Findings...)
		c.findings = nil
		return
	}
	result.Findings = append(result.Findings, c.findings...)
}

// identify returns the record's own identifier, or "".
func (c *checker) identify(root *xmltree.Node) string {
	for _, path := range c.identifiers {
		for _, n := range c.xpath.Select(nil, path, root) {
			if !n.Blank() {
				return strings.Clone(english.Shorten(n.Value(), longestID))
			}
		}
	}
	return ""
}

// visit checks one occurrence of a field, and everything below it.
func (c *checker) visit(f *field, n *xmltree.Node) {
	if f.isTarget {
		c.noteTargets(f, n)
	}
	for _, child := range f.children {
		if child.inXML || c.isRow() {
			for _, occurrence := range c.find(child, n) {
				c.visit(child, occurrence)
			}
		}
	}
	for _, r := range f.rules {
		if r.needs != nil && c.selected[r.needs.index].isEmpty() {
			continue
		}
		if c.isRow() && c.row.skipped[r] {
			continue
		}
		if r.when == nil || c.xpath.Bool(r.when, n) {
			c.apply(r, f, n)
		}
	}
}

// find selects a field's nodes within its parent, and returns those that are occurrences.
func (c *checker) find(f *field, parent *xmltree.Node) []*xmltree.Node {
	s := &c.selected[f.index]
	nodes := s.occurrences[:0]
	paths := f.paths
	if c.isRow() {
		paths = c.row.paths[f.index]
	}
	if paths != nil {
		nodes = c.xpath.Select(nodes, paths, parent)
	} else if uri := parent.Lookup(f.declaredPrefix()); uri != "" {
		s.declaration = xmltree.Node{Kind: xmltree.Namespace, Data: uri, Parent: parent, Line: parent.Line, Column: parent.Column}
		nodes = append(nodes, &s.declaration)
	}
	s.occurrences = nodes[:0] // the nodes are filtered in place
	s.blanks = s.blanks[:0]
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

// declaredPrefix returns "p" for the declaration "xmlns:p", and "" for "xmlns".
func (f *field) declaredPrefix() string {
	_, prefix, _ := strings.Cut(f.Declaration, ":")
	return prefix
}

// apply runs a rule on an occurrence of the field that is its context.
func (c *checker) apply(r *rule, context *field, n *xmltree.Node) {
	switch r.Kind {
	case rules.Count:
		c.count(r, n)
	case rules.Blank:
		c.reportBlanks(r)
	case rules.List, rules.Regex:
		for value := range context.values(n) {
			c.checkValue(r, context, n, value)
		}
	case rules.Test:
		c.test(r, context, n)
	case rules.Unique:
		c.noteUnique(r, context, n)
	case rules.Reference:
		c.noteReferences(r, context, n)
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

func (c *checker) reportBlanks(r *rule) {
	for _, f := range r.of {
		for _, blank := range c.selected[f.index].blanks {
			if c.mayBeBlank != nil && c.xpath.Bool(c.mayBeBlank, blank) {
				continue
			}
			if c.isRow() {
				c.blankInRow(r, f, blank)
			} else {
				c.report(r, blank)
			}
		}
	}
}

func (c *checker) test(r *rule, context *field, n *xmltree.Node) {
	if r.EachValue {
		c.testEachValue(r, context, n)
		return
	}
	if c.xpath.Bool(r.test, n) || c.isDebris(leafValue(n)) {
		return
	}
	if c.isRow() && context.writesLabel() && slices.Contains(c.maker.unlabelled, int(n.Column)) {
		return
	}
	f := c.report(r, n)
	f.Value = leafValue(n)
	if c.isRow() {
		c.placeTest(f, r, context)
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
	c.findings = appendFinding(c.findings, r.finding(c.result, int(at.Line), int(at.Column)))
	return &c.findings[len(c.findings)-1]
}
