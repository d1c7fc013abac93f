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
	unaccented := strings.Map(func(r rune) rune {
		if unicode.IsMark(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(title))
	words := strings.FieldsFunc(unaccented, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') })
	name := strings.Join(words, "-")
	name = name[:min(len(name), maxName)]
	if name == "" || reserved().MatchString(name) {
		name = strings.TrimPrefix(name+"-page", "-")
	}
	for base := name; used[name] > 0; {
		used[base]++
		name = base + "-" + strconv.Itoa(used[base])
	}
	used[name]++
	return name
}
