// An id names a field in rule ids, links and baselines. Each field has its own id among its
// siblings, typed or made from its name. The model holds dotted ids: the own ids from the top down.

package fields

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
)

// lastID returns the end of a dotted id.
func lastID(dotted string) string { return dotted[strings.LastIndexByte(dotted, '.')+1:] }

// ownID returns the field's id among its siblings. A field that a program built may have only a name.
func (f *Field) ownID() string { return cmp.Or(lastID(f.ID), idFromName(f.Name, f.Kind)) }

// entryID returns the id that an entry of the YAML has among its siblings.
func entryID(n *node, kind Kind) string {
	if id := n.getText("id"); id != "" {
		return id
	}
	return idFromName(n.getText("name"), kind)
}

var attributeNameToID = strings.NewReplacer("@", "", ":", "-", ".", "-")

func idFromName(name string, kind Kind) string {
	if kind == KindAttribute { // its name is an XML name already, and keeps its letter case
		return attributeNameToID.Replace(name)
	}
	return idFromWords(name)
}

func idFromWords(text string) string {
	words := strings.FieldsFunc(strings.ToLower(text), func(char rune) bool { return !isWordChar(char) })
	id := strings.Join(words, "-")
	first, _ := utf8.DecodeRuneInString(id)
	if id != "" && !unicode.IsLetter(first) { // an id is an XML name, which cannot start with a digit
		return "f-" + id
	}
	return id
}

func isWordChar(char rune) bool {
	return xmltree.IsNameChar(char) && unicode.In(char, unicode.Letter, unicode.Digit, unicode.Mark)
}

// checkTypedID reports an "id" key whose value cannot be an id.
func (r *reader) checkTypedID(n *node) {
	id := r.text(n)
	if id == "" || xmltree.IsNCName(id) && !strings.Contains(id, ".") {
		return
	}
	hint := `Use letters, digits and "-", starting with a letter.`
	if better := idFromWords(id); better != "" {
		hint += " " + suggest.DidYouMean(better)
	}
	r.fail(n, "bad-id", fmt.Sprintf(`"%s" cannot be an id.`, id), hint)
}

// checkIDs reports siblings that have no usable id, or the same one.
func (r *reader) checkIDs(siblings []*Field) {
	outer := r.field
	defer func() { r.field = outer }()

	seen := map[string]*Field{}
	for _, f := range siblings {
		if f.Name == "" { // reported as a missing name
			continue
		}
		r.field = f
		at := f.Place.Key("name").node
		if f.Place.Has("id") {
			at = f.Place.Key("id").node
		}
		first := seen[f.ID]
		switch {
		case lastID(f.ID) == "":
			r.fail(at, "bad-id", fmt.Sprintf(`No id can be made from the name "%s".`, f.Name), `Add a line such as "id: my-field".`)
		case f.ID == "record":
			r.fail(at, "bad-id", `The id "record" is kept for rules about the record as a whole.`, `Add a line such as "id: record-field".`)
		case first != nil:
			message := fmt.Sprintf(`"%s" has the id "%s", as "%s" on line %d has.`, f.Name, f.ID, first.Name, first.Place.Position().Line)
			r.fail(at, "repeated-id", message, `Give one of them an "id" of its own.`)
		default:
			seen[f.ID] = f
		}
	}
}
