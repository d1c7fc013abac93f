package convert

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// leftOut gathers what was in the input and reached no record. The findings say that such things
// were not checked; the notes add that they were not converted either.
type leftOut struct {
	set        *rules.Set
	columns    []string
	worksheets []string
	files      []string // of which all or part could not be read as records
	sawSheet   bool
	forbidden  int            // values with a character that XML forbids
	pathless   map[string]int // by field id, the records that had it
}

func newLeftOut(set *rules.Set) *leftOut { return &leftOut{set: set, pathless: map[string]int{}} }

func (l *leftOut) see(result *validator.Result) {
	l.sawSheet = l.sawSheet || sheet.Is(result.File)
	for _, id := range result.LeftOut {
		l.pathless[id]++
	}
	for _, f := range result.Findings {
		if result.Record > 0 {
			if f.Rule == rules.Syntax && f.Cell != "" {
				l.forbidden++
			}
			continue
		}
		isUnknown := f.Rule == rules.Undocumented || f.Rule == ambiguousHeader
		switch {
		case f.Rule == rules.Syntax || f.Rule == rules.NoRecord:
			l.files = appendNew(l.files, f.File)
		case isUnknown && f.Value == f.Sheet && f.Sheet != "":
			l.worksheets = appendNew(l.worksheets, `"`+f.Sheet+`"`)
		case isUnknown:
			l.columns = appendNew(l.columns, fmt.Sprintf(`%s ("%s")`, columnOf(f.Cell), english.Shorten(f.Value, longestHeader)))
		}
	}
}

const (
	ambiguousHeader = "record.header" // the id of the rule
	longestHeader   = 60
)

// columnOf returns the letters of a cell's name.
func columnOf(cell string) string { return strings.TrimRight(cell, "0123456789") }

func appendNew(list []string, item string) []string {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

func (l *leftOut) notes() []string {
	var notes []string
	add := func(sentence string, names []string) {
		if len(names) > 0 {
			notes = append(notes, sentence+": "+strings.Join(names, ", ")+".")
		}
	}
	add("These columns belong to no field, and were not converted", l.columns)
	if l.sawSheet {
		add(`The profile says to ignore any column with these headers, so none was converted`, l.set.Sheet.Ignored())
	}
	add("These worksheets were not converted", l.worksheets)
	add("What could not be read as a record in these files was not converted", l.files)
	var fields []string
	for _, f := range l.set.Fields {
		if l.pathless[f.ID] > 0 {
			fields = append(fields, fmt.Sprintf("%s (in %s)", f.Name, english.Count(l.pathless[f.ID], "record")))
		}
	}
	add(`These fields have no "path" in the profile, so their values are not in the XML`, fields)
	if l.forbidden > 0 {
		notes = append(notes, fmt.Sprintf("In %s, each character that XML forbids was replaced by %c.",
			english.Count(l.forbidden, "value"), unicode.ReplacementChar))
	}
	return notes
}
