package dctap

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/dictionary"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xpath"
)

// describe gives a field all that its row says, beyond its name and place.
func (r *reader) describe(row dictionary.Row, f *fields.Field) {
	f.Definition = r.cell(row, note)
	if !r.exported {
		f.Definition = draft.Escape(f.Definition)
	}
	r.readObligation(row, f)
	r.readFlag(row, f, repeatable, &f.Repeatable)
	r.readFlag(row, f, fieldIgnoreCase, &f.IgnoreCase)
	r.readFlag(row, f, fieldAllowBlank, &f.AllowBlank)
	r.readType(row, f)
	r.readConstraint(row, f)
	f.Pattern = cmp.Or(r.cell(row, fieldPattern), f.Pattern)
	r.readVocabulary(row, f)
	f.Controlled = len(f.Values) > 0 && !f.Open
	for _, i := range r.strange {
		if row.Cell(i) != "" {
			f.Notes = append(f.Notes, r.Labelled(row, i))
		}
	}
}

func (r *reader) keep(row dictionary.Row, f *fields.Field, c column, fault string) {
	r.d.Keep(row.Line, f, r.Labelled(row, r.columns[c]), fmt.Sprintf(`The %s "%s" %s.`, c, english.Shorten(strings.Join(strings.Fields(r.cell(row, c)), " "), 60), fault))
}

func (r *reader) readFlag(row dictionary.Row, f *fields.Field, c column, flag *bool) {
	if value, ok := draft.Flag(r.cell(row, c)); ok {
		*flag = value
	} else if r.cell(row, c) != "" {
		r.keep(row, f, c, "is not true or false")
	}
}

func (r *reader) readObligation(row dictionary.Row, f *fields.Field) {
	for _, c := range []column{mandatory, fieldObligation} {
		if o, ok := draft.Obligation(r.cell(row, c)); ok && f.Obligation != fields.Required {
			f.Obligation = o
		} else if !ok && r.cell(row, c) != "" {
			r.keep(row, f, c, "is not true, false or an obligation")
		}
	}
	f.When.Source = r.cell(row, fieldWhen)
	if expr, err := xpath.Parse(f.When.Source); err == nil {
		dictionary.Unqualify(expr, r.d.Profile.Record.Prefix)
		f.When.Source = expr.String()
	}
}

// narrowTypes are the datatypes that need more than a type of ours.
var narrowTypes = map[string]fields.Constraint{
	"gyear":              {Type: "date", Pattern: `\d{4}`},
	"year":               {Type: "date", Pattern: `\d{4}`},
	"gyearmonth":         {Type: "date", Pattern: `\d{4}-\d{2}`},
	"nonnegativeinteger": {Type: "integer", Pattern: `\+?\d+`},
	"positiveinteger":    {Type: "integer", Pattern: `\+?0*[1-9]\d*`},
	"boolean":            {Values: dictionary.Values([]string{"true", "false", "1", "0"})},
	"language":           {Pattern: `[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*`},
	"time":               {Pattern: `\d{2}:\d{2}:\d{2}(\.\d+)?(Z|[+\-]\d{2}:\d{2})?`},
	"duration":           {Pattern: `-?P(\d+Y)?(\d+M)?(\d+D)?(T(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?`},
}

func (r *reader) readType(row dictionary.Row, f *fields.Field) {
	for i, word := range words(r.cell(row, valueDataType)) {
		local := strings.ToLower(word[strings.LastIndexAny(word, ":#/")+1:])
		c, ok := narrowTypes[local]
		if !ok {
			c.Type, ok = draft.Type(local)
		}
		if !ok {
			r.keep(row, f, valueDataType, "is not a datatype that can be checked")
			f.Type, f.Pattern, f.Values = "", "", nil
			break
		}
		if c.Type == "text" {
			c.Type = ""
		}
		c.IgnoreCase = f.IgnoreCase
		if i > 0 {
			c = either(f.Constraint, c)
		}
		f.Constraint = c
	}
	nodes := words(strings.ToLower(r.cell(row, valueNodeType)))
	isIRI := func(node string) bool { return node == "iri" || node == "uri" }
	switch {
	case slices.ContainsFunc(nodes, func(node string) bool { return !isIRI(node) && node != "literal" && node != "bnode" }):
		r.keep(row, f, valueNodeType, "is not IRI, literal or bnode")
	case len(nodes) == 1 && isIRI(nodes[0]) && r.cell(row, valueShape) == "":
		f.Type = "uri"
	case len(nodes) > 1 || slices.Contains(nodes, "bnode") && r.cell(row, valueShape) == "":
		f.Notes = append(f.Notes, r.Labelled(row, r.columns[valueNodeType]))
		if slices.ContainsFunc(nodes, isIRI) {
			f.Constraint = either(f.Constraint, fields.Constraint{Type: "uri"})
		}
	}
	if exact := r.cell(row, fieldType); exact != "" {
		f.Type, f.Pattern = exact, ""
	}
}

