// Package guide is the content of a guide: its chapters and entries, their rows and tables, and
// each rule as a sentence. The generator decides it once; Markdown and HTML only lay it out.
package guide

import "fieldguide/internal/labels"

// Guide is everything that a reader is shown.
type Guide struct {
	Title, Organization, Version string
	Language, BaseURL            string
	Logo                         string // a path among Files
	SheetsOnly                   bool   // no field has a path, so there is nothing to say of XML
	HasSchema                    bool   // records must be valid against an XML Schema
	Labels                       labels.Set

	About         []Row
	Introduction  *Chapter // nil if there is none
	Before, After []*Chapter
	Entries       []*Entry
	Obligations   []string // those that the fields have, from most wanted to least

	// Anchors says where the links in prose lead: "title" for [Title](#title).
	Anchors map[string]Ref
	// Images gives the published path of each image or other file that prose names.
	Images map[string]string
	Files  []File
	// Moves says where the earlier ids of renamed fields lead.
	Moves []Move
}

// File is published beside the guide.
type File struct {
	Path string
	Data []byte
}

// Ref names a spot in the guide: a page of the site, and perhaps an anchor on it.
type Ref struct{ Page, Anchor string }

// HomePage is the first page of the site.
const HomePage = "index.html"

// Contents returns where the fields are listed.
func Contents() Ref { return Ref{Page: HomePage, Anchor: ":contents"} }

// URL returns the address of the spot, from the site's top folder.
func (r Ref) URL() string {
	if r.Anchor == "" {
		return r.Page
	}
	return r.Page + "#" + r.Anchor
}

// Chapter is any part of the guide other than a field's entry.
type Chapter struct {
	Ref    Ref
	Title  string
	Blocks []Block
}

// Block is one part of a chapter. One of its members is set.
type Block struct {
	Heading *Heading
	Text    Text
	List    []Text
	Table   *Table
	Example *Example
	Rules   []Rule
	Entry   *Entry
}

// Heading starts a section of a chapter.
type Heading struct {
	Ref   Ref
	Title string
}

// Table is a table with a row of headings.
type Table struct {
	Head []string
	Rows [][]Text
	// RuleIDs names, for each row, the rules that it states. Only a table of subelements has any.
	RuleIDs [][]string
}

// RuleIDsAt names the rules that a row states.
func (t *Table) RuleIDsAt(row int) []string {
	if row >= len(t.RuleIDs) {
		return nil
	}
	return t.RuleIDs[row]
}

// Example is XML or a plain value.
type Example struct {
	Code    string
	IsXML   bool
	Invalid bool
	Mark    string // says that it is incorrect, an excerpt or unchecked
	Caption Text
}

// Rule is an enforced rule in words.
type Rule struct {
	ID       string
	Also     []string // further rules that the sentence stands for
	Severity string
	Sentence Text
	Folded   []Row // its pattern, and its condition if that is too hard to say in words
	ByAuthor bool  // it is not made from a field's keys
}

// Chapters returns every chapter, the introduction first.
func (g *Guide) Chapters() []*Chapter {
	var chapters []*Chapter
	if g.Introduction != nil {
		chapters = append(chapters, g.Introduction)
	}
	return append(append(chapters, g.Before...), g.After...)
}

// Group is a run of entries under one heading, which may be empty.
type Group struct {
	Name    string
	Entries []*Entry
}

// Groups splits the entries wherever the group changes.
func Groups(entries []*Entry) []Group {
	var groups []Group
	for _, e := range entries {
		if len(groups) == 0 || groups[len(groups)-1].Name != e.Group {
			groups = append(groups, Group{Name: e.Group})
		}
		last := &groups[len(groups)-1]
		last.Entries = append(last.Entries, e)
	}
	return groups
}
