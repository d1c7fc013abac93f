// A misspelled name in a path is valid XPath that never matches, so its rules would never be checked,
// and a listed value that the schema refuses is one that no record can use. This file warns of both.
//
// A MODS profile without a schema is held only to the elements that some version of MODS has.

package fields

import (
	"fmt"
	"slices"

	"fieldguide/internal/english"
	"fieldguide/internal/xpath"
	"fieldguide/internal/xsd/bundle"
	"fieldguide/internal/xsd/mods"
)

// typedExpression is a path or a condition, kept until the schema has been read.
type typedExpression struct {
	node    *node
	expr    xpath.Expr // with its prefixes
	owner   *Field     // under which its problems are filed, or nil
	context *Field     // on which it runs; nil is the record
	isPath  bool       // a field's path, not a condition
}

type schemaLinter struct {
	*reader
	schema    *schemaView
	records   []*schemaPlace // the record's elements that the schema has
	warningID string
}

// lintAgainstStandard warns of what the schema, or without one the standard, cannot allow.
func (r *reader) lintAgainstStandard() {
	defer func() { r.field = nil }()
	l := r.newSchemaLinter()
	columns := r.profile.columnNames()
	for _, e := range r.expressions {
		r.field = e.owner
		switch {
		case columns.all:
			r.lintColumnNames(e, columns)
		case !e.isPath && columns.usedIn(e.expr):
			// No standard knows the element that a field without a path is written as.
		case len(l.records) == 0:
			r.checkDC(e.node, e.expr)
		case e.owner == nil || !e.owner.usedThroughout():
			l.lintExpression(e)
		}
	}
	if len(l.records) == 0 || l.schema.onlyElements {
		return
	}
	for f := range r.profile.AllFields() {
		r.field = f
		l.lintValues(f)
	}
}

// newSchemaLinter returns a linter without records if there is no schema to follow.
func (r *reader) newSchemaLinter() schemaLinter {
	p := r.profile
	view := &schemaView{Schema: p.schemaModel(), profile: p, title: "The schema"}
	l := schemaLinter{reader: r, schema: view, warningID: "not-in-schema"}
	isMODS := p.Record.Namespace == modsNamespace && slices.Equal(p.Record.Elements, []string{p.Record.Prefix + ":mods"})
	if isMODS {
		l.warningID = "not-in-mods"
	}
	switch {
	case view.Schema == nil && (!isMODS || len(r.expressions) == 0):
		return l
	case view.Schema == nil:
		view.Schema = bundle.MODS(mods.AnyVersion).Model
		view.title = "MODS"
		view.onlyElements = true
	case p.schema.Version != "":
		view.title = "MODS " + p.schema.Version
	}
	view.namesTypes = !view.onlyElements && slices.ContainsFunc(r.expressions, view.usesXSIType)
	l.records = view.recordPlaces()
	return l
}

// placesOf returns each place where a field can be. One that its path does not tell is nil.
func (l schemaLinter) placesOf(f *Field) []*schemaPlace {
	var places []*schemaPlace
	for _, record := range l.records {
		for _, steps := range l.routesTo(f) {
			walk := schemaWalk{schemaView: l.schema} // its faults are reported with the field's own path
			places = append(places, walk.steps(record, steps, false))
		}
	}
	return places
}

// lintExpression warns of each name or value that is wrong wherever the expression's context can be.
func (l schemaLinter) lintExpression(e typedExpression) {
	places := l.placesOf(e.context)
	timesWrong := map[int]int{} // by offset
	for _, place := range places {
		walk := schemaWalk{schemaView: l.schema}
		walk.expr(place, e.expr, false)
		for _, fault := range walk.faults {
			timesWrong[fault.offset]++
			if timesWrong[fault.offset] == len(places) {
				l.warn(e.node.within(fault.offset), l.warningID, fault.message, fault.hint)
			}
		}
	}
}

func (l schemaLinter) lintValues(f *Field) {
	places := l.placesOf(f)
	if len(places) == 0 {
		return
	}
	l.lintList(f.Constraint, f.Place, places)
	for _, rule := range f.Rules {
		l.lintList(rule.Constraint, rule.Place, places)
	}
	// A default has had its warning if it is listed, and has another if it is outside a closed list.
	hasOtherWarning := f.hasClosedList() || slices.Contains(valueTexts(f.Values), f.Default)
	if f.Default != "" && !hasOtherWarning && l.refusedEverywhere(f.Default, f.IgnoreCase, places) {
		l.warnOfValue(f.Place.Key("default"), f.Default, places[0])
	}
}

// lintList warns of each refused value of a list, or once of all those of a vocabulary.
func (l schemaLinter) lintList(c Constraint, owner Place, places []*schemaPlace) {
	var fromVocabulary []string
	for i, v := range c.Values {
		switch {
		case !l.refusedEverywhere(v.Value, c.IgnoreCase, places):
		case c.Vocabulary == nil:
			l.warnOfValue(owner.Key("values").listItem(i), v.Value, places[0])
		default:
			fromVocabulary = append(fromVocabulary, v.Value)
		}
	}
	if len(fromVocabulary) == 0 {
		return
	}
	first := fromVocabulary[0]
	message := fmt.Sprintf(`%s does not allow %s of this vocabulary in %s, such as "%s".`,
		l.schema.title, english.Count(len(fromVocabulary), "value"), places[0], shorten(first))
	l.warn(owner.Key("vocabulary").Position(), l.warningID, message, l.schema.valueHint(first, places[0]))
}

func (l schemaLinter) refusedEverywhere(value string, ignoreCase bool, places []*schemaPlace) bool {
	return !slices.ContainsFunc(places, func(at *schemaPlace) bool { return l.schema.allows(at, value, ignoreCase) })
}

func (l schemaLinter) warnOfValue(typed Place, value string, at *schemaPlace) {
	l.warn(typed.Position(), l.warningID, l.schema.refusal(value, at), l.schema.valueHint(value, at))
}
