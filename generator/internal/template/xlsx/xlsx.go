// Package xlsx writes workbooks of text: the same bytes for the same content, in time that grows
// with the content alone. Any text stays text, and is cut to Excel's limits.
//
// It stands in for excelize, whose time grows with the square of the columns (seconds for a
// template of 2,000) and which adds milliseconds to the start of every command. The tests read
// the result with excelize.
package xlsx

import (
	"archive/zip"
	"bytes"
	"cmp"
	"compress/flate"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"fieldguide/internal/xmlwrite"
)

// Excel's limits. Lengths are in UTF-16 units.
const (
	MaxColumns = 16_384
	MaxRows    = 1_048_576
	MaxTitle   = 32
	MaxPrompt  = 255
	maxAlert   = 225
	maxName    = 31
	maxHeight  = 409 // points
	maxURL     = 2_079
)

// Workbook is a list of worksheets. It opens on the first.
type Workbook struct {
	sheets []*Sheet
	styles []Style
	texts  []string
	places map[string]int // in texts
}

// Style is the look of a cell. Every cell has the number format Text.
type Style struct {
	Color, Fill            string // as RRGGBB; "" is automatic
	Size                   int    // in points; 0 is 10
	Bold, Underline, Ruled bool
	Wrap                   bool
}

func (s Style) points() int { return cmp.Or(s.Size, 10) }

// AddSheet appends a worksheet, with the nearest name that Excel allows.
func (w *Workbook) AddSheet(name string) *Sheet {
	name = strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`[]:*?/\_`, r) {
			return ' '
		}
		return r
	}, name)
	name = strings.Trim(Cut(name, maxName), "' ")
	const roomForNumber = len(" 999")
	for n := len(w.sheets) + 1; !w.isFree(name); n++ {
		name = strings.TrimSpace(fmt.Sprint(Cut(name, maxName-roomForNumber), " ", n))
	}
	w.sheets = append(w.sheets, &Sheet{name: name})
	return w.sheets[len(w.sheets)-1]
}

// isFree reports whether a new worksheet can have a name. Excel keeps "History" for itself.
func (w *Workbook) isFree(name string) bool {
	hasIt := func(s *Sheet) bool { return strings.EqualFold(s.name, name) }
	return name != "" && !strings.EqualFold(name, "History") && !slices.ContainsFunc(w.sheets, hasIt)
}

const (
	declaration  = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	mainSpace    = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	linkSpace    = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageSpace = "http://schemas.openxmlformats.org/package/2006/"
	officeType   = "application/vnd.openxmlformats-officedocument."
)

// part is one file in the zip archive that a workbook is.
type part struct {
	name  string
	write func(io.Writer) error
}

// fixed writes XML that is ready.
func fixed(xml string) func(io.Writer) error {
	return func(out io.Writer) error {
		_, err := io.WriteString(out, xml)
		return err
	}
}

// Bytes returns the file.
func (w *Workbook) Bytes() ([]byte, error) {
	var file bytes.Buffer
	err := w.Write(&file)
	return file.Bytes(), err
}

// Write writes the file.
func (w *Workbook) Write(file io.Writer) error {
	w.styles = []Style{{}}
	w.texts = nil
	w.places = map[string]int{}
	var parts []part
	var sheets, types string
	var links relationships
	add := func(file, kind string, write func(io.Writer) error) (id string) {
		parts = append(parts, part{"xl/" + file, write})
		types += `<Override PartName="/xl/` + file + `" ContentType="` + officeType + when(kind != "theme", "spreadsheetml.") + kind + `+xml"/>`
		return links.add(kind, file)
	}
	for i, s := range w.sheets {
		file := fmt.Sprintf("sheet%d.xml", i+1)
		state := "visible"
		if s.Hidden {
			state = "hidden"
		}
		var outward relationships
		id := add("worksheets/"+file, "worksheet", w.worksheet(s, &outward))
		sheets += fmt.Sprintf(`<sheet name="%s" sheetId="%d" state="%s" r:id="%s"/>`, attribute(s.name), i+1, state, id)
		if outward.count > 0 {
			parts = append(parts, part{"xl/worksheets/_rels/" + file + ".rels", fixed(outward.xml())})
		}
	}
	add("theme/theme1.xml", "theme", fixed(theme()))
	add("styles.xml", "styles", fixed(w.styleSheet()))
	add("sharedStrings.xml", "sharedStrings", fixed(w.sharedStrings()))
	var root relationships
	root.add("officeDocument", "xl/workbook.xml")
	return pack(file, append([]part{
		{"[Content_Types].xml", fixed(`<Types xmlns="` + packageSpace + `content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/><Override PartName="/xl/workbook.xml" ContentType="` + officeType + `spreadsheetml.sheet.main+xml"/>` + types + `</Types>`)},
		{"_rels/.rels", fixed(root.xml())},
		{"xl/workbook.xml", fixed(`<workbook xmlns="` + mainSpace + `" xmlns:r="` + linkSpace + `"><bookViews><workbookView/></bookViews><sheets>` + sheets + `</sheets></workbook>`)},
		{"xl/_rels/workbook.xml.rels", fixed(links.xml())},
	}, parts...))
}

