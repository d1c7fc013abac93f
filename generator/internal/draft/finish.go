package draft

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

// Finish returns YAML in which check finds no error. It mends one after another, and reports each
// at its line in the source. The error is for a draft that cannot be mended.
func (d *Draft) Finish(check func(yaml []byte) fields.Problems) ([]byte, error) {
	if p := d.Profile; strings.TrimSpace(p.Title) == "" {
		p.Title = cmp.Or(strings.TrimSpace(strings.TrimSuffix(filepath.Base(d.file), filepath.Ext(d.file))), "Metadata Guide")
	}
	m := mender{Draft: d, faults: map[spot][]string{}}
	for {
		d.AssignIDs()
		data, err := d.Profile.YAML()
		var root yaml.Node
		if err == nil {
			err = yaml.Unmarshal(data, &root)
		}
		if err != nil {
			return nil, fmt.Errorf("cannot write the profile: %w", err)
		}
		errs := slices.DeleteFunc(check(data), func(p fields.Problem) bool { return p.Severity != fields.Error })
		if len(errs) == 0 {
			m.reportExamples()
			d.Problems = d.Problems.Sorted()
			return data, nil
		}
		if !m.round(root.Content[0], errs) {
			return nil, fmt.Errorf("%s gives a profile that cannot be built. %s %s", d.file, errs[0].Message, errs[0].Hint)
		}
	}
}

// spot is an item of a key of a field, or with no field of the profile.
type spot struct {
	field *fields.Field
	key   string
	item  int
}

type mender struct {
	*Draft
	faults map[spot][]string // what was wrong with each example before it was marked
}

// round mends what it can, and reports whether it changed anything.
func (m mender) round(root *yaml.Node, errs fields.Problems) (changed bool) {
	done := map[spot]bool{}
	for _, p := range errs {
		at := m.locate(root, nil, p.Position)
		if p.Code == "example" && (at.key == "examples" || at.key == "example_records") {
			if !done[at] {
				changed = m.mark(at, errs, root) || changed
			}
			done[at] = true
		} else if whole := (spot{field: at.field}); !done[whole] { // one at a time, since mending moves the rest
			done[whole] = m.declare(at, p) || m.mend(at, p)
			changed = changed || done[whole]
		}
	}
	return changed
}

// locate finds what is written at a position of the YAML, below the table of f.
func (m mender) locate(table *yaml.Node, f *fields.Field, p fields.Position) spot {
	at := spot{field: f}
	var value *yaml.Node
	for i := 0; i < len(table.Content) && table.Content[i].Line <= p.Line; i += 2 {
		at.key, value = table.Content[i].Value, table.Content[i+1]
	}
	if value == nil || value.Kind != yaml.SequenceNode {
		return at
	}
	for i, item := range value.Content {
		if item.Line < p.Line || item.Line == p.Line && item.Column <= p.Column {
			at.item = i
		}
	}
	if list := m.children(f, at.key); list != nil && at.item < len(*list) {
		return m.locate(value.Content[at.item], (*list)[at.item], p)
	}
	return at
}

func (m mender) children(f *fields.Field, key string) *[]*fields.Field {
	switch {
	case key == "fields":
		return &m.Profile.Fields
	case key == "attributes" && f == nil:
		return &m.Profile.Attributes
	case key == "attributes":
		return &f.Attributes
	case key == "subelements":
		return &f.Subelements
	}
	return nil
}

// mark gives a failing example the next mark to try, so that it ends with the mildest that is true.
func (m mender) mark(at spot, errs fields.Problems, root *yaml.Node) bool {
	e := &(*m.examples(at.field))[at.item]
	if _, known := m.faults[at]; !known {
		if e.Invalid { // the source says so, and its readers must not take it for a good one
			e.Caption = strings.TrimSpace("**Incorrect.** " + e.Caption)
		}
		for _, p := range errs {
			if m.locate(root, nil, p.Position) == at {
				m.faults[at] = append(m.faults[at], ruleID().ReplaceAllString(p.Message, ""))
			}
		}
	}
	switch {
	case e.Unchecked:
		return false
	case e.Invalid:
		e.Invalid, e.Partial, e.Unchecked = false, false, true
	case e.Partial:
		e.Partial, e.Invalid = false, true
	default:
		e.Partial = true
	}
	return true
}

var ruleID = lazy.Regexp(`^This example breaks the rule \S+ `)

func (m mender) reportExamples() {
	for at := range m.faults {
		e := (*m.examples(at.field))[at.item]
		faults := strings.Join(slices.Compact(m.faults[at]), " ")
		message, hint := faults, `It is marked "unchecked". Correct it or the rules, and remove the mark.`
		switch {
		case e.Partial:
			message, hint = "This example leaves out what the guide requires. "+faults, `It is marked "partial". Complete it, or correct the rule.`
		case e.Invalid:
			message, hint = "This example breaks the guide's own rules. "+faults, `It is marked "invalid", so it shows as what not to do. Correct it or the rule, and remove the mark.`
		}
		m.Warn(m.lineOf(at.field, e.XML+e.Value), at.field, message, hint)
	}
}

var undeclared = lazy.Regexp(`^The prefix "([^"]+)"`)

