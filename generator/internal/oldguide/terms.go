package oldguide

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
)

// term is a table that starts with "Name of Term".
type term struct {
	line  int
	name  string
	rows  []row
	steps []string
	field *fields.Field
}

var (
	boldCell = lazy.Regexp(`^\s*(?:<b>|\*\*|__)([^<*_]{1,40}?):?(?:</b>|\*\*|__):?(?:\s+(.*))?$`)
	tabCell  = lazy.Regexp(`^(\pL[\pL ]{0,40}):?\t(.*)$`)
	legend   = lazy.Regexp(`^\pL+( [\pL.,]+){3,}$`)
	italic   = lazy.Regexp(`^[*_]([^*_]+)[*_]$`)
)

// termRow reads a line of a term's table, in which a tab, a bar or bold type sets the label off.
func termRow(line string) (label, text string, ok bool) {
	if strings.HasPrefix(strings.TrimSpace(line), "|") {
		row := append(cells(line), "")
		return strings.TrimSuffix(plain(row[0]), ":"), strings.TrimSpace(strings.Join(row[1:], " ")), true
	}
	m := boldCell().FindStringSubmatch(line)
	if m == nil {
		m = tabCell().FindStringSubmatch(line)
	}
	if m == nil {
		return "", "", false
	}
	return strings.TrimSpace(m[1]), strings.TrimSpace(m[2]), true
}

// startsTerm tells a term's first row from that of the table which explains the rows.
func startsTerm(line string) bool {
	label, text, _ := termRow(line)
	return draft.Fold(label) == "name of term" && !legend().MatchString(text)
}

// takeTerms reads the terms, and the attributes under headings such as "@type", and returns the other blocks.
func (r *reader) takeTerms(blocks []block) (rest []block) {
	var t *term
	for i := 0; i < len(blocks); i++ {
		b := blocks[i]
		_, _, isRow := termRow(b.lines[0])
		switch title := plain(b.title); {
		case b.kind == heading && strings.HasPrefix(title, "@") && !strings.Contains(title, " ") && !opensTerm(blocks[i+1:]):
			a := fields.NewField(fields.KindAttribute, title[1:])
			r.Add(b.line, nil, a)
			if i+1 < len(blocks) && blocks[i+1].kind == paragraph {
				i++
				a.Definition = italic().ReplaceAllString(flow(blocks[i:i+1]), "$1")
			}
			t = nil
		case b.kind == heading:
			t = nil
			if !opensTerm(blocks[i+1:]) { // otherwise it only names the term
				rest = append(rest, b)
			}
		case b.kind != fenced && (slices.ContainsFunc(b.lines, startsTerm) || t != nil && isRow):
			var before []string
			t, before = r.termRows(t, b)
			if trimLines(before) != "" {
				rest = append(rest, block{line: b.line, lines: before})
			}
		case t == nil || isFurniture(b) || footnote().MatchString(b.text()):
			rest = append(rest, b)
		default:
			t.rows = append(t.rows, row{line: b.line, body: []block{b}})
		}
	}
	return rest
}

func opensTerm(blocks []block) bool { return len(blocks) > 0 && startsTerm(blocks[0].lines[0]) }

// termRows adds a block's lines to the term that is open, or to those that they start. It returns
// the term that is then open, and the lines that came before any.
func (r *reader) termRows(t *term, b block) (open *term, before []string) {
	for i, line := range b.lines {
		label, text, ok := termRow(line)
		switch {
		case dashes().MatchString(line):
		case startsTerm(line):
			t = &term{line: b.line + i, name: literal(markdown(text))}
			r.terms = append(r.terms, t)
		case t == nil:
			before = append(before, line)
		case !ok && len(t.rows) > 0: // a long cell runs on
			cell := &t.rows[len(t.rows)-1].body[0]
			cell.lines = append(slices.Clip(cell.lines), line)
		case !ok:
			text = line
			fallthrough
		default:
			t.rows = append(t.rows, row{b.line + i, label, []block{{line: b.line + i, lines: []string{text}}}})
		}
	}
	return t, before
}

