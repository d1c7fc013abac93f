package guideimport

import (
	"slices"
	"strings"
	"unicode"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
)

// The lists in the glossary that only this package looks into.
const (
	notApplicable    glossary.List = "not applicable"
	none             glossary.List = "none"
	modsLabels       glossary.List = "names of mods"
	dublinCoreLabels glossary.List = "names of dublin core"
	identifierLabels glossary.List = "labels of identifiers"
	termLabels       glossary.List = "labels of terms"
	termKinds        glossary.List = "kinds of term"
	conditionStarts  glossary.List = "condition starts"
	conditionWords   glossary.List = "words of a condition"
	noCondition      glossary.List = "no condition"
	freeText         glossary.List = "free text"
	textTypes        glossary.List = "types of text"
	otherValues      glossary.List = "other values"
	suggestions      glossary.List = "words that only suggest"
	demands          glossary.List = "words that demand"
	instructionStart glossary.List = "starts of instructions"
	authorityNames   glossary.List = "authorities"
	edtfNames        glossary.List = "names of edtf"
	introductions    glossary.List = "introduction"
)

var (
	inBrackets    = lazy.Regexp(`^\[.*\]$`)
	inQuotes      = lazy.Regexp(`["“]([^"”]+)["”]`)
	webAddress    = lazy.Regexp(`(?:https?://|\bwww\.)(?:[^\s<>()]|\([^\s()]*\))+`)
	emptyBrackets = lazy.Regexp(`\(\s*\)|<\s*>`)
)

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// wordsOf returns a fact's value as one line without any markup.
func wordsOf(fact outline.Fact) string { return oneLine(document.TextOf(fact.Value)) }

func capitalized(text string) string {
	runes := []rune(text)
	if len(runes) > 0 {
		runes[0] = unicode.ToUpper(runes[0])
	}
	return string(runes)
}

// withLabel puts a label, if there is one, before some Markdown.
func withLabel(label, text string) string {
	if label == "" {
		return text
	}
	separator := " "
	if strings.Contains(text, "\n") || strings.HasPrefix(text, "- ") {
		separator = "\n\n"
	}
	if !strings.HasSuffix(label, "?") {
		label += ":"
	}
	return "**" + document.Escape(label) + "**" + separator + text
}

// mapText returns a copy of some blocks in which each piece of running text is changed.
func mapText(blocks []document.Block, change func(document.Text) document.Text) []document.Block {
	blocks = slices.Clone(blocks)
	for i := range blocks {
		b := &blocks[i]
		b.Text = change(b.Text)
		b.Blocks = mapText(b.Blocks, change)
		b.Items = slices.Clone(b.Items)
		for j, item := range b.Items {
			b.Items[j].Blocks = mapText(item.Blocks, change)
		}
		b.Rows = slices.Clone(b.Rows)
		for j, row := range b.Rows {
			b.Rows[j].Cells = slices.Clone(row.Cells)
			for k, cell := range row.Cells {
				b.Rows[j].Cells[k].Blocks = mapText(cell.Blocks, change)
			}
		}
	}
	return blocks
}

// spansOf returns all the running text in some blocks, with a line break after each paragraph.
func spansOf(blocks []document.Block) document.Text {
	var spans document.Text
	mapText(blocks, func(text document.Text) document.Text {
		if len(text) > 0 {
			spans = append(append(spans, text...), document.Span{Text: "\n"})
		}
		return text
	})
	return spans
}

// pieces returns each paragraph, and each item of a list, with any code that follows it and whatever it introduces.
func pieces(blocks []document.Block) [][]document.Block {
	var list [][]document.Block
	introduced := false // the last piece ends in a colon
	for _, b := range blocks {
		switch {
		case introduced || b.Kind == document.Code && list != nil:
			last := len(list) - 1
			list[last] = append(slices.Clip(list[last]), b)
		case b.Kind == document.List && !b.Ordered: // numbered steps stay together
			for _, item := range b.Items {
				list = append(list, item.Blocks)
			}
		default:
			list = append(list, []document.Block{b})
		}
		introduced = strings.HasSuffix(b.Text.OneLine(), ":")
	}
	return slices.DeleteFunc(list, func(piece []document.Block) bool { return document.TextOf(piece) == "" })
}

// addresses returns the web addresses in some blocks, linked or spelled out, and the words that are left.
func addresses(blocks []document.Block) (urls []string, words string) {
	add := func(url string) {
		if !slices.Contains(urls, url) {
			urls = append(urls, url)
		}
	}
	var text strings.Builder
	for _, span := range spansOf(blocks) {
		if draft.IsURL(span.Link) {
			add(span.Link)
			span.Text = webAddress().ReplaceAllString(span.Text, "")
		}
		text.WriteString(span.Text)
	}
	words = webAddress().ReplaceAllStringFunc(text.String(), func(url string) string {
		if !draft.IsURL(url) {
			url = "http://" + url
		}
		add(strings.TrimRight(url, ".,;"))
		return ""
	})
	return urls, strings.Trim(oneLine(emptyBrackets().ReplaceAllString(words, "")), " ,;:-")
}
