package xmltree

import (
	"strings"
	"unicode/utf8"
)

// The ranges of characters in this file are those of XML 1.0, fifth edition, sections 2.2 and 2.3.

// IsNameStart reports whether a name may start with r. The colon is left out.
func IsNameStart(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r == '_'
	}
	return 0xC0 <= r && r <= 0x2FF && r != 0xD7 && r != 0xF7 || 0x370 <= r && r <= 0x1FFF && r != 0x37E ||
		r == 0x200C || r == 0x200D || 0x2070 <= r && r <= 0x218F || 0x2C00 <= r && r <= 0x2FEF ||
		0x3001 <= r && r <= 0xD7FF || 0xF900 <= r && r <= 0xFDCF || 0xFDF0 <= r && r <= 0xFFFD ||
		0x10000 <= r && r <= 0xEFFFF
}

// IsNameChar reports whether r may stand in a name after its start. The colon is left out.
func IsNameChar(r rune) bool {
	return IsNameStart(r) || '0' <= r && r <= '9' || r == '-' || r == '.' || r == 0xB7 ||
		0x300 <= r && r <= 0x36F || r == 0x203F || r == 0x2040
}

// IsNCName reports whether s is an XML name without a colon.
func IsNCName(s string) bool {
	for i, r := range s {
		if !IsNameChar(r) || i == 0 && !IsNameStart(r) {
			return false
		}
	}
	return s != "" && utf8.ValidString(s)
}

// isChar reports whether an XML document may hold r.
func isChar(r rune) bool {
	return ' ' <= r && r <= 0xD7FF || r == '\t' || r == '\n' || r == '\r' ||
		0xE000 <= r && r <= 0xFFFD || 0x10000 <= r && r <= utf8.MaxRune
}

// The classes of byte that the inner loops stop at.
const (
	nameStart = 1 << iota
	nameChar
	endsText
	endsValue
)

// classes holds the classes of each ASCII byte. Other bytes are in none.
var classes = func() (table [256]uint8) {
	for c := range rune(utf8.RuneSelf) {
		if IsNameStart(c) {
			table[c] |= nameStart
		}
		if IsNameChar(c) {
			table[c] |= nameChar
		}
		if strings.ContainsRune("<&]", c) {
			table[c] |= endsText
		}
		if strings.ContainsRune("<&\"'\t\n\r", c) {
			table[c] |= endsValue
		}
	}
	return table
}()

// skipTo returns the position of the first byte of a class from p on, or len(s).
func skipTo(s string, p int, class uint8) int {
	for p < len(s) && classes[s[p]]&class == 0 {
		p++
	}
	return p
}

// at returns the byte at p. Like all the methods below, it gives up the token at the window's end.
func (r *Reader) at(p int) byte {
	if p >= len(r.window) {
		panic(endOfWindow{})
	}
	return r.window[p]
}

func (r *Reader) runeAt(p int) (rune, int) {
	r.at(p) // the window holds only whole characters, so the first byte is enough
	return utf8.DecodeRuneInString(r.window[p:])
}

// has reports whether literal stands at p.
func (r *Reader) has(p int, literal string) bool {
	for i := range len(literal) {
		if r.at(p+i) != literal[i] {
			return false
		}
	}
	return true
}

// find returns the position of the next literal.
func (r *Reader) find(p int, literal string) int {
	i := strings.Index(r.window[p:], literal)
	if i < 0 {
		panic(endOfWindow{})
	}
	return p + i
}

func (r *Reader) skipSpace(p int) int {
	for isSpace(r.at(p)) {
		p++
	}
	return p
}

// ncName returns the end of the name without a colon at p, which is p if there is none.
func (r *Reader) ncName(p int) int {
	if classes[r.at(p)]&nameStart == 0 {
		if c, _ := r.runeAt(p); !IsNameStart(c) {
			return p
		}
	}
	return r.nameChars(p)
}

// nameChars returns the end of the run of name characters at p.
func (r *Reader) nameChars(p int) int {
	s := r.window
	for {
		for p < len(s) && classes[s[p]]&nameChar != 0 {
			p++
		}
		if r.at(p) < utf8.RuneSelf {
			return p
		}
		c, size := r.runeAt(p)
		if !IsNameChar(c) {
			return p
		}
		p += size
	}
}

// qName returns where the local part of the name at p starts and ends; both are p if there is no name.
func (r *Reader) qName(p int) (local, end int) {
	end = r.ncName(p)
	if end == p || r.window[end] != ':' {
		return p, end
	}
	local = end + 1
	end = r.ncName(local)
	if end == local || r.window[end] == ':' {
		r.fail(p, "Write a prefix, one colon and a name that starts with a letter, as in mods:title.",
			"The name that starts with %q has a misplaced colon.", r.window[p:end])
	}
	return local, end
}
