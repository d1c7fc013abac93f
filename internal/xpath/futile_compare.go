package xpath

// The slips in comparisons. Most come of one rule of XPath 1.0: "<" and ">" turn both sides into
// numbers, and are false if either is none.

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fieldguide/internal/lazy"
)

const (
	yearDigits = 4
	dayDigits  = 8 // as in 19401231
	lastYear   = 9999
)

var (
	// dateStart matches the year, month and day that a date starts with.
	dateStart = lazy.Regexp(`^\d{4}-\d\d(-\d\d)?`)
	// subtractedDate matches a date without quotes, as it is printed once it has been parsed.
	subtractedDate = lazy.Regexp(`^(\d{4}) - (\d\d?) - (\d\d?)$`)
)

// swapped returns a comparison that says the same with its sides exchanged.
func swapped(e *Binary) *Binary { return &Binary{mirrored[e.Op], e.Right, e.Left} }

// comparison reports at most one slip of a comparison.
func (s *slipFinder) comparison(e *Binary, context []Step) {
	if inner, ok := e.Left.(*Binary); ok && isOrdering(e) && isOrdering(inner) {
		both := &Binary{"and", inner, &Binary{e.Op, inner.Right, e.Right}}
		s.report(e, "Comparisons cannot be chained: the second would compare the true or false of the first.", fmt.Sprintf("Write %s.", both))
		return
	}
	if isConstant(e.Left) && isConstant(e.Right) {
		s.report(e, fmt.Sprintf("%s compares two fixed values, so it gives the same answer for every record.", e),
			"Leave out the quotes around the name of an element or attribute.")
		return
	}
	_, dateFirst := unquotedDate(e.Left)
	if isConstant(e.Left) || dateFirst { // from here on, a fixed value is on the right
		e = swapped(e)
	}
	text, isText := e.Right.(*Literal)
	date, isUnquoted := unquotedDate(e.Right)
	switch {
	case isUnquoted:
		s.subtraction(e, date)
	case isValueList(e.Right) && !isOrdering(e):
		s.valueList(e)
	case isText && math.IsNaN(parseNumber(text.Value)):
		s.withText(e, text.Value)
	case isOrdering(e):
		s.ordering(e, context)
	}
}

func unquotedDate(e Expr) (date string, ok bool) {
	if b, ok := e.(*Binary); !ok || b.Op != "-" || !isNumber(b.Right) {
		return "", false
	}
	parts := subtractedDate().FindStringSubmatch(e.String())
	if parts == nil {
		return "", false
	}
	return fmt.Sprintf("%s-%02s-%02s", parts[1], parts[2], parts[3]), true
}

func (s *slipFinder) subtraction(e *Binary, date string) {
	hint := fmt.Sprintf("Write %s.", &Binary{e.Op, e.Left, &Literal{date}})
	if isOrdering(e) {
		hint = orderByDate(e, date)
	}
	s.report(e, fmt.Sprintf("XPath reads %s as a subtraction, not as a date.", date), hint)
}

// isValueList reports whether e is like ("a" or "b").
func isValueList(e Expr) bool {
	values := joinedBy("or", e, nil)
	return len(values) > 1 && !slices.ContainsFunc(values, func(value Expr) bool { return !isConstant(value) })
}

func (s *slipFinder) valueList(e *Binary) {
	var equals []Expr
	for _, value := range joinedBy("or", e.Right, nil) {
		equals = append(equals, &Binary{"=", e.Left, value})
	}
	meant := join("or", equals)
	if e.Op == "!=" {
		meant = negated(meant)
	}
	s.report(e, fmt.Sprintf("(%s) is no list of values: XPath reads it as true.", e.Right), fmt.Sprintf("Write %s.", meant))
}

// withText looks at a comparison with text that is no number.
func (s *slipFinder) withText(e *Binary, text string) {
	switch {
	case isOrdering(e):
		hint := `Compare with a number, written in digits with no comma or unit. For text, use "=", starts-with() or a "pattern".`
		date := dateStart().FindString(text)
		if date != "" {
			hint = orderByDate(e, date)
		}
		s.report(e, fmt.Sprintf("This comparison is never true, because XPath 1.0 can only order numbers, and %s is not one.", e.Right), hint)
	case TypeOf(e.Left) == Numeric:
		s.report(e, fmt.Sprintf("%s is a number, so it never equals the text %s.", e.Left, e.Right), "Compare it with a number, written in digits.")
	case TypeOf(e.Left) == Boolean && text != "true":
		s.report(e, fmt.Sprintf("%s is true or false, so it cannot be compared with the text %s.", e.Left, e.Right), truthHint(e, text))
	}
}

