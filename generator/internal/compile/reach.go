// A rule runs at one field and may look at another. This file writes the XPath between them: up to
// the nearest container that holds both, then down by the other's paths. A nil field is the record.

package compile

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/unitext"
	"fieldguide/internal/xpath"
)

// A filter gives the predicate that keeps a field's occurrences among its nodes, or "" to keep all.
type filter func(*fields.Field) string

// occurrences returns an XPath from an occurrence of one field to those of another.
func (c *Compiled) occurrences(from, to *fields.Field) string { return c.reach(from, to, notBlank) }

func notBlank(f *fields.Field) string {
	if f.AllowBlank || isRecord(f) {
		return ""
	}
	return fmt.Sprintf(`[normalize-space(translate(., %s, ""))]`, xpath.Quote(unitext.Invisibles()+f.Separator))
}

// reach returns an XPath that a predicate can follow.
func (c *Compiled) reach(from, to *fields.Field, keep filter) string {
	shared := sharedContainer(from, to)
	return c.descend(c.climb(from, shared), shared, to, keep)
}

// sharedContainer returns the lowest field that is or holds both a and b.
func sharedContainer(a, b *fields.Field) *fields.Field {
	for a != nil && !IsWithin(b, a) {
		a = a.Parent
	}
	return a
}

// self is "." in the form that can take a predicate.
const self = "self::node()"

// descend continues start, which leads to a container, down to a field within it.
func (c *Compiled) descend(start string, container, f *fields.Field, keep filter) string {
	if f == container {
		return start
	}
	above := c.descend(start, container, f.Parent, keep)
	var paths []string
	for _, path := range c.pathsOf(f) {
		if above != self {
			path = above + "/" + path
		}
		paths = append(paths, path)
	}
	// The brackets leave each step as the field has it, by which the validator finds a test's cell.
	return "(" + strings.Join(paths, " | ") + ")" + keep(f)
}

// pathsOf returns a field's paths. One that has none is where a spreadsheet's row puts it.
func (c *Compiled) pathsOf(f *fields.Field) []string {
	spec := c.spec(f)
	if spec.Declaration != "" {
		prefix, _ := f.Declaration()
		return []string{fmt.Sprintf("namespace::*[name() = %s]", xpath.Quote(prefix))}
	}
	record := c.describeRecord()
	return record.PathsOf(describeField(f, spec))
}

// climb returns the path from an occurrence of a field up to that of a container that holds it.
func (c *Compiled) climb(from, container *fields.Field) string {
	levels := 0
	for f := from; f != container; f = f.Parent {
		depth, isFixed := c.depthOf(f)
		if !isFixed {
			return c.climbByName(container)
		}
		levels += depth
	}
	if levels == 0 {
		return self
	}
	return strings.Repeat("../", levels-1) + "parent::*"
}

// depthOf returns how many levels below its parent a field is, if that is always the same.
func (c *Compiled) depthOf(f *fields.Field) (depth int, isFixed bool) {
	var depths []int
	for _, path := range c.pathsOf(f) {
		levels := 0
		for _, step := range stepsOf(path) {
			switch step.Axis {
			case xpath.Child, xpath.Attribute, xpath.Namespace:
				levels++
			case xpath.Self:
			default:
				return 0, false
			}
		}
		depths = append(depths, levels)
	}
	return depths[0], slices.Min(depths) == slices.Max(depths)
}

// climbByName finds a container from any depth, by the last step of its paths.
func (c *Compiled) climbByName(container *fields.Field) string {
	if container == nil {
		// The outermost, since an element of the same name inside a record is only a part of it.
		return "ancestor-or-self::*[self::" + strings.Join(c.Set.Record.Elements, " or self::") + "][last()]"
	}
	var tests []string
	for _, path := range c.pathsOf(container) {
		steps := slices.DeleteFunc(stepsOf(path), func(s xpath.Step) bool { return s.Axis == xpath.Self })
		if len(steps) == 0 { // it is its parent's own element
			return c.climbByName(container.Parent)
		}
		last := steps[len(steps)-1]
		last.Axis = xpath.Self
		last.Predicates = slices.DeleteFunc(last.Predicates, xpath.IsPositional)
		tests = append(tests, (&xpath.Path{Steps: []xpath.Step{last}}).String())
	}
	return "ancestor-or-self::*[" + strings.Join(tests, " or ") + "][1]"
}

func stepsOf(source string) []xpath.Step {
	expr, _ := xpath.Parse(source) // the loader has reported a path that is wrong
	path, ok := expr.(*xpath.Path)
	if !ok {
		return nil
	}
	return path.Steps
}
