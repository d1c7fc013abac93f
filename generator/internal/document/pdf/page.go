package pdf

import (
	"strings"

	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"fieldguide/generator/internal/document/pdf/layout"
)

// page reads the page with that number, counting from 1.
func (s *source) page(number int) (page layout.Page, hasPicture bool, err error) {
	loaded, err := s.pdfium.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: s.document, Index: number - 1})
	if err != nil {
		return page, false, err
	}
	defer s.pdfium.FPDF_ClosePage(&requests.FPDF_ClosePage{Page: loaded.Page})
	handle := requests.Page{ByReference: &loaded.Page}

	bounds, err := s.pdfium.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: handle})
	if err != nil {
		return page, false, err
	}
	words, err := s.words(handle)
	if err != nil {
		return page, false, err
	}
	if garbled(words) {
		return page, false, errGarbled
	}
	art, err := s.drawing(handle)
	if err != nil {
		return page, false, err
	}

	// The page's own rotation is ignored: it is the text that has to be upright.
	upright := commonestDirection(words)
	page = layout.Page{Number: number, Box: upright.turnBox(boxOf(bounds.Rect))}
	for _, word := range words {
		word.Box = upright.turnBox(word.Box)
		word.Baseline = upright.turn(word.origin).y
		word.Sideways = word.direction != upright
		if page.Box.Holds(word.Box) && !word.isWatermark() {
			page.Words = append(page.Words, word.Word)
		}
	}
	for _, shape := range art.shapes {
		shape.Box = upright.turnBox(shape.Box)
		page.Shapes = append(page.Shapes, shape)
	}
	for _, dot := range art.dots {
		page.Dots = append(page.Dots, upright.turnBox(dot))
	}
	for _, link := range s.links(handle) {
		area := upright.turnBox(link.area)
		for i, word := range page.Words {
			if area.Holds(word.Box) {
				page.Words[i].Link = link.address
			}
		}
	}
	return page, art.hasPicture, nil
}

type link struct {
	area    layout.Box
	address string
}

// links returns the page's links to the web. One that cannot be read is left out, and its text stays.
func (s *source) links(page requests.Page) []link {
	const mostLinks = 2000
	var links []link
	for position := 0; position < mostLinks; {
		next, err := s.pdfium.FPDFLink_Enumerate(&requests.FPDFLink_Enumerate{Page: page, StartPos: position})
		if err != nil || next.Link == nil || next.NextStartPos == nil {
			break
		}
		position = *next.NextStartPos
		if found, ok := s.link(*next.Link); ok {
			links = append(links, found)
		}
	}
	return links
}

func (s *source) link(handle references.FPDF_LINK) (link, bool) {
	action, err := s.pdfium.FPDFLink_GetAction(&requests.FPDFLink_GetAction{Link: handle})
	if err != nil || action.Action == nil {
		return link{}, false
	}
	target, err := s.pdfium.FPDFAction_GetURIPath(&requests.FPDFAction_GetURIPath{Document: s.document, Action: *action.Action})
	if err != nil || target.URIPath == nil || strings.HasPrefix(*target.URIPath, "file:") { // leads to the author's own disk
		return link{}, false
	}
	area, err := s.pdfium.FPDFLink_GetAnnotRect(&requests.FPDFLink_GetAnnotRect{Link: handle})
	if err != nil || area.Rect == nil {
		return link{}, false
	}
	return link{area: boxOf(*area.Rect), address: *target.URIPath}, true
}

// point is a place on the page. Unlike PDF's, its y grows downward.
type point struct{ x, y float64 }

func boxOf(rect structs.FPDF_FS_RECTF) layout.Box {
	return boxBetween(point{float64(rect.Left), -float64(rect.Top)}, point{float64(rect.Right), -float64(rect.Bottom)})
}

func boxBetween(a, b point) layout.Box {
	return layout.Box{Left: min(a.x, b.x), Top: min(a.y, b.y), Right: max(a.x, b.x), Bottom: max(a.y, b.y)}
}

// direction is the way that text runs.
type direction int

const (
	rightward direction = iota
	upward
	leftward
	downward
	slanted
)

func commonestDirection(words []placedWord) direction {
	letters := map[direction]int{}
	for _, word := range words {
		letters[word.direction] += len(word.Text)
	}
	commonest := rightward
	for _, other := range []direction{upward, leftward, downward} {
		if letters[other] > letters[commonest] {
			commonest = other
		}
	}
	return commonest
}

// turn returns where a point is once the page is turned so that text of this direction runs rightward.
func (d direction) turn(p point) point {
	switch d {
	case upward:
		return point{-p.y, p.x}
	case leftward:
		return point{-p.x, -p.y}
	case downward:
		return point{p.y, -p.x}
	}
	return p
}

func (d direction) turnBox(box layout.Box) layout.Box {
	return boxBetween(d.turn(point{box.Left, box.Top}), d.turn(point{box.Right, box.Bottom}))
}
