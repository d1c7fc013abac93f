// This file writes entries as a schema. Each entry of elements becomes a type named after its first
// element, and each set a group. No name or value in mods.txt needs escaping.

package mods

import (
	"fmt"
	"strings"
)

var occursAttributes = map[string]string{
	"?": ` minOccurs="0"`,
	"*": ` minOccurs="0" maxOccurs="unbounded"`,
	"+": ` maxOccurs="unbounded"`,
}

type writer struct {
	strings.Builder
	locals map[string]bool // the "parent/name" of each element that has an entry for that parent
}

func write(entries []entry) string {
	w := writer{locals: map[string]bool{}}
	for _, e := range entries {
		if strings.Contains(e.names[0], "/") {
			w.locals[e.names[0]] = true
		}
	}
	w.printf(`<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xlink="%s"`, XLinkNamespace)
	w.printf(` xmlns="%s" targetNamespace="%s" elementFormDefault="qualified">`+"\n", Namespace, Namespace)
	// The addresses are for other programs, which get this text in a rule file.
	w.printf(`<xs:import namespace="%s" schemaLocation="http://www.loc.gov/mods/xml.xsd"/>`+"\n", XMLNamespace)
	w.printf(`<xs:import namespace="%s" schemaLocation="http://www.loc.gov/standards/xlink/xlink.xsd"/>`+"\n", XLinkNamespace)
	for _, e := range entries {
		if e.isSet {
			w.set(e)
		} else {
			w.elements(e)
		}
		w.printf("\n")
	}
	w.printf("</xs:schema>\n")
	return w.String()
}

func (w *writer) printf(format string, args ...any) { fmt.Fprintf(w, format, args...) }

func (w *writer) set(e entry) {
	if e.group != nil {
		w.printf(`<xs:group name="%s">`, e.names[0])
		w.particle(*e.group, e.names[0])
		w.printf(`</xs:group>`)
		return
	}
	w.printf(`<xs:attributeGroup name="%s">`, e.names[0])
	w.attributes(e)
	w.printf(`</xs:attributeGroup>`)
}

// typeName is the name of the type of an entry whose first name is "name" or "parent/name".
func typeName(first string) string { return strings.ReplaceAll(first, "/", ".") + "Type" }

func (w *writer) elements(e entry) {
	first := e.names[0]
	itsType := typeName(first)
	switch {
	case e.value != nil && len(e.attributes) == 0 && len(e.attributeSets) == 0:
		itsType = w.simpleType(first, *e.value)
	case e.value != nil:
		base := w.simpleType(first, *e.value)
		w.printf(`<xs:complexType name="%s"><xs:simpleContent><xs:extension base="%s">`, itsType, base)
		w.attributes(e)
		w.printf(`</xs:extension></xs:simpleContent></xs:complexType>`)
	case e.anything:
		w.printf(`<xs:complexType name="%s" mixed="true">`, itsType)
		w.printf(`<xs:sequence><xs:any processContents="lax"%s/></xs:sequence>`, occursAttributes["*"])
		w.attributes(e)
		w.printf(`</xs:complexType>`)
	default:
		w.printf(`<xs:complexType name="%s">`, itsType)
		w.particle(*e.group, first)
		w.attributes(e)
		w.printf(`</xs:complexType>`)
	}
	for _, name := range e.names {
		if !w.locals[name] {
			w.printf(`<xs:element name="%s" type="%s"/>`, name, itsType)
		}
	}
}

// simpleType returns the name of the type of an element's value, and declares it if it is a list.
func (w *writer) simpleType(element string, t valueType) string {
	if t.values == nil {
		return "xs:" + t.name
	}
	name := element + "Values"
	w.printf(`<xs:simpleType name="%s">`, name)
	w.enumeration(t.values)
	w.printf(`</xs:simpleType>`)
	return name
}

func (w *writer) enumeration(values []string) {
	w.printf(`<xs:restriction base="xs:string">`)
	for _, value := range values {
		w.printf(`<xs:enumeration value="%s"/>`, value)
	}
	w.printf(`</xs:restriction>`)
}

func (w *writer) particle(p particle, parent string) {
	occurs := occursAttributes[p.occurs]
	switch {
	case p.name == "":
		compositor := "sequence"
		if p.isChoice {
			compositor = "choice"
		}
		w.printf(`<xs:%s%s>`, compositor, occurs)
		for _, part := range p.parts {
			w.particle(part, parent)
		}
		w.printf(`</xs:%s>`, compositor)
	case isSetName(p.name):
		w.printf(`<xs:group ref="%s"%s/>`, p.name, occurs)
	case w.locals[parent+"/"+p.name]:
		w.printf(`<xs:element name="%s" type="%s"%s/>`, p.name, typeName(parent+"/"+p.name), occurs)
	default:
		w.printf(`<xs:element ref="%s"%s/>`, p.name, occurs)
	}
}

func (w *writer) attributes(e entry) {
	for _, a := range e.attributes {
		switch {
		case strings.HasPrefix(a.name, "xml:"):
			w.printf(`<xs:attribute ref="%s"/>`, a.name)
		case a.value.values == nil:
			w.printf(`<xs:attribute name="%s" type="xs:%s"/>`, a.name, a.value.name)
		default:
			w.printf(`<xs:attribute name="%s"><xs:simpleType>`, a.name)
			w.enumeration(a.value.values)
			w.printf(`</xs:simpleType></xs:attribute>`)
		}
	}
	for _, name := range e.attributeSets {
		w.printf(`<xs:attributeGroup ref="%s"/>`, name)
	}
}
