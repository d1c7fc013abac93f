// Package docx lays a guide out as a Word document: the same bytes for the same guide.
//
// The XML is written straight to a buffer, in one pass. The chapters and fields come first, and then
// the title page and the contents that go before them. How things look is all in styles.xml, so
// that a reader can change it through Word's styles.
//
// Lengths are in twips, of which an inch has 1,440.
package docx

import (
	"bytes"
	_ "embed"
	"fmt"
	"io"
	"strings"

	"fieldguide/generator/internal/ooxml"
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
	"fieldguide/internal/xmlwrite"
)

// writer holds a document while it is written.
type writer struct {
	*guide.Guide
	rightToLeft bool
	out         *bytes.Buffer
	inParagraph bool
	omitted     []string

	page  string      // of the site, for the chapter being written
	slugs prose.Slugs // as the site numbers the headings in its prose
	level int         // of the latest heading

	contents  []guide.Heading // those of level 1
	bookmarks bookmarks
	lists     []numberedList
	pictures  pictures
	targets   ooxml.Relationships
	linkIDs   map[string]string // by URL
}

// bytesPerField is the XML of a well-described field. Making room for it at once spares the copying as a buffer grows.
const bytesPerField = 24 << 10

// mostRoom limits that guess, since a guide of thousands of fields says little of each.
const mostRoom = 4 << 20

// Render returns the document, and a sentence for each thing that it cannot hold.
func Render(g *guide.Guide) (data []byte, omitted []string, err error) {
	w := &writer{Guide: g, rightToLeft: guide.IsRightToLeft(g.Language), linkIDs: map[string]string{}}
	var front, body, file bytes.Buffer
	body.Grow(min(len(g.Entries)*bytesPerField, mostRoom))
	w.out = &body
	w.body()
	w.out = &front
	w.titlePage()
	w.tableOfContents()
	err = ooxml.Pack(&file, w.parts(front.Bytes(), body.Bytes()))
	return file.Bytes(), w.omitted, err
}

// write adds XML to the document.
func (w *writer) write(pieces ...string) {
	for _, piece := range pieces {
		w.out.WriteString(piece)
	}
}

const (
	wordType   = ooxml.OfficeType + "wordprocessingml."
	wordSpace  = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"`
	drawingURI = "http://schemas.openxmlformats.org/drawingml/2006/"

	documentStart = `<w:document ` + wordSpace + ` xmlns:r="` + ooxml.LinkSpace + `" xmlns:wp="` + drawingURI + `wordprocessingDrawing"` +
		` xmlns:a="` + drawingURI + `main" xmlns:pic="` + drawingURI + `picture"><w:body>`

	// Only a word processor knows where the pages break, so updateFields asks it for the numbers
	// in the contents. Without mode 15, Word opens the file in its compatibility mode.
	settings = `<w:settings ` + wordSpace + `><w:updateFields w:val="true"/><w:compat>` +
		`<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>`
)

// parts returns the files of the archive.
func (w *writer) parts(front, body []byte) []ooxml.Part {
	parts := w.pictures.parts
	types := pictureTypes +
		ooxml.Override("word/document.xml", wordType+"document.main+xml") +
		ooxml.Override("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml")
	add := func(kind, xml string) (id string) {
		name := kind + ".xml"
		parts = append(parts, ooxml.Part{Name: "word/" + name, Write: ooxml.Fixed(xml)})
		types += ooxml.Override("word/"+name, wordType+kind+"+xml")
		return w.targets.Add(kind, name)
	}
	add("styles", w.styles())
	add("numbering", w.numbering())
	add("settings", settings)
	headerID := add("header", w.header())
	footerID := add("footer", w.footer())
	document := func(out io.Writer) error {
		end := w.section(headerID, footerID) + `</w:body></w:document>`
		for _, piece := range [][]byte{[]byte(documentStart), front, body, []byte(end)} {
			if _, err := out.Write(piece); err != nil {
				return err
			}
		}
		return nil
	}
	var root ooxml.Relationships
	root.Add("officeDocument", "word/document.xml")
	root.Add("core-properties", "docProps/core.xml")
	return append([]ooxml.Part{
		ooxml.ContentTypes(types),
		root.Part("_rels/.rels"),
		{Name: "word/document.xml", Write: document},
		w.targets.Part("word/_rels/document.xml.rels"),
		{Name: "docProps/core.xml", Write: ooxml.Fixed(w.properties())},
	}, parts...)
}

// properties returns what Word shows under File, Info, and copies into a PDF.
func (w *writer) properties() string {
	return fmt.Sprintf(`<cp:coreProperties xmlns:cp="%smetadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">`+
		`<dc:title>%s</dc:title><dc:creator>%s</dc:creator><dc:language>%s</dc:language><cp:version>%s</cp:version></cp:coreProperties>`,
		ooxml.PackageSpace, xmlwrite.Text(w.Title), xmlwrite.Text(w.Organization), xmlwrite.Text(w.Language), xmlwrite.Text(w.Version))
}

//go:embed styles.xml
var styleSheet string

// styles returns styles.xml, with what depends on the guide's language filled in.
func (w *writer) styles() string {
	return strings.NewReplacer("{languages}", w.languages(), "{direction}", w.ifRightToLeft("<w:bidi/>")).Replace(styleSheet)
}

// languages returns the attributes of w:lang. Word keeps one language for each of three families of scripts.
func (w *writer) languages() string {
	tag := xmlwrite.Attribute(w.Language)
	attributes := `w:val="` + tag + `"`
	base, _, _ := strings.Cut(strings.ToLower(tag), "-")
	switch base {
	case "zh", "ja", "ko":
		attributes += ` w:eastAsia="` + tag + `"`
	default:
		attributes += ` w:bidi="` + tag + `"`
	}
	return attributes
}

func (w *writer) ifRightToLeft(xml string) string {
	if w.rightToLeft {
		return xml
	}
	return ""
}
