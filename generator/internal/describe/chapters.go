package describe

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/english"
	"fieldguide/internal/guide"
)

// maxValuesInSummary is the longest list that the summary spells out.
const maxValuesInSummary = 4

// chapter returns a chapter titled by a label, with those of the blocks that are not empty.
func (d *describer) chapter(page, key string, blocks ...guide.Block) *guide.Chapter {
	return &guide.Chapter{Ref: guide.Ref{Page: page}, Title: d.label(key), Blocks: slices.DeleteFunc(blocks, isEmpty)}
}

func isEmpty(b guide.Block) bool {
	return b.Heading == nil && b.Text == nil && b.List == nil && b.Table == nil &&
		b.Example == nil && b.Rules == nil && b.Entry == nil
}

// introduced puts a sentence before blocks, if there are any.
func introduced(sentence guide.Text, blocks ...guide.Block) []guide.Block {
	if len(blocks) == 0 {
		return nil
	}
	return append([]guide.Block{{Text: sentence}}, blocks...)
}

// minimum lists the required fields, then the rules that can call for others.
func (d *describer) minimum() *guide.Chapter {
	var body [][]guide.Text
	var list []guide.Text
	for _, f := range d.Profile.Fields {
		if f.Obligation == fields.Required || f.Obligation == fields.RequiredIfApplicable && f.When.Given() {
			what := cmp.Or(f.Instructions, f.Definition)
			need := guide.Join("; ", d.obligation(f), d.HowMany(f))
			body = append(body, []guide.Text{d.LinkTo(f), need, d.parts(f, fields.Required), guide.Prose(what)})
		}
		for _, rule := range f.Rules {
			if d.minimal[f] && rule.Severity == fields.Error && (rule.OnRecord || len(rule.AnyOf) > 0) {
				list = append(list, d.Say("finding", d.LinkTo(f), d.requirement(rule)))
			}
		}
	}
	for _, rule := range d.Profile.Rules {
		if rule.Severity == fields.Error {
			named := each(slices.Concat(rule.AnyOf, rule.InOrder), d.LinkTo)
			list = append(list, guide.Join(" ", d.requirement(rule), bracketed("(", ")", named...)))
		}
	}
	required := table(d.head("field", "obligation", "required parts", "instructions"), body)
	c := d.chapter("minimum.html", "minimum requirements", guide.Block{Table: required}, guide.Block{List: list})
	c.Blocks = introduced(d.Say("minimum introduction"), c.Blocks...)
	return c
}

// requirement returns an author's rule with its condition, if that can be said in words.
func (d *describer) requirement(rule *fields.Rule) guide.Text {
	if rule.When.Conditions() == nil {
		return guide.Prose(rule.Message)
	}
	return d.Say("only when", guide.Prose(rule.Message), d.When(rule.When))
}

// parts lists the subelements and attributes of a field that have one of the obligations.
func (d *describer) parts(f *fields.Field, obligations ...fields.Obligation) guide.Text {
	var names []guide.Text
	for part := range f.All() {
		if part != f && slices.Contains(obligations, part.Obligation) {
			names = append(names, guide.Plain(strings.TrimPrefix(part.Trail(), f.Trail()+" / ")))
		}
	}
	return guide.Join(", ", names...)
}

func (d *describer) summary() *guide.Chapter {
	var body [][]guide.Text
	for _, f := range d.Profile.Fields {
		body = append(body, []guide.Text{d.LinkTo(f), d.obligation(f), d.repeatable(f), d.parts(f, fields.Required),
			d.parts(f, fields.StronglyRecommended, fields.Recommended, fields.RecommendedIfApplicable), d.control(f)})
	}
	return d.chapter("summary.html", "summary",
		guide.Block{Table: table(d.head("field", "obligation", "repeatable", "required parts", "recommended parts", "controlled by"), body)})
}

// control names what a field's values, and its subelements', come from.
func (d *describer) control(top *fields.Field) guide.Text {
	var sources []guide.Text
	add := func(source guide.Text) {
		if !slices.ContainsFunc(sources, func(t guide.Text) bool { return t.String() == source.String() }) {
			sources = append(sources, source)
		}
	}
	for f := range top.All() {
		switch {
		case f.Kind == fields.KindAttribute: // their lists say nothing of the field's own values
		case f.Vocabulary != nil:
			add(d.VocabularyLinks(f.Vocabulary))
		case len(f.Authorities) > 0:
			for _, a := range f.Authorities {
				add(guide.Link(a.Name, a.URL))
			}
		case len(f.Values) > maxValuesInSummary:
			add(d.valueCount(f.Values))
		case len(f.Values) > 0:
			add(d.values(f))
		}
	}
	return guide.Join("; ", sources...)
}

func (d *describer) recordRules() *guide.Chapter {
	var note guide.Text
	if d.Profile.Place.Has("sheet") || d.guide.SheetsOnly {
		note = d.Say("separator note", guide.Code(d.Profile.Separator))
	}
	return d.chapter(phrase.RecordRulesPage, "record rules", guide.Block{Rules: d.ownRules}, guide.Block{Text: note})
}

