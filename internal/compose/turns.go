// Headers can show a further occurrence of a container without numbering the container itself:
//
//	Name Part, Role, Name Part, Role           two names
//	Name Part, Name Part, Role, Role           two names
//	Name Part 1, Role 1, Name Part 2, Role 2   two names
//	Name Part, Role, Role                      one name with two roles
//	Name Part, Role, Role, Name Part, Role     two names, the first with two roles
//
// The field of the leftmost column leads: if it comes again, so does the container.

package compose

import (
	"maps"
	"slices"
)

// turns divides the columns of a field, from left to right, among the occurrences that their headers show.
func turns(f *field, sources []source) [][]source {
	if !canDivide(f, sources) {
		return [][]source{sources}
	}
	columnsOf := map[*field][]int{}
	for place, s := range sources {
		columnsOf[s.field()] = append(columnsOf[s.field()], place)
	}
	leads := columnsOf[sources[0].field()]
	leadsAreApart := leads[len(leads)-1] >= len(leads)
	// In "Name 1: Role 2" the container has its number, so the part's is its own.
	isNumbered := sources[0].levels[0].number != 0

	byTurn := map[int][]source{}
	for place, s := range sources {
		alike := columnsOf[s.field()]
		numbered := slices.IndexFunc(s.levels, func(l level) bool { return l.number != 0 })
		turn := slices.Index(alike, place) + 1
		switch {
		case len(s.levels) == 1:
			// Each of the field's own columns is a further occurrence.
		case s.repeatsInside() && (len(leads) == 1 || isNumbered):
			turn = 1
		case numbered > 0:
			turn = s.levels[numbered].number
			s.levels = slices.Clone(s.levels)
			s.levels[numbered].number = 0
		case leadsAreApart && len(alike) != len(leads):
			turn, _ = slices.BinarySearch(leads, place+1) // how many leads there are up to here
		}
		byTurn[turn] = append(byTurn[turn], s)
	}

	var divided [][]source
	for _, turn := range slices.Sorted(maps.Keys(byTurn)) {
		divided = append(divided, byTurn[turn])
	}
	return divided
}
