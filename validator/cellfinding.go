package validator

// This file fits the findings of rules to a row. What is missing is reported in its own column, not at
// its container, and hints speak of cells and columns where the rule file's speak of XML.

import (
	"fmt"
	"slices"

	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
)

// missingInRow reports that a node has none of the wanted fields.
func (c *checker) missingInRow(r *rule, message string, wanted []*field, from *xmltree.Node) {
	source := c.row.column(int(from.Column))
	var headers []string
	for _, f := range wanted {
		group := source.groupOf(f)
		column := c.row.columnBeside(int(from.Column), f)
		if column > 0 {
			finding := c.report(r, from)
			finding.Message = message
			finding.Column = column
			finding.Hint = c.howToFill(column, from, len(group) > 0)
			return
		}
		headers = append(headers, `"`+c.headerFor(f, group)+`"`)
	}
	c.reportOnce(r, 1, message+" The sheet has no column for it.", "Add one with the header "+english.List(headers, "or")+".")
}

// headerFor returns the header of a column that the sheet lacks, numbered if other groups have theirs.
func (c *checker) headerFor(f *field, group []int) string {
	if c.row.columnFor(f) == 0 {
		return c.headers().FullName(f.index)
	}
	return c.headers().Numbered(f.index, group)
}

// howToFill returns the hint for a column that lacks a value for the node, which may be one of several containers.
func (c *checker) howToFill(column int, from *xmltree.Node, inContainer bool) string {
	hasSeveral := inContainer && len(c.maker.slots[from.Column-1]) > 1
	if !hasSeveral && unitext.IsBlank(c.row.cell(column)) {
		return "Fill in the cell."
	}
	separator := c.row.separatorOf(column)
	if separator == "" {
		return "This cell holds only one value. Give the next a column of its own, under the same header."
	}
	value := c.valueFromCell(from)
	if !inContainer || value == "" {
		return fmt.Sprintf(`Add the value to this cell, with "%s" between values.`, separator)
	}
	return fmt.Sprintf(`"%s" in cell %s has none. Give it one at the same place in this cell, with "%s" between values.`,
		english.Shorten(value, longestQuoted), sheet.CellName(int(from.Column), c.row.Number), separator)
}

// valueFromCell returns the value that a node has from its own column, as it was typed, or "".
func (c *checker) valueFromCell(n *xmltree.Node) string {
	if n.ChildElement == nil && n.Column > 0 && slices.Contains(c.maker.slots[n.Column-1], n.Text()) {
		return n.Value()
	}
	for child := n.ChildElement; child != nil; child = child.NextElement {
		value := c.valueFromCell(child)
		if child.Column == n.Column && value != "" {
			return value
		}
	}
	return ""
}

// reportOnce notes a finding that is no fault of this row, but of the sheet's columns. It stands in
// the row of headers, and is reported before the first row for which it holds.
func (c *checker) reportOnce(r *rule, column int, message, hint string) {
	f := r.finding(&Result{File: c.result.File}, c.row.headerRow, column)
	f.Message = message
	f.Hint = hint
	c.row.place(&f)
	if !slices.Contains(c.result.ofSheet, f) {
		c.result.ofSheet = append(c.result.ofSheet, f)
	}
}

// explainExtra gives the hint for one value too many, if it shares a cell with the first.
func (c *checker) explainExtra(f *Finding, n, first *xmltree.Node) {
	if n != first && n.Column == first.Column {
		f.Hint = c.keepOneInCell()
	}
}

func (c *checker) keepOneInCell() string {
	return fmt.Sprintf(`Keep one. If "%s" is part of the value, put a backslash before it.`, c.row.separator)
}

// blankInRow reports a blank node, which only another cell can have made, in its field's own column.
func (c *checker) blankInRow(r *rule, f *field, n *xmltree.Node) {
	cause := int(n.Column)
	own := c.row.columnBeside(cause, f)
	isSaidMissing := func(said Finding) bool { return said.Field == f.ID && said.Column == own && said.Value == "" }
	if slices.ContainsFunc(c.findings, isSaidMissing) {
		return
	}
	finding := c.report(r, n)
	switch own {
	case 0:
		finding.Hint = fmt.Sprintf(`Give a value under "%s" too, or empty this cell.`, c.headers().FullName(f.index))
	case cause:
		finding.Hint = "Give the value in full."
	default:
		finding.Column = own
		finding.Hint = "Fill in the cell, or remove what cell " + sheet.CellName(cause, c.row.Number) + " says of it."
	}
}

// placeTest moves the finding of a test to the column of the part or attribute that it most concerns.
func (c *checker) placeTest(f *Finding, r *rule, context *field) {
	for _, concerned := range r.concerns() {
		if concerned == context || !concerned.isWithin(context) {
			continue
		}
		column := c.row.columnBeside(f.Column, concerned)
		if column > 0 {
			f.Column = column
			return
		}
	}
}
