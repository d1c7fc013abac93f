package compose

import (
	"maps"
	"slices"
)

// Column is what a column's header names.
type Column struct {
	Field int // negative if it names none
	// Numbers has an occurrence number, from 1, for each level from the top field down to Field.
	// It is 0, or left off the end, where the header gives none. Repeated headers need no numbers.
	Numbers []int
}

// Layout is a plan for the columns of one sheet. It is safe for concurrent use.
type Layout struct {
	plan      *Plan
	record    *group
	homeless  []homeless
	hasColumn map[*field]bool
}

// homeless is a column whose values cannot be written.
type homeless struct {
	index   int
	problem *Problem
}

// group is the columns that together give occurrences of a field: one, or one for each slot.
type group struct {
	field   *field
	own     int   // the column with the field's own values, or noColumn
	columns []int // all of them, those of its parts too, from left to right
	// pairing has the columns in which several slots mean several occurrences. In the others they
	// are repeats of a part, unless one of these has several too.
	pairing []int
	parts   []part // in the profile's order
}

// part is a field within a group. Without groups it is there to be filled in.
type part struct {
	field  *field
	groups []*group
}

const noColumn = -1

// source is a column on its way down from the record to its field.
type source struct {
	index  int
	levels []level // those that are left; the last is the field that takes the values
}

// level is a field on the way to a column's.
type level struct {
	field  *field
	number int // 0 if the header gives none
	// standsIn is set on a main part that stands for its container: it takes the values of that
	// one's own column, or gives them to its write_as.
	standsIn bool
}

// field returns the field that takes the column's values.
func (s source) field() *field { return s.levels[len(s.levels)-1].field }

// repeatsInside reports whether several values fit into one occurrence of the first level.
func (s source) repeatsInside() bool {
	return slices.ContainsFunc(s.levels[1:], func(l level) bool { return l.field.repeats() && !l.standsIn })
}

// Layout prepares for rows with these columns.
func (p *Plan) Layout(columns []Column) *Layout {
	l := &Layout{plan: p, hasColumn: map[*field]bool{}}
	var sources []source
	for i, column := range columns {
		if column.Field < 0 {
			continue
		}
		s := p.sourceOf(i, column)
		f := s.field()
		l.hasColumn[f] = true
		switch {
		case f.problem != nil:
			l.homeless = append(l.homeless, homeless{i, f.problem})
		case !f.takesValue:
			problem := f.unwritable("It has no value of its own.", "Put the value in the column of one of its parts.")
			l.homeless = append(l.homeless, homeless{i, problem})
		default:
			sources = append(sources, s)
		}
	}
	l.record = newGroup(p.record, sources)
	return l
}

func (p *Plan) sourceOf(index int, column Column) source {
	s := source{index: index, levels: []level{{field: p.record}}}
	for depth, f := range p.fields[column.Field].lineage() {
		step := level{field: f, standsIn: f.isLent()}
		if depth < len(column.Numbers) && !f.isRecord {
			step.number = column.Numbers[depth]
		}
		s.levels = append(s.levels, step)
	}
	for !s.field().takesValue && s.field().main != nil {
		s.levels = append(s.levels, level{field: s.field().main, standsIn: true})
	}
	return s
}

// newGroup returns the group of some columns, whose first level is f. Only one may be f's own.
func newGroup(f *field, sources []source) *group {
	g := &group{field: f, own: noColumn}
	slices.SortFunc(sources, func(a, b source) int { return a.index - b.index })
	below := map[*field][]source{}
	for _, s := range sources {
		g.columns = append(g.columns, s.index)
		if len(s.levels) == 1 {
			g.own = s.index
		} else {
			next := s.levels[1].field
			below[next] = append(below[next], source{s.index, s.levels[1:]})
		}
	}
	if canDivide(f, sources) {
		for _, s := range sources {
			if !s.repeatsInside() {
				g.pairing = append(g.pairing, s.index)
			}
		}
	}
	// Problems lays out each field alone, so going through all the parts would take quadratic time.
	children := slices.AppendSeq(slices.Clone(f.unasked), maps.Keys(below))
	slices.SortFunc(children, func(a, b *field) int { return a.index - b.index })
	for _, child := range slices.Compact(children) {
		groups := groupsOf(child, below[child])
		if len(groups) > 0 || child.isFilledIn() {
			g.parts = append(g.parts, part{child, groups})
		}
	}
	return g
}

// canDivide reports whether some columns of a field may give more than one occurrence of it. A value
// always gets an element of its own, and it is for the rules to say that there are too many.
// A container that does not repeat, or that has a number, takes all that its columns have.
func canDivide(f *field, sources []source) bool {
	if slices.ContainsFunc(sources, func(s source) bool { return len(s.levels) == 1 }) {
		return true
	}
	if f.inPlace() {
		return false
	}
	isNumbered := slices.ContainsFunc(sources, func(s source) bool { return s.levels[0].number != 0 })
	return !f.isContainer() || f.repeats() && !isNumbered
}

// groupsOf sorts the columns of a field into groups, in the order of their occurrences.
func groupsOf(f *field, sources []source) []*group {
	if f.isRecord { // it is there even if it has no column
		return []*group{newGroup(f, sources)}
	}
	byNumber := map[int][]source{}
	joinFirst := completesFirst(sources)
	for _, s := range sources {
		number := s.levels[0].number
		if number == 0 && joinFirst {
			number = 1
		}
		byNumber[number] = append(byNumber[number], s)
	}
	var groups []*group
	for _, number := range slices.Sorted(maps.Keys(byNumber)) {
		for _, turn := range turns(f, byNumber[number]) {
			groups = append(groups, newGroup(f, turn))
		}
	}
	return groups
}

// completesFirst reports whether the columns without a number belong with those that have the number 1,
// as Role does beside "Name 1: Name Part". They do not if the two sets have a field in common.
func completesFirst(all []source) bool {
	first := map[*field]bool{}
	for _, s := range all {
		if s.levels[0].number == 1 {
			first[s.field()] = true
		}
	}
	overlap := slices.ContainsFunc(all, func(s source) bool { return s.levels[0].number == 0 && first[s.field()] })
	return len(first) > 0 && !overlap
}

// Unknown returns the attributes of which a row says nothing: they have no column, and no value that
// is filled in or that the path or write_as of their element gives.
func (l *Layout) Unknown() []int {
	var unknown []int
	for _, f := range l.plan.fields {
		if f.Attribute && !l.hasColumn[f] && !f.isFilledIn() && !l.plan.isGiven(f) {
			unknown = append(unknown, f.index)
		}
	}
	return unknown
}

// isGiven reports whether an attribute gets a value from the recipe of the element that it sits on.
func (p *Plan) isGiven(f *field) bool {
	if f.problem != nil || !f.isAttribute || !f.inPlace() {
		return false
	}
	own := f.top.attributes[slices.IndexFunc(f.top.attributes, (*shape).hasMark)]
	element := p.startOf(f)
	if f.up == 0 && f.parent.isLent() {
		element = f.parent.parent.mainPlace
	}
	given := element.attribute(own.name)
	return given != nil && len(given.text) > 0
}
