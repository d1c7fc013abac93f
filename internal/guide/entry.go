package guide

import (
	"slices"
	"strings"
)

// Alternative is the Obligation of a field that is one of several, of which a record needs one.
const Alternative = "alternative"

// Entry describes a field, a subelement or an attribute.
type Entry struct {
	Ref         Ref
	ID          string
	Name, Group string
	Obligation  string // the format's keyword, or Alternative; either is its label's key
	Badge       string // the obligation in words: "optional", "required unless License is given"
	Condition   Text   // "when ...", if the obligation is limited
	Summary     string // the start of the definition, as bare words
	IsAttribute bool
	Keywords    []string // values by which a search should find it

	About, Usage []Row
	Values       *Table // the values, where there is more to say of them than the row does
	Examples     []Example
	Rules        []Rule // its own and its attributes'

	Subelements, Attributes         []*Entry
	SubelementTable, AttributeTable *Table
}

// Row is one labelled fact of an entry.
type Row struct {
	Key   string // the label's key, or "mapping" or "guidance", whose labels are the author's
	Label string
	Items []Text
	List  bool // the items are a list, even if there is one; otherwise each gets the label
	// Brief marks a row that the parent's table, or the section on shared attributes, has told already.
	Brief bool
	// Folded marks a row of XPath, which few readers want. Each of its items is one span of code.
	Folded bool
	// RuleIDs names the rules that the row states. Their findings link to it.
	RuleIDs []string
}

// Equal reports whether two rows say the same.
func (r Row) Equal(other Row) bool {
	return r.Label == other.Label && slices.EqualFunc(r.Items, other.Items, slices.Equal)
}

// Unbrief returns the rows that nothing else has told.
func Unbrief(rows []Row) []Row {
	return slices.DeleteFunc(slices.Clone(rows), func(r Row) bool { return r.Brief })
}

// Details returns the rows of a part that its parent's table does not hold.
func (e *Entry) Details() []Row { return Unbrief(slices.Concat(e.About, e.Usage)) }

// HasDetails reports whether there is more to tell of a part than its parent's table does.
func (e *Entry) HasDetails() bool {
	return len(e.Details())+len(e.Examples)+len(e.Rules)+len(e.Attributes)+len(e.Subelements) > 0 || e.Values != nil
}

// BriefRuleIDs names the rules that a part's line in its parent's table states.
func (e *Entry) BriefRuleIDs() []string {
	var ids []string
	for _, rows := range [][]Row{e.About, e.Usage} {
		for _, row := range rows {
			if row.Brief {
				ids = append(ids, row.RuleIDs...)
			}
		}
	}
	return ids
}

// RuleIDs names the rules that the row with a key states.
func (e *Entry) RuleIDs(key string) []string {
	for _, rows := range [][]Row{e.About, e.Usage} {
		for _, row := range rows {
			if row.Key == key {
				return row.RuleIDs
			}
		}
	}
	return nil
}

// Item returns what the row with a key says, or nothing.
func (e *Entry) Item(key string) Text {
	for _, rows := range [][]Row{e.About, e.Usage} {
		if i := slices.IndexFunc(rows, func(r Row) bool { return r.Key == key }); i >= 0 {
			return rows[i].Items[0]
		}
	}
	return nil
}

// Term returns the name under which a table per term lists it: an attribute's has an @.
func (e *Entry) Term() string {
	if e.IsAttribute {
		return "@" + e.Name
	}
	return e.Name
}

// TermRows returns all the rows in the order of a table per term: what a cataloguer asks first comes first.
func (e *Entry) TermRows() []Row {
	first := []string{"element", "matching path", "column header", "default label", "definition", "obligation", "exact condition", "repeatable", "instructions"}
	rank := func(r Row) int {
		if i := slices.Index(first, r.Key); i >= 0 {
			return i
		}
		return len(first)
	}
	rows := slices.Concat(e.About, e.Usage)
	slices.SortStableFunc(rows, func(a, b Row) int { return rank(a) - rank(b) })
	return rows
}

// shortExample is the most lines that an example can have and still stand at the top of a page.
const shortExample = 16

func (e *Entry) firstExample() int {
	return slices.IndexFunc(e.Examples, func(x Example) bool { return !x.Invalid && strings.Count(x.Code, "\n") < shortExample })
}

// FirstExample returns the first short example of what to do, or nil.
func (e *Entry) FirstExample() *Example {
	if i := e.firstExample(); i >= 0 {
		return &e.Examples[i]
	}
	return nil
}

// OtherExamples returns the examples other than FirstExample.
func (e *Entry) OtherExamples() []Example {
	if i := e.firstExample(); i >= 0 {
		return slices.Concat(e.Examples[:i], e.Examples[i+1:])
	}
	return e.Examples
}
