// In the record that a row stands for, a field without a path is an element named by its id. So a
// condition can name such a field, and in a profile that has only columns it can name nothing else.

package fields

import (
	"fmt"
	"slices"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xpath"
)

// columnNames are the names of the elements that stand for fields without a path.
type columnNames struct {
	ids []string
	all bool // no field has a path or a "write_as"
}

func (p *Profile) columnNames() columnNames {
	names := columnNames{all: len(p.Fields) > 0}
	for f := range p.AllFields() {
		switch {
		case f.Kind == KindAttribute:
		case len(f.Paths) > 0 || f.WriteAs != "":
			names.all = false
		default:
			names.ids = append(names.ids, f.ownID())
		}
	}
	return names
}

// usedIn reports whether an expression names a field without a path.
func (names columnNames) usedIn(expr xpath.Expr) bool {
	used := false
	xpath.Steps(expr, func(step *xpath.Step) {
		if namesElement(step) && slices.Contains(names.ids, step.Local) {
			used = true
		}
	})
	return used
}

func namesElement(step *xpath.Step) bool { return namesOne(step) && step.Axis != xpath.Attribute }

// lintColumnNames warns of each name that is no field's id, in a profile that has only columns.
func (r *reader) lintColumnNames(e typedExpression, names columnNames) {
	xpath.Steps(e.expr, func(step *xpath.Step) {
		if !namesElement(step) || slices.Contains(names.ids, step.Local) {
			return
		}
		message := fmt.Sprintf(`No field has the id "%s". Where fields have no paths, a condition names them by their ids.`, step.Local)
		r.warn(e.node.within(step.Offset), "cannot-work", message, suggest.Hint(step.Local, names.ids))
	})
}
