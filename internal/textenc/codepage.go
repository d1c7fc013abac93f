package textenc

// The encodings of one byte for each character, and how much sense a word makes in each. The wrong
// one puts signs inside words, capitals after small letters, and letters of two languages in one word.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

type codePage struct {
	name  string
	table *charmap.Charmap
	// A page for the Latin script has alphabets: for each of its languages, the letters outside ASCII.
	alphabets []string
	// A page for another script has that script, and its commonest letters.
	script *unicode.RangeTable
	common string
}

var (
	westernAlphabets = []string{
		"àâæçéèêëîïôœùûüÿ", "áéíñóúü", "àáâãçéêíóôõúü", "àçèéíïòóúü", "àèéìíîòóùú", // French, Spanish, Portuguese, Catalan, Italian
		"äöüßé", "æøåéóô", "åäöéšž", "äöõüšž", "áðéíóúýþæö", "áéíóúýšž", // German, Danish, Swedish, Estonian, Icelandic, Czech in part
	}
	centralAlphabets = []string{
		"ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", // Polish, Czech, Slovak
		"áéíóöőúüű", "čćđšž", "ăâîşţ", "äöüß", // Hungarian, Croatian, Romanian, German
	}
	balticAlphabets = []string{"ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"} // Lithuanian, Latvian, Estonian

	western  = &codePage{name: Windows1252, table: charmap.Windows1252, alphabets: westernAlphabets}
	macRoman = &codePage{name: "Mac Roman", table: charmap.Macintosh, alphabets: westernAlphabets}
)

const commonCyrillic = "оеаиінтсрвлкмд"

// codePages starts with Windows-1252. Of two that make equal sense, the earlier is taken.
var codePages = [...]*codePage{
	western,
	macRoman,
	{name: "Windows-1250 (Central European)", table: charmap.Windows1250, alphabets: centralAlphabets},
	{name: "ISO-8859-2 (Central European)", table: charmap.ISO8859_2, alphabets: centralAlphabets},
	{name: "Windows-1254 (Turkish)", table: charmap.Windows1254, alphabets: []string{"âçğıîöşûüi"}}, // i is the small letter of İ
	{name: "Windows-1257 (Baltic)", table: charmap.Windows1257, alphabets: balticAlphabets},
	{name: "DOS code page 850", table: charmap.CodePage850, alphabets: westernAlphabets},
	{name: "Windows-1251 (Cyrillic)", table: charmap.Windows1251, script: unicode.Cyrillic, common: commonCyrillic},
	{name: "Windows-1253 (Greek)", table: charmap.Windows1253, script: unicode.Greek, common: "αάοόιίεέτνηήσςρκπμλ"},
	{name: "KOI8-R (Cyrillic)", table: charmap.KOI8R, script: unicode.Cyrillic, common: commonCyrillic},
	{name: "Windows-1255 (Hebrew)", table: charmap.Windows1255, script: unicode.Hebrew, common: "יוהלמםרתבאנשד"},
	{name: "Windows-1256 (Arabic)", table: charmap.Windows1256, script: unicode.Arabic, common: "اليمونرتبةدعس"},
	{name: "Windows-874 (Thai)", table: charmap.Windows874, script: unicode.Thai, common: "านรอกเงมยลวดทสตะ\u0E31\u0E34\u0E35\u0E48\u0E49"},
}

// How much sense a character makes in its place.
const (
	likely    = 2
	possible  = 1
	neutral   = 0
	unlikely  = -1
	wrongCase = -3 // a capital after a small letter, or a small letter before a capital
	misspelt  = -3 // of a word whose letters belong to no one language
	nonsense  = -5
)

// Punctuation and signs, by where they stand in relation to a word.
const (
	anywhere = "’–—…•·´\u00A0\u00AD"
	opening  = "‘„¿¡"
	quotes   = "“”«»" // each opens in some languages and closes in others
	signs    = "©®™°§£€±×½¼¾ºª№"
	// Of the signs, these do not touch the start of a word.
	neverBeforeWord = "£€±½¼¾ª®™"
)

// otherScriptRun is a number of accented letters in a row that Western words never have. Text in
// another script, misread as Western, has nothing else.
const otherScriptRun = 4

