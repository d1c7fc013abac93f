// Package web reads web pages as documents. A page is parsed as a browser would parse it, stripped
// of what surrounds its text (furniture.go), and walked for its blocks (blocks.go). No script is
// run, and no other file is opened, so only the styles in the page itself are known.
package web

import (
	"errors"
	"fmt"
	"strings"

	"golang.org/x/net/html"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
)

// Page is the file of a web page.
type Page struct {
	File string
	Data []byte
}

// Read reads a page. An error is a *textenc.Error.
func Read(file string, data []byte) (*document.Document, error) {
	var pictures layout.Pictures
	doc, err := readPage(Page{File: file, Data: data}, &pictures)
	if err != nil {
		return nil, err
	}
	layout.FindHeadings(doc.Blocks)
	doc.Notices = append(doc.Notices, pictures.Notices()...)
	return doc, nil
}

// ReadSite reads the pages of one site, and leaves out the menus and footers that they share.
// It returns a document for each page, or an error for each page that cannot be read.
func ReadSite(pages []Page) ([]*document.Document, error) {
	var pictures layout.Pictures
	var docs []*document.Document
	var problems []error
	for _, page := range pages {
		doc, err := readPage(page, &pictures)
		if err != nil {
			problems = append(problems, fmt.Errorf("%s: %w", page.File, err))
		}
		docs = append(docs, doc)
	}
	if len(problems) > 0 || len(docs) == 0 {
		return nil, errors.Join(problems...)
	}
	for _, doc := range docs {
		layout.FindHeadings(doc.Blocks)
	}
	removeShared(docs)
	docs[0].Notices = append(docs[0].Notices, pictures.Notices()...)
	return docs, nil
}

// Fragment reads some HTML that starts at a place in another file. HTML that is past a limit stays code.
func Fragment(source string, at document.Place) []document.Block {
	asCode := []document.Block{{Kind: document.Code, Place: at, Code: source, Language: "html"}}
	root, err := parse(source)
	if err != nil {
		return asCode
	}
	r := newReader(root, at, &layout.Pictures{})
	r.level = len(headingTags) - 1 // a panel's title must not end the section that the fragment stands in
	blocks := r.blocks(root, plainLook)
	if r.rows > layout.MaxRows {
		return asCode
	}
	return blocks
}

func readPage(page Page, pictures *layout.Pictures) (*document.Document, error) {
	text, notices, err := decode(page)
	if err != nil {
		return nil, err
	}
	root, err := parse(text)
	if err != nil {
		return nil, err
	}
	doc := &document.Document{File: page.File, Title: title(root), Notices: notices, Lines: strings.Split(text, "\n")}
	r := newReader(root, document.Place{File: page.File, Line: 1}, pictures)
	removeFurniture(root)
	ungroupRows(root)
	makeTables(root)
	doc.Blocks = r.blocks(root, plainLook)
	if r.rows > layout.MaxRows {
		return nil, layout.TooManyRows()
	}
	return doc, nil
}

func title(root *html.Node) string {
	for n := range root.Descendants() {
		if is(n, "title") && n.Namespace == "" {
			return oneLine(n)
		}
	}
	return ""
}
