// Package ooxml packs the parts of a workbook or a Word document into the zip archive that each of
// them is. The same parts always give the same bytes.
package ooxml

import (
	"archive/zip"
	"compress/flate"
	"fmt"
	"io"
	"path"
	"strings"
	"time"

	"fieldguide/internal/xmlwrite"
)

// Namespaces, and the start of most content types.
const (
	LinkSpace    = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	PackageSpace = "http://schemas.openxmlformats.org/package/2006/"
	OfficeType   = "application/vnd.openxmlformats-officedocument."
)

const declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

// Part is one file in the archive. If it is XML, Pack writes its declaration.
type Part struct {
	Name  string
	Write func(io.Writer) error
}

// Fixed writes content that is ready.
func Fixed(content string) func(io.Writer) error {
	return func(out io.Writer) error {
		_, err := io.WriteString(out, content)
		return err
	}
}

// ContentTypes returns the part that says what the others are, given the elements for all but plain XML and relationships.
func ContentTypes(elements string) Part {
	return Part{"[Content_Types].xml", Fixed(`<Types xmlns="` + PackageSpace + `content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/>` + elements + `</Types>`)}
}

// Override returns the element that gives one part its content type.
func Override(name, contentType string) string {
	return `<Override PartName="/` + name + `" ContentType="` + contentType + `"/>`
}

// Pack writes the archive.
func Pack(file io.Writer, parts []Part) error {
	archive := zip.NewWriter(file)
	// One compressor serves all parts.
	packer, _ := flate.NewWriter(nil, flate.BestSpeed) // the level is valid
	archive.RegisterCompressor(zip.Deflate, func(out io.Writer) (io.WriteCloser, error) {
		packer.Reset(out)
		return packer, nil
	})
	for _, p := range parts {
		if err := p.addTo(archive); err != nil {
			return err
		}
	}
	return archive.Close()
}

func (p Part) addTo(archive *zip.Writer) error {
	extension := path.Ext(p.Name)
	isXML := extension == ".xml" || extension == ".rels"
	// A fixed date keeps the bytes the same.
	header := &zip.FileHeader{Name: p.Name, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
	if isXML { // the rest are pictures, which are compressed already
		header.Method = zip.Deflate
	}
	out, err := archive.CreateHeader(header)
	if err != nil {
		return err
	}
	if isXML {
		if _, err := io.WriteString(out, declaration); err != nil {
			return err
		}
	}
	return p.Write(out)
}

// Relationships is what one part refers to.
type Relationships struct {
	list  strings.Builder
	count int
}

// Add notes a target of a kind, such as "styles" or "hyperlink", and returns the id by which the part names it.
func (r *Relationships) Add(kind, target string) (id string) {
	r.count++
	id = fmt.Sprint("rId", r.count)
	kindURI := LinkSpace + "/" + kind
	mode := ""
	switch kind {
	case "hyperlink":
		mode = ` TargetMode="External"`
	case "core-properties":
		kindURI = PackageSpace + "relationships/metadata/" + kind
	}
	fmt.Fprintf(&r.list, `<Relationship Id="%s" Type="%s" Target="%s"%s/>`, id, kindURI, xmlwrite.Attribute(target), mode)
	return id
}

// Len returns the number of targets.
func (r *Relationships) Len() int { return r.count }

// Part returns the list as the part with a name.
func (r *Relationships) Part(name string) Part {
	return Part{name, Fixed(`<Relationships xmlns="` + PackageSpace + `relationships">` + r.list.String() + `</Relationships>`)}
}
