package draft

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xpath"
)

// ParseXPath reads a path, or several with "|" between them. It returns nil for anything else.
func ParseXPath(text string) []fieldpath.Path {
	expr, err := xpath.Parse(text)
	if err != nil {
		return nil
	}
	return alternatives(expr)
}

func alternatives(expr xpath.Expr) []fieldpath.Path {
	switch e := expr.(type) {
	case *xpath.Binary:
		left, right := alternatives(e.Left), alternatives(e.Right)
		joinsPaths := e.Op == "|" || e.Op == "or" // people write "or" where XPath wants "|"
		if joinsPaths && left != nil && right != nil {
			return append(left, right...)
		}
	case *xpath.Path:
		if e.From == nil && len(e.Steps) > 0 {
			return []fieldpath.Path{trimmed(e.Steps).Anchored()}
		}
	}
	return nil
}

// trimmed takes off a leading "./" and a final "/text()", which add nothing to a field's path.
func trimmed(path fieldpath.Path) fieldpath.Path {
	if len(path) > 1 && path[0].Axis == xpath.Self && len(path[0].Predicates) == 0 {
		path = path[1:]
	}
	if len(path) > 1 && path[len(path)-1].Test == xpath.TextTest {
		path = path[:len(path)-1]
	}
	return path
}

// Outline places fields under the earlier ones whose paths they continue.
type Outline struct {
	placed []placement
}

type placement struct {
	field *fields.Field
	path  fieldpath.Path
}

// Add makes a field a possible parent of later ones, if it has one path.
func (o *Outline) Add(f *fields.Field, paths []fieldpath.Path) {
	if len(paths) == 1 && f.Kind != fields.KindAttribute {
		o.placed = append(o.placed, placement{f, paths[0]})
	}
}

// Parent returns the nearest earlier field that holds all the paths, with what is left of them; or
// else nil and the paths as they are.
func (o *Outline) Parent(paths []fieldpath.Path) (parent *fields.Field, rest []fieldpath.Path) {
	rest = paths
	depth := 0
	for _, above := range slices.Backward(o.placed) {
		if len(above.path) <= depth {
			continue
		}
		if left := Below(paths, above.path); left != nil {
			parent = above.field
			rest = left
			depth = len(above.path)
		}
	}
	return parent, rest
}

// Below returns what is left of each path below another, or nil unless they all lie below it.
func Below(paths []fieldpath.Path, above fieldpath.Path) []fieldpath.Path {
	var rests []fieldpath.Path
	for _, path := range paths {
		rest, ok := path.After(above, "")
		if !ok || len(rest) == 0 {
			return nil
		}
		// A table does not say that one row is a part of another, so an element has to repeat the
		// conditions: name/namePart may be about every name, and not the name[@type="personal"] above it.
		start := path[:len(path)-len(rest)]
		if rest.Attribute() == "" && start.String() != above.String() {
			return nil
		}
		rests = append(rests, rest.Anchored())
	}
	return rests
}

// NewField makes the field, subelement or attribute that is at the paths. It may have no name yet.
func NewField(name string, parent *fields.Field, paths []fieldpath.Path) *fields.Field {
	name = oneLine(name)
	if parent != nil && isOneAttribute(paths) {
		f := fields.NewField(fields.KindAttribute, paths[0].Attribute())
		if strings.TrimPrefix(name, "@") != f.Name {
			f.Label = name
		}
		return f
	}
	if name == "" && len(paths) > 0 {
		name = paths[0].FieldName()
	}
	f := fields.NewField(fields.KindField, name)
	f.Paths = Sources(paths)
	return f
}

// Sources returns paths as a profile writes them.
func Sources(paths []fieldpath.Path) []fields.XPath {
	var sources []fields.XPath
	for _, path := range paths {
		sources = append(sources, fields.XPath{Source: path.String()})
	}
	return sources
}

func isOneAttribute(paths []fieldpath.Path) bool {
	return len(paths) == 1 && paths[0].Attribute() != ""
}
