package dictionary

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
	"fieldguide/internal/valuetype"
)

// describe gives a field all that its row says, beyond its name and place.
func (r *reader) describe(row Row, f *fields.Field) {
	// A cardinality goes first, so that the finer words of an obligation stand.
	if i := r.column(cardinality); !isNothing(row.Cell(i)) {
		r.take(row, f, i)
	}
	for i, role := range r.roles {
		if role != cardinality && saysSomething(role, row.Cell(i)) {
			r.take(row, f, i)
		}
	}
	for _, i := range r.unknown {
		if row.Cell(i) != "" {
			f.Notes = append(f.Notes, r.Labelled(row, i))
		}
	}
	if f.Type == valuetype.Choice && len(f.Values) == 0 { // the list is somewhere else
		f.Type = ""
		f.Controlled = true
	}
	closedList := len(f.Values) > 0 && !f.Open
	if closedList || len(f.Authorities) > 0 {
		f.Controlled = true
	}
}

// saysSomething tells a cell with a meaning from one that is only filled in, with a dash or "n/a".
func saysSomething(r role, cell string) bool {
	if r == example || r == defaultValue || r == valuePattern { // "None" can be a real value
		return cell != ""
	}
	isSign := Key(cell) == "" && strings.Trim(cell, "-–— ") != "" // such as * for required
	return isSign || !isNothing(cell)
}

// take reads cell i of a row into the field, or keeps it as a note if it is not what its column should hold.
func (r *reader) take(row Row, f *fields.Field, i int) {
	cell := row.Cell(i)
	keep := func(expected string) {
		r.d.Keep(row.Line, f, r.Labelled(row, i), fmt.Sprintf(`"%s" under "%s" is not %s.`, Excerpt(cell), r.Heading(i), expected))
	}
	switch r.roles[i] {
	case attribute:
		if !isAttributeName(cell) {
			keep("the name of one attribute")
		}
	case label:
		if oneLine(cell) != f.Name {
			f.Label = oneLine(cell)
		}
	case obligation:
		if !r.obligation(row, f, i) {
			keep("an obligation such as required, recommended or optional")
		}
	case cardinality:
		if !r.cardinality(row, f, i) {
			keep("a cardinality such as 1, 0..1 or 1..n")
		}
	case repeatable:
		if !r.flag(row, f, i, &f.Repeatable) {
			keep("yes or no")
		}
	case unique:
		if !r.flag(row, f, i, &f.Unique) {
			keep("yes or no")
		}
	case definition:
		f.Definition = draft.Escape(cell)
	case description, instructions:
		if r.roles[i] == description && r.cell(row, definition) == "" {
			f.Definition = draft.Escape(cell)
		} else {
			f.Instructions = strings.TrimSpace(f.Instructions + "\n\n" + draft.Escape(cell))
		}
	case notes:
		f.Notes = append(f.Notes, draft.Escape(cell))
	case example:
		r.examples(row, f, cell)
	case vocabulary:
		r.vocabulary(row, f, cell)
	case values:
		if !listValues(f, cell) {
			keep("a list of values")
		}
	case dataType:
		if t, ok := draft.Type(cell); !ok {
			keep("a type such as text, date, integer or URL")
		} else if t != valuetype.Text {
			f.Type = t
		}
	case valuePattern:
		if Key(cell) == "" || !isNothing(cell) { // a pattern can be all punctuation
			f.Pattern = cell
		}
	case defaultValue:
		f.Default = oneLine(cell)
	case contentStandard:
		f.Standard = draft.Escape(cell)
	case sheetColumn:
		if !strings.EqualFold(cell, f.Name) {
			f.Columns = append(f.Columns, oneLine(cell))
		}
	case mapping:
		standard := schemeWords().ReplaceAllString(r.Heading(i), "")
		targets := strings.ReplaceAll(cell, "\n", "; ")
		f.Mappings = append(f.Mappings, fields.Pair{Key: standard, Text: draft.Escape(targets)})
	}
}

func (r *reader) examples(row Row, f *fields.Field, cell string) {
	if strings.HasPrefix(cell, "<") && strings.HasSuffix(cell, ">") {
		r.d.Example(row.Line, f, fields.Example{XML: cell})
		return
	}
	for line := range strings.Lines(cell) {
		line = strings.TrimSpace(line)
		if line != "" && line != "-" && !strings.EqualFold(line, "n/a") {
			r.d.Example(row.Line, f, fields.Example{Value: line})
		}
	}
}

var (
	address   = lazy.Regexp(`https?://[^\s()<>]*[^\s()<>.,]`)
	openEnded = lazy.Regexp(`(?i)^(?:e\.g\.|such as|for example)[,:]?\s*|[,;|\s]*(?:\betc\.?|\.\.\.|…|\[?other values as needed\]?)$`)
	freeText  = lazy.Regexp(`^(?:any|any text|any value|free text|freetext|text|uncontrolled)$`)
)

// vocabulary reads the names of authorities. Terms belong under another header, since a wrong guess would fail good records.
func (r *reader) vocabulary(row Row, f *fields.Field, cell string) {
	if controlled, ok := draft.Flag(cell); ok || freeText().MatchString(draft.Fold(cell)) {
		f.Controlled = controlled
		return
	}
	items := SplitList(cell)
	if len(items) > 1 && !slices.ContainsFunc(items, namesAuthority) && r.cell(row, values) == "" {
		f.Values = Values(items)
		f.Open = true
		r.d.Warn(row.Line, f, "This vocabulary looks like a list of terms, and is taken as suggestions.", `Remove "open: yes" to allow no others.`)
		return
	}
	if !strings.ContainsAny(cell, "\n|;") { // a comma can be a part of one name
		items = []string{oneLine(cell)}
	}
	for _, item := range items {
		f.Authorities = append(f.Authorities, authority(item))
	}
}

// namesAuthority tells the name of a vocabulary, which has a capital or an address, from one of its terms.
func namesAuthority(item string) bool {
	return item != strings.ToLower(item) || address().MatchString(item)
}

// authority reads a name, a web address or both.
func authority(item string) fields.Authority {
	url := address().FindString(item)
	name := strings.Replace(item, "("+url+")", "", 1)
	name = strings.Replace(name, url, "", 1)
	name = oneLine(strings.Trim(name, " :,-<>"))
	return fields.Authority{Name: cmp.Or(name, item), URL: url}
}

// listValues reads a list, and reports false for prose such as "Any term from LCSH".
func listValues(f *fields.Field, cell string) bool {
	if freeText().MatchString(draft.Fold(cell)) {
		return true
	}
	const longestLoneValue = 3 // words
	closed := openEnded().ReplaceAllString(cell, "")
	items := SplitList(closed)
	isSentence := len(items) == 1 && len(strings.Fields(closed)) > longestLoneValue
	if len(items) == 0 || isSentence || describesValues().MatchString(cell) {
		return false
	}
	f.Values = Values(items)
	f.Open = closed != cell
	return true
}

// describesValues matches an instruction, the form of a date or a range of numbers.
var describesValues = lazy.Regexp(`(?i)^(?:see|use|any|terms? from|values? from|from|must)\s` +
	`|^[YMD]{2,4}[-/][YMD]{2}|^yyyy\b` +
	`|^\d+\s*(?:-|–|to)\s*\d+$`)
