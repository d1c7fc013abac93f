package xmltree

import (
	"strings"

	"fieldguide/internal/unitext"
)

// Kind tells the sorts of node in the XPath data model apart.
type Kind uint8

// The kinds of node. There is no document node: a record's element is the top of its tree.
const (
	Element Kind = iota
	Attribute
	Text
	Comment
	Instruction
	Namespace
)

// XMLNamespace is the namespace of the prefix xml, which needs no declaration.
const XMLNamespace = "http://www.w3.org/XML/1998/namespace"

// Binding is one namespace declaration. Following Outer visits every declaration in scope,
// innermost first. An empty URI is xmlns="".
type Binding struct {
	Prefix, URI string
	Outer       *Binding
}

// Node is an element, an attribute or other part of a record.
// Adjacent text, CDATA and entity references make one Text node.
type Node struct {
	Local string   // the local name, an instruction's target or a Namespace node's prefix
	NS    *Binding // the declaration that the name uses; nil in no namespace
	Data  string   // the content of every kind but Element

	Parent *Node
	Child  *Node    // an element's first child
	Attr   *Node    // an element's first attribute; declarations are not attributes
	Next   *Node    // the next sibling, or the next attribute
	Scope  *Binding // the declarations in scope at an element, a wrapper's included

	// ChildElement and NextElement pass over text, which is half of an indented record.
	ChildElement, NextElement *Node

	// Line and Column, from 1 and in characters, locate an element's "<" or an attribute's name.
	Line, Column int32
	Order        int32 // rises in document order within one tree
	Kind         Kind
}

// Space returns the namespace URI of the node's name.
func (n *Node) Space() string {
	if n.NS == nil {
		return ""
	}
	return n.NS.URI
}

// Name returns the name as the file spells it.
func (n *Node) Name() string {
	if n.NS == nil || n.NS.Prefix == "" {
		return n.Local
	}
	return n.NS.Prefix + ":" + n.Local
}

// LocalName returns a name without its prefix.
func LocalName(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// Lookup returns the URI that prefix has at an element, or "" if it has none.
func (n *Node) Lookup(prefix string) string {
	for b := n.Scope; b != nil; b = b.Outer {
		if b.Prefix == prefix {
			return b.URI
		}
	}
	if prefix == "xml" {
		return XMLNamespace
	}
	return ""
}

// Text returns the node's XPath string value.
func (n *Node) Text() string {
	c := n.Child
	switch {
	case n.Kind != Element:
		return n.Data
	case c == nil:
		return ""
	case c.Next == nil && c.Kind == Text:
		return c.Data
	}
	var b strings.Builder
	n.writeText(&b)
	return b.String()
}

func (n *Node) writeText(b *strings.Builder) {
	for c := n.Child; c != nil; c = c.Next {
		switch c.Kind {
		case Text:
			b.WriteString(c.Data)
		case Element:
			c.writeText(b)
		}
	}
}

// Value returns the node's text after normalize-space.
func (n *Node) Value() string { return NormalizeSpace(n.Text()) }

// Blank reports whether the node's text is nothing but white space and invisible characters.
func (n *Node) Blank() bool { return n.allText(unitext.IsBlank) }

// OnlySpace reports whether Value is empty, without building it. To XPath, unlike Blank, an
// invisible character is text.
func (n *Node) OnlySpace() bool { return n.allText(onlySpace) }

// allText reports whether each piece of the node's text passes a test.
func (n *Node) allText(passes func(string) bool) bool {
	if n.Kind != Element {
		return passes(n.Data)
	}
	for c := n.Child; c != nil; c = c.Next {
		if (c.Kind == Text || c.Kind == Element) && !c.allText(passes) {
			return false
		}
	}
	return true
}

func onlySpace(s string) bool {
	for i := range len(s) {
		if !isSpace(s[i]) {
			return false
		}
	}
	return true
}

// NormalizeSpace trims XML white space and turns each inner run of it into one space.
func NormalizeSpace(s string) string {
	if isNormalized(s) { // most values are, and need no copy
		return s
	}
	var b strings.Builder // a list of the words would take many times the text's size
	b.Grow(len(s))
	for word := range strings.FieldsFuncSeq(s, func(r rune) bool { return r <= ' ' && isSpace(byte(r)) }) {
		if b.Len() > 0 {
			b.WriteByte(' ')
		}
		b.WriteString(word)
	}
	return b.String()
}

// isNormalized reports whether the only white space in s is single spaces between words.
func isNormalized(s string) bool {
	for i := range len(s) {
		if s[i] > ' ' {
			continue
		}
		betweenWords := s[i] == ' ' && i > 0 && i < len(s)-1 && s[i+1] != ' '
		if !betweenWords {
			return false
		}
	}
	return true
}

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }
