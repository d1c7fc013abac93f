package simple

import (
	"regexp"
	"slices"
)

// Facet is a child of xs:restriction, such as <xs:maxLength value="3"/>.
type Facet struct {
	Name       string
	Value      string
	Fixed      bool
	Namespaces Namespaces
}

// IsFacet reports whether name is that of one of the twelve facets.
func IsFacet(name string) bool {
	return name == "pattern" || name == "enumeration" || slices.Contains(limitNames, name)
}

// limitKind is one of the facets that a type can have only once.
type limitKind int

const (
	exactLength limitKind = iota
	minLength
	maxLength
	totalDigits
	fractionDigits
	minInclusive
	minExclusive
	maxInclusive
	maxExclusive
	whiteSpaceLimit
	limitKinds // how many there are
)

var limitNames = []string{
	exactLength:     "length",
	minLength:       "minLength",
	maxLength:       "maxLength",
	totalDigits:     "totalDigits",
	fractionDigits:  "fractionDigits",
	minInclusive:    "minInclusive",
	minExclusive:    "minExclusive",
	maxInclusive:    "maxInclusive",
	maxExclusive:    "maxExclusive",
	whiteSpaceLimit: "whiteSpace",
}

func (k limitKind) String() string { return limitNames[k] }

func (k limitKind) isLength() bool { return k == exactLength || k == minLength || k == maxLength }

func (k limitKind) isBound() bool { return minInclusive <= k && k <= maxExclusive }

func (t *Type) takes(kind limitKind) bool {
	switch {
	case t.Variety == Union:
		return false
	case kind == whiteSpaceLimit:
		return true
	case t.Variety == List:
		return kind.isLength()
	case kind.isLength():
		return t.primitive.length != nil || t.primitive.isName
	case kind.isBound():
		return t.primitive.compare != nil
	}
	return t.primitive == decimalPrimitive
}

type limit struct {
	kind  limitKind
	text  string
	count int // text as a number, unless it is a bound
	fixed bool
}

func (t *Type) setLimit(l *limit) {
	t.limits[l.kind] = l
	if l.kind == whiteSpaceLimit {
		t.whiteSpace = whiteSpace(l.count)
	} else {
		t.hasLimits = true
	}
}

func (l *limit) allows(v Value) bool {
	if l.kind.isLength() && v.list == nil && v.primitive.isName {
		return true // the standard lets a QName have these facets, and gives them no effect
	}
	switch l.kind {
	case exactLength:
		return v.length() == l.count
	case minLength:
		return v.length() >= l.count
	case maxLength:
		return v.length() <= l.count
	case totalDigits:
		d := readDecimal(v.text)
		return len(d.whole)+len(d.fraction) <= l.count
	case fractionDigits:
		return len(readDecimal(v.text).fraction) <= l.count
	case whiteSpaceLimit:
		return true
	}
	switch v.primitive.compare(v.text, l.text) {
	case less:
		return l.kind == maxInclusive || l.kind == maxExclusive
	case equal:
		return l.kind == minInclusive || l.kind == maxInclusive
	case greater:
		return l.kind == minInclusive || l.kind == minExclusive
	}
	return false
}

type enumeration struct {
	values []Value
	keys   map[key]bool
}

// patternStep holds the patterns of one restriction. A value must match one of each step's.
type patternStep struct {
	texts    []string
	matchers []*regexp.Regexp
	previous *patternStep
}

func (p *patternStep) allow(text string) bool {
	matches := func(matcher *regexp.Regexp) bool { return matcher.MatchString(text) }
	for step := p; step != nil; step = step.previous {
		if !slices.ContainsFunc(step.matchers, matches) {
			return false
		}
	}
	return true
}
