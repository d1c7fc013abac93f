package validator

import (
	"strings"
	"unicode/utf8"

	"fieldguide/validator/rules"
)

// Finding is one breach of one rule.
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
}

// Result is the outcome for one record, or with Record 0 for a file itself.
type Result struct {
	File     string
	Record   int
	RecordID string
	Findings []Finding // in the order of the file

	unique []sighting
}

// Summary counts what a run read and found.
type Summary struct {
	Files    int `json:"files"`
	Records  int `json:"records"`
	Errors   int `json:"errors"`
	Warnings int `json:"warnings"`
	Infos    int `json:"infos"`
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
	const most = 100
	if utf8.RuneCountInString(value) > most {
		value = string([]rune(value)[:most-1]) + "…"
	}
	f.Message = strings.Replace(f.Message, rules.ValueSlot, value, 1)
	return f
}
