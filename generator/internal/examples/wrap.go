package examples

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/fields"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
)

// Record returns the element of the record that an example in XML is, or is a part of. It reads the
// example as Check does, so an example that passes the check has a record.
func Record(p *fields.Profile, example string) (*xmltree.Node, error) {
	wrapper, err := xmltree.Parse(wrap(p, example).text)
	if err != nil {
		return nil, err
	}
	return wrapper.ChildElement, nil
}

// document is an example inside the elements and declarations that it may take for granted.
// They are on a first line and a last line of their own, so that positions carry over.
type document struct{ text, example string }

// firstLine is the line of a document on which the example starts.
const firstLine = 2

var (
	declaration = lazy.Regexp(`^\s*<\?xml\s[^>]*\?>`)
	notLineEnd  = lazy.Regexp(`.`)
	// firstTag captures the local name of the first element, after any comments and instructions.
	firstTag = lazy.Regexp(`^(?s:\s|<!--.*?-->|<\?.*?\?>)*<(?:[^\s/>:]+:)?([^\s/>]+)`)
)

func wrap(p *fields.Profile, example string) document {
	start := `<example-wrapper xmlns="` + xmlwrite.Attribute(p.Record.Namespace) + `"`
	for _, ns := range p.Namespaces {
		start += " xmlns:" + ns.Key + `="` + xmlwrite.Attribute(ns.Text) + `"`
	}
	start += ">"
	end := "</example-wrapper>"
	if !isWholeRecord(p, example) {
		start += "<" + p.Record.Elements[0] + ">"
		end = "</" + p.Record.Elements[0] + ">" + end
	}
	// An XML declaration may only open a document. Spaces take its place, so that columns carry over.
	body := declaration().ReplaceAllStringFunc(example, func(found string) string {
		return notLineEnd().ReplaceAllString(found, " ")
	})
	return document{text: start + "\n" + body + "\n" + end, example: example}
}

func isWholeRecord(p *fields.Profile, example string) bool {
	tag := firstTag().FindStringSubmatch(example)
	if tag == nil {
		return false
	}
	return slices.ContainsFunc(p.Record.Elements, func(element string) bool {
		return xmltree.LocalName(element) == tag[1]
	})
}

// offset returns the byte of the example at a position in the document. A position in what wrap
// added counts as the start of the example.
func (d document) offset(line, column int) int {
	if line < firstLine || d.isAfterExample(line) {
		return 0
	}
	lines := strings.SplitAfter(d.example, "\n")
	offset := 0
	for _, before := range lines[:line-firstLine] {
		offset += len(before)
	}
	rest := lines[line-firstLine]
	for range column - 1 { // columns count characters
		_, size := utf8.DecodeRuneInString(rest)
		offset += size
		rest = rest[size:]
	}
	return offset
}

// isAfterExample reports whether a line is the one that wrap added at the end.
func (d document) isAfterExample(line int) bool {
	return line > firstLine+strings.Count(d.example, "\n")
}
