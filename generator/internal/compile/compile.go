// Package compile turns a profile into its rule set, and words each rule. The guide prints these
// sentences for the rules that none of its rows states.
package compile

import (
	"fmt"
	"strings"
	"sync"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/guide"
	"fieldguide/internal/xsd/bundle"
	"fieldguide/validator/rules"
)

// Compiled is a profile's rule set, with what the guide needs to show it.
type Compiled struct {
	*phrase.Book
	Set *rules.Set
	// Fields holds the field for each of Set.Fields: the profile's, and the attributes that its schema implies.
	Fields []*fields.Field
	// Checks holds each field's rules; under nil, those of the record.
	Checks   map[*fields.Field][]Check
	Problems fields.Problems

	Schema *bundle.Bundle // nil if the profile has none
	// SchemaIsImposed says that the schema is a built-in one that the profile only inherits.
	SchemaIsImposed bool

	places  map[string]fields.Place // of each rule, by id
	columns func() []Column         // worked out once, since the guide, the checks and the template all ask
}

// Check is a rule and its sentence.
type Check struct {
	rules.Rule
	Text guide.Text
}

// Profile compiles a profile. Parts that the loader reported as wrong are left out.
func Profile(p *fields.Profile) *Compiled {
	c := &Compiled{Book: phrase.New(p), Checks: map[*fields.Field][]Check{}, places: map[string]fields.Place{}}
	c.columns = sync.OnceValue(c.findColumns)
	c.Set = &rules.Set{
		Guide:      rules.Guide{Title: p.Title, Version: p.Version, BaseURL: BaseURL(p)},
		Namespaces: map[string]string{},
		Record:     rules.Record{Elements: p.Record.Elements, Identifiers: identifiers(p), MayBeBlank: p.Record.MayBeBlank.Prefixed},
		Sheet:      rules.Sheet{Separator: p.Separator},
		Fields:     []rules.Field{},
	}
	for _, ns := range p.Namespaces {
		c.Set.Namespaces[ns.Key] = ns.Text
	}
	c.Set.Record.Shared = p.Record.Shared
	if len(p.IgnoredHeaders) > 0 {
		c.Set.Sheet.Ignore = &p.IgnoredHeaders
	}
	c.addWrappers()
	c.recordRules()
	c.addSchema()
	for f := range p.AllFields() {
		c.field(f)
	}
	for _, rule := range p.Rules {
		c.ownRule(nil, rule)
	}
	c.Set.Version = c.Set.NeededVersion()
	return c
}

// BaseURL returns the address of the site's top folder, ending in "/", or "".
func BaseURL(p *fields.Profile) string {
	if p.BaseURL == "" {
		return ""
	}
	return strings.TrimSuffix(strings.TrimSuffix(p.BaseURL, "index.html"), "/") + "/"
}

// identifiers returns where records of a known standard keep their own name.
func identifiers(p *fields.Profile) []string {
	own := p.Record.Prefix
	if own != "" {
		own += ":"
	}
	switch p.Standard {
	case "mods":
		return []string{own + "recordInfo/" + own + "recordIdentifier", own + `identifier[not(@invalid = "yes")]`}
	case "dc":
		return []string{own + "identifier", "dcterms:identifier"}
	}
	return nil
}

func idOf(f *fields.Field) string {
	if f == nil {
		return ""
	}
	return f.ID
}

// add completes a rule of owner, which is nil for the record, and adds it to the set.
func (c *Compiled) add(owner *fields.Field, at fields.Place, rule rules.Rule, sentence guide.Text) {
	first, taken := c.places[rule.ID]
	if taken && owner != nil && at == owner.Place {
		return // two fields have one id, which the loader has reported
	}
	if taken {
		c.Problems = append(c.Problems, fields.Problem{Position: at.Key("id").Position(), Severity: fields.Error, Code: "repeated-id", Field: idOf(owner),
			Message: fmt.Sprintf(`Two rules have the id "%s"; the other comes from line %d.`, rule.ID, first.Position().Line),
			Hint:    `Give this one another "id".`})
		return
	}
	c.places[rule.ID] = at
	rule.Field = idOf(owner)
	rule.Sentence = sentence.String()
	rule.See = guide.Ref{Page: c.Ref(owner).Page, Anchor: rule.ID}.URL()
	if rule.Kind == rules.Blank { // the guide says it once for all fields
		rule.See = guide.Ref{Page: phrase.RecordRulesPage, Anchor: rule.ID}.URL()
	}
	if owner != nil {
		rule.Message = c.message(owner, rule)
	}
	if rule.EachValue {
		// Readers of version 1 print a test's message as it is, so the one with a slot has a key of its own.
		rule.ValueMessage = rule.Message
		rule.Message = rule.Sentence
	}
	c.Set.Rules = append(c.Set.Rules, rule)
	c.Checks[owner] = append(c.Checks[owner], Check{rule, sentence})
}

