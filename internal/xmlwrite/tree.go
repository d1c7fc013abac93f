package xmlwrite

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/xmltree"
)

// Declaration is the first line of a file.
const Declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

const indent = "  "

// AppendElement appends an element and all that it holds, on lines of its own, indented as if it
// were inside depth others. It declares each namespace that is in its scope. An element with text
// is written as it is, since white space would change its value.
func AppendElement(out []byte, e *xmltree.Node, depth int) []byte {
	out = appendIndent(out, depth)
	if !canBeIndented(e) {
		return append(appendInline(out, e), '\n')
	}
	out = append(appendStartTag(out, e), ">\n"...)
	for child := e.Child; child != nil; child = child.Next {
		if child.Kind != xmltree.Text { // which is only the indentation that it was read with
			out = AppendElement(out, child, depth+1)
		}
	}
	out = appendIndent(out, depth)
	return append(appendEndTag(out, e), '\n')
}

func appendIndent(out []byte, depth int) []byte {
	for range depth {
		out = append(out, indent...)
	}
	return out
}

// canBeIndented reports whether a node holds elements, and no text or white space that matters.
func canBeIndented(e *xmltree.Node) bool {
	for a := e.Attr; a != nil; a = a.Next {
		if a.Local == "space" && a.Space() == xmltree.XMLNamespace && a.Data == "preserve" {
			return false
		}
	}
	for child := e.Child; child != nil; child = child.Next {
		if child.Kind == xmltree.Text && !child.OnlySpace() {
			return false
		}
	}
	return e.ChildElement != nil
}

func appendInline(out []byte, n *xmltree.Node) []byte {
	switch n.Kind {
	case xmltree.Text:
		return append(out, Text(n.Data)...)
	case xmltree.Comment:
		return append(out, "<!--"+n.Data+"-->"...)
	case xmltree.Instruction:
		return append(out, "<?"+n.Local+" "+n.Data+"?>"...)
	}
	out = appendStartTag(out, n)
	if n.Child == nil {
		return append(out, "/>"...)
	}
	out = append(out, '>')
	for child := n.Child; child != nil; child = child.Next {
		out = appendInline(out, child)
	}
	return appendEndTag(out, n)
}

// appendStartTag leaves the tag open.
func appendStartTag(out []byte, e *xmltree.Node) []byte {
	out = appendName(append(out, '<'), e)
	var declared *xmltree.Binding
	if e.Parent != nil {
		declared = e.Parent.Scope
	}
	out = appendDeclarations(out, e.Scope, declared)
	for a := e.Attr; a != nil; a = a.Next {
		out = appendName(append(out, ' '), a)
		out = appendValue(out, a.Data)
	}
	return out
}

// appendDeclarations appends the bindings of a scope that are not yet declared, the outermost first.
// A record's scope includes its wrapper's, so it may bind a prefix twice; the inner binding holds.
func appendDeclarations(out []byte, scope, declared *xmltree.Binding) []byte {
	var bindings []*xmltree.Binding
	for b := scope; b != nil && b != declared; b = b.Outer {
		hides := func(inner *xmltree.Binding) bool { return inner.Prefix == b.Prefix }
		if !slices.ContainsFunc(bindings, hides) {
			bindings = append(bindings, b)
		}
	}
	for _, b := range slices.Backward(bindings) {
		out = append(out, " xmlns"...)
		if b.Prefix != "" {
			out = append(append(out, ':'), b.Prefix...)
		}
		out = appendValue(out, b.URI)
	}
	return out
}

func appendValue(out []byte, value string) []byte {
	out = append(out, `="`...)
	out = append(out, Attribute(value)...)
	return append(out, '"')
}

func appendEndTag(out []byte, e *xmltree.Node) []byte {
	out = appendName(append(out, "</"...), e)
	return append(out, '>')
}

func appendName(out []byte, n *xmltree.Node) []byte {
	if n.NS != nil && n.NS.Prefix != "" {
		out = append(append(out, n.NS.Prefix...), ':')
	}
	return append(out, n.Local...)
}

// Unwritable is a character of a tree that XML forbids.
type Unwritable struct {
	Node      *xmltree.Node // a text or an attribute
	Character rune
}

// FindForbidden returns the first forbidden character of each text and attribute in and below n.
func FindForbidden(n *xmltree.Node) []Unwritable {
	var found []Unwritable
	at := strings.IndexFunc(n.Data, Forbidden)
	if at >= 0 {
		character, _ := utf8.DecodeRuneInString(n.Data[at:])
		found = append(found, Unwritable{n, character})
	}
	for a := n.Attr; a != nil; a = a.Next {
		found = append(found, FindForbidden(a)...)
	}
	for child := n.Child; child != nil; child = child.Next {
		found = append(found, FindForbidden(child)...)
	}
	return found
}
