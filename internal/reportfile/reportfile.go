// Package reportfile knows how the CSV and JUnit reports begin. One that was saved among the records
// has a name like theirs, and must not be checked as records by the next run.
package reportfile

import (
	"bytes"
	"strings"
)

// JUnitStart begins a JUnit report.
const JUnitStart = `<?xml version="1.0" encoding="UTF-8"?>` + "\n" + `<testsuites name="fieldguide"`

// CSVHeaders returns the first row of a CSV report.
func CSVHeaders() []string {
	return []string{"file", "record", "record_id", "line", "column", "rule", "field", "severity", "message", "value", "hint", "see", "cell", "sheet"}
}

// Is reports whether a file that starts with head is such a report.
func Is(head []byte) bool {
	csvStart := "\ufeff" + strings.Join(CSVHeaders(), ",")
	return bytes.HasPrefix(head, []byte(csvStart)) || bytes.HasPrefix(head, []byte(JUnitStart))
}
