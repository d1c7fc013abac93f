package xpath

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/xmltree"
)

// The core functions are compiled here, by the type of their result. check has already made sure
// of each call's name and arguments.

// argument returns the first argument of a call, or else the context node.
func argument(call *Call) Expr {
	if len(call.Args) == 0 {
		return &Path{}
	}
	return call.Args[0]
}

func (c compiler) boolCall(call *Call) boolFunc {
	switch call.Name {
	case "true", "false":
		value := call.Name == "true"
		return func(*Evaluator, focus) bool { return value }
	case "boolean":
		return c.boolean(call.Args[0])
	case "not":
		x := c.boolean(call.Args[0])
		return func(ev *Evaluator, f focus) bool { return !x(ev, f) }
	case "lang":
		code := c.text(call.Args[0])
		return func(ev *Evaluator, f focus) bool { return inLanguage(f.node, code(ev, f)) }
	case "contains":
		text, part := c.text(call.Args[0]), c.text(call.Args[1])
		return func(ev *Evaluator, f focus) bool { return strings.Contains(text(ev, f), part(ev, f)) }
	default: // starts-with
		text, start := c.text(call.Args[0]), c.text(call.Args[1])
		return func(ev *Evaluator, f focus) bool { return strings.HasPrefix(text(ev, f), start(ev, f)) }
	}
}

func (c compiler) numberCall(call *Call) numberFunc {
	switch call.Name {
	case "last":
		return func(_ *Evaluator, f focus) float64 { return float64(f.size) }
	case "position":
		return func(_ *Evaluator, f focus) float64 { return float64(f.position) }
	case "number":
		return c.number(argument(call))
	case "string-length":
		x := c.text(argument(call))
		return func(ev *Evaluator, f focus) float64 { return float64(utf8.RuneCountInString(x(ev, f))) }
	case "count":
		nodes := c.nodes(call.Args[0])
		return func(ev *Evaluator, f focus) float64 { return float64(len(ev.pop(nodes(ev, f)))) }
	case "sum":
		nodes := c.nodes(call.Args[0])
		return func(ev *Evaluator, f focus) (sum float64) {
			for _, n := range ev.pop(nodes(ev, f)) {
				sum += parseNumber(n.Text())
			}
			return sum
		}
	}
	x := c.number(call.Args[0])
	whole := roundings[call.Name]
	return func(ev *Evaluator, f focus) float64 { return whole(x(ev, f)) }
}

var roundings = map[string]func(float64) float64{"floor": math.Floor, "ceiling": math.Ceil, "round": round}

func (c compiler) stringCall(call *Call) stringFunc {
	switch call.Name {
	case "local-name":
		return c.property(argument(call), func(n *node) string { return n.Local })
	case "namespace-uri":
		return c.property(argument(call), (*node).Space)
	case "name":
		return c.property(argument(call), (*node).Name)
	case "string":
		return c.text(argument(call))
	case "normalize-space":
		text := c.text(argument(call))
		return func(ev *Evaluator, f focus) string { return xmltree.NormalizeSpace(text(ev, f)) }
	case "substring":
		return c.substring(call.Args)
	case "concat":
		return c.concat(call.Args)
	case "substring-before":
		text, separator := c.text(call.Args[0]), c.text(call.Args[1])
		return func(ev *Evaluator, f focus) string {
			before, _, found := strings.Cut(text(ev, f), separator(ev, f))
			if !found {
				return ""
			}
			return before
		}
	case "substring-after":
		text, separator := c.text(call.Args[0]), c.text(call.Args[1])
		return func(ev *Evaluator, f focus) string {
			_, after, _ := strings.Cut(text(ev, f), separator(ev, f))
			return after
		}
	default: // translate
		text, from, to := c.text(call.Args[0]), c.text(call.Args[1]), c.text(call.Args[2])
		return func(ev *Evaluator, f focus) string { return translate(text(ev, f), from(ev, f), to(ev, f)) }
	}
}

func (c compiler) substring(args []Expr) stringFunc {
	text := c.text(args[0])
	start := c.number(args[1])
	if len(args) == 2 {
		return func(ev *Evaluator, f focus) string { return substring(text(ev, f), round(start(ev, f)), math.Inf(1)) }
	}
	length := c.number(args[2])
	return func(ev *Evaluator, f focus) string {
		from := round(start(ev, f))
		return substring(text(ev, f), from, from+round(length(ev, f)))
	}
}

func (c compiler) concat(args []Expr) stringFunc {
	var parts []stringFunc
	for _, arg := range args {
		parts = append(parts, c.text(arg))
	}
	return func(ev *Evaluator, f focus) string {
		var joined strings.Builder
		for _, part := range parts {
			joined.WriteString(part(ev, f))
		}
		return joined.String()
	}
}

// id hands over the elements whose xml:id is among the words of arg.
func (c compiler) id(arg Expr, next visitor) boolFunc {
	var text stringFunc
	if TypeOf(arg) == NodeSet {
		nodes := c.nodes(arg)
		text = func(ev *Evaluator, f focus) string {
			var all []string
			for _, n := range ev.pop(nodes(ev, f)) {
				all = append(all, n.Text())
			}
			return strings.Join(all, " ")
		}
	} else {
		text = c.text(arg)
	}
	return func(ev *Evaluator, f focus) bool {
		wanted := strings.FieldsFunc(text(ev, f), func(r rune) bool { return strings.ContainsRune(space, r) })
		return descendants(ev, ev.root(f.node), func(ev *Evaluator, n *node) bool {
			id := attribute(n, xmltree.XMLNamespace, "id")
			return id != nil && slices.Contains(wanted, id.Value()) && next(ev, n)
		})
	}
}

// inLanguage reports whether the nearest xml:lang is code or a variety of it, as en-GB is of en.
func inLanguage(n *node, code string) bool {
	for ; n != nil; n = n.Parent {
		a := attribute(n, xmltree.XMLNamespace, "lang")
		if a == nil {
			continue
		}
		lang := a.Data
		if len(lang) > len(code) && lang[len(code)] == '-' {
			lang = lang[:len(code)]
		}
		return strings.EqualFold(lang, code)
	}
	return false
}
