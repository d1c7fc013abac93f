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

// modsPlace is the names from mods down to an element. It is nil where MODS has no say, or the
// path does not tell.
type modsPlace []string

func (p modsPlace) children() []string {
	if children, ok := modsOutline()[strings.Join(p[max(0, len(p)-2):], "/")]; ok {
		return children
	}
	return modsOutline()[p[len(p)-1]]
}

// modsWalk follows an expression through the outline of MODS.
type modsWalk struct {
	prefix   string
	stray    func(step xpath.Step, in modsPlace, hint string)
	compared bool // the expression stands to the right of an equals sign
}

func (w modsWalk) steps(at modsPlace, steps []xpath.Step) modsPlace {
	for _, s := range steps {
		if i := slices.IndexFunc(modsAttributes, func(name string) bool { return strings.EqualFold(name, s.Local) }); i >= 0 && at != nil && s.Axis == xpath.Attribute && s.Prefix == "" && modsAttributes[i] != s.Local {
			w.stray(s, at, suggest.DidYouMean(modsAttributes[i]))
		}
		switch {
		case at == nil || s.Axis == xpath.Self:
		case s.Axis == xpath.Parent && len(at) > 1:
			at = at[:len(at)-1]
		case s.Axis != xpath.Child || s.Test != xpath.NameTest || s.Local == "*" || s.Prefix != w.prefix || slices.Contains(at.children(), "*"):
			at = nil
		case slices.Contains(at.children(), s.Local):
			at = append(slices.Clip(at), s.Local)
		default:
			w.stray(s, at, w.hint(s.Local, at))
			at = nil
		}
		for _, predicate := range s.Predicates {
			w.expr(at, predicate)
		}
	}
	return at
}

func (w modsWalk) expr(at modsPlace, expr xpath.Expr) {
	switch e := expr.(type) {
	case *xpath.Path:
		if e.From == nil {
			w.steps(at, e.Steps)
		}
	case *xpath.Binary:
		w.compared = false
		w.expr(at, e.Left)
		w.compared = e.Op == "=" || e.Op == "!="
		w.expr(at, e.Right)
	case *xpath.Filter:
		w.expr(at, e.X)
	case *xpath.Call:
		for _, arg := range e.Args {
			w.expr(at, arg)
		}
	}
}

// checkMODS warns of each element in an expression that MODS does not have at that place, in any
// of the places where the context can be.
func (r *reader) checkMODS(n *node, expr xpath.Expr, context *Field) {
	record := r.profile.Record
	if record.Namespace != presets["mods"].namespaces[0].Text || !slices.Equal(record.Elements, []string{record.Prefix + ":mods"}) ||
		r.field != nil && r.field.Kind == KindAttribute && r.field.Parent == nil {
		return
	}
	ways, strays := r.stepsOf(context), map[int]int{}
	quiet := modsWalk{prefix: record.Prefix, stray: func(xpath.Step, modsPlace, string) {}}
	loud := modsWalk{prefix: record.Prefix, stray: func(s xpath.Step, in modsPlace, hint string) {
		what := "<" + s.Local + "> inside"
		if s.Axis == xpath.Attribute {
			what = "attribute " + s.Local + " on"
		}
		if strays[s.Offset]++; strays[s.Offset] == len(ways) {
			r.warn(Place{n}.Within(s.Offset), "not-in-mods", fmt.Sprintf("MODS has no %s <%s>.", what, in[len(in)-1]), hint)
		}
	}}
	for _, steps := range ways {
		loud.expr(quiet.steps(modsPlace{"mods"}, steps), expr)
	}
}

// modsAttributes are those that are most used, or easily put in the wrong case.
var modsAttributes = strings.Fields(`altRepGroup authority authorityURI displayLabel encoding eventType ID invalid keyDate lang nameTitleGroup
	objectPart otherType point qualifier supplied type typeURI unit usage valueURI version`)

func (w modsWalk) hint(name string, in modsPlace) string {
	if w.compared {
		return fmt.Sprintf(`If this is text to compare with, put it in quotes: "%s".`, name)
	} else if slices.Contains(modsAttributes, name) {
		return suggest.DidYouMean("@" + name)
	}
	if name == "mods" || name == in[len(in)-1] {
		return fmt.Sprintf(`This XPath already starts inside <%s>, so leave out "%s/".`, in[len(in)-1], name)
	}
	for _, child := range in.children() {
		if slices.Contains(append(slices.Clip(in), child).children(), name) {
			return suggest.DidYouMean(child + "/" + name)
		}
	}
	if len(in.children()) == 0 {
		return "It holds only text. An attribute's name starts with @."
	}
	return suggest.Hint(name, in.children())
}
