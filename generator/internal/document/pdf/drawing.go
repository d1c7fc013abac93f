package pdf

import (
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"fieldguide/generator/internal/document/pdf/layout"
)

const (
	// A page with more objects and segments than this is a map or a chart, and the rest of them are not looked at.
	mostParts = 100_000

	smallestDot, largestDot = 2.0, 7.0
	straightWithin          = 0.5
)

// drawing is what a page shows besides its text.
type drawing struct {
	shapes     []layout.Shape
	dots       []layout.Box
	hasPicture bool
	parts      int // objects and segments looked at
}

// transform takes a place in an object to its place on the page.
type transform func(x, y float32) point

func (s *source) drawing(page requests.Page) (*drawing, error) {
	objects, err := s.pdfium.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: page})
	if err != nil {
		return nil, err
	}
	art := &drawing{}
	onPage := func(x, y float32) point { return point{float64(x), -float64(y)} }
	for index := 0; index < objects.Count && art.parts < mostParts; index++ {
		object, err := s.pdfium.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: page, Index: index})
		if err != nil {
			return nil, err
		}
		if err := s.addObject(art, object.PageObject, onPage); err != nil {
			return nil, err
		}
	}
	return art, nil
}

func (s *source) addObject(art *drawing, object references.FPDF_PAGEOBJECT, outer transform) error {
	art.parts++
	kind, err := s.pdfium.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})
	if err != nil {
		return err
	}
	if kind.Type == enums.FPDF_PAGEOBJ_IMAGE {
		art.hasPicture = true
	}
	if kind.Type != enums.FPDF_PAGEOBJ_PATH && kind.Type != enums.FPDF_PAGEOBJ_FORM {
		return nil
	}
	own, err := s.pdfium.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: object})
	if err != nil {
		return err
	}
	m := own.Matrix
	inner := func(x, y float32) point { return outer(m.A*x+m.C*y+m.E, m.B*x+m.D*y+m.F) }
	if kind.Type == enums.FPDF_PAGEOBJ_FORM {
		return s.addGroup(art, object, inner)
	}
	return s.addPath(art, object, inner)
}

// addGroup adds the objects of what PDF calls a form.
func (s *source) addGroup(art *drawing, group references.FPDF_PAGEOBJECT, place transform) error {
	objects, err := s.pdfium.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: group})
	if err != nil {
		return err
	}
	for index := 0; index < objects.Count && art.parts < mostParts; index++ {
		object, err := s.pdfium.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: group, Index: uint64(index)})
		if err != nil {
			return err
		}
		if err := s.addObject(art, object.PageObject, place); err != nil {
			return err
		}
	}
	return nil
}

func (s *source) addPath(art *drawing, path references.FPDF_PAGEOBJECT, place transform) error {
	mode, err := s.pdfium.FPDFPath_GetDrawMode(&requests.FPDFPath_GetDrawMode{PageObject: path})
	if err != nil {
		return err
	}
	var colour structs.FPDF_COLOR
	if mode.FillMode != enums.FPDF_FILLMODE_NONE {
		fill, err := s.pdfium.FPDFPageObj_GetFillColor(&requests.FPDFPageObj_GetFillColor{PageObject: path})
		if err == nil { // a pattern has no colour
			colour = fill.FillColor
		}
	}
	if !shows(colour) && !mode.Stroke {
		return nil
	}
	figures, err := s.figures(art, path, place)
	if err != nil {
		return err
	}
	for _, figure := range figures {
		switch {
		case isDot(figure.bounds):
			art.dots = append(art.dots, figure.bounds)
		case mode.Stroke:
			for _, side := range figure.sides {
				art.shapes = append(art.shapes, layout.Shape{Box: side})
			}
		case !figure.curved:
			art.shapes = append(art.shapes, layout.Shape{Box: figure.bounds, Colour: colour.R<<16 | colour.G<<8 | colour.B})
		}
	}
	return nil
}

// shows reports whether a colour can be seen on white paper.
func shows(colour structs.FPDF_COLOR) bool {
	const nearlyWhite = 253
	return colour.A > 0 && min(colour.R, colour.G, colour.B) < nearlyWhite
}

func isDot(box layout.Box) bool {
	short, long := min(box.Width(), box.Height()), max(box.Width(), box.Height())
	return short >= smallestDot && long <= largestDot && long-short < straightWithin
}

// figure is a part of a path that is drawn without lifting the pen.
type figure struct {
	bounds layout.Box
	sides  []layout.Box // its level and upright lines
	curved bool
}

func (s *source) figures(art *drawing, path references.FPDF_PAGEOBJECT, place transform) ([]figure, error) {
	segments, err := s.pdfium.FPDFPath_CountSegments(&requests.FPDFPath_CountSegments{PageObject: path})
	if err != nil {
		return nil, err
	}
	var figures []figure
	var pen point
	for index := 0; index < segments.Count && art.parts < mostParts; index++ {
		art.parts++
		kind, end, err := s.segment(path, index, place)
		if err != nil {
			return nil, err
		}
		stroke := boxBetween(pen, end)
		pen = end
		if kind == enums.FPDF_SEGMENT_MOVETO || len(figures) == 0 {
			figures = append(figures, figure{bounds: boxBetween(end, end)})
			continue
		}
		last := &figures[len(figures)-1]
		last.bounds = last.bounds.Union(stroke)
		if kind == enums.FPDF_SEGMENT_BEZIERTO {
			last.curved = true
		} else if min(stroke.Width(), stroke.Height()) < straightWithin {
			last.sides = append(last.sides, stroke)
		}
	}
	return figures, nil
}

func (s *source) segment(path references.FPDF_PAGEOBJECT, index int, place transform) (enums.FPDF_SEGMENT, point, error) {
	segment, err := s.pdfium.FPDFPath_GetPathSegment(&requests.FPDFPath_GetPathSegment{PageObject: path, Index: index})
	if err != nil {
		return 0, point{}, err
	}
	kind, err := s.pdfium.FPDFPathSegment_GetType(&requests.FPDFPathSegment_GetType{PathSegment: segment.PathSegment})
	if err != nil {
		return 0, point{}, err
	}
	end, err := s.pdfium.FPDFPathSegment_GetPoint(&requests.FPDFPathSegment_GetPoint{PathSegment: segment.PathSegment})
	if err != nil {
		return 0, point{}, err
	}
	return kind.Type, place(end.X, end.Y), nil
}
