package dctap

import (
	"cmp"
	"fmt"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xpath"
)

// describe gives a field all that its row says, beyond its name and place.
func (r *reader) describe(row Row, f *fields.Field) {
	f.Definition = r.cell(row, note)
	if !r.exported {
		f.Definition = document.Escape(f.Definition)
	}
	r.readObligation(row, f)
	r.readFlag(row, f, repeatable, &f.Repeatable)
	r.readFlag(row, f, fieldIgnoreCase, &f.IgnoreCase)
	r.readFlag(row, f, fieldAllowBlank, &f.AllowBlank)
	r.readType(row, f)
	r.readConstraint(row, f)
	r.readLimits(row, f)
	f.Pattern = cmp.Or(f.Pattern, r.cell(row, fieldPattern))
	r.readSuggestions(row, f)
	r.readVocabulary(row, f)
	f.Controlled = len(f.Values) > 0 && !f.Open
	for _, i := range r.unknown {
		if row.Cell(i) != "" {
			f.Notes = append(f.Notes, r.Labelled(row, i))
		}
	}
}

// keep saves a cell that cannot be used as a note. fault ends the sentence that says why.
func (r *reader) keep(row Row, f *fields.Field, c column, fault string) {
	why := fmt.Sprintf(`The %s "%s" %s.`, c, draft.Excerpt(r.cell(row, c)), fault)
	r.d.Keep(row.Line, f, r.Labelled(row, r.columns[c]), why)
}

func (r *reader) readFlag(row Row, f *fields.Field, c column, flag *bool) {
	if value, ok := glossary.ReadFlag(r.cell(row, c)); ok {
		*flag = value
	} else if r.cell(row, c) != "" {
		r.keep(row, f, c, "is not true or false")
	}
}

func (r *reader) readObligation(row Row, f *fields.Field) {
	for _, c := range []column{mandatory, fieldObligation} {
		obligation, ok := glossary.ReadObligation(r.cell(row, c))
		switch {
		case !ok && r.cell(row, c) != "":
			r.keep(row, f, c, "is not true, false or an obligation")
		case ok && f.Obligation != fields.Required: // someone may have made it mandatory since the export
			f.Obligation = obligation
		}
	}
	if isPlainWhen(r.cell(row, fieldWhen)) { // see addReferences
		return
	}
	f.When.Source = r.cell(row, fieldWhen)
	if expr, err := xpath.Parse(f.When.Source); err == nil {
		draft.Unqualify(expr, r.d.Profile.Record.Prefix)
		f.When.Source = expr.String()
	}
}

func (r *reader) readType(row Row, f *fields.Field) {
	r.readDatatypes(row, f)
	r.readNodeTypes(row, f)
	exact := r.cell(row, fieldType)
	if exact == "" {
		return
	}
	f.Type = exact
	if r.cell(row, valueDataType) == datatypesOfType(exact) { // Export only wrote them for other tools
		r.datatypes[f] = []datatype{{base: exact}}
	}
}

// readDatatypes reads valueDataType. Several datatypes in the cell are alternatives.
func (r *reader) readDatatypes(row Row, f *fields.Field) {
	anyText := []datatype{{}}
	r.datatypes[f] = anyText
	var alternatives []datatype
	for _, name := range words(r.cell(row, valueDataType)) {
		d, ok := r.datatypeNamed(name)
		if !ok {
			r.keep(row, f, valueDataType, "is not a datatype that can be checked")
			return
		}
		alternatives = append(alternatives, d)
	}
	if alternatives == nil {
		return
	}
	r.datatypes[f] = alternatives
	f.Type = alternatives[0].base
	for _, d := range alternatives {
		f.Type = widerType(f.Type, d.base)
	}
}

// requireIRI takes the place of any datatype, which only a literal has.
func (r *reader) requireIRI(f *fields.Field) {
	f.Type = valuetype.URI
	r.datatypes[f] = []datatype{{base: valuetype.URI}}
}

// localName returns what follows the prefix of a name, or the namespace of an IRI.
func localName(name string) string { return name[strings.LastIndexAny(name, ":#/")+1:] }

// readNodeTypes reads valueNodeType. XML has no such thing, so only "an IRI" can become a check.
func (r *reader) readNodeTypes(row Row, f *fields.Field) {
	nodes := words(strings.ToLower(r.cell(row, valueNodeType)))
	var iri, blankNode bool
	for _, node := range nodes {
		switch node {
		case "iri", "uri":
			iri = true
		case "bnode":
			blankNode = true
		case "literal":
		default:
			r.keep(row, f, valueNodeType, "is not IRI, literal or bnode")
			return
		}
	}
	hasShape := r.cell(row, valueShape) != "" // then the value is its subelements, not text
	switch {
	case len(nodes) == 1 && iri && !hasShape:
		r.requireIRI(f)
	case len(nodes) > 1 || blankNode && !hasShape:
		f.Notes = append(f.Notes, r.Labelled(row, r.columns[valueNodeType]))
		if iri {
			f.Constraint = either(f.Constraint, fields.Constraint{Type: valuetype.URI})
			r.datatypes[f] = append(r.datatypes[f], datatype{base: valuetype.URI})
		}
	}
}
