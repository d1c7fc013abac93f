package fields

import (
	"fmt"
	"slices"
	"strings"
)

var fieldKeys = slices.Concat([]key[Field]{
	textKey("name", "What the guide calls it; for an attribute, its XML name.", func(f *Field) *string { return &f.Name }),
	idKey[Field]("Its name in rule ids and links; made from the name by default."),
	textsKey("formerly", "Its earlier names or ids, so that old links and headers still work.", func(f *Field) *[]string { return &f.Formerly }),
	textKey("group", "A heading under which related fields are listed.", func(f *Field) *string { return &f.Group }),
	textKey("label", "The label that the public sees.", func(f *Field) *string { return &f.Label }),
	laterKey[Field]("path", textsShape, "Where it is in the record or its parent, as XPath; one or a list."),
	proseKey("definition", "What it means.", func(f *Field) *string { return &f.Definition }),
	urlKey("source", "The web address of the definition's source.", func(f *Field) *string { return &f.Source }),
	proseKey("source_definition", "What it means in the standard that it comes from.",
		func(f *Field) *string { return &f.SourceDefinition }),
	proseKey("standard", "The content standard that governs it, such as RDA 2.3.", func(f *Field) *string { return &f.Standard }),
	pairsKey("mappings", "Its counterpart in each other scheme.", "MARC: 245", func(f *Field) *[]Pair { return &f.Mappings }),
	flagKey("controlled", "Whether values come from a list; yes by default where there is a list or an authority.",
		func(f *Field) *bool { return &f.Controlled }),
	{"authority", textOrListOf("authority"), "Where terms come from: a name, or a name and url.", (*reader).authorities},
	proseKey("instructions", "What the cataloguer does.", func(f *Field) *string { return &f.Instructions }),
	{"notes", textsShape, "Usage notes.", (*reader).notes},
	pairsKey("guidance", "Advice for each way of entry.", "spreadsheet: One name per cell.", func(f *Field) *[]Pair { return &f.Guidance }),
	{"examples", textOrListOf("example"), "XML or plain values, which must pass the field's rules.", (*reader).examples},
	laterKey[Field]("see_also", textsShape, "Related fields, by name or id."),
	{"obligation", oneOf(obligationWords()), "How far it is wanted; optional by default.", (*reader).obligation},
	laterKey[Field]("when", textOrListOf("condition"), "What limits the obligation: conditions such as {has: Type}, or XPath on the record or the parent."),
	flagKey("repeatable", "Whether it may occur more than once; yes by default.", func(f *Field) *bool { return &f.Repeatable }),
}, constraintKeys(func(f *Field) *Constraint { return &f.Constraint }), boundKeys, []key[Field]{
	laterKey[Field]("refers_to", textShape, "A field, by name or id. Each value must be one that it has in some record of the run."),
	textKey("supplied_by", "Who adds it later, such as the hub. It is then never missing.", func(f *Field) *string { return &f.SuppliedBy }),
	textKey("default", "The value that is assumed when it is left out.", func(f *Field) *string { return &f.Default }),
	severityKey("How serious a wrong value is; error by default.", func(f *Field) *Severity { return &f.Severity }),
	flagKey("allow_blank", "An empty element counts as an occurrence.", func(f *Field) *bool { return &f.AllowBlank }),
	flagKey("unique", "No value may occur twice in one run.", func(f *Field) *bool { return &f.Unique }),
	{"accept", textsShape, "Ids of warnings that you have considered and accept here.", (*reader).accept},
	textsKey("column", "Other headers under which a spreadsheet may carry it.", func(f *Field) *[]string { return &f.Columns }),
	laterKey[Field]("write_as", textShape, "The XML to write for a value from a spreadsheet, in place of the path, with {value} and {label}."),
	laterKey[Field]("subelements", listOf("field"), "Its parts, each with the keys of a field."),
	laterKey[Field]("attributes", listOf("field"), "Its attributes, each with the keys of a field."),
	laterKey[Field]("rules", listOf("rule"), "Further rules, run on each occurrence."),
	removeKey[Field](),
})

var authorityKeys = []key[Authority]{
	textKey("name", "The authority's name.", func(a *Authority) *string { return &a.Name }),
	urlKey("url", "Its web address.", func(a *Authority) *string { return &a.URL }),
}

