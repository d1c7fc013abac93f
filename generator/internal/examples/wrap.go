package examples

import (
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xmltree"
)

// document is an example inside the elements and declarations that it may take for granted.
// They are on a first line and a last line of their own, so that positions carry over.
type document struct{ text, example string }

var (
	declaration = lazy.Regexp(`^\s*<\?xml\s[^>]*\?>`)
	notLineEnd  = lazy.Regexp(`.`)
	firstTag    = lazy.Regexp(`^(?s:\s|<!--.*?-->|<\?.*?\?>)*<(?:[^\s/>:]+:)?([^\s/>]+)`)
)

func wrap(p *fields.Profile, example string) document {
	open, end := `<example-wrapper xmlns="`+xmltree.Escape(p.Record.Namespace)+`"`, "</example-wrapper>"
	for _, ns := range p.Namespaces {
		open += " xmlns:" + ns.Key + `="` + xmltree.Escape(ns.Text) + `"`
	}
	if open += ">"; !isWholeRecord(p, example) {
		open, end = open+"<"+p.Record.Elements[0]+">", "</"+p.Record.Elements[0]+">"+end
	}
	body := declaration().ReplaceAllStringFunc(example, func(m string) string {
		return notLineEnd().ReplaceAllString(m, " ")
	})
	return document{open + "\n" + body + "\n" + end, example}
}

func isWholeRecord(p *fields.Profile, example string) bool {
	m := firstTag().FindStringSubmatch(example)
	for _, element := range p.Record.Elements {
		if m != nil && m[1] == xmltree.LocalName(element) {
			return true
		}
	}
	return false
}

// offset returns the byte of the example at a position in the document.
func (d document) offset(line, column int) int {
	if line < 2 || d.ownEnd(line) {
		return 0
	}
	lines := strings.SplitAfter(d.example, "\n")
	runes := []rune(lines[line-2])
	return len(strings.Join(lines[:line-2], "")) + len(string(runes[:min(max(column-1, 0), len(runes))]))
}

// ownEnd reports whether a line is the one that wrap added at the end.
func (d document) ownEnd(line int) bool { return line-2 > strings.Count(d.example, "\n") }