// decode gives utf8.RuneError for a byte that is no character of the page.
func (p *codePage) decode(text string) []rune {
	decoded := make([]rune, len(text))
	for i := range len(text) {
		c := p.table.DecodeByte(text[i])
		if c >= utf8.RuneSelf && unicode.IsControl(c) {
			c = utf8.RuneError
		}
		decoded[i] = c
	}
	return decoded
}

// score says how much sense some bytes make in the page.
func (p *codePage) score(text string) int {
	decoded := p.decode(text)
	score := 0
	for i, c := range decoded {
		if c >= utf8.RuneSelf {
			score += p.sense(decoded, i)
		}
	}
	if p.script != nil {
		return score
	}
	for word := range strings.FieldsFuncSeq(string(decoded), func(c rune) bool { return !isLetter(c) }) {
		if !p.canSpell(strings.ToLower(word)) {
			score += misspelt
		}
	}
	return score
}

// canSpell reports whether one of the page's alphabets has all the letters of a word.
func (p *codePage) canSpell(word string) bool {
	return slices.ContainsFunc(p.alphabets, func(alphabet string) bool {
		return !strings.ContainsFunc(word, func(c rune) bool { return c >= utf8.RuneSelf && !strings.ContainsRune(alphabet, c) })
	})
}

// sense scores the character at i by those on either side.
func (p *codePage) sense(text []rune, i int) int {
	c, before, after := text[i], runeAt(text, i-1), runeAt(text, i+1)
	switch {
	case c == utf8.RuneError:
		return nonsense
	case !isLetter(c):
		return signSense(c, before, after)
	case unicode.IsUpper(c) && isSmall(before), isSmall(c) && unicode.IsUpper(after):
		return wrongCase
	case !isLetter(before) && !isLetter(after):
		return neutral
	case p.script != nil:
		return p.scriptSense(c, before, after)
	case before >= utf8.RuneSelf && after >= utf8.RuneSelf, isOutOfPlace(unicode.ToLower(c), unicode.ToLower(after)):
		return unlikely
	}
	return likely
}

func signSense(c, before, after rune) int {
	insideWord := isLetter(before) && isLetter(after)
	switch {
	case strings.ContainsRune(neverBeforeWord, c) && isLetter(after):
		return unlikely
	case strings.ContainsRune(anywhere, c),
		strings.ContainsRune(opening, c) && !isLetter(before),
		strings.ContainsRune(quotes+signs, c) && !insideWord:
		return likely
	case strings.ContainsRune(opening+quotes+signs, c), !insideWord:
		return unlikely
	}
	return nonsense
}

// scriptSense scores a letter of a word in a script other than Latin.
func (p *codePage) scriptSense(c, before, after rune) int {
	switch {
	case unicode.Is(unicode.Latin, before), unicode.Is(unicode.Latin, after):
		return unlikely
	case strings.ContainsRune(p.common, unicode.ToLower(c)):
		return likely
	case unicode.Is(p.script, c):
		return possible
	}
	return neutral
}

// isOutOfPlace reports whether a Western letter stands where its languages seldom have it. These
// are what the Czech č, ě and ů, the Polish ń and the Turkish ı become when they are misread.
func isOutOfPlace(c, after rune) bool {
	switch c {
	case 'ì', 'ù':
		return isLetter(after)
	case 'è':
		return strings.ContainsRune("aeiou", after)
	case 'ñ':
		return !strings.ContainsRune("aeiouáéíóú", after)
	case 'ý':
		return after == 'n' || after == 'l' || after == 'k'
	}
	return false
}

// isLetter takes in the marks that scripts write vowels with, and leaves out signs that Unicode calls letters.
func isLetter(c rune) bool {
	return (unicode.IsLetter(c) || unicode.IsMark(c)) && !strings.ContainsRune("ƒˆˇºª", c)
}

// isSmall leaves out ß and µ, which stand among capitals too.
func isSmall(c rune) bool { return unicode.IsLower(c) && isLetter(c) && c != 'ß' && c != 'µ' }

// runeAt returns the character at i, or 0 if there is none.
func runeAt(text []rune, i int) rune {
	if i < 0 || i >= len(text) {
		return 0
	}
	return text[i]
}
