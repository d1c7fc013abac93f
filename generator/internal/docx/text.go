package docx

// Paragraphs, and the runs of text in them. A paragraph is started by the first thing that needs one
// and stays open until it is ended, so that a label, the author's prose and a remark can share it.

import (
	"strconv"
	"strings"

	"fieldguide/internal/guide"
	"fieldguide/internal/xmlwrite"
)

// Styles that several files name.
const (
	bodyStyle = "BodyText"
	cellStyle = "TableText"
	codeStyle = "SourceCode"

	// foldedStyle is small and grey, for the XPath that the site folds away.
	foldedStyle = "FinePrint"
)

// place says where the next paragraphs stand.
type place struct {
	style     string
	width     int  // of the page or cell
	depth     int  // how many lists they are in
	list      int  // the list whose bullet or number the next one gets, or 0
	withNext  bool // they stay on the page of what follows
	onNewPage bool
	alignment string // "center" or "right", or "" for the usual
}

func onPage(style string) place { return place{style: style, width: textWidth} }

// item returns the place of an item in a list that stands here.
func (p place) item(list int) place {
	p.list = list
	p.depth = min(p.depth+1, listLevels)
	if p.style == bodyStyle {
		p.style = "ListParagraph"
	}
	return p
}

func (p place) indent() int { return p.depth * listIndent }

// startParagraph starts one, unless one is open.
func (w *writer) startParagraph(at *place) {
	if w.inParagraph {
		return
	}
	w.inParagraph = true
	w.write(`<w:p><w:pPr><w:pStyle w:val="`, at.style, `"/>`)
	if at.withNext {
		w.write(`<w:keepNext/>`)
	}
	if at.onNewPage {
		w.write(`<w:pageBreakBefore/>`)
	}
	if at.list != 0 {
		w.write(`<w:numPr><w:ilvl w:val="`, strconv.Itoa(at.depth-1), `"/><w:numId w:val="`, strconv.Itoa(at.list), `"/></w:numPr>`)
		at.list = 0 // an item's further paragraphs are only indented
	} else if at.depth > 0 {
		w.write(`<w:ind w:left="`, strconv.Itoa(at.indent()), `"/>`)
	}
	if at.alignment != "" {
		w.write(`<w:jc w:val="`, at.alignment, `"/>`)
	}
	w.write(`</w:pPr>`)
}

// endParagraph ends the one that is open, if any.
func (w *writer) endParagraph() {
	if w.inParagraph {
		w.write(`</w:p>`)
	}
	w.inParagraph = false
}

// paragraph writes one of plain words.
func (w *writer) paragraph(style, words string) { w.text(guide.Plain(words), onPage(style)) }

// text writes a text, and ends its last paragraph.
func (w *writer) text(t guide.Text, at place) {
	for _, s := range t {
		if s.Style == guide.Markdown {
			w.prose(s.Text, &at)
		} else {
			w.startParagraph(&at)
			w.span(s)
		}
	}
	w.endParagraph()
}

func (w *writer) span(s guide.Span) {
	var l look
	switch s.Style {
	case guide.Literal:
		l.code = true
	case guide.Remark:
		l.remark = true
		s.Text = " (" + s.Text + ")"
	}
	l.link = w.startLink(s.Ref, s.URL)
	w.run(s.Text, l)
	if l.link {
		w.write(linkEnd)
	}
}

// code writes lines as they stand, in one paragraph.
func (w *writer) code(lines string, at place) {
	w.startParagraph(&at)
	w.write(`<w:r>`)
	for i, line := range strings.Split(strings.TrimRight(lines, "\n"), "\n") {
		if i > 0 {
			w.write(`<w:br/>`)
		}
		w.characters(strings.TrimSuffix(line, "\r"))
	}
	w.write(`</w:r>`)
	w.endParagraph()
}

// look is how a run differs from its paragraph.
type look struct{ bold, italic, struck, code, link, remark bool }

func (l look) characterStyle() string {
	switch {
	case l.link:
		return "Hyperlink"
	case l.code:
		return "InlineCode"
	case l.remark:
		return "Remark"
	}
	return ""
}

// run writes words into the open paragraph.
func (w *writer) run(words string, l look) {
	words = strings.ReplaceAll(words, "\n", " ")
	for words != "" {
		stretch, rightToLeft := firstStretch(words, w.rightToLeft && !l.code)
		words = words[len(stretch):]
		w.write(`<w:r>`)
		if l != (look{}) || rightToLeft {
			w.runProperties(l, rightToLeft)
		}
		w.characters(stretch)
		w.write(`</w:r>`)
	}
}

func (w *writer) runProperties(l look, rightToLeft bool) {
	w.write(`<w:rPr>`)
	if style := l.characterStyle(); style != "" {
		w.write(`<w:rStyle w:val="`, style, `"/>`)
	}
	if l.bold {
		w.write(`<w:b/><w:bCs/>`)
	}
	if l.italic {
		w.write(`<w:i/><w:iCs/>`)
	}
	if l.struck {
		w.write(`<w:strike/>`)
	}
	if rightToLeft {
		w.write(`<w:rtl/>`)
	}
	w.write(`</w:rPr>`)
}

// characters writes the content of a run. A tab is an element of its own.
func (w *writer) characters(text string) {
	const start = `<w:t xml:space="preserve">`
	for {
		before, after, hasTab := strings.Cut(text, "\t")
		w.write(start, xmlwrite.Text(before), `</w:t>`)
		if !hasTab {
			return
		}
		w.write(`<w:tab/>`)
		text = after
	}
}
