package fields

import (
	"encoding/json"
	"strings"
	"unicode"
)

// shape says what a key's value looks like.
type shape struct {
	choices []string // it is one of these words
	boolean bool     // an editor's YAML may read the word as true or false
	table   string   // it is a table of the keys of this name
	text    bool     // it is text, or text may stand for the table
	list    bool     // it is a list of the above, or one alone
	named   bool     // it is a table with the author's own keys, each with one of the above
}

var (
	textShape  = shape{text: true}
	textsShape = shape{text: true, list: true}
	pairsShape = shape{text: true, named: true}
	flagShape  = shape{choices: []string{"yes", "no", "true", "false"}, boolean: true}
)

func oneOf(choices []string) shape    { return shape{choices: choices} }
func tableOf(name string) shape       { return shape{table: name} }
func listOf(table string) shape       { return shape{table: table, list: true} }
func textOrListOf(table string) shape { return shape{table: table, text: true, list: true} }
func namedTables(table string) shape  { return shape{table: table, named: true} }

// schema is the part of JSON Schema that describes a profile.
type schema struct {
	Dialect           string             `json:"$schema,omitempty"`
	Ref               string             `json:"$ref,omitempty"`
	Title             string             `json:"title,omitempty"`
	Description       string             `json:"description,omitempty"`
	Type              []string           `json:"type,omitempty"`
	Enum              []string           `json:"enum,omitempty"`
	Pattern           string             `json:"pattern,omitempty"`
	Properties        map[string]*schema `json:"properties,omitempty"`
	PropertyNames     *schema            `json:"propertyNames,omitempty"`
	AdditionalEntries *schema            `json:"additionalProperties,omitempty"`
	Items             *schema            `json:"items,omitempty"`
	AnyOf             []*schema          `json:"anyOf,omitempty"`
	Definitions       map[string]*schema `json:"definitions,omitempty"`
}

// Schema returns a JSON Schema of the profile format, from which editors offer keys and their
// meanings. It is made from the same lists of keys as a profile is read by.
func Schema() ([]byte, error) {
	data, err := json.MarshalIndent(profileSchema(), "", "  ")
	return append(data, '\n'), err
}

func profileSchema() *schema {
	root := tableSchema(profileKeys)
	root.Dialect = "http://json-schema.org/draft-07/schema#"
	root.Title = "fieldguide profile"
	root.Definitions = map[string]*schema{
		"record":         tableSchema(recordKeys),
		"sheet":          tableSchema(sheetKeys),
		"page":           tableSchema(pageKeys),
		"edition":        tableSchema(editionKeys),
		"field":          tableSchema(fieldKeys),
		"authority":      tableSchema(authorityKeys),
		"value":          tableSchema(valueKeys),
		"vocabulary":     tableSchema(vocabularyKeys),
		"example":        tableSchema(exampleKeys),
		"example_record": tableSchema(exampleRecordKeys),
		"condition":      tableSchema(conditionKeys),
		"rule":           tableSchema(ruleKeys),
	}
	return root
}

func tableSchema[T any](keys []key[T]) *schema {
	allowed := append(keyNames(keys), "<<") // YAML's merge key
	s := &schema{
		Type:          []string{"object"},
		Properties:    map[string]*schema{},
		PropertyNames: &schema{Pattern: anySpelling(allowed)},
	}
	leftEmpty := &schema{Type: []string{"null"}}
	for _, k := range keys {
		s.Properties[k.name] = &schema{Description: k.help, AnyOf: append(k.shape.schemas(), leftEmpty)}
	}
	return s
}

// schemas returns the alternatives that a value of this shape can match.
func (s shape) schemas() []*schema {
	var one []*schema // for one value, rather than a list or table of them
	if s.text {       // an editor's YAML reads 245 and yes as other things than text
		one = append(one, &schema{Type: []string{"string", "number", "boolean", "null"}})
	}
	if s.choices != nil { // the enum is what an editor offers, and the pattern what it accepts
		one = append(one, &schema{Enum: s.choices}, &schema{Type: []string{"string"}, Pattern: anySpelling(s.choices)})
	}
	if s.boolean {
		one = append(one, &schema{Type: []string{"boolean"}})
	}
	if s.table != "" {
		one = append(one, &schema{Ref: "#/definitions/" + s.table})
	}
	switch {
	case s.named:
		return []*schema{{Type: []string{"object"}, AdditionalEntries: &schema{AnyOf: one}}}
	case s.list:
		return append([]*schema{{Type: []string{"array"}, Items: &schema{AnyOf: one}}}, one...)
	}
	return one
}

// anySpelling returns a pattern for the words in any letter case, with space, - and _ alike.
func anySpelling(words []string) string {
	var b strings.Builder
	for _, r := range strings.ToLower(strings.Join(words, "|")) {
		switch {
		case unicode.IsLetter(r):
			b.WriteString("[" + string(r) + string(unicode.ToUpper(r)) + "]")
		case r == ' ' || r == '_':
			b.WriteString("[ _-]")
		default:
			b.WriteRune(r)
		}
	}
	return "^(" + b.String() + ")$"
}
