package fields

import (
	"io/fs"
	"strings"
	"unicode"
)

// Place is where a value was typed. Key and Item lead to the values inside it; asked for one
// that was not typed, they stay where they are, so that a message always has a line to show.
type Place struct{ node *node }

// Has reports whether a key of the profile format was given here.
func (p Place) Has(key string) bool { return p.node.get(key) != nil }

// Key returns the place of a key's value.
func (p Place) Key(key string) Place {
	if n := p.node.get(key); n != nil {
		return Place{n}
	}
	return p
}

// Item returns the place of an item of a list, or of a value in a table, from 0.
func (p Place) Item(i int) Place {
	switch {
	case p.node == nil || i < 0:
	case i < len(p.node.items):
		return Place{p.node.items[i]}
	case i < len(p.node.entries):
		return Place{p.node.entries[i].value}
	}
	return p
}

// Position returns where the value starts.
func (p Place) Position() Position {
	if p.node == nil {
		return Position{}
	}
	return p.node.file.position(p.node.line, p.node.column)
}

// Within returns the position of a byte of the text here. It follows the text through the file
// character by character, so it holds however YAML folded, indented or quoted it.
func (p Place) Within(offset int) Position {
	n := p.node
	if n == nil || n.kind != scalar || n.line > len(n.file.lines) {
		return p.Position()
	}
	line, column := n.line, n.column-1
	if n.block {
		line, column = line+1, 0
	} else if n.quoted {
		column++
	}
	var source []rune
	found := p.Position()
	for at, r := range n.text {
		if unicode.IsSpace(r) {
			continue
		}
		for ; ; column++ {
			for source == nil || column >= len(source) {
				if source != nil {
					line, column = line+1, 0
				}
				if line > len(n.file.lines) {
					return p.Position()
				}
				source = []rune(n.file.lines[line-1] + " ")
			}
			if source[column] == r {
				break
			}
		}
		column++
		if found = n.file.position(line, column); at >= offset {
			break
		}
	}
	return found
}

// Find returns the position of a part of the text here.
func (p Place) Find(part string) Position {
	if p.node == nil {
		return Position{}
	}
	return p.Within(max(0, strings.Index(p.node.text, part)))
}

// ReadFile reads a file that the value here names, such as an image in prose. The name is
// relative to the file that the value is in, and cannot lead out of the profile's folder.
func (p Place) ReadFile(name string) (File, error) {
	if p.node == nil {
		return File{}, fs.ErrNotExist
	}
	return p.node.file.read(name)
}
