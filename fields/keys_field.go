package fields

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
)

var (
	severities = []Severity{Error, Warning, Info}
	shortForms = map[string]Obligation{"r": Required, "ra": RequiredIfApplicable, "re": Recommended,
		"rea": RecommendedIfApplicable, "o": Optional, "nr": NotRecommended}
)

var fieldKeys = slices.Concat([]key[Field]{
	textKey("name", "What the guide calls it; for an attribute, its XML name.", func(f *Field) *string { return &f.Name }),
	{"id", textShape, "Its name in rule ids and links; made from the name by default.", func(r *reader, _ *Field, n *node) { r.id(n) }},
	textKey("group", "A heading under which related fields are listed.", func(f *Field) *string { return &f.Group }),
	textKey("label", "The label that the public sees.", func(f *Field) *string { return &f.Label }),
	laterKey[Field]("path", textsShape, "Where it is in the record or its parent, as XPath; one or a list."),
	proseKey("definition", "What it means.", func(f *Field) *string { return &f.Definition }),
	urlKey("source", "The web address of the definition's source.", func(f *Field) *string { return &f.Source }),
	proseKey("source_definition", "What it means in the standard that it comes from.", func(f *Field) *string { return &f.SourceDefinition }),
	proseKey("standard", "The content standard that governs it, such as RDA 2.3.", func(f *Field) *string { return &f.Standard }),
	{"mappings", pairsShape, "Its counterpart in each other scheme.", func(r *reader, f *Field, n *node) { f.Mappings = r.pairs(n, "MARC: 245") }},
	flagKey("controlled", "Whether values come from a list; yes by default where there is a list or an authority.", func(f *Field) *bool { return &f.Controlled }),
	{"authority", textOrListOf("authority"), "Where terms come from: a name, or a name and url.", (*reader).authorities},
	proseKey("instructions", "What the cataloguer does.", func(f *Field) *string { return &f.Instructions }),
	{"notes", textsShape, "Usage notes.", (*reader).notes},
	{"guidance", pairsShape, "Advice for each way of entry.", func(r *reader, f *Field, n *node) { f.Guidance = r.pairs(n, "spreadsheet: One name per cell.") }},
	{"examples", textOrListOf("example"), "XML or plain values, which must pass the field's rules.", (*reader).examples},
	laterKey[Field]("see_also", textsShape, "Related fields, by name or id."),
	{"obligation", oneOf(append(asStrings(Obligations()), "R", "RA", "RE", "REA", "O", "NR")), "How far it is wanted; optional by default.", (*reader).obligation},
	laterKey[Field]("when", textShape, "An XPath condition, on the record or the parent, that limits the obligation."),
	flagKey("repeatable", "Whether it may occur more than once; yes by default.", func(f *Field) *bool { return &f.Repeatable }),
}, constraintKeys(func(f *Field) *Constraint { return &f.Constraint }), []key[Field]{
	textKey("default", "The value that is assumed when it is left out.", func(f *Field) *string { return &f.Default }),
	{"severity", oneOf(asStrings(severities)), "How grave a wrong value is; error by default.",
		func(r *reader, f *Field, n *node) { f.Severity = keyword(r, n, severities, Error) }},
	flagKey("allow_blank", "An empty element counts as an occurrence.", func(f *Field) *bool { return &f.AllowBlank }),
	flagKey("unique", "No value may occur twice in one run.", func(f *Field) *bool { return &f.Unique }),
	{"accept", textsShape, "Ids of warnings that you have weighed and accept here.", (*reader).accept},
	{"column", textsShape, "Other headers under which a spreadsheet may carry it.", func(r *reader, f *Field, n *node) { f.Columns = r.texts(n) }},
	laterKey[Field]("subelements", listOf("field"), "Its parts, each with the keys of a field."),
	laterKey[Field]("attributes", listOf("field"), "Its attributes, each with the keys of a field."),
	laterKey[Field]("rules", listOf("rule"), "Further rules, run on each occurrence."),
	removeKey[Field](),
})

