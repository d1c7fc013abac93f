package pdf

// PDFium gives a page's characters one by one. Each question to it crosses into WebAssembly, which is
// slow, so only a character's code and box are asked for; its font is asked for where a word starts.

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"
	"golang.org/x/text/unicode/norm"

	"fieldguide/generator/internal/document/pdf/layout"
	"fieldguide/internal/lazy"
)

// placedWord is a word on a page that is not yet turned upright.
type placedWord struct {
	layout.Word
	origin     point
	direction  direction
	characters []rune
	unmapped   bool // its font does not say which letter the first character is
}

func (s *source) words(page requests.Page) ([]placedWord, error) {
	loaded, err := s.pdfium.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: page})
	if err != nil {
		return nil, err
	}
	text := loaded.TextPage
	defer s.pdfium.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: text})
	characters, err := s.pdfium.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: text})
	if err != nil {
		return nil, err
	}
	s.characters += characters.Count
	if characters.Count > maxPageCharacters || s.characters > maxCharacters {
		return nil, errTooLong
	}

	var words []placedWord
	spaced := true
	for index := range characters.Count {
		code, err := s.pdfium.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: text, Index: index})
		if err != nil {
			return nil, err
		}
		character := readable(rune(code.Unicode))
		if unicode.IsSpace(character) {
			spaced = true
			continue
		}
		if unicode.In(character, unicode.Cc, unicode.Cf) { // has no width
			continue
		}
		loose, err := s.pdfium.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: text, Index: index})
		if err != nil {
			return nil, err
		}
		box := boxOf(loose.Rect)
		if spaced || !words[len(words)-1].goesOnWith(character, box) {
			word, err := s.startWord(text, index)
			if err != nil {
				return nil, err
			}
			word.Box = box
			word.Spaced = spaced
			words = append(words, word)
		}
		word := &words[len(words)-1]
		word.characters = append(word.characters, character)
		word.Box = word.Union(box)
		spaced = false
	}
	for i := range words {
		words[i].Text = spell(words[i].characters)
	}
	return words, nil
}

// readable returns a plain hyphen for each code that stands for one.
func readable(character rune) rune {
	const lineEndHyphen, softHyphen, hyphen, unbrokenHyphen = '\x02', '\u00ad', '\u2010', '\u2011' // the first is PDFium's own
	switch character {
	case lineEndHyphen, softHyphen, hyphen, unbrokenHyphen:
		return '-'
	}
	return character
}

var ligatures = strings.NewReplacer("ﬀ", "ff", "ﬁ", "fi", "ﬂ", "fl", "ﬃ", "ffi", "ﬄ", "ffl", "ﬅ", "st", "ﬆ", "st")

// spell makes text of PDFium's codes, which give a character beyond U+FFFF in two halves.
func spell(characters []rune) string {
	var units []uint16
	for _, character := range characters {
		if utf16.IsSurrogate(character) {
			units = append(units, uint16(character))
		} else {
			units = utf16.AppendRune(units, character)
		}
	}
	return norm.NFC.String(ligatures.Replace(string(utf16.Decode(units))))
}

// goesOnWith reports whether a character stands right after the word and seems to be in its style.
func (w *placedWord) goesOnWith(character rune, box layout.Box) bool {
	const widestGapEm, sameHeightEm = 0.2, 0.02
	last := w.characters[len(w.characters)-1]
	if unicode.IsMark(character) || utf16.IsSurrogate(character) && utf16.IsSurrogate(last) {
		return true
	}
	if last == ':' { // a label's style often ends here
		return false
	}
	word, next := w.direction.turnBox(w.Box), w.direction.turnBox(box)
	follows := next.Left >= word.Left && next.Left-word.Right < widestGapEm*w.Size
	return follows && math.Abs(next.Bottom-word.Bottom) < sameHeightEm*w.Size
}

// garbled reports whether most of a page is in fonts with codes of their own. Such codes are taken for
// characters, which is often right, so the text must also have too few letters to be words.
func garbled(words []placedWord) bool {
	all, unmapped, letters := 0, 0, 0
	for _, word := range words {
		all += len(word.characters)
		if !word.unmapped {
			continue
		}
		unmapped += len(word.characters)
		for _, character := range word.characters {
			if unicode.IsLetter(character) {
				letters++
			}
		}
	}
	return unmapped*2 > all && letters*3 < unmapped*2
}

// isWatermark reports whether the word is a stamp across the page, such as DRAFT.
func (w *placedWord) isWatermark() bool {
	const smallestStamp = 24
	return w.direction == slanted && w.Size >= smallestStamp
}

// A font's name is the only sign of its weight that all programs give. The short names are TeX's.
var (
	boldFont      = lazy.Regexp(`(?i)bold|bol$|black|heavy|demi|-medi(ital)?$|-bd|cm(ss)?bx|sf[bs]x`)
	italicFont    = lazy.Regexp(`(?i:ital|oblique|cmti|sfti)|It$`)
	monospaceFont = lazy.Regexp(`(?i)courier|mono($|[^t])|consol|menlo|monaco|typewriter|code|nimbusmon|cmtt|sftt`)
	subsetPrefix  = lazy.Regexp(`^[A-Z]{6}\+`)
)

// startWord returns an empty word with the place and style of a character.
func (s *source) startWord(text references.FPDF_TEXTPAGE, index int) (placedWord, error) {
	var word placedWord
	origin, err := s.pdfium.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: text, Index: index})
	if err != nil {
		return word, err
	}
	size, err := s.pdfium.FPDFText_GetFontSize(&requests.FPDFText_GetFontSize{TextPage: text, Index: index})
	if err != nil {
		return word, err
	}
	matrix, err := s.pdfium.FPDFText_GetMatrix(&requests.FPDFText_GetMatrix{TextPage: text, Index: index})
	if err != nil {
		return word, err
	}
	mapping, err := s.pdfium.FPDFText_HasUnicodeMapError(&requests.FPDFText_HasUnicodeMapError{TextPage: text, Index: index})
	if err != nil {
		return word, err
	}
	word.unmapped = mapping.HasUnicodeMapError
	font, err := s.pdfium.FPDFText_GetFontInfo(&requests.FPDFText_GetFontInfo{TextPage: text, Index: index})
	if err == nil { // a font need not have a name
		word.Style = s.style(font.FontName)
	}
	word.origin = point{origin.X, -origin.Y}
	word.direction = directionOf(matrix.Matrix)
	// The size as rendered: many programs set all text at one size, and scale it.
	word.Size = math.Abs(size.FontSize) * math.Hypot(float64(matrix.Matrix.C), float64(matrix.Matrix.D))
	if word.Size == 0 {
		word.Size = 1
	}
	return word, nil
}

func (s *source) style(font string) layout.Style {
	if known, ok := s.styles[font]; ok {
		return known
	}
	name := subsetPrefix().ReplaceAllString(font, "")
	s.styles[font] = layout.Style{
		Font:      name,
		Bold:      boldFont().MatchString(name),
		Italic:    italicFont().MatchString(name),
		Monospace: monospaceFont().MatchString(name),
	}
	return s.styles[font]
}

func directionOf(matrix structs.FPDF_FS_MATRIX) direction {
	const straight = 10 // times as far along one axis as along the other
	across, up := float64(matrix.A), float64(matrix.B)
	switch {
	case across >= straight*math.Abs(up):
		return rightward
	case -across >= straight*math.Abs(up):
		return leftward
	case up >= straight*math.Abs(across):
		return upward
	case -up >= straight*math.Abs(across):
		return downward
	}
	return slanted
}
