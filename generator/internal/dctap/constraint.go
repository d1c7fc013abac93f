package dctap

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

// A row has one valueConstraint, and its valueConstraintType says how to read it. With no type, it
// is the only value allowed.

var number = lazy.Regexp(`^-?\d+(\.\d+)?$`)

func (r *reader) readConstraint(row Row, f *fields.Field) {
	text := r.cell(row, valueConstraint)
	written := r.cell(row, valueConstraintType)
	kind := glossary.Compact(written)
	if text == "" {
		if kind != "" {
			r.keep(row, f, valueConstraintType, "has no valueConstraint")
		}
		return
	}
	switch kind {
	case "":
		if !r.exported {
			text = draft.Unquote(text)
		}
		f.Values = []fields.Value{{Value: text}}
	case "picklist":
		f.Values = draft.Values(r.splitPicklist(row, f, text))
	case "iristem":
		var stems []string
		for _, stem := range words(text) {
			stems = append(stems, regexp.QuoteMeta(r.expandIRI(stem)))
		}
		r.requireIRI(f)
		f.Pattern = "(" + strings.Join(stems, "|") + ").*"
	case "languagetag":
		lang := fields.NewField(fields.KindAttribute, "xml:lang")
		lang.Values = draft.Values(words(strings.ReplaceAll(text, "@", "")))
		lang.IgnoreCase = true
		lang.Controlled = true
		r.d.Add(row.Line, f, lang)
	case "mininclusive", "maxinclusive": // see addInclusiveBound
	case "pattern", "regex":
		r.readPattern(row, f, text)
	default:
		if _, ok := bounds[kind]; !ok {
			r.keepConstraint(row, f, fmt.Sprintf(`The valueConstraintType "%s" is not one of DCTAP's, so it is not checked.`, written))
		} else if !number().MatchString(text) {
			r.keepConstraint(row, f, fmt.Sprintf(`The %s "%s" is not a number.`, written, text))
		} else {
			addBound(f, kind, text)
		}
	}
}

func (r *reader) keepConstraint(row Row, f *fields.Field, why string) {
	text := r.cell(row, valueConstraintType) + ": " + r.cell(row, valueConstraint)
	r.d.Keep(row.Line, f, document.Escape(text), why)
}

// bound is a limit on a length or a number, which becomes a rule. The limit goes into its test and its message.
type bound struct {
	id, test, message string
}

var bounds = map[string]bound{
	"minlength":    {"min-length", "string-length(normalize-space(.)) >= %s", "Write at least %s characters."},
	"maxlength":    {"max-length", "string-length(normalize-space(.)) <= %s", "Write at most %s characters."},
	"mininclusive": {"minimum", "number(.) >= %s", "Give a number that is at least %s."},
	"maxinclusive": {"maximum", "number(.) <= %s", "Give a number that is at most %s."},
	"minexclusive": {"above", "number(.) > %s", "Give a number above %s."},
	"maxexclusive": {"below", "number(.) < %s", "Give a number below %s."},
}

func addBound(f *fields.Field, kind, limit string) {
	if kind == "minlength" && limit == "1" {
		f.Comment = "minLength 1 needs no rule: an empty value is always reported."
		return
	}
	b := bounds[kind]
	f.Rules = append(f.Rules, &fields.Rule{
		ID:       b.id,
		Message:  fmt.Sprintf(b.message, limit),
		Severity: fields.Error,
		Assert:   fields.XPath{Source: fmt.Sprintf(b.test, limit)},
	})
}

var (
	betweenBars  = lazy.Regexp(`(?s)(?:\\.?|[^\\|])+`)
	unescapeBars = strings.NewReplacer(`\\`, `\`, `\|`, `|`)
)

// splitBars reads what picklist writes.
func splitBars(cell string) []string {
	var values []string
	for _, escaped := range betweenBars().FindAllString(cell, -1) {
		value := strings.TrimSpace(unescapeBars.Replace(escaped))
		if value != "" {
			values = append(values, value)
		}
	}
	return values
}

// splitPicklist splits a list, for which DCTAP names no separator. A space separates values only
// in a file whose lists use nothing else.
func (r *reader) splitPicklist(row Row, f *fields.Field, cell string) []string {
	unquoted := draft.Unquote(cell)
	switch {
	case strings.Contains(cell, "|"):
		return splitBars(cell)
	case strings.ContainsAny(cell, ",;\n"):
		return draft.SplitList(cell)
	case !strings.Contains(cell, " ") || unquoted != cell || slices.ContainsFunc(r.Rows, r.hasPunctuatedList):
		return []string{unquoted}
	}
	values := strings.Fields(cell)
	r.d.Warn(row.Line, f, fmt.Sprintf("This picklist is split at its spaces, into %s.", english.Count(len(values), "value")),
		`If a value has several words, put "|" between the values and import again.`)
	return values
}

func (r *reader) hasPunctuatedList(row Row) bool {
	isPicklist := glossary.Compact(r.cell(row, valueConstraintType)) == "picklist"
	return isPicklist && strings.ContainsAny(r.cell(row, valueConstraint), "|,;\n")
}

// readSuggestions reads an open list, which only Export writes.
func (r *reader) readSuggestions(row Row, f *fields.Field) {
	suggestions := r.cell(row, fieldSuggestions)
	if suggestions == "" {
		return
	}
	if f.Values != nil {
		r.keep(row, f, fieldSuggestions, "cannot be used with the row's closed list")
		return
	}
	f.Open = true
	// A vocabulary that is too long for a cell is only named there.
	if suggestions != r.cell(row, fieldVocabulary) {
		f.Values = draft.Values(splitBars(suggestions))
	}
}

// readVocabulary puts back a built-in vocabulary, unless the list has been edited since the export.
func (r *reader) readVocabulary(row Row, f *fields.Field) {
	id := r.cell(row, fieldVocabulary)
	if id == "" {
		return
	}
	builtIn := draft.WithVocabulary(strings.Fields(id)...)
	switch {
	case builtIn == nil:
		r.keep(row, f, fieldVocabulary, "is not built in")
	case f.Values != nil && picklist(f) != picklist(builtIn):
		r.keep(row, f, fieldVocabulary, "differs from the row's list, which is used")
	default:
		f.Vocabulary = builtIn.Vocabulary
		f.Values = builtIn.Values
	}
}
