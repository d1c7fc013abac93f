// Package hint works out what a cataloguer meant by a value that is nearly right.
//
// Wrong advice is worse than none. So a hint names only values that pass the rule, and only those
// that are very likely meant. Where several are equally likely, it names them all or none.
package hint

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
	"fieldguide/internal/unitext"
	"fieldguide/internal/valuetype"
)

// Form returns a hint for a value that fails a regular expression, or "". valueType is the type
// that the expression stands for, if any.
func Form(value, valueType string, matches func(string) bool) string {
	clean := unitext.Visible(value)
	candidates := []string{clean, unitext.Compose(clean), strings.TrimRight(clean, ".,;")}
	family := valuetype.Named(valueType).Family
	isOpenRange := valuetype.Named(valueType).IsEDTF() && strings.HasSuffix(clean, "..")
	switch {
	case isOpenRange && !matches(clean): // its dots are no stray punctuation
		return edtfDate(clean, valueType, matches)
	case family == valuetype.Dates && !slices.ContainsFunc(candidates, matches):
		if valuetype.Named(valueType).IsEDTF() {
			return edtfDate(clean, valueType, matches)
		}
		return date(clean, false, matches)
	case family == valuetype.Links:
		candidates = append(candidates, asLink(clean))
	case valueType == valuetype.Email:
		candidates = append(candidates, strings.TrimPrefix(clean, "mailto:"))
	case family == valuetype.Numbers:
		candidates = append(candidates, asNumber(clean, valueType == valuetype.Integer))
	case valueType == "":
		candidates = append(candidates, forOwnPattern(clean)...)
	}
	for _, candidate := range candidates {
		if candidate != "" && matches(candidate) {
			return explain(value, candidate)
		}
	}
	return ""
}

// spacedFileName matches an address whose spaces are in the name of a file or its folders. Other
// spaces are more likely to set off a remark or a second address.
var spacedFileName = lazy.Regexp(`^[^ /]+/[^:;,|]*[^ :;,|]\.[A-Za-z][A-Za-z0-9]{1,3}$`)

func asLink(value string) string {
	if strings.HasPrefix(value, "www.") {
		value = "https://" + value
	}
	scheme, rest, ok := strings.Cut(value, "://")
	if !ok {
		return value
	}
	if spacedFileName().MatchString(rest) && !strings.Contains(rest, " www.") {
		rest = strings.ReplaceAll(rest, " ", "%20")
	}
	return strings.ToLower(scheme) + "://" + rest
}

var (
	thousands    = lazy.Regexp(`^[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?$`)
	decimalComma = lazy.Regexp(`^[+-]?([0-9]+,[0-9]{1,2}|[0-9]{1,3},[0-9]+)$`)
)

// asNumber returns a number without its commas, if it is clear what they stand for.
func asNumber(value string, whole bool) string {
	grouped := thousands().MatchString(value)
	decimal := !whole && decimalComma().MatchString(value)
	switch {
	case grouped && decimal: // "1,500" may be one and a half or fifteen hundred
		return value
	case grouped:
		return strings.ReplaceAll(value, ",", "")
	case decimal:
		return strings.Replace(value, ",", ".", 1)
	}
	return value
}

// pageToURI turns the address of a page that a browser shows into the URI that the page is about.
var pageToURI = strings.NewReplacer("https://", "http://", "/page/", "/vocab/")

// forOwnPattern returns other spellings to try on an author's own pattern, which is often for a
// code or a rights statement's address.
func forOwnPattern(value string) []string {
	if isAddress(value) {
		address := pageToURI.Replace(pageLanguage().ReplaceAllString(value, ""))
		return []string{address, address + "/"}
	}
	cased := []string{strings.ToLower(value), strings.ToUpper(value)}
	return slices.Concat(cased, mediaTypesFor(value), languageCodesFor(value))
}

// explain suggests meant, and names the difference where it cannot be seen.
func explain(value, meant string) string {
	if i := strings.IndexFunc(value, unitext.IsInvisible); i >= 0 {
		r, _ := utf8.DecodeRuneInString(value[i:])
		what := "an invisible character"
		if unicode.IsSpace(r) {
			what = "a no-break or other special space"
		}
		return fmt.Sprintf("It holds %s (%U), perhaps pasted from a web page. %s", what, r, suggest.DidYouMean(meant))
	}
	if unitext.Compose(value) == unitext.Compose(meant) {
		return `It looks the same as "` + meant + `", but its accents are stored in another Unicode composition. Copy the value from the guide.`
	}
	return suggest.DidYouMean(meant)
}
