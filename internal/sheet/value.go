package sheet

// A cell's <v> holds a number, a text, or the number of a shared text, as its t says. Beside a
// formula, <f>, it holds the last result. Formulas are never worked out here.

import (
	"cmp"
	"strconv"
	"strings"
	"unicode/utf16"

	"fieldguide/internal/lazy"
	"fieldguide/internal/textenc"
	"fieldguide/internal/xmltree"
)

// value returns the text of a cell, and any notice about it, whose place is left to the caller.
// The text is cloned, so that it does not keep the XML around it in memory.
func (b *workbook) value(c *xmltree.Node) (string, *Notice) {
	var stored string
	var hasValue, hasFormula bool
	for n := c.ChildElement; n != nil; n = n.NextElement {
		switch n.Local {
		case "is": // a text that is not shared
			return b.formatOf(c).showText(strings.Clone(richText(n))), nil
		case "v":
			stored = n.Text()
			hasValue = true
		case "f":
			hasFormula = true
		}
	}
	kind := attribute(c, "t")
	givesEmptyText := hasValue && kind == "str" // as the formula ="" does
	switch {
	case stored == "" && hasFormula && !givesEmptyText:
		return "", &Notice{Kind: Unreadable, Message: "The cell holds a formula whose result was not saved with the workbook.",
			Hint: "Open the workbook in a spreadsheet program and save it again."}
	case stored == "":
		return "", nil
	case kind == "s":
		return b.sharedText(stored, b.formatOf(c))
	case kind == "b" && isTrue(stored):
		return "TRUE", nil
	case kind == "b":
		return "FALSE", nil
	case kind == "e": // an error, such as #REF!
		return strings.Clone(stored), nil
	case kind == "str", kind == "inlineStr":
		return b.formatOf(c).showText(strings.Clone(unescape(stored))), nil
	}
	f := b.formatOf(c)
	stored = strings.Clone(stored)
	if kind == "d" {
		shown := f.isoDate(stored)
		return shown, f.doubt(stored, shown)
	}
	shown := f.show(stored, b.calendar)
	return shown, f.doubt(stored, shown)
}

// formatOf returns General for a style that the workbook lacks.
func (b *workbook) formatOf(c *xmltree.Node) format {
	style, err := strconv.Atoi(cmp.Or(attribute(c, "s"), "0"))
	if err != nil || style < 0 || style >= len(b.formats) {
		return format{}
	}
	return b.formats[style]
}

func (b *workbook) sharedText(number string, f format) (string, *Notice) {
	i, err := strconv.Atoi(strings.TrimSpace(number))
	if err != nil || i < 0 || i >= len(b.bounds)-1 {
		return "", &Notice{Kind: Unreadable, Message: "The cell's text was not saved with the workbook.",
			Hint: "Export the workbook again, or open it in a spreadsheet program and type the text again."}
	}
	return f.showText(b.shared[b.bounds[i]:b.bounds[i+1]]), nil
}

func isTrue(value string) bool { return value == "1" || value == "true" }

func attribute(n *xmltree.Node, local string) string {
	for a := n.Attr; a != nil; a = a.Next {
		if a.Local == local {
			return a.Data
		}
	}
	return ""
}

// richText joins the runs of a text, and leaves out its phonetic guides.
func richText(n *xmltree.Node) string {
	if only := n.ChildElement; only != nil && only.Local == "t" && only.NextElement == nil {
		return unescape(only.Text())
	}
	var b strings.Builder
	for run := n.ChildElement; run != nil; run = run.NextElement {
		switch run.Local {
		case "t":
			b.WriteString(run.Text())
		case "r":
			for t := run.ChildElement; t != nil; t = t.NextElement {
				if t.Local == "t" {
					b.WriteString(t.Text())
				}
			}
		}
	}
	return unescape(b.String())
}

var escapes = lazy.Regexp(`(_x[0-9A-Fa-f]{4}_)+`)

// unescape reads the _x000D_ with which workbooks spell characters that XML cannot hold.
func unescape(text string) string {
	if strings.Contains(text, "_x") && len(text) <= maxRowSize {
		text = escapes().ReplaceAllStringFunc(text, func(run string) string {
			var units []uint16
			for ; run != ""; run = run[len("_x0000_"):] {
				unit, _ := strconv.ParseUint(run[2:6], 16, 16) // the pattern has checked it
				units = append(units, uint16(unit))
			}
			return string(utf16.Decode(units))
		})
	}
	return textenc.UnixLines(text)
}
