package load

// This file is the schema for schemas, as a table. grammarcheck.go applies it.

import "slices"

// form is what an element of a schema may have in one kind of place. Besides, each may have an id,
// attributes of other namespaces, and an annotation as its first child.
type form struct {
	attributes map[string]valueRule
	required   []string
	children   []slot // in their order
}

// slot is a place for children.
type slot struct {
	names    []string
	many     bool
	required bool
	alone    bool // no other slot may be filled if this one is
}

func optional(names ...string) slot { return slot{names: names} }
func one(names ...string) slot      { return slot{names: names, required: true} }
func many(names ...string) slot     { return slot{names: names, many: true} }

var (
	particleNames = []string{"element", "group", "choice", "sequence", "any"}
	facetNames    = []string{"enumeration", "pattern", "length", "minLength", "maxLength", "whiteSpace",
		"minInclusive", "minExclusive", "maxInclusive", "maxExclusive", "totalDigits", "fractionDigits"}

	valueSlots     = []slot{optional("simpleType"), many(facetNames...)}
	attributeSlots = []slot{many("attribute", "attributeGroup"), optional("anyAttribute")}
	contentSlots   = slices.Concat([]slot{optional("group", "all", "choice", "sequence")}, attributeSlots)
	typeSlots      = slices.Concat([]slot{{names: []string{"simpleContent", "complexContent"}, alone: true}}, contentSlots)
	elementSlots   = []slot{optional("simpleType", "complexType"), many("unique", "key", "keyref")}
	keySlots       = []slot{one("selector"), {names: []string{"field"}, many: true, required: true}}

	needsName = []string{"name"}
	needsBase = []string{"base"}
	hasBase   = map[string]valueRule{"base": aReference}
	hasCounts = map[string]valueRule{"minOccurs": aCount, "maxOccurs": aLimit}
)

