package outline

// This file finds the label that a line starts with. The less a label is marked as one, the more it
// has to be known and repeated: bold type with a colon is enough, and a bare word has to be both.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// linesOf divides text after each line break, and before a label in the middle of a line.
func (f *finder) linesOf(text document.Text) []document.Text {
	var lines []document.Text
	var line document.Text
	for _, span := range text {
		label, hasColon := strings.CutSuffix(strings.TrimSpace(span.Text), ":")
		startsBold := len(line) > 1 && line[0].Bold
		if startsBold && span.Bold && hasColon && f.isKnown(label) {
			lines = append(lines, line)
			line = nil
		}
		for part := range strings.Lines(span.Text) {
			span.Text = part
			line = append(line, span)
			if strings.HasSuffix(part, "\n") {
				lines = append(lines, line)
				line = nil
			}
		}
	}
	var divided []document.Text
	for _, line := range append(lines, line) {
		divided = append(divided, f.atSeparators(line)...)
	}
	return divided
}

var labelAfterSeparator = lazy.Regexp(`(?:(\s*[|·•;\t]\s*|\s+/\s+|\s{2,})(\pL[\pL ]{0,30})|( )(\p{Lu}\pL+))\??:\s`)

// atSeparators divides a line such as "Required: Yes | Repeatable: No".
func (f *finder) atSeparators(line document.Text) []document.Text {
	text := line.String()
	var parts []document.Text
	done := 0
	for _, m := range labelAfterSeparator().FindAllStringSubmatchIndex(text, -1) {
		separatorAt, labelAt, labelEnd := m[2], m[4], m[5]
		if separatorAt < 0 { // a mere space will do only between two labels that are sure
			separatorAt, labelAt, labelEnd = m[6], m[8], m[9]
			if !strings.Contains(text[:separatorAt], ": ") || !f.isSureLabel(text[labelAt:labelEnd]) {
				continue
			}
		}
		if separatorAt == 0 || !isTelling(f.meaning(text[labelAt:labelEnd]).Key) {
			continue
		}
		before, rest := line.Cut(separatorAt - done)
		_, line = rest.Cut(labelAt - separatorAt)
		parts = append(parts, before)
		done = labelAt
	}
	return append(parts, line)
}

// trimmed returns text without white space at either end.
func trimmed(text document.Text) document.Text {
	whole := text.String()
	text, _ = text.Cut(len(strings.TrimRight(whole, " \t\n\u00a0")))
	_, text = text.Cut(len(whole) - len(strings.TrimLeft(whole, " \t\n\u00a0")))
	return text
}

// labelAtStart matches up to eight words before a colon, a question mark or a tab. A colon needs a space after it, unlike that of dc:title.
var labelAtStart = lazy.Regexp(`^\s*([\pL@][^\s:?]*(?: [^\s:?]+){0,7}?)[ \x{a0}]?(?:\??:(?:[\s\x{a0}]+|$)|\?(?:\s+|$)|\t+)`)

// boldStart returns the bold text that a line starts with.
func boldStart(line document.Text) string {
	end := slices.IndexFunc(line, func(s document.Span) bool { return !s.Bold && strings.TrimSpace(s.Text) != "" })
	if end < 0 {
		return line.String()
	}
	return line[:end].String()
}

func tidyLabel(text string) string {
	return strings.Trim(strings.Join(strings.Fields(text), " "), " :*")
}

// cutLabel divides a line into its label and the rest. The label is "" if it has none.
func (f *finder) cutLabel(line document.Text) (label string, value document.Text) {
	text := line.String()
	bold := boldStart(line)
	if m := labelAtStart().FindStringSubmatch(text); m != nil {
		if readTitle(m[1]).badges != nil { // "Notes (optional):" names a field
			return "", line
		}
		isBold := len(bold) >= len(m[1])
		if isBold || f.isKnown(m[1]) || f.lineStarts[glossary.Compact(m[1])] >= often {
			_, value = line.Cut(len(m[0]))
			return tidyLabel(m[1]), value
		}
	}
	if badgesOfLine(line.OneLine()) != nil {
		return "", line
	}
	label = tidyLabel(bold)
	isRepeatedQuestion := strings.HasSuffix(label, "?") && f.lineStarts[glossary.Compact(label)] >= often
	endsInColon := strings.HasSuffix(strings.TrimSpace(bold), ":") && len(label) <= glossary.LongestLabel
	// Bold type alone is also used for stress and for names.
	isPlainlyLabel := f.lineStarts[glossary.Compact(label)] >= often || !glossary.AlsoFieldNames.Has(label)
	if label != "" && (endsInColon || isRepeatedQuestion || f.isKnown(label) && isPlainlyLabel) {
		_, value = line.Cut(len(bold))
		return label, value
	}
	label, end := f.bareLabel(text)
	if label == "" || f.lineStarts[glossary.Compact(label)] < often {
		return "", line
	}
	_, value = line.Cut(end)
	return label, value
}

var (
	aloneOrBeforeDash = lazy.Regexp(`^\s*(\pL[\pL ]{0,30}?)(?:\s*$|\s+[-–—=]\s+)`)
	beforeCapital     = lazy.Regexp(`^(\p{Lu}\pL+) \p{Lu}`)
)

// bareLabel returns a known label that has no colon, and where its value starts. It has the line
// to itself, or stands before a dash, or is a word such as Definition before a capital.
func (f *finder) bareLabel(text string) (label string, end int) {
	if m := aloneOrBeforeDash().FindStringSubmatch(text); m != nil && f.isKnown(m[1]) {
		return m[1], len(m[0])
	}
	if m := beforeCapital().FindStringSubmatch(text); m != nil && f.isSureLabel(m[1]) && !isObligationBadge(m[1]) {
		return m[1], len(m[1]) + 1
	}
	return "", 0
}

// countLineStarts counts what could be a label at the start of each line.
func (f *finder) countLineStarts(blocks []document.Block) {
	for _, b := range blocks {
		for _, line := range f.linesOf(b.Text) {
			start := boldStart(line)
			if start == "" {
				start, _ = f.bareLabel(line.String())
			}
			if m := labelAtStart().FindStringSubmatch(line.String()); m != nil {
				start = m[1]
			}
			f.lineStarts[glossary.Compact(start)]++
		}
		f.countLineStarts(b.Blocks)
		for _, item := range b.Items {
			f.countLineStarts(item.Blocks)
		}
		for _, row := range b.Rows {
			if len(row.Cells) > 0 && len(cellText(row, 0)) <= glossary.LongestLabel {
				f.lineStarts[glossary.Compact(cellText(row, 0))]++
			}
		}
	}
}
