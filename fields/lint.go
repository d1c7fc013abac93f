// Warnings about a profile that can be built, but probably does not say what its author meant.
// Each has an id, and a field that lists the id under "accept" is not warned of it.

package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/pattern"
	"fieldguide/internal/prose"
	"fieldguide/internal/suggest"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xpath"
)

// warningIDs are the warnings that a field can accept.
var warningIDs = []string{
	"any-of-required", "cannot-work", "choice-without-values", "cut-off-text", "dead-link", "default-on-required", "default-outside-list",
	"empty-note", "example-warning", "former-name", "html-table", "inherited-example", "loosens-parent", "near-name", "never-checked", "list-as-text",
	"not-found-again", "not-in-dc", "not-in-mods", "not-in-schema", "placeholder", "same-definition", "same-path", "unchecked-example",
	"unportable-pattern", "unwritable",
}

// WithoutAccepted returns the problems that the author still has to see. It leaves out the warnings
// that their field, or one above it, accepts, and those about the text of a profile that is extended.
//
// Deprecated: only package generator needs it. The problems of Load and of a Project are without them already.
func (p *Profile) WithoutAccepted(problems Problems) Problems {
	if p == nil {
		return problems
	}
	byID := map[string]*Field{}
	for f := range p.attributesAndFields() {
		byID[f.ID] = f
	}
	return slices.DeleteFunc(slices.Clone(problems), func(problem Problem) bool {
		if problem.Severity == Error {
			return false
		}
		// An inherited example is typed in the parent, but it is this profile's rules that it breaks.
		// And a parent that is misread spoils this profile's guide too, as a schema that is not all checked does its checks.
		concernsChild := slices.Contains([]string{"inherited-example", "encoding", "not-checked"}, problem.Code)
		aboutParent := problem.inherited && !concernsChild
		return aboutParent || accepts(byID[problem.Field], problem.Code)
	})
}

// accepts reports whether a field, or one above it, accepts a warning.
func accepts(f *Field, warningID string) bool {
	return f != nil && (slices.Contains(f.Accept, warningID) || accepts(f.Parent, warningID))
}

func (r *reader) lint() {
	p := r.profile
	byPath := map[string]*Field{}
	byDefinition := map[string]*Field{}
	for f := range p.attributesAndFields() {
		r.field = f
		r.lintSamePath(f, byPath)
		r.lintSameDefinition(f, byDefinition)
		r.lintDefault(f)
		r.lintChoice(f)
		r.lintPattern(f.Pattern, f.Place)
		r.lintRules(f.Rules)
		r.lintNeverChecked(f)
		r.lintPlaceholders(f.Name, f.Place.Key("name"))
	}
	r.field = nil
	r.lintRules(p.Rules)
	r.lintPlaceholders(p.Title, p.Place.Key("title"))
	for passage := range p.Passages() {
		r.field = passage.Field
		if strings.Trim(passage.Text, " -\n") == "" {
			r.warn(passage.Place.Position(), "empty-note", "This note is empty.", "Write it, or remove the line.")
		}
		r.lintPlaceholders(passage.Text, passage.Place)
		r.lintTables(passage)
	}
	r.field = nil
	r.lintFormerly(p.Attributes)
	r.lintFormerly(p.Fields)
	r.lintConditions()
	r.lintAgainstStandard()
	if p.Parent != nil {
		r.lintLoosening()
	}
}

// lintTables warns of the HTML tables that the guide will show as tags.
func (r *reader) lintTables(passage Passage) {
	for _, table := range prose.UnshownTables(passage.Text) {
		message := fmt.Sprintf("This HTML table will show as tags, not as a table, because it %s.", table.Reason)
		r.warn(passage.Place.Within(table.Offset), "html-table", message, table.Remedy)
	}
}

// lintSamePath warns if an earlier field has one of this field's routes, and adds them to those seen.
func (r *reader) lintSamePath(f *Field, seen map[string]*Field) {
	for _, steps := range r.routes[f] {
		path := routeKey(steps)
		first, ok := seen[path]
		if !ok {
			seen[path] = f
			continue
		}
		if mayShareRoute(first, f) {
			continue
		}
		message := fmt.Sprintf(`"%s" has the same path as "%s" on line %d, so each will be checked by the other's rules too.`,
			f.Name, first.Name, first.Place.Position().Line)
		r.warn(f.Place.Key("path").Position(), "same-path", message, `Tell them apart with a condition, such as [@type="..."].`)
		return
	}
}

// routeKey spells a route without its "." steps, which lead nowhere.
func routeKey(steps route) string {
	var path xpath.Path
	for _, step := range steps {
		if step.Axis != xpath.Self || len(step.Predicates) > 0 {
			path.Steps = append(path.Steps, step)
		}
	}
	return path.String()
}

