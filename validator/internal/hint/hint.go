// Package hint works out what a cataloguer meant by a value that is nearly right.
package hint

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
	"fieldguide/internal/valuetype"
)

// Several starts the hint for a value that is a list of allowed ones.
const Several = "This is several values in one."

// List gives hints for one list of values.
type List struct {
	values []string
	loose  map[string]string // each value by its loose form, and by its label's
}

// NewList prepares the hints for a list. labels gives the names of values that are codes.
func NewList(values []string, labels map[string]string) *List {
	l := &List{values, make(map[string]string, len(values))}
	// What is entered last wins: a value over a label, and an earlier value over a later one.
	for _, value := range slices.Backward(values) {
		for name := range strings.SplitSeq(labels[value], "; ") {
			l.loose[loosen(name)] = value
		}
		if _, subtype, ok := strings.Cut(value, "/"); ok && !strings.Contains(subtype, "/") { // "pdf" for application/pdf
			l.loose[loosen(subtype)] = value
		}
	}
	for _, value := range slices.Backward(values) {
		l.loose[loosen(value)] = value
	}
	delete(l.loose, "")
	return l
}

var urlNoise = strings.NewReplacer("https://", "", "http://", "", "www.", "", "/page/", "/vocab/", "/data/", "/vocab/")

// loosen drops what people get wrong without meaning anything else: case, accents, spaces and
// punctuation, and the parts of an address that a browser adds.
func loosen(value string) string {
	value = strings.ToLower(value)
	if strings.Contains(value, "/") {
		value, _, _ = strings.Cut(urlNoise.Replace(value), "?")
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '+' {
			return r
		}
		return -1
	}, norm.NFKD.String(value))
}

func (l *List) find(value string) (string, bool) {
	for _, candidate := range append([]string{value}, respellings(value)...) {
		if meant, ok := l.loose[loosen(candidate)]; ok {
			return meant, true
		}
	}
	return "", false
}

// For returns a hint for a value that is not on the list, or "".
func (l *List) For(value string) string {
	if meant, ok := l.find(value); ok {
		return explain(value, meant)
	}
	for _, separator := range []string{";", "|", ",", " and ", "/"} {
		var meant []string
		parts := strings.Split(strings.TrimRight(value, separator), separator)
		for _, part := range parts {
			if one, ok := l.find(strings.TrimSpace(part)); ok {
				meant = append(meant, `"`+one+`"`)
			}
		}
		if len(parts) > 1 && len(meant) == len(parts) {
			return Several + " Give " + english.List(meant, "and") + " separately."
		}
	}
	// Among hundreds of short codes, one is always a letter away.
	const longestCode, manyValues = 3, 30
	if len(value) <= longestCode && len(l.values) >= manyValues {
		return ""
	}
	if near, ok := suggest.Nearest(value, l.values); ok {
		return explain(value, near)
	}
	return ""
}

// explain suggests meant, and names the difference where it cannot be seen.
func explain(value, meant string) string {
	if i := strings.IndexFunc(value, isInvisible); i >= 0 {
		r, _ := utf8.DecodeRuneInString(value[i:])
		what := "an invisible character"
		if unicode.IsSpace(r) {
			what = "a no-break or other special space"
		}
		return fmt.Sprintf("It holds %s (%U), perhaps pasted from a web page. %s", what, r, suggest.DidYouMean(meant))
	}
	if norm.NFC.String(value) == norm.NFC.String(meant) {
		return `It looks the same as "` + meant + `", but its accents are stored in another Unicode composition. Copy the value from the guide.`
	}
	return suggest.DidYouMean(meant)
}

func isInvisible(r rune) bool {
	return r > '~' && (unicode.IsSpace(r) || unicode.In(r, unicode.Cf, unicode.Cc))
}

// visible drops invisible characters, and makes each run of spaces one plain space.
func visible(value string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		if isInvisible(r) && !unicode.IsSpace(r) {
			return -1
		}
		return r
	}, value)), " ")
}

