package docx

import (
	"bytes"
	"fmt"
	"image"
	_ "image/gif" // the formats that every version of Word shows
	_ "image/jpeg"
	_ "image/png"
	"path"

	"fieldguide/generator/internal/ooxml"
	"fieldguide/internal/guide"
	"fieldguide/internal/xmlwrite"
)

const pictureTypes = `<Default Extension="png" ContentType="image/png"/><Default Extension="jpeg" ContentType="image/jpeg"/>` +
	`<Default Extension="gif" ContentType="image/gif"/>`

// pictures are stored once each, however often they are shown.
type pictures struct {
	parts  []ooxml.Part
	byPath map[string]storedPicture
	shown  int
}

type storedPicture struct {
	id            string // "" if Word cannot show it
	width, height int    // in pixels
}

// file returns the file that is published at a path, or nil.
func (w *writer) file(published string) *guide.File {
	for i := range w.Files {
		if w.Files[i].Path == published {
			return &w.Files[i]
		}
	}
	return nil
}

// store adds a picture to the archive, or says why it cannot.
func (w *writer) store(published string) storedPicture {
	file := w.file(published)
	if file == nil {
		return storedPicture{}
	}
	size, format, err := image.DecodeConfig(bytes.NewReader(file.Data))
	if err != nil || size.Width == 0 || size.Height == 0 {
		w.omitted = append(w.omitted, fmt.Sprintf(`The picture "%s" is left out, since it is not a PNG, JPEG or GIF image. `+
			`To have it in the Word document, save it as PNG.`, path.Base(published)))
		return storedPicture{}
	}
	name := fmt.Sprintf("media/image%d.%s", len(w.pictures.parts)+1, format)
	w.pictures.parts = append(w.pictures.parts, ooxml.Part{Name: "word/" + name, Write: ooxml.Fixed(string(file.Data))})
	return storedPicture{id: w.targets.Add("image", name), width: size.Width, height: size.Height}
}

const (
	twipsPerPixel  = 15  // at 96 pixels to the inch
	unitsPerTwip   = 635 // drawings are measured in English Metric Units
	tallestPicture = 7200

	drawing = `<w:r><w:drawing><wp:inline><wp:extent cx="%[1]d" cy="%[2]d"/><wp:docPr id="%[3]d" name="Picture %[3]d" descr="%[4]s"/>` +
		`<a:graphic><a:graphicData uri="` + drawingURI + `picture"><pic:pic>` +
		`<pic:nvPicPr><pic:cNvPr id="%[3]d" name="Picture %[3]d"/><pic:cNvPicPr/></pic:nvPicPr>` +
		`<pic:blipFill><a:blip r:embed="%[5]s"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
		`<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%[1]d" cy="%[2]d"/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
		`</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`
)

// picture shows a published file in the open paragraph, shrunk to fit a width. It reports whether it could.
func (w *writer) picture(published, description string, widest int) bool {
	if w.pictures.byPath == nil {
		w.pictures.byPath = map[string]storedPicture{}
	}
	stored, ok := w.pictures.byPath[published]
	if !ok {
		stored = w.store(published)
		w.pictures.byPath[published] = stored
	}
	if stored.id == "" {
		return false
	}
	width := float64(stored.width) * twipsPerPixel
	height := float64(stored.height) * twipsPerPixel
	scale := min(1, float64(max(widest, twipsPerPixel))/width, tallestPicture/height) * unitsPerTwip
	w.pictures.shown++
	fmt.Fprintf(w.out, drawing, int(width*scale), int(height*scale), w.pictures.shown, xmlwrite.Attribute(description), stored.id)
	return true
}
