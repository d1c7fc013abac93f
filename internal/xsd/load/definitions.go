package load

import (
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xsd"
)

// kind is a sort of top-level definition, as messages call it. Each has its own set of names.
type kind string

const (
	typeKind           kind = "type"
	elementKind        kind = "element"
	attributeKind      kind = "attribute"
	groupKind          kind = "group"
	attributeGroupKind kind = "attribute group"
	notationKind       kind = "notation"
	identityKind       kind = "key"
)

var kinds = map[string]kind{
	"simpleType":     typeKind,
	"complexType":    typeKind,
	"element":        elementKind,
	"attribute":      attributeKind,
	"group":          groupKind,
	"attributeGroup": attributeGroupKind,
	"notation":       notationKind,
}

type definitionKey struct {
	kind kind
	name xsd.Name
}

// definition is a named part of a schema, and what has been built of it.
type definition struct {
	definitionKey
	at       part
	replaces *definition // the one that it redefines
	selfUses int         // how often it refers to that one

	started, built bool
	chain          int // how many definitions it is built on, each on the next

	// Its kind says which of these it has once it is built.
	typ        *xsd.Type
	element    *xsd.Element
	attribute  *xsd.Attribute
	group      *xsd.Group
	attributes attributeSet

	head *definition // the element that an element may stand in for
}

func keyOf(p part, k kind) definitionKey {
	return definitionKey{k, xsd.Name{Space: p.doc.space, Local: p.get("name")}}
}

// define notes p if it is a top-level definition.
func (l *loader) define(p part) {
	if k, ok := kinds[p.Local]; ok {
		l.defineAs(p, k)
	}
}

func (l *loader) defineAs(p part, k kind) {
	d := &definition{definitionKey: keyOf(p, k), at: p}
	first := l.definitions[d.definitionKey]
	switch {
	case d.name.Local == "": // reported with the grammar
	case first == nil:
		l.definitions[d.definitionKey] = d
		l.inOrder = append(l.inOrder, d)
	case !p.doc.file.builtin:
		l.fail(p, "Remove or rename one of the two.", "The %s %q is already defined, at line %d of %s.",
			k, d.name.Local, first.at.Line, first.at.doc.file.name)
	}
}

func (l *loader) buildAll() {
	if slices.ContainsFunc(l.files, func(f *file) bool { return f.root == nil }) {
		return // everything that the broken file defines would be called missing
	}
	if l.steps > maxSteps {
		return // and so would everything in the files that were not reached
	}
	// Both lists grow as they are worked through.
	built, typed := 0, 0
	for built < len(l.inOrder) || typed < len(l.untyped) {
		if built < len(l.inOrder) {
			l.build(l.inOrder[built])
			built++
		} else {
			l.giveType(l.untyped[typed])
			typed++
		}
	}
	for _, d := range l.inOrder {
		if l.definitions[d.definitionKey] != d {
			continue // it has been redefined
		}
		switch d.kind {
		case typeKind:
			l.schema.Types[d.name] = d.typ
		case attributeKind:
			l.schema.Attributes[d.name] = d.attribute
		case elementKind:
			l.schema.Elements[d.name] = d.element
			l.joinSubstitutionGroups(d)
		}
	}
}

func (l *loader) build(d *definition) {
	if d.started {
		return
	}
	d.started = true
	l.building = append(l.building, d)
	switch d.kind {
	case typeKind:
		d.typ = l.newType(d.at)
		d.typ.Name = d.name
	case elementKind:
		l.topElement(d)
	case attributeKind:
		d.attribute = l.newAttribute(d.at, d.name)
	case groupKind:
		d.group = l.namedGroup(d.at)
	case attributeGroupKind:
		d.attributes = l.attributesOf(d.at)
	case notationKind:
		l.notation(d.at)
	}
	l.building = l.building[:len(l.building)-1]
	d.built = true
	if d.replaces != nil {
		l.checkRedefinition(d)
	}
}

// resolve reads a name with a prefix, as it is written in an attribute of p.
func (l *loader) resolve(p part, written string) (name xsd.Name, ok bool) {
	if !isQName(written) {
		return name, false // reported with the grammar
	}
	prefix, local, hasPrefix := strings.Cut(written, ":")
	if !hasPrefix {
		prefix, local = "", written
	}
	space, ok := p.namespace(prefix)
	if !ok {
		l.fail(p, `Add xmlns:`+prefix+`="…" with its namespace to <schema>.`, "The prefix of %q is not declared.", written)
		return name, false
	}
	if space == "" && p.doc.file.space() == "" {
		space = p.doc.space
	}
	return xsd.Name{Space: space, Local: local}, true
}

// find returns the definition that p refers to, built. It returns nil after reporting why it cannot.
func (l *loader) find(p part, k kind, written string) *definition {
	name, ok := l.resolve(p, written)
	if !ok {
		return nil
	}
	key := definitionKey{k, name}
	if name.Space != p.doc.space && name.Space != schemaSpace && !slices.Contains(p.doc.imports, name.Space) {
		l.fail(p, "Check its prefix, or add an <import> for that namespace.",
			"The %s %q is in %s, which this file does not import.", k, written, describeSpace(name.Space))
		return nil
	}
	if l.definitions[key] == nil && name.Space != p.doc.space {
		// The copy of XLink beside the file may not be the one that the file was written for.
		l.useBuiltin(name.Space)
	}
	d := l.definitions[key]
	if d == nil {
		l.failUndefined(p, key, written)
		return nil
	}
	if len(l.building) == 0 {
		l.build(d)
		return d
	}
	return l.buildOn(p, d)
}

// buildOn builds d for the definition that is being built, unless that makes a circle or too long a chain.
func (l *loader) buildOn(p part, d *definition) *definition {
	user := l.building[len(l.building)-1]
	if user.replaces != nil && user.definitionKey == d.definitionKey {
		user.selfUses++
		d = user.replaces
	}
	if d.started && !d.built {
		l.fail(p, "Remove one of the references that make the circle.", "The %s %q is defined in terms of itself.", d.kind, d.name.Local)
		return nil
	}
	if len(l.building) <= maxChain {
		l.build(d)
	}
	if !d.built || d.chain >= maxChain {
		l.fail(p, simplify, "More than %d definitions are each built on the next here, which is the limit.", maxChain)
		return nil
	}
	user.chain = max(user.chain, d.chain+1)
	return d
}

func (l *loader) failUndefined(p part, key definitionKey, written string) {
	if l.blameAbsentFile(key.name.Space) || len(l.problems) > maxProblems || !l.spend(p, len(l.inOrder)) {
		return
	}
	if key.name.Space == schemaSpace && slices.Contains(typesOf11, key.name.Local) {
		l.failVersion(p, "The type "+written)
		return
	}
	var others []string
	for _, d := range l.inOrder {
		if d.kind == key.kind && d.name.Space == key.name.Space {
			others = append(others, d.name.Local)
		}
	}
	if key.kind == typeKind && key.name.Space == schemaSpace {
		others = append(others, builtinNames...)
	}
	hint := "Define it, or name the file that does."
	if nearest, ok := suggest.Nearest(key.name.Local, others); ok {
		hint = suggest.DidYouMean(strings.TrimSuffix(written, key.name.Local) + nearest)
	} else if key.kind == typeKind && slices.Contains(builtinNames, key.name.Local) {
		hint = "For the built-in type, give it the prefix that <schema> has."
	}
	l.fail(p, hint, "The %s %q is not defined.", key.kind, written)
}