// mediaTypes holds the media types for which people write a file ending, or a wrong subtype.
var mediaTypes = map[string]string{
	"jpg": "image/jpeg", "pjpeg": "image/jpeg", "tif": "image/tiff", "jpeg2000": "image/jp2", "mp3": "audio/mpeg",
	"wav": "audio/x-wav", "mov": "video/quicktime", "txt": "text/plain", "mp4": "video/mp4", "pdf": "application/pdf",
}

// bibliographic holds the languages whose ISO 639-2/B code is not their terminology code.
var bibliographic = map[string]string{
	"sqi": "alb", "hye": "arm", "eus": "baq", "mya": "bur", "zho": "chi", "ces": "cze", "nld": "dut", "fra": "fre", "kat": "geo", "deu": "ger",
	"ell": "gre", "isl": "ice", "mkd": "mac", "mri": "mao", "msa": "may", "fas": "per", "ron": "rum", "slk": "slo", "bod": "tib", "cym": "wel",
}

var languageTag = lazy.Regexp(`^([a-z]{2,3})([-_][a-z]{2})?$`)

// respellings returns the standard spellings of what looks like a media type or a language code.
func respellings(value string) []string {
	value = strings.ToLower(visible(value))
	var spellings []string
	subtype := value[strings.IndexByte(value, '/')+1:] // all of it, if there is no slash
	if mediaType := mediaTypes[strings.TrimPrefix(subtype, ".")]; mediaType != "" {
		spellings = append(spellings, mediaType)
	}
	if m := languageTag().FindStringSubmatch(value); m != nil {
		if base, err := language.ParseBase(m[1]); err == nil {
			if code := bibliographic[base.ISO3()]; code != "" {
				spellings = append(spellings, code)
			}
			spellings = append(spellings, base.ISO3())
		}
	}
	return spellings
}

// pageToURI turns the address of a page that a browser shows into the URI that the page is about.
var pageToURI = strings.NewReplacer("https://", "http://", "/page/", "/vocab/")

// Form returns a hint for a value that fails a regular expression, or "". valueType is the type
// that the expression stands for, if any.
func Form(value, valueType string, matches func(string) bool) string {
	clean := visible(value)
	candidates := []string{clean, norm.NFC.String(clean), strings.TrimRight(clean, ".,;")}
	family := valuetype.Named(valueType).Family
	switch {
	case family == valuetype.Dates:
		if hint := date(clean, valueType == valuetype.EDTF, matches); hint != "" && !slices.ContainsFunc(candidates, matches) {
			return hint
		}
	case family == valuetype.Links:
		if strings.HasPrefix(clean, "www.") {
			candidates = append(candidates, "https://"+clean)
		}
		if scheme, rest, ok := strings.Cut(clean, "://"); ok && !strings.Contains(scheme, " ") && !strings.Contains(rest, "://") {
			candidates = append(candidates, strings.ToLower(scheme)+"://"+strings.ReplaceAll(rest, " ", "%20"))
		}
	case valueType == valuetype.Email:
		candidates = append(candidates, strings.TrimPrefix(clean, "mailto:"))
	case family == valuetype.Numbers:
		// "1,500" may be one and a half or fifteen hundred, unless it has to be whole.
		before, after, _ := strings.Cut(clean, ",")
		if len(after) != len("500") || valueType == valuetype.Integer {
			candidates = append(candidates, before+"."+after, strings.ReplaceAll(clean, ",", ""))
		}
	case valueType == "": // the author's own pattern, which is often for a code or a rights statement's address
		address, _, _ := strings.Cut(clean, "?")
		address = pageToURI.Replace(address)
		candidates = append(candidates, strings.ToLower(clean), strings.ToUpper(clean), address, address+"/")
		candidates = append(candidates, respellings(clean)...)
	}
	if i := slices.IndexFunc(candidates, matches); i >= 0 {
		return explain(value, candidates[i])
	}
	return ""
}
