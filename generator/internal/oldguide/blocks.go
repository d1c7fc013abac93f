package oldguide

import (
	"html"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"

	"fieldguide/internal/lazy"
	"fieldguide/internal/prose"
)

type kind int

const (
	paragraph kind = iota
	heading
	item // of a list
	fenced
	indented
	table
	rule
)

// block is a run of the source's lines. Every line that is not blank is in one.
type block struct {
	kind  kind
	line  int      // the first, from 1
	lines []string // as they stand, with the blank lines that follow
	level int      // of a heading
	title string   // of a heading, as Markdown
}

// parse cuts lines, of which the first has the given number, into blocks. Each item of a list is one.
func parse(lines []string, first int) []block {
	document := prose.Parse(strings.Join(lines, "\n") + "\n")
	var blocks []block
	offset, line := 0, first
	add := func(n ast.Node, b block) {
		if start := start(n); start > offset {
			line, offset = line+strings.Count(string(document.Source[offset:start]), "\n"), start
		}
		b.line = line
		if len(blocks) == 0 || blocks[len(blocks)-1].line < line {
			blocks = append(blocks, b)
		}
	}
	for n := document.Root.FirstChild(); n != nil; n = n.NextSibling() {
		switch n := n.(type) {
		case *ast.List:
			for each := n.FirstChild(); each != nil; each = each.NextSibling() {
				add(each, block{kind: item})
			}
		case *ast.Heading:
			add(n, block{kind: heading, level: n.Level, title: string(n.Lines().Value(document.Source))})
		default:
			add(n, block{kind: kinds[n.Kind()]})
		}
	}
	end := len(lines)
	for i := range slices.Backward(blocks) {
		from := min(blocks[i].line-first, end)
		blocks[i].lines, end = lines[from:end], from
	}
	return slices.DeleteFunc(blocks, func(b block) bool { return b.text() == "" })
}

var kinds = map[ast.NodeKind]kind{ast.KindFencedCodeBlock: fenced, ast.KindCodeBlock: indented, east.KindTable: table, ast.KindThematicBreak: rule}

// start returns the offset of a byte on a node's first line.
func start(n ast.Node) int {
	first := n
	if n.Kind() == east.KindTable {
		first = n.FirstChild().FirstChild() // a header of bare bars has a cell without a line
	}
	if n.Kind() != ast.KindFencedCodeBlock && first != nil && first.Lines().Len() > 0 {
		return first.Lines().At(0).Start
	}
	return max(n.Pos(), 0)
}

func (b block) text() string { return strings.TrimSpace(strings.Join(b.lines, "\n")) }

var marker = lazy.Regexp(`^\s*([-+*]|\d+[.)])(\s+|$)`)

// content returns the lines of a list's item without its marker.
func (b block) content() []string {
	if b.kind != item {
		return b.lines
	}
	return append([]string{marker().ReplaceAllString(b.lines[0], "")}, dedent(b.lines[1:])...)
}

// code returns what a code block holds.
func (b block) code() string {
	lines := b.lines
	if b.kind == fenced {
		lines = strings.Split(b.text(), "\n")
		fence := lines[0][:3]
		lines = lines[1:]
		if len(lines) > 0 && strings.HasPrefix(strings.TrimSpace(lines[len(lines)-1]), fence) {
			lines = lines[:len(lines)-1]
		}
	}
	return trimLines(dedent(lines))
}

func trimLines(lines []string) string {
	trimmed := make([]string, len(lines))
	for i, line := range lines {
		trimmed[i] = strings.TrimRight(line, " \t")
	}
	return strings.Trim(strings.Join(trimmed, "\n"), "\n")
}

func indent(line string) int { return len(line) - len(strings.TrimLeft(line, " \t")) }

func dedent(lines []string) []string {
	shared := -1
	for _, line := range lines {
		if n := indent(line); n < len(line) && (shared < 0 || n < shared) {
			shared = n
		}
	}
	out := make([]string, len(lines))
	for i, line := range lines {
		out[i] = line[min(max(shared, 0), len(line)):]
	}
	return out
}

