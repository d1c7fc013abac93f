package generator

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"fieldguide/generator/internal/dctap"
	"fieldguide/generator/internal/dictionary"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
)

// importTable drafts a profile from DCTAP or a data dictionary, in a text file or a workbook.
func importTable(file string, data []byte) (*draft.Draft, error) {
	tables, err := readTables(file, data)
	if err != nil {
		return nil, err
	}
	d := draft.New(file)
	var read []dictionary.Table
	if i := slices.IndexFunc(tables, dctap.Recognize); i >= 0 {
		prefixes := tablesThat(dctap.IsPrefixTable, tables)
		dctap.Import(d, tables[i], prefixes)
		read = append(prefixes, tables[i])
	} else {
		read = tablesThat(dictionary.Recognize, tables)
		if len(read) == 0 {
			return nil, notATableOfFields(file, tables[0])
		}
		dictionary.Import(d, read)
	}
	if len(d.Profile.Fields) == 0 {
		return nil, fmt.Errorf("%s names no field below its headers. Add a row for each field", file)
	}
	for _, t := range read {
		for _, n := range t.Notices {
			d.Warn(n.Row, nil, n.Located(t.Worksheet), n.Hint)
		}
	}
	for _, name := range worksheetsWithRows(file, data) {
		if slices.ContainsFunc(read, func(t dictionary.Table) bool { return t.Worksheet == name }) {
			continue
		}
		d.Warn(1, nil, fmt.Sprintf(`The worksheet "%s" is not imported.`, name),
			"If it lists fields, save it as a file of its own, with headers such as Field and Required, and import that.")
	}
	return d, nil
}

func tablesThat(is func(dictionary.Table) bool, tables []dictionary.Table) []dictionary.Table {
	return slices.DeleteFunc(slices.Clone(tables), func(t dictionary.Table) bool { return !is(t) })
}

// worksheetsWithRows names them whatever their headers are, so that none is passed over in silence.
func worksheetsWithRows(file string, data []byte) []string {
	in, err := sheet.Open(file, bytes.NewReader(data), func(string) bool { return true })
	if err != nil {
		return nil // readTables has reported any fault that matters
	}
	defer in.Close()
	return append([]string{in.Worksheet}, in.OtherSheets...)
}

func notATableOfFields(file string, t dictionary.Table) error {
	if slices.ContainsFunc(t.Header.Cells, func(header string) bool { return dictionary.Key(header) == "shapeid" }) {
		return fmt.Errorf("%s:%d: this looks like DCTAP, but it has no column propertyID. Add one", file, t.Header.Line)
	}
	return fmt.Errorf("%s:%d: this looks like a sheet of records, not of fields: its headers are %s.\n"+
		"To draft a profile from records, run: fieldguide infer %s\n"+
		"A data dictionary has a row for each field, under headers such as Field, XPath, Required and Definition",
		file, t.Header.Line, english.Shorten(strings.Join(t.Header.Filled(), ", "), 80), file)
}

// readTables reads each worksheet whole. Its error names every fault in the file.
func readTables(file string, data []byte) ([]dictionary.Table, error) {
	located := func(err error) error {
		if e, ok := errors.AsType[*sheet.Error](err); ok {
			return fmt.Errorf("%s:%d: %s %s", file, max(e.Row, 1), e.Message, e.Hint)
		}
		return fmt.Errorf("%s: %w", file, err)
	}
	in, err := sheet.Open(file, bytes.NewReader(data), func(header string) bool {
		return dctap.KnownHeader(header) || dictionary.KnownHeader(header)
	})
	if err != nil {
		return nil, located(err)
	}
	defer in.Close()
	var tables []dictionary.Table
	var faults []error
	for more := true; more; more = in.NextSheet() {
		t := dictionary.Table{Worksheet: in.Worksheet, Header: dictionary.Row{Line: in.Header.Number, Cells: in.Header.Cells}}
		t.Notices = in.Header.Notices
		for row, err := in.Next(); err != io.EOF; row, err = in.Next() {
			if err != nil {
				faults = append(faults, located(err))
				continue
			}
			t.Notices = append(t.Notices, row.Notices...)
			if isDrawnLine(row.Cells) {
				continue
			}
			for i, cell := range row.Cells {
				row.Cells[i] = sheet.Undefuse(cell)
			}
			t.Rows = append(t.Rows, dictionary.Row{Line: row.Number, Cells: row.Cells})
		}
		tables = append(tables, t)
	}
	return tables, errors.Join(faults...)
}

// isDrawnLine reports whether a row is only a line across the table, such as the --- below a Markdown header.
func isDrawnLine(cells []string) bool {
	const shortestLine = len("---")
	line := strings.Join(cells, "")
	return len(line) >= shortestLine && strings.Trim(line, "-=_`: ") == ""
}
