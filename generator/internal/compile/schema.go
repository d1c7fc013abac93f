package compile

import (
	"slices"

	"fieldguide/internal/guide"
	"fieldguide/validator/rules"
)

// addSchema puts the profile's schema in the rule set. Its rule is among the record's Checks, so
// that the guide states it, but not among the set's Rules, all of which other programs have to run.
func (c *Compiled) addSchema() {
	p := c.Profile
	schema, version, inherited := p.LoadedSchema()
	if schema == nil {
		return
	}
	c.Schema = schema
	c.SchemaIsImposed = inherited && version != ""

	name := guide.Plain("MODS " + version)
	if version == "" {
		var files []guide.Text
		for _, file := range schema.Start {
			files = append(files, guide.Code(file))
		}
		name = guide.Join(", ", files...)
	}
	sentence := c.Say("valid", name)
	rule := rules.Rule{
		ID: rules.Invalid, Kind: rules.File, Severity: rules.Error,
		Sentence: sentence.String(), Message: sentence.String(),
		See: guide.Ref{Page: c.Ref(nil).Page, Anchor: rules.Invalid}.URL(),
	}
	c.places[rule.ID] = p.Place.Key("schema")
	c.Checks[nil] = append(c.Checks[nil], Check{rule, sentence})
	c.Set.Schema = &rules.XMLSchema{Rule: rule, Start: slices.Clone(schema.Start)}
	for _, file := range schema.Files {
		c.Set.Schema.Files = append(c.Set.Schema.Files, rules.SchemaFile(file))
	}
}