func (d *describer) sharedAttributes() *guide.Chapter {
	var blocks []guide.Block
	for i, e := range d.entries(d.Profile.Attributes) {
		var users []guide.Text
		for f := range d.Profile.AllFields() {
			if f.Shared == d.Profile.Attributes[i] {
				users = append(users, d.LinkTo(f.Parent))
			}
		}
		e.Usage = d.withRow(e.Usage, "used by", guide.Join(", ", users...))
		blocks = append(blocks, guide.Block{Entry: e})
	}
	return d.chapter(phrase.SharedPage, "shared attributes", introduced(d.Say("shared introduction"), blocks...)...)
}

func (d *describer) exampleRecords() *guide.Chapter {
	var blocks []guide.Block
	for _, e := range d.Profile.ExampleRecords {
		blocks = append(blocks, guide.Block{Example: new(d.example(e))})
	}
	return d.chapter("examples.html", "example records", blocks...)
}

func (d *describer) vocabularies() *guide.Chapter {
	users := map[*fields.Vocabulary][]*fields.Field{}
	for f := range d.Profile.AllFields() {
		used := f.Vocabulary.Parts()
		for _, rule := range f.Rules {
			used = append(used, rule.Vocabulary.Parts()...)
		}
		for _, v := range used {
			users[v] = slices.Compact(append(users[v], f))
		}
	}
	var blocks []guide.Block
	byName := func(a, b *fields.Vocabulary) int {
		return strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name))
	}
	for _, v := range slices.SortedStableFunc(slices.Values(d.Profile.Vocabularies), byName) {
		blocks = append(blocks, d.vocabulary(v, users[v])...)
	}
	return d.chapter(phrase.VocabulariesPage, "vocabularies", blocks...)
}

func (d *describer) vocabulary(v *fields.Vocabulary, users []*fields.Field) []guide.Block {
	var facts []guide.Text
	fact := func(key string, text guide.Text) {
		if len(text) > 0 {
			facts = append(facts, d.Say("finding", d.Say(key), text))
		}
	}
	if v.URL != "" {
		fact("published at", guide.Link(v.URL, v.URL))
	}
	fact("used by", guide.Join(", ", each(users, d.LinkTo)...))
	fact("credit", guide.Plain(v.Credit))
	var values *guide.Table
	isBuiltIn := v.Credit != ""
	if isBuiltIn && len(v.Values) >= phrase.LongList { // its publisher lists them
		fact("values", guide.Plain(english.Number(len(v.Values))))
	} else {
		values = d.valueTable(v.Values)
		if values == nil {
			fact("values", guide.Join("; ", each(v.Values, d.value)...))
		}
	}
	if v.ID == "creativecommons" && isBuiltIn {
		facts = append(facts, d.Say("other licenses"))
	}
	heading := &guide.Heading{Ref: d.VocabularyRef(v), Title: v.Name}
	return []guide.Block{{Heading: heading}, {List: facts}, {Table: values}}
}

func (d *describer) crosswalks() *guide.Chapter {
	const page = "crosswalks.html"
	var schemes []string
	for f := range d.Profile.AllFields() {
		schemes = withSchemes(schemes, f.Mappings)
	}
	var blocks []guide.Block
	anchors := guide.Names{}
	for _, scheme := range schemes {
		var body [][]guide.Text
		for f := range d.Profile.AllFields() {
			if counterpart := mapping(f.Mappings, scheme); counterpart != nil {
				body = append(body, []guide.Text{d.LinkTo(f), counterpart, encoding(f)})
			}
		}
		blocks = append(blocks, guide.Block{Heading: &guide.Heading{Ref: guide.Ref{Page: page, Anchor: anchors.Take(scheme)}, Title: scheme}},
			guide.Block{Table: table([]string{d.label("field"), scheme, d.label("encoding")}, body)})
	}
	return d.chapter(page, "crosswalks", blocks...)
}

func (d *describer) obligationLevels() *guide.Chapter {
	var body [][]guide.Text
	for _, level := range d.levels(slices.Collect(d.Profile.AllFields())) {
		body = append(body, []guide.Text{d.Say(level), d.Say(level + " meaning")})
	}
	return d.chapter("obligations.html", "obligation levels", guide.Block{Table: table(d.head("obligation", "meaning"), body)})
}

func (d *describer) namespaces() *guide.Chapter {
	if d.guide.SheetsOnly {
		return &guide.Chapter{}
	}
	var body [][]guide.Text
	for _, ns := range d.Profile.Namespaces {
		body = append(body, []guide.Text{guide.Code(ns.Key), guide.Code(ns.Text)})
	}
	var note guide.Text
	if space := d.Profile.Record.Namespace; space != "" {
		note = d.Say("unprefixed note", guide.Code(space))
	}
	return d.chapter("namespaces.html", "namespaces", guide.Block{Table: table(d.head("prefix", "namespace"), body)}, guide.Block{Text: note})
}
