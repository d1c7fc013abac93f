package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/lazy"
	"fieldguide/internal/pattern"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xpath"
)

// warningIDs are the warnings that a field can accept.
var warningIDs = []string{
	"any-of-required", "choice-without-values", "cut-off-text", "dead-link", "default-on-required", "default-outside-list",
	"empty-note", "example-warning", "inherited-example", "loosens-parent", "near-name", "never-checked", "list-as-text", "not-in-dc", "not-in-mods", "placeholder", "same-definition", "same-path",
	"unchecked-example", "unportable-pattern",
}

// WithoutAccepted returns the problems less the warnings that their field, or one above it, accepts,
// and less those that are an extended profile's own business.
func (p *Profile) WithoutAccepted(problems Problems) Problems {
	if p == nil {
		return problems
	}
	byID := map[string]*Field{}
	for f := range all(slices.Concat(p.Attributes, p.Fields)) {
		byID[f.ID] = f
	}
	return slices.DeleteFunc(slices.Clone(problems), func(problem Problem) bool {
		if problem.inherited && problem.Severity != Error && problem.Code != "inherited-example" {
			return true
		}
		for f := byID[problem.Field]; f != nil && problem.Severity != Error; f = f.Parent {
			if slices.Contains(f.Accept, problem.Code) {
				return true
			}
		}
		return false
	})
}

// lint warns of what compiles, but is probably not what the author meant.
func (r *reader) lint() {
	p := r.profile
	paths, definitions := map[string]*Field{}, map[string]*Field{}
	for f := range all(slices.Concat(p.Attributes, p.Fields)) {
		r.field = f
		r.samePath(f, paths)
		r.sameDefinition(f, definitions)
		r.lintValues(f)
		r.lintRules(f.Rules)
		r.neverChecked(f)
		r.placeholder(f.Name, f.Place.Key("name"))
	}
	r.field = nil
	r.lintRules(p.Rules)
	r.placeholder(p.Title, p.Place.Key("title"))
	for passage := range p.Passages() {
		if r.field = passage.Field; strings.Trim(passage.Text, " -\n") == "" {
			r.warn(passage.Place.Position(), "empty-note", "This note is empty.", "Write it, or remove the line.")
		}
		r.placeholder(passage.Text, passage.Place)
	}
	if r.field = nil; p.Parent != nil {
		r.lintLoosening()
	}
}

func (r *reader) samePath(f *Field, seen map[string]*Field) {
	for _, steps := range r.steps[f] {
		path := (&xpath.Path{Steps: slices.DeleteFunc(slices.Clone(steps), func(s xpath.Step) bool {
			return s.Axis == xpath.Self && len(s.Predicates) == 0
		})}).String()
		switch first := seen[path]; {
		case first == nil:
			seen[path] = f
		case first != f && first != f.Parent && !slices.Contains(first.Accept, "same-path") && (f.Parent == nil || first.Parent == f.Parent || f.Kind != KindAttribute):
			r.warn(f.Place.Key("path").Position(), "same-path",
				fmt.Sprintf(`"%s" has the same path as "%s" on line %d, so each will be checked by the other's rules too.`, f.Name, first.Name, first.Place.Position().Line),
				`Tell them apart with a condition, such as [@type="..."].`)
			return
		}
	}
}

func (r *reader) sameDefinition(f *Field, seen map[string]*Field) {
	text := strings.ToLower(strings.TrimRight(strings.Join(strings.Fields(f.Definition), " "), "."))
	at := f.Place.Key("definition").Position()
	switch first := seen[text]; {
	case text == "":
	case first == nil:
		seen[text] = f
	// Parts of one name mean the same in each parent, and one text at one position is an alias.
	case (first.Name != f.Name || f.Parent == nil) && first.Place.Key("definition").Position() != at && !slices.Contains(first.Accept, "same-definition"):
		r.warn(at, "same-definition", fmt.Sprintf(`"%s" has the same definition as "%s" on line %d.`, f.Name, first.Name, first.Place.Position().Line),
			"If it was pasted by mistake, say what sets this one apart.")
	}
}

