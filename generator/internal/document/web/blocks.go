package web

// The tree is walked once. Text gathers in an open paragraph, which ends wherever a browser would
// start a new block, so loose text in a div or a cell is a paragraph like any other.

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
	"fieldguide/internal/lazy"
	"fieldguide/internal/unitext"
)

const maxIconSize = 48 // pixels

var (
	headingTags = []string{"h1", "h2", "h3", "h4", "h5", "h6"}
	blockTags   = setOf("address article aside blockquote body caption center dd details div dl dt fieldset figcaption figure " +
		"footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary table td th tr ul")

	sourceSpace = lazy.Regexp(`[ \t\n\r\f]+`)
	backToTop   = lazy.Regexp(`(?i)^\W*((back|return|go) to )?(the )?top( of (the )?page)?\W*$`)
	// Word and Google Docs do not nest their lists, but note each item's level.
	wordListLevel   = lazy.Regexp(`mso-list:\s*l\d+ level(\d)`)
	googleListLevel = lazy.Regexp(`lst-kix_\w+-(\d)`)
)

type reader struct {
	start    document.Place // of the HTML in its file
	place    document.Place // of the last block that was entered
	classes  map[string]style
	targets  set // the ids that a link or a button leads to
	level    int // of the last heading
	rows     int // of all tables so far
	pictures *layout.Pictures
}

// flow is the blocks so far, and the paragraph that is open.
type flow struct {
	layout.Flow
	open     document.Block
	lineOpen bool // there are words since the last line break
}

func newReader(root *html.Node, start document.Place, pictures *layout.Pictures) *reader {
	r := &reader{start: start, place: start, classes: map[string]style{}, targets: set{}, pictures: pictures}
	for n := range root.Descendants() {
		if is(n, "style") {
			r.readStyleSheet(textOf(n))
		}
		for _, name := range []string{"href", "aria-controls", "data-target", "data-bs-target"} {
			r.targets[strings.TrimPrefix(attribute(n, name), "#")] = true
		}
	}
	delete(r.targets, "")
	return r
}

// blocks returns what an element holds.
func (r *reader) blocks(n *html.Node, l look) []document.Block {
	var f flow
	r.children(&f, n, l)
	f.endParagraph()
	return f.Blocks()
}

func (r *reader) children(f *flow, n *html.Node, l look) {
	for child := range n.ChildNodes() {
		r.node(f, child, l)
	}
}

func (r *reader) node(f *flow, n *html.Node, around look) {
	if n.Type == html.TextNode {
		r.write(f, sourceSpace().ReplaceAllString(n.Data, " "), around)
	}
	if n.Type != html.ElementNode || r.isUnseen(n) {
		return
	}
	l := r.enter(n, around)
	isBlock := blockTags[n.Data] || opensPanel(n) || headingLevel(n) > 0
	switch {
	case is(n, "br"):
		r.lineBreak(f, l)
	case is(n, "img"):
		r.picture(f, n, l)
	case l.inHeading && isBadge(n) && !strings.ContainsAny(textOf(n), "([") && oneLine(n) != "":
		r.write(f, " ("+oneLine(n)+") ", around) // so that it is no part of the name before it
	case strings.Contains(attribute(n, "style"), "mso-tab-count"):
		r.write(f, "\t", l)
	case isBlock && !l.inHeading:
		f.endParagraph()
		r.block(f, n, l)
		f.endParagraph()
	case isBlock, isLabelElement(n), !l.span.Code && !is(n, "small") && isBadge(n):
		r.write(f, " ", around) // a margin that the style sheet gives
		r.children(f, n, l)
		r.write(f, " ", around)
	default:
		r.children(f, n, l)
	}
}

// enter notes an element's place and returns its look.
func (r *reader) enter(n *html.Node, around look) look {
	if line, err := strconv.Atoi(attribute(n, lineAttribute)); err == nil {
		r.place.Line = r.start.Line + line - 1
	}
	return r.lookOf(n, around)
}

func (r *reader) block(f *flow, n *html.Node, l look) {
	place := r.place
	listLevel := wordListLevel().FindStringSubmatch(attribute(n, "style"))
	switch {
	case headingLevel(n) > 0:
		r.level = headingLevel(n)
		f.Add(r.heading(n, l, r.level)...)
	case opensPanel(n) && !holds(n, headingTags...):
		f.Add(r.heading(n, l, r.level+1)...)
	case is(n, "details"):
		outer := r.level
		r.children(f, n, l)
		r.level = outer
	case is(n, "pre"):
		f.Add(r.code(n)...)
	case is(n, "table"):
		f.Add(r.table(n, l)...)
	case is(n, "dl"):
		f.Add(r.definitions(n, l)...)
	case is(n, "ul", "ol"):
		r.list(f, n, l)
	case is(n, "blockquote"):
		f.Add(quotation(place, r.blocks(n, l))...)
	case listLevel != nil:
		level, _ := strconv.Atoi(listLevel[1])
		f.AddItem(level-1, false, document.Item{Place: place, Blocks: r.blocks(n, l)})
	default:
		r.children(f, n, l)
	}
}

func (r *reader) write(f *flow, text string, l look) {
	if !unitext.IsBlank(text) {
		f.lineOpen = true
		if f.open.Size == 0 {
			f.open.Place = r.place
		}
	}
	span := l.span
	span.Text = text
	f.open.Text = append(f.open.Text, span)
	f.open.Size = layout.Smallest(f.open.Size, text, l.size)
}

// lineBreak ends the paragraph at an empty line, as a page that has no <p> means it to.
func (r *reader) lineBreak(f *flow, l look) {
	if f.lineOpen || l.inHeading {
		r.write(f, "\n", l)
	} else {
		f.endParagraph()
	}
	f.lineOpen = false
}

func (f *flow) endParagraph() {
	hasLink := slices.ContainsFunc(f.open.Text, func(span document.Span) bool { return span.Link != "" })
	leadsUp := hasLink && backToTop().MatchString(f.open.Text.OneLine())
	if !leadsUp && !unitext.IsBlank(f.open.Text.String()) {
		f.AddParagraph(f.open)
	}
	f.open = document.Block{}
	f.lineOpen = false
}

// picture counts a picture. One that is alone in a cell is a mark, such as a tick, so its text is read.
func (r *reader) picture(f *flow, n *html.Node, l look) {
	width, err := strconv.Atoi(attribute(n, "width"))
	isIcon := err == nil && width <= maxIconSize
	switch {
	case is(n.Parent, "td") && attribute(n, "alt") != "" && oneLine(n.Parent) == "":
		r.write(f, attribute(n, "alt"), l)
	case !isIcon:
		r.pictures.Add(r.place)
	}
}

// quotation returns blocks as a quotation, unless the tag only indents a part of the page.
func quotation(place document.Place, blocks []document.Block) []document.Block {
	isStructure := func(block document.Block) bool { return block.Kind != document.Paragraph }
	if len(blocks) == 0 || slices.ContainsFunc(blocks, isStructure) || layout.HasLabels(blocks) {
		return blocks
	}
	return []document.Block{{Kind: document.Quote, Place: place, Blocks: blocks}}
}
