// Keys that name other fields are read last, since they can name fields further down the profile:
// a plain "when", "refers_to" and "in_order".

package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/ordering"
	"fieldguide/internal/suggest"
)

func (r *reader) linkFields() {
	for f := range r.profile.attributesAndFields() {
		r.field = f
		n := f.Place.node
		if isPlain(n.get("when")) {
			f.When = r.plainWhen(n.get("when"), f.Parent)
		}
		if n.has("refers_to") {
			r.linkRefersTo(f, n.get("refers_to"))
		}
		r.linkRules(f.Rules, f)
	}
	r.field = nil
	r.linkRules(r.profile.Rules, nil)
}

func (r *reader) linkRefersTo(f *Field, n *node) {
	r.key = "refers_to"
	f.RefersTo, _ = r.namedField(n, f.Parent) // nil if it has been reported
	if f.RefersTo == f {
		r.fail(n, "conflict", fmt.Sprintf(`"%s" refers to itself, so this can never fail.`, f.Name),
			"Name the field that identifies the other record.")
	}
}

func (r *reader) linkRules(rules []*Rule, owner *Field) {
	for _, rule := range rules {
		container := owner
		if rule.OnRecord {
			container = nil
		}
		n := rule.Place.node
		if isPlain(n.get("when")) {
			rule.When = r.plainWhen(n.get("when"), container)
		}
		if n.has("in_order") {
			rule.InOrder = r.inOrder(n.get("in_order"), container)
		}
	}
}

// inOrder returns the two fields of "in_order", or nil after reporting why they cannot be compared.
func (r *reader) inOrder(n *node, container *Field) []*Field {
	r.key = "in_order"
	if len(n.each()) != 2 {
		r.fail(n, "wrong-shape", `"in_order" takes two fields, of which the first must not come after the second.`,
			`Write it as "in_order: [Start, End]". For three fields, write two rules.`)
		return nil
	}
	first, foundFirst := r.orderedField(n.items[0], container)
	second, foundSecond := r.orderedField(n.items[1], container)
	switch {
	case !foundFirst || !foundSecond:
	case first == second:
		r.fail(n.items[1], "conflict", fmt.Sprintf(`"in_order" names "%s" twice, so it can never fail.`, first.Name), "Name two different fields.")
	case first.family() != second.family():
		message := fmt.Sprintf(`"%s" has the type %s and "%s" the type %s, so they cannot be compared.`, first.Name, first.Type, second.Name, second.Type)
		r.fail(n, "conflict", message, "Name two fields of dates, or two of numbers.")
	default:
		return []*Field{first, second}
	}
	return nil
}

func (r *reader) orderedField(n *node, container *Field) (f *Field, ok bool) {
	f, ok = r.namedField(n, container)
	if ok && !ordering.Applies(f.Type) {
		r.fail(n, "conflict", fmt.Sprintf(`"in_order" compares numbers or dates, and "%s" is neither.`, f.Name), orderedTypesHint)
		return nil, false
	}
	return f, ok
}

// namedField finds the one field that n names, from within a container or, if that is nil, the record.
func (r *reader) namedField(n *node, container *Field) (f *Field, ok bool) {
	name := r.text(n)
	if n.kind != scalar {
		return nil, false
	}
	if n.file.inherited && n.file.folder.builtin {
		if f := r.profile.builtInField(name, container); f != nil {
			return f, true
		}
	}
	found := r.profile.fieldsCalled(name, container)
	if len(found) == 1 {
		return found[0], true
	}
	// What an attribute used throughout names is looked for again wherever it is used.
	if r.field != nil && r.field.usedThroughout() {
		anywhere := called(name, slices.Collect(r.profile.attributesAndFields()))
		if len(anywhere) > 0 {
			return anywhere[0], true
		}
	}
	if len(found) == 0 {
		r.unknownField(n, container)
		return nil, false
	}
	var ids []string
	for _, candidate := range found {
		ids = append(ids, candidate.ID)
	}
	message := fmt.Sprintf(`"%s" names "%s", and %d fields are called that.`, r.key, name, len(found))
	r.fail(n, "ambiguous-field", message, "Write the id of the one you mean: "+english.List(ids, "or")+".")
	return nil, false
}

