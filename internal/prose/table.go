// Authors paste HTML tables into prose from their old guides. Each is rewritten as a Markdown table
// before the prose is parsed, so every layout shows it and no HTML is ever passed on. A table that
// Markdown has no form for stays text, and UnshownTables says why.

package prose

import (
	"strings"

	"github.com/yuin/goldmark/ast"

	"fieldguide/internal/lazy"
)

// tableStart asks for a part of the table too, since <table> alone is how an author names the element.
var tableStart = lazy.Regexp(`(?is)^<table(\s[^<>]*)?>([\s>]|<!--.*?-->)*<(caption|colgroup|col|thead|tbody|tfoot|tr|th|td)[\s/>]`)

// UnshownTable is an HTML table that stays text.
type UnshownTable struct {
	Offset int    // the byte at which it starts
	Reason string // continues "it ..."
	Remedy string // a sentence
}

// MayHoldTable reports, without parsing, whether prose may have an HTML table.
func MayHoldTable(markdown string) bool {
	return strings.Contains(markdown, "<") && strings.Contains(strings.ToLower(markdown), "<table")
}

// UnshownTables returns the HTML tables in prose that cannot be shown as tables.
func UnshownTables(markdown string) []UnshownTable {
	_, unshown := rewriteTables(markdown)
	return unshown
}

// rewriteTables returns prose with Markdown tables in place of its HTML tables, and those that it left.
func rewriteTables(markdown string) (string, []UnshownTable) {
	if !MayHoldTable(markdown) {
		return markdown, nil
	}
	var edits []edit
	var unshown []UnshownTable
	d := parseAsTyped(markdown)
	end := 0 // of the last table
	d.eachTag(func(start int, in *ast.Text) {
		if start < end || !tableStart().MatchString(markdown[start:]) {
			return
		}
		paragraph, inParagraph := paragraphStart(in)
		margin := marginBefore(markdown[:paragraph])
		t := readTable(markdown[start:], margin)
		end = start + t.length
		if !inParagraph {
			t.refuse("stands in a heading or in another table", "Give it a paragraph of its own.")
		}
		if t.reason != "" {
			unshown = append(unshown, UnshownTable{Offset: start, Reason: t.reason, Remedy: t.remedy})
			return
		}
		// A Markdown table needs a blank line between it and any text around it.
		newLine := "\n" + margin
		blankLine := strings.TrimRight(newLine, " \t") + newLine
		table := strings.Join(t.lines(), newLine)
		if start > paragraph {
			table = blankLine + table
		}
		rest := strings.TrimLeft(markdown[end:], " \t")
		if strings.TrimSpace(rest) != "" {
			table += blankLine
		}
		edits = append(edits, edit{from: start, to: len(markdown) - len(rest), text: table})
	})
	return apply(markdown, edits), unshown
}

// paragraphStart returns the byte at which the paragraph of a text starts, if it is in one.
func paragraphStart(t *ast.Text) (start int, ok bool) {
	block := t.Parent()
	for block.Type() != ast.TypeBlock {
		block = block.Parent()
	}
	if block.Kind() != ast.KindParagraph && block.Kind() != ast.KindTextBlock {
		return 0, false
	}
	return block.Lines().At(0).Start, true
}

// marginBefore returns what keeps a further line in the list item or quotation of a paragraph,
// given the prose before that paragraph.
func marginBefore(before string) string {
	signs := before[strings.LastIndexByte(before, '\n')+1:]
	return strings.Map(func(r rune) rune {
		if r == '>' || r == '\t' {
			return r
		}
		return ' '
	}, signs)
}