// either returns a constraint that allows whatever one of two does.
func either(a, b fields.Constraint) fields.Constraint {
	c := fields.Constraint{IgnoreCase: a.IgnoreCase || b.IgnoreCase}
	switch pair := min(a.Type, b.Type) + " " + max(a.Type, b.Type); {
	case a.Type == b.Type:
		c.Type = a.Type
	case pair == "date datetime" || pair == "integer number":
		c.Type = max(a.Type, b.Type)
	}
	if a.Pattern == b.Pattern {
		c.Pattern = a.Pattern
	} else if a.Pattern != "" && b.Pattern != "" {
		c.Pattern = a.Pattern + "|" + b.Pattern
	}
	if len(a.Values) > 0 && len(b.Values) > 0 {
		c.Values = slices.Concat(a.Values, slices.DeleteFunc(slices.Clone(b.Values), func(v fields.Value) bool {
			return slices.ContainsFunc(a.Values, func(w fields.Value) bool { return v.Value == w.Value })
		}))
	}
	return c
}

// addAlternative takes in a second row for the same property, such as one for an IRI after one for text.
func (r *reader) addAlternative(row dictionary.Row, f *fields.Field) {
	other := fields.NewField(f.Kind, f.Name)
	other.Parent = f.Parent
	r.describe(row, other)
	f.Comment = strings.TrimSpace(fmt.Sprintf("%s\nRows %d and %d describe this property. A value may fit either.", f.Comment, r.d.Line(f), row.Line))
	// A bound in a row of its own narrows the first row; it is no alternative.
	if len(other.Rules) == 0 && len(f.Rules) == 0 {
		for _, lost := range []*fields.Field{f, other} {
			if both := either(f.Constraint, other.Constraint); lost.Pattern != "" && both.Pattern == "" || len(lost.Values) > 0 && len(both.Values) == 0 {
				r.d.Keep(row.Line, f, "One of its rows allows: "+draft.Code(cmp.Or(picklist(lost), lost.Pattern)),
					"This property has two rows and only one limits its values, so the limit is not checked.")
			}
		}
		f.Constraint = either(f.Constraint, other.Constraint)
	} else if f.Pattern = cmp.Or(f.Pattern, other.Pattern); f.Values == nil {
		f.Values = other.Values
	}
	f.Controlled = len(f.Values) > 0
	f.Repeatable = f.Repeatable || other.Repeatable && r.cell(row, repeatable) != ""
	if other.Obligation == fields.Required {
		f.Obligation = fields.Required
	}
	f.Rules, f.Attributes = append(f.Rules, other.Rules...), append(f.Attributes, other.Attributes...)
	f.Definition = cmp.Or(f.Definition, other.Definition)
	for _, text := range append(other.Notes, other.Definition) {
		if text != "" && text != f.Definition && !slices.Contains(f.Notes, text) {
			f.Notes = append(f.Notes, text)
		}
	}
}

var (
	// Profiles that were made from an XML Schema put its facets where a pattern belongs.
	facet    = lazy.Regexp(`<?(?:xsd?:)?((?:min|max)(?:Length|Inclusive|Exclusive))\s+value="(-?\d+(?:\.\d+)?)"\s*/?>?[,\s]*`)
	sentence = lazy.Regexp(`^[^\\\[\](){}|*+?^$]+$`)
	number   = lazy.Regexp(`^-?\d+(\.\d+)?$`)
)

func (r *reader) readConstraint(row dictionary.Row, f *fields.Field) {
	text, kind := r.cell(row, valueConstraint), dictionary.Key(r.cell(row, valueConstraintType))
	keep := func(why string) {
		r.d.Keep(row.Line, f, draft.Escape(r.cell(row, valueConstraintType)+": "+text), why)
	}
	switch _, isBound := bounds[kind]; {
	case text == "" && kind != "":
		r.keep(row, f, valueConstraintType, "has no valueConstraint")
	case text == "":
	case kind == "" && r.exported:
		f.Values = dictionary.Values([]string{text})
	case kind == "":
		f.Values = dictionary.Values([]string{dictionary.Unquote(text)})
	case kind == "picklist":
		f.Values = dictionary.Values(r.picklist(row, f, text))
	case kind == "iristem":
		var stems []string
		for _, stem := range words(text) {
			stems = append(stems, regexp.QuoteMeta(r.expandIRI(stem)))
		}
		f.Type, f.Pattern = "uri", "("+strings.Join(stems, "|")+").*"
	case kind == "languagetag":
		lang := fields.NewField(fields.KindAttribute, "xml:lang")
		lang.Values, lang.IgnoreCase, lang.Controlled = dictionary.Values(words(strings.ReplaceAll(text, "@", ""))), true, true
		r.d.Add(row.Line, f, lang)
	case isBound && number().MatchString(text):
		addBound(f, kind, text)
	case isBound:
		keep(fmt.Sprintf(`The %s "%s" is not a number.`, r.cell(row, valueConstraintType), text))
	case kind != "pattern" && kind != "regex":
		keep(fmt.Sprintf(`The valueConstraintType "%s" is not one of DCTAP's, so it is not checked.`, r.cell(row, valueConstraintType)))
	case r.exported:
		f.Pattern = text
	case facet().ReplaceAllString(text, "") == "":
		for _, m := range facet().FindAllStringSubmatch(text, -1) {
			addBound(f, strings.ToLower(m[1]), m[2])
		}
	case sentence().MatchString(text) && len(strings.Fields(text)) > 3:
		keep("This pattern reads as a sentence, not a regular expression, so it is not checked.")
	default:
		f.Pattern = wholeValue(text)
	}
}

