package skeleton

import (
	"testing"

	"fieldguide/internal/fieldpath"
)

func TestWriterKeepsUsersTextAsText(t *testing.T) {
	note := &fieldpath.Element{Name: "note", Text: "a < b & c", Attributes: []fieldpath.Attribute{{Name: "type", Value: `"x"`}}}
	root := &fieldpath.Element{Name: "record", Children: []*fieldpath.Element{note, {Name: "title"}}}
	w := writer{comments: map[*fieldpath.Element][]string{note: {"Ohio---History -->"}}}
	w.element(root, "")
	const want = `<record>
  <!-- Ohio- - -History - -> -->
  <note type="&quot;x&quot;">a &lt; b &amp; c</note>
  <title></title>
</record>
`
	if got := w.String(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestUsesPrefix(t *testing.T) {
	link := &fieldpath.Element{Name: "dc:relation", Text: "see foaf:name", Attributes: []fieldpath.Attribute{{Name: "xlink:href"}}}
	root := &fieldpath.Element{Name: "record", Children: []*fieldpath.Element{link}}
	for prefix, want := range map[string]bool{"dc": true, "xlink": true, "foaf": false, "d": false} {
		if got := usesPrefix(root, prefix); got != want {
			t.Errorf("%s: got %v, want %v", prefix, got, want)
		}
	}
}
