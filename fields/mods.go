// A misspelled element in a path is valid XPath that never matches, so its rules would never be
// checked. For MODS, this file catches that by following each expression through an outline of
// which elements can hold which. Where the expression is too free to follow, it says nothing.

package fields

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xpath"
)

//go:embed modsoutline.txt
var modsOutlineFile string

// modsOutline gives the children of each MODS element, by "name" or "parent/name".
var modsOutline = sync.OnceValue(func() map[string][]string {
	outline := map[string][]string{}
	for line := range strings.Lines(modsOutlineFile) {
		if name, children, ok := strings.Cut(line, ":"); ok && !strings.HasPrefix(line, "#") {
			outline[name] = strings.Fields(children)
		}
	}
	return outline
})

// modsAttributes are those that are most used, or easily put in the wrong case.
var modsAttributes = strings.Fields(`altRepGroup authority authorityURI displayLabel encoding eventType ID invalid keyDate lang
	nameTitleGroup objectPart otherType point qualifier supplied type typeURI unit usage valueURI version`)

// modsPlace is the names from mods down to an element. It is nil where MODS allows anything, or
// the path does not tell.
type modsPlace []string

func (p modsPlace) name() string { return p[len(p)-1] }

func (p modsPlace) parent() modsPlace { return p[:len(p)-1] }

func (p modsPlace) child(name string) modsPlace { return append(slices.Clip(p), name) }

// children returns the names that MODS allows here. "*" among them stands for any.
func (p modsPlace) children() []string {
	if len(p) > 1 { // a few elements hold other things inside some parents
		if children, ok := modsOutline()[p.parent().name()+"/"+p.name()]; ok {
			return children
		}
	}
	return modsOutline()[p.name()]
}

// checkMODS warns of each name in an expression that MODS does not have at that place.
func (r *reader) checkMODS(n *node, expr xpath.Expr, context *Field) {
	record := r.profile.Record
	isMODS := record.Namespace == modsNamespace && slices.Equal(record.Elements, []string{record.Prefix + ":mods"})
	if !isMODS || r.field != nil && r.field.usedThroughout() {
		return
	}
	// The context can be in several places, and a name is wrong only if it is wrong in all of them.
	routes := r.routesTo(context)
	timesWrong := map[int]int{} // by the name's offset
	for _, steps := range routes {
		toContext := modsWalk{prefix: record.Prefix} // its faults were reported with the context's own path
		start := toContext.steps(modsPlace{"mods"}, steps, false)

		walk := modsWalk{prefix: record.Prefix}
		walk.expr(start, expr, false)
		for _, fault := range walk.faults {
			timesWrong[fault.offset]++
			if timesWrong[fault.offset] == len(routes) {
				r.warn(n.within(fault.offset), "not-in-mods", fault.message, fault.hint)
			}
		}
	}
}

// modsWalk follows an expression through the outline, and collects the names that are not in it.
//
// In its methods, compared says that the expression stands to the right of = or !=, where an
// unknown name is probably text that lacks its quotes.
type modsWalk struct {
	prefix string // of MODS names
	faults []modsFault
}

type modsFault struct {
	offset        int
	message, hint string
}

func (w *modsWalk) expr(at modsPlace, expr xpath.Expr, compared bool) {
	switch e := expr.(type) {
	case *xpath.Path:
		if e.From == nil {
			w.steps(at, e.Steps, compared)
		}
	case *xpath.Binary:
		w.expr(at, e.Left, false)
		w.expr(at, e.Right, e.Op == "=" || e.Op == "!=")
	case *xpath.Filter:
		w.expr(at, e.X, compared)
	case *xpath.Call:
		for _, arg := range e.Args {
			w.expr(at, arg, compared)
		}
	}
}

// steps follows a path and its conditions, and returns where it ends.
func (w *modsWalk) steps(at modsPlace, steps []xpath.Step, compared bool) modsPlace {
	for _, step := range steps {
		at = w.step(at, step, compared)
		for _, predicate := range step.Predicates {
			w.expr(at, predicate, compared)
		}
	}
	return at
}

func (w *modsWalk) step(at modsPlace, step xpath.Step, compared bool) modsPlace {
	switch {
	case at == nil || step.Axis == xpath.Self:
		return at
	case step.Axis == xpath.Parent && len(at) > 1:
		return at.parent()
	case step.Axis == xpath.Attribute && step.Prefix == "":
		w.checkAttributeCase(at, step)
		return nil
	case step.Axis != xpath.Child || !namesOne(&step) || step.Prefix != w.prefix:
		return nil
	case slices.Contains(at.children(), "*"):
		return nil
	case slices.Contains(at.children(), step.Local):
		return at.child(step.Local)
	}
	message := fmt.Sprintf("MODS has no <%s> inside <%s>.", step.Local, at.name())
	w.faults = append(w.faults, modsFault{step.Offset, message, modsHint(step.Local, at, compared)})
	return nil
}

func (w *modsWalk) checkAttributeCase(on modsPlace, step xpath.Step) {
	for _, name := range modsAttributes {
		if name != step.Local && strings.EqualFold(name, step.Local) {
			message := fmt.Sprintf("MODS has no attribute %s on <%s>.", step.Local, on.name())
			w.faults = append(w.faults, modsFault{step.Offset, message, suggest.DidYouMean(name)})
		}
	}
}

// modsHint guesses what was meant by a name that is not a child of the element in.
func modsHint(name string, in modsPlace, compared bool) string {
	switch {
	case compared:
		return fmt.Sprintf(`If this is text to compare with, put it in quotes: "%s".`, name)
	case slices.Contains(modsAttributes, name):
		return suggest.DidYouMean("@" + name)
	case name == "mods" || name == in.name():
		return fmt.Sprintf(`This XPath already starts inside <%s>, so leave out "%s/".`, in.name(), name)
	case len(in.children()) == 0:
		return "It holds only text. An attribute's name starts with @."
	}
	for _, child := range in.children() {
		if slices.Contains(in.child(child).children(), name) {
			return suggest.DidYouMean(child + "/" + name)
		}
	}
	return suggest.Hint(name, in.children())
}
