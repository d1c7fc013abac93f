// Rules and paths speak of attributes in XPath. This file finds the fields that they mean.

package columns

import (
	"encoding/xml"
	"slices"
	"strings"

	"fieldguide/internal/xpath"
	"fieldguide/validator/rules"
)

// reading is a place where an expression looks at an attribute. Its names are without prefixes.
type reading struct {
	element   string // "" for the node on which the expression runs
	attribute string
}

// noteAttributesRead notes the attributes that a condition reads, where it runs on context.
func (s *survey) noteAttributesRead(condition, context string) {
	expr, err := xpath.Parse(condition)
	if err != nil {
		return // there is no condition
	}
	for _, read := range readings(expr, "") {
		for _, f := range s.Fields {
			if f.Attribute && s.means(read, context, f) {
				s.matters[f.ID] = true
			}
		}
	}
}

// means reports whether a reading, in a rule that runs on context, can be of an attribute field.
func (s *survey) means(read reading, context string, f rules.Field) bool {
	own, ok := lastStep(f)
	if !ok || own.Local != read.attribute {
		return false
	}
	parent := s.fields[f.Parent]
	switch read.element {
	case "":
		return f.Parent == context || context == "" && isRecord(parent)
	case above:
		return f.Parent == s.fields[context].Parent
	}
	element, ok := lastStep(parent)
	// Ids are dotted, so those of a field's parts start with its own.
	withinContext := context == "" || strings.HasPrefix(f.ID, topID(context)+".")
	return ok && element.Local == read.element && withinContext
}

// above stands in a reading for the parent of the node on which the expression runs.
const above = ".."

func topID(id string) string {
	top, _, _ := strings.Cut(id, ".")
	return top
}

// readings lists the attributes in an expression that runs on the named element.
func readings(expr xpath.Expr, element string) []reading {
	var found []reading
	switch e := expr.(type) {
	case *xpath.Binary:
		found = append(readings(e.Left, element), readings(e.Right, element)...)
	case *xpath.Call:
		for _, arg := range e.Args {
			found = append(found, readings(arg, element)...)
		}
	case *xpath.Filter:
		found = readings(e.X, element)
	case *xpath.Path:
		for _, step := range e.Steps {
			switch {
			case step.Axis == xpath.Attribute:
				found = append(found, reading{element, step.Local})
			case step.IsBare(xpath.Parent):
				element = above
			case step.Test == xpath.NameTest && step.Axis != xpath.Self:
				element = step.Local
			}
			for _, predicate := range step.Predicates {
				found = append(found, readings(predicate, element)...)
			}
		}
	}
	return found
}

// lastStep returns the last step of the path by which a field is written.
func lastStep(f rules.Field) (step xpath.Step, ok bool) {
	if len(f.Paths) == 0 {
		return xpath.Step{Local: f.ID[strings.LastIndex(f.ID, ".")+1:]}, true
	}
	expr, _ := xpath.Parse(f.Paths[0]) // the validator reports a path that is wrong
	path, ok := expr.(*xpath.Path)
	if !ok || len(path.Steps) == 0 {
		return xpath.Step{}, false
	}
	return path.Steps[len(path.Steps)-1], true
}

// parentWrites reports whether an attribute's one possible value is written with its element.
func (s *survey) parentWrites(f rules.Field) bool {
	parent := s.fields[f.Parent]
	attribute, _ := lastStep(f)
	element, _ := lastStep(parent)
	writeAs := s.writeAsFor(parent)
	if writeAs != "" {
		return hasAttribute(writeAs, element.Local, attribute.Local)
	}
	if len(parent.Paths) > 1 && !allPathsFix(parent, attribute.Local) {
		return false
	}
	return fixedText(element, attribute.Local) != ""
}

// writeAsFor returns the XML that a field's values are written in: its own, or that of a container
// whose main part it is.
func (s *survey) writeAsFor(f rules.Field) string {
	container, ok := s.fields[f.Parent]
	if f.WriteAs == "" && ok && container.Main == f.ID {
		return s.writeAsFor(container)
	}
	return f.WriteAs
}

// allPathsFix reports whether each of a field's paths demands the same value of an attribute.
func allPathsFix(f rules.Field, attribute string) bool {
	var texts []string
	for _, path := range f.Paths {
		element, _ := lastStep(rules.Field{Paths: []string{path}})
		texts = append(texts, fixedText(element, attribute))
	}
	return len(slices.Compact(texts)) == 1
}

// fixedText returns the one text that a step's conditions allow an attribute, or "".
func fixedText(step xpath.Step, attribute string) string {
	conditions := slices.Clone(step.Predicates)
	for len(conditions) > 0 {
		test, ok := conditions[0].(*xpath.Binary)
		conditions = conditions[1:]
		if !ok {
			continue
		}
		if test.Op == "and" {
			conditions = append(conditions, test.Left, test.Right)
		}
		text, isText := test.Right.(*xpath.Literal)
		if test.Op == "=" && isText && slices.Equal(readings(test.Left, ""), []reading{{"", attribute}}) {
			return text.Value
		}
	}
	return ""
}

// hasAttribute reports whether a piece of XML has an attribute on an element, by their local names.
func hasAttribute(fragment, element, attribute string) bool {
	decoder := xml.NewDecoder(strings.NewReader(fragment))
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return false
		}
		start, ok := token.(xml.StartElement)
		named := func(a xml.Attr) bool { return a.Name.Local == attribute }
		if ok && start.Name.Local == element && slices.ContainsFunc(start.Attr, named) {
			return true
		}
	}
}
