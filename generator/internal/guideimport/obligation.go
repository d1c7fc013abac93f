package guideimport

import (
	"fmt"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
)

// These read whether a field is needed and how often it may occur. The first statement stands, and
// one in words goes before a cardinality. What says more than a profile can, or contradicts an
// earlier statement, is kept as a note.

func (im *importer) readObligation(n *node, fact outline.Fact) {
	text := wordsOf(fact)
	if im.built {
		text = im.readBuiltQualification(n.field, text)
	}
	code := startCode().FindString(text)
	if level, ok := im.codes[code]; ok {
		text = string(level) + text[len(code):]
	}
	if _, isCount := glossary.ReadCount(text); isCount && !isObligation(text) {
		im.readCardinality(n, fact)
		return
	}
	level, rest, ok := leadingObligation(text)
	if !ok {
		level, ok = obligationWithin(text)
	} else if startsWithCondition(rest) {
		level = ifApplicable(level)
	}
	if supplier := supplierIn(text); !ok && supplier != "" {
		n.field.SuppliedBy = supplier
		n.field.Notes = append(n.field.Notes, im.labelled(fact))
		return
	}
	if !ok {
		im.keepFact(n, fact, "an obligation such as required, recommended or optional")
		return
	}
	if n.stated[glossary.Obligation] {
		if level != n.field.Obligation {
			im.keepConflict(n, fact, string(n.field.Obligation))
		}
		return
	}
	n.field.Obligation = level
	n.stated[glossary.Obligation] = true
	if strings.HasSuffix(text, "(NR)") && level != fields.NotRecommended { // as MARC writes "not repeatable"
		im.setRepeatable(n, fact, false)
	}
	if repeats, ok := repeatsWithin(rest); ok {
		im.setRepeatable(n, fact, repeats)
	}
	if glossary.Compact(rest) == "" || isFlag(rest) || isObligation(rest) {
		return
	}
	if !conditionWords.OccursIn(text) { // it only explains
		n.field.Notes = append(n.field.Notes, im.labelled(fact))
		return
	}
	if level == fields.RequiredIfApplicable || level == fields.RecommendedIfApplicable {
		n.condition = &fact
		return
	}
	im.keep(fact.Place, n.field, im.labelled(fact), draft.Warning{
		Cause:   "remark on an obligation",
		Message: fmt.Sprintf(`"%s" is read as "%s", without what else it says.`, draft.Excerpt(text), level),
	})
}

func (im *importer) readRepeatable(n *node, fact outline.Fact) {
	text := wordsOf(fact)
	if most, isCount := glossary.ReadCount("0.." + text); isCount && glossary.IsMaximum(fact.Label) {
		im.setRepeatable(n, fact, most.Unbounded || most.Most > 1)
		setCounts(n.field, 0, most.Most)
		return
	}
	if _, isCount := glossary.ReadCount(text); isCount && !isFlag(text) {
		im.readCardinality(n, fact)
		return
	}
	if counted(n.field, mostStated().FindStringSubmatch(text)) > 1 && !isFlag(text) { // "No more than two"
		im.setRepeatable(n, fact, true)
		n.field.Notes = append(n.field.Notes, im.labelled(fact))
		return
	}
	if repeats, ok := im.readFlag(n, fact); ok {
		im.setRepeatable(n, fact, repeats)
	}
}

// readFlag reads a yes or no. A remark after it is kept as a note, and so is a fact that has neither.
func (im *importer) readFlag(n *node, fact outline.Fact) (value, ok bool) {
	answer, rest, ok := cutAnswer(wordsOf(fact), isFlag)
	if !ok {
		im.keepFact(n, fact, "yes or no")
		return false, false
	}
	if startsWithCondition(rest) && !strings.HasSuffix(answer, "-") {
		im.keep(fact.Place, n.field, im.labelled(fact), draft.Warning{
			Cause:   "qualified " + string(fact.Key),
			Message: fmt.Sprintf(`"%s" is read without its condition.`, draft.Excerpt(wordsOf(fact))),
		})
	} else if glossary.Compact(rest) != "" { // it only explains
		n.field.Notes = append(n.field.Notes, im.labelled(fact))
	}
	return glossary.ReadFlag(answer)
}

func (im *importer) setRepeatable(n *node, fact outline.Fact, repeats bool) {
	f := n.field
	switch {
	case !n.stated[glossary.Repeatable]:
		f.Repeatable = repeats
		n.stated[glossary.Repeatable] = true
	case f.Repeatable && !repeats:
		im.keepConflict(n, fact, "repeatable")
	case !f.Repeatable && repeats:
		im.keepConflict(n, fact, "not repeatable")
	}
}

// readCardinality reads 0..n, or the words that some guides put under the same label.
func (im *importer) readCardinality(n *node, fact outline.Fact) {
	text := wordsOf(fact)
	answer, rest, isCount := cutAnswer(text, func(words string) bool {
		_, ok := glossary.ReadCount(strings.TrimRight(words, ",;"))
		return ok
	})
	switch {
	case isCount:
		count, _ := glossary.ReadCount(strings.TrimRight(answer, ",;"))
		im.setCount(n, fact, count)
		im.readExactNumbers(n, fact, count, rest)
	case isObligation(text) && !isFlag(text), len(glossary.ReadBadges(text)) > 1:
		im.readObligation(n, fact)
	default:
		if repeats, ok := im.readFlag(n, fact); ok {
			im.setRepeatable(n, fact, repeats)
		}
	}
}

// readExactNumbers reads what a cardinality says beyond 0 and 1. rest is the words after it.
func (im *importer) readExactNumbers(n *node, fact outline.Fact, count glossary.Count, rest string) {
	isLone := count.Least == count.Most
	switch {
	case glossary.Compact(rest) != "":
		im.keepExactNumbers(n, fact)
	case count.Least <= 1 && count.Most <= 1:
	case labelsOfAMinimum.Has(fact.Label):
		setCounts(n.field, count.Least, 0)
	case isLone && fact.Key == glossary.Repeatable:
		setCounts(n.field, 0, count.Most)
	case isLone && fact.Key == glossary.Obligation, !n.field.Repeatable: // the number may be that of a tier
		im.keepExactNumbers(n, fact)
	default:
		setCounts(n.field, count.Least, count.Most)
	}
}

func (im *importer) keepExactNumbers(n *node, fact outline.Fact) {
	im.keep(fact.Place, n.field, im.labelled(fact), draft.Warning{
		Cause:   "exact numbers",
		Message: fmt.Sprintf(`Of the cardinality "%s", only whether the field is needed and may repeat is checked.`, draft.Excerpt(wordsOf(fact))),
	})
}

func (im *importer) setCount(n *node, fact outline.Fact, count glossary.Count) {
	f := n.field
	level := fields.Optional
	if count.Least > 0 {
		level = fields.Required
	} else if !count.Unbounded && count.Most == 0 {
		level = fields.Prohibited
	}
	switch {
	case !n.stated[glossary.Obligation]:
		f.Obligation = level
		n.stated[glossary.Obligation] = true
	case (level == fields.Required) != (f.Obligation == fields.Required):
		im.keepConflict(n, fact, string(f.Obligation))
	}
	im.setRepeatable(n, fact, count.Unbounded || count.Most > 1)
}

func (im *importer) keepConflict(n *node, fact outline.Fact, taken string) {
	im.keep(fact.Place, n.field, im.labelled(fact), draft.Warning{
		Cause:   "conflict",
		Message: fmt.Sprintf(`The guide says "%s" here, but elsewhere that it is %s, which the draft follows.`, draft.Excerpt(wordsOf(fact)), taken),
	})
}
