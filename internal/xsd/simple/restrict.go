package simple

// A restriction takes its facets one by one, each of which must suit the base and not loosen it.
// Then the facets that the type ends up with, its own and inherited, must agree with each other.

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"fieldguide/internal/english"
	"fieldguide/internal/xsdregex"
)

type restriction struct {
	base, result *Type
	index        int               // of the facet being read
	given        map[limitKind]int // the index of each limit of this restriction
	patterns     patternStep
	skipPatterns bool
	enumeration  enumeration
	problems     []Problem
}

// Restrict returns a new type with those values of base that the facets allow. Like ListOf and
// UnionOf, it returns a usable type even with problems.
func Restrict(base *Type, facets []Facet) (*Type, []Problem) {
	r := restriction{base: base, result: base.derived(), index: Whole, given: map[limitKind]int{}}
	if base.Final.Restriction {
		r.fail(`the base type has a "final" that forbids restricting it`)
	}
	if base == anySimpleType {
		r.fail("anySimpleType cannot be restricted; use string")
	}
	for i, facet := range facets {
		r.index = i
		switch facet.Name {
		case "pattern":
			r.addPattern(facet.Value)
		case "enumeration":
			r.addValue(facet)
		default:
			r.addLimit(facet)
		}
	}
	r.checkPairs()
	if r.patterns.matchers != nil && !r.skipPatterns {
		r.patterns.previous = base.patterns
		r.result.patterns = &r.patterns
	}
	if r.enumeration.values != nil {
		r.result.enumeration = &r.enumeration
	}
	r.result.listValues()
	return r.result, r.problems
}

// listValues leaves out the listed values that another facet refuses, so that none is suggested.
func (t *Type) listValues() {
	if t.enumeration == nil {
		return
	}
	t.listed = nil
	for _, value := range t.enumeration.values {
		if t.facetsAllow(value) {
			t.listed = append(t.listed, value.text)
		}
	}
}

func (r *restriction) fail(format string, args ...any) {
	r.problems = append(r.problems, Problem{r.index, fmt.Sprintf(format, args...)})
}

func (r *restriction) addPattern(expr string) {
	matcher, err := xsdregex.Compile(expr)
	refusal, isRefused := errors.AsType[*xsdregex.Error](err)
	switch {
	case !isRefused:
		r.patterns.texts = append(r.patterns.texts, expr)
		r.patterns.matchers = append(r.patterns.matchers, matcher)
	case refusal.IsTooLarge():
		r.skipPatterns = true // the others too, since a value may match just this one
		r.result.addNotChecked("The pattern " + quote(expr) + " is too large, and is not checked.")
	default:
		r.fail("the pattern %s cannot be read: %v", quote(expr), err)
	}
}

func (r *restriction) addValue(facet Facet) {
	if r.base.primitive == booleanPrimitive {
		r.fail("enumeration does not apply to %s", r.base.kindName())
		return
	}
	value, fault := r.base.Check(facet.Value, facet.Namespaces)
	if fault != nil {
		r.fail("the listed value %s does not fit the base type: it must be %s", quote(facet.Value), r.base.Describe())
		return
	}
	if r.enumeration.keys == nil {
		r.enumeration.keys = map[key]bool{}
	}
	if !r.enumeration.keys[value.key()] {
		r.enumeration.keys[value.key()] = true
		r.enumeration.values = append(r.enumeration.values, value)
	}
}

func (t *Type) kindName() string {
	switch t.Variety {
	case List:
		return "a list"
	case Union:
		return "a union"
	}
	return "a type based on " + t.primitive.name
}

func (r *restriction) addLimit(facet Facet) {
	kind := limitKind(slices.Index(limitNames, facet.Name))
	if kind < 0 || !r.base.takes(kind) {
		r.fail("%s does not apply to %s", facet.Name, r.base.kindName())
		return
	}
	if _, ok := r.given[kind]; ok {
		r.fail("%s is given twice; remove one", kind)
		return
	}
	l := &limit{kind: kind, text: collapse.apply(facet.Value), fixed: facet.Fixed}
	must := r.readLimit(l)
	if must != "" {
		r.fail("%s is %s, but must be %s", kind, quote(l.text), must)
		return
	}
	if old := r.base.limits[kind]; old != nil {
		change := r.compare(l, old)
		if change != equal && (old.fixed || kind == exactLength) {
			r.fail("%s cannot be %s, because the base type fixes it at %s", kind, l.text, old.text)
			return
		}
		if kind.isLoosenedBy(change) {
			r.fail("%s %s allows more than the base type's %s; a restriction can only allow less", kind, l.text, old.text)
			return
		}
		l.fixed = l.fixed || old.fixed
	}
	r.given[kind] = r.index
	r.result.setLimit(l)
}

