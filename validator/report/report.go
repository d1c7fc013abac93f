// Package report writes the results of a run in each output format. Whatever the format, memory
// does not grow with the run.
package report

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"fieldguide/internal/reportfile"
	"fieldguide/internal/suggest"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// Options adjust a report.
type Options struct {
	Rules  *rules.Set     // what was run; the HTML report needs it
	All    bool           // text: list each of many identical findings
	Color  bool           // text
	FailOn rules.Severity // junit: the least severity that fails a record; error by default
	// Guide is where the guide's site is, from the report, if the rules have no base URL; it ends in "/".
	Guide string
}

// Report takes results one at a time.
type Report struct {
	out    *bufio.Writer
	format format
}

type format interface {
	add(*validator.Result) error
	close(validator.Summary) error
}

// Formats lists the output formats.
func Formats() []string { return []string{"text", "json", "csv", "html", "junit", "github"} }

// NeedsSurvey reports whether a format needs a run with validator.Options.Survey.
func NeedsSurvey(format string) bool { return format == "html" }

const bufferSize = 128 << 10

// New starts a report in one of the Formats. It writes nothing to w before the first result.
func New(w io.Writer, formatName string, options Options) (*Report, error) {
	r := &Report{out: bufio.NewWriterSize(w, bufferSize)}
	var err error
	switch formatName {
	case "text":
		r.format = &text{out: r.out, Options: options, groups: map[*tally]*groups{}}
	case "json":
		r.format = &jsonReport{out: r.out}
	case "csv":
		r.format, err = newCSV(r.out)
	case "html":
		r.format = newHTML(r.out, options)
	case "junit":
		r.format = &junit{out: r.out, Options: options}
	case "github":
		r.format = github{r.out}
	default:
		err = fmt.Errorf(`there is no format "%s". %s`, formatName, suggest.Hint(formatName, Formats()))
	}
	return r, err
}

// Add reports one result.
func (r *Report) Add(result *validator.Result) error {
	err := r.format.add(result)
	if err == nil && r.out.Buffered() > bufferSize/2 { // between results, so that a progress bar breaks no line
		err = r.out.Flush()
	}
	return err
}

// Close ends the report.
func (r *Report) Close(summary validator.Summary) error {
	if err := r.format.close(summary); err != nil {
		return err
	}
	return r.out.Flush()
}

// IsReport reports whether a file that starts with head is a report in a format that could be
// taken for records: CSV or JUnit.
//
// Deprecated: only the fieldguide command needs it, to pass over its own reports.
func IsReport(head []byte) bool { return reportfile.Is(head) }

// sentence returns all that a finding says in words.
func sentence(f *validator.Finding) string {
	if f.Hint == "" {
		return f.Message
	}
	return f.Message + " " + f.Hint
}

// named is sentence, with the cell and the record's identifier.
func named(f *validator.Finding) string {
	if where := whereabouts(f); where != "" {
		return sentence(f) + " (" + where + ")"
	}
	return sentence(f)
}

// whereabouts returns "cell D14 of Records, record 0042", or as much of it as a finding has.
func whereabouts(f *validator.Finding) string {
	var parts []string
	if f.Cell != "" {
		parts = append(parts, cell(f))
	}
	if f.RecordID != "" {
		parts = append(parts, "record "+f.RecordID)
	}
	return strings.Join(parts, ", ")
}

// cell returns "cell D14", and in a workbook "cell D14 of Records".
func cell(f *validator.Finding) string {
	if f.Sheet == "" {
		return "cell " + f.Cell
	}
	return "cell " + f.Cell + " of " + f.Sheet
}