func (m mender) declare(at spot, p fields.Problem) bool {
	found := undeclared().FindStringSubmatch(p.Message)
	if p.Code != "unknown-prefix" || found == nil || found[1] == "xmlns" {
		return false
	}
	prefix, uri := found[1], Namespaces[found[1]]
	if slices.ContainsFunc(m.Profile.Namespaces, func(ns fields.Pair) bool { return ns.Key == prefix }) {
		return true // for another field, in this round
	}
	hint := fmt.Sprintf(`It is declared under "namespaces" as %s. Check that your records agree.`, uri)
	if uri == "" {
		uri, hint = "urn:example:"+prefix, `Under "namespaces", replace its stand-in with the URI that your records declare.`
	}
	m.Profile.Namespaces = append(m.Profile.Namespaces, fields.Pair{Key: prefix, Text: uri})
	m.Warn(m.Line(at.field), at.field, p.Message, hint)
	return true
}

// mend takes out a value that does not load, and keeps it as a note.
func (m mender) mend(at spot, p fields.Problem) bool {
	f := at.field
	keep := func(what string, text *string) bool {
		if *text == "" {
			return false
		}
		why := fmt.Sprintf(`The %s "%s" cannot be used`, strings.ToLower(what), english.Shorten(*text, 80))
		if _, cause, ok := strings.Cut(p.Message, " cannot be used"); ok {
			why += cause
		} else {
			why += ". " + p.Message
		}
		m.Keep(m.lineOf(f, *text), f, what+": "+Code(*text), why)
		*text = ""
		return true
	}
	if at.key == "rules" {
		rules := &m.Profile.Rules
		if f != nil {
			rules = &f.Rules
		}
		rule := (*rules)[at.item]
		*rules = slices.Delete(*rules, at.item, at.item+1)
		text := strings.TrimSpace(cmp.Or(rule.Message, rule.ID, "unnamed") + " " + rule.Assert.Source + rule.Pattern)
		return keep("Rule", &text)
	}
	if f == nil {
		return m.mendProfile(at, keep)
	}
	switch at.key {
	case "path":
		path := f.Paths[at.item].Source
		f.Paths = slices.Delete(f.Paths, at.item, at.item+1)
		keep("Path", &path)
		return true
	case "when":
		return keep("Condition", &f.When.Source)
	case "pattern":
		return keep("Pattern", &f.Pattern)
	case "type":
		return keep("Type", &f.Type)
	case "source":
		return keep("Source", &f.Source)
	case "authority":
		return keep("Web address", &f.Authorities[at.item].URL)
	case "mappings", "guidance":
		return mergePairs(&f.Mappings) || mergePairs(&f.Guidance)
	case "values":
		before := len(f.Values)
		f.Values = slices.DeleteFunc(f.Values, func(v fields.Value) bool { return strings.TrimSpace(v.Value) == "" })
		return len(f.Values) < before
	}
	return m.mendName(f, p)
}

func (m mender) mendProfile(at spot, keep func(string, *string) bool) bool {
	switch p := m.Profile; at.key {
	case "language":
		return keep("Language", &p.Language)
	case "base_url":
		return keep("Web address", &p.BaseURL)
	case "namespaces":
		i := slices.IndexFunc(p.Namespaces, func(ns fields.Pair) bool { return !isID(ns.Key) || strings.Contains(ns.Text, " ") })
		if i >= 0 {
			text := p.Namespaces[i].Key + " " + p.Namespaces[i].Text
			p.Namespaces = slices.Delete(p.Namespaces, i, i+1)
			return keep("Namespace", &text)
		}
	case "vocabularies":
		for _, v := range p.Vocabularies {
			if !IsURL(v.URL) && keep("Web address", &v.URL) {
				return true
			}
		}
	case "pages":
		page := &p.Pages[at.item]
		if strings.TrimSpace(page.Text) == "" {
			text := page.Title
			p.Pages = slices.Delete(p.Pages, at.item, at.item+1)
			keep("Empty chapter", &text)
			return true
		}
	}
	return false
}

// mendName names a field that has no name, and turns an attribute that XML cannot have into a
// subelement without a path, which is documented but not looked for.
func (m mender) mendName(f *fields.Field, p fields.Problem) bool {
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
	f.Kind, f.Paths = fields.KindSubelement, nil
	m.Add(m.Line(f), f.Parent, f)
	m.Keep(m.Line(f), f, "Attribute: "+Code(f.Name), p.Message+" It is documented, but not looked for in records.")
	return true
}

// mergePairs joins the texts of a key that is given twice.
func mergePairs(pairs *[]fields.Pair) bool {
	for i, pair := range *pairs {
		if first := slices.IndexFunc(*pairs, func(p fields.Pair) bool { return p.Key == pair.Key }); first < i {
			(*pairs)[first].Text += "; " + pair.Text
			*pairs = slices.Delete(*pairs, i, i+1)
			return true
		}
	}
	return false
}

var webAddress = lazy.Regexp(`^(?i:https?)://\S+$`)

// IsURL reports whether text is a web address, as the keys source and url take it.
func IsURL(text string) bool { return webAddress().MatchString(text) }
