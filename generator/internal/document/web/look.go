package web

// An element's look comes from its tag, then from the page's own rules for its classes, then from
// its style attribute. Only rules for a single class are read. That is all that Word and Google Docs
// write, and it is how hand-made pages usually mark their labels.

import (
	"maps"
	"math"
	"net/url"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
	"fieldguide/internal/lazy"
)

const (
	normalSize      = 12.0 // points
	pointsPerPixel  = 0.75
	leastBoldWeight = 600
)

// look is the style that text inherits.
type look struct {
	span      document.Span // without text
	size      float64
	inHeading bool
}

var plainLook = look{size: normalSize}

var (
	// tagSizes are the sizes that browsers give, in points.
	tagSizes = map[string]float64{"h1": 24, "h2": 18, "h3": 14, "h4": 12, "h5": 10, "h6": 8, "big": 14}
	// namedSizes are those of <font size> and of CSS's words.
	namedSizes = map[string]float64{
		"1": 7.5, "2": 10, "3": 12, "4": 13.5, "5": 18, "6": 24, "7": 36, "-1": 10, "+1": 13.5, "+2": 18, "+3": 24,
		"small": 10, "medium": 12, "large": 13.5, "larger": 14, "x-large": 18, "xx-large": 24,
	}

	// Words in the classes of labels and badges, whose look is mostly in a style sheet that we do not have.
	labelWords = setOf("label key term bold rubric")
	badgeWords = setOf("badge pill chip lozenge label tag")

	cssComment    = lazy.Regexp(`(?s)/\*.*?\*/|<!--|-->`)
	cssRule       = lazy.Regexp(`([^{};]+)\{([^{}]*)\}`)
	classSelector = lazy.Regexp(`^\w*\.([\w-]+)$`)
	cssLength     = lazy.Regexp(`^(\d*\.?\d+)(pt|px|r?em|%)$`)
)

// style is the values of CSS properties, in lower case.
type style map[string]string

func declarations(css string) style {
	if css == "" {
		return nil
	}
	s := style{}
	for declaration := range strings.SplitSeq(strings.ToLower(css), ";") {
		name, value, _ := strings.Cut(declaration, ":")
		value, _, _ = strings.Cut(value, "!important")
		s[strings.TrimSpace(name)] = strings.TrimSpace(value)
	}
	return s
}

// readStyleSheet notes the style of each class.
func (r *reader) readStyleSheet(css string) {
	for _, rule := range cssRule().FindAllStringSubmatch(cssComment().ReplaceAllString(css, ""), -1) {
		declared := declarations(rule[2])
		for selector := range strings.SplitSeq(rule[1], ",") {
			match := classSelector().FindStringSubmatch(strings.TrimSpace(selector))
			if match == nil {
				continue
			}
			class := match[1]
			if r.classes[class] == nil {
				r.classes[class] = style{}
			}
			maps.Copy(r.classes[class], declared)
		}
	}
}

// lookOf returns the look of an element's text, given that of the text around it.
func (r *reader) lookOf(n *html.Node, l look) look {
	switch n.Data {
	case "b", "strong", "dt", "th", "label", "legend", "caption":
		l.span.Bold = true
	case "i", "em", "cite", "var":
		l.span.Italic = true
	case "code", "tt", "kbd", "samp":
		l.span.Code = true
	case "font":
		l = l.with(style{"font-size": attribute(n, "size"), "font-family": attribute(n, "face")})
	case "a":
		l.span.Link = linkOf(n)
	}
	if size, ok := tagSizes[n.Data]; ok {
		l.size = size
	}
	if isLabelElement(n) {
		l.span.Bold = true
	}
	for class := range strings.FieldsSeq(attribute(n, "class")) {
		l = l.with(r.classes[class])
	}
	return l.with(declarations(attribute(n, "style")))
}

// isLabelElement goes by the last word of each class: "field-label" is a label, and "field-label-above" is around one.
func isLabelElement(n *html.Node) bool {
	for class := range strings.FieldsSeq(attribute(n, "class")) {
		words := nameWords(class)
		if len(words) > 0 && labelWords[words[len(words)-1]] {
			return !holds(n, "div", "table", "ul")
		}
	}
	return false
}

func isBadge(n *html.Node) bool {
	return is(n, "small") || badgeWords.hasAny(nameWords(attribute(n, "class")))
}

func (l look) with(s style) look {
	if s["font-weight"] != "" {
		weight, _ := strconv.Atoi(s["font-weight"])
		l.span.Bold = weight >= leastBoldWeight || strings.HasPrefix(s["font-weight"], "bold")
	}
	if s["font-style"] != "" {
		l.span.Italic = s["font-style"] != "normal"
	}
	if s["font-family"] != "" && layout.IsFixedWidth(s["font-family"]) {
		l.span.Code = true
	}
	if s["font-size"] != "" {
		l.size = math.Round(2*points(s["font-size"], l.size)) / 2
	}
	return l
}

// points returns a font size in points, given the size around it.
func points(size string, around float64) float64 {
	if named, ok := namedSizes[size]; ok {
		return named
	}
	match := cssLength().FindStringSubmatch(size)
	if match == nil {
		return around
	}
	number, _ := strconv.ParseFloat(match[1], 64)
	const largest = 1000 // keeps sizes that multiply each other finite
	number = min(number, largest)
	switch match[2] {
	case "px":
		return number * pointsPerPixel
	case "rem":
		return number * normalSize
	case "em":
		return min(number*around, largest)
	case "%":
		return min(number*around/100, largest)
	}
	return number
}

// linkOf returns where a link leads. Google Docs sends every link by way of its own server.
func linkOf(n *html.Node) string {
	href := attribute(n, "href")
	address, err := url.Parse(href)
	switch {
	case err != nil:
		return href
	case address.Scheme == "javascript":
		return ""
	case address.Host == "www.google.com" && address.Path == "/url":
		return address.Query().Get("q")
	}
	return href
}
