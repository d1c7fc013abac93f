package validator

// This file finds the rules that a worksheet cannot answer: those that ask for, or read, an attribute
// that has neither a column nor a fixed value. To see which attributes the records can have, it makes
// a trial record from a row with every cell filled, and follows each rule's XPath through that.

import (
	"slices"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd/check"
	"fieldguide/validator/rules"
)

// trialValue fills each cell of the trial row.
const trialValue = "1"

type trial struct {
	*Validator
	layout  *layout
	xpath   xpath.Evaluator
	unknown map[*field]bool // the attributes with neither a column nor a fixed value
	// open holds the local names of the unknown attributes that the guide gives each element.
	open map[*xmltree.Node][]string
	// fieldSteps holds the steps of the fields' paths. In a condition, such a step names its field,
	// and the attributes in its predicates are no question.
	fieldSteps map[string]bool
	found      []occurrences
}

// occurrences is a field with its nodes in the trial record.
type occurrences struct {
	field *field
	nodes []*xmltree.Node
}

// skipUnanswerable fills in the layout's skipped rules, and returns the ids of those that need XML.
func (v *Validator) skipUnanswerable(l *layout) (needXML []string) {
	t := trial{Validator: v, layout: l, unknown: map[*field]bool{}, open: map[*xmltree.Node][]string{}, fieldSteps: map[string]bool{}}
	for _, index := range l.composition.Unknown() {
		t.unknown[v.fields[index]] = true
	}
	cells := make([][]string, len(l.columns))
	for i := range cells {
		cells[i] = []string{trialValue}
	}
	root, _ := l.composition.NewComposer().Compose(l.headerRow, cells) // each row reports its own losses
	t.visit(v.record, []*xmltree.Node{root})

	l.skipped = map[*rule]bool{}
	for _, context := range t.found {
		for _, r := range context.field.rules {
			switch {
			case r.Kind == rules.Closed: // a row's counterpart is the header that names no field
				l.skipped[r] = true
			case t.cannotAnswer(r, context):
				l.skipped[r] = true
				if len(context.nodes) > 0 {
					needXML = append(needXML, r.ID)
				}
			}
		}
	}
	wantsUnknown := func(fault check.Fault) bool { return v.wantsUnknownAttribute(l, fault) }
	if v.schema != nil && slices.ContainsFunc(v.schema.checker.Record(root), wantsUnknown) {
		needXML = append(needXML, rules.Invalid)
	}
	return needXML
}

// visit notes the nodes of a field and of all below it, and what their paths say.
func (t *trial) visit(f *field, nodes []*xmltree.Node) {
	t.found = append(t.found, occurrences{f, nodes})
	for _, child := range f.children {
		for _, source := range child.Paths {
			xpath.Steps(parsed(source), func(step *xpath.Step) { t.fieldSteps[pathOf(*step).String()] = true })
		}
		if t.unknown[child] {
			for _, n := range nodes {
				t.open[n] = append(t.open[n], xmltree.LocalName(child.Name))
			}
		}
		t.visit(child, t.selectFrom(nodes, t.layout.paths[child.index]))
	}
}

func (t *trial) cannotAnswer(r *rule, context occurrences) bool {
	switch r.Kind {
	case rules.Count:
		isUnknown := func(f *field) bool { return t.unknown[f] && !t.isAlwaysWritten(f, r, context.nodes) }
		if r.Min > 0 && slices.ContainsFunc(r.of, isUnknown) {
			return true
		}
	case rules.Blank:
		isBlankGuess := func(f *field) bool {
			return t.isGuess(f) && slices.ContainsFunc(t.selectFrom(context.nodes, t.layout.paths[f.index]), (*xmltree.Node).Blank)
		}
		if slices.ContainsFunc(r.of, isBlankGuess) {
			return true
		}
	case rules.List, rules.Regex:
		isWrong := func(n *xmltree.Node) bool { return n.Value() != trialValue && !r.allows(n.Value()) }
		if r.When == "" && t.isGuess(context.field) && slices.ContainsFunc(context.nodes, isWrong) {
			return true
		}
	}
	return t.reads(parsed(r.When), context.nodes) || t.reads(parsed(r.Test), context.nodes)
}

// isAlwaysWritten reports whether an attribute is on each element of which a rule asks it, as when the
// write_as of a container further up has it.
func (t *trial) isAlwaysWritten(attribute *field, r *rule, elements []*xmltree.Node) bool {
	written := false
	for _, element := range elements {
		found := t.selectFrom([]*xmltree.Node{element}, t.layout.paths[attribute.index])
		if len(found) > 0 && !found[0].Blank() {
			written = true
		} else if r.when == nil || t.xpath.Bool(r.when, element) {
			return false
		}
	}
	return written
}

