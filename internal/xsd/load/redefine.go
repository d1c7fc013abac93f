package load

import "fieldguide/internal/xsd"

var redefinable = []string{"simpleType", "complexType", "group", "attributeGroup"}

// redefine puts each definition in p in the place of the one of its name that came with source.
// Every reference then leads to the new one, except its own (see buildOn).
func (l *loader) redefine(p part, source *document) {
	if source == nil {
		return
	}
	for child := range p.children() {
		k, ok := kinds[child.Local]
		if !ok {
			continue
		}
		key := keyOf(child, k)
		old := l.definitions[key]
		switch {
		case old != nil && old.at.doc == p.doc:
			l.fail(child, "Remove one of the two.", "This file already defines the %s %q, at line %d.", k, key.name.Local, old.at.Line)
		case old == nil || old.at.Local != child.Local || !source.reaches(old.at.doc, map[*document]bool{}):
			l.fail(child, "Check the name, or move the definition out of <redefine>.",
				"%s has no <%s> named %q to redefine.", source.file.name, child.Local, key.name.Local)
		default:
			d := &definition{definitionKey: key, at: child, replaces: old}
			l.definitions[key] = d
			l.inOrder = append(l.inOrder, d)
		}
	}
}

// checkRedefinition checks that d, now built, extends or narrows the definition that it replaces.
func (l *loader) checkRedefinition(d *definition) {
	old := d.replaces
	switch {
	case d.kind == typeKind:
		if d.selfUses == 0 || d.typ.Base != old.typ {
			l.fail(d.at, "Give it a <restriction> or <extension> whose base is its own name.",
				"The redefined type %q is not based on the type that it replaces.", d.name.Local)
		}
	case d.selfUses > 1:
		l.fail(d.at, "Keep one of the references.", "The redefined %s %q refers to itself more than once.", d.kind, d.name.Local)
	case d.selfUses == 0 && d.kind == attributeGroupKind:
		l.atEnd(func() { l.checkNarrowerAttributes(d.at, d.attributes, old.attributes) })
		l.atEnd(func() { l.checkRequiredKept(d.at, d.attributes, old.attributes) })
	case d.selfUses == 0:
		l.atEnd(func() { l.checkNarrowerContent(d.at, once(d.group), once(old.group)) })
	case d.kind == groupKind:
		l.checkUsedOnce(d, d.group, old.group)
	}
}

// checkUsedOnce checks that a redefined group takes in the old one exactly once.
func (l *loader) checkUsedOnce(d *definition, group, old *xsd.Group) {
	for _, particle := range group.Particles {
		switch {
		case particle.Group == nil:
		case particle.Group != old:
			l.checkUsedOnce(d, particle.Group, old)
		case particle.Min != 1 || particle.Max != 1:
			l.fail(l.places[particle], "Remove minOccurs and maxOccurs.", "The redefined group %q must use itself exactly once.", d.name.Local)
		}
	}
}
