package dictionary

import (
	"slices"
	"strings"
	"unicode"

	"fieldguide/fields"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xpath"
)

// Path is the steps down to an element or attribute.
type Path []xpath.Step

func (p Path) String() string { return (&xpath.Path{Steps: p}).String() }

// Attribute returns the name of the attribute that is the whole path, or "".
func (p Path) Attribute() string {
	if len(p) == 1 && p[0].Axis == xpath.Attribute && p[0].Local != "*" && p[0].Local != "" && len(p[0].Predicates) == 0 {
		return strings.TrimPrefix(p.String(), "@")
	}
	return ""
}

// Name makes a field's name from the last step: dateIssued gives Date Issued.
func (p Path) Name() string {
	name := []rune(p[len(p)-1].Local)
	var words []rune
	for i, r := range name {
		switch {
		case r == '_':
			r = ' '
		case i == 0 || name[i-1] == '_':
			r = unicode.ToUpper(r)
		case unicode.IsUpper(r) && unicode.IsLower(name[i-1]):
			words = append(words, ' ')
		}
		words = append(words, r)
	}
	if name := strings.TrimSpace(string(words)); name != "" {
		return name
	}
	return p.String()
}

// below returns what is left of the path after the steps of another, or nil if it does not continue
// them. The path to an attribute may leave out the other's conditions.
func (p Path) below(above Path) Path {
	if len(p) <= len(above) {
		return nil
	}
	rest := p[len(above):]
	for i, step := range above {
		if len(p[i].Predicates) == 0 && rest.Attribute() != "" {
			step.Predicates = nil
		}
		if (Path{step}).String() != p[i:i+1].String() {
			return nil
		}
	}
	if rest[0].Axis == xpath.DescendantOrSelf {
		return slices.Concat(Path{self}, rest)
	}
	return rest
}

var self = xpath.Step{Axis: xpath.Self, Test: xpath.NodeTest}

// ParseXPath reads a path, or several with "|" between them. It returns nil for anything else.
func ParseXPath(text string) []Path {
	expr, err := xpath.Parse(text)
	if err != nil {
		return nil
	}
	return alternatives(expr)
}

func alternatives(expr xpath.Expr) []Path {
	switch e := expr.(type) {
	case *xpath.Binary:
		if left, right := alternatives(e.Left), alternatives(e.Right); (e.Op == "|" || e.Op == "or") && left != nil && right != nil {
			return append(left, right...)
		}
	case *xpath.Path:
		steps := e.Steps
		if len(steps) > 1 && steps[0].Axis == xpath.Self && len(steps[0].Predicates) == 0 && steps[1].Axis != xpath.DescendantOrSelf {
			steps = steps[1:]
		}
		if len(steps) > 1 && steps[len(steps)-1].Test == xpath.TextTest {
			steps = steps[:len(steps)-1]
		}
		if e.From == nil && len(steps) > 0 {
			if steps[0].Axis == xpath.DescendantOrSelf {
				steps = slices.Concat(Path{self}, steps)
			}
			return []Path{steps}
		}
	}
	return nil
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
func parseWritten(cell string) []Path {
	cell = straighten.Replace(cell)
	if paths := parseOne(cell); paths != nil {
		return paths
	}
	var paths []Path
	for _, text := range strings.FieldsFunc(cell, func(r rune) bool { return strings.ContainsRune("\n;,", r) }) {
		found := parseOne(strings.TrimSpace(text))
		if found == nil {
			return nil
		}
		paths = append(paths, found...)
	}
	return paths
}

func parseOne(text string) []Path {
	if m := dotted().FindStringSubmatch(text); m != nil {
		return ParseXPath(dublinCoreName(m[1][strings.LastIndexByte(m[1], '.')+1:]))
	}
	var steps []string
	for m := startTag().FindStringSubmatch(text); m != nil; m = startTag().FindStringSubmatch(text) {
		step := m[1]
		for _, attribute := range tagAttribute().FindAllString(m[2], -1) {
			step += "[@" + attribute + "]"
		}
		steps, text = append(steps, step), text[len(m[0]):]
	}
	if steps != nil {
		if endTags().MatchString(text) {
			return ParseXPath(strings.Join(steps, "/"))
		}
		return nil
	}
	if !strings.Contains(text, "[") {
		text = arrow().ReplaceAllString(text, "/$1")
	}
	return ParseXPath(bareAttribute().ReplaceAllString(text, "$1/$2"))
}

// Outline places fields under the earlier ones whose paths they continue.
type Outline struct {
	placed []placement
}

type placement struct {
	field *fields.Field
	path  Path
}

// Parent returns the nearest earlier field that holds all the paths, with what is left of them; or
// else nil and the paths as they are.
func (o *Outline) Parent(paths []Path) (parent *fields.Field, rest []Path) {
	rest, depth := paths, 0
	for _, above := range slices.Backward(o.placed) {
		if len(above.path) <= depth {
			continue
		}
		if below := allBelow(paths, above.path); below != nil {
			parent, rest, depth = above.field, below, len(above.path)
		}
	}
	return parent, rest
}

func allBelow(paths []Path, above Path) []Path {
	var rest []Path
	for _, path := range paths {
		below := path.below(above)
		if below == nil {
			return nil
		}
		rest = append(rest, below)
	}
	return rest
}

// Add makes a field a possible parent of later ones, if it has one path.
func (o *Outline) Add(f *fields.Field, paths []Path) {
	if len(paths) == 1 && f.Kind != fields.KindAttribute {
		o.placed = append(o.placed, placement{f, paths[0]})
	}
}

// NewField makes the field, subelement or attribute that is at the paths. It may have no name yet.
func NewField(name string, parent *fields.Field, paths []Path) *fields.Field {
	name = oneLine(name)
	if parent != nil && len(paths) == 1 && paths[0].Attribute() != "" {
		f := fields.NewField(fields.KindAttribute, paths[0].Attribute())
		if strings.TrimPrefix(name, "@") != f.Name {
			f.Label = name
		}
		return f
	}
	if name == "" && len(paths) > 0 {
		name = paths[0].Name()
	}
	f := fields.NewField(fields.KindField, name)
	for _, path := range paths {
		f.Paths = append(f.Paths, fields.XPath{Source: path.String()})
	}
	return f
}
