package describe

import (
	"slices"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
)

// table returns the rows under the given headings, without the columns that are empty throughout;
// or nil if there are no rows.
func table(head []string, body [][]guide.Text) *guide.Table {
	if len(body) == 0 {
		return nil
	}
	for column := len(head) - 1; column >= 0; column-- {
		if !slices.ContainsFunc(body, func(row []guide.Text) bool { return len(row[column]) > 0 }) {
			head = slices.Delete(head, column, column+1)
			for i := range body {
				body[i] = slices.Delete(body[i], column, column+1)
			}
		}
	}
	return &guide.Table{Head: head, Rows: body}
}

func (d *describer) head(keys ...string) []string {
	var head []string
	for _, key := range keys {
		head = append(head, d.label(key))
	}
	return head
}

func (d *describer) subelementTable(f *fields.Field) *guide.Table {
	var body [][]guide.Text
	for _, sub := range d.kept(f.Subelements) {
		body = append(body, []guide.Text{
			guide.To(sub.Name, d.Ref(sub)), encoding(sub),
			d.obligation(sub), d.repeatable(sub), d.yesNo(sub.Controlled),
		})
	}
	return table(d.head("subelement", "encoding", "obligation", "repeatable", "controlled"), body)
}

func (d *describer) attributeTable(f *fields.Field) *guide.Table {
	var body [][]guide.Text
	for _, a := range d.kept(f.Attributes) {
		name := guide.Plain(a.Name)
		if a.Shared != nil {
			name = guide.To(a.Name, d.Ref(a.Shared))
		}
		body = append(body, []guide.Text{name, d.attributeValues(a), d.obligation(a)})
	}
	return table(d.head("attribute", "values", "obligation"), body)
}

func (d *describer) attributeValues(a *fields.Field) guide.Text {
	var kind, assumed guide.Text
	switch {
	case len(a.Values) > 0: // the list says it all
	case a.Type != "" && a.Type != "text":
		kind = d.Say(a.Type)
	case a.Pattern != "":
		kind = d.Say("matching", guide.Code(a.Pattern))
	case len(a.Rules) > 0:
		kind = d.Say("see rules")
	default:
		kind = d.Say("uncontrolled")
	}
	if a.Default != "" {
		assumed = d.Say("if omitted", phrase.Quoted(a.Default))
	}
	return guide.Join(" ", d.values(a), remark(kind, d.Range(a), assumed))
}

// valueTable returns the values with their labels, definitions and mappings; nil if they have none.
func (d *describer) valueTable(values []fields.Value) *guide.Table {
	if !slices.ContainsFunc(values, isDescribed) {
		return nil
	}
	var schemes []string
	for _, v := range values {
		schemes = withSchemes(schemes, v.Mappings)
	}
	var body [][]guide.Text
	for _, v := range values {
		row := []guide.Text{d.value(v), guide.Plain(v.Label), guide.Prose(v.Definition)}
		for _, scheme := range schemes {
			row = append(row, mapping(v.Mappings, scheme))
		}
		body = append(body, row)
	}
	t := table(append(d.head("value", "label", "definition"), schemes...), body)
	if t == nil || len(t.Head) == 1 {
		return nil
	}
	return t
}

func isDescribed(v fields.Value) bool {
	return v.Label != "" || v.Definition != "" || len(v.Mappings) > 0
}

func withSchemes(schemes []string, mappings []fields.Pair) []string {
	for _, m := range mappings {
		if m.Text != "" && !slices.Contains(schemes, m.Key) {
			schemes = append(schemes, m.Key)
		}
	}
	return schemes
}

func mapping(mappings []fields.Pair, scheme string) guide.Text {
	if i := slices.IndexFunc(mappings, func(m fields.Pair) bool { return m.Key == scheme }); i >= 0 {
		return guide.Plain(mappings[i].Text)
	}
	return nil
}
