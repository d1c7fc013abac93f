package xmltree

// A stray character is one that XML forbids, or a byte that is not UTF-8. It makes a file ill-formed,
// but leaves its structure plain, so a reader can be told to note it and go on. One character takes
// its place, which keeps the columns after it right.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// mostStrays is how many are listed for one file. One more is kept, to say where the rest begin.
const mostStrays = 100

// forbiddenStandIn is a space because the commonest forbidden characters are Word's line and page breaks.
const forbiddenStandIn = " "

type stray struct {
	offset int64 // bytes of text before it
	fault  *SyntaxError
}

// ReadPastStrays makes the reader go on after a stray character, in this file and later ones.
// The caller must then ask for Strays, since Next no longer fails on them.
func (r *Reader) ReadPastStrays() { r.in.readsPastStrays = true }

// Strays returns the stray characters that have been passed since the last call.
func (r *Reader) Strays() []*SyntaxError {
	if len(r.strays) == 0 || r.webPage {
		return nil
	}
	slices.SortStableFunc(r.strays, func(a, b stray) int { return cmp.Compare(a.offset, b.offset) })
	var faults []*SyntaxError
	for len(r.strays) > 0 && r.hasPassed(r.strays[0]) {
		fault := r.strays[0].fault
		r.strays = r.strays[1:]
		r.straysPassed++
		if r.straysPassed == mostStrays+1 {
			fault.Message = fmt.Sprintf("It has over %d characters that XML does not allow. Those from here on are not listed.", mostStrays)
			fault.Hint = "Have the program that wrote the file leave out control characters."
		}
		if r.straysPassed <= mostStrays+1 {
			faults = append(faults, fault)
		}
	}
	return faults
}

// hasPassed counts a stray at the very place of a fatal fault as passed, since it is the likely cause.
func (r *Reader) hasPassed(s stray) bool {
	if fatal, ok := r.err.(*SyntaxError); ok {
		return cmp.Or(s.fault.Line-fatal.Line, s.fault.Column-fatal.Column) <= 0
	}
	return s.offset < r.offset+int64(r.windowPos())
}

// addStray notes a fault at p, which may lie before or far beyond the place last located.
func (r *Reader) addStray(p int, fault *SyntaxError) {
	cursor := r.cursor
	r.cursor = r.base
	line, column := r.locate(p)
	r.cursor = cursor
	fault.Line, fault.Column = int(line), int(column)
	if len(r.frames) > 0 {
		p = r.windowPos()
	}
	s := stray{offset: r.offset + int64(p), fault: fault}
	// A DOCTYPE that meets the window's end is read again, with its references.
	isKnown := slices.ContainsFunc(r.strays, func(other stray) bool { return other.offset == s.offset })
	if !isKnown {
		r.strays = append(r.strays, s)
	}
}

// forbiddenReference returns the text to read in place of a reference such as &#11;, or fails.
func (r *Reader) forbiddenReference(p int, name string) string {
	const (
		message = "The reference &%.20s; stands for a control character or other code that XML does not allow."
		hint    = "Delete it, or type the character that was meant."
	)
	if !r.in.readsPastStrays {
		r.fail(p, hint, message, name)
	}
	if r.strayReferences <= mostStrays {
		r.strayReferences++
		r.addStray(p, &SyntaxError{Message: fmt.Sprintf(message, name), Hint: hint})
	}
	return forbiddenStandIn
}

// windowStray is a stray in the newest window, whose line and column are not yet known.
type windowStray struct {
	pos   int
	fault *SyntaxError
}

// locateStrays takes over the strays that the input found while it made the window.
func (r *Reader) locateStrays() {
	for _, s := range r.in.strays {
		r.addStray(s.pos, s.fault)
	}
	r.in.strays = nil
}

// replaceStray writes a stand-in for the stray that src starts with, and returns how many bytes it
// replaced. If the reader does not read past strays, it ends the input.
func (in *input) replaceStray(window *strings.Builder, src []byte) (used int) {
	c, size := utf8.DecodeRune(src)
	isBadByte := c == utf8.RuneError && size == 1
	switch {
	case isBadByte && !in.readsPastStrays:
		in.end = in.badByte(src[0])
		return 0
	case !in.readsPastStrays:
		in.end = badCharacter(c)
		return 0
	case isBadByte:
		// Such bytes mostly come from one cause, a file saved in Windows-1252, so the first stands for all.
		if !in.sawBadByte {
			in.sawBadByte = true
			in.strays = append(in.strays, windowStray{window.Len(), in.badByte(src[0])})
		}
		window.WriteRune(charmap.Windows1252.DecodeByte(src[0]))
		return size
	}
	// A run, such as the zeros that pad a file, is one fault.
	offset := in.given + int64(window.Len())
	continuesRun := in.forbidden > 0 && offset == in.runEnd
	if !continuesRun && in.forbidden <= mostStrays {
		in.forbidden++
		in.strays = append(in.strays, windowStray{window.Len(), badCharacter(c)})
	}
	window.WriteString(forbiddenStandIn)
	in.runEnd = offset + int64(len(forbiddenStandIn))
	return size
}

func badCharacter(c rune) *SyntaxError {
	kind := "control character"
	if c >= ' ' {
		kind = "code"
	}
	return &SyntaxError{Message: fmt.Sprintf("The invisible %s U+%04X stands here, which XML does not allow.", kind, c),
		Hint: "Delete it, or retype the text around it. It often comes with text pasted from Word or a PDF."}
}
