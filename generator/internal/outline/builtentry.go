package outline

// A built guide lays a field out as labelled rows, in a list or in a table of two columns, with a
// table of its subelements and one of its attributes. A part of which there is more to say has rows
// of its own below that table.

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// The first headers of a built guide's tables.
const (
	termHeader       = "Name of Term"
	subelementHeader = "Subelement"
	attributeHeader  = "Attribute"
	valueHeader      = "Value"
)

// The labels of the rows that are folded away, and so have no colon.
const (
	ExactCondition = "Exact Condition"
	matchingPath   = "Full Matching Path"
)

// lastChanged is the label of a row that a build makes from earlier editions, and no field has a key for.
const lastChanged = "Last Changed"

// builtSubheads are the labels that Word has on a line of their own, above what they are about.
var builtSubheads = []string{"Values", "Examples", "Rules", "Subelements", "Attributes"}

// builtDividers are the headings that only stand over some of a field's rows.
var builtDividers = []string{aboutDivider, "Usage", "Subelements", "Attributes"}

const aboutDivider = "About"

func (f *finder) builtEntry(s *section) *Entry {
	name := s.title.name
	e := &Entry{Name: name, Place: s.heading.Place, Anchor: s.heading.Anchor, Attribute: strings.HasPrefix(name, "@")}
	f.readBuiltSection(e, s)
	return e
}

func (f *finder) readBuiltSection(e *Entry, s *section) {
	f.readBuiltBlocks(e, s.blocks)
	for _, child := range s.children {
		name := child.title.name
		part := listedPart(e, name)
		isTerm := len(child.blocks) > 0 && firstHeader(child.blocks[0]) == termHeader
		switch {
		case isTerm:
			e.Parts = append(e.Parts, f.builtEntry(child))
		case part != nil && part.Attribute:
			part.shape = ""
			// In Word, a subelement's own subelements follow its last attribute without a heading.
			own, following := cutAtSubelements(child.content())
			f.readBuiltBlocks(part, own)
			f.readBuiltBlocks(e, following)
		case part != nil:
			part.shape = ""
			f.readBuiltSection(part, child)
		case slices.Contains(builtDividers, name):
			f.readBuiltSection(e, child)
		default: // a heading in the author's prose
			e.Facts = append(e.Facts, Fact{Place: child.heading.Place, Label: name, Key: glossary.Guidance, Value: child.content()})
		}
	}
}

func cutAtSubelements(blocks []document.Block) (before, rest []document.Block) {
	for i, b := range blocks {
		if firstHeader(b) == subelementHeader {
			return blocks[:i], blocks[i:]
		}
	}
	return blocks, nil
}

// listedPart returns the first part of a name that has only its row in a table so far, or nil.
func listedPart(e *Entry, name string) *Entry {
	for _, part := range e.Parts {
		isNamed := part.Name == name || part.Attribute && "@"+part.Name == name
		if isNamed && part.shape != "" {
			return part
		}
	}
	return nil
}

// firstHeader returns the words in the first cell of a table, or "" for any other block.
func firstHeader(b document.Block) string {
	if len(b.Rows) == 0 || len(b.Rows[0].Cells) == 0 {
		return ""
	}
	return oneLine(b.Rows[0].Cells[0].Blocks)
}

func (f *finder) readBuiltBlocks(e *Entry, blocks []document.Block) {
	for i := 0; i < len(blocks); i++ {
		b := blocks[i]
		header := firstHeader(b)
		switch {
		case isSubhead(b):
			below := blocksUnderSubhead(blocks[i+1:])
			f.addBuiltFact(e, b.Text.OneLine(), below, b.Place)
			i += len(below)
		case isTableOfParts(b):
			f.readBuiltParts(e, b)
		case header == termHeader, header != "" && !b.Rows[0].Header:
			f.readBuiltRows(e, b.Rows)
		case b.Kind == document.List:
			for _, item := range b.Items {
				f.readBuiltItem(e, item)
			}
		default:
			e.Facts = append(e.Facts, Fact{Place: b.Place, Value: []document.Block{b}})
		}
	}
}

func isSubhead(b document.Block) bool { return slices.Contains(builtSubheads, b.Text.OneLine()) }

func isTableOfParts(b document.Block) bool {
	return firstHeader(b) == subelementHeader || firstHeader(b) == attributeHeader
}

