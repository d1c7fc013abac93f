package xlsx

import (
	"fmt"
	"strings"
	"unicode/utf16"

	"fieldguide/internal/sheet"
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
		if most -= utf16.RuneLen(r); most < 1 {
			text = text[:i]
			break
		}
	}
	if space := strings.LastIndexByte(text, ' '); space > len(text)*4/5 {
		text = text[:space]
	}
	return text + "…"
}

var markup = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\n", "&#10;", "\t", "&#9;")

// escape spells what XML cannot hold as _xHHHH_, and protects text that looks like that already.
func escape(text string) string {
	var b strings.Builder
	b.Grow(len(text))
	for i, r := range text {
		lookalike := r == '_' && len(text) >= i+6 && text[i+1] == 'x' && strings.Trim(text[i+2:i+6], "0123456789abcdefABCDEF") == ""
		if lookalike || r < ' ' && r != '\n' && r != '\t' || r == 0xFFFE || r == 0xFFFF {
			fmt.Fprintf(&b, "_x%04X_", r)
		} else {
			b.WriteRune(r)
		}
	}
	return markup.Replace(b.String())
}

// shared returns the number by which cells refer to a text.
func (w *Workbook) shared(text string) int {
	place, ok := w.places[text]
	if !ok {
		place = len(w.texts)
		w.places[text], w.texts = place, append(w.texts, text)
	}
	return place
}

func (w *Workbook) sharedStrings() string {
	var b strings.Builder
	b.WriteString(`<sst xmlns="` + mainSpace + `">`)
	for _, text := range w.texts {
		b.WriteString(`<si><t xml:space="preserve">` + escape(Cut(text, sheet.MaxCell)) + `</t></si>`)
	}
	return b.String() + `</sst>`
}
