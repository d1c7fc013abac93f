package guideimport

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
)

// readExamples reads code, with the text before it as its caption, and examples of one line. With a
// nil field they are example records.
func (im *importer) readExamples(f *fields.Field, blocks []document.Block) {
	blocks = withXMLAsCode(blocks)
	caption := ""
	for i, b := range blocks {
		beforeCode := i+1 < len(blocks) && blocks[i+1].Kind == document.Code
		switch {
		case b.Kind == document.List:
			for _, item := range b.Items {
				im.readItemOfExamples(f, item.Blocks)
			}
		case b.Kind == document.Quote:
			im.readExamples(f, b.Blocks)
		case b.Kind == document.Code:
			im.addExample(f, b, caption)
			caption = ""
		case beforeCode && b.Kind != document.Table:
			caption = b.Text.MarkdownLine()
		case f == nil:
			im.keep(b.Place, nil, im.markdown(blocks[i:i+1]), draft.Warning{Message: "This is not an example record."})
		case b.Kind != document.Paragraph || strings.HasSuffix(b.Text.OneLine(), ":"):
			f.Notes = append(f.Notes, withLabel("Examples", im.markdown(blocks[i:i+1])))
		default:
			for _, line := range linesOf(b.Text) {
				im.ExampleAt(b.Place, f, fields.Example{Value: line})
			}
		}
	}
}

// readItemOfExamples takes an item that has a list below it for the caption of that list's examples.
func (im *importer) readItemOfExamples(f *fields.Field, blocks []document.Block) {
	isCaptioned := f != nil && len(blocks) == 2 && blocks[0].Kind == document.Paragraph && blocks[1].Kind == document.List
	if !isCaptioned || isXML(blocks[0].Text.String()) {
		im.readExamples(f, blocks)
		return
	}
	first := len(f.Examples)
	im.readExamples(f, blocks[1:])
	if first < len(f.Examples) {
		f.Examples[first].Caption = strings.TrimSpace(im.markdown(blocks[:1]) + " " + f.Examples[first].Caption)
	} else {
		im.addNotes(f, blocks[:1])
	}
}

// linesOf returns the lines that the author made, without those that say there is no example.
func linesOf(text document.Text) []string {
	text = slices.Clone(text)
	for i, span := range text {
		if span.Soft {
			text[i].Text = " "
		}
	}
	var lines []string
	for line := range strings.Lines(text.String()) {
		if strings.Trim(line, "-–— \n") != "" && !notApplicable.Has(line) {
			lines = append(lines, oneLine(line))
		}
	}
	return lines
}

// withXMLAsCode makes code of the paragraphs that are XML. Word and PDF have one for each line.
func withXMLAsCode(blocks []document.Block) []document.Block {
	var joined []document.Block
	xml := "" // that of the last block, if it was made of paragraphs
	for _, b := range blocks {
		text := strings.TrimSpace(b.Text.String())
		switch {
		case b.Kind == document.Paragraph && continuesXML(xml, text):
			xml += "\n" + text
			joined[len(joined)-1].Code = xml
		case b.Kind == document.Paragraph && isXML(text):
			xml = text
			joined = append(joined, document.Block{Kind: document.Code, Place: b.Place, Code: xml})
		default:
			xml = ""
			joined = append(joined, b)
		}
	}
	return joined
}

// continuesXML reports whether a line belongs to the example before it. One that starts with the
// same element again is another example.
func continuesXML(xml, line string) bool {
	if xml == "" {
		return false
	}
	return isUnclosed(xml) || isXML(line) && xmlStart().FindString(line) != xmlStart().FindString(xml)
}

var xmlStart = lazy.Regexp(`^\s*<(?:[?!]|[\pL_][\pL\pN_:.-]*[\s/>])`)

func isXML(text string) bool {
	return xmlStart().MatchString(text) && !strings.Contains(xmlStart().FindString(text), ":/")
}

func isUnclosed(xml string) bool {
	ends := strings.Count(xml, "</")
	starts := strings.Count(xml, "<") - ends - strings.Count(xml, "/>") - strings.Count(xml, "<!") - strings.Count(xml, "<?")
	return starts > ends
}

// exampleMark matches what a built guide writes before the caption of a marked example.
var exampleMark = lazy.Regexp(`^\*\*(Incorrect|Excerpt|Not checked against the rules)\.\*\*\s*`)

func (im *importer) addExample(f *fields.Field, code document.Block, caption string) {
	e := fields.Example{Caption: exampleMark().ReplaceAllString(caption, "")}
	if m := exampleMark().FindStringSubmatch(caption); m != nil {
		e.Invalid = m[1] == "Incorrect"
		e.Partial = m[1] == "Excerpt"
		e.Unchecked = !e.Invalid && !e.Partial
	}
	text := strings.Trim(code.Code, "\n")
	shown := strings.TrimSpace(caption + "\n\n" + document.Markdown([]document.Block{code}))
	switch {
	case strings.TrimSpace(text) == "":
	case f == nil && !isXML(text):
		im.keep(code.Place, nil, shown, draft.Warning{Message: "This is not an example record."})
	case f != nil && strings.HasPrefix(text, "{"): // JSON shows more than the value
		f.Notes = append(f.Notes, withLabel("Example", shown))
	case !isXML(text):
		e.Value = text
		im.ExampleAt(code.Place, f, e)
	case f != nil && f.Kind != fields.KindAttribute && len(f.Paths) == 0: // there is nothing to try it against
		f.Notes = append(f.Notes, withLabel("Example", shown))
	default:
		e.XML = straightenTags(text)
		im.ExampleAt(code.Place, f, e)
	}
}

var curlyAttribute = lazy.Regexp(`(\s[\w:]+=)[“”"]([^“”"<>]*)[“”"]`)

// straightenTags undoes what a word processor does to the quotation marks around an attribute's value.
func straightenTags(xml string) string { return curlyAttribute().ReplaceAllString(xml, `$1"$2"`) }
