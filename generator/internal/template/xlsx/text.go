package xlsx

import (
	"fmt"
	"strings"
	"unicode/utf16"

	"fieldguide/internal/sheet"
	"fieldguide/internal/xmlwrite"
)

// Length counts a text as Excel does.
func Length(text string) (units int) {
	for _, r := range text {
		units += utf16.RuneLen(r)
	}
	return units
}

// Cut shortens a text to so many UTF-16 units, at a space if one is near, and marks the cut.
func Cut(text string, most int) string {
	if len(text) <= most || Length(text) <= most {
		return text
	}
	if most < 1 {
		return ""
	}
	for i, r := range text {
		most -= utf16.RuneLen(r)
		if most < 1 { // the ellipsis needs the last unit
			text = text[:i]
			break
		}
	}
	if space := strings.LastIndexByte(text, ' '); space > len(text)*4/5 {
		text = text[:space]
	}
	return text + "…"
}

// spell writes as _xHHHH_ what XML cannot hold, and a carriage return as Excel does. It protects
// text that looks like such a spelling already.
func spell(text string) string {
	var b strings.Builder
	b.Grow(len(text))
	for i, r := range text {
		if xmlwrite.Forbidden(r) || r == '\r' || startsLikeSpelling(text[i:]) {
			fmt.Fprintf(&b, "_x%04X_", r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

func startsLikeSpelling(text string) bool {
	const digits = len("HHHH")
	rest, ok := strings.CutPrefix(text, "_x")
	return ok && len(rest) >= digits && strings.Trim(rest[:digits], "0123456789abcdefABCDEF") == ""
}

func content(text string) string   { return xmlwrite.Text(spell(text)) }
func attribute(text string) string { return xmlwrite.Attribute(spell(text)) }

// shared returns the number by which cells refer to a text.
func (w *Workbook) shared(text string) int {
	place, ok := w.places[text]
	if !ok {
		place = len(w.texts)
		w.places[text] = place
		w.texts = append(w.texts, text)
	}
	return place
}

func (w *Workbook) sharedStrings() string {
	var b strings.Builder
	b.WriteString(`<sst xmlns="` + mainSpace + `">`)
	for _, text := range w.texts {
		b.WriteString(`<si><t xml:space="preserve">` + content(Cut(text, sheet.MaxCell)) + `</t></si>`)
	}
	return b.String() + `</sst>`
}