func truthHint(e *Binary, text string) string {
	if isCall(e.Left, "not") && TypeOf(operands(e.Left)[0]) != Boolean { // the bracket closes too early
		return fmt.Sprintf("Write %s.", negated(&Binary{e.Op, operands(e.Left)[0], &Literal{text}}))
	}
	return fmt.Sprintf("Write %s alone or, for the opposite, %s.", e.Left, negated(e.Left))
}

// ordering looks at what is ordered against a number, or against another part of the record.
func (s *slipFinder) ordering(e *Binary, context []Step) {
	isSize := isCall(e.Left, "count") || isCall(e.Left, "string-length")
	if isSize && numberOf(e.Right) == 0 && (e.Op == ">=" || e.Op == "<") {
		s.report(e, fmt.Sprintf("%s is never below 0, so this gives the same answer for every record.", e.Left),
			`Write "> 0" for at least one, or "= 0" for none.`)
		return
	}
	if !s.isDate(e.Left, context) {
		if !s.isDate(e.Right, context) {
			return
		}
		e = swapped(e)
	}
	hint := fmt.Sprintf("Compare the year: %s.", &Binary{e.Op, yearOf(e.Left), e.Right})
	if TypeOf(wholeValue(e.Right)) == NodeSet {
		byDay := &Binary{e.Op, digitsOf(e.Left, e.Op, dayDigits), digitsOf(e.Right, mirrored[e.Op], dayDigits)}
		hint = fmt.Sprintf("Compare their digits: %s.", byDay)
	} else if numberOf(e.Right) > lastYear {
		hint = orderByDate(e, formatNumber(numberOf(e.Right)))
	}
	message := fmt.Sprintf(`"%s" is a date, and XPath 1.0 can only order numbers, so this comparison is false for any date with a month.`, wholeValue(e.Left))
	s.report(e, message, hint)
}

func (s *slipFinder) isDate(e Expr, context []Step) bool {
	nodes := wholeValue(e)
	return TypeOf(nodes) == NodeSet && s.holdsDates(stepsTo(nodes, context))
}

// wholeValue returns what stands inside the functions that leave a date as it is.
func wholeValue(e Expr) Expr {
	if !isCall(e, "string") && !isCall(e, "number") && !isCall(e, "normalize-space") {
		return e
	}
	if len(operands(e)) == 0 {
		return &Path{Steps: []Step{{Axis: Self, Test: NodeTest}}}
	}
	return wholeValue(operands(e)[0])
}

// orderByDate says how to order the left side of e against a date.
func orderByDate(e *Binary, date string) string {
	digits := strings.ReplaceAll(date, "-", "")
	withinYear := digits[yearDigits:]
	endsYear := (withinYear == "1231" || withinYear == "12") && (e.Op == "<=" || e.Op == ">")
	startsYear := (withinYear == "0101" || withinYear == "01") && (e.Op == ">=" || e.Op == "<")
	if endsYear || startsYear {
		return fmt.Sprintf("Compare the year: %s %s %s.", yearOf(e.Left), e.Op, digits[:yearDigits])
	}
	return fmt.Sprintf("Compare the digits: %s %s %s.", digitsOf(e.Left, e.Op, len(digits)), e.Op, digits)
}

func yearOf(date Expr) Expr { return start(trimmed(date), yearDigits) }

// digitsOf turns a date that is to stand before op into a number of so many digits. A date that
// lacks its day or month is filled up so that it counts as equal to any date within it.
func digitsOf(date Expr, op string, length int) Expr {
	filling := "9999"
	if op == "<=" || op == ">" {
		filling = "0000"
	}
	digits := &Call{Name: "translate", Args: []Expr{trimmed(date), &Literal{"-"}, &Literal{""}}}
	return start(&Call{Name: "concat", Args: []Expr{digits, &Literal{filling}}}, length)
}

// trimmed removes the white space that indenting leaves around a value.
func trimmed(e Expr) Expr { return &Call{Name: "normalize-space", Args: []Expr{wholeValue(e)}} }

func start(text Expr, length int) Expr {
	return &Call{Name: "substring", Args: []Expr{text, &Number{1}, &Number{float64(length)}}}
}

// numberOf returns a fixed value as a number, and NaN for anything else.
func numberOf(e Expr) float64 {
	switch e := e.(type) {
	case *Number:
		return e.Value
	case *Literal:
		return parseNumber(e.Value)
	}
	return math.NaN()
}
