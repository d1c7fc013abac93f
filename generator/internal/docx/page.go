package docx

// The title page, the contents, and what every page has around its text.

import (
	"bytes"
	"fmt"
	"slices"

	"golang.org/x/text/language"

	"fieldguide/internal/guide"
)

// textWidth is the same on either size of paper. The tab stops in styles.xml stand at it.
const textWidth = 9360

func (w *writer) titlePage() {
	w.startParagraph(&place{style: "Logo"}) // without a logo too, since it moves the title down the page
	w.mark(guide.Ref{Page: guide.HomePage})
	if w.Logo != "" {
		const logoWidth = 3600
		w.picture(w.Logo, w.Organization, logoWidth)
	}
	w.endParagraph()
	w.paragraph("Title", w.Title)
	for _, row := range w.About {
		for _, item := range row.Items {
			if row.Key == "organization" {
				w.text(item, onPage("Subtitle"))
			} else {
				w.labelled(row.Label, item, onPage("Edition"))
			}
		}
	}
}

// A field is an instruction, and the result that it last gave.
const fieldEnd = `<w:r><w:fldChar w:fldCharType="end"/></w:r>`

func fieldStart(instruction string) string {
	return `<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> ` + instruction +
		` </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>`
}

// tableOfContents writes a field that is filled in with links. Word adds the page numbers: see settings.
func (w *writer) tableOfContents() {
	w.write(`<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/></w:docPartObj></w:sdtPr><w:sdtContent>`)
	w.startParagraph(&place{style: "TOCHeading"})
	w.mark(guide.Contents())
	w.mark(w.bookmarks.unplaced()...) // a link to what only the site has must lead somewhere
	w.run(w.Labels.Get("contents"), look{})
	w.endParagraph()
	for i, heading := range w.contents {
		w.startParagraph(&place{style: "TOC1"})
		if i == 0 {
			w.write(fieldStart(`TOC \o "1-1" \h \z`)) // headings of level 1, as links
		}
		w.startLinkTo(heading.Ref)
		w.run(heading.Title, look{})
		w.write(linkEnd)
		if i == len(w.contents)-1 {
			w.write(fieldEnd)
		}
		w.endParagraph()
	}
	w.write(`</w:sdtContent></w:sdt>`)
}

// header returns the running title.
func (w *writer) header() string {
	w.out = bytes.NewBufferString(`<w:hdr ` + wordSpace + `>`)
	w.paragraph("Header", w.Title)
	return w.out.String() + `</w:hdr>`
}

// footer returns the edition and the page number.
func (w *writer) footer() string {
	w.out = bytes.NewBufferString(`<w:ftr ` + wordSpace + `>`)
	w.startParagraph(&place{style: "Footer"})
	if w.Version != "" {
		w.run(w.Labels.Get("version")+" "+w.Version, look{})
	}
	w.write(`<w:r><w:tab/></w:r>`, fieldStart("PAGE"), fieldEnd)
	w.endParagraph()
	return w.out.String() + `</w:ftr>`
}

// section returns the size and margins of the pages. With titlePg, the first has no header or footer.
func (w *writer) section(headerID, footerID string) string {
	size := paperFor(w.Language)
	margin := (size.width - textWidth) / 2
	return fmt.Sprintf(`<w:sectPr><w:headerReference w:type="default" r:id="%s"/><w:footerReference w:type="default" r:id="%s"/>`+
		`<w:pgSz w:w="%d" w:h="%d"/><w:pgMar w:top="1440" w:right="%[5]d" w:bottom="1300" w:left="%[5]d" w:header="720" w:footer="620" w:gutter="0"/>`+
		`<w:titlePg/>%s</w:sectPr>`, headerID, footerID, size.width, size.height, margin, w.ifRightToLeft("<w:bidi/>"))
}

type paper struct{ width, height int }

var (
	a4            = paper{width: 11906, height: 16838}
	letter        = paper{width: 12240, height: 15840}
	letterRegions = []string{"US", "CA", "MX", "CL", "CO", "CR", "GT", "PA", "PH", "PR", "SV", "VE"}
)

// paperFor returns the paper of the country that a language names or suggests: Letter for "en", A4 for "en-GB".
func paperFor(tag string) paper {
	region, _ := language.Make(tag).Region()
	if slices.Contains(letterRegions, region.String()) {
		return letter
	}
	return a4
}
