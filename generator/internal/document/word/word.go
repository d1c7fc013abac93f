// Package word reads a Word document (.docx, .docm or .dotx) as it would be printed with all changes
// accepted, but without its table of contents, headers and footers.
//
// Such a file is a zip archive of XML files, called parts. Elements are matched by their local names
// alone, so the Strict form of the format, which has other namespaces, reads the same.
package word

import (
	"cmp"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xmltree"
)

type reader struct {
	styles    styles
	numbering numbering
	links     links
	notes     map[noteID]note // the footnotes and endnotes not yet cited

	place    document.Place // of the paragraph being read
	fields   []field        // those that are open, outermost first
	unended  document.Text  // of paragraphs whose end was deleted
	cited    []note         // the notes that follow the block being read
	title    string         // the first paragraph in the style Title
	marks    int            // how many notes have been given a number
	rows     int            // of all tables so far
	pictures layout.Pictures
	notices  []document.Notice
}

// Read reads a Word document. An error is a *textenc.Error.
func Read(file string, data []byte) (*document.Document, error) {
	a, err := open(data)
	if err != nil {
		return nil, err
	}
	r := &reader{
		styles:    readStyles(a.root(a.related("styles"))),
		numbering: readNumbering(a.root(a.related("numbering"))),
		links:     a.links(a.main),
		notes:     readNotes(a),
		place:     document.Place{File: file},
	}
	var flow layout.Flow
	a.eachBlock(func(n *xmltree.Node) {
		r.block(&flow, n)
		r.addNotes(&flow)
	})
	flow.AddParagraph(document.Block{Place: r.place, Text: r.unended})
	savedTitle := child(a.root("docprops/core.xml"), "title")
	if a.err != nil {
		return nil, a.err
	}
	if r.rows > layout.MaxRows {
		return nil, layout.TooManyRows()
	}
	doc := &document.Document{File: file, Title: r.title, Blocks: flow.Blocks(), Notices: append(r.notices, r.pictures.Notices()...)}
	if savedTitle != nil {
		doc.Title = cmp.Or(doc.Title, savedTitle.Value())
	}
	layout.FindHeadings(doc.Blocks)
	doc.Blocks = withoutContentsHeadings(doc.Blocks)
	return doc, nil
}

var contentsHeading = lazy.Regexp(`(?i)^((table of )?contents|(list|table) of (tables|figures)):?$`)

// withoutContentsHeadings removes the heading that a table of contents leaves behind. A field of
// that name has text under it, and stays.
func withoutContentsHeadings(blocks []document.Block) []document.Block {
	var kept []document.Block
	for i, block := range blocks {
		isHeading := block.Kind == document.Heading
		isEmpty := i+1 < len(blocks) && blocks[i+1].Kind == document.Heading && blocks[i+1].Level <= block.Level
		if !isHeading || !isEmpty || !contentsHeading().MatchString(block.Text.OneLine()) {
			kept = append(kept, block)
		}
	}
	return kept
}

// blocks returns what a cell, a text box or a note holds.
func (r *reader) blocks(parent *xmltree.Node) []document.Block {
	var flow layout.Flow
	for n := range children(parent) {
		r.block(&flow, n)
	}
	flow.AddParagraph(document.Block{Place: r.place, Text: r.unended})
	r.unended = nil
	return flow.Blocks()
}

func (r *reader) block(flow *layout.Flow, n *xmltree.Node) {
	switch n.Local {
	case "p":
		r.paragraph(flow, n)
	case "tbl":
		flow.Add(r.table(n)...)
	case "altChunk":
		r.warnOfEmbedded()
	default:
		for inner := range wrapped(n) {
			r.block(flow, inner)
		}
	}
}

func (r *reader) warnOfEmbedded() {
	if len(r.notices) == 0 {
		r.notices = append(r.notices, document.Notice{Place: r.nextPlace(),
			Message: "Part of the document is another file embedded in it, which the draft leaves out.",
			Hint:    "Open the document in Word and save it again, which makes that text its own."})
	}
}
