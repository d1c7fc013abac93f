package report

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"os"
	"strconv"

	"fieldguide/internal/printable"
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

func (j *junit) startSpool() error {
	spool, err := os.CreateTemp("", "fieldguide-*.xml")
	if err != nil {
		return err
	}
	_ = os.Remove(spool.Name()) // where an open file can be removed, nothing is left even after a crash
	j.spool = spool
	j.cases = bufio.NewWriterSize(spool, bufferSize)
	return nil
}

func (j *junit) add(result *validator.Result) error {
	if j.spool == nil {
		if err := j.startSpool(); err != nil {
			return err
		}
	}
	name := "record " + strconv.Itoa(result.Record)
	if result.Record == 0 {
		name = "file"
	} else if result.RecordID != "" {
		name += " (" + result.RecordID + ")"
	}
	j.tests++
	// Jenkins's schema has no attribute for a test case's file, so the class is the file.
	fmt.Fprintf(j.cases, `<testcase classname="%s" name="%s">`, xmlAttribute(result.File), xmlAttribute(name))
	var failing, others []*validator.Finding
	for i := range result.Findings {
		f := &result.Findings[i]
		if gravity(f.Severity) >= gravity(cmp.Or(j.FailOn, rules.Error)) {
			failing = append(failing, f)
		} else {
			others = append(others, f)
		}
	}
	if failing != nil {
		j.failures++
		fmt.Fprintf(j.cases, `<failure type="%s" message="%s">`, xmlAttribute(failing[0].Rule), xmlAttribute(failing[0].Message))
		j.list(failing)
		j.cases.WriteString("</failure>")
	}
	if others != nil {
		j.cases.WriteString("<system-out>")
		j.list(others)
		j.cases.WriteString("</system-out>")
	}
	_, err := j.cases.WriteString("</testcase>\n") // the writer keeps any earlier error
	return err
}

// list writes a line for each finding.
func (j *junit) list(findings []*validator.Finding) {
	for _, f := range findings {
		place := "line " + strconv.Itoa(f.Line) + ", column " + strconv.Itoa(f.Column)
		if f.Cell != "" {
			place += ", " + cell(f)
		}
		line := place + ": " + string(f.Severity) + ": " + sentence(f) + " [" + f.Rule + "]"
		j.cases.WriteString(xmlwrite.Text(printable.Line(line)))
		j.cases.WriteByte('\n')
	}
}

func xmlAttribute(value string) string { return xmlwrite.Attribute(printable.Line(value)) }

func (j *junit) close(validator.Summary) error {
	counts := fmt.Sprintf(` tests="%d" failures="%d" errors="0">`, j.tests, j.failures)
	j.out.WriteString(reportfile.JUnitStart + counts + "\n" + `<testsuite name="records"` + counts + "\n")
	if j.spool != nil {
		defer os.Remove(j.spool.Name())
		defer j.spool.Close()
		if err := j.cases.Flush(); err != nil {
			return err
		}
		if _, err := j.spool.Seek(0, io.SeekStart); err != nil {
			return err
		}
		if _, err := io.Copy(j.out, j.spool); err != nil {
			return err
		}
	}
	_, err := j.out.WriteString("</testsuite>\n</testsuites>\n")
	return err
}
