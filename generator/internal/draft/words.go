package draft

import (
	"strings"
	"unicode"

	"fieldguide/fields"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xmltree"
)

// Fold returns words in lower case with one space for each run of other characters, for comparing.
func Fold(words string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(words), func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("✓✔", r)
	}), " ")
}

func among(folded, choices string) bool {
	return folded != "" && strings.Contains("|"+choices+"|", "|"+folded+"|")
}

const (
	yesWords = "yes|y|true|t|1|x|✓|✔"
	noWords  = "no|n|false|f|0"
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
	if among(folded, yesWords+"|r|repeatable|repeating|repeats|multiple|multi|many|multivalued|multi valued|unbounded|unlimited|controlled") {
		return true, true
	}
	return false, among(folded, noWords+"|nr|not repeatable|non repeatable|nonrepeatable|unrepeatable|non repeating|single|once|one|single valued|uncontrolled|not controlled")
}

var types = map[string]string{
	"text":        "text|string|free text|freetext|plain text|literal|langstring|normalizedstring|token|textarea|long text|short text|varchar|alphanumeric",
	"choice":      "choice|list|picklist|pick list|dropdown|drop down|select|enum|enumeration|controlled list|controlled vocabulary|controlled",
	"date":        "date|yyyy mm dd|gyear|gyearmonth|year|iso 8601|iso8601",
	"datetime":    "datetime|date time|date and time|timestamp|w3cdtf|w3c dtf",
	"edtf":        "edtf|edtf date",
	"url":         "url|link|web address|hyperlink",
	"uri":         "uri|iri|anyuri",
	"email":       "email|e mail|email address",
	"integer":     "integer|int|whole number|long|nonnegativeinteger|positiveinteger",
	"number":      "number|numeric|decimal|float|double",
	"coordinates": "coordinates|lat long|latitude longitude",
}

// Type reads the name of a sort of value, such as String or xsd:anyURI, as the profile format names it.
func Type(words string) (string, bool) {
	folded := strings.TrimPrefix(strings.TrimPrefix(Fold(words), "xsd "), "xs ")
	for name, choices := range types {
		if among(folded, choices) {
			return name, true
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
		line = inlineMark().ReplaceAllStringFunc(strings.TrimSpace(line), func(m string) string {
			if m[0] == '&' {
				return "&amp;" + m[1:]
			} else if len(m) > 1 && m[0] != '<' {
				return m
			}
			return `\` + m
		})
		if m := blockMark().FindStringSubmatch(line); m != nil {
			line = m[1] + `\` + line[len(m[1]):]
		}
		if line != "" {
			paragraphs = append(paragraphs, line)
		}
	}
	return strings.Join(paragraphs, "\n\n")
}

// Code returns Markdown that shows one line of text as code.
func Code(text string) string {
	text, fence := strings.Join(strings.Fields(text), " "), "`"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}
