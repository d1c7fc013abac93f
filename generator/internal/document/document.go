// Package document is a guide as a reader sees it, whatever file it was kept in: headings,
// paragraphs, lists, tables and code. Each file format has a small reader below this package. The
// readers know nothing of fields, and nothing that looks for fields knows of a file format.
package document

// Document is one file, or one worksheet of a workbook.
type Document struct {
	File  string
	Title string // what the file calls itself apart from its text: in its properties, front matter or <title>
	// Properties are the other pairs of a Markdown file's front matter, in their order.
	Properties []Property
	Blocks     []Block
	// Notices say what could not be read, or was read by a guess: a picture, a fence that is never closed.
	Notices []Notice
	// Lines is the file's text, where it has any that a warning can quote.
	Lines []string
}

// Property is a key of the front matter. A list has a value for each item.
type Property struct {
	Place  Place
	Key    string
	Values []string
}

// Notice is a warning about a place in a file.
type Notice struct {
	Place         Place
	Message, Hint string
}

// Place is where something stands. A text file has lines and a worksheet rows, both in Line; a PDF
// has pages; Word has neither, so Line counts its paragraphs.
type Place struct {
	File       string
	Worksheet  string // in a workbook
	Line, Page int    // from 1; 0 if the format has none
}

// Kind tells blocks apart.
type Kind int

// The kinds of Block.
const (
	Paragraph Kind = iota
	Heading
	List
	Table
	Code
	Quote
)

// Block is one of the pieces that a document is a run of. It uses the members that its kind needs.
type Block struct {
	Kind  Kind
	Place Place

	Text Text // of a paragraph or a heading
	// Size is that of the smallest type in Text, in points, for a reader that tells headings by their look.
	Size float64

	Level   int    // of a heading, from 1. Where the file has no heading styles, larger type has a lower level
	Anchor  string // of a heading, if links in the document can lead to it
	Ordered bool   // of a list
	Start   int    // the first number of an ordered list, if the file gives one
	Items   []Item // of a list
	Rows    []Row  // of a table

	Code     string // with its line breaks
	Language string // of code, if the file says

	Blocks []Block // of a quotation
}

// Item is an item of a list.
type Item struct {
	Place  Place
	Blocks []Block
}

// Row is a row of a table. It has a cell for each of the table's columns.
type Row struct {
	Place  Place
	Header bool // the file marks it as one. Markdown must mark its first row, so there it proves little
	Cells  []Cell
}

// Cell is a cell of a table. One that spans several holds its content in the first of them, and the
// others are empty and say which way it came from.
type Cell struct {
	Blocks                []Block
	JoinsLeft, JoinsAbove bool
}
