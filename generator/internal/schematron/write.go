package schematron

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/internal/unitext"
	"fieldguide/internal/xmlwrite"
	"fieldguide/internal/xpath"
)

// namespaceSwitch names both a variable that is false and a parameter of abstract patterns that is
// true. node-schematron stops with an error at the namespace axis; it also ignores such parameters,
// so it alone reads the variable, and never reaches the assertions behind it.
const namespaceSwitch = "sees-declarations"

var engines = map[Binding]string{
	XSLT1: "XSLT 1 engines, such as lxml and xsltproc",
	XSLT2: "XSLT 2 engines, such as Oxygen",
}

// writer lays out the schema's XML.
type writer struct {
	bytes.Buffer
	baseURL string // of the guide, if it is published
}

// line writes a line of markup. Each value fills a %s as an attribute's value, quotes included.
func (w *writer) line(format string, values ...string) {
	w.markup(format+"\n", values...)
}

// markup is line without the line break.
func (w *writer) markup(format string, values ...string) {
	var quoted []any
	for _, v := range values {
		quoted = append(quoted, showInvisible(xmlwrite.QuotedAttribute(v)))
	}
	fmt.Fprintf(w, format, quoted...)
}

func (w *writer) text(text string) { w.WriteString(xmlwrite.Text(text)) }

func (x *exporter) write(omitted []string) []byte {
	w := &writer{baseURL: x.set.Guide.BaseURL}
	w.line(`<?xml version="1.0" encoding="UTF-8"?>`)
	w.notice(x.binding, omitted)
	w.markup(`<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding=%s`, string(x.binding))
	version := strings.TrimSpace(x.set.Guide.Version)
	if version != "" {
		w.markup(` schemaVersion=%s`, version)
	}
	w.line(`>`)
	w.markup(`  <title>`)
	w.text(x.set.Guide.Title)
	w.line(`</title>`)
	for _, prefix := range slices.Sorted(maps.Keys(x.set.Namespaces)) {
		w.line(`  <ns prefix=%s uri=%s/>`, prefix, x.set.Namespaces[prefix])
	}
	w.line(`  <!-- Special spaces, zero-width characters and direction marks. A value of only these is blank. -->`)
	w.line(`  <let name=%s value=%s/>`, invisibleName, xpath.Quote(unitext.Invisibles()))
	for _, text := range x.constants.texts {
		w.line(`  <let name=%s value=%s/>`, x.constants.names[text], xpath.Quote(text))
	}
	guarded := x.guarded.patterns()
	if len(guarded) > 0 {
		w.line(`  <!-- An engine without abstract patterns, such as node-schematron, skips the rules about namespace declarations. -->`)
		w.line(`  <let name=%s value="false()"/>`, namespaceSwitch)
	}
	for _, groups := range x.layout.patterns() {
		w.line(`  <pattern>`)
		w.groups(groups)
		w.line(`  </pattern>`)
	}
	for i, groups := range guarded {
		w.guardedPattern(i+1, groups)
	}
	w.line(`</schema>`)
	return w.Bytes()
}

// notice writes the comment that opens the file.
func (w *writer) notice(binding Binding, omitted []string) {
	w.line(`<!--`)
	fmt.Fprintf(w, "  Written by fieldguide for %s. To change a rule, change the profile.\n", engines[binding])
	w.line(`  A file that is not well-formed (record.syntax) is reported by the engine's XML parser.`)
	for _, note := range omitted {
		for strings.Contains(note, "--") { // a rule's id may hold this, and a comment cannot
			note = strings.ReplaceAll(note, "--", "- -")
		}
		fmt.Fprintf(w, "  %s\n", note)
	}
	w.line(`-->`)
}

// guardedPattern writes an abstract pattern and its one instance; see namespaceSwitch.
func (w *writer) guardedPattern(number int, groups []*group) {
	id := fmt.Sprintf("record.declarations.pattern-%d", number)
	// The ISO skeleton finds an instance's parameters only if it has an id.
	instanceID := fmt.Sprintf("record.declarations.instance-%d", number)
	w.line(`  <pattern abstract="true" id=%s>`, id)
	w.groups(groups)
	w.line(`  </pattern>`)
	w.line(`  <pattern is-a=%s id=%s>`, id, instanceID)
	w.line(`    <param name=%s value="true()"/>`, namespaceSwitch)
	w.line(`  </pattern>`)
}

func (w *writer) groups(groups []*group) {
	for _, g := range groups {
		w.line(`    <rule context=%s>`, g.context)
		for _, a := range g.assertions {
			w.assertion(a)
		}
		w.line(`    </rule>`)
	}
}

func (w *writer) assertion(a assertion) {
	w.markup(`      <assert id=%s role=%s`, a.rule.ID, string(a.rule.Severity))
	if w.baseURL != "" && a.rule.See != "" {
		w.markup(` see=%s`, w.baseURL+a.rule.See)
	}
	w.markup("\n        test=%s>", a.test.String())
	w.text(a.rule.Sentence)
	w.line(`</assert>`)
}
