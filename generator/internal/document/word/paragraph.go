package word

import (
	"cmp"
	"strconv"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
	"fieldguide/internal/xmltree"
)

// maxHeadingWords tells a heading from running text that was given a heading's style by mistake.
const maxHeadingWords = 30

// symbols are the marks of the fonts Wingdings and Symbol that guides use, by their codes there.
var symbols = map[string]string{
	"F0FC": "✓", "F0D6": "✓", "F0FB": "✗", "F0FE": "☒", "F0FD": "☒", "F078": "☒", "F0A8": "☐", "F06F": "☐", "F071": "☐",
	"F0B7": "•", "F0A7": "•", "F06C": "•", "F0E0": "→", "F0E8": "→", "F0AE": "→", "F0A5": "∞",
}

// paragraph is one that is being read.
type paragraph struct {
	document.Block
	format format
	boxes  []document.Block // the content of its text boxes
}

func (r *reader) paragraph(flow *layout.Flow, n *xmltree.Node) {
	r.place.Line++
	p := &paragraph{Block: document.Block{Place: r.place, Text: r.unended}, format: r.styles.ofParagraph(child(n, "pPr"))}
	r.unended = nil
	if p.format.level > 0 && !contentsStyle().MatchString(p.format.styleName) {
		r.fields = nil // a table of contents that has lost its end must not hide the rest
	}
	for inner := range children(n) {
		r.inline(p, inner, "")
	}
	if child(n, "pPr", "rPr", "del") != nil || child(n, "pPr", "rPr", "moveFrom") != nil {
		r.unended = p.Text
	} else {
		r.addParagraph(flow, p)
	}
	flow.Add(p.boxes...)
}

func (r *reader) addParagraph(flow *layout.Flow, p *paragraph) {
	f := p.format
	line := p.Text.OneLine()
	isShort := len(strings.Fields(line)) <= maxHeadingWords
	if f.styleName == "subtitle" || f.styleName == "caption" {
		p.Size = 0 // however large, it starts no section
	}
	switch {
	case contentsStyle().MatchString(f.styleName):
		// The draft's guide makes its own table of contents.
	case f.styleName == "title" && isShort:
		r.title = cmp.Or(r.title, line)
		flow.Add(layout.Heading(p.Block, 1)...)
	case f.level > 0 && isShort && r.title != "":
		flow.Add(layout.Heading(p.Block, f.level+1)...)
	case f.level > 0 && isShort:
		flow.Add(layout.Heading(p.Block, f.level)...)
	case codeStyle().MatchString(f.styleName):
		flow.AddCode(p.Place, p.Text.String())
	case r.numbering.isItem(f):
		p.Text = layout.Tidy(p.Text)
		if len(p.Text) > 0 {
			flow.AddItem(f.depth(), r.numbering.isOrdered(f), document.Item{Place: p.Place, Blocks: []document.Block{p.Block}})
		}
	default:
		flow.AddParagraph(p.Block)
	}
}

// inline reads a child of a paragraph. The link is that of the hyperlink around it.
func (r *reader) inline(p *paragraph, n *xmltree.Node, link string) {
	content := children(n)
	switch n.Local {
	case "r":
		f := r.styles.ofRun(p.format, child(n, "rPr"))
		f.span.Link = link
		for part := range content {
			r.runPart(p, part, f)
		}
		return
	case "bookmarkStart":
		if p.Anchor == "" || strings.HasPrefix(p.Anchor, "_Toc") { // only the table of contents links to those
			p.Anchor = attribute(n, "name")
		}
	case "hyperlink":
		link = address(r.links[attribute(n, "id")], attribute(n, "anchor"))
	case "fldSimple":
		link = cmp.Or(linkOf(attribute(n, "instr")), link)
	case "oMath", "oMathPara":
		r.write(p, n.Value(), p.format)
		return
	default:
		content = wrapped(n)
	}
	for inner := range content {
		r.inline(p, inner, link)
	}
}

func (r *reader) runPart(p *paragraph, n *xmltree.Node, f format) {
	switch n.Local {
	case "t":
		r.write(p, strings.ReplaceAll(n.Text(), "\n", " "), f)
	case "tab", "ptab":
		r.write(p, "\t", f)
	case "br", "cr":
		r.write(p, "\n", f)
	case "noBreakHyphen":
		r.write(p, "-", f)
	case "sym":
		r.write(p, symbol(attribute(n, "char")), f)
	case "fldChar":
		r.write(p, checkBox(child(n, "ffData", "checkBox")), f)
		r.fieldMark(attribute(n, "fldCharType"))
	case "instrText":
		r.instruction(n.Text())
	case "footnoteReference":
		r.cite(p, noteID{kind: "footnote", id: attribute(n, "id")})
	case "endnoteReference":
		r.cite(p, noteID{kind: "endnote", id: attribute(n, "id")})
	case "drawing", "pict", "object":
		r.drawing(p, n)
	case "ruby":
		for base := range children(child(n, "rubyBase")) {
			r.inline(p, base, f.span.Link)
		}
	default:
		for inner := range wrapped(n) {
			r.runPart(p, inner, f)
		}
	}
}

func (r *reader) write(p *paragraph, text string, f format) {
	span := f.span
	span.Text = text
	for _, open := range r.fields {
		if open.isContents {
			return
		}
		span.Link = cmp.Or(open.link, span.Link)
	}
	if !f.hidden {
		p.Text = append(p.Text, span)
		p.Size = layout.Smallest(p.Size, text, f.size)
	}
}

// symbol returns the character for a code in hexadecimal.
func symbol(code string) string {
	parsed, err := strconv.ParseInt(code, 16, 32)
	if err != nil {
		return ""
	}
	return cmp.Or(symbols[strings.ToUpper(code)], string(rune(parsed)))
}

func checkBox(box *xmltree.Node) string {
	switch {
	case box == nil:
		return ""
	case isOn(cmp.Or(child(box, "checked"), child(box, "default"))):
		return "☒"
	}
	return "☐"
}

// drawing reads the text boxes of a drawing and counts its pictures.
func (r *reader) drawing(p *paragraph, n *xmltree.Node) {
	switch n.Local {
	case "txbxContent":
		p.boxes = append(p.boxes, r.blocks(n)...)
	case "blip", "imagedata", "chart", "relIds": // the last is a diagram
		r.pictures.Add(p.Place)
	case "Fallback":
		// It repeats what came before it.
	default:
		for inner := range children(n) {
			r.drawing(p, inner)
		}
	}
}
