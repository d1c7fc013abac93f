package outline

// A grid is flat, and its authors show what is a part of what by columns for Subelement and
// Attribute, a Parent column, a name such as "Name: Role", numbers such as 2.1, an indented name,
// or @type below its element.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// place adds the entry of a row under the earlier one that it is a part of, if there is one.
func (r *gridReader) place(row document.Row, name string) *Entry {
	stated := cellText(row, r.parent)
	if !isNothing(stated) {
		parent := r.byName[glossary.Compact(stated)]
		if parent == nil {
			parent = r.add(row, nil, stated)
		}
		return r.add(row, parent, name)
	}
	if parent := r.numberedAbove(row); parent != nil {
		return r.add(row, parent, name)
	}
	before, after, isCompound := strings.Cut(name, ": ")
	if parent := r.byName[glossary.Compact(before)]; isCompound && parent != nil {
		return r.add(row, parent, after)
	}
	if strings.HasPrefix(name, "@") {
		return r.add(row, r.latest, name)
	}
	indent := r.indentOf(row)
	for len(r.levels) > 0 && r.levels[len(r.levels)-1].indent >= indent {
		r.levels = r.levels[:len(r.levels)-1]
	}
	var parent *Entry
	if len(r.levels) > 0 {
		parent = r.levels[len(r.levels)-1].entry
	}
	e := r.add(row, parent, name)
	r.levels = append(r.levels, level{e, indent})
	return e
}

// numberedAbove returns the entry numbered 2.1, or else 2, for a row numbered 2.1.a.
func (r *gridReader) numberedAbove(row document.Row) *Entry {
	number := strings.TrimSuffix(cellText(row, 0), ".")
	for r.byNumber != nil && strings.Contains(number, ".") {
		number = number[:strings.LastIndex(number, ".")]
		if parent := r.byNumber[number]; parent != nil {
			return parent
		}
	}
	return nil
}

// descend follows the columns Element, Subelement and Attribute down to what a row is about. A
// blank cell repeats the one above it.
func (r *gridReader) descend(row document.Row, name, part, attribute string) *Entry {
	holder := r.byName[glossary.Compact(name)]
	switch {
	case name == "" && part == "":
		holder = r.latest
	case name == "" && len(r.entries) > 0:
		holder = r.entries[len(r.entries)-1]
	case name != "" && holder == nil && part == "": // the row is about a new field, and names its attribute in passing
		e := r.place(row, name)
		r.add(row, e, "@"+strings.TrimPrefix(attribute, "@"))
		return e
	case name != "" && holder == nil:
		holder = r.place(row, name)
	}
	if part != "" {
		earlier := r.byName[glossary.Compact(part)]
		if attribute != "" && holder != nil && slices.Contains(holder.Parts, earlier) {
			holder = earlier
		} else {
			holder = r.add(row, holder, part)
		}
	}
	if attribute == "" {
		return holder
	}
	return r.add(row, holder, "@"+strings.TrimPrefix(attribute, "@"))
}
