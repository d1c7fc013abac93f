package layout

import "fieldguide/internal/lazy"

// namelessFont matches what Windows' PDF printer, cairo and others call a font instead of its name.
var namelessFont = lazy.Regexp(`^(CIDFont\+F|CairoFont-|F|T|TT|R|Font)[\d_-]+$`)

// guessBold marks the words of a nameless font as bold if it is used as bold type is in a guide: far
// less than the commonest font, and mostly at the start of a line, for headings and labels.
func guessBold(pages []Page) {
	type use struct{ words, runs, lineStarts int }
	uses := map[string]use{}
	most := 0
	for _, page := range pages {
		for _, l := range linesOf(page.Words) {
			for i, word := range l.words {
				u := uses[word.Font]
				u.words++
				if i == 0 || l.words[i-1].Font != word.Font {
					u.runs++
				}
				if i == 0 && startsUpper(word.Text) {
					u.lineStarts++
				}
				uses[word.Font] = u
				most = max(most, u.words)
			}
		}
	}
	bold := map[string]bool{}
	for font, u := range uses {
		bold[font] = namelessFont().MatchString(font) && u.words*2 < most && u.lineStarts*3 >= u.runs*2
	}
	for _, page := range pages {
		for i, word := range page.Words {
			page.Words[i].Bold = word.Bold || bold[word.Font]
		}
	}
}
