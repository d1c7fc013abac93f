package draft

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

// These are the fixes that Finish tries. Each reports whether it changed the profile.

var undeclared = lazy.Regexp(`^The prefix "([^"]+)"`)

// declare gives an unknown prefix its usual namespace, or a made-up one.
func (m fixer) declare(at spot, p fields.Problem) bool {
	found := undeclared().FindStringSubmatch(p.Message)
	if p.Code != "unknown-prefix" || found == nil || found[1] == "xmlns" {
		return false
	}
	prefix := found[1]
	if m.Declares(prefix) {
		return true // for another field, in this round
	}
	uri := Namespaces[prefix]
	hint := fmt.Sprintf(`It is declared under "namespaces" as %s. Check that your records agree.`, uri)
	if uri == "" {
		uri = "urn:example:" + prefix
		hint = `Under "namespaces", replace its made-up URI with the one that your records declare.`
	}
	m.Profile.Namespaces = append(m.Profile.Namespaces, fields.Pair{Key: prefix, Text: uri})
	m.Warn(m.Line(at.field), at.field, p.Message, hint)
	return true
}

// fix takes out a value that does not load, and keeps it as a note.
func (m fixer) fix(at spot, p fields.Problem) bool {
	f := at.field
	if at.key == "rules" {
		m.removeRule(at, p)
		return true
	}
	if f == nil {
		return m.fixProfile(at, p)
	}
	switch at.key {
	case "path":
		m.keepAsNote(f, p, "Path", f.Paths[at.item].Source)
		f.Paths = slices.Delete(f.Paths, at.item, at.item+1)
		return true
	case "when":
		return m.takeOut(f, p, "Condition", &f.When.Source)
	case "pattern":
		return m.takeOut(f, p, "Pattern", &f.Pattern)
	case "type":
		return m.takeOut(f, p, "Type", &f.Type)
	case "source":
		return m.takeOut(f, p, "Source", &f.Source)
	case "authority":
		return m.takeOut(f, p, "Web address", &f.Authorities[at.item].URL)
	case "mappings", "guidance":
		return mergePairs(&f.Mappings) || mergePairs(&f.Guidance)
	case "values":
		before := len(f.Values)
		f.Values = slices.DeleteFunc(f.Values, func(v fields.Value) bool { return strings.TrimSpace(v.Value) == "" })
		return len(f.Values) < before
	}
	return m.fixName(f, p)
}

// takeOut empties a value, and keeps it as a note.
func (m fixer) takeOut(f *fields.Field, p fields.Problem, what string, value *string) bool {
	if *value == "" {
		return false
	}
	m.keepAsNote(f, p, what, *value)
	*value = ""
	return true
}

// keepAsNote saves a value under a word for what it is, and reports p as the reason.
func (m fixer) keepAsNote(f *fields.Field, p fields.Problem, what, value string) {
	const longestQuote = 80
	const unusable = " cannot be used"
	if value == "" {
		return
	}
	why := fmt.Sprintf(`The %s "%s"%s`, strings.ToLower(what), english.Shorten(value, longestQuote), unusable)
	if _, cause, ok := strings.Cut(p.Message, unusable); ok { // so as not to say it twice
		why += cause
	} else {
		why += ". " + p.Message
	}
	m.Keep(m.lineOf(f, value), f, what+": "+Code(value), why)
}

func (m fixer) removeRule(at spot, p fields.Problem) {
	rules := &m.Profile.Rules
	if at.field != nil {
		rules = &at.field.Rules
	}
	rule := (*rules)[at.item]
	*rules = slices.Delete(*rules, at.item, at.item+1)
	text := cmp.Or(rule.Message, rule.ID, "unnamed") + " " + rule.Assert.Source + rule.Pattern
	m.keepAsNote(at.field, p, "Rule", strings.TrimSpace(text))
}

func (m fixer) fixProfile(at spot, p fields.Problem) bool {
	profile := m.Profile
	switch at.key {
	case "language":
		return m.takeOut(nil, p, "Language", &profile.Language)
	case "base_url":
		return m.takeOut(nil, p, "Web address", &profile.BaseURL)
	case "namespaces":
		for i, ns := range profile.Namespaces {
			if !isID(ns.Key) || strings.Contains(ns.Text, " ") {
				profile.Namespaces = slices.Delete(profile.Namespaces, i, i+1)
				m.keepAsNote(nil, p, "Namespace", ns.Key+" "+ns.Text)
				return true
			}
		}
	case "vocabularies":
		for _, v := range profile.Vocabularies {
			if v.URL != "" && !IsURL(v.URL) {
				return m.takeOut(nil, p, "Web address", &v.URL)
			}
		}
	case "pages":
		page := profile.Pages[at.item]
		if strings.TrimSpace(page.Text) == "" {
			profile.Pages = slices.Delete(profile.Pages, at.item, at.item+1)
			m.keepAsNote(nil, p, "Empty chapter", page.Title)
			return true
		}
	}
	return false
}

// fixName names a field that has no name, and turns an attribute that XML cannot have into a
// subelement without a path, which is documented but not looked for.
func (m fixer) fixName(f *fields.Field, p fields.Problem) bool {
	if strings.TrimSpace(f.Name) == "" {
		f.Name = "Unnamed"
		m.Warn(m.Line(f), f, "This has no name.", "Give it one.")
		return true
	}
	if f.Kind != fields.KindAttribute {
		return false
	}
	list := m.children(f.Parent, "attributes")
	*list = slices.DeleteFunc(*list, func(other *fields.Field) bool { return other == f })
	f.Kind = fields.KindSubelement
	f.Paths = nil
	m.Add(m.Line(f), f.Parent, f)
	m.Keep(m.Line(f), f, "Attribute: "+Code(f.Name), p.Message+" It is documented, but not looked for in records.")
	return true
}

// mergePairs joins the texts of a key that is given twice.
func mergePairs(pairs *[]fields.Pair) bool {
	for i, pair := range *pairs {
		first := slices.IndexFunc(*pairs, func(p fields.Pair) bool { return p.Key == pair.Key })
		if first < i {
			(*pairs)[first].Text += "; " + pair.Text
			*pairs = slices.Delete(*pairs, i, i+1)
			return true
		}
	}
	return false
}
