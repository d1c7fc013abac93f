package load

import (
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/simple"
)

var builtinNames = simple.BuiltinNames()

func (l *loader) addBuiltinTypes() {
	anything := &xsd.Wildcard{Except: true, Processing: xsd.Lax}
	content := &xsd.Group{Particles: []*xsd.Particle{{Max: xsd.Unbounded, Wildcard: anything}}}
	l.anyType = &xsd.Type{
		Name:         xsd.Name{Space: schemaSpace, Local: "anyType"},
		Complex:      true,
		Mixed:        true,
		Content:      once(content),
		AnyAttribute: anything,
	}
	l.schema.Types[l.anyType.Name] = l.anyType
	for _, name := range builtinNames {
		values := simple.Builtin(name)
		t := &xsd.Type{Name: xsd.Name{Space: schemaSpace, Local: name}, Base: l.anyType, Derived: xsd.Restriction, Simple: values}
		if values.Base != nil {
			t.Base = l.builtin(values.Base.BuiltinName())
		}
		l.schema.Types[t.Name] = t
	}
}

func (l *loader) builtin(name string) *xsd.Type {
	return l.schema.Types[xsd.Name{Space: schemaSpace, Local: name}]
}

func (l *loader) anySimpleType() *xsd.Type { return l.builtin("anySimpleType") }

// findType returns the type that p refers to, or nil after reporting why it cannot.
func (l *loader) findType(p part, written string) *xsd.Type {
	name, ok := l.resolve(p, written)
	if !ok {
		return nil
	}
	if name.Space == schemaSpace && l.builtin(name.Local) != nil {
		return l.builtin(name.Local)
	}
	d := l.find(p, typeKind, written)
	if d == nil {
		return nil
	}
	return d.typ
}

func (l *loader) findSimpleType(p part, written string) *xsd.Type {
	t := l.findType(p, written)
	if t != nil && t.Complex {
		l.fail(p, "Name a simple type, such as a string or a list of values.", "Only a plain value can stand here, but %q is a complex type.", written)
		return nil
	}
	return t
}

// simpleTypeOf returns the type that p names in an attribute or defines as a child, or nil.
func (l *loader) simpleTypeOf(p part, attribute string) *xsd.Type {
	inline := p.child("simpleType")
	switch {
	case inline.exists() && p.has(attribute):
		l.fail(p, "Remove one of the two.", "<%s> has both the attribute %s and a <simpleType>.", p.Name(), attribute)
	case inline.exists():
		return l.newType(inline)
	case p.has(attribute):
		return l.findSimpleType(p, p.get(attribute))
	case p.Local != "attribute":
		l.fail(p, "Add one of the two.", "<%s> has neither the attribute %s nor a <simpleType>.", p.Name(), attribute)
	}
	return nil
}

// newType builds a <simpleType> or a <complexType>.
func (l *loader) newType(p part) *xsd.Type {
	if p.Local == "complexType" {
		return l.complexType(p)
	}
	t := &xsd.Type{Base: l.anySimpleType(), Derived: xsd.Restriction}
	how := p.child("restriction", "list", "union")
	switch {
	case !how.exists(): // reported with the grammar
	case how.Local == "restriction":
		l.simpleRestriction(how, t)
	case how.Local == "list":
		l.list(how, t)
	default:
		l.union(how, t)
	}
	if t.Simple == nil {
		t.Simple = simple.Builtin("string") // stands in after a problem
		return t
	}
	final := p.derivations("final")
	l.finals[t] = final
	t.Simple.Final = simple.Final{Restriction: final&xsd.Restriction != 0, List: final&xsd.List != 0, Union: final&xsd.Union != 0}
	return t
}

func (l *loader) simpleRestriction(p part, t *xsd.Type) {
	base := l.simpleTypeOf(p, "base")
	if base == nil {
		return
	}
	t.Base = base
	t.Members = base.Members
	t.Simple = l.restrictValues(p, base.Simple)
}

