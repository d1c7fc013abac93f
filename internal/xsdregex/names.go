package xsdregex

import (
	"sort"
	"unicode/utf8"
)

// IsNameStart reports whether \i matches r.
func IsNameStart(r rune) bool {
	if r < utf8.RuneSelf { // most names never need the tables
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r == '_' || r == ':'
	}
	return nameStart().has(r)
}

// IsNameChar reports whether \c matches r.
func IsNameChar(r rune) bool {
	if r < utf8.RuneSelf {
		return IsNameStart(r) || '0' <= r && r <= '9' || r == '-' || r == '.'
	}
	return nameStart().has(r) || nameRest().has(r)
}

func (s set) has(r rune) bool {
	i := sort.Search(len(s), func(i int) bool { return s[i].last >= r })
	return i < len(s) && s[i].first <= r
}
