// Package describe decides what a guide says: it turns a compiled profile into a guide.Guide.
//
// Each field becomes an entry of labelled rows (entry.go, values.go, rules.go). The appendices are
// made from all the fields (chapters.go). Links are resolved last, once every page is known (links.go).
package describe

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
)

type describer struct {
	*compile.Compiled
	guide    *guide.Guide
	minimal  map[*fields.Field]bool
	core     bool // only what is minimal is described
	problems fields.Problems
	ownRules []guide.Rule // of the record
	local    *guide.Chapter

	alternatives map[*fields.Field]*fields.Rule
	columns      map[*fields.Field]compile.Column
	stated       map[string]bool // the ids of the rules that rows state
}

// Guide describes the whole profile, and reports links and images in its prose that lead nowhere.
func Guide(c *compile.Compiled) (*guide.Guide, fields.Problems) {
	d := newDescriber(c, false)
	p := c.Profile
	g := d.guide
	if p.Introduction != "" {
		g.Introduction = d.introduction(guide.HomePage, guide.Prose(p.Introduction))
	}
	addresses := guide.Addresses(p.Pages, func(page fields.Page) string { return page.Title })
	for i, page := range p.Pages {
		chapter := &guide.Chapter{Ref: guide.Ref{Page: "pages/" + addresses[i] + ".html"}, Title: page.Title,
			Blocks: []guide.Block{{Text: guide.Prose(withoutTitle(page))}}}
		if page.After {
			g.After = append(g.After, chapter)
		} else {
			g.Before = append(g.Before, chapter)
		}
	}
	g.After = appendFilled(g.After, d.minimum(), d.summary(), d.local, d.recordRules(), d.sharedAttributes(), d.exampleRecords(),
		d.vocabularies(), d.crosswalks(), d.obligationLevels(), d.namespaces(), d.history())
	g.Obligations = d.levels(p.Fields)
	noteTableRules(g.Entries)
	d.links()
	return g, d.problems
}

// Core describes what a minimal record needs, with the links and images of the full guide.
func Core(c *compile.Compiled, full *guide.Guide) *guide.Guide {
	d := newDescriber(c, true)
	g := d.guide
	g.Title = c.Labels.Get("core guide", g.Title)
	g.Anchors = full.Anchors
	g.Images = full.Images
	g.Introduction = d.introduction("core.html", d.Say("core introduction"))
	g.After = appendFilled(nil, d.recordRules())
	return g
}

// describerOf returns a describer that can make entries, but has no guide to put them in.
func describerOf(c *compile.Compiled) *describer {
	return &describer{Compiled: c, guide: &guide.Guide{}, alternatives: phrase.Alternatives(c.Profile),
		columns: sheetColumns(c), stated: map[string]bool{}}
}

func newDescriber(c *compile.Compiled, core bool) *describer {
	p := c.Profile
	d := describerOf(c)
	d.core = core
	d.minimal = minimal(p)
	d.guide = &guide.Guide{
		Title: p.Title, Organization: p.Organization, Version: p.Version,
		Language: p.Language, BaseURL: compile.BaseURL(p), Labels: c.Labels,
		HasSchema:  c.Schema != nil,
		SheetsOnly: len(p.Fields) > 0 && !slices.ContainsFunc(p.Fields, func(f *fields.Field) bool { return len(f.Paths) > 0 }),
	}
	var about rows
	about.add(d, "organization", guide.Plain(p.Organization))
	about.add(d, "version", guide.Plain(p.Version))
	about.add(d, "updated", guide.Plain(p.Updated))
	about.add(d, "license", guide.Prose(p.License))
	if p.BaseURL != "" {
		about.add(d, "published at", guide.Link(p.BaseURL, p.BaseURL))
	}
	d.guide.About = about
	d.guide.Entries = d.entries(p.Fields)
	d.ownRules = d.rulesOf(nil)
	d.local = d.markLocal()
	return d
}

func (d *describer) label(key string) string { return d.Labels.Get(key) }

func (d *describer) introduction(page string, text guide.Text) *guide.Chapter {
	return &guide.Chapter{Ref: guide.Ref{Page: page}, Title: d.label("introduction"), Blocks: []guide.Block{{Text: text}}}
}

// appendFilled appends the chapters that have something to say.
func appendFilled(chapters []*guide.Chapter, more ...*guide.Chapter) []*guide.Chapter {
	for _, chapter := range more {
		if len(chapter.Blocks) > 0 {
			chapters = append(chapters, chapter)
		}
	}
	return chapters
}

// withoutTitle returns a page's text without a first heading that only repeats its title, as a
// Markdown file of its own usually has.
func withoutTitle(page fields.Page) string {
	first, rest, _ := strings.Cut(strings.TrimSpace(page.Text), "\n")
	if strings.HasPrefix(first, "#") && strings.EqualFold(strings.Trim(first, "# "), page.Title) {
		return rest
	}
	return page.Text
}

// minimal returns the fields that a record with no errors may need: those that are
// required, with or without a condition, and the alternatives of a rule that wants one of them.
func minimal(p *fields.Profile) map[*fields.Field]bool {
	needed := map[*fields.Field]bool{}
	alternatives := func(rules []*fields.Rule) {
		for _, rule := range rules {
			for _, f := range rule.AnyOf {
				needed[f] = needed[f] || rule.Severity == fields.Error
			}
		}
	}
	alternatives(p.Rules)
	for f := range p.AllFields() {
		alternatives(f.Rules)
		// Under a field, a rule in words often calls for a part that is only "required if applicable", such as a key date.
		applicable := f.Obligation == fields.RequiredIfApplicable && (f.When.Given() || f.Parent != nil)
		needed[f] = needed[f] || f.Obligation == fields.Required || applicable
	}
	return needed
}
