package safewrite

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/unitext"
)

// longestStem is in bytes. Disks allow a name of 255, but Windows little more for the whole path.
const longestStem = 120

// Names gives out file names that any system accepts, and that no system takes for one another.
// The zero value is ready to use.
type Names struct {
	uses map[string]int // by folded stem, the last number that was added to it
}

// New returns a name without an ending that is as near to the text as is safe, or else to the fallback.
// A name that has been given out already gets a number: "a", "a-2".
func (n *Names) New(text, fallback string) string {
	if n.uses == nil {
		n.uses = map[string]int{}
	}
	stem := safeStem(text)
	if stem == "" {
		stem = safeStem(fallback)
	}
	key := foldName(stem)
	name := stem
	for n.uses[foldName(name)] > 0 {
		n.uses[key]++
		name = stem + "-" + strconv.Itoa(n.uses[key])
	}
	n.uses[foldName(name)] = 1
	return name
}

// foldName joins the names that Windows or macOS take for one. Windows compares capitals, so that
// the Turkish dotless i is an i.
func foldName(name string) string { return unitext.Fold(strings.ToUpper(name)) }

// safeStem keeps letters and digits of any script, hyphens and inner dots. Each run of anything
// else becomes an underscore.
func safeStem(text string) string {
	isUnsafe := func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit) && !strings.ContainsRune("-._", r)
	}
	stem := strings.Join(strings.FieldsFunc(unitext.Compose(text), isUnsafe), "_")
	// A dot at the start hides a file, and a hyphen there reads as a flag.
	stem = strings.TrimLeft(stem, "-._")
	if len(stem) > longestStem {
		end := longestStem
		for !utf8.RuneStart(stem[end]) {
			end--
		}
		stem = stem[:end]
	}
	stem = strings.TrimRight(stem, ".")
	if isDevice(stem) {
		return "_" + stem
	}
	return stem
}

var (
	devices         = []string{"CON", "PRN", "AUX", "NUL"}
	numberedDevices = []string{"COM", "LPT"}
)

// isDevice reports whether Windows reserves a name, which it does whatever follows a dot.
func isDevice(name string) bool {
	start, _, _ := strings.Cut(strings.ToUpper(name), ".")
	withoutNumber := strings.TrimRight(start, "0123456789")
	hasOneDigit := len(start) == len(withoutNumber)+1
	return slices.Contains(devices, start) || hasOneDigit && slices.Contains(numberedDevices, withoutNumber)
}
