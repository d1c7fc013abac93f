package validator

// This file says a schema's faults in the words of a sheet. The schema's own name elements, which
// the person who fills in cells never sees.

import (
	"fmt"
	"slices"

	"fieldguide/internal/english"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/check"
)

func (c *checker) reportFaultInRow(fault check.Fault) {
	column := int(fault.Node.Column)
	source := c.row.column(column).field
	// A field without a path is no concern of the schema, since it is left out of the XML.
	isOnlyInSheets := source != nil && c.row.isByID(source)
	if isOnlyInSheets || !c.convert && c.wantsUnknownAttribute(c.row.layout, fault) || c.isDebris(fault.Value) {
		return
	}
	name := "The row"
	if source != nil {
		name = c.headers().FullName(source.index)
	}
	say := func(message, hint string) {
		f := c.report(c.schema.rule, fault.Node)
		f.Message = message
		f.Hint = hint
		f.Value = valueOf(fault)
	}
	value := english.Shorten(fault.Node.Value(), longestQuoted)
	switch fault.Kind {
	case check.BadValue:
		say(fmt.Sprintf(`%s: the schema wants %s, not "%s".`, name, fault.Must, value), fault.Hint)
	case check.TooMany:
		say(name+" has more values than the schema allows.", fmt.Sprintf(`Remove "%s".`, value))
	case check.Conflict:
		say(name+": the schema does not allow it together with another value of this row.", "Empty this cell, or the one that it is an alternative to.")
	case check.DuplicateID:
		say(fmt.Sprintf(`%s: the ID "%s" is used twice in this row.`, name, value), "Change one of them.")
	case check.MissingID:
		say(fmt.Sprintf(`%s: "%s" refers to an ID that no cell of this row has.`, name, value), "Correct it, or fill in that ID.")
	case check.TooManyFaults:
		say(fault.Message, fault.Hint)
	case check.MissingElement, check.MissingAttribute:
		c.reportSchemaWants(fault, name)
	default:
		c.reportOnce(c.schema.rule, column, name+" cannot be written as the schema wants it.",
			`The fault is in the profile, not in the cells. Run "fieldguide check", and correct the field's "path" or "write_as".`)
	}
}

// reportSchemaWants reports what the schema misses as a rule would a missing field. name is that of what lacks it.
func (c *checker) reportSchemaWants(fault check.Fault, name string) {
	wanted := c.fieldsThatSupply(c.row.layout, fault)
	if len(wanted) == 0 {
		var missing []string
		for _, n := range fault.Missing {
			missing = append(missing, `"`+n.Local+`"`)
		}
		message := fmt.Sprintf("%s lacks %s, which the schema requires and the guide has no field for.", name, english.List(missing, "or"))
		c.reportOnce(c.schema.rule, int(fault.Node.Column), message, "Add the field to the profile, and its column to the sheet.")
		return
	}
	var names []string
	for _, f := range wanted {
		names = append(names, c.headers().FullName(f.index))
	}
	c.missingInRow(c.schema.rule, english.List(names, "or")+" is required by the schema but missing.", wanted, fault.Node)
}

// fieldsThatSupply returns the fields whose paths lead through the fault's node to what it lacks.
func (v *Validator) fieldsThatSupply(l *layout, fault check.Fault) []*field {
	var way []xsd.Name // from below the record down to the fault's node
	for n := fault.Node; n.Parent != nil; n = n.Parent {
		way = slices.Insert(way, 0, xsd.Name{Space: n.Space(), Local: n.Local})
	}
	source := l.column(int(fault.Node.Column)).field
	var found, related []*field
	for _, f := range v.fields {
		isPartOfFound := slices.ContainsFunc(found, f.isWithin)
		if isPartOfFound || !leadsTo(f.routeFromRecord(), way, fault.Missing) {
			continue
		}
		found = append(found, f)
		// Several containers may have the same element, and only this one's part will do.
		if f.parent.parent != nil && source.isWithin(f.parent) {
			related = append(related, f)
		}
	}
	if len(related) > 0 {
		return related
	}
	return slices.DeleteFunc(found, func(f *field) bool { return !f.parent.isRecord() })
}

// routeFromRecord returns the names along the first paths of the field's containers and its own.
func (f *field) routeFromRecord() []xsd.Name {
	if len(f.routes) == 0 {
		return nil
	}
	return slices.Concat(f.parent.routeFromRecord(), f.routes[0])
}

// wantsUnknownAttribute reports whether a fault is the lack of an attribute that has no column.
func (v *Validator) wantsUnknownAttribute(l *layout, fault check.Fault) bool {
	hasColumn := func(f *field) bool { return l.columnFor(f) > 0 }
	return fault.Kind == check.MissingAttribute && !slices.ContainsFunc(v.fieldsThatSupply(l, fault), hasColumn)
}
