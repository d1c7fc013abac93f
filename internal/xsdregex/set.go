package xsdregex

// Go cannot subtract one class from another, so such a class is worked out as a set of characters,
// and then spelled as shortly as Unicode's categories allow.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

type span struct{ first, last rune }

// set holds spans in order, of which no two touch.
type set []span

// notInXML are the characters that no value holds. Leaving them out keeps them out of spellings.
var notInXML = set{{0, 0x8}, {0xB, 0xC}, {0xE, 0x1F}, {0xD800, 0xDFFF}, {0xFFFE, 0xFFFF}}

// setOf takes over spans in any order.
func setOf(spans []span) set {
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.first, b.first) })
	var s set
	for _, next := range spans {
		last := len(s) - 1
		if last >= 0 && next.first <= s[last].last+1 {
			s[last].last = max(s[last].last, next.last)
		} else {
			s = append(s, next)
		}
	}
	return s
}

func (s set) union(other set) set { return setOf(slices.Concat(s, other)) }

func (s set) without(other set) set { return s.complement().union(other).complement() }

// complement returns the other characters of XML.
func (s set) complement() set {
	var gaps set
	var from rune
	for _, taken := range s.union(notInXML) {
		if taken.first > from {
			gaps = append(gaps, span{from, taken.first - 1})
		}
		from = taken.last + 1
	}
	if from <= unicode.MaxRune {
		gaps = append(gaps, span{from, unicode.MaxRune})
	}
	return gaps
}

// categoryNames are those of XML Schema, the wider ones first.
var categoryNames = strings.Fields(`L M N P Z S C Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No
	Pc Pd Ps Pe Pi Pf Po Zs Zl Zp Sm Sc Sk So Cc Cf Co Cn`)

var categorySets = sync.OnceValue(func() map[string]set {
	sets := map[string]set{}
	for _, name := range categoryNames {
		var spans []span
		for _, r := range unicode.Categories[name].R16 {
			spans = appendStrided(spans, rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
		for _, r := range unicode.Categories[name].R32 {
			spans = appendStrided(spans, rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
		sets[name] = setOf(spans)
	}
	return sets
})

func appendStrided(spans []span, first, last, stride rune) []span {
	if stride == 1 {
		return append(spans, span{first, last})
	}
	for r := first; r <= last; r += stride {
		spans = append(spans, span{r, r})
	}
	return spans
}

// category returns nil for a name that is not one.
func category(name string) set { return categorySets()[name] }

// describe spells a set by what it has or by what it lacks, whichever is shorter.
func (s set) describe() string {
	has := s.byCategories()
	lacks := s.complement().byCategories()
	if has == "" || lacks != "" && len(lacks) < len(has) {
		return "[^" + lacks + "]"
	}
	return "[" + has + "]"
}

// byCategories names the categories that lie wholly in a set, and lists the characters that are left.
func (s set) byCategories() string {
	named := ""
	left := s.without(notInXML)
	take := func(spelling string, chars set) {
		if len(chars.without(s)) > 0 {
			return
		}
		fewer := left.without(chars)
		if !slices.Equal(fewer, left) {
			named += spelling
			left = fewer
		}
	}
	for _, name := range categoryNames {
		take(`\P{`+name+`}`, category(name).complement())
	}
	for _, name := range categoryNames {
		take(`\p{`+name+`}`, category(name))
	}
	byName := named + left.members()
	listed := s.members()
	if len(listed) < len(byName) {
		return listed
	}
	return byName
}

// members lists a set as it is written in square brackets.
func (s set) members() string {
	var b strings.Builder
	for _, each := range s.without(notInXML) {
		b.WriteString(literal(each.first, specialInside))
		if each.last > each.first+1 {
			b.WriteByte('-')
		}
		if each.last > each.first {
			b.WriteString(literal(each.last, specialInside))
		}
	}
	return b.String()
}

// The characters that Go needs escaped, outside and inside square brackets.
const (
	specialOutside = `\.?*+{}()[]|^$`
	specialInside  = `\[]^-`
)

var controls = map[rune]string{'\t': `\t`, '\n': `\n`, '\r': `\r`}

// literal spells one character. One that cannot be seen, or that an editor may replace with its
// composed form, is given by number.
func literal(r rune, special string) string {
	switch {
	case controls[r] != "":
		return controls[r]
	case strings.ContainsRune(special, r):
		return `\` + string(r)
	case !unicode.IsPrint(r) || unicode.IsMark(r) || !norm.NFC.IsNormalString(string(r)):
		return fmt.Sprintf(`\x{%X}`, r)
	}
	return string(r)
}