func mayShareRoute(first, later *Field) bool {
	// A subelement at "." describes its parent's own text.
	if first == later || first == later.Parent {
		return true
	}
	// If the attributes of two fields share a route, so do the fields, and one warning is enough.
	followsParents := later.Kind == KindAttribute && later.Parent != nil && later.Parent != first.Parent
	return followsParents || slices.Contains(first.Accept, "same-path")
}

// lintSameDefinition warns if an earlier field has this field's definition, or adds it to those seen.
func (r *reader) lintSameDefinition(f *Field, seen map[string]*Field) {
	text := strings.ToLower(strings.TrimRight(oneLine(f.Definition), "."))
	if text == "" {
		return
	}
	first, ok := seen[text]
	if !ok {
		seen[text] = f
		return
	}
	at := f.Place.Key("definition").Position()
	samePartElsewhere := f.Parent != nil && f.Name == first.Name // such as @type on two elements
	typedOnce := at == first.Place.Key("definition").Position()  // and used again through an alias
	if samePartElsewhere || typedOnce || slices.Contains(first.Accept, "same-definition") {
		return
	}
	message := fmt.Sprintf(`"%s" has the same definition as "%s" on line %d.`, f.Name, first.Name, first.Place.Position().Line)
	r.warn(at, "same-definition", message, "If it was pasted by mistake, say what sets this one apart.")
}

func (r *reader) lintDefault(f *Field) {
	if f.Default == "" {
		return
	}
	at := f.Place.Key("default").Position()
	if f.Kind == KindAttribute && f.alwaysRequired() {
		r.warn(at, "default-on-required", fmt.Sprintf(`"%s" is required, so its default can never apply.`, f.Name),
			`Make it optional, or remove "default".`)
	}
	if f.hasClosedList() && !f.lists(f.Default) {
		r.warn(at, "default-outside-list", fmt.Sprintf(`The default "%s" is not one of the allowed values.`, f.Default),
			suggest.Hint(f.Default, valueTexts(f.Values)))
	}
}

func (r *reader) lintChoice(f *Field) {
	if f.Type != valuetype.Choice || len(f.Values) > 0 || f.Pattern != "" {
		return
	}
	unknownVocabulary := f.Place.Has("vocabulary") && f.Vocabulary == nil // an error already
	listInRule := slices.ContainsFunc(f.Rules, func(rule *Rule) bool { return len(rule.Values) > 0 })
	if unknownVocabulary || listInRule {
		return
	}
	r.warn(f.Place.Key("type").Position(), "choice-without-values", fmt.Sprintf(`"%s" is a choice, but has no list to check against.`, f.Name),
		`Add "values" or "vocabulary". If the list is kept elsewhere, write "accept: choice-without-values".`)
}

func (r *reader) lintPattern(expr string, owner Place) {
	if strings.HasPrefix(expr, "/^") || strings.HasSuffix(expr, "$/") { // as JavaScript writes one
		r.warn(owner.Key("pattern").Position(), "unportable-pattern",
			"The slashes around this pattern are taken for part of it, so nothing can match.", "Leave them out.")
	}
	_, obstacle := pattern.Portable(expr)
	if obstacle != "" {
		r.warn(owner.Key("pattern").Find(obstacle), "unportable-pattern",
			fmt.Sprintf("JavaScript and XPath 2 do not both understand %s, so Schematron and the site's checker cannot run this pattern.", obstacle),
			`Spell it out with characters in square brackets, such as [Aa] or [A-Za-z].`)
	}
}

func (r *reader) lintRules(rules []*Rule) {
	for _, rule := range rules {
		r.lintPattern(rule.Pattern, rule.Place)
		for i, f := range rule.AnyOf {
			if f.alwaysRequired() {
				r.warn(rule.Place.Key("any_of").listItem(i).Position(), "any-of-required",
					fmt.Sprintf(`"%s" is required in any case, so it is no alternative.`, f.Name),
					`Make it "required if applicable", or remove this rule.`)
			}
		}
	}
}

// lintNeverChecked warns of keys that read as rules, and that nothing enforces.
func (r *reader) lintNeverChecked(f *Field) {
	// An attribute used throughout may get its obligation where it is used.
	idleCondition := f.When.Given() && f.Obligation == Optional && !f.usedThroughout()
	parentLacksPath := f.Parent != nil && f.Parent.Kind != KindAttribute && !f.Parent.Place.Has("path")
	switch {
	case idleCondition:
		r.warn(f.Place.Key("when").Position(), "never-checked", `"when" limits an obligation, and this field is optional.`,
			`Give it an obligation, such as "required if applicable".`)
	case parentLacksPath && f.Place.Has("path"):
		r.warn(f.Place.Key("path").Position(), "never-checked", fmt.Sprintf(`This path is never looked for, because "%s" has none.`, f.Parent.Name),
			`Give the parent a "path".`)
	}
}
