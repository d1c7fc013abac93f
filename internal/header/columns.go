package header

// This file reads a whole row of headers. A repeated header is a further occurrence, and so is one
// like "Role 2", but only the other headers tell of what: beside "Name Part 2" it is the role of the
// second name, and beside a single "Name Part" the second role of the one name.

import (
	"fmt"
	"slices"
)

// Column is what a header stands for.
type Column struct {
	// Fields holds the fields that it names: none, one, or several if it is ambiguous.
	Fields []int
	// Numbers has an entry for each container of the one field, outermost first, and one for the field
	// itself: which occurrence the column belongs to, from 1, or 0 if no header says.
	Numbers []int
}

// highestNumber is the highest that a header may have, unless the sheet has more columns than that.
// "Notes 2019" is no occurrence of Notes.
const highestNumber = 99

// Knows reports whether a text is the header of any field, with or without numbers.
func (x *Index) Knows(text string) bool { return len(x.read(text, highestNumber).Fields) > 0 }

// further is a column with a number of which it is not yet known whose occurrences it counts.
type further struct {
	reading
	ordinal int // 0 if the column has no such number
}

// Columns returns what each header of a sheet stands for.
func (x *Index) Columns(headers []string) []Column {
	columns := make([]Column, len(headers))
	var known []*further
	twins := map[string][]*further{}
	for i, header := range headers {
		r := x.read(header, max(highestNumber, len(headers)))
		columns[i] = r.Column // its Numbers are completed in place below
		if r.named == nil {
			continue
		}
		c := &further{reading: r}
		known = append(known, c)
		key := fmt.Sprint(r.Fields, r.Numbers)
		twins[key] = append(twins[key], c)
	}
	for _, same := range twins {
		for i, c := range same {
			c.takeOrdinal(i+1, len(same))
		}
	}
	var firsts []*further
	owners := map[*entry]bool{}
	for _, c := range known {
		if c.ordinal == 0 {
			firsts = append(firsts, c)
			continue
		}
		owner := c.owner(known)
		c.Numbers[owner.depth] = c.ordinal
		owners[owner] = owners[owner] || c.ordinal == 1
	}
	// Beside two "Note" columns, a single "Note: type" belongs to the first.
	for _, c := range firsts {
		for e := c.named.parent; e != nil; e = e.parent {
			if owners[e] && c.Numbers[e.depth] == 0 {
				c.Numbers[e.depth] = 1
			}
		}
	}
	return columns
}

// takeOrdinal notes the number at the end of the header if it has no other, or else the column's
// place among those with the same header.
func (c *further) takeOrdinal(place, twins int) {
	own := c.Numbers[c.named.depth]
	inNumberedGroup := slices.ContainsFunc(c.Numbers[:c.named.depth], func(n int) bool { return n > 0 })
	switch {
	case own > 0 && !inNumberedGroup:
		c.ordinal = own
		c.Numbers[c.named.depth] = 0
	case own == 0 && twins > 1:
		c.ordinal = place
	}
}

// owner returns the field or container whose occurrences the column's ordinal counts.
func (c *further) owner(all []*further) *entry {
	owner := c.named
	for e := c.named; e.parent != nil && c.Numbers[e.parent.depth] == 0; e = e.parent {
		if owner.Repeatable && e.repeatsAlone(all) {
			break
		}
		if e.parent.Repeatable {
			owner = e.parent
		}
	}
	return owner
}

// repeatsAlone reports whether the other parts of the field's container have columns, but no further ones.
func (e *entry) repeatsAlone(all []*further) bool {
	hasOthers := false
	for _, c := range all {
		if c.named.isWithin(e.parent) && !c.named.isWithin(e) {
			if c.ordinal > 0 {
				return false
			}
			hasOthers = true
		}
	}
	return hasOthers
}

// isWithin reports whether the field is the container or any part of it.
func (e *entry) isWithin(container *entry) bool {
	for e != nil && e != container {
		e = e.parent
	}
	return e != nil
}
