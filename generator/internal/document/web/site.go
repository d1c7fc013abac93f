package web

// A site without landmarks still gives its furniture away: the same blocks open and close most of
// its pages. Labels repeat too, as do values such as "Optional", so only the two ends of a page are
// looked at, and there only what cannot be a label or its value goes.

import (
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
	"fieldguide/internal/lazy"
)

const minSentenceWords = 6

var copyright = lazy.Regexp(`(?i)©|\bcopyright \d{4}|all rights reserved|powered by`)

func removeShared(docs []*document.Document) {
	pagesWith := map[string]int{}
	for _, doc := range docs {
		seen := set{}
		for _, block := range doc.Blocks {
			seen[wordsOf(block)] = true
		}
		for words := range seen {
			pagesWith[words]++
		}
	}
	isShared := func(block document.Block) bool {
		pages := pagesWith[wordsOf(block)]
		return pages > 1 && 3*pages > 2*len(docs)
	}
	for _, doc := range docs {
		first := 0
		for first < len(doc.Blocks) && isShared(doc.Blocks[first]) {
			first++
		}
		if first == len(doc.Blocks) {
			continue // the pages are copies of each other
		}
		last := len(doc.Blocks) - 1
		for isShared(doc.Blocks[last]) {
			last--
		}
		doc.Blocks = doc.Blocks[textStart(doc.Blocks, first):textEnd(doc.Blocks, last)]
	}
}

func wordsOf(block document.Block) string { return document.TextOf([]document.Block{block}) }

// textStart returns where a page's text starts, given the first block that is the page's own.
func textStart(blocks []document.Block, firstOwn int) int {
	if blocks[firstOwn].Kind == document.Heading {
		return firstOwn
	}
	if firstOwn > 0 && isLabel(blocks[firstOwn-1]) && !isLinks(blocks[firstOwn]) {
		return firstOwn - 1
	}
	return firstOwn
}

// textEnd returns where the footer starts, given the last block that is the page's own.
func textEnd(blocks []document.Block, lastOwn int) int {
	for i := lastOwn + 1; i < len(blocks); i++ {
		words := wordsOf(blocks[i])
		if copyright().MatchString(words) && !isLabel(blocks[i-1]) {
			return i
		}
		isValue := isLabel(blocks[i-1]) || strings.Contains(words, ":") || blocks[i].Kind == document.Table
		isSentence := blocks[i].Kind == document.Paragraph && len(strings.Fields(words)) >= minSentenceWords
		if !isValue && !isLabel(blocks[i]) && (isLinks(blocks[i]) || isSentence) {
			return i
		}
	}
	return len(blocks)
}

func isLabel(block document.Block) bool {
	return block.Kind == document.Heading || layout.IsBold(block.Text) || strings.HasSuffix(block.Text.String(), ":")
}

// isLinks reports whether a paragraph is mostly links, or a list starts with such a paragraph.
func isLinks(block document.Block) bool {
	if block.Kind == document.List {
		return isLinks(block.Items[0].Blocks[0])
	}
	linked := 0
	for _, span := range block.Text {
		if span.Link != "" {
			linked += len(span.Text)
		}
	}
	return 2*linked > len(block.Text.String())
}
