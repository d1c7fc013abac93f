package xmltree

import (
	"slices"
	"strings"
)

const xmlnsNamespace = "http://www.w3.org/2000/xmlns/"

var xmlBinding = &Binding{Prefix: "xml", URI: XMLNamespace}

type openElement struct {
	name     string
	line     int32
	shadowed int // the length of Reader.shadowed before this element's declarations
}

// attribute is an attribute or namespace declaration of the current start tag.
type attribute struct {
	name, local, value string
	ns                 *Binding
	pos, valuePos      int
	line, column       int32
	escaped            bool // the value holds references, tabs or line breaks
	declares           bool
}

// shadow is what a prefix meant before a declaration.
type shadow struct {
	prefix string
	was    *Binding
}

func prefixOf(name, local string) string { return name[:max(0, len(name)-len(local)-1)] }

func (r *Reader) startTag(p int) {
	localPos, nameEnd := r.qName(p + 1)
	if nameEnd == p+1 {
		r.fail(p, escapeLess, `A "<" stands here that does not start a tag.`)
	}
	name, local := r.s[p+1:nameEnd], r.s[localPos:nameEnd]
	switch {
	case len(r.open) >= maxDepth:
		r.fail(p, "Look for elements that are opened and never closed.", "Elements are nested deeper than the limit of %d levels.", maxDepth)
	case len(r.open) > 0:
	case r.root.Local != "":
		r.fail(p, oneRoot, "A second root element, <%s>, follows the one that starts on line %d.", name, r.root.Line)
	case strings.EqualFold(name, "html"):
		r.webPage = true
	}
	end := r.scanAttributes(name, nameEnd)

	line, column := r.locate(p)
	element := openElement{name, line, len(r.shadowed)}
	if len(r.attrs) > 0 || r.dtd != nil {
		r.resolveAttributes(name, p)
	}
	ns := r.defaultNS
	if len(local) < len(name) {
		ns = r.binding(name, local, p)
	}
	if r.tree == nil {
		r.offer(&Node{Local: local, NS: ns, Scope: r.scope, Line: line, Column: column})
	}
	if r.tree != nil {
		r.flushText()
		n := r.addChild(Element)
		n.Local, n.NS, n.Scope, n.Line, n.Column = local, ns, r.scope, line, column
		r.addAttributes(n)
		if r.parent != nil {
			*r.elementLink = n
		}
		r.parent, r.link, r.elementLink = n, &n.Child, &n.ChildElement
	}
	r.open = append(r.open, element)
	r.pos = end + 1
	if r.s[end-1] == '/' {
		r.closeElement()
	}
}

// scanAttributes fills r.attrs with the tag's attributes as written, and returns the position of its ">".
func (r *Reader) scanAttributes(tag string, p int) int {
	clear(r.attrs) // or stale values would keep old windows alive
	r.attrs = r.attrs[:0]
	for {
		start := r.skipSpace(p)
		if r.s[start] == '>' {
			return start
		}
		if r.has(start, "/>") {
			return start + 1
		}
		local, end := r.qName(start)
		if end == start {
			r.failInTag(tag, start)
		}
		name := r.s[start:end]
		if start == p {
			r.fail(p, "Put a space between attributes, and write a quotation mark inside a value as &quot;.",
				"In the <%s> tag, %q follows a closing quotation mark with no space between.", tag, name)
		}
		if p = r.skipSpace(end); r.s[p] != '=' {
			r.fail(start, `Write an attribute as name="value". If the "<" before it is meant as text, write &lt; instead.`,
				"In the <%s> tag, the attribute %q has no value.", tag, name)
		}
		p = r.skipSpace(p + 1)
		closing, escaped := r.scanValue(name, p)
		r.checkAttributeCount(start)
		r.attrs = append(r.attrs, attribute{})
		a := &r.attrs[len(r.attrs)-1]
		a.name, a.local, a.value, a.pos, a.valuePos, a.escaped = name, r.s[local:end], r.s[p+1:closing], start, p+1, escaped
		p = closing + 1
	}
}

func (r *Reader) checkAttributeCount(p int) {
	if len(r.attrs)+len(r.shadowed) >= maxNodes-1 {
		r.fail(p, checkExport, "This tag reaches the limit of %d attributes and namespace declarations.", maxNodes)
	}
}

// scanValue returns the position of the quotation mark that closes the one at p.
func (r *Reader) scanValue(name string, p int) (end int, escaped bool) {
	quote := r.at(p)
	if quote != '"' && quote != '\'' {
		r.failUnquoted(name, p)
	}
	for end = p; ; {
		end = skipTo(r.s, end+1, endsValue)
		switch r.at(end) {
		case quote:
			return end, escaped
		case '<':
			if i := strings.IndexAny(r.s[p:end], curlyQuotes); i >= 0 && strings.Contains(r.s[p+i:end], ">") {
				r.failUnquoted(name, p+i)
			}
			r.fail(p, `Add the closing quotation mark, or write "<" as &lt; inside the value.`,
				`The value of the attribute %q is not closed before the next "<".`, name)
		case '"', '\'':
		default:
			escaped = true
		}
	}
}

