package oldguide

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
)

// isField reports whether a section is a field's entry.
func isField(s *section) bool {
	if s.has("about") && s.has("usage") {
		return true
	}
	blocks := slices.Clone(s.blocks)
	for _, child := range s.children {
		if isPartOfEntry(child) {
			blocks = append(blocks, child.blocks...)
		}
	}
	for _, b := range blocks {
		for _, row := range b.rows() {
			if key, _ := keyOf(row.label); key == "path" || key == "obligation" || key == "definition" {
				return !isPartOfEntry(s)
			}
		}
	}
	return false
}

func isPartOfEntry(s *section) bool {
	return slices.Contains([]string{"about", "usage", "subelements", "sub elements", "attributes"}, draft.Fold(s.title))
}

func (r *reader) field(s *section, group string) {
	f := fields.NewField(fields.KindField, s.title)
	f.Group = group
	r.Add(s.head.line, nil, f)
	r.describe(f, s)
	if len(f.Paths) == 0 {
		r.Warn(s.head.line, f, "The guide names no element for this field, so it is not looked for in XML.", `Give it a "path".`)
	}
	r.moveAttributes(f)
	r.reroot(f)
}

// template is a name that was left as the guide's template had it.
var template = lazy.Regexp(`^\[.*\]$`)

// describe reads a section, and those below it, into a field.
func (r *reader) describe(f *fields.Field, s *section) {
	r.blocks(f, s.blocks, draft.Fold(s.title) != "usage")
	for _, child := range s.children {
		key, _ := keyOf(child.title)
		switch part := named(f.Subelements, child.title); {
		case part != nil && !strings.HasPrefix(child.title, "@"):
			r.describe(part, child)
		case isPartOfEntry(child):
			r.describe(f, child)
		case named(f.Attributes, child.title) != nil:
			r.describe(named(f.Attributes, child.title), child)
		case template().MatchString(child.title):
			r.Keep(child.head.line, f, "**"+draft.Escape(child.title)+"**\n\n"+chapter(child.all()), "This part of the guide's template was never filled in.")
		case strings.HasPrefix(child.title, "@") || draft.Fold(s.title) == "attributes":
			part = fields.NewField(fields.KindAttribute, strings.TrimPrefix(child.title, "@"))
			r.Add(child.head.line, f, part)
			r.describe(part, child)
			part.Paths = slices.DeleteFunc(part.Paths, func(p fields.XPath) bool { return strings.HasSuffix(p.Source, "@"+part.Name) })
		case isField(child) || strings.HasPrefix(draft.Fold(s.title), "sub") && isPartOfEntry(s):
			part = fields.NewField(fields.KindSubelement, child.title)
			r.Add(child.head.line, f, part)
			r.describe(part, child)
			if len(part.Paths) == 0 {
				r.Warn(child.head.line, part, "The guide names no element for this subelement, so it is not looked for in XML.", `Give it a "path".`)
			}
		case key != "":
			r.row(f, row{child.head.line, child.title, child.all()}, false)
		default:
			r.Keep(child.head.line, f, "**"+draft.Escape(child.title)+"**\n\n"+chapter(child.all()), fmt.Sprintf(`A profile has no place for the section "%s".`, child.title))
		}
	}
}

func named(list []*fields.Field, name string) *fields.Field {
	for _, f := range list {
		if strings.EqualFold(f.Name, strings.TrimPrefix(name, "@")) {
			return f
		}
	}
	return nil
}

