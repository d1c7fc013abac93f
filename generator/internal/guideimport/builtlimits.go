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
// conditions in XPath. They follow the English labels.

var (
	builtCounts    = lazy.Regexp(`^(?:yes, )?(?:exactly (\d+)|(?:at least (\d+))?(?: and )?(?:at most (\d+))?)$`)
	builtRange     = lazy.Regexp(`^(?:from (-?\d\S*) to (-?\d\S*)|(-?\d\S*) or (?:later|more)|(-?\d\S*) or (?:earlier|less))$`)
	builtSeparator = lazy.Regexp(`^Separate several values with (.+)\.$`)
	builtReference = lazy.Regexp(`^the (.+) of one of the records that are checked together$`)

	separatorsByName = map[string]string{"a semicolon": ";", "a comma": ",", "a vertical bar (|)": "|"}
)

// readBuiltLimit reads a row that gives one of those keys, and reports whether it is one.
func (im *importer) readBuiltLimit(n *node, fact outline.Fact) bool {
	f, text := n.field, straighten.Replace(wordsOf(fact))
	switch {
	case fact.Key == glossary.Repeatable || fact.Key == glossary.Cardinality:
		return readBuiltCounts(f, text)
	case fact.Label == outline.ExactCondition: // it follows the obligation, which has it in words
		f.When = fields.XPath{Source: wordsOf(fact)}
		return true
	case fact.Label == "Spreadsheet Column":
		readBuiltColumn(f, wordsOf(fact))
		return true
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

// readBuiltColumn keeps a column's header. A field without a path has the row even if only its name gives it one.
func readBuiltColumn(f *fields.Field, text string) {
	header, _, _ := strings.Cut(text, ". Put ") // how to type several values
	isNamedAfterPart := f.Parent != nil && (header == f.Parent.Name || strings.HasSuffix(header, f.Name))
	isImplied := len(f.Paths) == 0 && f.Kind != fields.KindAttribute && (header == f.Name || isNamedAfterPart)
	if !isImplied {
		f.Columns = append(f.Columns, header)
	}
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
