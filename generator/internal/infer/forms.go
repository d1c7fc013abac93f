package infer

import (
	"regexp"
	"strings"
	"sync"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
	"fieldguide/internal/ordering"
	"fieldguide/internal/pattern"
	"fieldguide/internal/unitext"
	"fieldguide/internal/valuetype"
)

// A place is "parent/name" or "parent/@name" in lower case, or "/header" for a column. Values alone
// do not show what they are ("art" is both a language and a role), so a form is tried only where
// the place suits it.

// form is a type or a built-in vocabulary that values may all fit.
type form struct {
	fields.Constraint
	place *regexp.Regexp
	fits  func(value string) bool
}

// formSet has a bit for each of forms, by its index. A survey holds thousands.
type formSet uint64

const allForms = ^formSet(0)

func (s formSet) has(i int) bool { return s&(1<<i) != 0 }
func (s *formSet) add(i int)     { *s |= 1 << i }
func (s *formSet) remove(i int)  { *s &^= 1 << i }

// fittedBy returns the forms of the set that a value fits.
func (s formSet) fittedBy(value string) formSet {
	if s == 0 {
		return 0
	}
	for i, form := range forms() {
		if s.has(i) && !form.fits(value) {
			s.remove(i)
		}
	}
	return s
}

// fittedByAll returns the forms of the set that some values all fit. Without values there are none.
func (s formSet) fittedByAll(values []string) formSet {
	if len(values) == 0 {
		return 0
	}
	for _, value := range values {
		s = s.fittedBy(value)
	}
	return s
}

// vocabularies are the built-in ones that are tried, in order of preference. An id with spaces is a list of them.
var vocabularies = []struct {
	id, place  string
	ignoreCase bool
}{
	{id: "mods-resource-types", place: `type.?of.?resource$|(resource|work).?type$`},
	{id: "dcmi-types", place: `/[^@]*type$`},
	{id: "mods-digital-origins", place: `digital.?origin$`},
	{id: "mods-reformatting-qualities", place: `reformatting.?quality$`},
	{id: "mods-title-types", place: `^titleinfo/@type$`},
	{id: "mods-name-types", place: `^name/@type$`},
	{id: "mods-name-part-types", place: `^namepart/@type$`},
	{id: "mods-issuances", place: `issuance$`},
	{id: "mods-date-encodings", place: `(date.*|temporal)/@encoding$`},
	{id: "mods-date-qualifiers", place: `date.*qualifier$`},
	{id: "mods-related-item-types", place: `^relateditem/@type$`},
	{id: "iso639-2b", place: `lang[^/]*$`},
	{id: "iso639-3", place: `lang[^/]*$`},
	{id: "iso639-1", place: `/[^@]*lang[^/]*$`}, // not xml:lang, which allows more
	{id: "iso639-2-names", place: `lang[^/]*$`},
	{id: "marcrelator-codes", place: `(role|relator)[^/]*$`},
	{id: "marcrelator-terms", place: `(role|relator)[^/]*$`, ignoreCase: true},
	{id: "media-types", place: `(format|type|mime)[^/]*$`},
	{id: "rightsstatements"}, // anywhere
	{id: "creativecommons"},
	{id: "rightsstatements creativecommons"},
}

// forms lists them in order of preference: vocabularies, then types from narrow to wide.
var forms = sync.OnceValue(func() []form {
	var list []form
	for _, v := range vocabularies {
		list = append(list, vocabularyForm(v.id, v.place, v.ignoreCase))
	}
	for _, t := range valuetype.All() {
		if t.Checked() {
			whole, _ := pattern.Compile(t.Regex) // every type's expression is valid
			fits := func(value string) bool { return whole.MatchString(value) && !runsBackwards(t, value) }
			list = append(list, form{fields.Constraint{Type: t.Name}, regexp.MustCompile(t.SuitsNames), fits})
		}
	}
	return list
})

// runsBackwards reports whether a value is an interval that ends before it starts, which its type refuses.
func runsBackwards(t valuetype.Type, value string) bool {
	start, end, isInterval := strings.Cut(value, "/")
	return t.IsEDTF() && isInterval && ordering.After(t.Name, start, end)
}

func vocabularyForm(id, place string, ignoreCase bool) form {
	builtIn := draft.WithVocabulary(strings.Fields(id)...)
	terms := map[string]bool{}
	for _, term := range builtIn.Vocabulary.Values {
		terms[unitext.Compose(term.Value)] = true
	}
	for _, term := range builtIn.Vocabulary.Unlisted() {
		terms[term] = true
	}
	return form{
		Constraint: fields.Constraint{Vocabulary: builtIn.Vocabulary, Values: builtIn.Values, IgnoreCase: ignoreCase},
		place:      regexp.MustCompile(place),
		fits:       func(value string) bool { return terms[value] || ignoreCase && terms[strings.ToLower(value)] },
	}
}

// ownWords matches the places that hold names, numbers or prose, whose few values so far make no list.
var ownWords = lazy.Regexp(`(title|name|namepart|displayform|nonsort|abstract|description|notes?|contents|extent|` +
	`identifier|number|[/_ ]id|url|valueuri|href|creator|contributor|subjects?|topic|geographic|temporal|coverage|` +
	`subfield|controlfield|leader|coordinates|scale|itude|locator|directory|folder|path|files?)$|(^|[/_ ]|copyright|creation|change)date[^/]*$`)
