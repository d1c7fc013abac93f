package xpath

import (
	"fmt"
	"math"
)

// XPath 1.0 converts any value to a Boolean, a number or text, but nothing to a node-set. So the
// only faults of type are a wrong number of arguments, and a value where nodes are needed.

// signature describes a core function.
type signature struct {
	result      Type
	least, most int    // how many arguments it takes
	needsNodes  bool   // its argument must be a node-set
	usage       string // for messages
}

var signatures = map[string]signature{
	"last":             {result: Numeric, usage: "last()"},
	"position":         {result: Numeric, usage: "position()"},
	"count":            {result: Numeric, least: 1, most: 1, needsNodes: true, usage: "count(path)"},
	"id":               {result: NodeSet, least: 1, most: 1, usage: "id(text)"},
	"local-name":       {result: String, most: 1, needsNodes: true, usage: "local-name() or local-name(path)"},
	"namespace-uri":    {result: String, most: 1, needsNodes: true, usage: "namespace-uri() or namespace-uri(path)"},
	"name":             {result: String, most: 1, needsNodes: true, usage: "name() or name(path)"},
	"string":           {result: String, most: 1, usage: "string(value)"},
	"concat":           {result: String, least: 2, most: math.MaxInt, usage: "concat(text, text, ...)"},
	"starts-with":      {result: Boolean, least: 2, most: 2, usage: "starts-with(text, start)"},
	"contains":         {result: Boolean, least: 2, most: 2, usage: "contains(text, part)"},
	"substring-before": {result: String, least: 2, most: 2, usage: "substring-before(text, separator)"},
	"substring-after":  {result: String, least: 2, most: 2, usage: "substring-after(text, separator)"},
	"substring":        {result: String, least: 2, most: 3, usage: "substring(text, start) or substring(text, start, length)"},
	"string-length":    {result: Numeric, most: 1, usage: "string-length(text)"},
	"normalize-space":  {result: String, most: 1, usage: "normalize-space(text)"},
	"translate":        {result: String, least: 3, most: 3, usage: "translate(text, characters, replacements)"},
	"boolean":          {result: Boolean, least: 1, most: 1, usage: "boolean(value)"},
	"not":              {result: Boolean, least: 1, most: 1, usage: "not(condition)"},
	"true":             {result: Boolean, usage: "true()"},
	"false":            {result: Boolean, usage: "false()"},
	"lang":             {result: Boolean, least: 1, most: 1, usage: "lang(code)"},
	"number":           {result: Numeric, most: 1, usage: "number(value)"},
	"sum":              {result: Numeric, least: 1, most: 1, needsNodes: true, usage: "sum(path)"},
	"floor":            {result: Numeric, least: 1, most: 1, usage: "floor(number)"},
	"ceiling":          {result: Numeric, least: 1, most: 1, usage: "ceiling(number)"},
	"round":            {result: Numeric, least: 1, most: 1, usage: "round(number)"},
}

// arguments says in words how many arguments the function takes.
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

var typeNames = []string{Boolean: "true or false", Numeric: "a number", String: "text"}

// check finds what is wrong with the function, arguments or operand types of e itself.
func check(e Expr, offset int) *Error {
	switch e := e.(type) {
	case *Binary:
		if e.Op == "|" {
			return needNodes(e, offset, `"|" joins paths`, `Write "or" between whole conditions, as in @type = "a" or @type = "b".`)
		}
	case *Filter:
		return needNodes(e, offset, "A predicate must follow a path", "Move the predicate to the step it is about.")
	case *Path:
		return needNodes(e, offset, `"/" must follow a path`, "Check the quotes and brackets before it, and put a web address in quotes.")
	case *Call:
		return checkCall(e, offset)
	case *Variable, *Sequence, *ForEach:
		return &Error{Offset: offset, Message: fmt.Sprintf("%s can be written for other engines, but cannot be run here.", e)}
	}
	return nil
}

func checkCall(call *Call, offset int) *Error {
	function, ok := signatures[call.Name]
	if !ok {
		return unknownFunction(token{nameToken, call.Name, offset})
	}
	hint := "Write " + function.usage + "."
	given := len(call.Args)
	if given < function.least || given > function.most {
		return &Error{offset, fmt.Sprintf("%s() takes %s, but has %d here.", call.Name, function.arguments(), given), hint}
	}
	if function.needsNodes {
		return needNodes(call, offset, call.Name+"() takes a path", hint)
	}
	return nil
}

// needNodes refuses an operand of e that is not a node-set. The message starts with rule.
func needNodes(e Expr, offset int, rule, hint string) *Error {
	for _, operand := range operands(e) {
		if TypeOf(operand) != NodeSet {
			return &Error{offset, fmt.Sprintf("%s, but %s is %s.", rule, operand, typeNames[TypeOf(operand)]), hint}
		}
	}
	return nil
}
