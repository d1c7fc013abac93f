package report

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"strconv"

	"fieldguide/internal/reportfile"
	"fieldguide/internal/xmlwrite"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// junit writes a test case for each record. The counts come first, so the cases wait in a temporary file.
type junit struct {
	out *bufio.Writer
	Options
	spool           *os.File
	cases           *bufio.Writer
	tests, failures int
}

// write writes markup and text by turns.
func (j *junit) write(parts ...string) {
	for i, part := range parts {
		if i%2 == 0 || isPlainXML(part) {
			j.cases.WriteString(part)
		} else {
			j.cases.WriteString(xmlwrite.Attribute(harmless(part)))
		}
	}
}

func (j *junit) add(result *validator.Result) (err error) {
	if j.spool == nil {
		if j.spool, err = os.CreateTemp("", "fieldguide-*.xml"); err != nil {
			return err
		}
		_ = os.Remove(j.spool.Name()) // where an open file can be removed, nothing is left even after a crash
		j.cases = bufio.NewWriterSize(j.spool, bufferSize)
	}
	name := "record " + strconv.Itoa(result.Record)
	if result.Record == 0 {
		name = "file"
	} else if result.RecordID != "" {
		name += " (" + result.RecordID + ")"
	}
	j.tests++
	j.write(`<testcase classname="`, result.File, `" name="`, name, `" file="`, result.File, `">`)
	var failing, others []*validator.Finding
	for i := range result.Findings {
		if f := &result.Findings[i]; gravity(f.Severity) >= gravity(cmp.Or(j.FailOn, rules.Error)) {
			failing = append(failing, f)
		} else {
			others = append(others, f)
		}
	}
	if failing != nil {
		j.failures++
		j.write(`<failure type="`, failing[0].Rule, `" message="`, failing[0].Message, `">`)
		j.list(failing, "</failure>")
	}
	if others != nil {
		j.write("<system-out>")
		j.list(others, "</system-out>")
	}
	_, err = j.cases.WriteString("</testcase>\n")
	return err
}

// list writes findings and an end tag.
func (j *junit) list(findings []*validator.Finding, end string) {
	for _, f := range findings {
		j.write("line ", strconv.Itoa(f.Line), ", column ", strconv.Itoa(f.Column), ": ", string(f.Severity), ": ", f.Message, " ", f.Hint, " [", f.Rule, "]\n")
	}
	j.write(end)
}

func (j *junit) close(validator.Summary) error {
	counts := fmt.Sprintf(` tests="%d" failures="%d" errors="0">`, j.tests, j.failures)
	j.out.WriteString(reportfile.JUnitStart + counts + "\n" + `<testsuite name="records"` + counts + "\n")
	if j.spool != nil {
		defer os.Remove(j.spool.Name())
		defer j.spool.Close()
		if err := j.cases.Flush(); err != nil {
			return err
		}
		if _, err := io.Copy(j.out, io.NewSectionReader(j.spool, 0, 1<<62)); err != nil {
			return err
		}
	}
	_, err := j.out.WriteString("</testsuite>\n</testsuites>\n")
	return err
}

func isPlainXML(s string) bool {
	for i := range len(s) {
		if c := s[i]; c < ' ' || c > '~' || c == '&' || c == '<' || c == '>' || c == '"' {
			return false
		}
	}
	return true
}
