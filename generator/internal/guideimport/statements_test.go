package guideimport

import (
	"fmt"
	"strings"
	"testing"

	"fieldguide/fields"
)

// limits sums up the keys that sentences can give.
func limits(f *fields.Field) string {
	var said []string
	add := func(key, value string) {
		if value != "" && value != "0" {
			said = append(said, key+"="+value)
		}
	}
	add("type", f.Type)
	add("least", fmt.Sprint(f.AtLeast))
	add("most", fmt.Sprint(f.AtMost))
	add("min", f.Minimum)
	add("max", f.Maximum)
	add("separator", f.Separator)
	add("by", f.SuppliedBy)
	for _, v := range f.Vocabulary.Parts() {
		add("vocabulary", v.ID)
	}
	for _, c := range f.When.Conditions() {
		add("when", fmt.Sprint(c.Field.Name, " ", !c.Negated, " ", c.Values))
	}
	return strings.Join(said, " ")
}

func TestKeysAreWrittenOnlyWhereTheGuidePlainlySaysThem(t *testing.T) {
	for rows, want := range map[string]string{
		"Cardinality: 2..5":                                         "least=2 most=5",
		"Cardinality: 0..3":                                         "most=3",
		"Minimum: 2":                                                "least=2",
		"Repeatable: 3":                                             "most=3",
		"Repeatable: No more than two":                              "most=2",
		"Notes: Give at least two terms.":                           "least=2",
		"Notes: Scan at least 300 dpi.":                             "",
		"Notes: Try to give at least two.":                          "",
		"Notes: For maps, give at least two.":                       "",
		"Notes: Separate with a semicolon.":                         "separator=;",
		"Notes: Separate values with a pipe.":                       "separator=|",
		"Notes: Never separate values with a semicolon.":            "",
		"Notes: Separate the height from the width by a semicolon.": "",
		"Notes: Separate with a semicolon. + Repeatable: no":        "",

		"Type: EDTF":                              "type=edtf2",
		"Type: EDTF level 1":                      "type=edtf",
		"Vocabulary: EDTF (levels 0 and 1)":       "type=edtf",
		"Vocabulary: Must use EDTF level 1":       "type=edtf",
		"Vocabulary: Prefer EDTF":                 "",
		"Vocabulary: ISO 639-1":                   "vocabulary=iso639-1",
		"Vocabulary: ISO 639-3 + Examples: Welsh": "",
		"Vocabulary: ISO 639-3 + Examples: eng ; cym + Notes: Separate with a semicolon.": "separator=; vocabulary=iso639-3",
		"Vocabulary: Must use URIs from RightsStatements.org or Creative Commons":         "vocabulary=rightsstatements vocabulary=creativecommons",
		"Vocabulary: Must use a Creative Commons URI or free text":                        "",
		"Vocabulary: Creative Commons":                                                    "",

		"Obligation: Hub supplied":             "by=the hub",
		"Obligation: Lakes Network supplied":   "by=Lakes Network",
		"Obligation: Cataloger supplied":       "",
		"Notes: Supplied by the hub.":          "by=the hub",
		"Notes: Supplied by the photographer.": "",

		"Type: integer + Notes: Must be between 1 and 5.": "type=integer min=1 max=5",
		"Type: integer + Cardinality: 0..1":               "type=integer",
		"Type: date + Notes: No earlier than 1839.":       "type=date min=1839",
		"Type: date + Notes: Most are from 1900 to 1950.": "type=date",
		"Notes: Must be between 1 and 5.":                 "",

		"Obligation: Required when Second is cartographic":        "when=Second true [cartographic]",
		"Obligation: Required if Second is not map or chart":      "when=Second false [map chart]",
		"Obligation: Required unless Second is given":             "when=Second false []",
		"Obligation: Required (if there is a Second)":             "when=Second true []",
		"Obligation: Required unless Second is map":               "",
		"Obligation: Required when Second is unknown":             "",
		"Obligation: Required when Third is given":                "",
		"Obligation: Required when Second is given and it is old": "",
	} {
		if got := limits(withRows(t, strings.Split(rows, " + ")...)); got != want {
			t.Errorf("%q gives %q, want %q", rows, got, want)
		}
	}
}