var authorityKeys = []key[Authority]{
	textKey("name", "The authority's name.", func(a *Authority) *string { return &a.Name }),
	urlKey("url", "Its web address.", func(a *Authority) *string { return &a.URL }),
}

func (k Kind) noun() string { return [...]string{"a field", "a subelement", "an attribute"}[k] }

// readFields reads a list of siblings, with everything below them.
func (r *reader) readFields(n *node, kind Kind, parent *Field) []*Field {
	var fields []*Field
	for _, item := range n.each() {
		if f := r.readField(item, kind, parent); f != nil {
			fields = append(fields, f)
		}
	}
	return fields
}

func (r *reader) readField(n *node, kind Kind, parent *Field) *Field {
	if r.fields++; r.fields > maxFields {
		return nil
	}
	f := NewField(kind, "")
	if f.Parent, f.ID = parent, localID(n, kind); parent != nil {
		f.ID = parent.ID + "." + f.ID
	}
	defer func(outer *Field) { r.field = outer }(r.field)
	r.field = f
	if strings.Count(f.ID, ".") > maxNesting {
		r.fail(n, "limit", fmt.Sprintf("Subelements are nested more than %d deep here.", maxNesting), "Give a subelement a longer path instead.")
		return nil
	}
	if kind == KindAttribute && parent != nil {
		n = r.withSharedKeys(f, n)
	}
	if f.Place = (Place{n}); !readKeys(r, n, kind.noun(), fieldKeys, f) {
		return nil
	}
	r.need(n, kind.noun(), "name", [...]string{"Title", "Subtitle", "type"}[kind])
	if kind == KindAttribute {
		f.Name = strings.TrimPrefix(f.Name, "@")
	}
	r.atMostOne(n, capitalize(kind.noun()), "values", "vocabulary")
	if n.get("controlled") == nil {
		f.Controlled = f.controlledByDefault()
	}
	r.readPaths(f, n.get("path"))
	f.When = r.condition(n.get("when"), parent)
	f.Subelements = r.readFields(n.get("subelements"), KindSubelement, f)
	f.Attributes = r.readFields(n.get("attributes"), KindAttribute, f)
	r.checkIDs(f.Children())
	f.Rules = r.readRules(n.get("rules"), f)
	return f
}

// withSharedKeys adds to an attribute the keys of its namesake among those used throughout.
// Examples stay behind: each shows one element, and so cannot hold for the others.
func (r *reader) withSharedKeys(f *Field, n *node) *node {
	name := strings.TrimPrefix(n.getText("name"), "@")
	i := slices.IndexFunc(r.profile.Attributes, func(a *Field) bool { return a.Name == name })
	if i < 0 {
		return n
	}
	f.Shared = r.profile.Attributes[i]
	ownList := n.get("values") != nil || n.get("vocabulary") != nil
	shared := slices.DeleteFunc(slices.Clone(f.Shared.Place.node.entries), func(e entry) bool {
		return e.folded == "examples" || e.folded == "id" || ownList && (e.folded == "values" || e.folded == "vocabulary")
	})
	merged := *n
	merged.entries = underlay(n.entries, shared)
	return &merged
}

// localID returns the id that an entry has among its siblings.
func localID(n *node, kind Kind) string {
	if id := n.getText("id"); id != "" {
		return id
	}
	return nameID(n.getText("name"), kind)
}

var attributeID = strings.NewReplacer("@", "", ":", "-", ".", "-")

func nameID(name string, kind Kind) string {
	if kind == KindAttribute {
		return attributeID.Replace(name)
	}
	return defaultID(name)
}

func defaultID(name string) string {
	id := strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool {
		return !xmltree.IsNameChar(r) || !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
	}), "-")
	if id != "" && !unicode.IsLetter([]rune(id)[0]) {
		return "f-" + id
	}
	return id
}

