package validator

// This file gives each checked record as XML, whether it was read as that or as a row. It needs no
// disk: what becomes of the XML is the caller's business.

import (
	"bytes"
	"slices"

	"fieldguide/internal/compose"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
)

// Form is how a record is written in Result.XML.
type Form int

// The forms. With the zero value, none is written.
const (
	// Document is a whole file. Where some fields have a path, a row's values of those that have
	// none are left out, since the standard has no place for them.
	Document Form = iota + 1
	// InCollection is Document without the declaration, and indented to stand in Validator.Collection.
	InCollection
	// Unabridged is Document with every field. One without a path is an element named by its id.
	Unabridged
)

// Collection returns what stands before and after the records in a file that holds several: the
// standard's own wrapper if it has one, such as modsCollection.
func (v *Validator) Collection() (start, end string) { return v.writingAsIs().plan.Collection() }

// Description returns how the rule set's records are written.
//
// Deprecated: It is only for this module's own packages.
func (v *Validator) Description() compose.Description { return v.writingAsIs().description }

// keepRow fills in the XML of the row that has just been checked as root.
func (c *checker) keepRow(root *xmltree.Node) {
	if c.form != Unabridged && c.hasPaths() {
		c.emptyPathlessSlots()
	}
	if len(c.result.LeftOut) > 0 {
		root, _ = c.maker.composer.Compose(c.row.Number, c.maker.slots) // its losses have been reported
	}
	c.keep(root)
}

func (v *Validator) hasPaths() bool {
	return slices.ContainsFunc(v.record.children, func(f *field) bool { return f.inXML })
}

// emptyPathlessSlots takes the values of fields without a path out of the row, and lists those fields.
func (c *checker) emptyPathlessSlots() {
	for i, column := range c.row.columns {
		if len(c.maker.slots[i]) == 0 || column.field.inXML {
			continue
		}
		c.maker.slots[i] = c.maker.slots[i][:0]
		if !slices.Contains(c.result.LeftOut, column.field.ID) {
			c.result.LeftOut = append(c.result.LeftOut, column.field.ID)
		}
	}
}

// keep fills in the XML of the record that has just been checked.
func (c *checker) keep(root *xmltree.Node) {
	root.Parent = nil // so that it declares the namespaces that it had from its wrapper
	if c.form != InCollection {
		c.xml = xmlwrite.AppendElement(append(c.xml[:0], xmlwrite.Declaration...), root, 0)
		c.result.XML = bytes.Clone(c.xml)
		return
	}
	c.xml = xmlwrite.AppendElement(c.xml[:0], root, 1)
	c.result.XML = bytes.Clone(c.xml)
	// Elements in no namespace must not fall into the collection's.
	if !c.isRow() && c.elements[0].Space != "" && !bindsDefault(root) && hasUnqualified(root) {
		tag := "<" + root.Name()
		c.result.XML = bytes.Replace(c.xml, []byte(tag), []byte(tag+` xmlns=""`), 1)
	}
}

// bindsDefault reports whether an xmlns attribute, even an empty one, is in scope at an element.
func bindsDefault(e *xmltree.Node) bool {
	for b := e.Scope; b != nil; b = b.Outer {
		if b.Prefix == "" {
			return true
		}
	}
	return false
}

// hasUnqualified reports whether an element, or one inside it, is in no namespace.
func hasUnqualified(e *xmltree.Node) bool {
	for child := e.ChildElement; child != nil; child = child.NextElement {
		if hasUnqualified(child) {
			return true
		}
	}
	return e.Space() == ""
}