// readLimit works out l's count, or else says what its text must be.
func (r *restriction) readLimit(l *limit) (must string) {
	switch {
	case l.kind == whiteSpaceLimit:
		possible := whiteSpaceNames[r.base.whiteSpace:]
		if !slices.Contains(possible, l.text) {
			return describeValues(possible)
		}
		l.count = slices.Index(whiteSpaceNames, l.text)
	case l.kind.isBound():
		_, fault := r.base.Check(l.text, nil)
		if fault != nil && !r.repeatsBound(l) {
			return fault.Must
		}
	default:
		counts := Builtin("nonNegativeInteger")
		if l.kind == totalDigits {
			counts = Builtin("positiveInteger")
		}
		_, fault := counts.Check(l.text, nil)
		if fault != nil {
			return fault.Must
		}
		l.count, _ = strconv.Atoi(l.text) // one that is too large becomes the largest, which no value reaches
	}
	return ""
}

// repeatsBound reports whether the base has the same bound, which need not be one of its values.
func (r *restriction) repeatsBound(l *limit) bool {
	old := r.base.limits[l.kind]
	return old != nil && r.base.form.fits(l.text) && r.compare(l, old) == equal
}

func (r *restriction) compare(a, b *limit) order {
	if a.kind.isBound() {
		return r.base.primitive.compare(a.text, b.text)
	}
	return order(cmp.Compare(a.count, b.count))
}

// isLoosenedBy leaves out the bounds and whiteSpace, which readLimit holds to the base.
func (k limitKind) isLoosenedBy(change order) bool {
	switch k {
	case minLength:
		return change == less
	case maxLength, totalDigits, fractionDigits:
		return change == greater
	}
	return false
}

// orderedPairs are the facets of which one cannot be above the other.
var orderedPairs = []struct {
	low, high  limitKind
	mustDiffer bool
}{
	{minLength, maxLength, false},
	{minLength, exactLength, false},
	{exactLength, maxLength, false},
	{fractionDigits, totalDigits, false},
	{minInclusive, maxInclusive, false},
	{minExclusive, maxExclusive, false},
	{minInclusive, maxExclusive, true},
	{minExclusive, maxInclusive, true},
}

func (r *restriction) checkPairs() {
	for _, pair := range orderedPairs {
		low, high := r.result.limits[pair.low], r.result.limits[pair.high]
		if low == nil || high == nil || !r.isGiven(pair.low) && !r.isGiven(pair.high) {
			continue
		}
		relation := r.compare(low, high)
		if relation == greater || relation == equal && pair.mustDiffer {
			r.index = max(r.given[pair.low], r.given[pair.high])
			r.fail("%s %s contradicts %s %s", low.kind, low.text, high.kind, high.text)
		}
	}
	r.checkRivals(minInclusive, minExclusive)
	r.checkRivals(maxInclusive, maxExclusive)
	r.checkBesideLength(minLength)
	r.checkBesideLength(maxLength)
}

func (r *restriction) isGiven(kind limitKind) bool {
	_, ok := r.given[kind]
	return ok
}

func (r *restriction) checkRivals(a, b limitKind) {
	if r.isGiven(a) && r.isGiven(b) {
		r.index = max(r.given[a], r.given[b])
		r.fail("%s and %s cannot both be given; remove one", a, b)
	}
}

// checkBesideLength lets a type with a length have a minLength or a maxLength only by inheritance.
func (r *restriction) checkBesideLength(kind limitKind) {
	if r.result.limits[exactLength] == nil || !r.isGiven(kind) {
		return
	}
	old := r.base.limits[kind]
	if old == nil || old.count != r.result.limits[kind].count {
		r.index = r.given[kind]
		r.fail("%s cannot be given for a type that has a length; remove one", kind)
	}
}

func quote(text string) string {
	const longest = 80
	return `"` + english.Shorten(text, longest) + `"`
}