// wholeValue respells /pattern/, which matches anywhere unless it is anchored. Without slashes, a
// pattern is XML Schema's and matches the whole value already.
func wholeValue(pattern string) string {
	slashed := len(pattern) > 2 && pattern[0] == '/' && strings.HasSuffix(pattern, "/")
	if slashed {
		pattern = pattern[1 : len(pattern)-1]
	}
	inner, starts := strings.CutPrefix(pattern, "^")
	ends := strings.HasSuffix(inner, "$") && !strings.HasSuffix(inner, `\$`)
	switch {
	case starts && ends && !strings.Contains(pattern, "|"):
		return inner[:len(inner)-1]
	case slashed && !(starts && ends):
		return ".*(" + pattern + ").*"
	}
	return pattern
}

const length, amount = "string-length(normalize-space(.))", "number(.)"

var bounds = map[string]struct{ id, test, message string }{
	"minlength":    {"min-length", length + " >= ", "Write at least %s characters."},
	"maxlength":    {"max-length", length + " <= ", "Write at most %s characters."},
	"mininclusive": {"minimum", amount + " >= ", "Give a number that is at least %s."},
	"maxinclusive": {"maximum", amount + " <= ", "Give a number that is at most %s."},
	"minexclusive": {"above", amount + " > ", "Give a number above %s."},
	"maxexclusive": {"below", amount + " < ", "Give a number below %s."},
}

func addBound(f *fields.Field, kind, limit string) {
	if kind == "minlength" && limit == "1" {
		f.Comment = "minLength 1 needs no rule: an empty value is always reported."
		return
	}
	b := bounds[kind]
	f.Rules = append(f.Rules, &fields.Rule{ID: b.id, Message: fmt.Sprintf(b.message, limit), Severity: fields.Error, Assert: fields.XPath{Source: b.test + limit}})
}

var (
	barred       = lazy.Regexp(`(?s)(?:\\.?|[^\\|])+`)
	unescapeBars = strings.NewReplacer(`\\`, `\`, `\|`, `|`)
)

func splitBars(cell string) []string {
	var values []string
	for _, value := range barred().FindAllString(cell, -1) {
		value = strings.TrimSpace(unescapeBars.Replace(value))
		if value != "" {
			values = append(values, value)
		}
	}
	return values
}

// picklist parts a list, for which DCTAP names no separator. A space parts values only
// in a file whose lists have nothing plainer.
func (r *reader) picklist(row dictionary.Row, f *fields.Field, cell string) []string {
	anyListHas := func(separators string) bool {
		return slices.ContainsFunc(r.Rows, func(other dictionary.Row) bool {
			return dictionary.Key(r.cell(other, valueConstraintType)) == "picklist" && strings.ContainsAny(r.cell(other, valueConstraint), separators)
		})
	}
	switch {
	case strings.Contains(cell, "|"):
		return splitBars(cell)
	case strings.ContainsAny(cell, ",;\n"):
		return dictionary.SplitList(cell)
	case !strings.Contains(cell, " ") || anyListHas("|,;\n") || dictionary.Unquote(cell) != cell:
		return []string{dictionary.Unquote(cell)}
	}
	r.d.Warn(row.Line, f, fmt.Sprintf("This picklist is parted at its spaces, into %s.", english.Count(len(strings.Fields(cell)), "value")),
		`If a value has several words, put "|" between the values and import again.`)
	return strings.Fields(cell)
}

// readVocabulary puts back a built-in vocabulary, unless the list has been edited since the export.
func (r *reader) readVocabulary(row dictionary.Row, f *fields.Field) {
	id, suggestions := r.cell(row, fieldVocabulary), r.cell(row, fieldSuggestions)
	if suggestions != "" && f.Values == nil {
		f.Open = true
		if suggestions != id {
			f.Values = dictionary.Values(splitBars(suggestions))
		}
	} else if suggestions != "" {
		r.keep(row, f, fieldSuggestions, "stands beside a closed list")
	}
	if id == "" {
		return
	}
	p, problems := fields.Parse("", fmt.Appendf(nil, "title: T\nfields: {name: F, vocabulary: %q}", id))
	if problems.Count(fields.Error) > 0 {
		r.keep(row, f, fieldVocabulary, "is not built in")
	} else if builtIn := p.Fields[0]; f.Values == nil || picklist(f) == picklist(builtIn) {
		f.Vocabulary, f.Values = builtIn.Vocabulary, builtIn.Values
	} else {
		r.keep(row, f, fieldVocabulary, "differs from the row's list, which is used")
	}
}
