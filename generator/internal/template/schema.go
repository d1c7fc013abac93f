package template

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"unicode"

	"fieldguide/generator/internal/compile"
	"fieldguide/internal/valuetype"
	"fieldguide/validator/rules"
)

type tableSchema struct {
	Fields        []schemaField `json:"fields"`
	MissingValues []string      `json:"missingValues"`
	ForeignKeys   []foreignKey  `json:"foreignKeys,omitempty"`
}

type schemaField struct {
	Name        string      `json:"name"`
	Title       string      `json:"title,omitempty"`
	Description string      `json:"description,omitempty"`
	Example     string      `json:"example,omitempty"`
	Type        string      `json:"type"`
	Constraints constraints `json:"constraints,omitzero"`
}

type constraints struct {
	Required bool     `json:"required,omitempty"`
	Unique   bool     `json:"unique,omitempty"`
	Enum     []string `json:"enum,omitempty"`
	Pattern  string   `json:"pattern,omitempty"`
	Minimum  *float64 `json:"minimum,omitempty"`
	Maximum  *float64 `json:"maximum,omitempty"`
}

// TableSchema returns the columns as a Frictionless Table Schema, and names the rules about their
// values that it cannot hold. A schema knows no warnings, so it has only what is an error.
func TableSchema(c *compile.Compiled) (data []byte, omitted []string, err error) {
	schema := tableSchema{MissingValues: []string{""}}
	var left, limitsLeft []string
	all := columns(c)
	for _, col := range all {
		field := schemaField{Name: col.Header, Title: col.Field.Label, Description: col.instruction, Example: col.example, Type: "string",
			Constraints: constraints{Required: col.neverEmpty, Unique: col.Field.Unique}}
		for _, check := range c.Checks[col.Field] {
			aboutValues := check.Kind == rules.List || check.Kind == rules.Regex
			if !aboutValues || check.Severity != rules.Error {
				continue
			}
			held := check.When == "" && field.constrain(col, check.Rule)
			if !held {
				left = append(left, check.ID)
			}
		}
		limitsLeft = append(limitsLeft, schema.addLimits(&field, col, all)...)
		schema.Fields = append(schema.Fields, field)
	}
	if schema.Fields == nil {
		return nil, nil, errors.New("a Table Schema needs a column, and the profile has no field that a person fills in")
	}
	if left != nil {
		omitted = append(omitted, "A Table Schema has no conditions, and one list and one pattern for a column, so these rules are left out: "+strings.Join(left, ", ")+".")
	}
	if limitsLeft != nil {
		omitted = append(omitted, "A Table Schema cannot count values or compare dates, and its bounds and keys are for cells with one value, "+
			"so these rules are left out: "+strings.Join(limitsLeft, ", ")+".")
	}
	omitted = append(omitted, omissionsBetweenFields(c.Profile)...)
	var file bytes.Buffer
	out := json.NewEncoder(&file)
	out.SetEscapeHTML(false)
	out.SetIndent("", "  ")
	err = out.Encode(schema)
	return file.Bytes(), omitted, err
}

// constrain adds a list or a regular expression, and reports whether there was a place for it.
func (f *schemaField) constrain(col column, rule rules.Rule) bool {
	var values []string
	for _, value := range rule.Values {
		values = append(values, col.typed(value))
	}
	schemaType := valuetype.Named(rule.Type).TableSchema
	switch {
	case schemaType != "" && len(col.checks) == 1 && !col.splits(): // only a string can have a list or a pattern too
		f.Type = schemaType
	case values != nil && !col.splits() && !rule.IgnoreCase && f.Constraints.Enum == nil:
		slices.Sort(values)
		f.Constraints.Enum = slices.Compact(values)
	case f.Constraints.Pattern == "":
		for i, value := range values {
			values[i] = literal(value, rule.IgnoreCase)
		}
		// The brackets are for frictionless-py, which puts ^ and $ around a pattern as it stands.
		one := "(" + cmp.Or(rule.Regex, strings.Join(values, "|")) + ")"
		if col.paired { // an empty slot keeps its place
			one += "?"
		}
		f.Constraints.Pattern = one
		if col.splits() {
			f.Constraints.Pattern += "( *" + separatorPattern(col) + " *" + one + ")*"
		}
		if col.splits() && col.Field.Separator != "" { // as in "eng; fre;"
			f.Constraints.Pattern += "( *" + literal(col.Field.Separator, false) + ")?"
		}
	default:
		return false
	}
	return true
}

// separatorPattern matches what may stand between two values in a cell.
func separatorPattern(col column) string {
	pattern := literal(col.separator, false)
	if col.Field.Separator == "" || col.splitsAtOwnSeparator() {
		return pattern
	}
	return "(" + pattern + "|" + literal(col.Field.Separator, false) + ")"
}

// literal returns a pattern for a text that XML Schema and Python read alike.
func literal(text string, anyCase bool) string {
	var b strings.Builder
	for _, r := range text {
		lower, upper := unicode.ToLower(r), unicode.ToUpper(r)
		switch {
		case anyCase && lower != upper:
			b.WriteString("[" + string(lower) + string(upper) + "]")
		case r == '$':
			b.WriteString("[$]")
		case strings.ContainsRune(`\|.?*+(){}[]^`, r):
			b.WriteString(`\` + string(r))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
