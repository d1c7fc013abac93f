// Package table reads CSV, TSV and Excel workbooks as documents: one for each visible worksheet,
// with one table of all its rows.
package table

import (
	"errors"
	"fmt"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/markdown"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
	"fieldguide/internal/sheet"
)

// maxCells is far more than any list of fields has.
const maxCells = 1_000_000

// Worksheets returns the rows as they stand, less lines that are only drawn. known says whether a cell is a
// header, which settles the separator and the row of headers. The error names every fault in the file.
func Worksheets(file string, data []byte, known func(header string) bool) ([]sheet.Whole, error) {
	sheets, err := sheet.ReadWhole(file, data, known, maxCells)
	if err != nil {
		return nil, located(file, err)
	}
	for i := range sheets {
		var kept []sheet.Row
		for _, row := range sheets[i].Rows {
			for column, cell := range row.Cells {
				row.Cells[column] = sheet.Undefuse(cell)
			}
			if !isDrawnLine(row.Cells) {
				kept = append(kept, row)
			}
		}
		sheets[i].Rows = kept
	}
	return sheets, nil
}

// located puts the file and the row before each fault.
func located(file string, err error) error {
	if errors.Is(err, sheet.ErrTooManyCells) {
		return fmt.Errorf("%s has more than %s, which is too many for a list of fields.\n"+
			"If it holds records, draft a profile from them with: fieldguide infer %[1]s", file, english.Count(maxCells, "cell"))
	}
	if several, ok := err.(interface{ Unwrap() []error }); ok {
		var faults []error
		for _, fault := range several.Unwrap() {
			faults = append(faults, located(file, fault))
		}
		return errors.Join(faults...)
	}
	if e, ok := errors.AsType[*sheet.Error](err); ok {
		return fmt.Errorf("%s:%d: %s %s", file, max(e.Row, 1), e.Message, e.Hint)
	}
	return fmt.Errorf("%s: %w", file, err)
}

// isDrawnLine reports whether a row is only a line across the table, such as the --- below a
// Markdown header, or the ```csv that comes along when a table is copied out of Markdown.
func isDrawnLine(cells []string) bool {
	const shortestLine = len("---")
	line := strings.Join(cells, "")
	isFence := strings.HasPrefix(line, "```") && line == cells[0]
	return isFence || len(line) >= shortestLine && strings.Trim(line, "-=_`: ") == ""
}

// Documents returns one for each visible worksheet, with the worksheet's name as its title.
func Documents(file string, sheets []sheet.Whole) []*document.Document {
	var documents []*document.Document
	var hidden []string
	for _, s := range sheets {
		if s.Hidden {
			hidden = append(hidden, `"`+s.Worksheet+`"`)
		} else if len(s.Rows) > 0 {
			documents = append(documents, asDocument(file, s))
		}
	}
	if len(hidden) > 0 && len(documents) > 0 {
		documents[0].Notices = append(documents[0].Notices, document.Notice{
			Place:   document.Place{File: file, Line: 1},
			Message: "Hidden worksheets are not imported: " + english.List(hidden, "and") + ".",
			Hint:    "If one is part of the guide, unhide it and import again.",
		})
	}
	return documents
}

func asDocument(file string, s sheet.Whole) *document.Document {
	d := &document.Document{File: file, Title: s.Worksheet}
	width := 0
	for _, row := range s.Rows {
		width = max(width, len(row.Cells))
	}
	table := document.Block{Kind: document.Table, Place: document.Place{File: file, Worksheet: s.Worksheet, Line: s.Rows[0].Number}}
	for _, row := range s.Rows {
		place := document.Place{File: file, Worksheet: s.Worksheet, Line: row.Number}
		cells := make([]document.Cell, width)
		for column, text := range row.Cells {
			cells[column].Blocks = paragraphs(text, place)
		}
		table.Rows = append(table.Rows, document.Row{Place: place, Header: row.Number == s.Header, Cells: cells})
		for _, n := range row.Notices {
			d.Notices = append(d.Notices, document.Notice{Place: place, Message: n.Located(""), Hint: n.Hint})
		}
	}
	d.Blocks = []document.Block{table}
	return d
}

// markedUp matches a link, code or bold words, which the tables that feed a web site have. A single
// "*" or "_" proves nothing, and stays text.
var markedUp = lazy.Regexp("\\[[^\\[\\]]+\\]\\([^ )]*[#/.][^ )]*\\)|`[^`]+`|\\*\\*\\pL[^*]*\\*\\*")

// paragraphs makes one of each line in a cell. Spaces at the start stay, since they can show what is part of what.
func paragraphs(cell string, place document.Place) []document.Block {
	var blocks []document.Block
	for line := range strings.Lines(cell) {
		line = strings.TrimRight(line, " \t\r\n")
		if line == "" {
			continue
		}
		text := document.Plain(line)
		if markedUp().MatchString(line) {
			text = markdown.Line(line)
		}
		blocks = append(blocks, document.Block{Kind: document.Paragraph, Place: place, Text: text})
	}
	return blocks
}
