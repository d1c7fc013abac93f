package word

// What Word calls a field is text that it computes: a link, a cross-reference, a table of contents.
// Marks in the text say where its instruction begins, where the result takes over and where that
// ends. Fields nest, and may run over many paragraphs.

import (
	"cmp"

	"fieldguide/internal/lazy"
)

const (
	maxFieldDepth  = 20
	maxInstruction = 8 << 10
)

var (
	linkTarget   = lazy.Regexp(`^\s*HYPERLINK\s+(?:"([^"]*)"|([^\s\\"]+))?`)
	linkBookmark = lazy.Regexp(`\\l\s+"([^"]*)"`)
	listOfPages  = lazy.Regexp(`^\s*(TOC|INDEX)\b`)
)

type field struct {
	instruction string
	link        string
	isContents  bool
}

func (r *reader) fieldMark(kind string) {
	switch {
	case kind == "begin" && len(r.fields) < maxFieldDepth:
		r.fields = append(r.fields, field{})
	case len(r.fields) == 0:
		// The field's beginning was deleted.
	case kind == "separate":
		open := &r.fields[len(r.fields)-1]
		open.link = linkOf(open.instruction)
		open.isContents = listOfPages().MatchString(open.instruction)
	case kind == "end":
		r.fields = r.fields[:len(r.fields)-1]
	}
}

func (r *reader) instruction(text string) {
	if len(r.fields) == 0 {
		return
	}
	open := &r.fields[len(r.fields)-1]
	if len(open.instruction) < maxInstruction {
		open.instruction += text
	}
}

// linkOf returns where an instruction links to, or "".
func linkOf(instruction string) string {
	match := linkTarget().FindStringSubmatch(instruction)
	if match == nil {
		return ""
	}
	target := cmp.Or(match[1], match[2]) // in quotes or bare
	bookmark := linkBookmark().FindStringSubmatch(instruction)
	if bookmark == nil {
		return target
	}
	return address(target, bookmark[1])
}

func address(target, bookmark string) string {
	if bookmark == "" {
		return target
	}
	return target + "#" + bookmark
}
