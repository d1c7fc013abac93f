package simple

// A description names all that a value must be, and not only the facet that it failed, so that one
// correction is enough.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/english"
)

const mostListed = 12 // values or patterns in one description

// Describe says what a value must be, to follow "must be": "a date such as 1999-12-31".
func (t *Type) Describe() string {
	// It is kept, because a large collection can have the same fault in every record.
	if kept := t.description.Load(); kept != nil {
		return *kept
	}
	words := t.describe()
	t.description.Store(&words)
	return words
}

func (t *Type) describe() string {
	if values, closed := t.Allowed(); closed {
		return describeValues(values)
	}
	switch t.Variety {
	case Union:
		return t.addDemands(t.describeMembers())
	case List:
		return t.addDemands("a list")
	}
	return t.addDemands(t.form.words)
}

func describeValues(values []string) string {
	var quoted []string
	for _, value := range values[:min(len(values), mostListed)] {
		quoted = append(quoted, quote(value))
	}
	switch {
	case len(values) == 0:
		return "left out, because the schema allows no value"
	case len(values) == 1 && values[0] == "":
		return "empty"
	case len(values) == 1:
		return quoted[0]
	case len(values) > mostListed:
		const examples = 3
		return fmt.Sprintf("one of %s listed values, such as %s", english.Number(len(values)), english.List(quoted[:examples], "or"))
	}
	return "one of " + english.List(quoted, "or")
}

func (t *Type) describeMembers() string {
	var all []string
	for _, member := range t.Members {
		words := member.Describe()
		if !slices.Contains(all, words) {
			all = append(all, words)
		}
	}
	return strings.Join(all, ", or ")
}

func (t *Type) addDemands(words string) string {
	if t.Variety == Atomic && t.primitive.compare != nil {
		words += t.describeRange() + t.describeDigits()
	}
	words += t.describeLength()
	if t.Variety == List {
		words += " with spaces between the items, each " + t.Item.Describe()
	}
	var steps []string
	for step := t.patterns; step != nil && len(steps) < mostListed; step = step.previous {
		steps = append(steps, step.describe())
	}
	if steps != nil {
		words += " " + strings.Join(steps, ", and ")
	}
	return words
}

func (p *patternStep) describe() string {
	var choices []string
	for _, text := range p.texts[:min(len(p.texts), mostListed)] {
		choices = append(choices, describePattern(text))
	}
	if len(p.texts) > mostListed {
		choices = append(choices, "in "+english.Count(len(p.texts)-mostListed, "other way"))
	}
	return strings.Join(choices, ", or ")
}

// tighter returns the bound that allows less. A type can have both when one is inherited.
func (t *Type) tighter(inclusive, exclusive limitKind) *limit {
	a, b := t.limits[inclusive], t.limits[exclusive]
	if a != nil && b != nil && !b.allows(Value{text: a.text, primitive: t.primitive}) {
		return b
	}
	return cmp.Or(a, b)
}

var (
	numberBounds = [limitKinds]string{minInclusive: "from", minExclusive: "above", maxInclusive: "up to", maxExclusive: "below"}
	timeBounds   = [limitKinds]string{minInclusive: "from", minExclusive: "after", maxInclusive: "up to", maxExclusive: "before"}
)

func (t *Type) describeRange() string {
	low, high := t.tighter(minInclusive, minExclusive), t.tighter(maxInclusive, maxExclusive)
	bounds := numberBounds
	if t.primitive.isTime {
		bounds = timeBounds
	}
	lead := ", " // after an example
	if t.isWhole {
		lead = " "
	}
	switch {
	case low == nil && high == nil:
		return ""
	case high == nil:
		return lead + bounds[low.kind] + " " + low.text
	case low == nil:
		return lead + bounds[high.kind] + " " + high.text
	case low.kind == minInclusive && high.kind == maxInclusive:
		return lead + "from " + low.text + " to " + high.text
	}
	return lead + bounds[low.kind] + " " + low.text + " and " + bounds[high.kind] + " " + high.text
}

func (t *Type) describeDigits() string {
	var words string
	if total := t.limits[totalDigits]; total != nil {
		words += ", of at most " + english.Count(total.count, "digit")
	}
	if fraction := t.limits[fractionDigits]; fraction != nil && !t.isWhole {
		words += ", with at most " + english.Count(fraction.count, "digit") + " after the point"
	}
	return words
}

func (t *Type) describeLength() string {
	unit := "item"
	if t.Variety == Atomic {
		unit = t.primitive.unit
	}
	exact, least, most := t.limits[exactLength], t.limits[minLength], t.limits[maxLength]
	switch {
	case unit == "":
		return ""
	case exact != nil:
		return " of exactly " + english.Count(exact.count, unit)
	case least != nil && most != nil:
		return " of " + english.Number(least.count) + " to " + english.Count(most.count, unit)
	case least != nil:
		return " of at least " + english.Count(least.count, unit)
	case most != nil:
		return " of at most " + english.Count(most.count, unit)
	}
	return ""
}
