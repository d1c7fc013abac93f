package hint

// People write media types and languages in other standards' codes, or as a file's ending.

import (
	"slices"
	"strings"

	"golang.org/x/text/language"

	"fieldguide/internal/lazy"
	"fieldguide/internal/unitext"
)

// mediaTypes holds the media types for which people write a file ending or a type that does not
// exist. Where there are two, both are in use for one format and the first is preferred.
var mediaTypes = map[string][]string{
	"jpg": {"image/jpeg"}, "image/jpg": {"image/jpeg"}, "image/pjpeg": {"image/jpeg"},
	"tif": {"image/tiff"}, "image/tif": {"image/tiff"},
	"jpeg2000": {"image/jp2"}, "image/jpeg2000": {"image/jp2"},
	"mp3": {"audio/mpeg"}, "audio/mp3": {"audio/mpeg"},
	"wav": {"audio/wav", "audio/x-wav"}, "audio/wav": {"audio/x-wav"}, "audio/x-wav": {"audio/wav"},
	"mov": {"video/quicktime"}, "video/mov": {"video/quicktime"},
	"htm": {"text/html"}, "text/htm": {"text/html"},
	"doc": {"application/msword"}, "application/doc": {"application/msword"},
	"txt": {"text/plain"}, "text/txt": {"text/plain"},
	"pdf": {"application/pdf"}, "image/pdf": {"application/pdf"}, "text/pdf": {"application/pdf"},
}

func mediaTypesFor(value string) []string {
	return mediaTypes[strings.TrimPrefix(strings.ToLower(unitext.Visible(value)), ".")]
}

// bibliographic holds the languages whose ISO 639-2/B code is not their terminology code.
var bibliographic = map[string]string{
	"sqi": "alb", "hye": "arm", "eus": "baq", "mya": "bur", "zho": "chi", "ces": "cze", "nld": "dut", "fra": "fre", "kat": "geo", "deu": "ger",
	"ell": "gre", "isl": "ice", "mkd": "mac", "mri": "mao", "msa": "may", "fas": "per", "ron": "rum", "slk": "slo", "bod": "tib", "cym": "wel",
}

var languageTag = lazy.Regexp(`^([a-z]{2,3})([-_][a-z]{2})?$`)

// languageCodesFor returns the codes of the language that value is a code or a tag of, if any.
func languageCodesFor(value string) []string {
	m := languageTag().FindStringSubmatch(strings.ToLower(unitext.Visible(value)))
	if m == nil {
		return nil
	}
	code := m[1]
	for terminology, other := range bibliographic {
		if code == other {
			code = terminology
		}
	}
	base, err := language.ParseBase(code)
	if err != nil {
		return nil
	}
	codes := []string{base.ISO3(), base.String()}
	if other := bibliographic[base.ISO3()]; other != "" {
		return append([]string{other}, codes...)
	}
	return codes
}

// areLanguageCodes tells a list of languages from other codes, such as relators. Nearly any three
// letters are some language's code, so it counts the major languages, which also have a code of two.
// They are over a third of ISO 639-2.
func areLanguageCodes(values []string) bool {
	const (
		longestCode = 3
		oneIn       = 4
	)
	isTwoLetters := func(code string) bool { return len(code) == 2 }
	var codes, major int
	for _, value := range values {
		isLocal := value >= "qaa" && value <= "qtz" // ISO 639-2 leaves these to each library
		if len(value) > longestCode || isLocal {
			continue
		}
		codes++
		if slices.ContainsFunc(languageCodesFor(value), isTwoLetters) {
			major++
		}
	}
	return major*oneIn >= codes
}
