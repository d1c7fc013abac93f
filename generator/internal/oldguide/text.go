package oldguide

import (
	"slices"
	"strings"
	"unicode"

	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
	"fieldguide/internal/prose"
)

var (
	codeSpan    = lazy.Regexp("``.+?``|`[^`]+`")
	anchor      = lazy.Regexp(`<a href="([^"]+)"[^>]*>(.*?)</a>`)
	styled      = lazy.Regexp(`<(b|strong|i|em|code|sup)>\s*(.*?)\s*</(?:b|strong|i|em|code|sup)>`)
	lineBreak   = lazy.Regexp(`<br ?/?>`)
	link        = lazy.Regexp(`\[((?:\\.|[^\[\]])*)\]\(((?:[^()\s]|\([^()\s]*\))+)\)`)
	webAddress  = lazy.Regexp(`(?:https?://|\bwww\.)(?:[^\s<>()]|\([^\s()]*\))+`)
	footnote    = lazy.Regexp(`^<sup>\d+</sup>`)
	backLink    = lazy.Regexp(`^\[(?i:(back|return) to [^\]]*|top)\]\(#[^)]*\)$`)
	styleMarks  = map[string]string{"b": "**", "strong": "**", "i": "*", "em": "*", "code": "`"}
	superscript = strings.NewReplacer("0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")
	brackets    = strings.NewReplacer("&lt;", "<", "&gt;", ">")
)

// markdown turns the HTML that converters leave into Markdown, since a profile's prose shows tags as text.
func markdown(text string) string {
	var b strings.Builder
	from := 0
	for _, code := range append(codeSpan().FindAllStringIndex(text, -1), []int{len(text), len(text)}) {
		part := anchor().ReplaceAllString(lineBreak().ReplaceAllString(text[from:code[0]], " "), "[$2]($1)")
		part = styled().ReplaceAllStringFunc(part, func(tagged string) string {
			m := styled().FindStringSubmatch(tagged)
			if m[1] == "sup" || m[2] == "" {
				return superscript.Replace(m[2])
			}
			return styleMarks[m[1]] + m[2] + styleMarks[m[1]]
		})
		b.WriteString(brackets.Replace(part) + text[code[0]:code[1]])
		from = code[1]
	}
	return b.String()
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// plain returns the words of one line of Markdown. The "x" keeps "1." or "#" from starting a list or a heading.
func plain(text string) string {
	return strings.TrimSpace(prose.Plain("x " + markdown(oneLine(text)))[1:])
}

func capitalized(text string) string {
	runes := []rune(text)
	if len(runes) > 0 {
		runes[0] = unicode.ToUpper(runes[0])
	}
	return string(runes)
}

// flow returns blocks as the prose of one key.
func flow(blocks []block) string {
	if len(blocks) == 1 && blocks[0].kind == paragraph && !strings.HasPrefix(blocks[0].text(), ">") {
		return markdown(oneLine(blocks[0].text()))
	}
	return chapter(blocks)
}

// isFurniture reports whether a block only parts entries or leads back to the contents.
func isFurniture(b block) bool { return b.kind == rule || backLink().MatchString(b.text()) }

// chapter returns blocks as tidy Markdown. Lines of cells between tabs become a table, and one
// that a page break cut in two is joined again.
func chapter(blocks []block) string {
	var parts []string
	var grid [][]string
	gridAt := 0
	for i, b := range blocks {
		text := markdown(trimLines(b.lines))
		switch rows := tabbed(b); {
		case isFurniture(b):
			continue
		case rows != nil && grid != nil && len(rows[0]) == len(grid[0]):
			grid = append(grid, rows...)
			parts[gridAt] = pipeTable(grid)
			continue
		case len(rows) > 1:
			grid, gridAt, text = rows, len(parts), pipeTable(rows)
		case rows != nil && dashes().MatchString(text):
			continue
		case b.kind == heading:
			grid, text = nil, strings.Repeat("#", min(b.level, 6))+" "+markdown(oneLine(b.title))
		case b.kind == indented && marker().MatchString(b.lines[0]): // a list that was indented by mistake
			text = markdown(b.code())
		case b.kind == fenced || b.kind == indented:
			text = fence(b)
		case b.kind == item && i > 0 && blocks[i-1].kind == item && len(parts) > 0 && strings.TrimSpace(blocks[i-1].lines[len(blocks[i-1].lines)-1]) != "":
			parts[len(parts)-1] += "\n" + text
			continue
		case b.kind == paragraph:
			text = markdown(trimLines(hardBreaks(dedent(b.lines))))
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, "\n\n")
}

// hardBreaks writes a line break as a backslash, since YAML cannot keep the two spaces that also make one.
func hardBreaks(lines []string) []string {
	for i := 0; i+1 < len(lines); i++ {
		if strings.HasSuffix(lines[i], "  ") && strings.TrimSpace(lines[i]) != "" && strings.TrimSpace(lines[i+1]) != "" {
			lines[i] = strings.TrimRight(lines[i], " ") + `\`
		}
	}
	return lines
}

func fence(b block) string {
	code, marks, language := b.code(), "```", ""
	for strings.Contains(code, marks) {
		marks += "`"
	}
	if b.kind == fenced {
		language = strings.Trim(b.lines[0], "`~ \t")
	}
	if language == "" && strings.HasPrefix(strings.TrimSpace(code), "<") {
		language = "xml"
	}
	return marks + language + "\n" + code + "\n" + marks
}

// tabbed returns the cells of a block in which each line has some between tabs.
func tabbed(b block) [][]string {
	if b.kind != paragraph && b.kind != indented {
		return nil
	}
	var rows [][]string
	for _, line := range b.lines {
		if strings.TrimSpace(line) == "" {
			continue
		} else if !strings.Contains(strings.TrimLeft(line, " \t"), "\t") {
			return nil
		}
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}

// pipeTable writes a table. One of two columns is a list of terms, whose first row is no head.
func pipeTable(rows [][]string) string {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row []string) bool { return dashes().MatchString(strings.Join(row, "")) })
	width := 2
	for _, row := range rows {
		width = max(width, len(row))
	}
	if width == 2 {
		rows = slices.Insert(rows, 0, nil)
	}
	var lines []string
	for _, row := range rows {
		padded := make([]string, width)
		for i, cell := range row {
			padded[i] = strings.ReplaceAll(markdown(oneLine(cell)), "|", `\|`)
		}
		lines = append(lines, "| "+strings.Join(padded, " | ")+" |")
		if len(lines) == 1 {
			lines = append(lines, strings.Repeat("| --- ", width)+"|")
		}
	}
	return strings.Join(lines, "\n")
}

// addresses takes the web addresses out of Markdown, and returns them with the words that are left.
func addresses(text string) (urls []string, words string) {
	text = link().ReplaceAllStringFunc(markdown(text), func(whole string) string {
		m := link().FindStringSubmatch(whole)
		if draft.IsURL(m[2]) {
			urls = append(urls, m[2])
			if webAddress().MatchString(m[1]) {
				return ""
			}
		}
		return m[1]
	})
	words = webAddress().ReplaceAllStringFunc(plain(text), func(url string) string {
		url = strings.TrimRight(url, ".,;")
		if !draft.IsURL(url) {
			url = "http://" + url
		}
		urls = append(urls, url)
		return ""
	})
	return urls, strings.Trim(emptyBrackets().ReplaceAllString(words, ""), " ,;:")
}

var emptyBrackets = lazy.Regexp(`\(\s*\)`)
