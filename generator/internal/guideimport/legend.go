package guideimport

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

var (
	codeFirst = lazy.Regexp(`^\W*(\p{Lu}{1,3})\s*[\t=:–—-]\s*(\pL.*)`)                            // R = Recommended
	codeLast  = lazy.Regexp(`^\W*(\pL[\pL ,]+?)\s*(?:\((\p{Lu}{1,3})\)|\t(\p{Lu}{1,3})(?:\t|$))`) // Recommended (R)
	startCode = lazy.Regexp(`^\p{Lu}{1,3}\b`)
)

// readCodes returns what the guide's abbreviations mean, by its legend. R is required in some guides
// and recommended in others.
func (im *importer) readCodes() map[string]fields.Obligation {
	codes := map[string]fields.Obligation{}
	used := map[string]bool{}
	for _, n := range im.nodes {
		used[startCode().FindString(n.says(glossary.Obligation))] = true
	}
	if used["M"] { // then R is not needed for required
		codes["R"] = fields.Recommended
		codes["RA"] = fields.RecommendedIfApplicable
	}
	text := document.TextOf(im.guide.Opening)
	for _, c := range im.guide.Chapters {
		text += "\n" + document.TextOf(c.Blocks)
	}
	for line := range strings.SplitSeq(text, "\n") {
		code, words := legendEntry(line)
		if level, _, ok := leadingObligation(words); ok {
			codes[code] = level
		}
	}
	for _, code := range slices.Sorted(maps.Keys(codes)) {
		usual, known := glossary.ReadObligation(code)
		if used[code] && (!known || usual != codes[code]) {
			im.account.codes = append(im.account.codes, fmt.Sprintf(`In this guide "%s" is taken to mean %s.`, code, codes[code]))
		}
	}
	return codes
}

func legendEntry(line string) (code, words string) {
	if m := codeFirst().FindStringSubmatch(line); m != nil {
		return m[1], m[2]
	}
	if m := codeLast().FindStringSubmatch(line); m != nil {
		return m[2] + m[3], m[1]
	}
	return "", ""
}
