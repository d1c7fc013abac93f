package markdown

import (
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

// term writes a field or part as a table of its rows, then its parts likewise.
func (p *printer) term(level int, e *guide.Entry) {
	p.heading(level, e.Term(), e.Ref)
	t := &guide.Table{Head: []string{p.label("name of term"), e.Term()}}
	var below []guide.Row // a cell holds one line, so code, lists and tables in prose go after the table
	for _, row := range e.TermRows() {
		if hasBlocks(row) || row.Folded {
			row.Brief = false
			below = append(below, row)
			continue
		}
		label := guide.Text{{Style: guide.Markdown, Text: string(bold(row.Label))}}
		for _, item := range row.Items {
			t.Rows = append(t.Rows, []guide.Text{label, item})
			label = nil // only the first item has it
		}
	}
	p.table(t, 0)
	if e.Values != nil {
		p.table(e.Values, 0)
	}
	p.rows(0, below)
	p.examplesAndRules(0, e)
	for _, parts := range [][]*guide.Entry{e.Attributes, e.Subelements} {
		for _, part := range parts {
			p.term(level+1, part)
		}
	}
}

func hasBlocks(row guide.Row) bool {
	for _, item := range row.Items {
		for _, s := range item {
			if s.Style == guide.Markdown && !prose.IsParagraph(s.Text) {
				return true
			}
		}
	}
	return false
}