// blocksUnderSubhead returns the blocks before the next subhead or table of parts.
func blocksUnderSubhead(following []document.Block) []document.Block {
	for i, b := range following {
		if isSubhead(b) || isTableOfParts(b) {
			return following[:i]
		}
	}
	return following
}

// readBuiltParts reads a table of subelements or attributes.
func (f *finder) readBuiltParts(e *Entry, table document.Block) {
	kind := firstHeader(table)
	headers := table.Rows[0].Cells
	for _, row := range table.Rows[1:] {
		part := &Entry{Name: oneLine(row.Cells[0].Blocks), Place: row.Place, Attribute: kind == attributeHeader, shape: kind}
		for i := 1; i < min(len(row.Cells), len(headers)); i++ {
			f.addBuiltFact(part, oneLine(headers[i].Blocks), row.Cells[i].Blocks, row.Place)
		}
		if part.Name != "" {
			e.Parts = append(e.Parts, part)
		}
	}
}

// readBuiltRows reads the rows of a table of labels and values. One without a label has that of the row above.
func (f *finder) readBuiltRows(e *Entry, rows []document.Row) {
	label := ""
	for _, row := range rows {
		label = cmp.Or(oneLine(row.Cells[0].Blocks), label)
		for _, cell := range row.Cells[1:] {
			f.addBuiltFact(e, label, cell.Blocks, row.Place)
		}
	}
}

// readBuiltItem reads an item of a list: a row, or an attribute's name and definition with its rows below.
func (f *finder) readBuiltItem(e *Entry, item document.Item) {
	label, value := cutBuiltLabel(item.Blocks)
	attribute := listedPart(e, label)
	if attribute == nil || !attribute.Attribute {
		f.addBuiltFact(e, label, value, item.Place)
		return
	}
	attribute.shape = ""
	firstRow := slices.IndexFunc(value, endsDefinition)
	if firstRow < 0 {
		firstRow = len(value)
	}
	f.addBuiltFact(attribute, "Definition", value[:firstRow], item.Place)
	f.readBuiltBlocks(attribute, value[firstRow:])
}

// endsDefinition reports whether a block is an attribute's table of values or its list of rows.
func endsDefinition(b document.Block) bool {
	if len(b.Items) == 0 {
		return firstHeader(b) == valueHeader
	}
	label, _ := cutBuiltLabel(b.Items[0].Blocks)
	return label != ""
}

// cutBuiltLabel divides an item into the label at its start, which may be "", and the rest.
func cutBuiltLabel(blocks []document.Block) (label string, value []document.Block) {
	if len(blocks) == 0 {
		return "", nil
	}
	first := blocks[0]
	label, length := builtLabel(first.Text)
	if label == "" {
		return "", blocks
	}
	_, rest := first.Text.Cut(length)
	if rest.OneLine() == "" {
		return label, blocks[1:]
	}
	return label, slices.Concat([]document.Block{paragraph(rest, first.Place)}, blocks[1:])
}

// builtLabel returns the label that starts some text, or "", and how many bytes of the text it takes up.
func builtLabel(text document.Text) (label string, length int) {
	for _, folded := range []string{ExactCondition, matchingPath} {
		if strings.HasPrefix(text.String(), folded) {
			return folded, len(folded)
		}
	}
	label, _, found := strings.Cut(boldStart(text)+" ", ": ") // what follows the label may be bold too
	if !found {
		return "", 0
	}
	return label, len(label + ": ")
}

// typeForm matches what follows the name of a type, and says how its values are written.
var typeForm = lazy.Regexp(` \[.*\]$`)

func (f *finder) addBuiltFact(e *Entry, label string, value []document.Block, place document.Place) {
	if len(value) == 0 || label == lastChanged {
		return
	}
	fact := Fact{Place: place, Label: label, Key: f.meaning(label).Key, Value: value}
	switch label {
	case "Type":
		fact.Value = plainBlocks(typeForm().ReplaceAllString(oneLine(value), ""), place)
	case matchingPath: // it takes the place of the form to write
		form := slices.IndexFunc(e.Facts, isFormToWrite)
		if form >= 0 {
			fact.Label = e.Facts[form].Label
			fact.Key = e.Facts[form].Key
			e.Facts = slices.DeleteFunc(e.Facts, isFormToWrite)
		}
	}
	e.Facts = append(e.Facts, fact)
}

func isFormToWrite(fact Fact) bool {
	return fact.Key == glossary.Path || strings.HasSuffix(fact.Label, " Element")
}
