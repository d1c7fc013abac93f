package compile

import (
	"cmp"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/compose"
	"fieldguide/internal/xmltree"
)

// Sample is a record that shows where the values of some fields go.
type Sample struct {
	Record *xmltree.Node
	Values map[*fields.Field]*xmltree.Node // the text or attribute that has a field's value
	Unmet  map[*fields.Field]bool          // the fields whose paths ask for more than can be written
}

// NewSample writes a row in which each shown field has its only allowed value, or else blank.
// described has the field for each of the description's.
func NewSample(d compose.Description, described, shown []*fields.Field, blank string) Sample {
	plan := compose.NewPlan(d)
	s := Sample{Values: map[*fields.Field]*xmltree.Node{}, Unmet: map[*fields.Field]bool{}}
	for _, problem := range plan.Problems() {
		s.Unmet[described[problem.Field]] = true
	}
	hasShownPart := map[*fields.Field]bool{}
	isShown := map[*fields.Field]bool{}
	for _, f := range shown {
		isShown[f] = true
		if f.Kind == fields.KindSubelement {
			hasShownPart[f.Parent] = true
		}
	}
	needsValue := map[int]bool{} // the other attributes are written with their elements
	for _, i := range plan.Layout(nil).Unknown() {
		needsValue[i] = true
	}

	var columns []compose.Column
	var cells [][]string
	for i, f := range described {
		isGiven := f.Kind == fields.KindAttribute && !needsValue[i]
		if isShown[f] && !hasShownPart[f] && !isGiven {
			columns = append(columns, compose.Column{Field: i})
			cells = append(cells, []string{cmp.Or(OnlyValue(f), blank)})
		}
	}
	s.Record, _ = plan.Layout(columns).NewComposer().Compose(1, cells) // what is lost is among Unmet

	for _, n := range valuesIn(s.Record) {
		column := int(n.Column) - 1
		if column < 0 || !strings.Contains(n.Data, cells[column][0]) {
			continue // the profile gave this value
		}
		f := described[columns[column].Field]
		s.Values[f] = cmp.Or(s.Values[f], n)
	}
	return s
}

// valuesIn returns the attributes and texts in and below an element.
func valuesIn(e *xmltree.Node) []*xmltree.Node {
	var values []*xmltree.Node
	for a := e.Attr; a != nil; a = a.Next {
		values = append(values, a)
	}
	for child := e.Child; child != nil; child = child.Next {
		if child.Kind == xmltree.Element {
			values = append(values, valuesIn(child)...)
		} else {
			values = append(values, child)
		}
	}
	return values
}
