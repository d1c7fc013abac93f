package guideimport

import (
	"cmp"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
)

// These read back the words that a built guide has for counts, bounds, separators, references and
// plain conditions. They follow the English labels.

var (
	builtCounts    = lazy.Regexp(`^(?:yes, )?(?:exactly (\d+)|(?:at least (\d+))?(?: and )?(?:at most (\d+))?)$`)
	builtRange     = lazy.Regexp(`^(?:from (-?\d\S*) to (-?\d\S*)|(-?\d\S*) or (?:later|more)|(-?\d\S*) or (?:earlier|less))$`)
	builtSeparator = lazy.Regexp(`^Separate several values with (.+)\.$`)
	builtReference = lazy.Regexp(`^the (.+) of one of the records that are checked together$`)
	// builtCondition matches the first of several. Its groups are the field, what is said of it, and the values.
	builtCondition = lazy.Regexp(`^(.+?) (is present and is not|is present|is absent|is)((?: (?:or )?"[^"]*")*)(?: and |$)`)

	separatorsByName = map[string]string{"a semicolon": ";", "a comma": ",", "a vertical bar (|)": "|"}
)

// readBuiltLimit reads a row that gives one of those keys, and reports whether it is one.
func (im *importer) readBuiltLimit(n *node, fact outline.Fact) bool {
	f, text := n.field, straighten.Replace(wordsOf(fact))
	switch {
	case fact.Key == glossary.Repeatable || fact.Key == glossary.Cardinality:
		return readBuiltCounts(f, text)
	case fact.Label == "Range":
		return readBuiltRange(f, text)
	case fact.Label == "Separator":
		return readBuiltSeparator(f, text)
	case fact.Label == "Refers To":
		if m := builtReference().FindStringSubmatch(text); m != nil {
			f.RefersTo = im.fieldNamed(m[1])
		}
		return f.RefersTo != nil
	}
	return false
}

func readBuiltCounts(f *fields.Field, text string) bool {
	m := builtCounts().FindStringSubmatch(text)
	if m == nil {
		return false
	}
	exactly, least, most := m[1], m[2], m[3]
	f.AtLeast, _ = strconv.Atoi(cmp.Or(exactly, least)) // 0 if there is none
	f.AtMost, _ = strconv.Atoi(cmp.Or(exactly, most))
	return true
}

func readBuiltRange(f *fields.Field, text string) bool {
	m := builtRange().FindStringSubmatch(text)
	if m == nil {
		return false
	}
	from, to, onlyMinimum, onlyMaximum := m[1], m[2], m[3], m[4]
	f.Minimum = cmp.Or(from, onlyMinimum)
	f.Maximum = cmp.Or(to, onlyMaximum)
	return true
}

func readBuiltSeparator(f *fields.Field, text string) bool {
	if m := builtSeparator().FindStringSubmatch(text); m != nil {
		f.Separator = cmp.Or(separatorsByName[m[1]], draft.Unquote(m[1]))
		return true
	}
	f.NeverSplit = strings.HasPrefix(text, "A cell is one value")
	return f.NeverSplit
}

// readBuiltQualification reads who supplies a field and its condition, and returns the obligation before them.
func (im *importer) readBuiltQualification(f *fields.Field, text string) string {
	text, supplier, _ := strings.Cut(text, ", supplied by ")
	f.SuppliedBy = cmp.Or(f.SuppliedBy, supplier)
	level, condition, hasCondition := strings.Cut(text, ", when ")
	if !hasCondition { // a field may state its obligation twice, and its condition only once
		return level
	}
	f.When = fields.When(im.builtConditions(straighten.Replace(condition))...)
	if !f.When.Given() {
		f.When.Source = condition
	}
	return level
}

// builtConditions returns nil for a condition in XPath.
func (im *importer) builtConditions(text string) []fields.Condition {
	var conditions []fields.Condition
	for text != "" {
		m := builtCondition().FindStringSubmatch(text)
		if m == nil || im.fieldNamed(m[1]) == nil {
			return nil
		}
		name, said, values := m[1], m[2], m[3]
		c := fields.Condition{Field: im.fieldNamed(name), Negated: said == "is absent" || said == "is present and is not"}
		for _, quoted := range inQuotes().FindAllStringSubmatch(values, -1) {
			c.Values = append(c.Values, quoted[1])
		}
		conditions = append(conditions, c)
		text = text[len(m[0]):]
	}
	return conditions
}

// builtVocabulary returns the built-in vocabularies that a row links to, or nil unless they are all it links to.
func builtVocabulary(fact outline.Fact) *fields.Vocabulary {
	idsByName := map[string]string{}
	for _, id := range enforceable {
		idsByName[draft.WithVocabulary(id).Vocabulary.Name] = id
	}
	var ids []string
	for _, span := range spansOf(fact.Value) {
		if !strings.HasPrefix(span.Link, "#") {
			continue
		}
		if idsByName[span.Text] == "" {
			return nil
		}
		ids = append(ids, idsByName[span.Text])
	}
	if ids == nil {
		return nil
	}
	return draft.WithVocabulary(ids...).Vocabulary
}