// cell returns the words of a term's row.
func (t *term) cell(label string) string {
	for _, row := range t.rows {
		if draft.Fold(row.label) == label {
			return plain(flow(row.body))
		}
	}
	return ""
}

// placeTerms makes a field of each term, under the term whose element holds it.
func (r *reader) placeTerms() {
	if len(r.terms) == 0 {
		return
	}
	r.Profile.Theme = "terms"
	for _, t := range r.terms {
		r.startTerm(t)
	}
	terms := r.withParents()
	for _, t := range terms {
		parent, above := holder(terms, t), 0
		var into *fields.Field
		siblings := r.Profile.Fields
		if parent != nil {
			into, above, siblings = parent.field, len(parent.steps), parent.field.Subelements
		}
		f, path := t.field, strings.Join(t.steps[above:], "/")
		if f.Kind != fields.KindAttribute && named(siblings, f.Name) != nil && len(t.steps) > 0 {
			other := termName(t.steps)
			r.Warn(t.line, nil, fmt.Sprintf(`An earlier term has the label "%s" too.`, f.Name), fmt.Sprintf(`This one keeps the label, and is named "%s".`, other))
			f.Name, f.ID = other, fields.NewField(f.Kind, other).ID
		}
		r.Add(t.line, into, f)
		if path != "" {
			r.Path(t.line, f, path)
		}
	}
	for _, t := range terms {
		r.describeTerm(t)
	}
	for _, t := range terms {
		if t.name == "" && t.rows == nil {
			r.settleParent(t)
		}
	}
}

var (
	attributeTest = lazy.Regexp(`/@([\w:]+)\s*=\s*(?:"([^"]*)"|'([^'"]*)'|([^"'/]+))`)
	lastAttribute = lazy.Regexp(`/@([^/\[\]]+)$`)
	testedValue   = lazy.Regexp(`="([^"]+)"\]$`)
)

// startTerm gives a term its steps and a field with a name.
func (r *reader) startTerm(t *term) {
	path := strings.TrimPrefix(r.repaired(t.line, nil, escaped().ReplaceAllString(t.name, "$1")), "mods/")
	if !strings.Contains(path, "[") {
		path = attributeTest().ReplaceAllString(straightQuotes.Replace(path), `[@$1="$2$3$4"]`)
	}
	if m := lastAttribute().FindStringSubmatch(path); m != nil && draft.Fold(t.cell("type of term")) == "element" {
		path = strings.TrimSuffix(path, m[0]) + `[@type="` + m[1] + `"]`
		r.Warn(t.line, nil, "This term is called an element, but is written as an attribute.", "It is read as "+path+".")
	}
	if strings.HasPrefix(path, "dc:") || strings.HasPrefix(path, "dcterms:") {
		r.SetStandard("dc")
	}
	t.steps = steps(path)
	if n := len(t.steps); n > 0 && strings.HasPrefix(t.steps[n-1], "@") {
		t.field = fields.NewField(fields.KindAttribute, t.steps[n-1][1:])
	} else {
		t.field = fields.NewField(fields.KindField, cmp.Or(t.cell("label"), termName(t.steps)))
	}
}

// termName names a term by its path: "Extent", or "Condition Note" for note[@type="condition"].
func termName(steps []string) string {
	if len(steps) == 0 {
		return ""
	}
	last := steps[len(steps)-1]
	if m := testedValue().FindStringSubmatch(last); m != nil {
		return capitalized(m[1]) + " " + humanized(last)
	}
	return humanized(last)
}

// holder returns the nearest term whose element holds t.
func holder(terms []*term, t *term) (nearest *term) {
	for _, other := range terms {
		n := len(other.steps)
		if n > 0 && n < len(t.steps) && slices.Equal(other.steps, t.steps[:n]) && (nearest == nil || n > len(nearest.steps)) {
			nearest = other
		}
	}
	return nearest
}