// blocks reads rows and tables into a field. about is set where an unknown row may be a mapping.
func (r *reader) blocks(f *fields.Field, blocks []block, about bool) {
	inAttributes := false
	for i := 0; i < len(blocks); i++ {
		b := blocks[i]
		switch rows := b.rows(); {
		case isFurniture(b):
		case rows != nil:
			// Code, and a list under a bare label, belong to the row before them although they are not indented.
			last := &rows[len(rows)-1]
			for bare := len(last.body) == 0; i+1 < len(blocks); i++ {
				next := blocks[i+1]
				if next.kind != fenced && next.kind != indented && (next.kind != item || !bare || next.rows() != nil) {
					break
				}
				last.body = append(last.body, next)
			}
			for _, each := range rows {
				if a := named(f.Attributes, each.label); a != nil && inAttributes {
					r.attributeDetails(a, each.body)
				} else {
					r.row(f, each, about)
				}
			}
		case r.table(f, b.table()):
			inAttributes = len(f.Attributes) > 0
		case b.kind == fenced:
			r.examples(f, blocks[i:i+1])
		case flow(parse(b.content(), b.line)) != "":
			r.Keep(b.line, f, flow(parse(b.content(), b.line)), "This text stands under no label.")
		}
	}
}

func (r *reader) attributeDetails(a *fields.Field, body []block) {
	if len(body) > 0 && body[0].kind == paragraph && body[0].rows() == nil {
		r.definition(a, flow(body[:1]))
		body = body[1:]
	}
	r.blocks(a, body, true)
}

// table reads a table of subelements, attributes or values, and reports whether it was one.
func (r *reader) table(f *fields.Field, rows []tableRow) bool {
	if len(rows) == 0 {
		return false
	}
	head := rows[0].cells
	var read func(tableRow)
	switch strings.TrimSuffix(draft.Fold(head[0]), "s") {
	case "subelement", "sub element":
		read = func(row tableRow) { r.part(f, fields.KindSubelement, head, row) }
	case "attribute":
		read = func(row tableRow) { r.part(f, fields.KindAttribute, head, row) }
	case "value":
		read = func(row tableRow) { valueRow(f, head, row.cells) }
	default:
		return false
	}
	for _, row := range rows[1:] {
		text := draft.Code(strings.Join(row.cells, " | "))
		switch name := plain(row.cells[0]); {
		case template().MatchString(name):
			r.Keep(row.line, f, text, "This row of the guide's template was never filled in.")
		case name == "":
			r.Keep(row.line, f, text, "This row has no name in its first cell.")
		case len(row.cells) > len(head):
			r.Keep(row.line, f, text, "This row has more cells than its table has columns.")
		default:
			read(row)
		}
	}
	return true
}

func (r *reader) part(parent *fields.Field, kind fields.Kind, head []string, cells tableRow) {
	f := fields.NewField(kind, strings.TrimPrefix(plain(cells.cells[0]), "@"))
	r.Add(cells.line, parent, f)
	for i, cell := range cells.cells[1:] {
		r.row(f, row{cells.line, plain(head[i+1]), []block{{line: cells.line, lines: []string{cell}}}}, true)
	}
	if uri, known := declarations[f.Name]; known && kind == fields.KindAttribute && len(f.Values) == 1 && f.Values[0].Value == uri {
		r.Warn(cells.line, f, fmt.Sprintf(`Its value is a namespace, so it is read as the declaration "xmlns:%s".`, f.Name), "Check that this was meant.")
		f.Name, f.ID = "xmlns:"+f.Name, "xmlns-"+f.Name
	}
}

var declarations = map[string]string{"xlink": "http://www.w3.org/1999/xlink", "xsi": "http://www.w3.org/2001/XMLSchema-instance"}

var attributesBelong = lazy.Regexp(`(?i)\battributes (below|listed)\b.*\b(appl|belong)\w* to\b`)

// moveAttributes puts a field's attributes under the subelement whose note claims them.
func (r *reader) moveAttributes(f *fields.Field) {
	for _, part := range f.Subelements {
		if len(f.Attributes) == 0 || !slices.ContainsFunc(part.Notes, attributesBelong().MatchString) {
			continue
		}
		r.Warn(r.Line(f.Attributes[0]), f, fmt.Sprintf(`A note says that these attributes belong to "%s", so they are placed under it.`, part.Name), "")
		for _, a := range f.Attributes {
			r.Add(r.Line(a), part, a)
		}
		f.Attributes = nil
	}
}
