package schematron

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/internal/xpath"
)

// namespaceSwitch names both a variable that is false and a parameter of abstract patterns that is
// true. node-schematron stops with an error at the namespace axis; it also ignores such parameters,
// so it alone reads the variable, and never reaches the assertions behind it.
const namespaceSwitch = "sees-declarations"

var (
	inText         = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	inAttribute    = strings.NewReplacer("&", "&amp;", "<", "&lt;", "\t", "&#9;", "\n", "&#10;", "\r", "&#13;")
	purposes       = map[Binding]string{XSLT1: "XSLT 1 engines, such as lxml and xsltproc", XSLT2: "XSLT 2 engines, such as Oxygen"}
	doubledHyphens = strings.NewReplacer("--", "- -")
)

// writable replaces the characters that XML cannot hold.
func writable(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF {
			return '\uFFFD'
		}
		return r
	}, text)
}

// attribute quotes a value, so that the quotes inside it stay readable where they can.
func attribute(value string) string {
	value = inAttribute.Replace(writable(value))
	if strings.Contains(value, `"`) {
		return "'" + strings.ReplaceAll(value, "'", "&apos;") + "'"
	}
	return `"` + value + `"`
}

func content(text string) string { return inText.Replace(writable(text)) }

func (x *exporter) write(omitted []string) []byte {
	var b bytes.Buffer
	fmt.Fprintf(&b, `<?xml version="1.0" encoding="UTF-8"?>
<!--
  Written by fieldguide for %s. To change a rule, change the profile.
  A file that is not well-formed (record.syntax) is reported by the engine's XML parser.
`, purposes[x.binding])
	for _, line := range omitted {
		// A comment cannot hold "--". The second pass is for longer runs.
		fmt.Fprintf(&b, "  %s\n", doubledHyphens.Replace(doubledHyphens.Replace(line)))
	}
	fmt.Fprintf(&b, "-->\n<schema xmlns=\"http://purl.oclc.org/dsdl/schematron\" queryBinding=\"%s\"", x.binding)
	if version := strings.TrimSpace(x.set.Guide.Version); version != "" {
		fmt.Fprintf(&b, " schemaVersion=%s", attribute(version))
	}
	fmt.Fprintf(&b, ">\n  <title>%s</title>\n", content(x.set.Guide.Title))
	for _, prefix := range slices.Sorted(maps.Keys(x.set.Namespaces)) {
		fmt.Fprintf(&b, "  <ns prefix=%s uri=%s/>\n", attribute(prefix), attribute(x.set.Namespaces[prefix]))
	}
	for _, text := range x.constants.texts {
		fmt.Fprintf(&b, "  <let name=%s value=%s/>\n", attribute(strings.TrimPrefix(x.constants.name(text), "$")), attribute(xpath.Quote(text)))
	}
	guarded := x.guarded.patterns()
	if len(guarded) > 0 {
		b.WriteString("  <!-- An engine without abstract patterns, such as node-schematron, skips the rules about namespace declarations. -->\n")
		fmt.Fprintf(&b, "  <let name=%q value=\"false()\"/>\n", namespaceSwitch)
	}
	for _, groups := range x.layout.patterns() {
		b.WriteString("  <pattern>\n")
		for _, g := range groups {
			x.writeGroup(&b, g)
		}
		b.WriteString("  </pattern>\n")
	}
	for i, groups := range guarded {
		id := attribute(fmt.Sprintf("record.declarations.pattern-%d", i+1))
		fmt.Fprintf(&b, "  <pattern abstract=\"true\" id=%s>\n", id)
		for _, g := range groups {
			x.writeGroup(&b, g)
		}
		// The skeleton finds an instance's parameters only if it has an id.
		fmt.Fprintf(&b, "  </pattern>\n  <pattern is-a=%s id=\"record.declarations.instance-%d\">\n", id, i+1)
		fmt.Fprintf(&b, "    <param name=%q value=\"true()\"/>\n  </pattern>\n", namespaceSwitch)
	}
	b.WriteString("</schema>\n")
	return b.Bytes()
}

func (x *exporter) writeGroup(b *bytes.Buffer, g *group) {
	fmt.Fprintf(b, "    <rule context=%s>\n", attribute(g.context))
	for _, a := range g.assertions {
		fmt.Fprintf(b, "      <assert id=%s role=%s", attribute(a.rule.ID), attribute(string(a.rule.Severity)))
		if base := x.set.Guide.BaseURL; base != "" && a.rule.See != "" {
			fmt.Fprintf(b, " see=%s", attribute(base+a.rule.See))
		}
		fmt.Fprintf(b, "\n        test=%s>%s</assert>\n", attribute(a.test), content(a.rule.Sentence))
	}
	b.WriteString("    </rule>\n")
}
