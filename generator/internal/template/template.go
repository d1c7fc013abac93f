// Package template makes the spreadsheet that cataloguers fill in: as a workbook that teaches the
// guide, as a row of CSV headers, and as a Frictionless Table Schema. All have the same columns.
package template

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"fieldguide/fields"
	sheetcolumns "fieldguide/generator/internal/columns"
	"fieldguide/generator/internal/compile"
	"fieldguide/internal/prose"
	"fieldguide/internal/sheet"
	"fieldguide/validator/rules"
)

// CSV returns the row of headers.
func CSV(c *compile.Compiled) ([]byte, error) {
	var headers []string
	for _, column := range c.Columns() {
		headers = append(headers, column.Header)
	}
	var file bytes.Buffer
	out, err := sheet.NewWriter(&file)
	if err == nil {
		err = cmp.Or(out.Write(headers...), out.Close())
	}
	return file.Bytes(), err
}

// column is what a cataloguer has to know of a column.
type column struct {
	compile.Column
	obligation  fields.Obligation // in a row, which is no more than its containers'
	repeats     bool              // it, or a container above it
	checks      []compile.Check   // that each value has to pass, whatever else the record holds
	neverEmpty  bool              // it is required, and nothing else will do instead
	standing    string            // its obligation in words
	paired      bool              // its values pair up by place with those of other columns
	follows     string            // the header of the one among those that leads; "" if it is that one
	inSchema    []string          // the values that the schema lists
	separator   string            // what its cells are split at; "" if they never are
	instruction string
	example     string
}

// splits reports whether a cell of the column may hold several values.
func (col column) splits() bool { return col.repeats && !col.Field.NeverSplit }

func columns(c *compile.Compiled) []column { return describeColumns(c, c.Columns()) }

func describeColumns(c *compile.Compiled, bases []compile.Column) []column {
	var all []column
	finder := newExampleFinder(c)
	needed := findNeeds(c)
	for _, base := range bases {
		col := column{Column: base, obligation: fields.Required, neverEmpty: true}
		col.separator = sheetcolumns.Separator(c.Set, base.Field.ID)
		col.example = col.typedExample(finder.find(base.Field))
		col.inSchema = c.SchemaValues(base.Field)
		for _, f := range base.Lineage() {
			col.obligation = weaker(col.obligation, needed.obligation(f))
			col.neverEmpty = col.neverEmpty && obligation(f) == fields.Required
			col.repeats = col.repeats || f.Repeatable && !compile.IsPlainAttribute(f)
			if col.instruction == "" {
				col.instruction = instruction(f)
			}
		}
		for _, check := range c.Checks[base.Field] {
			if (check.Kind == rules.List || check.Kind == rules.Regex) && check.When == "" {
				col.checks = append(col.checks, check)
			}
		}
		col.standing = needed.standing(c, col)
		all = append(all, col)
	}
	notePairs(all)
	return all
}

// notePairs finds the columns that share a repeatable field. That of its main part leads them, or else the first.
func notePairs(all []column) {
	within := map[*fields.Field][]compile.Column{}
	for _, col := range all {
		for _, f := range col.Lineage() {
			within[f] = append(within[f], col.Column)
		}
	}
	for i, col := range all {
		for _, f := range col.Lineage() {
			if !f.Repeatable || f.Kind == fields.KindAttribute || len(within[f]) == 1 {
				continue
			}
			all[i].paired = true
			leader := leaderOf(f, within[f])
			if leader.Field != col.Field {
				all[i].follows = leader.Header
				break
			}
		}
	}
}

func leaderOf(f *fields.Field, within []compile.Column) compile.Column {
	for compile.MainPart(f) != nil {
		f = compile.MainPart(f)
	}
	for _, col := range within {
		if col.Field == f {
			return col
		}
	}
	return within[0]
}