// isGuess is true of an attribute without a column. It may yet be written, since a path such as
// note[@type] demands it, but no cell can put its value right.
func (t *trial) isGuess(f *field) bool { return f.Attribute && t.layout.columnFor(f) == 0 }

// reads reports whether an expression reads an unknown attribute, when it is run at any of some nodes.
func (t *trial) reads(e xpath.Expr, context []*xmltree.Node) bool {
	switch e := e.(type) {
	case *xpath.Binary:
		return t.reads(e.Left, context) || t.reads(e.Right, context)
	case *xpath.Negate:
		return t.reads(e.X, context)
	case *xpath.Call:
		return t.anyReads(e.Args, context)
	case *xpath.Filter:
		return t.reads(e.X, context) || t.anyReads(e.Predicates, t.follow(context, e.X))
	case *xpath.Path:
		return t.pathReads(e, context)
	}
	return false
}

func (t *trial) anyReads(all []xpath.Expr, context []*xmltree.Node) bool {
	return slices.ContainsFunc(all, func(e xpath.Expr) bool { return t.reads(e, context) })
}

func (t *trial) pathReads(path *xpath.Path, nodes []*xmltree.Node) bool {
	if t.reads(path.From, nodes) {
		return true
	}
	if path.From != nil {
		nodes = t.follow(nodes, path.From)
	} else if path.Absolute {
		nodes = t.follow(nodes, &xpath.Path{Absolute: true})
	}
	for _, step := range path.Steps {
		if step.Axis == xpath.Child && step.Test == xpath.NameTest && t.areMereText(nodes, step) {
			return true
		}
		if step.Axis != xpath.Attribute && t.fieldSteps[pathOf(step).String()] {
			nodes = t.follow(nodes, pathOf(step))
			continue
		}
		// The trial's values are made up, so predicates could leave out nodes that a real row has.
		predicates := step.Predicates
		step.Predicates = nil
		next := t.follow(nodes, pathOf(step))
		namesAttribute := step.Axis == xpath.Attribute && step.Test == xpath.NameTest && step.Local != "*"
		if namesAttribute && t.isUnknown(step.Local, nodes, next) || t.anyReads(predicates, next) {
			return true
		}
		nodes = next
	}
	return false
}

// areMereText reports whether a step looks for an element inside others that have only a cell's text
// in its place. A cell cannot hold markup.
func (t *trial) areMereText(elements []*xmltree.Node, step xpath.Step) bool {
	lacksText := func(n *xmltree.Node) bool { return n.Child == nil || n.Child.Kind != xmltree.Text }
	step.Predicates = nil
	return len(elements) > 0 && !slices.ContainsFunc(elements, lacksText) && len(t.follow(elements, pathOf(step))) == 0
}

// isUnknown reports whether the sheet cannot say if some elements have an attribute. It cannot if none
// of them has it, or if one lacks it for which the guide describes it.
func (t *trial) isUnknown(name string, elements, attributes []*xmltree.Node) bool {
	for _, element := range elements {
		isOwn := func(attribute *xmltree.Node) bool { return attribute.Parent == element }
		if slices.Contains(t.open[element], name) && !slices.ContainsFunc(attributes, isOwn) {
			return true
		}
	}
	return len(elements) > 0 && len(attributes) == 0
}

// follow returns what a part of a rule's expression selects from any of some nodes.
func (t *trial) follow(nodes []*xmltree.Node, e xpath.Expr) []*xmltree.Node {
	program, _ := xpath.Compile(e, t.set.Namespaces) // New has compiled the whole of it
	return t.selectFrom(nodes, program)
}

func (t *trial) selectFrom(nodes []*xmltree.Node, path *xpath.Program) []*xmltree.Node {
	if path == nil {
		return nil
	}
	var selected []*xmltree.Node
	seen := map[*xmltree.Node]bool{}
	for _, n := range nodes {
		for _, found := range t.xpath.Select(nil, path, n) {
			if !seen[found] {
				seen[found] = true
				selected = append(selected, found)
			}
		}
	}
	return selected
}

// parsed returns the tree of an XPath that New has accepted, or nil for "".
func parsed(source string) xpath.Expr {
	e, err := xpath.Parse(source)
	if err != nil {
		return nil
	}
	return e
}

func pathOf(step xpath.Step) *xpath.Path { return &xpath.Path{Steps: []xpath.Step{step}} }
