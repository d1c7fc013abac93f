// This file puts a field's bounds and references in a Table Schema, and names what has no place there.

package template

import (
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/valuetype"
)

type foreignKey struct {
	Fields    string    `json:"fields"`
	Reference reference `json:"reference"`
}

type reference struct {
	Resource string `json:"resource"` // "" is the same table
	Fields   string `json:"fields"`
}

// addLimits adds what it can of a column's limits, and returns the ids of the checks that are left out.
func (s *tableSchema) addLimits(field *schemaField, col column, all []column) (left []string) {
	f := col.Field
	if f.Severity != fields.Error {
		return nil
	}
	for _, counted := range leading(f) {
		if counted.AtLeast > 1 {
			left = append(left, counted.ID+".too-few")
		}
		if counted.AtMost > 0 {
			left = append(left, counted.ID+".too-many")
		}
	}
	valueType := valuetype.Named(f.Type)
	// A date is a string in the schema, since it may be a year or a month, and a string has no bounds.
	if valueType.Family == valuetype.Numbers && field.Type == valueType.TableSchema {
		field.Constraints.Minimum = numberOrNil(f.Minimum)
		field.Constraints.Maximum = numberOrNil(f.Maximum)
	} else if f.Minimum != "" || f.Maximum != "" {
		left = append(left, f.ID+".range")
	}
	if valueType.IsEDTF() {
		left = append(left, f.ID+".order")
	}
	if f.RefersTo == nil {
		return left
	}
	target := slices.IndexFunc(all, func(other column) bool { return other.Field == f.RefersTo })
	if target < 0 || col.splits() || all[target].splits() { // a key is a whole cell
		return append(left, f.ID+".reference")
	}
	s.ForeignKeys = append(s.ForeignKeys, foreignKey{Fields: col.Header, Reference: reference{Fields: all[target].Header}})
	return left
}

func numberOrNil(text string) *float64 {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return nil
	}
	return &number
}

// omissionsBetweenFields names the conditions and orders, which no column can hold by itself.
func omissionsBetweenFields(p *fields.Profile) []string {
	var ids []string
	for f := range p.AllFields() {
		if f.When.Conditions() != nil {
			ids = append(ids, "the condition of "+f.ID)
		}
	}
	for _, rule := range allRules(p) {
		if rule.InOrder != nil {
			ids = append(ids, rule.ID)
		}
	}
	if ids == nil {
		return nil
	}
	return []string{"A Table Schema cannot compare one column with another, so these are left out: " + strings.Join(ids, ", ") + "."}
}
