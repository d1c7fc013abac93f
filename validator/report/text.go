package report

import (
	"bufio"
	"fmt"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/validator"
)

type text struct{ out *bufio.Writer }

func (t *text) add(result *validator.Result) error {
	for _, f := range result.Findings {
		if _, err := fmt.Fprintf(t.out, "%s:%d:%d: %s: %s [%s]\n", f.File, f.Line, f.Column, f.Severity, strings.TrimSpace(f.Message+" "+f.Hint), f.Rule); err != nil {
			return err
		}
	}
	return nil
}

func (t *text) close(s validator.Summary) error {
	_, err := fmt.Fprintf(t.out, "Checked %s in %s: %s, %s, %d for information.\n", english.Count(s.Records, "record"), english.Count(s.Files, "file"),
		english.Count(s.Errors, "error"), english.Count(s.Warnings, "warning"), s.Infos)
	return err
}
