package report

import (
	"io"
	"strconv"

	"fieldguide/internal/printable"
	"fieldguide/internal/reportfile"
	"fieldguide/internal/sheet"
	"fieldguide/validator"
)

type csvReport struct{ out *sheet.Writer }

func newCSV(w io.Writer) (csvReport, error) {
	out, err := sheet.NewWriter(w)
	if err == nil {
		err = out.Write(reportfile.CSVHeaders()...)
	}
	return csvReport{out}, err
}

func (c csvReport) add(result *validator.Result) error {
	for i := range result.Findings {
		f := &result.Findings[i]
		cells := []string{f.File, strconv.Itoa(f.Record), f.RecordID, strconv.Itoa(f.Line), strconv.Itoa(f.Column),
			f.Rule, f.Field, string(f.Severity), f.Message, f.Value, f.Hint, f.See, f.Cell, f.Sheet}
		if err := c.out.Write(printableCells(cells)...); err != nil {
			return err
		}
	}
	return nil
}

func printableCells(cells []string) []string {
	for i, cell := range cells {
		cells[i] = printable.Lines(cell)
	}
	return cells
}

func (c csvReport) close(validator.Summary) error { return c.out.Close() }
