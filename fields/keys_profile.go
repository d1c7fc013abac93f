package fields

import (
	"fmt"
	"strings"

	"fieldguide/internal/labels"
	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
)

var (
	standards  = []string{"mods", "dc"}
	pagePlaces = []string{"before", "after"}
)

var profileKeys = []key[Profile]{
	textKey("title", "The guide's title.", func(p *Profile) *string { return &p.Title }),
	laterKey[Profile]("fieldguide", textShape, "The version of the profile format: 1."),
	textKey("organization", "Who publishes the guide.", func(p *Profile) *string { return &p.Organization }),
	textKey("short_name", `A short name, as in the row "LDL Default Label".`, func(p *Profile) *string { return &p.ShortName }),
	textKey("version", "The guide's own version.", func(p *Profile) *string { return &p.Version }),
	textKey("updated", "When the guide last changed.", func(p *Profile) *string { return &p.Updated }),
	{"history", listOf("edition"), "Earlier editions, newest first, for a chapter of what changed.", (*reader).history},
	proseKey("license", "The terms on which others may use the guide.", func(p *Profile) *string { return &p.License }),
	{"language", textShape, "The language the guide is written in, as a tag such as en or fr-CA.", (*reader).language},
	{"logo", textShape, "An image file beside the profile.", (*reader).logo},
	urlKey("base_url", "Where the site is published, so that findings can link to it.", func(p *Profile) *string { return &p.BaseURL }),
	{"standard", oneOf(standards), "The metadata standard: mods (the default) or dc.",
		func(r *reader, p *Profile, n *node) { p.Standard = keyword(r, n, standards, p.Standard) }},
	{"schema", textsShape, "The XML Schema that records must be valid against: mods, mods-3.4 to mods-3.8, .xsd files beside the profile, or none.",
		(*reader).readSchema},
	{"record", tableOf("record"), "Which XML element is a record, and rules for it as a whole.",
		func(r *reader, p *Profile, n *node) { readKeys(r, n, `"record"`, recordKeys, &p.Record) }},
	{"namespaces", pairsShape, "Further prefixes, each with its namespace URI.", (*reader).namespaces},
	laterKey[Profile]("extends", textShape, "A profile file or built-in profile that this one changes."),
	textKey("theme", "A theme's name, or a folder beside the profile.", func(p *Profile) *string { return &p.Theme }),
	{"labels", pairsShape, "Other words for headings, row labels and sentences.", (*reader).labels},
	{"sheet", tableOf("sheet"), "How records are kept in spreadsheets.",
		func(r *reader, p *Profile, n *node) { readKeys(r, n, `"sheet"`, sheetKeys, p) }},
	proseKey("introduction", "The prose that opens the guide, in Markdown.", func(p *Profile) *string { return &p.Introduction }),
	{"pages", listOf("page"), "Chapters of prose.", (*reader).pages},
	{"vocabularies", namedTables("vocabulary"), "Lists of values that fields use by id.", (*reader).vocabularies},
	laterKey[Profile]("attributes", listOf("field"), "Attributes used throughout, described once."),
	laterKey[Profile]("fields", listOf("field"), "The fields, in the guide's order."),
	laterKey[Profile]("rules", listOf("rule"), "Rules that run once on each record."),
	{"example_records", textOrListOf("example_record"), "Whole records, which must pass the rules.", (*reader).exampleRecords},
}

var recordKeys = []key[Record]{
	textsKey("element", "The name of a record's element, or several.", func(rec *Record) *[]string { return &rec.Elements }),
	textKey("namespace", "The namespace URI of names without a prefix.", func(rec *Record) *string { return &rec.Namespace }),
	flagKey("one_per_file", "Each record must be the root of its own file.", func(rec *Record) *bool { return &rec.OnePerFile }),
	flagKey("closed", "Warn of elements that no field describes.", func(rec *Record) *bool { return &rec.Closed }),
	laterKey[Record]("may_be_blank", textShape, "An XPath condition. An empty element at which it holds gets no warning."),
	laterKey[Record]("shared", textsShape, "Wrappers, such as originInfo, that are written once for all their fields."),
}

