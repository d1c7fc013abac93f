package header

import "cmp"

// spelling is one of the headers that name a field.
type spelling struct {
	text   string
	source source
	// formal is true of a spelling that is meant to single the field out. A label is not, nor is a
	// subelement's name without its parent's: many fields may have a "type".
	formal bool
}

// source is what a spelling is made from. An earlier one wins over a later.
type source int

const (
	fromID source = iota // or from a column that the profile gives
	fromName
	fromLabel
	fromFormer
)

// level decides between spellings from the same source. An earlier one wins over a later.
type level int

const (
	topField level = iota
	subelement
	recordAttribute
	fieldAttribute
)

// rank is how good a field's right to a header is.
type rank struct {
	source source
	level  level
}

func (r rank) beats(other rank) bool {
	return cmp.Or(cmp.Compare(r.source, other.source), cmp.Compare(r.level, other.level)) < 0
}

func (e *entry) level() level {
	switch {
	case e.Attribute && e.parent != nil:
		return fieldAttribute
	case e.Attribute:
		return recordAttribute
	case e.parent != nil:
		return subelement
	}
	return topField
}

func (e *entry) spellings() []spelling {
	all := []spelling{
		{text: e.ID, source: fromID, formal: true},
		{text: e.fullName, source: fromName, formal: true},
		{text: e.Label, source: fromLabel},
	}
	for _, column := range e.Columns {
		all = append(all, spelling{text: column, source: fromID, formal: true})
	}
	if e.parent == nil {
		return all
	}
	return append(all,
		spelling{text: e.Name, source: fromName},
		spelling{text: within(e.parent.Name, e.Name), source: fromName, formal: true},
		labelled(e.parent.Label, e.Name),
		labelled(e.parent.Name, e.Label),
		labelled(e.parent.Label, e.Label),
	)
}

// labelled returns "Parent: Child" with a label for either. Its text is empty if a label is missing.
func labelled(parent, child string) spelling {
	if parent == "" || child == "" {
		return spelling{}
	}
	return spelling{text: within(parent, child), source: fromLabel}
}

func within(parent, child string) string { return parent + ": " + child }