// obligation returns a field's own obligation, allowing for its condition.
func obligation(f *fields.Field) fields.Obligation {
	switch {
	case f.SuppliedBy != "":
		return fields.Optional
	case !f.When.Given():
		return f.Obligation
	case f.Obligation == fields.NotRecommended || f.Obligation == fields.Prohibited:
		return fields.Optional
	}
	return weaker(f.Obligation, fields.RequiredIfApplicable)
}

// weaker returns the obligation that holds where both have to: a recommended part of a field that
// is required if applicable is recommended if applicable.
func weaker(a, b fields.Obligation) fields.Obligation {
	order := fields.Obligations()
	if slices.Index(order, a) > slices.Index(order, b) {
		a, b = b, a
	}
	if a == fields.RequiredIfApplicable && (b == fields.StronglyRecommended || b == fields.Recommended) {
		return fields.RecommendedIfApplicable
	}
	return b
}

// instruction prefers what the profile says to those who use a spreadsheet.
func instruction(f *fields.Field) string {
	for _, way := range f.Guidance {
		if strings.Contains(strings.ToLower(way.Key), "sheet") {
			return prose.Plain(way.Text)
		}
	}
	if strings.Contains(f.Instructions, "<") { // they speak of elements, which a sheet does not show
		return strings.TrimSpace(prose.Plain(f.Definition) + " " + prose.Plain(f.Instructions))
	}
	return prose.Plain(cmp.Or(f.Instructions, f.Definition))
}

// choices returns the values to offer: those that all its closed lists have, or else its suggestions.
func (col column) choices() (values []string, closed bool) {
	for _, check := range col.checks {
		if check.Kind != rules.List {
			continue
		}
		if !closed {
			values, closed = check.Values, true
			continue
		}
		values = onList(values, check.Values, check.IgnoreCase)
	}
	if closed {
		unlisted := col.unlisted()
		return slices.DeleteFunc(slices.Clone(values), func(value string) bool { return unlisted[value] }), true
	}
	return col.suggestions(), false
}

// suggestions returns the values of the open lists and of those under a condition, each once. A
// dropdown cannot tell whether a condition holds, so it offers them all and refuses nothing.
func (col column) suggestions() []string {
	listed := slices.Clone(col.Field.Values)
	for _, rule := range col.Field.Rules {
		listed = append(listed, rule.Values...)
	}
	if col.writesLabel() { // the labels are written for the cataloguer, so only their codes are offered
		listed = slices.DeleteFunc(listed, func(v fields.Value) bool { return v.Label == "" })
	}
	if len(listed) == 0 {
		return col.inSchema
	}
	var values []string
	seen := map[string]bool{}
	for _, v := range listed {
		if !seen[v.Value] {
			seen[v.Value] = true
			values = append(values, v.Value)
		}
	}
	return values
}

// writesLabel reports whether a value's label is written beside it.
func (col column) writesLabel() bool {
	for _, f := range col.Lineage() {
		if f.WriteAs != "" {
			return strings.Contains(f.WriteAs, "{label}")
		}
		if f.Parent == nil || compile.MainPart(f.Parent) != f {
			break
		}
	}
	return false
}

// unlisted returns the values that a column's vocabularies allow without listing them, such as the
// language codes for local use. They would only crowd a dropdown.
func (col column) unlisted() map[string]bool {
	values := col.Field.Vocabulary.Unlisted()
	for _, rule := range col.Field.Rules {
		values = append(values, rule.Vocabulary.Unlisted()...)
	}
	set := map[string]bool{}
	for _, value := range values {
		set[value] = true
	}
	return set
}

// onList returns those of the values that a list has too.
func onList(values, list []string, ignoreCase bool) []string {
	fold := func(value string) string {
		if ignoreCase {
			return strings.ToLower(value)
		}
		return value
	}
	listed := make(map[string]bool, len(list))
	for _, value := range list {
		listed[fold(value)] = true
	}
	return slices.DeleteFunc(slices.Clone(values), func(value string) bool { return !listed[fold(value)] })
}
