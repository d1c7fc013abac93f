package infer

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/internal/unitext"
)

const (
	longestList    = 12  // values
	longestValue   = 80  // bytes, in a list or a path
	longestExample = 240 // bytes
	commentWidth   = 90
)

// On average, each value must be used this often to be counted in a comment, and to make a list.
const (
	usesToCount = 3
	usesToList  = 5
)

// A list is closed only if this many percent of its uses are of values that came more than once.
const repeatedPercent = 95

// values sums up the values at one place.
type values struct {
	place   string // "parent/name" or "parent/@name" in lower case
	total   int
	counts  map[string]int // until there are too many
	many    bool           // too many, or too long, for a list
	fitting formSet        // the forms that all the values fit
	example string

	piecesFitting [len(separators)]formSet // the forms that all their pieces fit, as each separator splits them
}

func newValues(parent, name string) values {
	v := values{place: strings.ToLower(parent + "/" + name)}
	for i, f := range forms() {
		if f.place.MatchString(v.place) {
			v.fitting.add(i)
		}
	}
	for i := range separators {
		v.piecesFitting[i] = v.fitting
	}
	return v
}

func (v *values) add(value string) {
	value = unitext.Compose(value) // so that a list has each value once, however it is stored
	v.total++
	if v.counts[value] == 0 { // a value that is counted already has been tried
		v.try(value)
	}
	v.count(value, 1)
}

// try rules out the forms that a value, or one of its pieces, does not fit.
func (v *values) try(value string) {
	candidates := v.fitting
	for _, set := range v.piecesFitting {
		candidates |= set
	}
	fitted := candidates.fittedBy(value)
	v.fitting &= fitted
	for i, separator := range separators {
		if v.piecesFitting[i] != 0 && strings.Contains(value, separator) {
			v.piecesFitting[i] = v.piecesFitting[i].fittedByAll(sheet.Split(value, separator))
		} else {
			v.piecesFitting[i] &= fitted
		}
	}
}

// forgetPieces keeps the field from getting a separator.
func (v *values) forgetPieces() { clear(v.piecesFitting[:]) }

// offer keeps the first value that would do as an example.
func (v *values) offer(value string) {
	if v.example == "" && len(value) <= longestExample && plain(value) {
		v.example = strings.Clone(value)
	}
}

func (v *values) count(value string, n int) {
	if v.many {
		return
	}
	isNew := v.counts[value] == 0
	if isNew && (len(v.counts) == longestList || !listable(value)) {
		v.stopCounting()
		return
	}
	if v.counts == nil {
		v.counts = map[string]int{}
	}
	// Even a known key is stored anew, and without the clone it would keep its record in memory.
	v.counts[strings.Clone(value)] += n
}

func (v *values) stopCounting() {
	v.many = true
	v.counts = nil
}

func (v *values) merge(other *values) {
	v.total += other.total
	v.fitting &= other.fitting
	for i, set := range other.piecesFitting {
		v.piecesFitting[i] &= set
	}
	v.example = cmp.Or(v.example, other.example)
	if other.many {
		v.stopCounting()
	}
	for value, n := range other.counts {
		v.count(value, n)
	}
}

// plain reports whether text is safe to copy into a profile: all of it shows, and nothing would be trimmed.
func plain(text string) bool {
	return text != "" && text == strings.TrimSpace(text) && !strings.Contains(text, "  ") &&
		!strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) || r == unicode.ReplacementChar })
}

// listable reports whether a value would do in a list or a path.
func listable(value string) bool { return len(value) <= longestValue && plain(value) }

// constrain gives a field the vocabulary, type or list that its values in so many records support.
func (v *values) constrain(f *fields.Field, records int) {
	if v.total > 0 && records >= fewRecords {
		v.chooseForm(f)
	}
	commonestFirst := func(a, b string) int { return cmp.Or(v.counts[b]-v.counts[a], cmp.Compare(a, b)) }
	list := slices.SortedFunc(maps.Keys(v.counts), commonestFirst)
	if len(list) == 0 || v.total < usesToCount*len(list) {
		return
	}
	var counted []string
	for _, value := range list {
		counted = append(counted, fmt.Sprintf(`"%s" (%s)`, value, english.Number(v.counts[value])))
	}
	f.Comment += "\n" + wrap("Values:", counted)

	hasForm := f.Vocabulary != nil || f.Type != ""
	enough := records >= enoughRecords && v.total >= usesToList*len(list)
	if hasForm || !enough || ownWords().MatchString(v.place) {
		return
	}
	for _, value := range list {
		f.Values = append(f.Values, fields.Value{Value: value})
	}
	// An attribute is often fixed, but an element with one value so far is likely to get others.
	loneValue := len(list) == 1 && f.Kind != fields.KindAttribute
	f.Open = loneValue || v.expectsNew()
	f.Controlled = !f.Open
}

func (v *values) chooseForm(f *fields.Field) {
	fitting, separator := v.fitting, ""
	for i, set := range v.piecesFitting {
		if fitting == 0 && set != 0 && f.Kind != fields.KindAttribute {
			fitting = set
			separator = separators[i]
		}
	}
	for i, form := range forms() {
		if fitting.has(i) {
			f.Constraint = form.Constraint
			f.Controlled = form.Vocabulary != nil
			f.Separator = separator
			f.Repeatable = f.Repeatable || separator != "" // each piece is counted
			return
		}
	}
}

// expectsNew reports whether more records are likely to bring new values. The share of values that
// were seen only once estimates how often the next one will be new.
func (v *values) expectsNew() bool {
	once := 0
	for _, n := range v.counts {
		if n == 1 {
			once++
		}
	}
	return once > 1 || !atLeast(repeatedPercent, v.total-once, v.total)
}

func (v *values) exemplify(f *fields.Field) {
	if v.example != "" && (len(f.Values) == 0 || f.Vocabulary != nil) {
		f.Examples = []fields.Example{{Value: v.example}}
	}
}

// wrap lists items after a heading, in lines that suit a comment.
func wrap(heading string, items []string) string {
	lines := []string{heading}
	for i, item := range items {
		if i < len(items)-1 {
			item += ","
		} else {
			item += "."
		}
		last := len(lines) - 1
		if i == 0 || len(lines[last])+len(item) < commentWidth {
			lines[last] += " " + item
		} else {
			lines = append(lines, item)
		}
	}
	return strings.Join(lines, "\n")
}
