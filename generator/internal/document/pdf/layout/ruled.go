package layout

// A ruled table is a set of edges that touch each other: rules, and the sides of shaded boxes. The
// places of its upright and level edges make a grid, and two neighbours in the grid are one cell if no
// edge runs between them. A table with no upright edges is left to alignedTables.

import (
	"cmp"
	"math"
	"slices"
)

const (
	thickestRule = 3.2
	touching     = 2.5  // edges this near each other meet; a browser leaves 2 pixels between cells
	narrowest    = 5.0  // no row or column is smaller
	mostShapes   = 6000 // a page with more is a drawing
	mostCells    = 20_000
)

func (s Shape) isRule() bool { return min(s.Width(), s.Height()) <= thickestRule }

// edges returns a rule's middle line, or a box's four sides.
func (s Shape) edges() []Box {
	switch {
	case !s.isRule():
		return []Box{
			{s.Left, s.Top, s.Right, s.Top}, {s.Left, s.Bottom, s.Right, s.Bottom},
			{s.Left, s.Top, s.Left, s.Bottom}, {s.Right, s.Top, s.Right, s.Bottom},
		}
	case max(s.Width(), s.Height()) <= thickestRule: // the corner between two rules
		return nil
	case s.Width() > s.Height():
		return []Box{{s.Left, s.middle(), s.Right, s.middle()}}
	}
	return []Box{{s.centre(), s.Top, s.centre(), s.Bottom}}
}

func levelEdges(shapes []Shape) []Box {
	var level []Box
	for _, shape := range shapes {
		for _, edge := range shape.edges() {
			if edge.Height() == 0 {
				level = append(level, edge)
			}
		}
	}
	return level
}

// grid is some shapes that touch, and the lines of the grid that they make.
type grid struct {
	Box
	level, upright []Box
	xs, ys         []float64
	ruled          bool // it has an upright rule, and not only shading
}

// ruledTables returns a page's tables, and the words outside them.
func ruledTables(page Page) (tables []*table, rest []Word) {
	rest = page.Words
	if len(page.Shapes) > mostShapes {
		return nil, rest
	}
	grids := gridsOf(tableShapes(page))
	slices.SortStableFunc(grids, func(a, b grid) int { return cmp.Compare(b.Height(), a.Height()) })
	for i, g := range grids {
		if g.frames(grids[i+1:]) {
			continue
		}
		var inside, outside []Word
		for _, word := range rest {
			if g.Holds(word.Box) {
				inside = append(inside, word)
			} else {
				outside = append(outside, word)
			}
		}
		if t, ok := g.table(inside); ok {
			tables = append(tables, t)
			rest = outside
		}
	}
	return tables, rest
}

// frames reports whether the grid only lays out the page around one of the others.
func (g grid) frames(smaller []grid) bool {
	const mostRows = 3
	return len(g.ys)-1 <= mostRows && slices.ContainsFunc(smaller, func(other grid) bool { return g.surrounds(other.Box, 0) })
}

// tableShapes leaves out the shading whose sides are no cell's: the page's background, shading within
// rules, and a box on another of its colour, as Word puts behind each line of a shaded cell.
func tableShapes(page Page) []Shape {
	var rules, boxes []Shape
	for _, shape := range page.Shapes {
		wide := shape.Width() > page.Box.Width()/2
		background := wide && (shape.Height() > page.Box.Height()/2 || slices.ContainsFunc(page.Shapes, shape.hasRuleInside))
		if shape.isRule() {
			rules = append(rules, shape)
		} else if !background {
			boxes = append(boxes, shape)
		}
	}
	ruled := gridsOf(rules)
	shapes := rules
	for _, box := range boxes {
		withinRules := slices.ContainsFunc(ruled, func(g grid) bool { return len(g.ys) > 2 && g.surrounds(box.Box, touching) })
		hidden := slices.ContainsFunc(boxes, func(other Shape) bool {
			return other.Colour == box.Colour && other.surrounds(box.Box, 0.5) && !box.surrounds(other.Box, 0.5)
		})
		if !withinRules && !hidden {
			shapes = append(shapes, box)
		}
	}
	return shapes
}

// hasRuleInside reports whether the other shape is an upright rule well within this one.
func (s Shape) hasRuleInside(other Shape) bool {
	inside := s.surrounds(other.Box, touching) && other.Left > s.Left+narrowest && other.Right < s.Right-narrowest
	return inside && other.isRule() && other.Height() > narrowest && other.Height() < s.Height()-narrowest
}

// gridsOf returns the sets of shapes that touch and make two columns or more.
func gridsOf(shapes []Shape) []grid {
	const fewestShadedRows = 3 // fewer are the stripes of a larger table
	var grids []grid
	shapes = slices.Clone(shapes)
	for len(shapes) > 0 {
		count := 1 // the set is gathered at the front
		for i := 0; i < count; i++ {
			for j := count; j < len(shapes); j++ {
				if shapes[i].touches(shapes[j].Box, touching) {
					shapes[count], shapes[j] = shapes[j], shapes[count]
					count++
				}
			}
		}
		g := newGrid(shapes[:count])
		shapes = shapes[count:]
		rows, columns := len(g.ys)-1, len(g.xs)-1
		enoughRows := g.ruled && rows > 0 || rows >= fewestShadedRows
		if columns > 1 && enoughRows && rows*columns <= mostCells {
			grids = append(grids, g)
		}
	}
	return grids
}

func newGrid(shapes []Shape) grid {
	g := grid{Box: shapes[0].Box}
	for _, shape := range shapes {
		g.Box = g.Union(shape.Box)
		for _, edge := range shape.edges() {
			if edge.Height() == 0 {
				g.level = append(g.level, edge)
				g.ys = append(g.ys, edge.Top)
			} else {
				g.upright = append(g.upright, edge)
				g.xs = append(g.xs, edge.Left)
				g.ruled = g.ruled || shape.isRule()
			}
		}
	}
	// A table may be open at its sides, or where a page cuts it.
	g.xs = distinct(append(g.xs, g.Left, g.Right))
	g.ys = distinct(append(g.ys, g.Top, g.Bottom))
	// An underline that comes near a rule divides nothing.
	inner := slices.DeleteFunc(slices.Clone(g.ys), func(y float64) bool { return !g.dividesAColumn(y) })
	g.ys = distinct(append(inner, g.Top, g.Bottom))
	return g
}

func distinct(places []float64) []float64 {
	slices.Sort(places)
	var kept []float64
	for _, place := range places {
		if len(kept) == 0 || place-kept[len(kept)-1] >= narrowest {
			kept = append(kept, place)
		}
	}
	return kept
}

func (g grid) dividesAColumn(y float64) bool {
	for column := range len(g.xs) - 1 {
		if g.hasLevelEdge(y, column) {
			return true
		}
	}
	return false
}

// hasLevelEdge reports whether edges at y run across a column. They may be drawn in pieces.
func (g grid) hasLevelEdge(y float64, column int) bool {
	const coveredShare = 0.9
	left, right := g.xs[column], g.xs[column+1]
	covered := 0.0
	for _, edge := range g.level {
		if math.Abs(edge.Top-y) < narrowest {
			covered += max(0, min(edge.Right, right)-max(edge.Left, left))
		}
	}
	return covered >= coveredShare*(right-left)-touching
}

func (g grid) hasUprightEdge(x float64, row int) bool {
	y := (g.ys[row] + g.ys[row+1]) / 2
	return slices.ContainsFunc(g.upright, func(edge Box) bool {
		return math.Abs(edge.Left-x) < narrowest && edge.Top-touching <= y && y <= edge.Bottom+touching
	})
}