func (r *reader) unknownField(n *node, container *Field) {
	name := r.text(n)
	if removal := r.removalOf(name); removal != nil && n.file.inherited {
		user := "a rule of the profile"
		if r.field != nil {
			user = `"` + r.field.Trail() + `"`
		}
		message := fmt.Sprintf(`"%s" is removed, but %s still names it, on line %d of %s.`, name, user, n.line, n.file.name)
		r.fail(removal, "unknown-field", message, "Keep the field, or change or remove what names it too.")
		return
	}
	hint := ""
	if len(r.problems) <= maxSuggestions {
		hint = suggest.Hint(name, fieldNames(slices.Concat(r.profile.levelsFrom(container)...)))
	}
	r.fail(n, "unknown-field", fmt.Sprintf(`"%s" names "%s", but there is no such field.`, r.key, shorten(name)), hint)
}

// removalOf returns the entry that removes an inherited field with a name or id, or nil.
func (r *reader) removalOf(name string) *node {
	for parent := r.profile.Parent; parent != nil; parent = parent.Parent {
		for _, f := range called(name, slices.Collect(parent.AllFields())) {
			for ; f != nil; f = f.Parent { // a part goes with its container
				if r.removed[f.ID] != nil {
					return r.removed[f.ID]
				}
			}
		}
	}
	return nil
}

// builtInField returns the field that a name meant in the built-in profile that p extends, or nil.
// Profiles that remove such a field, or add one of the same name, were written when the built-in
// conditions were XPath, and must keep their meaning.
func (p *Profile) builtInField(name string, container *Field) *Field {
	builtIn := p
	for builtIn.Parent != nil {
		builtIn = builtIn.Parent
	}
	if builtIn == p {
		return nil
	}
	if container != nil {
		container = builtIn.fieldWithID(container.ID)
	}
	found := builtIn.fieldsCalled(name, container)
	if len(found) != 1 {
		return nil
	}
	return p.counterpart(found[0])
}

// counterpart returns p's own version of an inherited field. For one that p has removed, it returns
// a copy that is in no list of fields, but still says where to look.
func (p *Profile) counterpart(inherited *Field) *Field {
	if inherited == nil {
		return nil
	}
	if own := p.fieldWithID(inherited.ID); own != nil {
		return own
	}
	removed := *inherited
	removed.Parent = p.counterpart(inherited.Parent)
	return &removed
}

// levelsFrom returns the parts of a container, those of each container above it, and the profile's fields.
func (p *Profile) levelsFrom(container *Field) [][]*Field {
	var levels [][]*Field
	for ; container != nil; container = container.Parent {
		levels = append(levels, container.Children())
	}
	return append(levels, p.Fields)
}

// fieldsCalled returns the nearest fields that have a name or id.
func (p *Profile) fieldsCalled(name string, container *Field) []*Field {
	levels := p.levelsFrom(container)
	// The exact spelling comes first, so that the attribute type does not hide the field Type.
	for _, level := range levels {
		exact := slices.DeleteFunc(called(name, level), func(f *Field) bool { return name != f.Name && name != f.ownID() })
		if len(exact) > 0 {
			return exact
		}
	}
	for _, level := range levels {
		found := called(name, level)
		if len(found) > 0 {
			return found
		}
	}
	// An attribute's name, such as type, says too little to pick one of another field.
	elsewhere := slices.DeleteFunc(called(name, slices.Collect(p.AllFields())), func(f *Field) bool {
		return f.Kind == KindAttribute && name != f.ID && name != f.Trail()
	})
	if len(elsewhere) > 0 || p.Parent == nil {
		return elsewhere
	}
	return p.renamedFrom(name, container)
}

// renamedFrom returns the fields that have a name in the profile that is extended, and another here.
func (p *Profile) renamedFrom(name string, container *Field) []*Field {
	var earlierContainer *Field
	if container != nil {
		earlierContainer = p.Parent.fieldWithID(container.ID)
	}
	var found []*Field
	for _, earlier := range p.Parent.fieldsCalled(name, earlierContainer) {
		found = append(found, p.fieldWithID(earlier.ID))
	}
	return withoutNil(found)
}

func (p *Profile) fieldWithID(id string) *Field {
	for f := range p.AllFields() {
		if f.ID == id {
			return f
		}
	}
	return nil
}

// called returns the fields that have an id exactly or, if none has, a name or id in any letter case.
func called(name string, fields []*Field) []*Field {
	var byID, byName []*Field
	for _, f := range fields {
		spellings := []string{f.Name, f.Trail(), f.ID, f.ownID()}
		if f.Kind == KindAttribute {
			spellings = append(spellings, "@"+f.Name)
		}
		if name == f.ID || name == f.ownID() {
			byID = append(byID, f)
		} else if slices.ContainsFunc(spellings, func(spelling string) bool { return strings.EqualFold(spelling, name) }) {
			byName = append(byName, f)
		}
	}
	if len(byID) > 0 {
		return byID
	}
	return byName
}