var sheetKeys = []key[Profile]{
	textKey("separator", "What separates several values in one cell; | by default.", func(p *Profile) *string { return &p.Separator }),
	textsKey("ignore", "Headers of columns to pass over without a warning.", func(p *Profile) *[]string { return &p.IgnoredHeaders }),
}

var pageKeys = []key[Page]{
	textKey("title", "The chapter's heading.", func(p *Page) *string { return &p.Title }),
	{"text", textShape, "The chapter, in Markdown.", (*reader).pageText},
	{"file", textShape, "A Markdown file beside the profile, in place of text.", (*reader).pageFile},
	{"place", oneOf(pagePlaces), "Whether it comes before (the default) or after the fields.", (*reader).pagePlace},
	removeKey[Page](),
}

var languageTag = lazy.Regexp(`^[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*$`)

func (r *reader) language(p *Profile, n *node) {
	p.Language = strings.ReplaceAll(r.text(n), "_", "-") // fr_CA is how operating systems write it
	if !languageTag().MatchString(p.Language) {
		r.fail(n, "bad-value", fmt.Sprintf(`"%s" is not a language tag.`, p.Language), "Write a short code such as en, es or fr-CA.")
	}
}

func (r *reader) logo(p *Profile, n *node) {
	if file, ok := r.file(n); ok {
		p.Logo = file
	}
}

func (r *reader) namespaces(p *Profile, n *node) {
	for _, e := range r.namedEntries(n, "etd: http://www.ndltd.org/standards/metadata/etdms/1.0") {
		prefix := e.key.text
		uri := r.text(e.value)
		switch {
		case prefix == "xml" && uri == xmltree.XMLNamespace:
			// XML declares this one itself.
		case !xmltree.IsNCName(prefix) || prefix == "xml" || prefix == "xmlns":
			r.fail(e.key, "bad-value", fmt.Sprintf(`"%s" cannot be a prefix.`, prefix), "Write the prefix alone, without xmlns: or spaces.")
		case uri == "" || strings.Contains(uri, " "):
			r.fail(e.key, "bad-value", fmt.Sprintf(`The prefix "%s" needs a namespace URI without spaces.`, prefix),
				"Copy it from the xmlns declaration of a record.")
		default:
			p.Namespaces = append(p.Namespaces, Pair{prefix, uri})
		}
	}
}

func (r *reader) labels(p *Profile, n *node) {
	for _, e := range r.namedEntries(n, "Definition: Meaning") {
		text := r.text(e.value)
		key, ok := labels.Find(e.key.text)
		if !ok {
			r.unknownLabel(e.key)
			continue
		}
		stray, allowed := labels.StraySlot(key, text)
		if stray != "" {
			r.fail(e.value, "bad-value", fmt.Sprintf(`The label "%s" has nothing to put in %s.`, key, stray), suggest.Hint(stray, allowed))
		} else if text != "" {
			p.Labels = append(p.Labels, Pair{key, text})
		}
	}
}

func (r *reader) unknownLabel(key *node) {
	hint := "The manual's page on labels lists them all."
	if near, ok := suggest.Nearest(key.text, labels.Keys()); ok {
		hint = suggest.DidYouMean(near)
	}
	r.fail(key, "unknown-key", fmt.Sprintf(`There is no label "%s".`, key.text), hint)
}

func (r *reader) pages(p *Profile, n *node) {
	for _, item := range n.each() {
		page := Page{Place: Place{item}}
		if ok := readKeys(r, item, "a page", pageKeys, &page); !ok {
			continue
		}
		r.requireKey(item, "a page", "title", "Punctuation")
		r.exactlyOne(item, "a page", "text", "file")
		p.Pages = append(p.Pages, page)
	}
}

func (r *reader) pageText(page *Page, n *node) {
	page.Text = r.prose(n)
	page.TextPlace = Place{n}
}

func (r *reader) pageFile(page *Page, n *node) {
	if content, ok := r.textFile(n); ok {
		page.Text = content.text
		page.TextPlace = Place{content}
	}
}

func (r *reader) pagePlace(page *Page, n *node) {
	page.After = keyword(r, n, pagePlaces, "before") == "after"
}
