// Package compose makes the record that a row of values stands for. It is the one writer of records.
//
// It works in three stages, so that little is left to do for each row:
//
//  1. A Plan turns each field's path or write_as into a recipe: the shapes of the nodes that one
//     occurrence adds to its parent (plan.go, recipe.go, writeas.go, shape.go).
//  2. A Layout sorts the columns of a sheet into groups, each of which gives one or more
//     occurrences of a field (layout.go, turns.go).
//  3. A Composer pairs up the values of a row and follows the recipes, which gives a tree of drafts
//     (composer.go, draft.go). That is put in order (order.go) and linked into nodes (link.go).
package compose

import (
	"cmp"
	"slices"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/bundle"
	"fieldguide/internal/xsd/mods"
)

// Plan says how each field is written. It is safe for concurrent use.
type Plan struct {
	description  Description
	names        *namespaces
	schema       *xsd.Schema // may be nil
	shared       []xsd.Name
	orderMatters map[*xsd.Type]bool

	record      *field // the parent of the fields at the top
	fields      []*field
	qualifiedDC *shape // the record's element if it has more than simple Dublin Core; may be nil
}

// field is a Field with how it is written.
type field struct {
	Field
	recipe
	index   int
	parent  *field
	parts   []*field
	unasked []*field // the parts that are written even without a column
	main    *field
	problem *Problem // why it cannot be written
}

// NewPlan never fails: a field that cannot be written is among Problems, and its values are losses.
func NewPlan(d Description) *Plan {
	d.Element = cmp.Or(d.Element, "record")
	p := &Plan{description: d, names: newNamespaces(d), schema: d.Schema, orderMatters: map[*xsd.Type]bool{}}
	prefix, _ := splitName(d.Element)
	p.useStandard(d.Namespaces[prefix])
	p.record = &field{recipe: recipe{holder: p.rootShape(d.Element), isRecord: true}}

	byID := map[string]*field{}
	for i, described := range d.Fields {
		f := &field{Field: described, index: i, parent: cmp.Or(byID[described.Parent], p.record)}
		f.parent.parts = append(f.parent.parts, f)
		if f.parent.Main == f.ID {
			f.parent.main = f
		}
		byID[f.ID] = f
		p.fields = append(p.fields, f)
	}
	for _, f := range p.fields {
		f.problem = p.prepare(f)
	}
	for _, f := range p.fields {
		if f.isRecord || f.isFilledIn() {
			f.parent.unasked = append(f.parent.unasked, f)
		}
	}
	p.names.chooseDefault(p.fields)
	if d.Namespaces[prefix] == simpleDCNamespace && slices.Contains(d.Others, qualifiedDCElement) {
		p.qualifiedDC = p.rootShape(qualifiedDCElement)
	}
	return p
}

func (p *Plan) rootShape(element string) *shape {
	root := &shape{kind: xmltree.Element}
	root.name, _ = p.names.element(element) // an unknown prefix is left off
	if p.schema != nil {
		p.setType(root, p.schema.Elements[root.name.expanded()])
	}
	return root
}

// useStandard takes from the record's standard what the description leaves open.
func (p *Plan) useStandard(space string) {
	for _, spelt := range p.description.Shared {
		prefix, local := splitName(spelt)
		p.shared = append(p.shared, xsd.Name{Space: p.description.Namespaces[prefix], Local: local})
	}
	if space != mods.Namespace {
		return
	}
	if p.schema == nil {
		p.schema = bundle.MODS(mods.AnyVersion).Model
	}
	if p.description.Shared == nil {
		for _, local := range sharedInMODS {
			p.shared = append(p.shared, xsd.Name{Space: space, Local: local})
		}
	}
}

// HoldsValue reports whether a value in the field's own column is written as its own, and is
// neither handed to its main part nor lost.
func (p *Plan) HoldsValue(field int) bool {
	f := p.fields[field]
	return f.problem == nil && f.takesValue
}

// Collection returns what stands before and after the records of a collection: the XML declaration
// with a start tag, and an end tag.
func (p *Plan) Collection() (start, end string) {
	if p.record.holder.name.space() == mods.Namespace {
		return xmlwrite.Declaration + `<modsCollection xmlns="` + mods.Namespace + `">` + "\n", "</modsCollection>\n"
	}
	name := "records"
	if p.record.holder.name.local == name {
		name = "collection"
	}
	return xmlwrite.Declaration + "<" + name + ">\n", "</" + name + ">\n"
}

// repeats reports whether one occurrence of the field's parent can have several of it.
func (f *field) repeats() bool {
	return f.Repeatable && !f.Attribute && !f.inPlace()
}

// isContainer reports whether the field has subelements.
func (f *field) isContainer() bool {
	return slices.ContainsFunc(f.parts, func(part *field) bool { return !part.Attribute })
}

// isFilledIn reports whether the field is written without a value from a cell.
func (f *field) isFilledIn() bool {
	if !f.Required || f.problem != nil {
		return false
	}
	return f.declares != nil || f.Fixed != "" && f.inPlace() && f.isAttribute
}

// lineage returns the fields from the top down to f.
func (f *field) lineage() []*field {
	if f.parent == nil {
		return nil
	}
	return append(f.parent.lineage(), f)
}

// isLent reports whether the field is a main part whose value its container's write_as writes.
func (f *field) isLent() bool {
	return f.parent != nil && f.parent.main == f && f.parent.mainPlace != nil
}
