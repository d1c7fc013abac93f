package convert

// A sheet's columns are known only after its last record, which may need one more numbered column.
// So the rows wait in a temporary file, and are laid out under the headers at the end.

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"iter"
	"os"
	"slices"
	"strings"

	"fieldguide/generator/internal/columns"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/template"
	"fieldguide/generator/internal/template/xlsx"
	"fieldguide/internal/decompose"
	"fieldguide/internal/english"
	"fieldguide/internal/safewrite"
	"fieldguide/internal/sheet"
	"fieldguide/internal/xmltree"
	"fieldguide/validator"
)

// table writes a filled template.
type table struct {
	job        *Job
	profile    *compile.Compiled // nil where there is only a rule file
	isWorkbook bool

	rows      *decompose.Table
	reader    *xmltree.Reader
	file      *safewrite.Pending
	spool     *os.File
	spooling  *bufio.Writer
	records   int
	emptyRows int
}

func (t *table) form() validator.Form { return validator.Unabridged }

func (t *table) open() (err error) {
	set := t.job.set
	description := t.job.validator.Description()
	t.rows, err = decompose.New(description, columns.Headers(set), cmp.Or(set.Sheet.Separator, "|"), columns.Of(set))
	if err != nil {
		return err
	}
	t.reader = xmltree.NewReader(nil, func(*xmltree.Node) bool { return true })
	t.file, err = safewrite.Create(t.job.output)
	if err != nil {
		return err
	}
	t.spool, err = os.CreateTemp("", "fieldguide-rows-")
	if err != nil {
		t.file.Discard()
		return safewrite.Failure(os.TempDir(), err)
	}
	t.spooling = bufio.NewWriterSize(t.spool, bufferSize)
	return nil
}

func (t *table) add(result *validator.Result) error {
	const mostRecords = xlsx.MaxRows - 1 // the first row has the headers
	if t.isWorkbook && t.records == mostRecords {
		return fmt.Errorf("a worksheet holds no more than %s. Convert them in parts, or to a .csv file", english.Count(mostRecords, "record"))
	}
	t.records++
	t.reader.Reset(bytes.NewReader(result.XML))
	tree, err := t.reader.Next()
	if err != nil {
		return fmt.Errorf("cannot convert record %d of %s: %w", result.Record, result.File, err)
	}
	defer tree.Release()
	t.spooling.Write(t.rows.Add(tree.Root)) // an error is kept for the next write
	return safewrite.Failure(t.spool.Name(), t.spooling.WriteByte('\n'))
}

func (t *table) commit([]string) (notes []string, err error) {
	if err := t.spooling.Flush(); err != nil {
		return nil, safewrite.Failure(t.spool.Name(), err)
	}
	layout := t.rows.Layout()
	if t.isWorkbook && len(layout.Columns) > xlsx.MaxColumns {
		return nil, fmt.Errorf("these records need %s, and a worksheet holds %s. Convert them to a .csv file",
			english.Count(len(layout.Columns), "column"), english.Number(xlsx.MaxColumns))
	}
	switch {
	case !t.isWorkbook:
		err = writeCSV(t.file, layout.Columns, t.cells(layout))
	case t.profile == nil:
		notes, err = template.FillFromRules(t.file, t.job.set, layout.Columns, t.cells(layout))
	default:
		notes, err = template.Fill(t.file, t.profile, layout.Columns, t.cells(layout))
	}
	if err != nil {
		return nil, safewrite.Failure(t.job.output, err)
	}
	return append(notes, t.losses()...), t.file.Commit()
}

// cells reads the rows back from the spool.
func (t *table) cells(layout *decompose.Layout) iter.Seq2[[]string, error] {
	return func(yield func([]string, error) bool) {
		if _, err := t.spool.Seek(0, io.SeekStart); err != nil {
			yield(nil, err)
			return
		}
		lines := bufio.NewReaderSize(t.spool, bufferSize)
		for range t.records {
			cells, err := t.nextRow(lines, layout)
			goOn := yield(cells, err)
			if !goOn || err != nil {
				return
			}
		}
	}
}

func (t *table) nextRow(lines *bufio.Reader, layout *decompose.Layout) ([]string, error) {
	line, err := lines.ReadBytes('\n')
	if err != nil {
		return nil, err
	}
	cells, err := layout.Cells(bytes.TrimSuffix(line, []byte("\n")))
	if !slices.ContainsFunc(cells, func(cell string) bool { return strings.TrimSpace(cell) != "" }) {
		t.emptyRows++
	}
	return cells, err
}

func (t *table) losses() []string {
	var notes []string
	for _, loss := range t.rows.Losses() {
		notes = append(notes, loss.String())
	}
	if t.emptyRows > 0 {
		notes = append(notes, fmt.Sprintf("No column holds anything of %s. An empty row is no record when the sheet is read again.",
			english.Count(t.emptyRows, "record")))
	}
	return notes
}

func (t *table) discard() {
	t.file.Discard()
	// Both fail, as they should, if it has been discarded before.
	_ = t.spool.Close()
	_ = os.Remove(t.spool.Name())
}

func writeCSV(file io.Writer, all []decompose.Column, rows iter.Seq2[[]string, error]) error {
	out, err := sheet.NewWriter(file)
	if err != nil {
		return err
	}
	var headers []string
	for _, column := range all {
		headers = append(headers, column.Header)
	}
	if err := out.Write(headers...); err != nil {
		return err
	}
	for cells, err := range rows {
		if err != nil {
			return err
		}
		if err := out.Write(cells...); err != nil {
			return err
		}
	}
	return out.Close()
}
