package draft

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fieldguide/fields"
	"fieldguide/internal/lazy"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xmltree"
)

// Fold returns words in lower case with one space for each run of other characters, for comparing.
func Fold(words string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(words), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("✓✔", r)
	}), " ")
}

// among reports whether folded words are one of the choices, which have "|" between them.
func among(folded, choices string) bool {
	return folded != "" && strings.Contains("|"+choices+"|", "|"+folded+"|")
}

const (
	yesWords = "yes|y|true|t|1|x|✓|✔"
	noWords  = "no|n|false|f|0"

	// A column about repeating or control may answer in its own words.
	flagOnWords  = "r|repeatable|repeating|repeats|multiple|multi|many|multivalued|multi valued|unbounded|unlimited|controlled"
	flagOffWords = "nr|not repeatable|non repeatable|nonrepeatable|unrepeatable|non repeating|single|once|one|single valued|" +
		"uncontrolled|not controlled"
)

var (
	condition   = lazy.Regexp(`^(.+?) (?:if|when|where|as) (?:applicable|available|known|present|appropriate|relevant|possible|any)$`)
	shortForm   = lazy.Regexp(`^(.+?)\s*\((\pL{1,3})\)$`)
	obligations = map[fields.Obligation]string{
		fields.Required:                yesWords + "|required|mandatory|m|r|req|reqd|must|obligatory|compulsory|always|essential",
		fields.RequiredIfApplicable:    "ra|ma|mwa|mia|ria|rwa|conditional|conditionally required|conditionally mandatory|if applicable|if available|if known|when applicable",
		fields.StronglyRecommended:     "strongly recommended|highly recommended|strongly encouraged|sr",
		fields.Recommended:             "recommended|re|rec|should|suggested|encouraged|preferred|desirable",
		fields.RecommendedIfApplicable: "rea",
		fields.Optional:                noWords + "|optional|o|opt|may|not required|not mandatory",
		fields.NotRecommended:          "not recommended|nr|discouraged|deprecated|should not",
		fields.Prohibited:              "prohibited|forbidden|do not use|not allowed|must not|not used",
	}
)

// Obligation reads the words that people use for one: Mandatory, Y, MA, "Required, if available".
func Obligation(words string) (fields.Obligation, bool) {
	if m := shortForm().FindStringSubmatch(strings.TrimSpace(words)); m != nil { // Recommended (R)
		words = m[1]
	}
	folded := Fold(words)
	for obligation, choices := range obligations {
		if among(folded, choices) {
			return obligation, true
		}
	}
	if m := condition().FindStringSubmatch(folded); m != nil {
		switch base, _ := Obligation(m[1]); base {
		case fields.Required:
			return fields.RequiredIfApplicable, true
		case fields.Recommended, fields.StronglyRecommended:
			return fields.RecommendedIfApplicable, true
		case fields.Optional:
			return base, true
		}
	}
	return fields.Optional, false
}

// Flag reads a yes or a no, also in the words that people use of repeating and of control.
func Flag(words string) (value, ok bool) {
	folded := Fold(words)
	switch {
	case among(folded, yesWords) || among(folded, flagOnWords):
		return true, true
	case among(folded, noWords) || among(folded, flagOffWords):
		return false, true
	}
	return false, false
}

// Type reads the name of a sort of value, such as String or xsd:anyURI, as the profile format names it.
func Type(words string) (string, bool) {
	folded := strings.TrimPrefix(strings.TrimPrefix(Fold(words), "xsd "), "xs ")
	for _, t := range valuetype.All() {
		if slices.Contains(t.Words, folded) {
			return t.Name, true
		}
	}
	return "", false
}

func isID(id string) bool { return xmltree.IsNCName(id) && !strings.Contains(id, ".") }

var (
	// Markdown finds nothing in a web address, in "_" within a word, or in a tag that is no link.
	inlineMark = lazy.Regexp("https?://[^\\s<>*`\\[\\]\\\\]+|[\\pL\\pN]_+[\\pL\\pN]|[\\\\`*_\\[\\]~]|&#?\\w+;|<(?i:https?:|ftp:|mailto:|[^ :<>]+@)")
	blockMark  = lazy.Regexp(`^(\d{1,9})?([.)](?:\s|$))|^([#>|=]|[-+](?:[-\s]|$)|:-)`)
)

// Escape returns Markdown that reads as the plain text does. Each line becomes a paragraph.
func Escape(text string) string {
	var paragraphs []string
	for _, line := range strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		line = inlineMark().ReplaceAllStringFunc(strings.TrimSpace(line), escapeMark)
		if m := blockMark().FindStringSubmatch(line); m != nil {
			number := m[1] // of a list item, where the backslash goes before the full stop
			line = number + `\` + line[len(number):]
		}
		if line != "" {
			paragraphs = append(paragraphs, line)
		}
	}
	return strings.Join(paragraphs, "\n\n")
}

// escapeMark escapes what inlineMark found.
func escapeMark(found string) string {
	switch {
	case strings.HasPrefix(found, "&"):
		return "&amp;" + found[1:]
	case len(found) == 1 || strings.HasPrefix(found, "<"):
		return `\` + found
	}
	return found // a web address or a word, matched only so that the marks in it are passed over
}

// Code returns Markdown that shows one line of text as code.
func Code(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	fence := "`"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}

// WithVocabulary returns a field that has the built-in vocabulary with an id, or nil if there is none.
// Reading a profile is the only way to one of those vocabularies.
func WithVocabulary(id string) *fields.Field {
	p, problems := fields.Parse("", fmt.Appendf(nil, "title: T\nfields: {name: F, vocabulary: %q}", id))
	if problems.Count(fields.Error) > 0 {
		return nil
	}
	return p.Fields[0]
}

var webAddress = lazy.Regexp(`^(?i:https?)://\S+$`)

// IsURL reports whether text is a web address, as the keys source and url take it.
func IsURL(text string) bool { return webAddress().MatchString(text) }
