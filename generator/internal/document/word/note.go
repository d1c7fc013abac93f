package word

// A footnote or an endnote becomes a quotation after the paragraph or table that cites it, so that it
// stays with its field. A sentence gets a number that leads to it. A name or a value does not, since
// the number would become part of it.

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
	"fieldguide/internal/xmltree"
)

const minSentenceWords = 6

type noteID struct{ kind, id string }

type note struct {
	content *xmltree.Node
	links   links
	mark    string
}

func readNotes(a *archive) map[noteID]note {
	notes := map[noteID]note{}
	for _, part := range []string{a.related("footnotes"), a.related("endnotes")} {
		partLinks := a.links(part)
		for n := range children(a.root(part)) {
			notes[noteID{kind: n.Local, id: attribute(n, "id")}] = note{content: n, links: partLinks}
		}
	}
	return notes
}

func (r *reader) cite(p *paragraph, id noteID) {
	cited, ok := r.notes[id]
	if !ok {
		return
	}
	delete(r.notes, id) // so that citing one many times cannot multiply the text
	if p.format.level == 0 && len(strings.Fields(p.Text.String())) >= minSentenceWords {
		r.marks++
		cited.mark = fmt.Sprintf("[%d]", r.marks)
		r.write(p, " "+cited.mark, format{size: p.Size})
	}
	r.cited = append(r.cited, cited)
}

// addNotes adds the notes that have been cited since the last call.
func (r *reader) addNotes(flow *layout.Flow) {
	for _, cited := range r.cited {
		// A note has its own links and fields, and its paragraphs are not counted.
		inNote := reader{styles: r.styles, numbering: r.numbering, place: r.place, links: cited.links, rows: r.rows}
		blocks := inNote.blocks(cited.content)
		r.rows = inNote.rows
		if len(blocks) == 0 {
			continue
		}
		if cited.mark != "" && blocks[0].Kind == document.Paragraph {
			blocks[0].Text = slices.Concat(document.Plain(cited.mark+" "), blocks[0].Text)
		}
		flow.Add(document.Block{Kind: document.Quote, Place: r.place, Blocks: blocks})
	}
	r.cited = nil
}
