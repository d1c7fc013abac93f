package dctap

// The columns fieldWhen and fieldRefersTo name other fields, by their dotted ids. Plain conditions
// are written as a JSON list, which no XPath can be taken for.

import (
	"encoding/json"
	"strings"

	"fieldguide/fields"
)

// condition is a plain condition, with the keys that it has in a profile.
type condition struct {
	Has   string   `json:"has,omitempty"`
	Lacks string   `json:"lacks,omitempty"`
	Field string   `json:"field,omitempty"`
	Is    []string `json:"is,omitempty"`
	IsNot []string `json:"is_not,omitempty"`
}

func whenCell(when fields.XPath) string {
	var list []condition
	for _, c := range when.Conditions() {
		switch {
		case len(c.Values) == 0 && c.Negated:
			list = append(list, condition{Lacks: c.Field.ID})
		case len(c.Values) == 0:
			list = append(list, condition{Has: c.Field.ID})
		case c.Negated:
			list = append(list, condition{Field: c.Field.ID, IsNot: c.Values})
		default:
			list = append(list, condition{Field: c.Field.ID, Is: c.Values})
		}
	}
	if list == nil {
		return when.Prefixed
	}
	cell, _ := json.Marshal(list) // texts cannot fail
	return string(cell)
}

func isPlainWhen(cell string) bool { return strings.HasPrefix(cell, "[") }

// addReferences comes last, since a row may name a field further down.
func (r *reader) addReferences() {
	byID := map[string]*fields.Field{}
	for _, made := range r.made {
		byID[dottedID(made.field)] = made.field
	}
	for _, made := range r.made {
		f := made.field
		target := r.cell(made.Row, fieldRefersTo)
		f.RefersTo = byID[target]
		if target != "" && f.RefersTo == nil {
			r.keep(made.Row, f, fieldRefersTo, "is not the id of a field")
		}
		when := r.cell(made.Row, fieldWhen)
		if !isPlainWhen(when) {
			continue
		}
		f.When = fields.When(readConditions(when, byID)...)
		if !f.When.Given() {
			r.keep(made.Row, f, fieldWhen, "is not a list of conditions on fields that the table has")
		}
	}
}

// readConditions returns nil unless it can read them all.
func readConditions(cell string, byID map[string]*fields.Field) []fields.Condition {
	var list []condition
	if err := json.Unmarshal([]byte(cell), &list); err != nil {
		return nil
	}
	var conditions []fields.Condition
	for _, written := range list {
		var c fields.Condition
		switch {
		case written.Has != "":
			c = fields.Condition{Field: byID[written.Has]}
		case written.Lacks != "":
			c = fields.Condition{Field: byID[written.Lacks], Negated: true}
		case len(written.Is) > 0:
			c = fields.Condition{Field: byID[written.Field], Values: written.Is}
		case len(written.IsNot) > 0:
			c = fields.Condition{Field: byID[written.Field], Values: written.IsNot, Negated: true}
		}
		if c.Field == nil {
			return nil
		}
		conditions = append(conditions, c)
	}
	return conditions
}

// ownID returns the last part of a field's dotted id.
func ownID(f *fields.Field) string { return f.ID[strings.LastIndexByte(f.ID, '.')+1:] }

// dottedID returns the id that a field of a draft will have once the profile is read.
func dottedID(f *fields.Field) string {
	if f.Parent == nil {
		return ownID(f)
	}
	return dottedID(f.Parent) + "." + ownID(f)
}
