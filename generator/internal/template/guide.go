package template

import (
	"net/url"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/template/xlsx"
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
	"fieldguide/internal/sheet"
	"fieldguide/internal/valuetype"
)

// longestCell keeps a row of the guide within the height that Excel shows.
const longestCell = 900

// writeGuide fills the short guide, a row for each column of records. None of its cells reads as a
// field's header, so that the validator never takes it for records.
func writeGuide(c *compile.Compiled, page, records *xlsx.Sheet, all []column) {
	l := c.Labels
	base := compile.BaseURL(c.Profile)
	headers := c.Headers()
	cell := func(text string, style xlsx.Style) xlsx.Cell {
		text = xlsx.Cut(text, longestCell)
		for headers.Knows(text) {
			text = `"` + text + `"`
		}
		return xlsx.Cell{Text: text, Style: style}
	}
	body := xlsx.Style{Wrap: true, Ruled: true}
	link := xlsx.Style{Color: green, Bold: true, Underline: true, Wrap: true, Ruled: true}

	title := cell(strings.TrimSpace(c.Profile.Title+" "+c.Profile.Version), xlsx.Style{Color: green, Bold: true, Size: 16, Underline: base != ""})
	title.URL = address(base, guide.Ref{})
	var headings []xlsx.Cell
	for _, key := range []string{"column", "obligation", "repeatable", "what to enter", "values", "example"} {
		headings = append(headings, cell(l.Get(key), xlsx.Style{Color: white, Fill: darkGreen, Bold: true, Wrap: true, Ruled: true}))
	}
	introduction := l.Get("template introduction", c.Set.Sheet.Separator)
	if slices.ContainsFunc(all, func(col column) bool { return col.paired }) {
		introduction += " " + l.Get("skipped value", sheet.Join([]string{"a", "", "c"}, c.Set.Sheet.Separator))
	}
	page.Rows = [][]xlsx.Cell{{title}, {cell(introduction, xlsx.Style{Color: grey})}, headings}
	page.Page = true
	page.FrozenRows = len(page.Rows)
	page.Widths = []int{32, 24, 12, 60, 36, 34} // in characters, one for each heading

	for i, col := range all {
		name := cell(xlsx.Letters(i+1)+" · "+col.Header, link)
		name.URL = address(base, c.Ref(col.Field))
		name.Location = records.Range(i+1, firstRecordRow, firstRecordRow)
		badge := headerStyle(col.obligation)
		badge.Bold = false
		repeats := l.Get("no")
		if col.repeats {
			repeats = l.Get("yes")
		}
		page.Rows = append(page.Rows, []xlsx.Cell{name, cell(col.standing, badge), cell(repeats, body),
			cell(col.instruction, body), cell(allowed(c, col), body), cell(col.example, body)})
	}
}

// address returns the URL of a place in the published guide, or "" if it is not published.
func address(base string, ref guide.Ref) string {
	u, err := url.Parse(base + ref.URL())
	if base == "" || err != nil {
		return ""
	}
	return u.String()
}

// allowed says what a field's values have to be, a line for each demand.
func allowed(c *compile.Compiled, col column) string {
	f := col.Field
	constraints := []fields.Constraint{f.Constraint}
	for _, rule := range f.Rules {
		if !rule.When.Given() {
			constraints = append(constraints, rule.Constraint)
		}
	}
	var lines []string
	for _, k := range constraints {
		if len(k.Values) > 0 {
			list := c.OneOf(k)
			if k.Open {
				list = guide.Join("; ", list, c.Say("other values"))
			}
			lines = append(lines, list.Capitalized().String())
		}
		if valuetype.Named(k.Type).Checked() {
			lines = append(lines, c.Say(k.Type+" form").Capitalized().String())
		}
		if k.Pattern != "" {
			lines = append(lines, c.Say("matching", guide.Code(k.Pattern)).Capitalized().String())
		}
	}
	for _, rule := range f.Rules {
		if rule.When.Given() && len(rule.Values) > 0 {
			lines = append(lines, prose.Plain(rule.Message))
		}
	}
	lines = append(lines, limits(c, col)...)
	if f.NeverSplit || f.Separator != "" && f.Repeatable {
		lines = append(lines, c.Separation(f).String())
	}
	if f.Unique {
		lines = append(lines, c.Labels.Get("make unique"))
	}
	return strings.Join(lines, "\n")
}
