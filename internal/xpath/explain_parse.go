package xpath

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
)

// This file says what is wrong with an expression whose tokens could be read.

// newerSyntax says what to write for the keywords of XPath 2 and later.
var newerSyntax = map[string]string{
	"eq": `Write "=".`, "ne": `Write "!=".`, "lt": `Write "<".`, "le": `Write "<=".`, "gt": `Write ">".`, "ge": `Write ">=".`,
	"if":        "Put the condition under `when`, or write not(condition) or consequence.",
	"some":      `Write a path with a predicate: name[role] is true if some name has a role.`,
	"every":     `Say that none fails: not(name[not(role)]) is true if every name has a role.`,
	"for":       "Put the rule under the field, where it runs on each occurrence.",
	"let":       "Write the value or the path itself wherever it is needed.",
	"to":        "Write two comparisons, as in . >= 1 and . <= 5.",
	"in":        "Write . = \"a\" or . = \"b\", or list the values under `values`.",
	"idiv":      "Write floor(a div b).",
	"union":     `Write "|".`,
	"except":    "Leave nodes out with a predicate, as in *[not(self::note)].",
	"intersect": "Write one path with both conditions as predicates.",
	"is":        `Write "=" to compare values, or count(a | b) = 1 to test for the same node.`,
	"castable":  "Give the field a `type`, such as date or integer.",
	"cast":      "Write number(...) or string(...).",
	"instance":  "Give the field a `type`, such as date or integer.",
}

// newerFunctions says what to write for the functions of XPath 2 and later.
var newerFunctions = map[string]string{
	"matches":         "Put the regular expression under `pattern`, or use contains() or starts-with().",
	"ends-with":       "Use `pattern`, or write substring(a, string-length(a) - string-length(b) + 1) = b.",
	"lower-case":      "Use `values` with `ignore_case: yes`, or write translate(., \"ABCDEFGHIJKLMNOPQRSTUVWXYZ\", \"abcdefghijklmnopqrstuvwxyz\").",
	"upper-case":      "Use `values` with `ignore_case: yes`, or write translate(., \"abcdefghijklmnopqrstuvwxyz\", \"ABCDEFGHIJKLMNOPQRSTUVWXYZ\").",
	"exists":          "Write the path alone: it is true if it finds anything.",
	"empty":           "Write not(path).",
	"tokenize":        "Use `pattern`, or substring-before() and substring-after().",
	"replace":         "Use translate() to change single characters, or `pattern` to check a value's form.",
	"string-join":     "Use concat() for a fixed number of parts.",
	"distinct-values": "Use `unique: yes`, or compare with earlier siblings: not(note[. = preceding-sibling::note]).",
	"index-of":        "Compare with the path itself: note = \"a\" is true if any note has that value.",
	"compare":         `Write "=" or "!=".`,
	"data":            "Write the path alone, or string(path).",
	"abs":             "Write two comparisons, as in . >= -90 and . <= 90.",
	"min":             "Test each value with a predicate, as in not(extent[. < 1]).",
	"max":             "Test each value with a predicate, as in not(extent[. > 100]).",
	"avg":             "Write sum(path) div count(path).",
	"current-date":    "Compare with a fixed year, as in substring(., 1, 4) <= 2030.",
	"doc":             "List the values under `values`, or in a vocabulary's `file`.",
}

// xsltFunctions says what to write for the functions that XSLT, and so Schematron, adds to XPath.
var xsltFunctions = map[string]string{
	"current":     `Write "." outside a predicate; inside one, reach the node with "..".`,
	"document":    newerFunctions["doc"],
	"key":         "Write the path to the elements, with a predicate.",
	"generate-id": "Write count(a | b) = 1 to test for the same node.",
}

// newer explains a keyword of newerSyntax.
func newer(t token) *Error {
	return &Error{t.offset, fmt.Sprintf("%q belongs to a later XPath, and this is XPath 1.0.", t.text), newerSyntax[t.text]}
}

func unknownFunction(t token) *Error {
	name := strings.TrimPrefix(t.text, "fn:")
	switch {
	case name == "if":
		return newer(t)
	case newerFunctions[name] != "":
		return &Error{t.offset, t.text + "() belongs to XPath 2, and this is XPath 1.0.", newerFunctions[name]}
	case xsltFunctions[name] != "":
		return &Error{t.offset, t.text + "() belongs to XSLT, not to XPath 1.0.", xsltFunctions[name]}
	case strings.HasPrefix(name, "xs:"):
		return &Error{t.offset, t.text + "() belongs to XPath 2, and this is XPath 1.0.", newerSyntax["castable"]}
	}
	err := &Error{Offset: t.offset, Message: fmt.Sprintf("XPath 1.0 has no function %s().", t.text)}
	names := slices.Sorted(maps.Keys(signatures))
	lower := strings.ToLower(name)
	if lower == "and" || lower == "or" {
		err.Hint = fmt.Sprintf("Write it between the conditions: a %s b.", lower)
	} else if nearest, ok := suggest.Nearest(lower, slices.Concat(names, testNames[NodeTest:])); ok {
		err.Hint = fmt.Sprintf("Did you mean %s()?", nearest)
	} else {
		err.Hint = "A condition on an element goes in square brackets. The functions are " + strings.Join(names, ", ") + "."
	}
	return err
}

