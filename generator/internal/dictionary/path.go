package dictionary

import (
	"strings"

	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xpath"
)

// ParseXPath reads a path, or several with "|" between them. It returns nil for anything else.
func ParseXPath(text string) []fieldpath.Path {
	expr, err := xpath.Parse(text)
	if err != nil {
		return nil
	}
	return alternatives(expr)
}

func alternatives(expr xpath.Expr) []fieldpath.Path {
	switch e := expr.(type) {
	case *xpath.Binary:
		left, right := alternatives(e.Left), alternatives(e.Right)
		joinsPaths := e.Op == "|" || e.Op == "or" // people write "or" where XPath wants "|"
		if joinsPaths && left != nil && right != nil {
			return append(left, right...)
		}
	case *xpath.Path:
		if e.From == nil && len(e.Steps) > 0 {
			return []fieldpath.Path{trimmed(e.Steps).Anchored()}
		}
	}
	return nil
}

// trimmed takes off a leading "./" and a final "/text()", which add nothing to a field's path.
func trimmed(path fieldpath.Path) fieldpath.Path {
	if len(path) > 1 && path[0].Axis == xpath.Self && len(path[0].Predicates) == 0 {
		path = path[1:]
	}
	if len(path) > 1 && path[len(path)-1].Test == xpath.TextTest {
		path = path[:len(path)-1]
	}
	return path
}

var (
	straighten    = strings.NewReplacer("“", `"`, "”", `"`, "‘", "'", "’", "'", "`", "")
	startTag      = lazy.Regexp(`^[\s/]*<([\pL_][\pL\pN_:.-]*)((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*/?>`)
	tagAttribute  = lazy.Regexp(`[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*')`)
	endTags       = lazy.Regexp(`^(\s*</[^<>]+>)*\s*$`)
	arrow         = lazy.Regexp(`\s*(?:-?>|→|\\)\s*([\pL@])`)
	bareAttribute = lazy.Regexp(`^([^@\[]*[\pL\pN])\s*(@[\w:.-]+)$`)
	dotted        = lazy.Regexp(`(?i)^(?:dc|dcterms)((?:\.\w+){1,2})$`)
)

// parseWritten reads paths as people write them: as XPath, as tags, with arrows, or as dc.title.
func parseWritten(cell string) []fieldpath.Path {
	cell = straighten.Replace(cell)
	if paths := parseOne(cell); paths != nil {
		return paths
	}
	var paths []fieldpath.Path
	for _, text := range strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune("\n;,", r) }) {
		found := parseOne(strings.TrimSpace(text))
		if found == nil {
			return nil
		}
		paths = append(paths, found...)
	}
	return paths
}

// parseOne reads text that is not a list.
func parseOne(text string) []fieldpath.Path {
	if m := dotted().FindStringSubmatch(text); m != nil {
		lastWord := m[1][strings.LastIndexByte(m[1], '.')+1:] // dc.date.issued is dcterms:issued
		return ParseXPath(dublinCoreName(lastWord))
	}
	if startTag().MatchString(text) {
		return parseTags(text)
	}
	if !strings.Contains(text, "[") { // in a condition, ">" compares
		text = arrow().ReplaceAllString(text, "/$1")
	}
	return ParseXPath(bareAttribute().ReplaceAllString(text, "$1/$2"))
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
	return ParseXPath(strings.Join(steps, "/"))
}
