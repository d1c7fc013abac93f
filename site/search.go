package site

import (
	"encoding/json"
	"strconv"

	"fieldguide/internal/guide"
)

// weights say how much a match in each row counts; other rows are prose.
var weights = map[string]int{
	"default label":       70,
	"element":             55,
	"mapping":             50,
	"spreadsheet headers": 50,
	"definition":          16,
	"authority":           14,
}

const (
	nameWeight    = 100
	partWeight    = 60
	valueWeight   = 58
	chapterWeight = 45
	headingWeight = 30
	proseWeight   = 8
)

// The deeper a fact lies in a field, the less it counts. These are in tenths of its weight.
const (
	fullWeight     = 10
	subelementLoss = 1
	attributeLoss  = 2
)

// indexer writes the search index: for each page, a list of [weight, label, text], the name first.
// It is read as a script, so a list may end in a comma.
type indexer struct{ json []byte }

func (x *indexer) quote(s string) {
	quoted, _ := json.Marshal(s) // a string always can be
	x.json = append(x.json, quoted...)
}

func (x *indexer) page(title string, ref guide.Ref, weight int, facts func()) {
	x.json = append(x.json, `{"title":`...)
	x.quote(title)
	x.json = append(x.json, `,"url":`...)
	x.quote(ref.URL())
	x.json = append(x.json, `,"facts":[`...)
	x.fact(weight, "", title)
	facts()
	x.json = append(x.json, "]},\n"...)
}

func (x *indexer) fact(weight int, label, text string) {
	if text == "" {
		return
	}
	x.json = append(x.json, "["+strconv.Itoa(weight)+","...)
	x.quote(label)
	x.json = append(x.json, ',')
	x.quote(text)
	x.json = append(x.json, "],"...)
}

func searchIndex(g *guide.Guide) []byte {
	x := &indexer{json: []byte("[\n")}
	for _, e := range g.Entries {
		x.page(e.Name, e.Ref, nameWeight, func() {
			x.fact(weights["definition"], "", e.Item("definition").String())
			x.entry(g, e, fullWeight)
		})
	}
	for _, c := range g.Chapters() {
		x.page(c.Title, c.Ref, chapterWeight, func() {
			for _, b := range c.Blocks {
				x.fact(proseWeight, "", b.Text.String())
				if b.Entry != nil {
					x.fact(headingWeight, b.Entry.Term(), b.Entry.Item("definition").String())
					x.fact(headingWeight, "", b.Entry.Name)
				}
			}
			for _, h := range c.Headings() {
				x.fact(headingWeight, "", h.Title)
			}
		})
	}
	return append(x.json, ']')
}

// entry adds the facts of a field or part, at so many tenths of their weight.
func (x *indexer) entry(g *guide.Guide, e *guide.Entry, tenths int) {
	for _, row := range e.TermRows() {
		switch row.Key {
		case "obligation", "repeatable", "controlled", "type", "values", "see also", "matching path", "exact condition": // many fields have the same words here
			continue
		case "element":
			if e.IsAttribute {
				continue
			}
		}
		for _, item := range row.Items {
			x.fact(max(weights[row.Key], proseWeight)*tenths/fullWeight, row.Label, item.String())
		}
	}
	for _, value := range e.Keywords {
		x.fact(valueWeight*tenths/fullWeight, g.Labels.Get("value"), value)
	}
	for _, rule := range e.Rules {
		x.fact(proseWeight, g.Labels.Get("rules"), rule.ID)
	}
	for _, sub := range e.Subelements {
		x.fact(partWeight*tenths/fullWeight, g.Labels.Get("subelement"), sub.Name)
		x.entry(g, sub, tenths-subelementLoss)
	}
	for _, attribute := range e.Attributes {
		x.fact(partWeight*tenths/fullWeight, g.Labels.Get("attribute"), attribute.Name)
		x.entry(g, attribute, tenths-attributeLoss)
	}
}
