package load

import (
	"maps"
	"slices"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd/simple"
)

// checkGrammar holds p and all within it to their forms. ids holds the ids that the file has used.
func (l *loader) checkGrammar(p part, f *form, ids map[string]bool) {
	for attribute := p.Attr; attribute != nil; attribute = attribute.Next {
		l.checkAttribute(p, part{attribute, p.doc}, f, ids)
	}
	for _, name := range f.required {
		if !p.has(name) {
			l.fail(p, "Add it.", "<%s> lacks the attribute %s.", p.Name(), name)
		}
	}
	if f == grammar["documentation"] {
		return // it may hold anything
	}
	for child := p.Child; child != nil; child = child.Next {
		if child.Kind == xmltree.Text && !child.OnlySpace() {
			l.fail(p, "Remove the text, or put it in <annotation><documentation>.", "<%s> cannot hold text.", p.Name())
			break
		}
	}
	l.checkChildren(p, f, ids)
}

func (l *loader) checkAttribute(p, attribute part, f *form, ids map[string]bool) {
	name, space := attribute.Local, attribute.Space()
	value := xmltree.NormalizeSpace(attribute.Data)
	rule, known := f.attributes[name]
	if name == "id" && f != grammar["documentation"] {
		rule, known = aName, true
	}
	switch {
	case space == versioningSpace && name == "minVersion" && value != "1.0" && value != "1":
		l.failVersion(attribute, attribute.Name()+`="`+value+`"`)
	case space == xmltree.XMLNamespace && name == "lang":
		_, fault := simple.Builtin("language").Check(value, nil)
		if fault != nil && attribute.Data != "" {
			l.fail(attribute, `Use a code such as "en".`, "xml:lang cannot be %q.", value)
		}
	case space != "" && space != schemaSpace:
	case !known && slices.Contains(attributesOf11, name):
		l.failVersion(attribute, "The attribute "+name+" on <"+p.Name()+">")
	case !known || space == schemaSpace:
		hint := removeOrCorrect(name, slices.Sorted(maps.Keys(f.attributes)))
		l.fail(attribute, hint, "<%s> cannot have the attribute %s here.", p.Name(), attribute.Name())
	case !rule.allows(value):
		l.fail(attribute, "It must be "+rule.must+".", "The attribute %s cannot be %q.", name, value)
	case name == "id" && ids[value]:
		l.fail(attribute, "Change one of the two.", "The id %q is used twice in this file.", value)
	case name == "id":
		ids[value] = true
	}
}

func (l *loader) checkChildren(p part, f *form, ids map[string]bool) {
	var previous part // the last child that was in its place
	filled := -1      // its slot
	for node := p.ChildElement; node != nil; node = node.NextElement {
		child := part{node, p.doc}
		place := slices.IndexFunc(f.children, func(s slot) bool { return slices.Contains(s.names, child.Local) })
		switch {
		case child.Space() != schemaSpace:
			l.fail(child, "Give it the prefix that <schema> has, or move it into <annotation><appinfo>.", "<%s> is not part of XML Schema.", child.Name())
			continue
		case child.Local == "annotation" && p.Local != "annotation":
			if node != p.ChildElement && p.Local != "schema" && p.Local != "redefine" {
				l.fail(child, "Move it to the start, and keep only one.", "<%s> must be the first thing in <%s>.", child.Name(), p.Name())
			}
		case place < 0:
			l.failUnknownChild(p, child, f)
			continue
		case place == filled && !f.children[place].many, filled >= 0 && f.children[filled].alone:
			l.fail(child, "Remove one of the two.", "<%s> cannot hold <%s> as well as <%s>.", p.Name(), child.Name(), previous.Name())
		case place < filled:
			l.fail(child, "Move it up.", "<%s> must come before <%s> in <%s>.", child.Name(), previous.Name(), p.Name())
		default:
			previous = child
			filled = place
		}
		l.checkGrammar(child, formOf(child), ids)
	}
	for _, s := range f.children {
		if s.required && !p.child(s.names...).exists() {
			l.fail(p, "Add it.", "<%s> lacks its %s.", p.Name(), english.List(s.names, "or"))
		}
	}
}

func (l *loader) failUnknownChild(p, child part, f *form) {
	if slices.Contains(elementsOf11, child.Local) {
		l.failVersion(child, "<"+child.Name()+">")
		return
	}
	var allowed []string
	for _, s := range f.children {
		allowed = append(allowed, s.names...)
	}
	l.fail(child, removeOrCorrect(child.Local, allowed), "<%s> cannot hold <%s> here.", p.Name(), child.Name())
}

func removeOrCorrect(name string, allowed []string) string {
	if nearest, ok := suggest.Nearest(name, allowed); ok {
		return suggest.DidYouMean(nearest)
	}
	if len(allowed) == 0 {
		return "Remove it."
	}
	return "Remove it. What is allowed here is " + english.List(allowed, "or") + "."
}

func (l *loader) failVersion(p part, what string) {
	l.fail(p, "Use the standard's schema for XML Schema 1.0, or remove this.", "%s belongs to XML Schema 1.1, which is not supported.", what)
}