func (r *reader) lintValues(f *Field) {
	at := f.Place.Key("default").Position()
	if f.Default != "" && f.Obligation == Required && f.When.Source == "" && f.Kind == KindAttribute {
		r.warn(at, "default-on-required", fmt.Sprintf(`"%s" is required, so its default can never apply.`, f.Name), `Make it optional, or remove "default".`)
	}
	var values []string
	for _, v := range f.Values {
		if f.Default != "" {
			values = append(values, v.Value)
		}
	}
	listed := func(v string) bool { return v == f.Default || f.IgnoreCase && strings.EqualFold(v, f.Default) }
	if len(values) > 0 && !f.Open && !slices.ContainsFunc(values, listed) {
		r.warn(at, "default-outside-list", fmt.Sprintf(`The default "%s" is not one of the allowed values.`, f.Default), suggest.Hint(f.Default, values))
	}
	checked := len(f.Values) > 0 || f.Pattern != "" || f.Place.Has("vocabulary") && f.Vocabulary == nil ||
		slices.ContainsFunc(f.Rules, func(rule *Rule) bool { return len(rule.Values) > 0 })
	if f.Type == "choice" && !checked {
		r.warn(f.Place.Key("type").Position(), "choice-without-values", fmt.Sprintf(`"%s" is a choice, but has no list to check against.`, f.Name),
			`Add "values" or "vocabulary". If the list is kept elsewhere, write "accept: choice-without-values".`)
	}
	r.lintPattern(f.Pattern, f.Place)
}

func (r *reader) lintPattern(expr string, owner Place) {
	if strings.HasPrefix(expr, "/^") || strings.HasSuffix(expr, "$/") {
		r.warn(owner.Key("pattern").Position(), "unportable-pattern", "The slashes around this pattern are taken for part of it, so nothing can match.", "Leave them out.")
	}
	if _, obstacle := pattern.Portable(expr); obstacle != "" {
		r.warn(owner.Key("pattern").Find(obstacle), "unportable-pattern",
			fmt.Sprintf("JavaScript and XPath 2 do not both understand %s, so Schematron and the site's checker cannot run this pattern.", obstacle),
			`Spell it out with characters in square brackets, such as [Aa] or [A-Za-z].`)
	}
}

func (r *reader) lintRules(rules []*Rule) {
	for _, rule := range rules {
		r.lintPattern(rule.Pattern, rule.Place)
		for i, f := range rule.AnyOf {
			if f.Obligation == Required && f.When.Source == "" {
				r.warn(rule.Place.Key("any_of").one(i).Position(), "any-of-required",
					fmt.Sprintf(`"%s" is required in any case, so it is no alternative.`, f.Name), `Make it "required if applicable", or remove this rule.`)
			}
		}
	}
}

// neverChecked warns of keys that read as rules, and that nothing enforces.
func (r *reader) neverChecked(f *Field) {
	switch parent := f.Parent; {
	case f.When.Source != "" && f.Obligation == Optional && (parent != nil || f.Kind != KindAttribute):
		r.warn(f.Place.Key("when").Position(), "never-checked", `"when" limits an obligation, and this field is optional.`, `Give it an obligation, such as "required if applicable".`)
	case parent != nil && parent.Kind != KindAttribute && !parent.Place.Has("path") && f.Place.Has("path"):
		r.warn(f.Place.Key("path").Position(), "never-checked", fmt.Sprintf(`This path is never looked for, because "%s" has none.`, parent.Name), `Give the parent a "path".`)
	}
}

var (
	codeOrLink  = lazy.Regexp("(?s)```.*?```|`[^`]*`|" + `\[[^\]]*\](\([^)]*\)|\[[^\]]*\]|:)|\\\[|(?i:\[sic\])`)
	placeholder = lazy.Regexp(`\[\pL[\pL_]+( \pL+){0,2}\]|(?i:insert [\pL ]{1,60} here|(add|your) text here|lorem ipsum)|\b(TODO|TBD|FIXME)\b`)
	suspects    = []string{"[", " here", " HERE", "ipsum", "Ipsum", "TODO", "TBD", "FIXME", " Here"}
)

func (r *reader) placeholder(text string, at Place) {
	if strings.Count(text, "[") == strings.Count(text, "](") { // only links
		text = strings.ReplaceAll(strings.ReplaceAll(text, "](", " ("), "[", " ")
	}
	if !slices.ContainsFunc(suspects, func(s string) bool { return strings.Contains(text, s) }) {
		return
	}
	for _, found := range placeholder().FindAllString(codeOrLink().ReplaceAllString(text, " "), 20) {
		r.warn(at.Find(found), "placeholder", fmt.Sprintf(`"%s" looks like a placeholder that was never filled in.`, found),
			"Replace it. If it is meant, put it between backticks.")
	}
}
