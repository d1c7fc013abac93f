// Package outline finds the fields of a guide by what repeats: a field is a section, a table, a
// row or a column that carries the same labels as its siblings. It says what stands where, and
// leaves it to package guideimport to make a profile of that. Every block of the documents ends up in
// an entry or a chapter, except for tables of contents, links such as "Back to top", and what LeftOut names.
package outline

import (
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// Outline is a guide, sorted into its fields and its other text.
type Outline struct {
	Title string
	// Built says that fieldguide wrote the guide.
	Built bool
	// Opening is what stands before the first chapter or field.
	Opening  []document.Block
	Chapters []Chapter
	Entries  []*Entry
	// Guesses are sentences for the account: what was taken on weak evidence.
	Guesses []string
	LeftOut LeftOut
}

// LeftOut is what the guide has, and no entry or chapter keeps.
type LeftOut struct {
	Headings    []string
	FrontMatter []string // its keys
	Numbers     bool     // of the fields' headings or rows
}

// Chapter is text that describes no single field.
type Chapter struct {
	Title  string
	Place  document.Place
	Blocks []document.Block // with the headings below its own
	After  bool             // it follows the first field
}

// Entry is all that a guide says of one field, subelement or attribute, even if that stands in
// several places, such as a summary table and a section.
type Entry struct {
	Name  string // without markup, its number, or what the heading says besides
	Place document.Place
	// Anchor is how links in the guide lead to it, if they can.
	Anchor string
	Group  string // the heading or worksheet that it shares with some of the others
	// Attribute says that the guide lists it among attributes, or writes it with "@".
	Attribute bool
	// Facts are in the guide's order, and those from the entry's own section or table come first.
	Facts []Fact
	// Parts are the entries that stand inside this one. Those that only their paths show to be its
	// parts are not among them.
	Parts []*Entry

	starred     bool                // its name has an asterisk
	shape       string              // of the grid or list that it is a row of, if it is one
	numbered    bool                // its heading or row has a number
	partsByName map[string][]*Entry // by bareName
}

// Fact is one labelled statement about an entry, or a run of text that has no label.
type Fact struct {
	Place document.Place
	// Label is as the guide writes it, without a colon. It is "" for text under no label, and for a
	// word that speaks for itself, such as "Required" in a heading or a badge.
	Label string
	// Key is what the fact was taken for, by its label, by --label or by its values. It is
	// glossary.Unknown for one that can only become a note.
	Key   glossary.Key
	Value []document.Block
}
