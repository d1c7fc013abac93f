package report

import (
	"io"
	"strconv"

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
		if err := c.out.Write(f.File, strconv.Itoa(f.Record), f.RecordID, strconv.Itoa(f.Line), strconv.Itoa(f.Column),
			f.Rule, f.Field, string(f.Severity), f.Message, f.Value, f.Hint, f.See, f.Cell, f.Sheet); err != nil {
			return err
		}
	}
	return nil
}

func (c csvReport) close(validator.Summary) error { return c.out.Close() }
