package infer

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/pattern"
)

const (
	longestList    = 12  // values
	longestValue   = 80  // bytes, in a list or a path
	longestExample = 240 // bytes
)

// form is a type or a built-in vocabulary that values may all fit.
type form struct {
	fields.Constraint
	place *regexp.Regexp // where it is plausible: "art" is both a language and a role
	fits  func(string) bool
}

// forms lists them in order of preference.
var forms = sync.OnceValue(func() []form {
	const dates, numbers = `(date|year|created|issued|modified|temporal|available|/start|/end)[^/]*$`, `/.*(count|number|pages|size|weight|width|height|total|order|itude)[^/]*$`
	var list []form
	for _, v := range [][2]string{
		{"mods-resource-types", `type.?of.?resource$|(resource|work).?type$`}, {"dcmi-types", `/[^@]*type$`},
		{"mods-digital-origins", `digital.?origin$`}, {"mods-reformatting-qualities", `reformatting.?quality$`},
		{"mods-title-types", `^titleinfo/@type$`}, {"mods-name-types", `^name/@type$`}, {"mods-name-part-types", `^namepart/@type$`},
		{"mods-issuances", `issuance$`}, {"mods-date-encodings", `(date.*|temporal)/@encoding$`}, {"mods-date-qualifiers", `date.*qualifier$`},
		{"mods-related-item-types", `^relateditem/@type$`}, {"iso639-2b", `lang[^/]*$`}, {"iso639-2-names", `lang[^/]*$`},
		{"marcrelator-codes", `(role|relator)[^/]*$`}, {"marcrelator-terms", `(role|relator)[^/]*$`},
		{"media-types", `(format|type|mime)[^/]*$`}, {"rightsstatements", ``},
	} {
		c := fields.Constraint{IgnoreCase: v[0] == "marcrelator-terms"}
		p, _ := fields.Parse(v[0], []byte("{title: Vocabulary, fields: [{name: Term, vocabulary: "+v[0]+"}]}"))
		c.Vocabulary, c.Values = p.Fields[0].Vocabulary, p.Fields[0].Values
		terms := map[string]bool{}
		for _, term := range c.Vocabulary.Values {
			terms[term.Value] = true
		}
		list = append(list, form{c, regexp.MustCompile(v[1]), func(s string) bool { return terms[s] || c.IgnoreCase && terms[strings.ToLower(s)] }})
	}
	for _, t := range [][2]string{{"url", ``}, {"uri", `(ur[il]|href)$`}, {"email", `(mail|contact)[^/]*$`}, {"date", dates}, {"datetime", dates},
		{"edtf", dates}, {"coordinates", `(coord|spatial|lat|geo|point)[^/]*$`}, {"integer", numbers}, {"number", numbers}} {
		whole, _ := pattern.Compile(pattern.OfType(t[0])) // every type's expression is valid
		list = append(list, form{fields.Constraint{Type: t[0]}, regexp.MustCompile(t[1]), whole.MatchString})
	}
	return list
})

// ownWords matches the places that hold names, numbers or prose, whose few values so far make no list.
var ownWords = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(title|name|namepart|displayform|nonsort|abstract|description|notes?|contents|extent|identifier|number|[/_ ]id|url|valueuri|href|` +
		`creator|contributor|subjects?|topic|geographic|temporal|coverage|coordinates|scale|itude|locator|directory|folder|path|files?)$|(^|[/_ ]|copyright|creation|change)date[^/]*$`)
})

// values sums up the values at one place.
type values struct {
	place   string // "parent/name" or "parent/@name" in lower case
	total   int
	counts  map[string]int // until there are too many
	many    bool           // too many, or too long, for a list
	fitting uint64         // the forms that all fit, by index
	example string
}

func newValues(parent, name string) values {
	v := values{place: strings.ToLower(parent + "/" + name)}
	for i, f := range forms() {
		if f.place.MatchString(v.place) {
			v.fitting |= 1 << i
		}
	}
	return v
}

func (v *values) add(value string) {
	v.total++
	if v.counts[value] == 0 {
		for i := 0; v.fitting>>i != 0; i++ {
			if v.fitting>>i&1 != 0 && !forms()[i].fits(value) {
				v.fitting &^= 1 << i
			}
		}
	}
	v.count(value, 1)
}

// offer keeps the first value that would do as an example.
func (v *values) offer(value string) {
	if v.example == "" && len(value) <= longestExample && plain(value) {
		v.example = strings.Clone(value)
	}
}

func (v *values) count(value string, n int) {
	switch {
	case v.many:
	case v.counts[value] == 0 && (len(v.counts) == longestList || len(value) > longestValue || !plain(value)):
		v.many, v.counts = true, nil
	case v.counts == nil:
		v.counts = map[string]int{strings.Clone(value): n}
	default:
		v.counts[strings.Clone(value)] += n // assigning stores the key anew
	}
}

func (v *values) merge(other *values) {
	v.total += other.total
	v.fitting &= other.fitting
	v.example = cmp.Or(v.example, other.example)
	if other.many {
		v.many, v.counts = true, nil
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

// constrain gives a field the vocabulary, type or list that its values in so many records bear out.
func (v *values) constrain(f *fields.Field, records int) {
	for i, form := range forms() {
		if v.fitting>>i&1 != 0 && v.total > 0 && records >= fewRecords {
			f.Constraint, f.Controlled = form.Constraint, form.Vocabulary != nil
			break
		}
	}
	list := slices.SortedFunc(maps.Keys(v.counts), func(a, b string) int { return cmp.Or(v.counts[b]-v.counts[a], cmp.Compare(a, b)) })
	if len(list) == 0 || v.total < 3*len(list) {
		return
	}
	once, counted := 0, make([]string, len(list))
	for i, value := range list {
		counted[i] = fmt.Sprintf(`"%s" (%s)`, value, english.Number(v.counts[value]))
		if v.counts[value] == 1 {
			once++
		}
	}
	f.Comment += "\n" + wrap("Values:", counted)
	if f.Vocabulary != nil || f.Type != "" || records < enoughRecords || v.total < 5*len(list) || ownWords().MatchString(v.place) {
		return
	}
	for _, value := range list {
		f.Values = append(f.Values, fields.Value{Value: value})
	}
	// The share of values that were seen only once estimates how often the next one will be new.
	f.Open = once > 1 || 20*once > v.total || len(list) == 1 && f.Kind != fields.KindAttribute
	f.Controlled = !f.Open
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
		item += ","
		if i == len(items)-1 {
			item = item[:len(item)-1] + "."
		}
		if last := &lines[len(lines)-1]; i == 0 || len(*last)+len(item) < 90 {
			*last += " " + item
		} else {
			lines = append(lines, item)
		}
	}
	return strings.Join(lines, "\n")
}
