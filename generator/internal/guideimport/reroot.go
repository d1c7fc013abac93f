package guideimport

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
)

// Guides list under a field what a cataloguer thinks of together, which is not always what XML has inside its element.

// sharedSteps counts the first steps of a parent that a path has too, with or without their conditions.
func sharedSteps(parent, path fieldpath.Path) int {
	n := min(len(parent), len(path))
	for ; n > 0; n-- {
		if rest, ok := path[:n].After(parent[:n], ""); ok && len(rest) == 0 {
			break
		}
	}
	return n
}

// moveUpToSiblings moves a field whose subelements are its siblings up to their common parent. Its
// own element becomes a subelement, which takes its attributes along.
func (n *node) moveUpToSiblings() {
	if len(n.paths) != 1 {
		return
	}
	own := n.paths[0]
	common := len(own)
	var sibling *node
	for _, part := range n.parts {
		for _, path := range part.paths {
			if shared := sharedSteps(own, path); shared > 0 && shared < common {
				common = shared
				sibling = part
			}
		}
	}
	if sibling == nil {
		return
	}
	n.ownElement = n.partAt(own)
	for _, part := range n.parts {
		if part.attribute {
			n.ownElement.parts = append(n.ownElement.parts, part)
		}
	}
	n.parts = slices.DeleteFunc(n.parts, func(part *node) bool { return part.attribute })
	n.paths = []fieldpath.Path{own[:common]}
	n.warnLater(sibling.place, draft.Warning{
		Cause:   "beside",
		Message: fmt.Sprintf(`"%s" lies beside the field's element, not inside it.`, sibling.name),
		Hint:    fmt.Sprintf(`The field is rooted at their common parent, %s, and its own element is the subelement "%s".`, own[:common], n.ownElement.name),
	})
}

// partAt returns the part that has a path, which it adds as the first if there is none.
func (n *node) partAt(path fieldpath.Path) *node {
	for _, part := range n.parts {
		if len(part.paths) == 1 && part.paths[0].String() == path.String() {
			return part
		}
	}
	part := &node{name: path.FieldName(), place: n.place, paths: []fieldpath.Path{path}}
	n.parts = slices.Insert(n.parts, 0, part)
	return part
}

// handDown gives the subelement that took over a field's element what the guide says of its value.
func (n *node) handDown() {
	f, own := n.field, n.ownElement
	if len(own.facts) == 0 {
		own.field.Obligation = fields.Required
		own.field.Repeatable = f.Repeatable
		own.field.Controlled = f.Controlled
		own.stated[glossary.Obligation] = true
		own.stated[glossary.Controlled] = n.stated[glossary.Controlled]
		addComment(own.field, "The guide gives this as the element of the whole field.")
	}
	if len(f.Values) > 0 || limitsValues(f) {
		own.field.Constraint = f.Constraint
		f.Constraint = fields.Constraint{}
	}
}

var attributesBelong = lazy.Regexp(`(?i)\battributes (below|listed)\b.*\b(appl|belong)\w* to\b`)

// moveAttributes puts a field's attributes under the subelement whose note claims them.
func (im *importer) moveAttributes(n *node) {
	f := n.field
	for _, part := range f.Subelements {
		if len(f.Attributes) == 0 || !slices.ContainsFunc(part.Notes, attributesBelong().MatchString) {
			continue
		}
		im.warn(n.place, f, draft.Warning{
			Cause:   "attributes of a part",
			Message: fmt.Sprintf(`A note says that the attributes belong to "%s", so they are placed under it.`, part.Name),
		})
		for _, a := range f.Attributes {
			a.Parent = part
		}
		part.Attributes = append(part.Attributes, f.Attributes...)
		f.Attributes = nil
	}
}

var declarations = []string{"xlink", "xsi"}

// readDeclaration takes an attribute such as xlink, whose one value is its namespace, for xmlns:xlink.
func (im *importer) readDeclaration(n *node) {
	f := n.field
	if f.Kind != fields.KindAttribute || !slices.Contains(declarations, f.Name) {
		return
	}
	if len(f.Values) == 1 && strings.EqualFold(f.Values[0].Value, draft.Namespaces[f.Name]) {
		im.warn(n.place, f, draft.Warning{
			Message: fmt.Sprintf(`Its value is a namespace, so it is read as the declaration "xmlns:%s".`, f.Name),
			Hint:    "Check that this was meant.",
		})
		f.ID = "xmlns-" + f.Name
		f.Name = "xmlns:" + f.Name
	}
}