// withParents returns the terms, and one more for each element that has no table of its own
// although it has an attribute that does, or holds several terms.
func (r *reader) withParents() []*term {
	var terms []*term
	add := func(t *term, steps []string) {
		if !slices.ContainsFunc(slices.Concat(terms, r.terms), func(other *term) bool { return slices.Equal(other.steps, steps) }) {
			terms = append(terms, &term{line: t.line, steps: steps, field: fields.NewField(fields.KindField, termName(steps))})
		}
	}
	for _, t := range r.terms {
		if n := len(t.steps); n > 1 {
			if slices.ContainsFunc(r.terms, func(other *term) bool { return other != t && len(other.steps) > 1 && other.steps[0] == t.steps[0] }) {
				add(t, t.steps[:1])
			}
			if t.field.Kind == fields.KindAttribute {
				add(t, t.steps[:n-1])
			}
		}
		terms = append(terms, t)
	}
	return terms
}

// settleParent makes an element that the guide does not describe as wanted as the most wanted of its subelements.
func (r *reader) settleParent(t *term) {
	f, levels := t.field, fields.Obligations()
	for _, part := range f.Subelements {
		if slices.Index(levels, part.Obligation) < slices.Index(levels, f.Obligation) {
			f.Obligation = part.Obligation
		}
	}
	r.Warn(t.line, f, fmt.Sprintf(`The guide describes the parts of %s but not the element itself, so it is added, as "%s".`, strings.Join(t.steps, "/"), f.Obligation),
		"Check its name and obligation.")
}

// vocabularies are the built-in lists that an encoding scheme can name.
var vocabularies = map[string]string{"iso639 2b": "iso639-2b", "iso 639 2b": "iso639-2b", "iana media types": "media-types"}

// enforce has values checked against an encoding scheme, if it is a built-in list or a type.
func enforce(f *fields.Field, scheme string) {
	if id := vocabularies[draft.Fold(scheme)]; id != "" {
		f.Vocabulary = &fields.Vocabulary{ID: id}
	} else if sort, ok := draft.Type(scheme); ok {
		f.Type = sort
	}
}

func (r *reader) describeTerm(t *term) {
	f := t.field
	for _, row := range t.rows {
		text := flow(row.body)
		key, _ := keyOf(row.label)
		switch label := draft.Fold(row.label); {
		case text == "":
		case label == "":
			r.Keep(row.line, f, text, "This text stands under no label.")
		case label == "type of term" && termTypes().MatchString(draft.Fold(text)): // its place in the profile says so
		case label == "has encoding scheme" || label == "encoding scheme":
			authority(f, text)
			if !strings.Contains(draft.Fold(t.cell("type of term")), "container") { // it has no value of its own
				_, name := addresses(text)
				enforce(f, name)
			}
		case key == "notes":
			// Where a cell's paragraphs were run together, two spaces are all that is left between them.
			row.body = parse(strings.Split(paragraphGap().ReplaceAllString(row.body[0].text(), "$1\n\n$2"), "\n"), row.line)
			r.row(f, row, false)
			r.requiredAttributes(row.line, f, plain(text))
		default:
			r.row(f, row, true)
		}
	}
}

var (
	paragraphGap   = lazy.Regexp(`(\pL) {2,}(\p{Lu})`)
	termTypes      = lazy.Regexp(`^((container|element|subelement|attribute) ?)+$`)
	requires       = lazy.Regexp(`this element requires (?:the use of )?the attributes?,?((?: (?:and )?@[\w:]+(?:=| set to )"[^"]+"(?: or "[^"]+")*,?)+)`)
	requiredValues = lazy.Regexp(`@([\w:]+)([^@]+)`)
)

// requiredAttributes reads a comment such as: this element requires the attribute @type="text".
func (r *reader) requiredAttributes(line int, f *fields.Field, comment string) {
	for _, m := range requiredValues().FindAllStringSubmatch(requires().FindString(straightQuotes.Replace(comment)), -1) {
		if named(f.Attributes, m[1]) != nil {
			continue
		}
		a := fields.NewField(fields.KindAttribute, m[1])
		a.Obligation, a.Comment = fields.Required, "From the guide's comments on the element."
		for _, v := range quoted().FindAllStringSubmatch(m[2], -1) {
			value(a, v[1])
		}
		r.Add(line, f, a)
	}
}
