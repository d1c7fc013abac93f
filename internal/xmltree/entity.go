package xmltree

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// entity is a general or parameter entity that the DOCTYPE declares.
type entity struct {
	reference string // as written where it is used: &name; or %name;
	text      string
	external  bool
}

// frame is the reading that an entity has interrupted.
type frame struct {
	entity      *entity
	window      string
	pos, resume int // where the reference starts and ends in window
	depth       int // open elements at the reference
}

// reference returns the end of the character or entity reference at p.
func (r *Reader) reference(p int) int {
	start := p + 1
	var end int
	if r.at(start) == '#' {
		start++
		end = r.nameChars(start)
	} else {
		end = r.ncName(start)
	}
	if end == start || r.window[end] != ';' {
		r.fail(p, `Write it as &amp;, in web addresses too. If it starts a reference such as &lt;, end that with ";".`,
			`A bare "&" stands here, which XML does not allow.`)
	}
	return end + 1
}

// character returns what the reference from p to end stands for, or "" if it is to a declared entity.
func (r *Reader) character(p, end int) string {
	name := r.window[p+1 : end-1]
	switch name {
	case "amp":
		return "&"
	case "lt":
		return "<"
	case "gt":
		return ">"
	case "quot":
		return `"`
	case "apos":
		return "'"
	}
	digits, numeric := strings.CutPrefix(name, "#")
	if !numeric {
		return ""
	}
	base := 10
	if digits[0] == 'x' {
		digits = digits[1:]
		base = 16
	}
	code, err := strconv.ParseUint(digits, base, 32)
	if err != nil || code > utf8.MaxRune {
		r.fail(p, "Write a character's number as in &#233; or &#xE9;.", "The reference &%s; is not the number of a character.", name)
	}
	if !isChar(rune(code)) {
		return r.forbiddenReference(p, name)
	}
	return string(rune(code))
}

func (r *Reader) contentReference(p int) {
	end := r.reference(p)
	if c := r.character(p, end); c != "" {
		r.addText(c)
		r.pos = end
		return
	}
	r.enterEntity(p, end)
}

// enterEntity goes on reading in the text of the entity whose reference runs from p to end.
func (r *Reader) enterEntity(p, end int) {
	reference := r.window[p:end]
	var e *entity
	if r.dtd != nil {
		e = r.dtd.entities[reference]
	}
	switch {
	case e == nil:
		r.failUndeclaredEntity(p, reference)
	case e.external:
		r.fail(p, "Put the text itself in place of the reference.",
			"The entity %s is external: it stands for another file or a web address, and those are never opened.", reference)
	case len(r.frames) >= maxEntityDepth:
		r.fail(p, spellOut, "Entities are nested deeper than the limit of %d levels.", maxEntityDepth)
	}
	for _, f := range r.frames {
		if f.entity == e {
			r.fail(p, "Correct its declaration in the DOCTYPE.", "The entity %s refers to itself.", reference)
		}
	}
	r.expand(p, len(e.text))
	r.frames = append(r.frames, frame{entity: e, window: r.window, pos: p, resume: end, depth: len(r.open)})
	r.window, r.pos = e.text, 0
}

func (r *Reader) leaveEntity() {
	f := r.frames[len(r.frames)-1]
	if len(r.open) > f.depth {
		r.fail(r.pos, closeInEntity, "The entity %s opens <%s> and does not close it.", f.entity.reference, r.open[len(r.open)-1].name)
	}
	r.frames = r.frames[:len(r.frames)-1]
	r.window, r.pos = f.window, f.resume
}

// expand counts bytes that the DOCTYPE adds at p.
func (r *Reader) expand(p, size int) {
	r.expanded += int64(size)
	if r.expanded > freeExpansion+expansionFactor*(r.offset+int64(r.windowPos())) {
		r.fail(p, spellOut, "The DOCTYPE's entities and defaults add more text than the limit of %d MiB plus %d times the file's own.",
			freeExpansion>>20, expansionFactor)
	}
	r.checkSize(0)
}

// appendValue appends the attribute value from p to end, with references replaced and white space as spaces.
func (r *Reader) appendValue(value []byte, p, end int) []byte {
	for p < end {
		next := skipTo(r.window[:end], p, endsValue)
		value = append(value, r.window[p:next]...)
		p = next
		if p == end {
			break
		}
		next++
		switch c := r.window[p]; c {
		case '"', '\'':
			value = append(value, c)
		case '<':
			r.fail(p, "Write it as &lt; in the entity's declaration.", `An entity puts a "<" into an attribute's value.`)
		case '&':
			next = r.reference(p)
			if c := r.character(p, next); c != "" {
				value = append(value, c...)
				break
			}
			token := r.pos
			r.enterEntity(p, next)
			value = r.appendValue(value, 0, len(r.window))
			r.leaveEntity()
			r.pos = token
		default:
			value = append(value, ' ')
		}
		p = next
	}
	return value
}
