package guideimport

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
)

// node is an entry on its way to becoming a field.
type node struct {
	name, group, anchor string
	place               document.Place
	attribute           bool
	facts               []outline.Fact // those that are still to be read
	parts               []*node

	paths       []fieldpath.Path // as the guide gives them until they are nested; then from the parent
	fromRecord  bool             // the guide starts them at the record's element
	namedByPath bool
	implied     bool  // the guide describes only its parts
	ownElement  *node // the part that took over its path when it was moved up

	field     *fields.Field
	stated    map[glossary.Key]bool
	waiting   []remark
	condition *outline.Fact // its obligation, if that has a condition
}

// remark is a warning that waits for its field to be made, with the Markdown to keep if there is any.
type remark struct {
	place   document.Place
	note    string
	warning draft.Warning
}

func newNodes(entries []*outline.Entry) []*node {
	var nodes []*node
	for _, e := range entries {
		nodes = append(nodes, &node{
			name:      oneLine(e.Name),
			group:     e.Group,
			anchor:    e.Anchor,
			place:     e.Place,
			attribute: e.Attribute || strings.HasPrefix(e.Name, "@"),
			facts:     meaningful(e.Facts),
			parts:     newNodes(e.Parts),
		})
	}
	return nodes
}

// meaningful leaves out the facts that say nothing, or nothing new.
func meaningful(facts []outline.Fact) []outline.Fact {
	type statement struct {
		key         glossary.Key
		label, text string
	}
	var kept []outline.Fact
	seen := map[statement]bool{}
	for _, fact := range facts {
		said := statement{fact.Key, fact.Label, wordsOf(fact)}
		if !seen[said] && !saysNothing(fact) {
			kept = append(kept, fact)
		}
		seen[said] = true
	}
	return kept
}

// saysNothing reports whether a fact is only filled in, with a dash or "N/A".
func saysNothing(fact outline.Fact) bool {
	text := wordsOf(fact)
	switch {
	case strings.Trim(text, "-–— ") == "" || notApplicable.Has(text):
		return true
	case fact.Key == glossary.Examples || fact.Key == glossary.Default || fact.Key == glossary.Mappings:
		return false // "None" can be a real value, and "MARC: none" is worth knowing
	}
	return fact.Key != glossary.Unknown && none.Has(text)
}

// all returns the nodes and everything below them, parents first.
func all(nodes []*node) []*node {
	var list []*node
	for _, n := range nodes {
		list = append(append(list, n), all(n.parts)...)
	}
	return list
}

// factsOf returns the facts that have a key.
func (n *node) factsOf(key glossary.Key) []outline.Fact {
	return slices.DeleteFunc(slices.Clone(n.facts), func(fact outline.Fact) bool { return fact.Key != key })
}

// says returns the words of the first fact that has a key, or "".
func (n *node) says(key glossary.Key) string {
	if facts := n.factsOf(key); len(facts) > 0 {
		return wordsOf(facts[0])
	}
	return ""
}

func (n *node) warnLater(at document.Place, w draft.Warning) {
	n.waiting = append(n.waiting, remark{place: at, warning: w})
}

// addFields makes a field of each node and of all below it.
func (im *importer) addFields(parent *fields.Field, nodes []*node) {
	names := map[string]bool{}
	for _, n := range nodes {
		n.field = newField(n, parent)
		n.stated = map[glossary.Key]bool{}
		if im.terms && n.field.Kind != fields.KindAttribute && names[n.field.Name] {
			n.renameByPath()
		}
		names[n.field.Name] = true
		if parent == nil && n.field.Kind != fields.KindAttribute {
			n.field.Group = n.group
		}
		im.AddAt(n.place, parent, n.field)
		im.nodes = append(im.nodes, n)
		im.addFields(n.field, n.parts)
	}
}

func newField(n *node, parent *fields.Field) *fields.Field {
	isOneAttribute := len(n.paths) == 1 && n.paths[0].Attribute() != ""
	switch {
	case isOneAttribute && (n.namedByPath || parent == nil && n.attribute):
		return fields.NewField(fields.KindAttribute, n.paths[0].Attribute())
	case n.namedByPath:
		return draft.NewField(cmp.Or(n.displayLabel(), nameFor(n.paths), n.name), parent, n.paths)
	case n.attribute && !isOneAttribute:
		f := fields.NewField(fields.KindAttribute, strings.TrimPrefix(n.name, "@"))
		f.Paths = draft.Sources(n.paths)
		return f
	}
	return draft.NewField(n.name, parent, n.paths)
}

// displayLabel returns the label that the guide gives a node, unless it is a remark in brackets.
func (n *node) displayLabel() string {
	label := n.says(glossary.Label)
	if inBrackets().MatchString(label) {
		return ""
	}
	return label
}

// renameByPath tells a term from an earlier one with the same label.
func (n *node) renameByPath() {
	name := nameFor(n.paths)
	if name == "" || name == n.field.Name {
		return
	}
	n.warnLater(n.place, draft.Warning{
		Cause:   "same label",
		Message: fmt.Sprintf(`An earlier term has the label "%s" too.`, n.field.Name),
		Hint:    "This one keeps the label, and is named after its element.",
	})
	n.field.Name = name
	n.field.ID = fields.NewField(n.field.Kind, name).ID
}

var testedValue = lazy.Regexp(`= "([^"]+)"\]$`)

// nameFor names a field by its path: "Extent", or "Condition Note" for note[@type="condition"].
func nameFor(paths []fieldpath.Path) string {
	if len(paths) == 0 {
		return ""
	}
	path := paths[0]
	if isSelf(path) {
		return "Record"
	}
	if m := testedValue().FindStringSubmatch(path.String()); m != nil {
		return capitalized(m[1]) + " " + path.FieldName()
	}
	return path.FieldName()
}
