// Package report writes the results of a run in each output format.
package report

import (
	"bufio"
	"fmt"
	"io"

	"fieldguide/internal/suggest"
	"fieldguide/validator"
)

// Report takes results one at a time, so that its memory does not grow with the run.
type Report struct {
	out    *bufio.Writer
	format format
}

type format interface {
	add(*validator.Result) error
	close(validator.Summary) error
}

// Formats lists the output formats.
func Formats() []string { return []string{"text", "json"} }

// New starts a report in one of the Formats.
func New(w io.Writer, formatName string) (*Report, error) {
	r := &Report{out: bufio.NewWriterSize(w, 64<<10)}
	switch formatName {
	case "text":
		r.format = &text{out: r.out}
	case "json":
		r.format = &jsonReport{out: r.out}
	default:
		return nil, fmt.Errorf(`there is no format "%s". %s`, formatName, suggest.Hint(formatName, Formats()))
	}
	return r, nil
}

// Add reports one result.
func (r *Report) Add(result *validator.Result) error { return r.format.add(result) }

// Close ends the report.
func (r *Report) Close(summary validator.Summary) error {
	if err := r.format.close(summary); err != nil {
		return err
	}
	return r.out.Flush()
}