// resolveAttributes gives r.attrs their values, positions and namespaces, and brings declarations into scope.
func (r *Reader) resolveAttributes(tag string, p int) {
	line, column := r.locate(p)
	for i := range r.attrs {
		a := &r.attrs[i]
		a.line, a.column = r.locate(a.pos)
		if a.escaped {
			a.value = string(r.appendValue(nil, a.valuePos, a.valuePos+len(a.value)))
		}
	}
	if r.dtd != nil {
		r.applyAttributeList(tag, attribute{pos: p, line: line, column: column})
	}
	for i := range r.attrs {
		if a := &r.attrs[i]; a.name == "xmlns" || strings.HasPrefix(a.name, "xmlns:") {
			a.declares = true
			r.declare(a)
		}
	}
	for i := range r.attrs {
		if a := &r.attrs[i]; !a.declares && len(a.local) < len(a.name) {
			a.ns = r.binding(a.name, a.local, a.pos)
		}
	}
	if len(r.attrs) > 1 {
		r.checkDuplicates(tag)
	}
}

type expandedName struct{ space, local string }

func (a *attribute) expandedName() expandedName {
	if a.ns == nil {
		return expandedName{"", a.name}
	}
	return expandedName{a.ns.URI, a.local}
}

func (r *Reader) checkDuplicates(tag string) {
	var seen map[expandedName]bool
	if len(r.attrs) > 16 {
		seen = make(map[expandedName]bool, len(r.attrs))
	}
	for i := range r.attrs {
		a := &r.attrs[i]
		name := a.expandedName()
		if seen != nil && !seen[name] {
			seen[name] = true
			continue
		}
		for j := range i {
			switch b := &r.attrs[j]; {
			case a.local != b.local:
			case a.name == b.name:
				r.fail(a.pos, "Remove one of the two.", "The <%s> tag has the attribute %q twice.", tag, a.name)
			case name == b.expandedName():
				r.fail(a.pos, "Remove one of the two.",
					"In the <%s> tag, %q and %q are the same attribute, because their prefixes stand for one namespace.", tag, b.name, a.name)
			}
		}
	}
}

func (r *Reader) declare(a *attribute) {
	prefix := strings.TrimPrefix(a.name[len("xmlns"):], ":")
	switch {
	case prefix == "xmlns" || a.value == xmlnsNamespace || (prefix == "xml") != (a.value == XMLNamespace):
		r.fail(a.pos, "Remove this declaration.", "The declaration %s redefines a prefix or namespace that XML reserves.", a.name)
	case prefix == "xml":
		return
	case prefix != "" && a.value == "":
		r.fail(a.pos, "Give the namespace's URI, or remove the declaration.", "The declaration %s is empty.", a.name)
	case len(a.value) > maxNamespaceSize:
		r.fail(a.pos, "Check its closing quotation mark.", "The namespace of %s is longer than the limit of %d bytes.", a.name, maxNamespaceSize)
	}
	was := r.defaultNS
	if prefix != "" {
		was = r.prefixes[prefix]
	}
	r.shadowed = append(r.shadowed, shadow{prefix, was})
	r.scope = &Binding{prefix, Intern(a.value), r.scope}
	if a.value == "" {
		r.bind(prefix, nil)
	} else {
		r.bind(prefix, r.scope)
	}
}

func (r *Reader) bind(prefix string, b *Binding) {
	switch {
	case prefix == "":
		r.defaultNS = b
	case b == nil:
		delete(r.prefixes, prefix)
	default:
		r.prefixes[prefix] = b
	}
}

// binding returns the declaration that a prefixed name uses.
func (r *Reader) binding(name, local string, p int) *Binding {
	prefix := prefixOf(name, local)
	if prefix == "xml" {
		return xmlBinding
	}
	b := r.prefixes[prefix]
	if b == nil {
		r.fail(p, declareHint(prefix), "The prefix %q of %s is not declared.", prefix, name)
	}
	return b
}

func (r *Reader) endTag(p int) {
	depth := len(r.open)
	if n := len(r.frames); n > 0 && r.frames[n-1].depth == depth {
		r.fail(p, closeInEntity, "The entity %s closes an element that it did not open.", r.frames[n-1].entity.reference)
	}
	if depth > 0 {
		if name := r.open[depth-1].name; strings.HasPrefix(r.s[p+2:], name) {
			if end := r.skipSpace(p + 2 + len(name)); r.s[end] == '>' {
				r.pos = end + 1
				r.closeElement()
				return
			}
		}
	}
	r.failEndTag(p)
}

func (r *Reader) closeElement() {
	depth := len(r.open) - 1
	if keep := r.open[depth].shadowed; keep < len(r.shadowed) {
		for _, s := range slices.Backward(r.shadowed[keep:]) {
			r.bind(s.prefix, s.was)
			r.scope = r.scope.Outer
		}
		r.shadowed = r.shadowed[:keep]
	}
	r.open = r.open[:depth]
	if r.tree == nil {
		return
	}
	r.flushText()
	r.parent, r.link, r.elementLink = r.parent.Parent, &r.parent.Next, &r.parent.NextElement
	if depth == r.treeDepth {
		r.checkSize(0)
		r.done, r.tree, r.free, r.link = r.tree, nil, nil, nil
	}
}
