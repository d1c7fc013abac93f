package validator

import (
	"fmt"
	"slices"

	"fieldguide/internal/compose"
	"fieldguide/internal/english"
	"fieldguide/internal/header"
	"fieldguide/internal/sheet"
	"fieldguide/internal/suggest"
	"fieldguide/validator/rules"
)

// layout is what the rows of one worksheet have in common. The goroutines that check them share it.
type layout struct {
	*writing
	composition *compose.Layout
	worksheet   string
	headerRow   int
	columns     []column
	withField   []int // the indexes of the columns that name one
	separator   string
	identifier  *field         // names the record; nil if no column does
	skipped     map[*rule]bool // the rules that are not run on these rows
}

type column struct {
	header  string
	field   *field // nil if the header names none
	numbers []int  // as in header.Column
	ignored bool
}

// newLayout reads the worksheet's headers, and reports those that name no one field.
func (s *sheetReader) newLayout() *layout {
	l := &layout{worksheet: s.table.Worksheet, headerRow: s.table.Header.Number, separator: s.set.Sheet.Separator}
	if l.separator == "" {
		l.separator = "|"
	}
	if s.convert {
		l.writing = s.writingAsIs()
	} else {
		l.writing = s.writingToCheck()
	}
	headers := slices.Clone(s.table.Header.Cells)
	for i, text := range headers {
		l.columns = append(l.columns, column{header: text, ignored: s.isIgnored(text)})
		if l.columns[i].ignored {
			headers[i] = ""
		}
	}
	var written []compose.Column
	for i, found := range s.headers().Columns(headers) {
		if len(found.Fields) != 1 {
			s.reportHeader(headers, i, found)
			written = append(written, compose.Column{Field: -1})
			continue
		}
		l.columns[i].field = s.fields[found.Fields[0]]
		l.withField = append(l.withField, i)
		l.columns[i].numbers = found.Numbers
		// Under a container's own header, each value is an occurrence of the container.
		depth := s.fields[found.Named].depth
		written = append(written, compose.Column{Field: found.Named, Numbers: found.Numbers[:depth+1]})
	}
	l.composition = l.plan.Layout(written)
	l.identifier = identifierAmong(l.columns)
	return l
}

func (v *Validator) isIgnored(text string) bool {
	isSame := func(ignored string) bool { return sheet.FoldHeader(ignored) == sheet.FoldHeader(text) }
	return slices.ContainsFunc(v.set.Sheet.Ignored(), isSame)
}

// reportHeader reports header i, which names no field or several.
func (s *sheetReader) reportHeader(headers []string, i int, found header.Column) {
	text := headers[i]
	row := s.table.Header.Number
	switch {
	case len(found.Fields) > 1:
		var ids []string
		for _, index := range found.Fields {
			ids = append(ids, `"`+s.fields[index].ID+`"`)
		}
		message := fmt.Sprintf(`The header "%s" fits more than one field, so its column was not checked.`, text)
		s.note(ambiguousHeader, row, i+1, text, message, "Change it to "+english.List(ids, "or")+".")
	case sheet.IsDebris(text):
		message := Finding{Message: debris.Message}.about(text).Message
		s.note(debris, row, i+1, text, message, "Type the name of the column's field.")
	case sheet.FoldHeader(text) != "" && slices.Index(headers, text) == i: // a repeated header is reported once
		hint := `If it stands for a field, add it under that field's "column" in the profile.`
		if near, ok := s.headers().Nearest(text, headers); ok {
			hint = suggest.DidYouMean(near) + " " + hint
		}
		message := fmt.Sprintf(`The header "%s" names no field, so its column was not checked.`, english.Shorten(text, longestQuoted))
		s.note(unknownHeader, row, i+1, text, message, hint)
	}
}

// identifierAmong returns the field with the id "identifier", or else the last that is unique, or nil.
func identifierAmong(columns []column) *field {
	isUnique := func(r *rule) bool { return r.Kind == rules.Unique }
	var found *field
	for _, c := range columns {
		switch {
		case c.field == nil:
		case c.field.ID == "identifier":
			return c.field
		case slices.ContainsFunc(c.field.rules, isUnique):
			found = c.field
		}
	}
	return found
}

// column returns the column with a number, from 1. For any other number it has no field.
func (l *layout) column(number int) column {
	if number < 1 || number > len(l.columns) {
		return column{}
	}
	return l.columns[number-1]
}

// columnFor returns the number of the column in which a value makes a field occur, or 0 if there is
// none. The field's own column, or its main part's, is preferred.
func (l *layout) columnFor(f *field) int { return l.columnAmong(l.withField, f) }

// columnBeside is columnFor within the occurrence of the field's container that another column belongs to.
func (l *layout) columnBeside(other int, f *field) int {
	if f.parent.isRecord() || !l.column(other).field.isWithin(f.parent) {
		return l.columnFor(f)
	}
	return l.columnAmong(l.composition.Beside(other-1, f.parent.index), f)
}

func (l *layout) columnAmong(indexes []int, f *field) int {
	main := f.main()
	if main != nil {
		number := l.columnAmong(indexes, main)
		if number > 0 {
			return number
		}
	}
	ofPart := 0
	for _, i := range indexes {
		named := l.columns[i].field
		if named == f {
			return i + 1
		}
		// An attribute does not make its element occur, unless that may be blank.
		if ofPart == 0 && named.isWithin(f) && (!named.Attribute || named.parent.AllowBlank) {
			ofPart = i + 1
		}
	}
	return ofPart
}

// groupOf returns the numbers of those containers of a field that hold the column's field too.
func (c column) groupOf(f *field) []int {
	for container := f.parent; container.parent != nil; container = container.parent {
		if c.field.isWithin(container) {
			return c.numbers[:container.depth+1]
		}
	}
	return nil
}

// takesSeveral reports whether a cell of the column may hold several values. Those of a container
// that repeats belong to several of it, unless the header has its number.
func (c column) takesSeveral() bool {
	for f := c.field; f != nil && f.parent != nil; f = f.parent {
		if f.isRepeatable() && (f == c.field || c.numbers[f.depth] == 0) {
			return true
		}
	}
	return false
}

// place fills in the cell of a finding in this worksheet.
func (l *layout) place(f *Finding) { f.placeIn(l.worksheet) }
