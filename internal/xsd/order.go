package xsd

// How children are put in order: the type's content is gone through from start to end, and each of
// its elements takes the first name that it fits, as often as it may. Of a choice, the branch is
// taken that fits the earliest name, so that the given order stays where the schema leaves it free.

import "slices"

// Order returns the indexes of names in the order in which those children must be written. A child
// for which the type has no room follows the last one of its name, or else comes at the end.
func (t *Type) Order(names []Name) []int {
	waiting := make([]int, len(names))
	for i := range waiting {
		waiting[i] = i
	}
	if t == nil || t.Content == nil {
		return waiting
	}
	order := t.Content.take(names, waiting)
	for _, extra := range without(waiting, order) {
		place := len(order)
		for i, placed := range order {
			if names[placed] == names[extra] {
				place = i + 1
			}
		}
		order = slices.Insert(order, place, extra)
	}
	return order
}

// take returns those of the waiting names that the particle has room for, in its order.
func (p *Particle) take(names []Name, waiting []int) []int {
	var taken []int
	for count := 0; p.Max == Unbounded || count < p.Max; count++ {
		more := p.takeOnce(names, waiting)
		if len(more) == 0 {
			break
		}
		taken = append(taken, more...)
		waiting = without(waiting, more)
	}
	return taken
}

// takeOnce is take for one occurrence of the particle.
func (p *Particle) takeOnce(names []Name, waiting []int) []int {
	first := slices.IndexFunc(waiting, func(i int) bool { return p.Holds(names[i]) })
	if first < 0 {
		return nil
	}
	if p.Group == nil {
		return []int{waiting[first]}
	}
	var taken []int
	if p.Group.Compositor == Choice {
		for _, branch := range p.Group.Particles {
			if !branch.Holds(names[waiting[first]]) {
				continue
			}
			inBranch := branch.takeBranch(names, waiting, p.Max == Unbounded)
			if len(inBranch) > len(taken) {
				taken = inBranch
			}
		}
		return taken
	}
	for _, member := range p.Group.Particles {
		more := member.take(names, waiting)
		taken = append(taken, more...)
		waiting = without(waiting, more)
	}
	if p.Group.Compositor == All {
		slices.Sort(taken)
	}
	return taken
}

// takeBranch is take for a branch of a choice. If the choice comes round again, one occurrence is
// enough for now, and more would pull later names forward.
func (p *Particle) takeBranch(names []Name, waiting []int, comesAgain bool) []int {
	if comesAgain && p.Min <= 1 {
		return p.takeOnce(names, waiting)
	}
	return p.take(names, waiting)
}

func without(indexes, taken []int) []int {
	return slices.DeleteFunc(slices.Clone(indexes), func(i int) bool { return slices.Contains(taken, i) })
}