// grammar holds the forms under the names that formOf gives.
var grammar = map[string]*form{
	"schema": {
		attributes: map[string]valueRule{
			"targetNamespace": aNamespace, "version": anyText, "elementFormDefault": aForm, "attributeFormDefault": aForm,
			"blockDefault": anElementBlock, "finalDefault": allOrSome("extension", "restriction", "list", "union"),
		},
		children: []slot{
			many("include", "import", "redefine"),
			many("element", "attribute", "simpleType", "complexType", "group", "attributeGroup", "notation"),
		},
	},
	"import":  {attributes: map[string]valueRule{"namespace": aNamespace, "schemaLocation": anyText}},
	"include": {attributes: map[string]valueRule{"schemaLocation": anyText}, required: []string{"schemaLocation"}},
	"redefine": {
		attributes: map[string]valueRule{"schemaLocation": anyText},
		required:   []string{"schemaLocation"},
		children:   []slot{many(redefinable...)},
	},
	"annotation":    {children: []slot{many("documentation", "appinfo")}},
	"documentation": {attributes: map[string]valueRule{"source": anyText}},
	"notation":      {attributes: map[string]valueRule{"name": aName, "public": anyText, "system": anyText}, required: needsName},

	"top element": {
		attributes: map[string]valueRule{
			"name": aName, "type": aReference, "substitutionGroup": aReference, "default": anyText, "fixed": anyText,
			"nillable": aBoolean, "abstract": aBoolean, "block": anElementBlock, "final": aTypeBlock,
		},
		required: needsName,
		children: elementSlots,
	},
	"element": {
		attributes: map[string]valueRule{
			"name": aName, "type": aReference, "minOccurs": aCount, "maxOccurs": aLimit, "default": anyText, "fixed": anyText,
			"nillable": aBoolean, "block": anElementBlock, "form": aForm,
		},
		required: needsName,
		children: elementSlots,
	},
	"reference": {
		attributes: map[string]valueRule{"ref": aReference, "minOccurs": aCount, "maxOccurs": aLimit},
		required:   []string{"ref"},
	},
	"key":    {attributes: map[string]valueRule{"name": aName}, required: needsName, children: keySlots},
	"keyref": {attributes: map[string]valueRule{"name": aName, "refer": aReference}, required: []string{"name", "refer"}, children: keySlots},
	"field":  {attributes: map[string]valueRule{"xpath": anyText}, required: []string{"xpath"}},

	"top attribute": {
		attributes: map[string]valueRule{"name": aName, "type": aReference, "default": anyText, "fixed": anyText},
		required:   needsName,
		children:   []slot{optional("simpleType")},
	},
	"attribute": {
		attributes: map[string]valueRule{"name": aName, "type": aReference, "default": anyText, "fixed": anyText, "use": aUse, "form": aForm},
		required:   needsName,
		children:   []slot{optional("simpleType")},
	},
	"attribute reference": {attributes: map[string]valueRule{"ref": aReference, "default": anyText, "fixed": anyText, "use": aUse}},
	"top attributeGroup":  {attributes: map[string]valueRule{"name": aName}, required: needsName, children: attributeSlots},
	"attributeGroup":      {attributes: map[string]valueRule{"ref": aReference}, required: []string{"ref"}},
	"anyAttribute":        {attributes: map[string]valueRule{"namespace": someNamespaces, "processContents": aProcessing}},

	"top group":         {attributes: map[string]valueRule{"name": aName}, required: needsName, children: []slot{one("all", "choice", "sequence")}},
	"sequence":          {attributes: hasCounts, children: []slot{many(particleNames...)}},
	"sequence in group": {children: []slot{many(particleNames...)}},
	"all":               {attributes: map[string]valueRule{"minOccurs": aCount, "maxOccurs": oneOf("1")}, children: []slot{many("element")}},
	"all in group":      {children: []slot{many("element")}},
	"any": {
		attributes: map[string]valueRule{"namespace": someNamespaces, "processContents": aProcessing, "minOccurs": aCount, "maxOccurs": aLimit},
	},

	"top complexType": {
		attributes: map[string]valueRule{"name": aName, "mixed": aBoolean, "abstract": aBoolean, "block": aTypeBlock, "final": aTypeBlock},
		required:   needsName,
		children:   typeSlots,
	},
	"complexType":                   {attributes: map[string]valueRule{"mixed": aBoolean}, children: typeSlots},
	"simpleContent":                 {children: []slot{one("restriction", "extension")}},
	"complexContent":                {attributes: map[string]valueRule{"mixed": aBoolean}, children: []slot{one("restriction", "extension")}},
	"restriction in simpleContent":  {attributes: hasBase, required: needsBase, children: slices.Concat(valueSlots, attributeSlots)},
	"extension in simpleContent":    {attributes: hasBase, required: needsBase, children: attributeSlots},
	"restriction in complexContent": {attributes: hasBase, required: needsBase, children: contentSlots},
	"extension in complexContent":   {attributes: hasBase, required: needsBase, children: contentSlots},

	"top simpleType": {
		attributes: map[string]valueRule{"name": aName, "final": allOrSome("restriction", "list", "union")},
		required:   needsName,
		children:   []slot{one("restriction", "list", "union")},
	},
	"simpleType":                {children: []slot{one("restriction", "list", "union")}},
	"restriction in simpleType": {attributes: hasBase, children: valueSlots},
	"list":                      {attributes: map[string]valueRule{"itemType": aReference}, children: []slot{optional("simpleType")}},
	"union":                     {attributes: map[string]valueRule{"memberTypes": someReferences}, children: []slot{many("simpleType")}},
	"enumeration":               {attributes: map[string]valueRule{"value": anyText}, required: []string{"value"}},
	"facet":                     {attributes: map[string]valueRule{"value": anyText, "fixed": aBoolean}, required: []string{"value"}},
}

// sameForm names the form of each element that has none under its own name.
var sameForm = map[string]string{
	"choice": "sequence", "group": "reference", "unique": "key", "selector": "field", "pattern": "enumeration", "appinfo": "documentation",
}

// formOf returns the form of an element that its parent allows.
func formOf(p part) *form {
	name, parent := p.Local, p.Parent.Local
	_, isDefinition := kinds[name]
	if isDefinition && name != "notation" && (parent == "schema" || parent == "redefine") {
		return grammar["top "+name]
	}
	if same, ok := sameForm[name]; ok {
		name = same
	}
	switch {
	case name == "element" && p.has("ref"):
		return grammar["reference"]
	case name == "attribute" && p.has("ref"):
		return grammar["attribute reference"]
	case name == "restriction" || name == "extension" || parent == "group" && name != "annotation":
		return grammar[name+" in "+parent]
	case name != "enumeration" && slices.Contains(facetNames, name):
		return grammar["facet"]
	}
	return grammar[name]
}

// What XML Schema 1.1 added, so that it can be refused by name.
var (
	elementsOf11   = []string{"assert", "assertion", "alternative", "openContent", "defaultOpenContent", "override", "explicitTimezone"}
	attributesOf11 = []string{"defaultAttributes", "defaultAttributesApply", "xpathDefaultNamespace", "inheritable", "notNamespace", "notQName", "targetNamespace"}
	typesOf11      = []string{"anyAtomicType", "dateTimeStamp", "dayTimeDuration", "yearMonthDuration", "error"}
)