// message returns a rule's message with the name of its field.
//
// Readers of the rule file put the value that they found in place of the first {value}, and the
// format has no way to escape one. So where a field's name holds those characters, it comes last.
func (c *Compiled) message(owner *fields.Field, rule rules.Rule) string {
	name := owner.Trail()
	if quotesValue(rule) && strings.Contains(name, rules.ValueSlot) {
		return c.Labels.Get("finding with field last", withSlot(rule.Message, name), name)
	}
	return c.Labels.Get("finding", name, rule.Message)
}

func quotesValue(rule rules.Rule) bool {
	switch rule.Kind {
	case rules.List, rules.Regex, rules.Unique, rules.Reference:
		return true
	}
	return rule.EachValue
}

// withSlot makes sure that a message has a place for the value, ahead of any text of the author's
// that looks like one. Only a reworded label can lack it.
func withSlot(message string, following string) string {
	if strings.Contains(message, rules.ValueSlot) || !strings.Contains(following, rules.ValueSlot) {
		return message
	}
	return `"` + rules.ValueSlot + `": ` + message
}

func (c *Compiled) recordRules() {
	p := c.Profile
	l := c.Labels
	var names []guide.Text
	for _, element := range p.Record.Elements {
		names = append(names, guide.Code("<"+strings.TrimPrefix(element, p.Record.Prefix+":")+">"))
	}
	elements := guide.Join(" "+l.Get("or")+" ", names...)
	add := func(id string, kind rules.Kind, severity rules.Severity, sentence guide.Text, message, hint string) {
		c.add(nil, p.Place.Key("record"), rules.Rule{ID: id, Kind: kind, Severity: severity, Message: message, Hint: hint}, sentence)
	}
	add(rules.Syntax, rules.File, rules.Error, c.Say("well formed"), l.Get("not well formed"), "")
	add(rules.NoRecord, rules.File, rules.Error, c.Say("has record"), l.Template("no record"), l.Get("record is", elements.String()))

	spaces, declaration := c.recordNamespaces()
	if len(spaces) == 0 {
		add(rules.WrongNamespace, rules.File, rules.Error, c.Say("in no namespace", elements), l.Get("unwanted namespace"), l.Get("remove namespace"))
	} else {
		space := guide.Join(" "+l.Get("or")+" ", spaces...)
		sentence := c.Say("in namespace", elements, space)
		if c.takesAnyWrapper() {
			sentence = guide.Join(" ", sentence, c.Say("other wrappers"))
		}
		add(rules.WrongNamespace, rules.File, rules.Error, sentence,
			l.Get("wrong namespace", space.String()), l.Get("declare namespace", declaration))
	}
	if p.Record.OnePerFile {
		add(rules.OnePerFile, rules.Root, rules.Error, c.Say("one per file"), l.Get("not alone"), l.Get("save alone"))
	}
	if p.Record.Closed {
		add(rules.Undocumented, rules.Closed, rules.Warning, c.Say("closed"), l.Template("is undocumented"), l.Get("move or remove"))
	}
}

// recordNamespaces returns the namespaces that records are in, and how to declare the first.
func (c *Compiled) recordNamespaces() (spaces []guide.Text, declaration string) {
	seen := map[string]bool{}
	for _, element := range c.Profile.Record.Elements {
		prefix, _, ok := strings.Cut(element, ":")
		if !ok || seen[prefix] {
			continue
		}
		seen[prefix] = true
		uri := c.Set.Namespaces[prefix]
		spaces = append(spaces, guide.Code(uri))
		if declaration == "" {
			attribute := "xmlns"
			if prefix != c.Profile.Record.Prefix {
				attribute += ":" + prefix
			}
			declaration = attribute + `="` + uri + `"`
		}
	}
	return spaces, declaration
}
