package xpath

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/xmltree"
)

// signature describes a core function. One whose usage ends in "(path)" takes only a node-set.
type signature struct {
	result      Type
	least, most int
	usage       string
}

var signatures = map[string]signature{
	"last":             {Numeric, 0, 0, "last()"},
	"position":         {Numeric, 0, 0, "position()"},
	"count":            {Numeric, 1, 1, "count(path)"},
	"id":               {NodeSet, 1, 1, "id(text)"},
	"local-name":       {String, 0, 1, "local-name() or local-name(path)"},
	"namespace-uri":    {String, 0, 1, "namespace-uri() or namespace-uri(path)"},
	"name":             {String, 0, 1, "name() or name(path)"},
	"string":           {String, 0, 1, "string(value)"},
	"concat":           {String, 2, math.MaxInt, "concat(text, text, ...)"},
	"starts-with":      {Boolean, 2, 2, "starts-with(text, start)"},
	"contains":         {Boolean, 2, 2, "contains(text, part)"},
	"substring-before": {String, 2, 2, "substring-before(text, separator)"},
	"substring-after":  {String, 2, 2, "substring-after(text, separator)"},
	"substring":        {String, 2, 3, "substring(text, start) or substring(text, start, length)"},
	"string-length":    {Numeric, 0, 1, "string-length(text)"},
	"normalize-space":  {String, 0, 1, "normalize-space(text)"},
	"translate":        {String, 3, 3, "translate(text, characters, replacements)"},
	"boolean":          {Boolean, 1, 1, "boolean(value)"},
	"not":              {Boolean, 1, 1, "not(condition)"},
	"true":             {Boolean, 0, 0, "true()"},
	"false":            {Boolean, 0, 0, "false()"},
	"lang":             {Boolean, 1, 1, "lang(code)"},
	"number":           {Numeric, 0, 1, "number(value)"},
	"sum":              {Numeric, 1, 1, "sum(path)"},
	"floor":            {Numeric, 1, 1, "floor(number)"},
	"ceiling":          {Numeric, 1, 1, "ceiling(number)"},
	"round":            {Numeric, 1, 1, "round(number)"},
}

// arguments words how many arguments the function takes.
func (s signature) arguments() string {
	switch {
	case s.most == 0:
		return "no arguments"
	case s.most == 1 && s.least == 1:
		return "1 argument"
	case s.most == 1:
		return "at most 1 argument"
	case s.most == s.least:
		return fmt.Sprintf("%d arguments", s.least)
	case s.most == math.MaxInt:
		return fmt.Sprintf("at least %d arguments", s.least)
	}
	return fmt.Sprintf("%d or %d arguments", s.least, s.most)
}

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
	}
	a, b := c.text(call.Args[0]), c.text(call.Args[1])
	if call.Name == "contains" {
		return func(ev *Evaluator, f focus) bool { return strings.Contains(a(ev, f), b(ev, f)) }
	}
	return func(ev *Evaluator, f focus) bool { return strings.HasPrefix(a(ev, f), b(ev, f)) }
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
	x, whole := c.number(call.Args[0]), roundings[call.Name]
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
	}
	a := c.text(argument(call))
	switch call.Name {
	case "string":
		return a
	case "normalize-space":
		return func(ev *Evaluator, f focus) string { return xmltree.NormalizeSpace(a(ev, f)) }
	case "substring":
		start := c.number(call.Args[1])
		if len(call.Args) == 2 {
			return func(ev *Evaluator, f focus) string { return substring(a(ev, f), round(start(ev, f)), math.Inf(1)) }
		}
		length := c.number(call.Args[2])
		return func(ev *Evaluator, f focus) string {
			from := round(start(ev, f))
			return substring(a(ev, f), from, from+round(length(ev, f)))
		}
	case "concat":
		parts := []stringFunc{a}
		for _, arg := range call.Args[1:] {
			parts = append(parts, c.text(arg))
		}
		return func(ev *Evaluator, f focus) string {
			joined := make([]byte, 0, 128)
			for _, part := range parts {
				joined = append(joined, part(ev, f)...)
			}
			return string(joined)
		}
	}
	b := c.text(call.Args[1])
	switch call.Name {
	case "substring-before":
		return func(ev *Evaluator, f focus) string {
			s := a(ev, f)
			return s[:max(0, strings.Index(s, b(ev, f)))]
		}
	case "substring-after":
		return func(ev *Evaluator, f focus) string {
			_, after, _ := strings.Cut(a(ev, f), b(ev, f))
			return after
		}
	}
	to := c.text(call.Args[2])
	return func(ev *Evaluator, f focus) string { return translate(a(ev, f), b(ev, f), to(ev, f)) }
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
			id := xmlAttribute(n, "id")
			return id != nil && slices.Contains(wanted, id.Value()) && next(ev, n)
		})
	}
}

func xmlAttribute(n *node, local string) *node {
	a := n.Attr
	for a != nil && (a.Local != local || a.Space() != xmltree.XMLNamespace) {
		a = a.Next
	}
	return a
}

func inLanguage(n *node, code string) bool {
	for ; n != nil; n = n.Parent {
		if a := xmlAttribute(n, "lang"); a != nil {
			lang := a.Data
			if len(lang) > len(code) && lang[len(code)] == '-' {
				lang = lang[:len(code)]
			}
			return strings.EqualFold(lang, code)
		}
	}
	return false
}

// substring returns the characters of s whose positions, from 1, are at least from and less than to.
func substring(s string, from, to float64) string {
	if math.IsNaN(from) || math.IsNaN(to) {
		return ""
	}
	start, position := len(s), 0.0
	for i := range s {
		if position++; position >= to {
			return s[min(start, i):i]
		}
		if position >= from {
			start = min(start, i)
		}
	}
	return s[start:]
}

func translate(s, from, to string) string {
	return strings.Map(func(r rune) rune {
		i := strings.IndexRune(from, r)
		if i < 0 {
			return r
		}
		skip := utf8.RuneCountInString(from[:i])
		for _, replacement := range to {
			if skip--; skip < 0 {
				return replacement
			}
		}
		return -1
	}, s)
}

// round rounds halves upwards, and keeps the sign of a result of zero.
func round(x float64) float64 {
	whole := math.Floor(x)
	if x-whole >= 0.5 {
		whole++
	}
	return math.Copysign(whole, x)
}

// parseNumber reads an optional minus sign and a decimal number. Anything else is NaN.
func parseNumber(s string) float64 {
	s = strings.Trim(s, space)
	if digits := strings.TrimPrefix(s, "-"); digits == "" || numberLength(digits) != len(digits) {
		return math.NaN()
	}
	x, _ := strconv.ParseFloat(s, 64) // out of range gives infinity, as it should
	return x
}

func formatNumber(x float64) string {
	switch {
	case x == 0:
		return "0"
	case math.IsInf(x, 1):
		return "Infinity"
	case math.IsInf(x, -1):
		return "-Infinity"
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}
