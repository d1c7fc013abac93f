package guideimport

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
)

// "Required when Type is cartographic" and "Required unless Date is given" become a condition if
// every word is understood and the other field is known. Any other condition is kept as a note.
// They are read last, since they depend on the other field's path and values.

const (
	givenWords    glossary.List = "words for given"
	notGivenWords glossary.List = "words for not given"
	vagueWords    glossary.List = "words that are no value"
)

var (
	// The groups are the word that starts the condition, and the rest.
	conditionClause = lazy.Regexp(`(?i)^[\pL ]+?[ ,(]+(?:only )?(if|when|where|whenever|unless) (.+?)[.)]*$`)
	// The groups are the field and what is said of it.
	fieldIs  = lazy.Regexp(`(?i)^(?:the |an? )?(.+?)(?: field| element)? (?:is|are|equals|=) (.+)$`)
	thereIs  = lazy.Regexp(`(?i)^there is (an?|no) (.+)$`)
	orValues = lazy.Regexp(`,? or |, `)
)

// readCondition reads the condition of an obligation that depends on one.
func (im *importer) readCondition(n *node, fact outline.Fact) {
	text := wordsOf(fact)
	conditions := im.conditionsIn(n.field, text)
	if conditions == nil {
		reading := fmt.Sprintf(`"%s" is read as "%s"`, draft.Excerpt(text), n.field.Obligation)
		why := draft.Warning{Cause: "condition", Message: reading + `, which is checked only once you write its condition under "when".`}
		im.keep(fact.Place, n.field, im.labelled(fact), why)
		return
	}
	n.field.When = fields.When(conditions...)
	n.field.Notes = append(n.field.Notes, im.labelled(fact))
}

func (im *importer) conditionsIn(f *fields.Field, obligation string) []fields.Condition {
	m := conditionClause().FindStringSubmatch(straighten.Replace(obligation))
	if m == nil {
		return nil
	}
	start, clauses := m[1], m[2]
	if strings.EqualFold(start, "unless") {
		// The opposite of "is" would have to hold where the field is absent too, which no condition says.
		c, ok := im.condition(f, clauses)
		if !ok || c.Values != nil || c.Negated {
			return nil
		}
		c.Negated = true
		return []fields.Condition{c}
	}
	return im.allConditions(f, clauses)
}

// allConditions reads clauses that are joined by "and". It returns nil unless it understands them all.
func (im *importer) allConditions(f *fields.Field, clauses string) []fields.Condition {
	var conditions []fields.Condition
	for clause := range strings.SplitSeq(clauses, " and ") {
		c, ok := im.condition(f, clause)
		if !ok {
			return nil
		}
		conditions = append(conditions, c)
	}
	return conditions
}

// condition reads one clause about a field other than f.
func (im *importer) condition(f *fields.Field, clause string) (c fields.Condition, ok bool) {
	var name, said string
	if m := thereIs().FindStringSubmatch(clause); m != nil {
		name = m[2]
		said = "given"
		if strings.EqualFold(m[1], "no") {
			said = "not given"
		}
	} else if m := fieldIs().FindStringSubmatch(clause); m != nil {
		name = m[1]
		said = m[2]
	}
	c.Field = im.fieldBeside(f, draft.Unquote(name))
	switch {
	case c.Field == nil:
		return c, false
	case givenWords.Has(said):
	case notGivenWords.Has(said):
		c.Negated = true
	default:
		said, c.Negated = strings.CutPrefix(said, "not ")
		c.Values = valuesNamed(c.Field, said)
		return c, c.Values != nil
	}
	return c, true
}

// fieldBeside finds a field as a condition of f would: among the parts of its container, and then among
// the fields. One that records do not show, though they show f, is of no use.
func (im *importer) fieldBeside(f *fields.Field, name string) *fields.Field {
	candidates := im.Profile.Fields
	if f.Parent != nil {
		candidates = slices.Concat(f.Parent.Subelements, f.Parent.Attributes, candidates)
	}
	for _, other := range candidates {
		isHidden := len(f.Paths) > 0 && len(other.Paths) == 0 && other.Kind != fields.KindAttribute
		if other != f && !isHidden && strings.EqualFold(other.Name, name) {
			return other
		}
	}
	return nil
}

// valuesNamed reads "map or chart" as values of a field. Each has to be on the field's list, or else
// in quotation marks or one word, since "known to the donor" is no value.
func valuesNamed(f *fields.Field, words string) []string {
	listed := f.Values
	if f.Vocabulary != nil {
		listed = f.Vocabulary.Values
	}
	var values []string
	for _, item := range orValues().Split(words, -1) {
		value := draft.Unquote(item)
		i := slices.IndexFunc(listed, func(v fields.Value) bool { return strings.EqualFold(v.Value, value) })
		isPlain := value != item || !strings.Contains(value, " ") && !vagueWords.Has(value)
		switch {
		case i >= 0:
			values = append(values, listed[i].Value)
		case isPlain && !hasClosedList(f):
			values = append(values, value)
		default:
			return nil
		}
	}
	return values
}