// wording returns what messages call a kind of field, and a name that one might have.
func (k Kind) wording() (what, sampleName string) {
	switch k {
	case KindSubelement:
		return "a subelement", "Subtitle"
	case KindAttribute:
		return "an attribute", "type"
	}
	return "a field", "Title"
}

// readFields reads a list of siblings, with everything below them.
func (r *reader) readFields(n *node, kind Kind, parent *Field) []*Field {
	var fields []*Field
	for _, item := range n.each() {
		if f, ok := r.readField(item, kind, parent); ok {
			fields = append(fields, f)
		}
	}
	return fields
}

func (r *reader) readField(n *node, kind Kind, parent *Field) (f *Field, ok bool) {
	r.fieldCount++
	if r.fieldCount > maxFields { // checkLimits reports it, once
		return nil, false
	}
	f = NewField(kind, "")
	f.Parent = parent
	f.ID = entryID(n, kind)
	if parent != nil {
		f.ID = parent.ID + "." + f.ID
	}
	outer := r.field
	defer func() { r.field = outer }()
	r.field = f

	if strings.Count(f.ID, ".") > maxNesting {
		r.fail(n, "limit", fmt.Sprintf("Subelements are nested more than %d deep here.", maxNesting), "Give a subelement a longer path instead.")
		return nil, false
	}
	if kind == KindAttribute && parent != nil {
		f.Shared = r.sharedAttribute(n)
	}
	if f.Shared != nil {
		n = withSharedKeys(n, f.Shared)
	}
	f.Place = Place{n}

	what, sampleName := kind.wording()
	if ok := readKeys(r, n, what, fieldKeys, f); !ok {
		return nil, false
	}
	r.requireKey(n, what, "name", sampleName)
	r.atMostOne(n, what, "values", "vocabulary")
	if kind == KindAttribute {
		f.Name = strings.TrimPrefix(f.Name, "@")
	}
	if !n.has("controlled") {
		f.Controlled = f.controlledByDefault()
	}

	r.checkBounds(f)

	// The order matters: the children's paths continue this field's, and its rules can name them.
	r.readPaths(f, n.get("path"))
	f.When = r.xpathWhen(n, parent)
	f.Subelements = r.readFields(n.get("subelements"), KindSubelement, f)
	f.Attributes = r.readFields(n.get("attributes"), KindAttribute, f)
	r.checkIDs(f.Children())
	f.Rules = r.readRules(n.get("rules"), f)
	r.readWriteAs(f, n.get("write_as"))
	return f, true
}

// sharedAttribute returns the attribute used throughout that has the same name as an entry, or nil.
func (r *reader) sharedAttribute(n *node) *Field {
	name := strings.TrimPrefix(n.getText("name"), "@")
	for _, shared := range r.profile.Attributes {
		if shared.Name == name {
			return shared
		}
	}
	return nil
}

// withSharedKeys adds to an attribute the keys that it lacks and the one used throughout has.
func withSharedKeys(n *node, shared *Field) *node {
	// An example shows one element, so it cannot hold for the others.
	defaults := shared.Place.node.without("examples", "id")
	if n.has("values") || n.has("vocabulary") {
		defaults = defaults.without("values", "vocabulary")
	}
	merged := *n
	merged.entries = withDefaults(n.entries, defaults.entries)
	return &merged
}

var abbreviations = []struct {
	word       string
	obligation Obligation
}{
	{"R", Required}, {"RA", RequiredIfApplicable}, {"RE", Recommended},
	{"REA", RecommendedIfApplicable}, {"O", Optional}, {"NR", NotRecommended},
}

func obligationWords() []string {
	words := asStrings(Obligations())
	for _, short := range abbreviations {
		words = append(words, short.word)
	}
	return words
}

func (r *reader) obligation(f *Field, n *node) {
	for _, short := range abbreviations {
		if strings.EqualFold(short.word, strings.TrimSpace(n.text)) {
			f.Obligation = short.obligation
			return
		}
	}
	f.Obligation = keyword(r, n, Obligations(), Optional)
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
		if item.kind == table {
			readKeys(r, item, "an authority", authorityKeys, &a)
			r.requireKey(item, "an authority", "name", "LCSH")
		} else {
			a.Name = r.text(item)
		}
		if a.Name != "" {
			f.Authorities = append(f.Authorities, a)
		}
	}
}
