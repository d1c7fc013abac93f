package validator

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/validator/rules"
)

// Finding is one place where one rule is broken.
type Finding struct {
	File     string         `json:"file"`
	Record   int            `json:"record"` // its place in the file, from 1; 0 for the file itself
	RecordID string         `json:"record_id"`
	Line     int            `json:"line"`
	Column   int            `json:"column"`
	Rule     string         `json:"rule"`
	Field    string         `json:"field"`
	Severity rules.Severity `json:"severity"`
	Message  string         `json:"message"`
	Value    string         `json:"value"`
	Hint     string         `json:"hint"`
	See      string         `json:"see"`

	// In a spreadsheet, Line is the row.
	Cell  string `json:"cell,omitempty"`  // such as D14
	Sheet string `json:"sheet,omitempty"` // the worksheet, in a workbook
}

// spot is where a finding is in its file.
type spot struct {
	line, column int
	cell, sheet  string
}

// placeIn fills in the cell of a finding in a worksheet. One without a column concerns the whole row.
func (f *Finding) placeIn(worksheet string) {
	f.Column = max(f.Column, 1)
	f.Cell = sheet.CellName(f.Column, f.Line)
	f.Sheet = worksheet
}

// appendFinding doubles a full list. Go's append grows a long one by a quarter, and the copies that
// this leaves behind took most of the memory for a record with very many findings.
func appendFinding(findings []Finding, f Finding) []Finding {
	if len(findings) == cap(findings) {
		findings = slices.Grow(findings, len(findings))
	}
	return append(findings, f)
}

// sortFindings puts findings in the order of the file. Those at one place keep their order.
// A finding is large, so it sorts their indexes, and then swaps each finding into its place.
func sortFindings(findings []Finding) {
	source := make([]int, len(findings)) // for each place, the index of the finding that belongs there
	for i := range source {
		source[i] = i
	}
	slices.SortFunc(source, func(i, j int) int {
		a, b := &findings[i], &findings[j]
		return cmp.Or(a.Line-b.Line, a.Column-b.Column, i-j)
	})
	for start := range source {
		// The finding at start is passed along until it reaches the place that wants it.
		place := start
		for source[place] != start {
			next := source[place]
			findings[place], findings[next] = findings[next], findings[place]
			source[place] = place
			place = next
		}
		source[place] = place
	}
}

// In characters: a record's identifier, and a value that a message quotes.
const (
	longestID     = 200
	longestQuoted = 100
)

// Result is the outcome for one record, or with Record 0 for a file itself.
type Result struct {
	File     string
	Record   int
	RecordID string
	Findings []Finding // in the order of the file

	// Shared holds the findings about the file that hold for this record too, such as a required
	// column's absence. They have been reported already.
	Shared []Finding

	// Filled says which of the rule set's fields the record has, and Undocumented gives the paths of
	// its elements that no field describes. Both need Options.Survey.
	Filled       []bool
	Undocumented []string

	// XML is the record, and LeftOut has the ids of the fields whose values are not in it for want
	// of a path. Both need Options.XML.
	XML     []byte
	LeftOut []string

	ofSheet    []Finding // what Shared is to hold, once each has been reported
	unique     []sighting
	targets    []fieldValue
	references []reference
}

// Summary counts what a run read and found.
type Summary struct {
	Files    int `json:"files"`
	Records  int `json:"records"`
	Errors   int `json:"errors"`
	Warnings int `json:"warnings"`
	Infos    int `json:"infos"`
	Skipped  int `json:"skipped,omitempty"` // files of other kinds in the folders and archives
	Known    int `json:"known,omitempty"`   // findings that the baseline has, which no other count includes

	// NeedXML holds the ids of the rules that could not be run on a spreadsheet.
	NeedXML []string `json:"need_xml,omitempty"`
	// NoPath holds the ids of the fields that were not looked for in XML, since they have no path.
	NoPath []string `json:"no_path,omitempty"`
	// NotChecked says, a sentence each, what the schema demands that was not checked.
	NotChecked []string `json:"not_checked,omitempty"`
	// Encodings holds a note for each spreadsheet that is not UTF-8, which says how it was read.
	Encodings []string `json:"encodings,omitempty"`
}

// AtLeast returns the number of findings of a severity or a more serious one.
func (s Summary) AtLeast(severity rules.Severity) int {
	switch severity {
	case rules.Error:
		return s.Errors
	case rules.Warning:
		return s.Errors + s.Warnings
	case rules.Info:
		return s.Errors + s.Warnings + s.Infos
	}
	return 0
}

// String gives the summary in words.
func (s Summary) String() string {
	words := "Checked " + english.Count(s.Records, "record") + " in " + english.Count(s.Files, "file") + ": " +
		english.Count(s.Errors, "error") + ", " + english.Count(s.Warnings, "warning")
	if s.Infos > 0 {
		words += ", " + english.Number(s.Infos) + " for information"
	}
	words += "."
	if s.Known > 0 {
		words += " Left out " + english.Count(s.Known, "finding") + " that the baseline has."
	}
	if s.Skipped > 0 {
		words += " Skipped " + english.Count(s.Skipped, "other file") + "."
	}
	return words
}

func (s *Summary) add(result *Result) {
	if result.Record > 0 {
		s.Records++
	}
	for i := range result.Findings {
		switch result.Findings[i].Severity {
		case rules.Error:
			s.Errors++
		case rules.Warning:
			s.Warnings++
		default:
			s.Infos++
		}
	}
}

// finding returns the rule's finding at a position of the result's record.
func (r *rule) finding(in *Result, line, column int) Finding {
	return Finding{File: in.File, Record: in.Record, RecordID: in.RecordID, Line: line, Column: column,
		Rule: r.ID, Field: r.Field, Severity: r.Severity, Message: r.Message, Hint: r.Hint, See: r.see}
}

// about returns the finding with the value that was found, in its message too.
func (f Finding) about(value string) Finding {
	f.Value = strings.Clone(value) // value is part of the reader's window, which must not be kept alive
	f.Message = strings.Replace(f.Message, rules.ValueSlot, english.Shorten(value, longestQuoted), 1)
	return f
}
