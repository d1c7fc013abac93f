package prose

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// htmlTable is a table as it is read, tag by tag. An HTML parser would not do: it takes the
// <titleInfo> in a cell for markup, and moves or drops what it does not expect.
type htmlTable struct {
	caption        cell
	rows           [][]*cell
	length         int    // in bytes of HTML
	reason, remedy string // the first thing that Markdown has no form for

	open   *cell // nil between cells
	style  style // of the text that comes next
	inHead bool
}

// layoutTags only change how text looks, and are left out.
var layoutTags = []string{"span", "font", "u", "small", "big", "center", "nobr", "wbr", "o:p"}

// readTable reads the table that source starts with. Its further lines may start with margin.
func readTable(source, margin string) *htmlTable {
	t := &htmlTable{}
	quotedLine := "\n" + strings.TrimRight(margin, " \t")
	tokens := html.NewTokenizer(strings.NewReader(source))
	depth := 0
	for tokens.Next() != html.ErrorToken {
		tokens.NextIsNotRawText() // <title> is an element of a record here
		typed := string(tokens.Raw())
		t.length += len(typed)
		token := tokens.Token()
		switch {
		case token.Type == html.TextToken:
			t.addText(strings.ReplaceAll(token.Data, quotedLine, "\n"))
		case strings.HasPrefix(typed, "<!--"): // a comment is not for readers
		case token.Type == html.CommentToken: // which is what HTML makes of <?xml ...?> and CDATA
			t.addText(typed)
		case token.Data == "table" && token.Type == html.EndTagToken:
			depth--
			if depth == 0 {
				t.checkSize()
				return t
			}
		case token.Data == "table":
			depth++
			if depth > 1 {
				t.refuse("has a table inside it", "Put the tables one after the other.")
			}
		default:
			t.addTag(token, typed)
		}
	}
	t.refuse("has no </table>", "Add </table> after its last row.")
	return t
}

func (t *htmlTable) refuse(reason, remedy string) {
	t.reason = cmp.Or(t.reason, reason)
	t.remedy = cmp.Or(t.remedy, remedy)
}

func (t *htmlTable) width() int {
	width := 0
	for _, row := range t.rows {
		width = max(width, len(row))
	}
	return width
}

func (t *htmlTable) checkSize() {
	switch width := t.width(); {
	case width == 0:
		t.refuse("has no cells", "Add a row, or remove the table.")
	case width > maxColumns:
		t.refuse(fmt.Sprintf("has more than %d columns", maxColumns), "Split it into several tables.")
	}
}

func (t *htmlTable) addText(text string) {
	if t.open != nil {
		t.open.add(text, t.style)
	} else if strings.TrimSpace(text) != "" {
		t.refuse("has text outside its cells", "Put that text between <td> and </td>, or move it out of the table.")
	}
}

// addTag follows a tag of the table's structure, and passes on any other.
func (t *htmlTable) addTag(tag html.Token, typed string) {
	starts := tag.Type != html.EndTagToken
	switch tag.Data {
	case "thead", "tbody", "tfoot", "colgroup", "col":
		t.inHead = starts && tag.Data == "thead"
		t.open = nil
	case "tr":
		t.open = nil
		if starts {
			t.rows = append(t.rows, nil)
		}
	case "caption":
		t.open = nil
		if starts {
			t.open = &t.caption
		}
	case "th", "td":
		t.open = nil
		if starts {
			t.startCell(tag)
		}
	default:
		t.addTagInCell(tag, typed)
	}
}

func (t *htmlTable) startCell(tag html.Token) {
	for _, name := range []string{"colspan", "rowspan"} {
		if span := attribute(tag, name); span != "" && span != "1" {
			t.refuse(fmt.Sprintf(`has merged cells (%s="%s")`, name, span), "Give each row a cell for every column, repeating the text if need be.")
		}
	}
	if len(t.rows) == 0 { // HTML allows the first <tr> to be left out
		t.rows = append(t.rows, nil)
	}
	t.open = &cell{isHeader: tag.Data == "th" || t.inHead}
	t.style = style{}
	last := len(t.rows) - 1
	t.rows[last] = append(t.rows[last], t.open)
}

func (t *htmlTable) addTagInCell(tag html.Token, typed string) {
	starts := tag.Type != html.EndTagToken
	switch tag.Data {
	case "b", "strong":
		t.style.bold = starts
	case "i", "em":
		t.style.italic = starts
	case "code", "tt", "kbd", "samp", "pre":
		t.style.code = starts
	case "a":
		t.style.link = attribute(tag, "href")
	case "img":
		t.style.image = attribute(tag, "src")
		t.addText(cmp.Or(attribute(tag, "alt"), t.style.image))
		t.style.image = ""
	case "br", "p", "div", "ul", "ol", "li":
		if t.open != nil {
			t.open.lineEnded = true
		}
	default:
		if !slices.Contains(layoutTags, tag.Data) {
			t.addText(typed)
		}
	}
}

func attribute(tag html.Token, name string) string {
	for _, a := range tag.Attr {
		if a.Key == name {
			return strings.TrimSpace(a.Val)
		}
	}
	return ""
}
