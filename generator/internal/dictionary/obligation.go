package dictionary

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
)

// These read the cells that say whether a field is needed and how often it may occur. Each reports
// whether it understood cell i of the row.

var (
	answerAndRemark = lazy.Regexp(`(?s)^(.+?)\s*(?:[,;:.(\n]| - | – )\s*(\S.*)$`)
	conditional     = lazy.Regexp(`(?i)^(required|mandatory|yes|recommended)\W+(?:only )?(?:if|when|where|for|unless)\b`)

	// counts matches 1, 0..1, [1,n] or 1+. Its groups are the least, the most and the plus sign.
	counts     = lazy.Regexp(`(?i)^[\[({]?\s*(\d{1,4})\s*(?:(?:\.{2,3}|…|[-–,:]|to|or)\s*(\d{1,4}|[nm*∞]|many|more|unbounded)|(\+))?\s*[\])}]?$`)
	countWords = strings.NewReplacer("zero", "0", "exactly one", "1", "one", "1")
)

// cutRemark splits "Yes, for maps" in two. It returns two empty strings for a cell without a remark.
func cutRemark(cell string) (answer, remark string) {
	m := answerAndRemark().FindStringSubmatch(cell)
	if m == nil {
		return "", ""
	}
	return m[1], m[2]
}

// flag reads a yes or no. A remark after it is kept as a note.
func (r *reader) flag(row Row, f *fields.Field, i int, flag *bool) bool {
	if value, ok := draft.Flag(row.Cell(i)); ok {
		*flag = value
		return true
	}
	answer, _ := cutRemark(row.Cell(i))
	value, ok := draft.Flag(answer)
	if !ok {
		return false
	}
	*flag = value
	why := fmt.Sprintf(`Under "%s", only "%s" is understood, and not the remark after it.`, r.Heading(i), answer)
	r.d.Keep(row.Line, f, r.Labelled(row, i), why)
	return true
}

func (r *reader) obligation(row Row, f *fields.Field, i int) bool {
	o, ok := r.obligationInWords(row, f, i)
	if !ok {
		return r.cardinality(row, f, i)
	}
	if f.Obligation == fields.Required && o != fields.Required {
		why := fmt.Sprintf(`The cardinality requires this field, but "%s" makes it %s.`, r.Heading(i), o)
		r.d.Keep(row.Line, f, r.Labelled(row, r.column(cardinality)), why)
	}
	f.Obligation = o
	return true
}

// obligationInWords reads "Required", "Required for maps" or "Required, not repeatable".
func (r *reader) obligationInWords(row Row, f *fields.Field, i int) (fields.Obligation, bool) {
	cell := row.Cell(i)
	if o, ok := draft.Obligation(cell); ok {
		return o, true
	}
	if m := conditional().FindStringSubmatch(cell); m != nil {
		o, ok := draft.Obligation(m[1] + " if applicable")
		why := fmt.Sprintf(`"%s" is read as "%s", which is checked only once you write its condition under "when".`, oneLine(cell), o)
		r.d.Keep(row.Line, f, r.Labelled(row, i), why)
		return o, ok
	}
	answer, remark := cutRemark(cell)
	o, isObligation := draft.Obligation(answer)
	repeats, isFlag := draft.Flag(remark)
	if !isObligation || !isFlag {
		return o, false
	}
	f.Repeatable = repeats
	return o, true
}

func (r *reader) cardinality(row Row, f *fields.Field, i int) bool {
	m := counts().FindStringSubmatch(countWords.Replace(strings.ToLower(row.Cell(i))))
	if m == nil {
		return false
	}
	from, to, plus := m[1], m[2], m[3]
	least, _ := strconv.Atoi(from)
	most, err := strconv.Atoi(cmp.Or(to, plus, from)) // a lone number is both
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
