package guide

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"fieldguide/internal/lazy"
)

// Names hands out file names that are safe on every system and distinct in any letter case.
type Names map[string]int

// maxName leaves room for the folders within the 260 characters of a path on Windows.
const maxName = 80

// reserved matches the name of a folder's own page, and those that Windows keeps for devices.
var reserved = lazy.Regexp(`^(index|con|prn|aux|nul|com[0-9]|lpt[0-9])$`)

// Take returns an unused name, without extension, that resembles title.
func (used Names) Take(title string) string {
	name := asciiWords(unaccented(title))
	name = unreserved(name[:min(len(name), maxName)])
	for base := name; used[name] > 0; {
		used[base]++
		name = base + "-" + strconv.Itoa(used[base])
	}
	used[name]++
	return name
}

// unaccented returns text in lower case, without its accents.
func unaccented(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsMark(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
}

// asciiWords joins the runs of a-z and 0-9 in text with hyphens.
func asciiWords(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') })
	return strings.Join(words, "-")
}

// unreserved returns name, changed if no file can have it.
func unreserved(name string) string {
	switch {
	case name == "":
		return "page"
	case reserved().MatchString(name):
		return name + "-page"
	}
	return name
}
