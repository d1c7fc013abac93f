package skeleton

import (
	"bytes"
	"strings"

	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xmlwrite"
)

const (
	commentWidth      = 96
	attributesPerLine = 3 // with more, each gets a line of its own
	commentStart      = "<!-- "
)

// writer lays out elements for a person to edit: indented, and with an end tag even when empty.
type writer struct {
	bytes.Buffer
	comments map[*fieldpath.Element][]string
}

func (w *writer) element(e *fieldpath.Element, indent string) {
	for _, comment := range w.comments[e] {
		w.comment(comment, indent)
	}
	start := "<" + e.Name
	w.WriteString(indent + start)
	for i, a := range e.Attributes {
		if i > 0 && len(e.Attributes) > attributesPerLine {
			w.WriteString("\n" + indent + strings.Repeat(" ", len(start)))
		}
		w.WriteString(" " + a.Name + `="` + xmlwrite.Attribute(a.Value) + `"`)
	}
	w.WriteString(">" + xmlwrite.Text(e.Text))
	if len(e.Children) > 0 {
		w.WriteString("\n")
		for _, child := range e.Children {
			w.element(child, indent+"  ")
		}
		w.WriteString(indent)
	}
	w.WriteString("</" + e.Name + ">\n")
}

func (w *writer) comment(text, indent string) {
	// XML forbids "--" in a comment. One pass would leave a pair in "---".
	for strings.Contains(text, "--") {
		text = strings.ReplaceAll(text, "--", "- -")
	}
	hanging := indent + strings.Repeat(" ", len(commentStart))
	w.WriteString(indent + commentStart + wrap(text, hanging) + " -->\n")
}

func wrap(text, indent string) string {
	var lines []string
	for _, word := range strings.Fields(text) {
		last := len(lines) - 1
		if last >= 0 && len(indent)+len(lines[last])+len(word) < commentWidth {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n"+indent)
}