func pack(file io.Writer, parts []part) error {
	archive := zip.NewWriter(file)
	// One compressor serves all parts, and a fixed date keeps the bytes the same.
	packer, _ := flate.NewWriter(nil, flate.BestSpeed) // the level is valid
	archive.RegisterCompressor(zip.Deflate, func(out io.Writer) (io.WriteCloser, error) {
		packer.Reset(out)
		return packer, nil
	})
	for _, p := range parts {
		out, err := archive.CreateHeader(&zip.FileHeader{Name: p.name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)})
		if err == nil {
			_, err = io.WriteString(out, declaration)
		}
		if err == nil {
			err = p.write(out)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}

// relationships is what one part of the file refers to.
type relationships struct {
	list  strings.Builder
	count int
}

func (r *relationships) add(kind, target string) (id string) {
	r.count++
	id = fmt.Sprint("rId", r.count)
	fmt.Fprintf(&r.list, `<Relationship Id="%s" Type="%s/%s" Target="%s"%s/>`, id, linkSpace, kind, xmlwrite.Attribute(target), when(kind == "hyperlink", ` TargetMode="External"`))
	return id
}

func (r *relationships) xml() string {
	return `<Relationships xmlns="` + packageSpace + `relationships">` + r.list.String() + `</Relationships>`
}

// when returns a piece of XML if a condition holds, and otherwise nothing.
func when(condition bool, xml string) string {
	if condition {
		return xml
	}
	return ""
}

// style returns the number by which cells refer to a style. Number 0 is Excel's own.
func (w *Workbook) style(s Style) int {
	if !slices.Contains(w.styles, s) {
		w.styles = append(w.styles, s)
	}
	return slices.Index(w.styles, s) + 1
}

func (w *Workbook) styleSheet() string {
	const face = `<name val="Arial"/><family val="2"/></font>`
	// Excel expects its own font and format, and these two fills, before all others.
	fonts := `<font><sz val="10"/>` + face
	formats := `<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>`
	fills := []string{`<fill><patternFill patternType="none"/></fill>`, `<fill><patternFill patternType="gray125"/></fill>`}
	for i, s := range w.styles {
		fonts += fmt.Sprintf(`<font>%s%s<sz val="%d"/>%s%s`, when(s.Bold, "<b/>"), when(s.Underline, "<u/>"), s.points(), when(s.Color != "", `<color rgb="FF`+s.Color+`"/>`), face)
		fill := 0
		if s.Fill != "" {
			fill = len(fills)
			fills = append(fills, `<fill><patternFill patternType="solid"><fgColor rgb="FF`+s.Fill+`"/></patternFill></fill>`)
		}
		// The number format 49 is Text.
		formats += fmt.Sprintf(`<xf numFmtId="49" fontId="%d" fillId="%d" borderId="%s" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="top" wrapText="%s"/></xf>`,
			i+1, fill, bit(s.Ruled), bit(s.Wrap))
	}
	rules := ""
	for _, side := range []string{"left", "right", "top", "bottom"} {
		rules += `<` + side + ` style="thin"><color rgb="FFC8CCC9"/></` + side + `>`
	}
	return fmt.Sprintf(`<styleSheet xmlns="%s"><fonts count="%d">%s</fonts><fills count="%d">%s</fills><borders count="2"><border/><border>%s</border></borders>`+
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="%[2]d">%[7]s</cellXfs>`+
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
		mainSpace, len(w.styles)+1, fonts, len(fills), strings.Join(fills, ""), rules, formats)
}

func bit(set bool) string {
	if set {
		return "1"
	}
	return "0"
}
