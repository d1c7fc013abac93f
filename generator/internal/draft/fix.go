package draft

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

// These are the fixes that Finish tries. Each reports whether it changed the profile.

var prefixedName = lazy.Regexp(`([\pL_][\pL\pN_.-]*):[\pL_*]`)

// prefixAt returns the prefix of the name at a position of the YAML, or "".
func prefixAt(p fields.Position) string {
	line := []rune(p.Source)
	from := min(max(p.Column-1, 0), len(line))
	if found := prefixedName().FindStringSubmatch(string(line[from:])); found != nil {
		return found[1]
	}
	return ""
}

// declare gives an unknown prefix its usual namespace, or a made-up one.
func (m fixer) declare(at spot, p fields.Problem) bool {
	prefix := prefixAt(p.Position)
	if p.Code != "unknown-prefix" || prefix == "" || prefix == "xmlns" {
		return false
	}
	if m.Declares(prefix) {
		return m.declared[prefix] // for another field, in this round
	}
	m.declared[prefix] = true
	cause := "well-known prefix"
	uri := Namespaces[prefix]
	hint := fmt.Sprintf(`It is declared under "namespaces" as %s. Check that your records agree.`, uri)
	if uri == "" {
		uri = "urn:example:" + prefix
		cause = "unknown prefix"
		hint = `Under "namespaces", replace its made-up URI with the one that your records declare.`
	}
	m.Profile.Namespaces = append(m.Profile.Namespaces, fields.Pair{Key: prefix, Text: uri})
	m.WarnAt(m.placeOf(at.field, ""), at.field, Warning{Cause: cause, Message: p.Message, Hint: hint})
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
		if f.When.Conditions() != nil { // the guide's own words for it are a note already
			f.When = fields.XPath{}
			m.WarnAt(m.placeOf(f, ""), f, Warning{Cause: "condition " + p.Code, Message: "The condition cannot be used. " + p.Message})
			return true
		}
		return m.takeOut(f, p, "Condition", &f.When.Source)
	case "at_least":
		return m.takeOutCount(f, p, "Least number of values", &f.AtLeast)
	case "at_most":
		return m.takeOutCount(f, p, "Greatest number of values", &f.AtMost)
	case "minimum":
		return m.takeOut(f, p, "Minimum", &f.Minimum)
	case "maximum":
		return m.takeOut(f, p, "Maximum", &f.Maximum)
	case "separator":
		return m.takeOut(f, p, "Separator", &f.Separator)
	case "refers_to":
		if f.RefersTo == nil {
			return false
		}
		m.keepAsNote(f, p, "Reference", f.RefersTo.Name)
		f.RefersTo = nil
		return true
	case "supplied_by":
		return m.takeOut(f, p, "Supplier", &f.SuppliedBy)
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

// takeOutCount is takeOut for a number.
func (m fixer) takeOutCount(f *fields.Field, p fields.Problem, what string, count *int) bool {
	if *count == 0 {
		return false
	}
	m.keepAsNote(f, p, what, strconv.Itoa(*count))
	*count = 0
	return true
}

// keepAsNote saves a value under a word for what it is, and reports p as the reason.
func (m fixer) keepAsNote(f *fields.Field, p fields.Problem, what, value string) {
	const longestQuote = 80
	if value == "" {
		return
	}
	why := fmt.Sprintf(`The %s "%s" cannot be used. %s`, strings.ToLower(what), english.Shorten(value, longestQuote), p.Message)
	if p.Code == "bad-pattern" { // its message says as much
		why = p.Message
	}
	m.KeepAt(m.placeOf(f, value), f, what+": "+document.CodeSpan(value), Warning{Cause: what + " " + p.Code, Message: why})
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
		m.WarnAt(m.placeOf(f, ""), f, Warning{Message: "This has no name.", Hint: "Give it one."})
		return true
	}
	if f.Kind != fields.KindAttribute {
		return false
	}
	list := m.children(f.Parent, "attributes")
	*list = slices.DeleteFunc(*list, func(other *fields.Field) bool { return other == f })
	f.Kind = fields.KindSubelement
	f.Paths = nil
	at := m.placeOf(f, "")
	m.AddAt(at, f.Parent, f)
	why := Warning{Cause: "attribute " + p.Code, Message: p.Message + " It is documented, but not looked for in records."}
	m.KeepAt(at, f, "Attribute: "+document.CodeSpan(f.Name), why)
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
