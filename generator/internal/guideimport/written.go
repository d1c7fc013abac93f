package guideimport

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/draft"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
)

// These read paths as people write them: as XPath, as tags, with arrows, or as dc.title.

var (
	straighten = strings.NewReplacer("“", `"`, "”", `"`, "‘", "'", "’", "'", "`", "")
	// A built guide writes "[…]" for the conditions of a parent, which a path may leave out.
	leftOut = strings.NewReplacer("[…]", "")

	startTag      = lazy.Regexp(`^[\s/]*<([\pL_][\pL\pN_:.-]*)((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*/?>`)
	tagAttribute  = lazy.Regexp(`[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*')`)
	endTags       = lazy.Regexp(`^(\s*</[^<>]+>)*\s*$`)
	arrow         = lazy.Regexp(`\s*(?:-?>|→|\\)\s*([\pL@])`)
	bareAttribute = lazy.Regexp(`^([^@\[]*[\pL\pN])\s*(@[\w:.-]+)$`)
	attributeTest = lazy.Regexp(`/@([\w:]+)\s*=\s*(?:"([^"]*)"|'([^'"]*)'|([^"'/]+))`)
	misquoted     = lazy.Regexp(`=\s*"?([^"'\]=]*)(?:\]"|"\]|\])`)
	dotted        = lazy.Regexp(`(?i)^(?:dc|dcterms)(?:\.\w+){1,2}$`)
)

// parseWritten reads one path or a list of them. It returns nil unless it understands all the text.
func parseWritten(text string) []fieldpath.Path {
	text = leftOut.Replace(straighten.Replace(text))
	if paths := parseOne(text); paths != nil {
		return paths
	}
	items := strings.Split(strings.TrimSpace(text), "\n")
	if len(items) == 1 {
		items = strings.FieldsFunc(text, isListSeparator)
	}
	var paths []fieldpath.Path
	for _, item := range items {
		found := parseOne(strings.Trim(item, " ,;"))
		if found == nil {
			return nil
		}
		paths = append(paths, found...)
	}
	return paths
}

func isListSeparator(r rune) bool { return r == '\n' || r == ';' || r == ',' }

// parseRepaired reads a path whose quotation marks are misplaced, as in genre[@authority="aat]".
func parseRepaired(text string) []fieldpath.Path {
	return parseWritten(misquoted().ReplaceAllString(straighten.Replace(text), `="$1"]`))
}

// parseOne reads text that is not a list.
func parseOne(text string) []fieldpath.Path {
	switch {
	case dotted().MatchString(text):
		return draft.ParseXPath(dublinCoreTerm(text))
	case draft.IsURL(text):
		return draft.ParseXPath(prefixed(text))
	case startTag().MatchString(text):
		return parseTags(text)
	}
	if !strings.Contains(text, "[") { // in a condition, ">" and "=" compare
		text = arrow().ReplaceAllString(text, "/$1")
		text = attributeTest().ReplaceAllString(text, `[@$1="$2$3$4"]`)
	}
	return draft.ParseXPath(bareAttribute().ReplaceAllString(text, "$1/$2"))
}

// parseTags reads <name type="personal"><namePart> as name[@type="personal"]/namePart.
func parseTags(text string) []fieldpath.Path {
	var steps []string
	for {
		m := startTag().FindStringSubmatch(text)
		if m == nil {
			break
		}
		tag, step, attributes := m[0], m[1], m[2]
		for _, attribute := range tagAttribute().FindAllString(attributes, -1) {
			step += "[@" + attribute + "]"
		}
		steps = append(steps, step)
		text = text[len(tag):]
	}
	if !endTags().MatchString(text) {
		return nil
	}
	return draft.ParseXPath(strings.Join(steps, "/"))
}

// prefixed returns the name that a term's URI has with its usual prefix, or "" if it has none.
func prefixed(uri string) string {
	var names []string
	for prefix, namespace := range draft.Namespaces {
		if local, ok := strings.CutPrefix(uri, namespace); ok {
			names = append(names, prefix+":"+local)
		}
	}
	if len(names) == 0 {
		return ""
	}
	name := slices.Min(names)
	if dublinCoreMention().MatchString(name) { // it has several prefixes, of which profiles know two
		return dublinCoreTerm(name)
	}
	return name
}

var markedUp = lazy.Regexp(`^[<@]|^/?[a-z]\w*[/\[:]\S|^dc(terms)?\.|` +
	`^(titleInfo|originInfo|typeOfResource|physicalDescription|accessCondition|relatedItem|recordInfo)$`)

// isMarkedUp reports whether a name can only be XML: it has the punctuation, or is from MODS and no word.
func isMarkedUp(name string) bool { return markedUp().MatchString(name) }

// startsSmall reports whether a name starts as an element's does, and not with a capital as a field's.
func startsSmall(name string) bool { return name != "" && name[0] >= 'a' && name[0] <= 'z' }