// section is a heading and what stands under it.
type section struct {
	head     block
	title    string // as plain text
	blocks   []block
	children []*section
}

func outline(blocks []block) *section {
	open := []*section{{}}
	for _, b := range blocks {
		if b.kind != heading || plain(b.title) == "" {
			last := open[len(open)-1]
			last.blocks = append(last.blocks, b)
			continue
		}
		for open[len(open)-1].head.level >= b.level {
			open = open[:len(open)-1]
		}
		s, parent := &section{head: b, title: plain(b.title)}, open[len(open)-1]
		parent.children, open = append(parent.children, s), append(open, s)
	}
	return open[0]
}

// all returns the blocks under a section's heading, with the headings among them.
func (s *section) all() []block {
	blocks := slices.Clone(s.blocks)
	for _, child := range s.children {
		blocks = append(append(blocks, child.head), child.all()...)
	}
	return blocks
}

// row is a statement such as "__Obligation:__ required".
type row struct {
	line  int
	label string
	body  []block
}

var rowLabel = lazy.Regexp(`^\s*(?:\*\*|__|<b>)((?:[^*_<]|\b_\b|\B_\B){1,60}?)(?::\s*(?:\*\*|__|</b>)|(?:\*\*|__|</b>):)\s*`)

// rows returns the row that an item is, or those that a paragraph has one to a line.
func (b block) rows() []row {
	lines := b.content()
	if b.kind != item && b.kind != paragraph || !rowLabel().MatchString(lines[0]) {
		return nil
	}
	var rows []row
	for from := 0; from < len(lines); {
		to := from + 1
		for to < len(lines) && (b.kind == item || !rowLabel().MatchString(lines[to])) {
			to++
		}
		m := rowLabel().FindStringSubmatch(lines[from])
		body := append([]string{lines[from][len(m[0]):]}, lines[from+1:to]...)
		rows, from = append(rows, row{b.line + from, plain(m[1]), parse(body, b.line+from)}), to
	}
	return rows
}

// tableRow is a row of a table, as Markdown.
type tableRow struct {
	line  int
	cells []string
}

var (
	cellText = lazy.Regexp(`((?:\\.|[^|])*)\|`)
	htmlRow  = lazy.Regexp(`(?is)<tr\b[^>]*>(.*?)</tr>`)
	htmlCell = lazy.Regexp(`(?is)<t[dh]\b[^>]*>(.*?)</t[dh]>`)
	htmlRest = lazy.Regexp(`(?i)</?t(able|head|body)\b[^>]*>`)
	dashes   = lazy.Regexp(`^[-|:\s]*$`)
)

func cells(line string) []string {
	var cells []string
	line = strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(line), "|"), "|")
	for _, m := range cellText().FindAllStringSubmatch(line+" |", -1) {
		cells = append(cells, strings.TrimSpace(strings.ReplaceAll(m[1], `\|`, "|")))
	}
	return cells
}

// table returns the rows of a table in Markdown or in HTML, even HTML that was escaped. The first is the head.
func (b block) table() []tableRow {
	var rows []tableRow
	if b.kind == table {
		for i, line := range b.lines {
			if !dashes().MatchString(line) {
				rows = append(rows, tableRow{b.line + i, cells(line)})
			}
		}
		return rows
	}
	text := html.UnescapeString(b.text())
	if b.kind != paragraph || strings.TrimSpace(htmlRest().ReplaceAllString(htmlRow().ReplaceAllString(text, ""), "")) != "" {
		return nil
	}
	for _, at := range htmlRow().FindAllStringIndex(text, -1) {
		r := tableRow{line: b.line + strings.Count(text[:at[0]], "\n")}
		for _, m := range htmlCell().FindAllStringSubmatch(text[at[0]:at[1]], -1) {
			r.cells = append(r.cells, oneLine(m[1]))
		}
		if r.cells != nil {
			rows = append(rows, r)
		}
	}
	return rows
}
