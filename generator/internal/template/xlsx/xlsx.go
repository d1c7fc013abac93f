// Package xlsx writes workbooks of text: the same bytes for the same content, in time that grows
// with the content alone. Any text stays text, and is cut to Excel's limits.
//
// It stands in for excelize, whose time grows with the square of the columns (seconds for a
// template of 2,000) and which adds milliseconds to the start of every command. The tests read
// the result with excelize.
package xlsx

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"fieldguide/generator/internal/ooxml"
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

const mainSpace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"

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
	var parts []ooxml.Part
	var sheets, types string
	var links ooxml.Relationships
	add := func(file, kind string, write func(io.Writer) error) (id string) {
		parts = append(parts, ooxml.Part{Name: "xl/" + file, Write: write})
		types += ooxml.Override("xl/"+file, ooxml.OfficeType+when(kind != "theme", "spreadsheetml.")+kind+"+xml")
		return links.Add(kind, file)
	}
	for i, s := range w.sheets {
		file := fmt.Sprintf("sheet%d.xml", i+1)
		state := "visible"
		if s.Hidden {
			state = "hidden"
		}
		var outward ooxml.Relationships
		id := add("worksheets/"+file, "worksheet", w.worksheet(s, &outward))
		sheets += fmt.Sprintf(`<sheet name="%s" sheetId="%d" state="%s" r:id="%s"/>`, attribute(s.name), i+1, state, id)
		if outward.Len() > 0 {
			parts = append(parts, outward.Part("xl/worksheets/_rels/"+file+".rels"))
		}
	}
	add("theme/theme1.xml", "theme", ooxml.Fixed(theme()))
	add("styles.xml", "styles", ooxml.Fixed(w.styleSheet()))
	add("sharedStrings.xml", "sharedStrings", ooxml.Fixed(w.sharedStrings()))
	var root ooxml.Relationships
	root.Add("officeDocument", "xl/workbook.xml")
	book := `<workbook xmlns="` + mainSpace + `" xmlns:r="` + ooxml.LinkSpace + `"><bookViews><workbookView/></bookViews><sheets>` + sheets + `</sheets></workbook>`
	return ooxml.Pack(file, append([]ooxml.Part{
		ooxml.ContentTypes(ooxml.Override("xl/workbook.xml", ooxml.OfficeType+"spreadsheetml.sheet.main+xml") + types),
		root.Part("_rels/.rels"),
		{Name: "xl/workbook.xml", Write: ooxml.Fixed(book)},
		links.Part("xl/_rels/workbook.xml.rels"),
	}, parts...))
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
