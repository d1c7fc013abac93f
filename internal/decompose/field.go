package decompose

import (
	"fmt"
	"slices"

	"fieldguide/internal/compose"
	"fieldguide/internal/xpath"
)

// field is a field of the description, ready to be looked for.
type field struct {
	compose.Field
	index   int
	parent  *field
	parts   []*field // its subelements and attributes
	lineage []*field // from the top field down to this one

	paths      []*xpath.Program
	conditions int      // how many things its first path, with those of its containers, says are equal
	toValue    []string // the names down to where write_as puts a container's own value
	inTemplate bool
	unwritable bool
}

func compileFields(d compose.Description) ([]*field, error) {
	var fields []*field
	byID := map[string]*field{}
	for index, described := range d.Fields {
		f := &field{Field: described, index: index, parent: byID[described.Parent]}
		if f.parent != nil {
			f.parent.parts = append(f.parent.parts, f)
			f.lineage = slices.Clone(f.parent.lineage)
			f.conditions = f.parent.conditions
		}
		f.lineage = append(f.lineage, f)
		for _, path := range d.PathsOf(described) {
			if err := f.addPath(path, d.Namespaces); err != nil {
				return nil, fmt.Errorf("the path %s of the field %s cannot be read: %w", path, f.ID, err)
			}
		}
		byID[f.ID] = f
		fields = append(fields, f)
	}
	return fields, nil
}

func (f *field) addPath(path string, namespaces map[string]string) error {
	parsed, err := xpath.Parse(path)
	if err != nil {
		return err
	}
	program, err := xpath.Compile(parsed, namespaces)
	if err != nil {
		return err
	}
	if len(f.paths) == 0 {
		f.conditions += countConditions(parsed)
	}
	f.paths = append(f.paths, program)
	return nil
}

// countConditions counts what an expression demands. A negation counts for nothing, since it
// marks the field that takes whatever the others leave.
func countConditions(e xpath.Expr) int {
	count := 0
	switch e := e.(type) {
	case *xpath.Path:
		for _, step := range e.Steps {
			for _, predicate := range step.Predicates {
				count += countConditions(predicate)
			}
		}
	case *xpath.Binary:
		switch e.Op {
		case "=":
			count = 1
		case "and":
			count = countConditions(e.Left) + countConditions(e.Right)
		case "or", "|":
			count = countConditions(e.Left)
		}
	}
	return count
}

// isContainer reports whether the field has subelements.
func (f *field) isContainer() bool {
	return slices.ContainsFunc(f.parts, func(part *field) bool { return !part.Attribute })
}
