package outline

// Two readings of one guide are compared by counting what each found.

import "fieldguide/generator/internal/glossary"

// tally counts entries, those of one name only once.
type tally struct {
	all      int
	usual    int // with names such as Title
	answered int // that say whether or how often they occur
	// statements are their obligations, repeatabilities and definitions.
	statements int
}

func tallyOf(entries []*Entry) tally {
	var t tally
	times := map[string]int{}
	for _, e := range entries {
		times[bareName(e.Name)]++
	}
	seen := map[string]bool{}
	for _, e := range withParts(entries) {
		isLabel := times[bareName(e.Name)] >= often // that was taken for a name
		if isLabel || seen[bareName(e.Name)] {
			continue
		}
		seen[bareName(e.Name)] = true
		t.all++
		if isUsualField(e.Name) {
			t.usual++
		}
		if statesAnswers(e.Facts) {
			t.answered++
		}
		if statesObligation(e) {
			t.statements++
		}
		if e.has(glossary.Repeatable) || e.has(glossary.Cardinality) {
			t.statements++
		}
		if e.has(glossary.Definition) {
			t.statements++
		}
	}
	return t
}

// isFarMore reports whether a count is over a fifth more than another, and by enough to be no accident.
func isFarMore(count, other int) bool { return count >= other+often && 5*count > 6*other }

// isSound reports whether a reading has plainly found a guide's fields, if perhaps not all.
func (t tally) isSound() bool { return t.usual >= 2*often && t.answered >= often }

func (t tally) isBetterThan(other tally) bool {
	saysFarMore := t.usual >= other.usual && isFarMore(t.statements, other.statements)
	switch {
	case isFarMore(t.usual, other.usual):
		return !isFarMore(other.answered, t.answered)
	case other.isSound(): // more names alone are likely those of parts
		hasMoreUsual := t.usual > other.usual+1 && t.statements > other.statements
		return hasMoreUsual || saysFarMore && !isFarMore(t.all, other.all)
	}
	saysMoreOfMore := t.usual > other.usual && t.answered > other.answered && t.statements > other.statements
	return saysFarMore || saysMoreOfMore
}
