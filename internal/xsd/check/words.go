package check

// Messages write names as the record does, or would.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fieldguide/internal/english"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

func tag(n *xmltree.Node) string { return "<" + n.Name() + ">" }

// subject names an element or an attribute at the start of a sentence.
func subject(n *xmltree.Node) string {
	if n.Kind == xmltree.Attribute {
		return "The attribute " + n.Name() + " of " + tag(n.Parent)
	}
	return tag(n)
}

// mention names an element or an attribute within a sentence.
func mention(n *xmltree.Node) string {
	if n.Kind == xmltree.Attribute {
		return "the attribute " + n.Name() + " of " + tag(n.Parent)
	}
	return tag(n)
}

var lineBreaks = strings.NewReplacer("\n", " ", "\r", " ", "\t", " ")

func quote(text string) string {
	const longest = 60
	return `"` + lineBreaks.Replace(english.Shorten(text, longest)) + `"`
}

func inNamespace(space string) string {
	if space == "" {
		return "in no namespace"
	}
	return fmt.Sprintf(`in the namespace "%s"`, space)
}

// spell writes the name of an element or a type as it would be written at an element.
func (w *walk) spell(at *xmltree.Node, name xsd.Name) string {
	// Where the right namespace is not declared at all, correcting it will leave the prefixes as they are.
	isDeclared := name.Space == at.Lookup("") || prefixOf(at, name.Space) != ""
	isLikeAt := name.Space == at.Space() || w.isMistaken(at) && !isDeclared
	switch {
	case isLikeAt && at.NS != nil && at.NS.Prefix != "":
		return at.NS.Prefix + ":" + name.Local
	case isLikeAt || name.Space == at.Lookup(""):
		return name.Local
	}
	return w.spellAttribute(at, name)
}

// spellAttribute writes a name with the prefix that its namespace has at an element, or else in the schema.
func (w *walk) spellAttribute(at *xmltree.Node, name xsd.Name) string {
	switch name.Space {
	case "":
		return name.Local
	case xmltree.XMLNamespace:
		return "xml:" + name.Local
	}
	if prefix := cmp.Or(prefixOf(at, name.Space), w.schema.Prefixes[name.Space]); prefix != "" {
		return prefix + ":" + name.Local
	}
	return name.Local
}

// prefixOf returns a prefix that a namespace has at an element, or "".
func prefixOf(at *xmltree.Node, space string) string {
	for b := at.Scope; b != nil; b = b.Outer {
		if b.Prefix != "" && at.Lookup(b.Prefix) == space {
			return b.Prefix
		}
	}
	return ""
}

// tags lists elements as alternatives, or the first of many.
func (w *walk) tags(at *xmltree.Node, names []xsd.Name) string {
	const most = 8
	tags := w.eachTag(at, names)
	if len(tags) > most+1 {
		tags = append(tags[:most], fmt.Sprintf("one of %d others", len(tags)-most))
	}
	return english.List(tags, "or")
}

// eachTag writes elements, each once. A name without a local part is a wildcard's symbol.
func (w *walk) eachTag(at *xmltree.Node, names []xsd.Name) []string {
	var tags []string
	for _, name := range names {
		written := "<" + w.spell(at, name) + ">"
		switch {
		case name.Space == otherSpace:
			written = "an element of another standard"
		case name.Local == "":
			written = "an element " + inNamespace(name.Space)
		}
		if !slices.Contains(tags, written) {
			tags = append(tags, written)
		}
	}
	return tags
}

func namesOf(elements []*xsd.Element) []xsd.Name {
	names := make([]xsd.Name, len(elements))
	for i, e := range elements {
		names[i] = e.Name
	}
	return names
}

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
