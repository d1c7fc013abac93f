package fields

import (
	"io/fs"
	"strings"
	"unicode"
)

// Place is where a value was typed. Key and Item lead to the values inside it. Asked for one that
// was not typed, they stay where they are, so that a message always has a line to show.
//
// The zero Place, which a value built by a program has, is nowhere: it has no keys or items, and
// gives the zero Position.
type Place struct{ node *node }

// Has reports whether a key of the profile format was given here.
func (p Place) Has(key string) bool { return p.node.has(key) }

// Key returns the place of a key's value.
func (p Place) Key(key string) Place {
	if value := p.node.get(key); value != nil {
		return Place{value}
	}
	return p
}

// Item returns the place of an item of a list, or of a value in a table, counting from 0.
func (p Place) Item(i int) Place {
	switch {
	case p.node == nil || i < 0:
		return p
	case i < len(p.node.items):
		return Place{p.node.items[i]}
	case i < len(p.node.entries):
		return Place{p.node.entries[i].value}
	}
	return p
}

// listItem is Item for a key that takes a list. There one item may stand alone, and if that item
// is a table, Item would take its values for the items.
func (p Place) listItem(i int) Place {
	if p.node != nil && p.node.kind == list {
		return p.Item(i)
	}
	return p
}

// Position returns where the value starts.
func (p Place) Position() Position {
	if p.node == nil {
		return Position{}
	}
	return p.node.position()
}

// Within returns the position of a byte of the text here. It follows the text through the file
// character by character, so it is right however YAML folded, indented or quoted the text.
func (p Place) Within(offset int) Position {
	n := p.node
	if n == nil || n.kind != scalar {
		return p.Position()
	}
	found := n.position()
	cursor := cursorAtText(n)
	for at, char := range n.text {
		if unicode.IsSpace(char) { // folding and indenting change only white space
			continue
		}
		if !cursor.pass(char) { // the character was typed as an escape, such as \u00e9
			return n.position()
		}
		found = n.file.position(cursor.line, cursor.column)
		if at >= offset {
			break
		}
	}
	return found
}

// Find returns the position of a part of the text here, or of the text's start if it has no such part.
func (p Place) Find(part string) Position {
	if p.node == nil {
		return Position{}
	}
	return p.Within(max(0, strings.Index(p.node.text, part)))
}

// ReadFile reads a file that the value here names, such as an image in prose. The name is
// relative to the file that the value is in, and cannot lead out of the profile's folder.
//
// Deprecated: only package generator needs it, to publish images.
func (p Place) ReadFile(name string) (File, error) {
	if p.node == nil {
		return File{}, fs.ErrNotExist
	}
	return p.node.file.read(name)
}

// cursor moves forward through the characters of a file.
type cursor struct {
	lines        []string
	line, column int    // of the last character passed; column 0 is before a line's first
	chars        []rune // of that line, once it has been looked at
}

// cursorAtText returns a cursor just before the text of a scalar.
func cursorAtText(n *node) cursor {
	c := cursor{lines: n.file.lines, line: n.line, column: n.column - 1}
	if n.block { // the text starts below the | or >
		c.line++
		c.column = 0
	} else if n.quoted {
		c.column++
	}
	return c
}

// pass moves just past the next occurrence of a character, and reports whether there was one.
func (c *cursor) pass(char rune) bool {
	for c.line <= len(c.lines) {
		if c.chars == nil {
			c.chars = []rune(c.lines[c.line-1])
		}
		for c.column < len(c.chars) {
			c.column++
			if c.chars[c.column-1] == char {
				return true
			}
		}
		c.line++
		c.column = 0
		c.chars = nil
	}
	return false
}
