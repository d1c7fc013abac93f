package fields

import "strings"

var (
	xmlKey = key[Example]{"xml", textShape, "The example as XML; the record's element and namespaces are implied.",
		func(r *reader, e *Example, n *node) { e.XML, e.Place = r.raw(n), Place{n} }}
	exampleMarks = []key[Example]{
		proseKey("caption", "What the example shows.", func(e *Example) *string { return &e.Caption }),
		flagKey("invalid", "It shows what not to do, and must break a rule.", func(e *Example) *bool { return &e.Invalid }),
		flagKey("partial", "It may leave things out.", func(e *Example) *bool { return &e.Partial }),
		flagKey("unchecked", "Print it as it is, with a warning.", func(e *Example) *bool { return &e.Unchecked }),
	}
	exampleKeys = append([]key[Example]{xmlKey,
		{"value", textShape, "The example as a plain value.", func(r *reader, e *Example, n *node) { e.Value, e.Place = r.prose(n), Place{n} }},
	}, exampleMarks...)
	exampleRecordKeys = append([]key[Example]{xmlKey,
		{"file", textShape, "An XML file beside the profile, in place of xml.", func(r *reader, e *Example, n *node) {
			if text := r.textFile(n); text != nil {
				e.XML, e.Place = text.text, Place{text}
			}
		}},
	}, exampleMarks...)
)

func (r *reader) examples(f *Field, n *node) {
	f.Examples = r.exampleList(n, "An example", exampleKeys)
}

func (r *reader) exampleRecords(p *Profile, n *node) {
	for _, e := range r.exampleList(n, "An example record", exampleRecordKeys) {
		if e.XML == "" {
			r.fail(e.Place.node, "wrong-shape", "An example record is XML, and this is not.", `To use a file, write "file: `+shorten(e.Value)+`".`)
			continue
		}
		p.ExampleRecords = append(p.ExampleRecords, e)
	}
}

// exampleList reads examples whose first two keys are the two ways to give their content.
func (r *reader) exampleList(n *node, what string, keys []key[Example]) []Example {
	var examples []Example
	for _, item := range n.each() {
		e := Example{Place: Place{item}, captionPlace: Place{item}.Key("caption")}
		switch {
		case item.kind == table:
			before := len(r.problems)
			if readKeys(r, item, what, keys, &e); len(r.problems) == before {
				r.exactlyOne(item, what, keys[0].name, keys[1].name)
			}
		case item.empty():
			r.warn(e.Place.Position(), "empty-note", "This example is empty.", "Write it, or remove the line.")
		case strings.HasPrefix(strings.TrimSpace(item.text), "<"):
			e.XML = item.text
		default:
			e.Value = r.prose(item)
		}
		if e.XML != "" || e.Value != "" {
			examples = append(examples, e)
		}
	}
	return examples
}
