package dictionary

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

// describe gives a field all that its row says, beyond its name and place.
func (r *reader) describe(row Row, f *fields.Field) {
	// A cardinality goes first, so that the finer words of an obligation stand.
	if i := r.column(cardinality); !isNothing(row.Cell(i)) {
		r.take(row, f, i)
	}
	for i, role := range r.roles {
		if cell := row.Cell(i); role != cardinality && cell != "" && !(isNothing(cell) && role != example && role != defaultValue && role != valuePattern && !isMark(role, cell)) {
			r.take(row, f, i)
		}
	}
	for _, i := range r.strange {
		if row.Cell(i) != "" {
			f.Notes = append(f.Notes, r.Labelled(row, i))
		}
	}
	if f.Type == "choice" && len(f.Values) == 0 {
		f.Type, f.Controlled = "", true
	}
	f.Controlled = f.Controlled || len(f.Authorities) > 0 || len(f.Values) > 0 && !f.Open
}

// isMark tells a sign that means something, such as * for required, from a dash that fills a cell.
func isMark(r role, cell string) bool {
	return Key(cell) == "" && strings.Trim(cell, "-–— ") != "" && r != unknown
}

func (r *reader) take(row Row, f *fields.Field, i int) {
	cell := row.Cell(i)
	keep := func(expected string) {
		r.d.Keep(row.Line, f, r.Labelled(row, i), fmt.Sprintf(`"%s" under "%s" is not %s.`, english.Shorten(oneLine(cell), 60), r.Heading(i), expected))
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
		} else if t != "text" {
			f.Type = t
		}
	case valuePattern:
		if Key(cell) == "" || !isNothing(cell) {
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
		f.Mappings = append(f.Mappings, fields.Pair{Key: schemeWords().ReplaceAllString(r.Heading(i), ""), Text: draft.Escape(strings.Join(strings.Split(cell, "\n"), "; "))})
	}
}

var remark = lazy.Regexp(`(?s)^(.+?)\s*(?:[,;:.(\n]| - | – )\s*(\S.*)$`)

// flag reads a yes or no. A remark after it is kept as a note.
func (r *reader) flag(row Row, f *fields.Field, i int, flag *bool) bool {
	value, ok := draft.Flag(row.Cell(i))
	if m := remark().FindStringSubmatch(row.Cell(i)); !ok && m != nil {
		value, ok = draft.Flag(m[1])
		if ok {
			r.d.Keep(row.Line, f, r.Labelled(row, i), fmt.Sprintf(`Under "%s", only "%s" is understood, and not the remark after it.`, r.Heading(i), m[1]))
		}
	}
	if ok {
		*flag = value
	}
	return ok
}

var conditional = lazy.Regexp(`(?i)^(required|mandatory|yes|recommended)\W+(?:only )?(?:if|when|where|for|unless)\b`)

func (r *reader) obligation(row Row, f *fields.Field, i int) bool {
	cell := row.Cell(i)
	o, ok := draft.Obligation(cell)
	if m := conditional().FindStringSubmatch(cell); !ok && m != nil {
		o, ok = draft.Obligation(m[1] + " if applicable")
		r.d.Keep(row.Line, f, r.Labelled(row, i), fmt.Sprintf(`"%s" is read as "%s", which is checked only once you write its condition under "when".`, oneLine(cell), o))
	}
	if m := remark().FindStringSubmatch(cell); !ok && m != nil { // Required, not repeatable
		first, known := draft.Obligation(m[1])
		if repeats, isFlag := draft.Flag(m[2]); known && isFlag {
			o, ok, f.Repeatable = first, true, repeats
		}
	}
	if !ok {
		return r.cardinality(row, f, i)
	}
	if f.Obligation == fields.Required && o != fields.Required {
		r.d.Keep(row.Line, f, r.Labelled(row, r.column(cardinality)), fmt.Sprintf(`The cardinality requires this field, but "%s" makes it %s.`, r.Heading(i), o))
	}
	f.Obligation = o
	return true
}

var counts = lazy.Regexp(`(?i)^[\[({]?\s*(\d{1,4})\s*(?:(?:\.{2,3}|…|[-–,:]|to|or)\s*(\d{1,4}|[nm*∞]|many|more|unbounded)|(\+))?\s*[\])}]?$`)

var countWords = strings.NewReplacer("zero", "0", "exactly one", "1", "one", "1")

func (r *reader) cardinality(row Row, f *fields.Field, i int) bool {
	m := counts().FindStringSubmatch(countWords.Replace(strings.ToLower(row.Cell(i))))
	if m == nil {
		return false
	}
	if m[2]+m[3] == "" {
		m[2] = m[1]
	}
	least, _ := strconv.Atoi(m[1])
	most, err := strconv.Atoi(m[2])
	bounded := err == nil
	switch {
	case bounded && most < least:
		return false
	case bounded && most == 0:
		f.Obligation = fields.Prohibited
	case least > 0:
		f.Obligation = fields.Required
	}
	f.Repeatable = !bounded || most > 1
	if least > 1 || bounded && most > 1 {
		r.d.Keep(row.Line, f, r.Labelled(row, i), fmt.Sprintf(`Of the cardinality "%s", the exact numbers are not checked.`, row.Cell(i)))
	}
	return true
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
	isTerm := func(item string) bool { return item == strings.ToLower(item) && !address().MatchString(item) }
	if len(items) > 1 && !slices.ContainsFunc(items, func(item string) bool { return !isTerm(item) }) && r.cell(row, values) == "" {
		f.Values, f.Open = Values(items), true
		r.d.Warn(row.Line, f, "This vocabulary looks like a list of terms, and is taken as suggestions.", `Remove "open: yes" to allow no others.`)
		return
	}
	if !strings.ContainsAny(cell, "\n|;") {
		items = []string{oneLine(cell)}
	}
	for _, item := range items {
		a := fields.Authority{Name: item, URL: address().FindString(item)}
		if name := strings.Trim(strings.Replace(strings.Replace(item, "("+a.URL+")", "", 1), a.URL, "", 1), " :,-<>"); name != "" {
			a.Name = oneLine(name)
		}
		f.Authorities = append(f.Authorities, a)
	}
}

// listValues reads a list, and reports false for prose such as "Any term from LCSH".
func listValues(f *fields.Field, cell string) bool {
	if freeText().MatchString(draft.Fold(cell)) {
		return true
	}
	closed := openEnded().ReplaceAllString(cell, "")
	items := SplitList(closed)
	if len(items) == 0 || isProse().MatchString(cell) || len(items) == 1 && len(strings.Fields(closed)) > 3 {
		return false
	}
	f.Values, f.Open = Values(items), closed != cell
	return true
}

var isProse = lazy.Regexp(`(?i)^(?:see|use|any|terms? from|values? from|from|must)\s|^[YMD]{2,4}[-/][YMD]{2}|^yyyy\b|^\d+\s*(?:-|–|to)\s*\d+$`)
