package xmltree

// Attributes are read in two passes. The first only finds them, and may be given up at the window's
// end. The second runs once the tag is whole, because a declaration also applies to the attributes
// before it.

import "strings"

// attribute is an attribute or namespace declaration of the current start tag.
type attribute struct {
	name, local, value string
	ns                 *Binding
	pos, valuePos      int
	line, column       int32
	escaped            bool // the value holds references, tabs or line breaks
	declares           bool // it is a namespace declaration
}

// scanAttributes fills r.attrs with the tag's attributes as written, and returns the position of its ">".
func (r *Reader) scanAttributes(tag string, p int) int {
	clear(r.attrs) // or stale values would keep old windows alive
	r.attrs = r.attrs[:0]
	for {
		start := r.skipSpace(p)
		if r.window[start] == '>' {
			return start
		}
		if r.has(start, "/>") {
			return start + 1
		}
		local, end := r.qName(start)
		if end == start {
			r.failInTag(tag, start)
		}
		name := r.window[start:end]
		if start == p {
			r.fail(p, "Put a space between attributes, and write a quotation mark inside a value as &quot;.",
				"In the <%s> tag, %q follows a closing quotation mark with no space between.", tag, name)
		}
		p = r.skipSpace(end)
		if r.window[p] != '=' {
			r.fail(start, `Write an attribute as name="value". If the "<" before it is meant as text, write &lt; instead.`,
				"In the <%s> tag, the attribute %q has no value.", tag, name)
		}
		p = r.skipSpace(p + 1)
		closing, escaped := r.scanValue(name, p)
		r.checkAttributeCount(start)
		r.attrs = append(r.attrs, attribute{
			name:     name,
			local:    r.window[local:end],
			value:    r.window[p+1 : closing],
			pos:      start,
			valuePos: p + 1,
			escaped:  escaped,
		})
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
		end = skipTo(r.window, end+1, endsValue)
		switch r.at(end) {
		case quote:
			return end, escaped
		case '<':
			// A curly quotation mark before the end of the tag was meant to close the value.
			if i := strings.IndexAny(r.window[p:end], curlyQuotes); i >= 0 && strings.Contains(r.window[p+i:end], ">") {
				r.failUnquoted(name, p+i)
			}
			r.fail(p, `Add the closing quotation mark, or write "<" as &lt; inside the value.`,
				`The value of the attribute %q is not closed before the next "<".`, name)
		case '"', '\'': // the other kind of quotation mark is text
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
	// Comparing each pair is quickest for the usual few, but would take hours for a huge tag.
	const fewAttributes = 16
	if len(r.attrs) > fewAttributes {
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
			b := &r.attrs[j]
			switch {
			case a.local != b.local:
				continue
			case a.name == b.name:
				r.fail(a.pos, "Remove one of the two.", "The <%s> tag has the attribute %q twice.", tag, a.name)
			case name == b.expandedName():
				r.fail(a.pos, "Remove one of the two.",
					"In the <%s> tag, %q and %q are the same attribute, because their prefixes stand for one namespace.", tag, b.name, a.name)
			}
		}
	}
}