func unknownAxis(t token) *Error {
	hint := "A prefix takes one colon. The axes are " + strings.Join(axisNames, ", ") + "."
	if nearest, ok := suggest.Nearest(t.text, axisNames); ok {
		hint = fmt.Sprintf("Did you mean %s::?", nearest)
	}
	return &Error{t.offset, fmt.Sprintf("XPath has no axis %q.", t.text), hint}
}

func callAsStep(t token) *Error {
	if _, ok := signatures[t.text]; !ok {
		return unknownFunction(t)
	}
	return &Error{t.offset, fmt.Sprintf("In XPath 1.0 the function %s() cannot be a step of a path.", t.text),
		fmt.Sprintf("Put the path inside the function, as in %s(path), or the function in a predicate.", t.text)}
}

// missingName explains t, which stands where a step's name should.
func missingName(before, t token) *Error {
	if t.text == "(" {
		return &Error{t.offset, "In XPath 1.0 a step cannot be in parentheses.", "Write each path in full, as in a/b | a/c."}
	}
	hint := "Write the name, without quotes."
	switch {
	case before.text == "/" && t.text == "[":
		hint = `Remove the "/": a predicate follows its name directly.`
	case (before.text == "/" || before.text == "//") && t.kind != literalToken:
		hint = fmt.Sprintf("Add the name, or remove the %q.", before.text)
	}
	return &Error{t.offset, fmt.Sprintf("A name must follow %q.", before.text), hint}
}

// missingValue explains t, which stands where a value should.
func missingValue(before, t token) *Error {
	const hint = "Write a path, a number, or text in quotes."
	switch {
	case before.kind == endToken && t.kind == endToken:
		return &Error{0, "The expression is empty.", "Write a path such as titleInfo/title."}
	case before.text == "(" && t.text == ")":
		return &Error{before.offset, "The parentheses are empty, and XPath 1.0 has no empty sequence.",
			"To test that something is absent, write not(path)."}
	case before.text == "[" && t.text == "]":
		return &Error{before.offset, "The square brackets are empty.", "Put a condition between them, or remove them."}
	case t.text == "[":
		return &Error{t.offset, "A predicate needs a name before it.",
			`Write, for example, note[@type="x"]; for the element itself, leave out the brackets.`}
	case before.kind == endToken && t.text == "<":
		return &Error{t.offset, `An expression cannot start with "<".`, "Write element names without angle brackets, as in titleInfo/title."}
	case before.kind == endToken:
		return &Error{t.offset, fmt.Sprintf("An expression cannot start with %q.", t.text), hint}
	}
	return &Error{t.offset, fmt.Sprintf("A value is missing after %q.", before.text), hint}
}

// unexpected explains t, which follows a whole expression but does not continue it.
func unexpected(before, t token) *Error {
	lower := strings.ToLower(t.text)
	switch {
	case t.kind == nameToken && isOperator(lower):
		return &Error{t.offset, fmt.Sprintf("XPath does not know %q in capitals.", t.text), fmt.Sprintf("Write %q.", lower)}
	case newerSyntax[t.text] != "":
		return newer(t)
	case before.text == "if":
		return newer(before)
	case t.text == ",":
		return &Error{t.offset, "A list with commas is a sequence, which belongs to XPath 2, and this is XPath 1.0.",
			"Write . = \"a\" or . = \"b\", join paths with \"|\", or list the values under `values`."}
	case before.kind == numberToken && strings.HasPrefix(lower, "e") && before.touches(t):
		return &Error{before.offset, "In XPath 1.0 a number has no exponent.", "Write it in full, such as 1000."}
	case before.kind == nameToken && signatures[before.text].usage != "" && t.text != "@":
		return &Error{t.offset, fmt.Sprintf("The function %s() needs parentheses.", before.text), "Write " + signatures[before.text].usage + "."}
	case t.kind == nameToken && signatures[t.text].least == 2: // as in: title contains "x"
		return &Error{t.offset, fmt.Sprintf("%s() is a function, not an operator.", t.text), "Write " + signatures[t.text].usage + "."}
	case t.text == "@":
		return &Error{t.offset, `Something is missing before this "@".`,
			`Write name/@type for the attribute, name[@type] for an element that has it, or "and" between conditions.`}
	case before.kind == literalToken && before.touches(t):
		return &Error{t.offset - 1, "This quote ends the text, but more follows it directly.",
			"Check that each text has both its quotes. Text that holds one kind of quote goes inside the other kind."}
	}
	return &Error{t.offset, fmt.Sprintf("%s cannot follow %s.", shown(t), shown(before)),
		`Join steps with "/" and conditions with "and" or "or", and put text in quotes.`}
}

// shown returns a token in quotes, unless it has its own.
func shown(t token) string {
	if t.kind == literalToken {
		return t.text
	}
	return `"` + t.text + `"`
}
