package compose

import (
	"fmt"
	"slices"

	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/mods"
)

// Composer makes records, one at a time. Use one for each goroutine.
type Composer struct {
	layout *Layout
	drafts pool[draft]
	sorter sorter
	linker linker

	cells  [][]string
	losses []Loss
}

// Loss is a value that is not in the record.
type Loss struct {
	Field         int
	Column        int // from 1
	Value         string
	Message, Hint string // full sentences, which do not name the field
}

// allSlots stands for a slot's number where the values have not been paired up.
const allSlots = -1

// NewComposer returns a composer of the layout's rows.
func (l *Layout) NewComposer() *Composer {
	return &Composer{
		layout: l,
		sorter: sorter{orders: map[*xsd.Type]map[string][]int{}},
		linker: linker{names: l.plan.names},
	}
}

// Compose returns the record for a row, in which cells[i] has the slots of column i, "" for an empty one.
// Each node's Line is line, and its Column counts from 1; that of the root, and of what is filled in
// there, is 0. The nodes and the losses are valid until the next call.
//
// An attribute's value with no value beside it is written on an empty element.
func (c *Composer) Compose(line int, cells [][]string) (*xmltree.Node, []Loss) {
	c.cells = cells
	c.losses = c.losses[:0]
	c.drafts.reset()
	c.linker.reset(line)

	for _, column := range c.layout.homeless {
		for _, value := range c.slots(column.index) {
			if !unitext.IsBlank(value) {
				problem := column.problem
				c.losses = append(c.losses, Loss{problem.Field, column.index + 1, value, problem.Message, problem.Hint})
			}
		}
	}
	plan := c.layout.plan
	root := c.newDraft(plan.record.holder, nil, 0)
	c.addContent(root, root.shape, entry{field: plan.record})
	c.writeParts(c.layout.record, root, allSlots)
	if plan.qualifiedDC != nil && !isSimpleDC(root) {
		root.shape = plan.qualifiedDC
	}
	c.sorter.arrange(root)
	if root.name.space() == mods.Namespace {
		keepOneKeyDate(root)
	}
	return c.linker.link(root), c.losses
}

func (c *Composer) slots(column int) []string {
	if column == noColumn || column >= len(c.cells) {
		return nil
	}
	return c.cells[column]
}

// value returns what a column has in a slot, or for allSlots its first value. It is "" if that is blank.
func (c *Composer) value(column, slot int) string {
	slots := c.slots(column)
	if slot != allSlots {
		if slot >= len(slots) {
			return ""
		}
		slots = slots[slot : slot+1]
	}
	for _, value := range slots {
		if !unitext.IsBlank(value) {
			return value
		}
	}
	return ""
}

func (c *Composer) mostSlots(columns []int) int {
	most := 0
	for _, column := range columns {
		most = max(most, len(c.slots(column)))
	}
	return most
}

func (c *Composer) writeParts(g *group, holder *draft, slot int) {
	for _, part := range g.parts {
		for _, inner := range part.groups {
			c.writeGroup(inner, holder, slot)
		}
		if part.field.isFilledIn() {
			c.fillIn(part.field, holder)
		}
	}
}

func (c *Composer) writeGroup(g *group, parent *draft, slot int) {
	switch {
	case g.field.isRecord:
		c.writeParts(g, parent, slot)
	case slot == allSlots && c.mostSlots(g.pairing) > 1:
		for each := range c.mostSlots(g.columns) {
			c.writeOccurrence(g, parent, each)
		}
	default:
		c.writeOccurrence(g, parent, slot)
	}
}

// writeOccurrence writes one occurrence of a group's field, unless its columns have nothing for it.
func (c *Composer) writeOccurrence(g *group, parent *draft, slot int) {
	e := entry{field: g.field, value: c.value(g.own, slot), column: g.own + 1}
	if g.field.mainPlace != nil {
		e = c.mainEntry(g, slot)
	}
	if e.value == "" {
		first := slices.IndexFunc(g.columns, func(column int) bool { return c.value(column, slot) != "" })
		if first < 0 {
			return
		}
		e.column = g.columns[first] + 1
	}
	if g.field.Declaration != "" {
		c.declare(e)
		return
	}
	if g.field.labels != nil {
		e.value, e.label = g.field.labels.read(e.value)
		if e.label == "" && !g.field.top.uses(valueMark) { // or the value would be written nowhere
			e.label = e.value
		}
	}
	var holder *draft
	if g.field.isLent() && e.value != "" {
		holder = parent.takeMainPlace(g.field.parent.mainPlace)
	}
	if holder == nil {
		holder = c.addContent(parent.above(g.field.up), g.field.top, e)
	}
	c.writeParts(g, holder, slot)
}

// mainEntry returns the entry of a container with the first value of its main part, if there is one.
func (c *Composer) mainEntry(container *group, slot int) entry {
	for _, part := range container.parts {
		if !part.field.isLent() {
			continue
		}
		for _, main := range part.groups {
			value := c.value(main.own, slot)
			if value != "" {
				return entry{field: container.field, value: value, column: main.own + 1}
			}
		}
	}
	return entry{field: container.field}
}

// fillIn writes a required attribute that can have only one value, if it has none yet.
func (c *Composer) fillIn(f *field, parent *draft) {
	if f.declares != nil {
		c.linker.need(f.declares)
		return
	}
	c.addContent(parent.above(f.up), f.top, entry{field: f, value: f.Fixed, column: parent.column, isFixed: true})
}

// declare writes a namespace declaration that has a column. A cell cannot give the prefix another
// namespace, since that would change what the record's names mean.
func (c *Composer) declare(e entry) {
	binding := e.field.declares
	c.linker.need(binding)
	if e.value != "" && e.value != binding.URI {
		c.lose(e, fmt.Sprintf("%q is left out, because the namespace is %s.", e.value, binding.URI), "Leave the cell empty.")
	}
}

func (c *Composer) lose(e entry, message, hint string) {
	c.losses = append(c.losses, Loss{e.field.index, e.column, e.value, message, hint})
}