func (r *reader) id(n *node) {
	if id := r.text(n); id != "" && (!xmltree.IsNCName(id) || strings.Contains(id, ".")) {
		hint := `Use letters, digits and "-", starting with a letter.`
		if better := defaultID(id); better != "" {
			hint += " " + suggest.DidYouMean(better)
		}
		r.fail(n, "bad-id", fmt.Sprintf(`"%s" cannot be an id.`, id), hint)
	}
}

func (r *reader) checkIDs(siblings []*Field) {
	defer func(outer *Field) { r.field = outer }(r.field)
	seen := map[string]*Field{}
	for _, f := range siblings {
		r.field = f
		at := f.Place.Key("name").node
		if f.Place.Has("id") {
			at = f.Place.Key("id").node
		}
		switch first := seen[f.ID]; {
		case f.Name == "":
		case f.ID == "" || strings.HasSuffix(f.ID, "."):
			r.fail(at, "bad-id", fmt.Sprintf(`No id can be made from the name "%s".`, f.Name), `Add a line such as "id: my-field".`)
		case f.ID == "record":
			r.fail(at, "bad-id", `The id "record" is kept for rules about the record as a whole.`, `Add a line such as "id: record-field".`)
		case first != nil:
			r.fail(at, "repeated-id", fmt.Sprintf(`"%s" has the id "%s", as "%s" on line %d has.`, f.Name, f.ID, first.Name, first.Place.Position().Line),
				`Give one of them an "id" of its own.`)
		default:
			seen[f.ID] = f
		}
	}
}

func (r *reader) obligation(f *Field, n *node) {
	if f.Obligation = shortForms[strings.ToLower(strings.TrimSpace(n.text))]; f.Obligation == "" {
		f.Obligation = keyword(r, n, Obligations(), Optional)
	}
}

func (r *reader) notes(f *Field, n *node) {
	for _, item := range n.each() {
		f.Notes = append(f.Notes, r.prose(item))
	}
}

func (r *reader) accept(f *Field, n *node) {
	for _, item := range n.each() {
		f.Accept = append(f.Accept, keyword(r, item, warningIDs, ""))
	}
}

func (r *reader) authorities(f *Field, n *node) {
	for _, item := range n.each() {
		var a Authority
		if item.kind != table {
			a.Name = r.text(item)
		} else if readKeys(r, item, "an authority", authorityKeys, &a) {
			r.need(item, "an authority", "name", "LCSH")
		}
		if a.Name != "" {
			f.Authorities = append(f.Authorities, a)
		}
	}
}

// linkSeeAlso resolves see_also, which can name fields that come later.
func (r *reader) linkSeeAlso() {
	p := r.profile
	known := map[string]*Field{}
	for _, names := range []func(*Field) string{ // an id wins over a name, a field over a subelement
		func(f *Field) string { return f.Name },
		func(f *Field) string { return f.ID },
	} {
		for _, f := range slices.Backward(append(slices.Clone(p.Fields), slices.Collect(p.AllFields())...)) {
			known[strings.ToLower(names(f))] = f
		}
	}
	for f := range all(slices.Concat(p.Attributes, p.Fields)) {
		r.field, r.key = f, "see_also"
		for _, item := range f.Place.node.get("see_also").each() {
			if name := r.text(item); known[strings.ToLower(name)] != nil {
				f.SeeAlso = append(f.SeeAlso, known[strings.ToLower(name)])
			} else if name != "" {
				r.warn(Place{item}.Position(), "dead-link", fmt.Sprintf(`"see_also" names "%s", but there is no such field.`, name), r.suggestField(name))
			}
		}
	}
	r.field = nil
}

func (r *reader) suggestField(name string) string {
	if len(r.problems) > maxSuggestions {
		return ""
	}
	return suggest.Hint(name, names(r.profile.Fields))
}

func names(fields []*Field) []string {
	list := make([]string, len(fields))
	for i, f := range fields {
		list[i] = f.Name
	}
	return list
}