// restrictValues applies the facets among p's children.
func (l *loader) restrictValues(p part, base *simple.Type) *simple.Type {
	var facets []simple.Facet
	var places []part
	for child := range p.children() {
		if !simple.IsFacet(child.Local) || !child.has("value") {
			continue
		}
		facets = append(facets, simple.Facet{
			Name:       child.Local,
			Value:      child.attribute("value").Data,
			Fixed:      child.isTrue("fixed"),
			Namespaces: child.namespace,
		})
		places = append(places, child)
		if child.Local == "enumeration" && base.IsNotation() {
			l.find(child, notationKind, child.get("value"))
		}
	}
	values, problems := simple.Restrict(base, facets)
	for _, problem := range problems {
		place := p
		if problem.Index != simple.Whole {
			place = places[problem.Index]
		}
		l.failSimple(place, problem)
	}
	for _, sentence := range values.NotChecked() {
		l.notChecked(sentence)
	}
	l.unionSizes[values] = l.unionSizes[base]
	return values
}

func (l *loader) failSimple(p part, problem simple.Problem) {
	l.report(p.problem("This <"+p.Name()+"> cannot be used: "+english.Sentence(problem.Message), "Change or remove it."))
}

func (l *loader) list(p part, t *xsd.Type) {
	item := l.simpleTypeOf(p, "itemType")
	if item == nil {
		return
	}
	values, problems := simple.ListOf(item.Simple)
	for _, problem := range problems {
		l.failSimple(p, problem)
	}
	t.Simple = values
	l.unionSizes[values] = l.unionSizes[item.Simple]
}

func (l *loader) union(p part, t *xsd.Type) {
	var members []*xsd.Type
	for written := range strings.FieldsSeq(p.get("memberTypes")) {
		members = append(members, l.findSimpleType(p, written))
	}
	for child := range p.children() {
		if child.Local == "simpleType" {
			members = append(members, l.newType(child))
		}
	}
	if len(members) == 0 {
		l.fail(p, "Name some in memberTypes, or add a <simpleType>.", "<%s> has no types.", p.Name())
		return
	}
	var memberValues []*simple.Type
	size := 0
	for _, member := range members {
		if member == nil {
			return
		}
		memberValues = append(memberValues, member.Simple)
		size += 1 + l.unionSizes[member.Simple]
		if size > maxUnionSize {
			l.fail(p, simplify, "With the unions in it, this union has more than %s types, which is the limit.", english.Number(maxUnionSize))
			return
		}
	}
	values, problems := simple.UnionOf(memberValues)
	for _, problem := range problems {
		l.failSimple(p, problem)
	}
	t.Simple = values
	t.Members = members
	l.unionSizes[values] = size
}

// constraintOf returns p's default or fixed value, or nil. values is nil for mixed content.
func (l *loader) constraintOf(p part, values *simple.Type) *xsd.Constraint {
	written := p.attribute("fixed")
	if written.exists() && p.has("default") {
		l.fail(p, "Remove one of the two.", "<%s> has both a default and a fixed value.", p.Name())
	}
	if !written.exists() {
		written = p.attribute("default")
	}
	if !written.exists() {
		return nil
	}
	constraint := &xsd.Constraint{Text: written.Data, Fixed: written.Local == "fixed"}
	if values == nil {
		return constraint
	}
	if values.IsID() {
		l.fail(written, "Remove it.", "An ID cannot have a %s value.", written.Local)
		return nil
	}
	value, fault := values.Check(written.Data, p.namespace)
	if fault != nil {
		l.fail(written, "It must be "+english.Sentence(fault.Must), "The %s value %q does not fit its type.", written.Local, written.Data)
		return nil
	}
	constraint.Value = value
	return constraint
}

// keepsFixed reports whether a narrower declaration has the fixed value of the wider one, if that has any.
func keepsFixed(narrower, wider *xsd.Constraint) bool {
	if wider == nil || !wider.Fixed {
		return true
	}
	if narrower == nil || !narrower.Fixed {
		return false
	}
	isMixedContent := wider.Value.String() == ""
	return narrower.Text == wider.Text || !isMixedContent && narrower.Value.Equal(wider.Value)
}
