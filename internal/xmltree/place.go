package xmltree

import (
	"math"
	"strings"
	"unicode/utf8"
)

// place is a position in the window.
type place struct {
	pos, line, column int
	lineEnd           int // there is no newline from pos up to here
}

// locate returns the line and column of p, which must not lie before the place last located.
// It counts on from there, so a file on one long line costs no more than any other.
func (r *Reader) locate(p int) (line, column int32) {
	text := r.window
	if len(r.frames) > 0 { // all of an entity's text is placed at its reference
		text = r.frames[0].window
		p = r.frames[0].pos
	}
	cursor := &r.cursor
	for cursor.lineEnd < p {
		if text[cursor.lineEnd] == '\n' {
			cursor.lineEnd++
			cursor.pos = cursor.lineEnd
			cursor.line++
			cursor.column = 1
		}
		if i := strings.IndexByte(text[cursor.lineEnd:], '\n'); i >= 0 {
			cursor.lineEnd += i
		} else {
			cursor.lineEnd = len(text)
		}
	}
	cursor.column += utf8.RuneCountInString(text[cursor.pos:p])
	cursor.pos = p
	return int32(min(cursor.line, math.MaxInt32)), int32(min(cursor.column, math.MaxInt32))
}
