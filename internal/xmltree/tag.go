package xmltree

import "strings"

type openElement struct {
	name     string
	line     int32
	shadowed int // the length of Reader.shadowed before this element's declarations
}

func (r *Reader) startTag(p int) {
	localPos, nameEnd := r.qName(p + 1)
	if nameEnd == p+1 {
		r.fail(p, escapeLess, `A "<" stands here that does not start a tag.`)
	}
	name, local := r.window[p+1:nameEnd], r.window[localPos:nameEnd]
	if len(r.open) >= maxDepth {
		r.fail(p, "Look for elements that are opened and never closed.", "Elements are nested deeper than the limit of %d levels.", maxDepth)
	}
	if len(r.open) == 0 {
		if r.root.Local != "" {
			r.fail(p, oneRoot, "A second root element, <%s>, follows the one that starts on line %d.", name, r.root.Line)
		}
		if strings.EqualFold(name, "html") {
			r.webPage = true
		}
	}
	end := r.scanAttributes(name, nameEnd)

	// The tag is whole, so from here on the reader may be changed.
	line, column := r.locate(p)
	element := openElement{name: name, line: line, shadowed: len(r.shadowed)}
	if len(r.attrs) > 0 || r.dtd != nil {
		r.resolveAttributes(name, p)
	}
	ns := r.defaultNS
	if len(local) < len(name) {
		ns = r.binding(name, local, p)
	}
	start := Node{Local: local, NS: ns, Scope: r.scope, Line: line, Column: column}
	if r.tree == nil {
		r.offer(&start) // which may start a tree
	}
	if r.tree != nil {
		r.openNode(&start)
	}
	r.open = append(r.open, element)
	r.pos = end + 1
	if r.window[end-1] == '/' {
		r.closeElement()
	}
}

func (r *Reader) endTag(p int) {
	depth := len(r.open)
	if n := len(r.frames); n > 0 && r.frames[n-1].depth == depth {
		r.fail(p, closeInEntity, "The entity %s closes an element that it did not open.", r.frames[n-1].entity.reference)
	}
	if depth > 0 {
		if name := r.open[depth-1].name; strings.HasPrefix(r.window[p+2:], name) {
			if end := r.skipSpace(p + 2 + len(name)); r.window[end] == '>' {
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
	r.undeclare(r.open[depth].shadowed)
	r.open = r.open[:depth]
	if r.tree == nil {
		return
	}
	r.closeNode()
	if depth == r.treeDepth {
		r.checkSize(0)
		r.finishTree()
	}
}
