// A field's path may be typed from its parent ("role/roleTerm") or in full, as guides print it
// ("mods/name/role/roleTerm"). Either is turned into steps from the parent. To recognise the full
// form, the reader keeps every route from the record to each field that it has read.

package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// Each path of a parent multiplies its children's routes. A few are enough to recognise a full path.
const maxRoutes = 64

// readPaths reads a field's "path", which is nil if it has none.
func (r *reader) readPaths(f *Field, n *node) {
	r.key = "path"
	if n == nil && f.Kind == KindAttribute {
		n = r.pathFromName(f)
	}
	for _, item := range n.each() {
		path := XPath{Source: strings.TrimSpace(item.text)}
		if steps, ok := r.stepsFromParent(f, item); ok {
			path.Full = r.fullPath(f, steps) // first, since the next line adds prefixes to the steps
			path.Prefixed = r.checkAndPrefix(item, &xpath.Path{Steps: steps}, f.Parent)
			r.addRoutes(f, steps)
		}
		f.Paths = append(f.Paths, path)
	}
}

func (r *reader) addRoutes(f *Field, steps []xpath.Step) {
	for _, toParent := range r.routesTo(f.Parent) {
		if len(r.routes[f]) < maxRoutes {
			r.routes[f] = append(r.routes[f], slices.Concat(toParent, steps))
		}
	}
}

// routesTo returns each route to a field. nil is the record itself, which has one route of no steps.
func (r *reader) routesTo(f *Field) []route {
	if f == nil {
		return []route{nil}
	}
	return r.routes[f]
}

// pathFromName makes the path of an attribute, placed where its name was typed. It returns nil if
// the name is wrong, or is that of a namespace declaration, which XPath does not see as an attribute.
func (r *reader) pathFromName(f *Field) *node {
	if f.Name == "" {
		return nil
	}
	at := f.Place.Key("name")
	prefix, ok := prefixOfName(f.Name)
	if !ok {
		r.fail(at.node, "bad-value", fmt.Sprintf(`"%s" cannot be the name of an XML attribute.`, f.Name),
			`Write it as records do, such as displayLabel, and put other words in "label".`)
		return nil
	}
	if _, ok := f.Declaration(); ok {
		return nil
	}
	if ok := r.checkPrefix(at, 0, prefix); !ok {
		return nil
	}
	path := *at.node
	path.text = "@" + f.Name
	return &path
}

// stepsFromParent reads a path as steps from the field's parent, whether or not it is written in full.
func (r *reader) stepsFromParent(f *Field, n *node) (steps []xpath.Step, ok bool) {
	steps, ok = r.parsePath(n)
	if !ok || !r.writtenInFull(f, steps) {
		return steps, ok
	}
	steps = withoutRecordStep(steps)
	routes := r.routesTo(f.Parent)
	if len(routes) == 0 { // the parent has no usable path to compare with
		return steps, true
	}
	for _, toParent := range routes {
		rest, ok := fieldpath.Path(steps).After(toParent, r.profile.Record.Prefix)
		if !ok {
			continue
		}
		if len(rest) == 0 { // the same element as the parent
			rest = fieldpath.Path{fieldpath.Self}
		}
		return rest, true
	}
	r.fail(n, "bad-xpath", fmt.Sprintf(`This path does not lie inside %s, the path of "%s".`, f.Parent.Paths[0].Full, f.Parent.Name),
		"Correct it, give the parent a path that holds all its subelements, or make this a field of its own.")
	return nil, false
}

// parsePath reads XPath that has to be a chain of steps down.
func (r *reader) parsePath(n *node) (steps []xpath.Step, ok bool) {
	expr, ok := r.parseXPath(n)
	if !ok {
		return nil, false
	}
	path, ok := expr.(*xpath.Path)
	if !ok || path.From != nil {
		r.fail(n, "bad-xpath", "A path is a plain chain of steps, such as titleInfo/title, and this is more than that.",
			`Write alternatives as a list of paths, and a condition in [ ] or under "when".`)
		return nil, false
	}
	if path.Absolute {
		r.xpathError(n, xpath.Confine(path, 0)) // which has the message for a leading "/"
		return nil, false
	}
	for i, step := range path.Steps {
		if !leadsDown(step.Axis) {
			r.failAt(n.within(step.Offset), "bad-xpath", "A path can only lead down into the record, and this step leads up or sideways.",
				"Start from a common parent, or move the condition into [ ].")
			return nil, false
		}
		if !fitsInPath(step, i == len(path.Steps)-1) {
			r.failAt(n.within(step.Offset), "bad-xpath", "A path names elements or attributes, and this step does not.",
				"End it at the element: its text is the value.")
			return nil, false
		}
	}
	return path.Steps, true
}

func leadsDown(axis xpath.Axis) bool {
	switch axis {
	case xpath.Child, xpath.Attribute, xpath.Self, xpath.Descendant, xpath.DescendantOrSelf:
		return true
	}
	return false
}

// fitsInPath reports whether a step is a name, a "." or a "//" that more steps follow.
func fitsInPath(step xpath.Step, last bool) bool {
	if step.Test == xpath.NodeTest {
		return step.Axis == xpath.Self || step.Axis == xpath.DescendantOrSelf && !last
	}
	return step.Test == xpath.NameTest
}

// writtenInFull reports whether a path starts at the record's element.
func (r *reader) writtenInFull(f *Field, steps []xpath.Step) bool {
	// Below the record, that name alone is a subelement that happens to share it.
	if len(steps) == 1 && r.depth(f.Parent) > 0 {
		return false
	}
	return r.isRecordStep(steps[0])
}

// withoutRecordStep drops the first step of a full path, but keeps its conditions:
// mods[@version]/name becomes self::*[@version]/name.
func withoutRecordStep(steps []xpath.Step) []xpath.Step {
	record, rest := steps[0], steps[1:]
	if len(record.Predicates) == 0 {
		return rest
	}
	self := xpath.Step{Axis: xpath.Self, Test: xpath.NameTest, Local: "*", Predicates: record.Predicates}
	return append([]xpath.Step{self}, rest...)
}

func (r *reader) isRecordStep(step xpath.Step) bool {
	return step.Axis == xpath.Child && slices.ContainsFunc(r.profile.Record.Elements, func(element string) bool {
		if step.Prefix == "" {
			return step.Local == xmltree.LocalName(element)
		}
		return step.Prefix+":"+step.Local == element
	})
}

// fullPath spells a path as guides print it. It needs the steps before they are given prefixes.
func (r *reader) fullPath(f *Field, steps []xpath.Step) string {
	own := xpath.Compact(&xpath.Path{Steps: steps})
	record := r.profile.Record
	above := "" // it stays empty where there are several to choose from
	switch {
	case f.Parent != nil && len(f.Parent.Paths) == 1:
		above = f.Parent.Paths[0].Full
	case f.Kind == KindField && (len(record.Elements) == 1 || own == "."):
		above = strings.TrimPrefix(record.Elements[0], record.Prefix+":")
	}
	switch {
	case above == "":
		return own
	case own == ".":
		return above
	case strings.HasPrefix(own, "self::*"): // conditions on the element above
		return above + strings.TrimPrefix(own, "self::*")
	}
	return above + "/" + strings.TrimPrefix(own, "./")
}
