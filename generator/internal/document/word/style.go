package word

// Formatting comes in layers: the document's defaults, a paragraph's style and those it is based on,
// a run's style, and what was set by hand. Each layer changes only what it names.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/layout"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xmltree"
)

const (
	maxStyleChain = 20 // also ends a style that is based on itself
	bodyTextLevel = 9  // the outline level of a paragraph that is no heading
	defaultSize   = 10 // points
)

// Word stores the names of its own styles in English, whatever language it shows them in.
var (
	headingStyle  = lazy.Regexp(`^heading ?([1-9])$`)
	contentsStyle = lazy.Regexp(`^(toc ?\d|toc heading|table of figures|contents (\d|heading))$`)
	codeStyle     = lazy.Regexp(`\b(code|preformatted|verbatim)\b`)
	listStyle     = lazy.Regexp(`^list (?:bullet|number) ([2-9])$`)
)

// format is how a paragraph, or a run of text in it, is set.
type format struct {
	span   document.Span // without text
	size   float64       // in points
	hidden bool

	styleName string // in lower case
	level     int    // of a heading, or 0
	list      string // the id of its numbering; "" and "0" are none
	listLevel int
}

type styles struct {
	byID     map[string]*xmltree.Node
	defaults format
	normal   string // the id of the style of a paragraph that names none
	// typewritten says that all the text is in a fixed-width font, which then is no sign of code.
	typewritten bool
}

func readStyles(root *xmltree.Node) styles {
	s := styles{byID: map[string]*xmltree.Node{}}
	s.defaults = format{size: defaultSize}.withRun(child(root, "docDefaults", "rPrDefault", "rPr"))
	for _, style := range named(children(root), "style") {
		id := attribute(style, "styleId")
		s.byID[id] = style
		isDefault := slices.Contains([]string{"1", "true", "on"}, attribute(style, "default"))
		if isDefault && attribute(style, "type") == "paragraph" {
			s.normal = id
		}
	}
	delete(s.byID, "")
	s.typewritten = s.ofParagraph(nil).span.Code
	return s
}

// chain returns a style and those it is based on, the most basic first.
func (s styles) chain(id string) []*xmltree.Node {
	var chain []*xmltree.Node
	for s.byID[id] != nil && len(chain) < maxStyleChain {
		chain = append(chain, s.byID[id])
		id = value(s.byID[id], "basedOn")
	}
	slices.Reverse(chain)
	return chain
}

func (s styles) ofParagraph(properties *xmltree.Node) format {
	id := cmp.Or(value(properties, "pStyle"), s.normal)
	f := s.defaults
	for _, style := range s.chain(id) {
		f = f.withName(value(style, "name")).withParagraph(child(style, "pPr")).withRun(child(style, "rPr"))
	}
	if s.byID[id] == nil {
		f = f.withName(id) // some programs use Word's styles without defining them
	}
	return f.withParagraph(properties)
}

func (s styles) ofRun(paragraph format, properties *xmltree.Node) format {
	f := paragraph
	for _, style := range s.chain(value(properties, "rStyle")) {
		f = f.withRun(child(style, "rPr"))
	}
	f = f.withRun(properties)
	f.span.Code = f.span.Code && !s.typewritten
	return f
}

func (f format) withName(name string) format {
	f.styleName = strings.ToLower(name)
	heading := headingStyle().FindStringSubmatch(f.styleName)
	if heading != nil {
		f.level, _ = strconv.Atoi(heading[1])
	}
	return f
}

func (f format) withParagraph(properties *xmltree.Node) format {
	if child(properties, "outlineLvl") != nil {
		outline := number(properties, "outlineLvl")
		f.level = 0
		if outline >= 0 && outline < bodyTextLevel {
			f.level = outline + 1
		}
	}
	f.list = cmp.Or(value(properties, "numPr", "numId"), f.list)
	if child(properties, "numPr", "ilvl") != nil {
		f.listLevel = number(properties, "numPr", "ilvl")
	}
	return f
}

func (f format) withRun(properties *xmltree.Node) format {
	for setting := range children(properties) {
		switch setting.Local {
		case "b":
			f.span.Bold = isOn(setting)
		case "i":
			f.span.Italic = isOn(setting)
		case "vanish":
			f.hidden = isOn(setting)
		case "sz":
			if number(setting) > 0 {
				f.size = float64(number(setting)) / 2 // it counts half points
			}
		case "rFonts":
			font := cmp.Or(attribute(setting, "asciiTheme"), attribute(setting, "ascii"))
			if font != "" {
				f.span.Code = layout.IsFixedWidth(font)
			}
		}
	}
	return f
}

// depth returns an item's level from 0. The style "List Bullet 2" is a list of its own that only looks nested.
func (f format) depth() int {
	match := listStyle().FindStringSubmatch(f.styleName)
	if match == nil || f.listLevel > 0 {
		return f.listLevel
	}
	level, _ := strconv.Atoi(match[1])
	return level - 1
}

// numbering gives the marker ("bullet", "decimal", "none") of each level of each list.
type numbering map[string]map[int]string

func readNumbering(root *xmltree.Node) numbering {
	abstract := numbering{}
	for _, definition := range named(children(root), "abstractNum") {
		markers := map[int]string{}
		for _, level := range named(children(definition), "lvl") {
			index, _ := strconv.Atoi(attribute(level, "ilvl"))
			markers[index] = value(level, "numFmt")
		}
		abstract[attribute(definition, "abstractNumId")] = markers
	}
	lists := numbering{}
	for _, list := range named(children(root), "num") {
		lists[attribute(list, "numId")] = abstract[value(list, "abstractNumId")]
	}
	return lists
}

func (n numbering) isItem(f format) bool {
	return f.list != "" && f.list != "0" && n[f.list][f.listLevel] != "none"
}

func (n numbering) isOrdered(f format) bool {
	marker := n[f.list][f.listLevel]
	return marker != "" && marker != "bullet"
}
