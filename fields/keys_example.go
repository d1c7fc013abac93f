package fields

import (
	"slices"
	"strings"
)

var exampleKeys = slices.Concat([]key[Example]{
	exampleXMLKey,
	{"value", textShape, "The example as a plain value.", (*reader).exampleValue},
}, exampleMarks)

var exampleRecordKeys = slices.Concat([]key[Example]{
	exampleXMLKey,
	{"file", textShape, "An XML file beside the profile, in place of xml.", (*reader).exampleFile},
}, exampleMarks)

var exampleXMLKey = key[Example]{"xml", textShape, "The example as XML; the record's element and namespaces are implied.", (*reader).exampleXML}

var exampleMarks = []key[Example]{
	proseKey("caption", "What the example shows.", func(e *Example) *string { return &e.Caption }),
	flagKey("invalid", "It shows what not to do, and must break a rule.", func(e *Example) *bool { return &e.Invalid }),
	flagKey("partial", "It may leave things out.", func(e *Example) *bool { return &e.Partial }),
	flagKey("unchecked", "Print it as it is, with a warning.", func(e *Example) *bool { return &e.Unchecked }),
}

func (r *reader) exampleXML(e *Example, n *node) {
	e.XML = r.raw(n)
	e.Place = Place{n}
}

func (r *reader) exampleValue(e *Example, n *node) {
	e.Value = r.prose(n)
	e.Place = Place{n}
}

func (r *reader) exampleFile(e *Example, n *node) {
	if content, ok := r.textFile(n); ok {
		r.exampleXML(e, content)
	}
}

func (r *reader) examples(f *Field, n *node) {
	defer r.dropProblemsOfEarlierEdition(len(r.problems))
	f.Examples = r.exampleList(n, "an example", exampleKeys, "value")
}

func (r *reader) exampleRecords(p *Profile, n *node) {
	defer r.dropProblemsOfEarlierEdition(len(r.problems))
	for _, e := range r.exampleList(n, "an example record", exampleRecordKeys, "file") {
		if e.XML == "" {
			r.fail(e.Place.node, "wrong-shape", "An example record is XML, and this is not.", `To use a file, write "file: `+shorten(e.Value)+`".`)
			continue
		}
		p.ExampleRecords = append(p.ExampleRecords, e)
	}
}

// exampleList reads examples. Each is text alone, or a table with either "xml" or the key insteadOfXML.
func (r *reader) exampleList(n *node, what string, keys []key[Example], insteadOfXML string) []Example {
	var examples []Example
	for _, item := range n.each() {
		e := Example{Place: Place{item}, captionPlace: Place{item}.Key("caption")}
		switch {
		case item.kind == table:
			before := len(r.problems)
			readKeys(r, item, what, keys, &e)
			if len(r.problems) == before { // or a misspelled key would also be reported as missing
				r.exactlyOne(item, what, "xml", insteadOfXML)
			}
		case item.empty():
			r.warn(item.position(), "empty-note", "This example is empty.", "Write it, or remove the line.")
		case looksLikeXML(item.text):
			r.exampleXML(&e, item)
		default:
			r.exampleValue(&e, item)
		}
		if e.XML != "" || e.Value != "" {
			examples = append(examples, e)
		}
	}
	return examples
}

// looksLikeXML tells what an example is when it is text alone.
func looksLikeXML(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "<") }
