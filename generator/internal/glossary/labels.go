package glossary

import (
	"slices"
	"strings"
	"sync"

	"fieldguide/internal/lazy"
)

// Key is what a label stands for. Most are named as the keys of a profile's field.
type Key string

// The keys.
const (
	Unknown          Key = ""
	Name             Key = "name"
	Label            Key = "label"
	Path             Key = "path"
	Definition       Key = "definition"
	SourceDefinition Key = "source_definition"
	Source           Key = "source"
	Obligation       Key = "obligation"
	Repeatable       Key = "repeatable"
	Cardinality      Key = "cardinality" // both of those at once: 1..n
	Controlled       Key = "controlled"
	Standard         Key = "standard"
	Instructions     Key = "instructions"
	Notes            Key = "notes"
	Examples         Key = "examples"
	Authority        Key = "authority"
	Values           Key = "values"
	Type             Key = "type"
	Pattern          Key = "pattern"
	Default          Key = "default"
	Unique           Key = "unique"
	AllowBlank       Key = "allow_blank"
	Column           Key = "column"
	SeeAlso          Key = "see_also"
	Guidance         Key = "guidance"
	Mappings         Key = "mappings" // a row that names another standard, Dublin Core and MODS included
	Group            Key = "group"
	Parent           Key = "parent"
	Subelements      Key = "subelements"
	Attributes       Key = "attributes"
	Kind             Key = "kind" // whether it is an element or an attribute
	Rules            Key = "rules"
	Ignore           Key = "ignore" // only --label gives it
)

// Keys returns every key that --label takes.
func Keys() []Key {
	return []Key{
		Name, Label, Path, Definition, SourceDefinition, Source, Obligation, Repeatable, Cardinality, Controlled,
		Standard, Instructions, Notes, Examples, Authority, Values, Type, Pattern, Default, Unique, AllowBlank,
		Column, SeeAlso, Guidance, Mappings, Group, Parent, Subelements, Attributes, Kind, Rules, Ignore,
	}
}

// Meaning is what the glossary knows of a label.
type Meaning struct {
	Key Key
	// Rank is the label's place among those of its key. The lowest says it best.
	Rank int
	// Owner is the name before a label such as "DPLA Label" or "Local Definition".
	Owner string
}

var meanings = sync.OnceValue(func() map[string]Meaning {
	all := map[string]Meaning{}
	for _, key := range Keys() {
		if key == Ignore {
			continue
		}
		for word, rank := range lists()[List("label "+key)].ranks {
			all[word] = Meaning{Key: key, Rank: rank}
		}
	}
	return all
})

// KnownLabels returns all the labels in the glossary, sorted, for suggesting one.
func KnownLabels() []string {
	var all []string
	for name, list := range lists() {
		if strings.HasPrefix(string(name), "label ") {
			all = append(all, list.words...)
		}
	}
	slices.Sort(all)
	return all
}

var (
	// aside matches a remark in brackets at the end of a label: Required (Y/N), Example(s).
	aside = lazy.Regexp(`\s*[(\[].*[)\]]\W*$`)
	// owned matches a label after the name of whoever's it is, which starts with an abbreviation or is Local.
	owned = lazy.Regexp(`^((?:\p{Lu}[\w&.-]*\p{Lu}\w*|Dublin Core|Local)(?: \p{Lu}\w+)??) ((?i:default |display |field |element )?\pL+)\W*$`)
)

// LongestLabel is the most bytes that a label has. Anything longer is a sentence.
const LongestLabel = 60

// Lookup says what a label stands for. The key is Unknown for a label that the glossary lacks.
func Lookup(label string) Meaning {
	if len(label) > LongestLabel || strings.HasPrefix(label, "@") { // @type is an attribute
		return Meaning{}
	}
	label = aside().ReplaceAllString(strings.Join(strings.Fields(label), " "), "")
	if meaning, ok := meanings()[Compact(label)]; ok {
		return meaning
	}
	if m := limitOfCount().FindStringSubmatch(Fold(label)); m != nil {
		return meanings()[m[1]]
	}
	if Scheme(label) != "" {
		return Meaning{Key: Mappings}
	}
	if m := owned().FindStringSubmatch(label); m != nil {
		meaning, ok := meanings()[Compact(m[2])]
		if ok && ReadBadges(m[1]) == nil { // REQUIRED FIELDS are nobody's
			meaning.Owner = m[1]
			return meaning
		}
	}
	if strings.HasSuffix(Fold(label), " mapping") {
		return Meaning{Key: Mappings}
	}
	// "Field Instructions" and "Is this element repeatable?" are labels, but "Description field" is a name.
	bare := List("filler").Without(label)
	if meaning, ok := meanings()[Compact(bare)]; ok && !AlsoFieldNames.Has(bare) && !namesField(meaning.Key) {
		return meaning
	}
	if m := endsInName().FindStringSubmatch(label); m != nil {
		return meanings()[Compact(m[1])]
	}
	if m := twoLabels().FindStringSubmatch(label); m != nil {
		meaning := meanings()[Compact(m[1])]
		if slices.Contains([]Key{Definition, Instructions, Notes, Examples, Obligation, Repeatable, Cardinality}, meaning.Key) {
			return meaning
		}
	}
	return Meaning{}
}

// limitOfCount matches the many ways to write "Min occurs" and "Maximum number of values", folded.
var limitOfCount = lazy.Regexp(`^(min|max)(?:imum|imal)? ?(?:(?:no|number) (?:of )?)?(?:occ\w*|card\w*|count|number|values|entries|instances|repe\w*)$`)

// IsMaximum reports whether a label asks for the most times, so that 1 means "only one" and not yes.
func IsMaximum(label string) bool {
	m := limitOfCount().FindStringSubmatch(Fold(label))
	return m != nil && m[1] == "max" || List("labels of a maximum").Has(label)
}

func namesField(key Key) bool { return key == Name || key == Label }

// endsInName matches "Our field name".
var endsInName = lazy.Regexp(`(?i)^\pL+ ((?:field|element) (?:name|label))$`)

// twoLabels matches "Notes and Examples", which is taken by its first word.
var twoLabels = lazy.Regexp(`(?i)^(\pL+)\??(?: and | & | or | ?/ ?)\pL+(?: \pL+)?\??$`)

// Guess says what a word in an unknown label suggests that it stands for, as in "Further examples".
func Guess(label string) Key {
	for _, key := range []Key{Definition, Instructions, Examples, Authority} {
		if List("about " + key).OccursIn(label) {
			return key
		}
	}
	return Unknown
}

var versionNumber = lazy.Regexp(`^v?\d+$`)

// Scheme returns the folded name of the standard that a label such as "Maps to Simple DC" names, or "".
func Scheme(label string) string {
	words := strings.Fields(Fold(aside().ReplaceAllString(label, "")))
	words = slices.DeleteFunc(words, func(word string) bool {
		return List("words beside a scheme").Has(word) || versionNumber().MatchString(word)
	})
	name := strings.Join(words, " ")
	if !List("schemes").Has(name) {
		return ""
	}
	return name
}
