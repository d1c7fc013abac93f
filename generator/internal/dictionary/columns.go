package dictionary

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
)

// role is what a column says of each field.
type role int

const (
	unknown role = iota
	name
	element // a name or a path, as its cells show
	path
	subelement
	attribute
	parent
	group
	label
	obligation
	cardinality
	repeatable
	definition
	description // the definition, unless another column has it
	instructions
	notes
	example
	vocabulary
	values
	dataType
	valuePattern
	defaultValue
	unique
	contentStandard
	sheetColumn
	mapping
)

// headers lists the words for each role. Where two columns could have a role that only one can,
// the earlier word wins.
var headers = map[role]string{
	name:            "field name|field|metadata field|field title|local field|local field name|local name|data element|property name|property|term name|term|name",
	element:         "element name|element|metadata element|elements",
	path:            "xpath|mods xpath|mods path|xml path|dc path|element path|path|mods element|mods elements|xml element|xml tag|mods field|mods mapping|mods|dc element|dublin core element|xml",
	subelement:      "subelement|subelements|subfield|child element",
	attribute:       "attribute|attributes|attribute name",
	parent:          "parent|parent field|parent element|subelement of",
	group:           "group|field group|section|category",
	label:           "label|display label|field label|public label|display name|default label",
	obligation:      "obligation|required|mandatory|requirement|requirements|requirement level|obligation level|required optional|mandatory optional|required field|is required|req|optionality|status",
	cardinality:     "cardinality|occurrence|occurrences|occurs|multiplicity|min max",
	repeatable:      "repeatable|repeatability|repeat|repeats|repeating|is repeatable|multiple|multiple values|multivalued|allow multiple",
	definition:      "definition|field definition|element definition|meaning",
	description:     "description|field description|element description|purpose",
	instructions:    "instructions|instruction|input guidelines|guidelines|guidance|usage|usage guidelines|how to use|input rules|data entry|best practice|best practices|cataloging instructions|cataloguing instructions",
	notes:           "notes|note|comments|comment|remarks|usage notes|usage note",
	example:         "example|examples|example value|example values|sample|sample value|sample data|xml example",
	vocabulary:      "vocabulary|vocabularies|controlled vocabulary|controlled vocabularies|vocab|controlled vocab|controlled|authority|authorities|authority file|thesaurus|encoding scheme",
	values:          "allowed values|values|valid values|permitted values|accepted values|allowable values|possible values|controlled values|value list|picklist|options|choices",
	dataType:        "data type|field type|value type|input type|type|data format|format|syntax",
	valuePattern:    "pattern|regex|regular expression",
	defaultValue:    "default|default value",
	unique:          "unique",
	contentStandard: "content standard|standard",
	sheetColumn:     "column|column name|column header|csv header|spreadsheet column|machine name",
}

var (
	// aside matches a remark in brackets at the end of a header: Required (Y/N).
	aside = lazy.Regexp(`\s*[(\[].*[)\]]\W*$`)
	// scheme matches the folded header of a mapping to another standard, and schemeWords what in
	// such a header is not the standard's name.
	scheme = lazy.Regexp(`^(?:(?:maps|mapped|mapping|map|crosswalk) to )?(marc ?21|marc|marcxml|(?:qualified |simple )?dublin core|q?dc|dcterms|dcmi|mods|dpla(?: map)?|ead|rdf|bibframe|schema org|vra(?: core)?|pbcore|darwin core|datacite|edm)` +
		`(?: (?:maps?|mappings?|crosswalk|equivalents?|fields?|tags?|elements?|terms?|property))*$|^(?:mappings?|crosswalk|maps to)$`)
	schemeWords = lazy.Regexp(`(?i)^(?:maps|mapped|mapping|map|crosswalk) to +|(?:[ _](?:mappings?|crosswalk|equivalents?|fields?|tags?|elements?|property))+\W*$`)
)

// roleOf reads a header. rank is its place among the words for the role.
func roleOf(header string) (r role, rank int) {
	header = aside().ReplaceAllString(oneLine(header), "")
	for r, words := range headers {
		keys := strings.Split(strings.ReplaceAll(words, " ", ""), "|")
		if rank := slices.Index(keys, Key(header)); rank >= 0 {
			return r, rank
		}
	}
	if scheme().MatchString(draft.Fold(header)) {
		return mapping, 0
	}
	return unknown, 0
}

// KnownHeader reports whether a data dictionary may have the header.
func KnownHeader(header string) bool {
	r, _ := roleOf(header)
	return r != unknown
}

func nearHeader(header string) string {
	var all []string
	for _, words := range headers {
		all = append(all, strings.Split(words, "|")...)
	}
	slices.Sort(all)
	if near, ok := suggest.Nearest(strings.ToLower(header), all); ok && Key(near) != Key(header) {
		return suggest.DidYouMean(near)
	}
	return ""
}
