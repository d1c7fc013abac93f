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
	aside  = lazy.Regexp(`\s*[(\[].*[)\]]\W*$`)
	scheme = lazy.Regexp(`^(?:(?:maps|mapped|mapping|map|crosswalk) to )?(marc ?21|marc|marcxml|(?:qualified |simple )?dublin core|q?dc|dcterms|dcmi|mods|dpla(?: map)?|ead|rdf|bibframe|schema org|vra(?: core)?|pbcore|darwin core|datacite|edm)` +
		`(?: (?:maps?|mappings?|crosswalk|equivalents?|fields?|tags?|elements?|terms?|property))*$|^(?:mappings?|crosswalk|maps to)$`)
	schemeWords = lazy.Regexp(`(?i)^(?:maps|mapped|mapping|map|crosswalk) to +|(?:[ _](?:mappings?|crosswalk|equivalents?|fields?|tags?|elements?|property))+\W*$`)
)

// roleOf reads a header. rank is its place among the words for the role.
func roleOf(header string) (r role, rank int) {
	header = aside().ReplaceAllString(oneLine(header), "")
	for r, words := range headers {
		if rank := slices.Index(strings.Split(strings.ReplaceAll(words, " ", ""), "|"), Key(header)); rank >= 0 {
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

// layout is a table with the role of each column.
type layout struct {
	Table
	roles []role
}

func (l layout) column(r role) int { return slices.Index(l.roles, r) }

func (l layout) has(roles ...role) bool {
	return slices.ContainsFunc(l.roles, func(r role) bool { return slices.Contains(roles, r) })
}

func (l layout) cell(row Row, r role) string { return row.Cell(l.column(r)) }

func layOut(t Table) layout {
	l := layout{t, make([]role, len(t.Header.Cells))}
	ranks := make([]int, len(l.roles))
	for i := range l.roles {
		l.roles[i], ranks[i] = roleOf(t.Header.Cell(i))
	}
	for i, r := range l.roles {
		if r == unknown || slices.Contains([]role{instructions, notes, example, vocabulary, sheetColumn, mapping}, r) {
			continue
		}
		for j, other := range l.roles {
			if other == r && (ranks[j] < ranks[i] || ranks[j] == ranks[i] && j < i) {
				l.roles[i] = unknown
			}
		}
		if r == path && l.roles[i] == unknown && scheme().MatchString(draft.Fold(t.Heading(i))) {
			l.roles[i] = mapping
		}
	}
	if i := l.column(element); i >= 0 {
		switch {
		case !l.has(path) && l.holdsPaths(i):
			l.roles[i] = path
		case !l.has(name):
			l.roles[i] = name
		default:
			l.roles[i] = unknown
		}
	}
	for _, r := range []role{label, sheetColumn} {
		if i := l.column(r); i >= 0 && !l.has(name) {
			l.roles[i] = name
		}
	}
	if i := l.column(name); i >= 0 && !l.has(path) && l.holdsPaths(i) && l.mostly(i, isMarkedUp) {
		l.roles[i] = path
	}
	return l
}

var markedUp = lazy.Regexp(`^[<@]|^/?[a-z]\w*[/\[:]\S|^dc(terms)?\.|^(titleInfo|originInfo|typeOfResource|physicalDescription|accessCondition|relatedItem|recordInfo)$`)

func isMarkedUp(cell string) bool { return markedUp().MatchString(cell) }

// holdsPaths tells a column of XML elements from one of names such as Title and Date.
func (l layout) holdsPaths(i int) bool {
	return slices.ContainsFunc(l.Rows, func(r Row) bool { return isMarkedUp(r.Cell(i)) && r.Cell(i)[0] != '@' }) &&
		l.mostly(i, func(cell string) bool { return isMarkedUp(cell) || cell[0] >= 'a' && parseWritten(cell) != nil })
}

func (l layout) mostly(i int, is func(cell string) bool) bool {
	balance := 0
	for _, r := range l.Rows {
		switch cell := r.Cell(i); {
		case cell == "" || len(r.Filled()) == 1 && len(l.roles) > 1:
		case is(cell):
			balance++
		default:
			balance--
		}
	}
	return balance > 0
}

// Recognize reports whether a table has a row for each field. A table of records can have some of
// the same headers, such as Name, Description and Notes, so those alone do not count.
func Recognize(t Table) bool {
	l := layOut(t)
	if !l.has(name, path) {
		return false
	}
	if l.has(cardinality, repeatable, definition) {
		return true
	}
	isObligation := func(cell string) bool { _, ok := draft.Obligation(cell); return ok }
	if i := l.column(obligation); i >= 0 && Key(t.Heading(i)) != "status" && l.mostly(i, isObligation) {
		return true
	}
	known, telling := 0, false
	for i, r := range l.roles {
		if r != unknown {
			known++
		}
		telling = telling || (r == name || r == path) && tellingHeader().MatchString(Key(t.Heading(i)))
	}
	return telling && 3*known >= len(t.Header.Filled())
}

var tellingHeader = lazy.Regexp(`field|element|xpath|mods|column|propertyname`)
