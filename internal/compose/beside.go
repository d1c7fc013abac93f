package compose

import "slices"

// Beside returns the columns that give the same occurrences of a container as one column does: for
// "Name 2: Role" and Name, those of the second name. It returns nil if the column is not part of the
// container. Columns count from 0 here, as in the list that Layout was given.
func (l *Layout) Beside(column, container int) []int {
	return l.record.beside(column, l.plan.fields[container])
}

func (g *group) beside(column int, container *field) []int {
	if g.field == container {
		return g.columns
	}
	for _, part := range g.parts {
		for _, inner := range part.groups {
			if slices.Contains(inner.columns, column) {
				return inner.beside(column, container)
			}
		}
	}
	return nil
}
