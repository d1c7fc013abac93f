// Package mods holds the schemas that are built in: MODS 3.4 to 3.8, and those of the xml: and XLink
// attributes, which most library schemas import from the web.
//
// The official MODS files are not ours to ship. mods.txt states their content models in a notation
// that it explains, and XSD turns that into a schema that allows the same records. A test compares
// the two part by part. Only the names of their types differ, so xsi:type cannot name an official one.
package mods

import (
	_ "embed"
	"slices"
)

// The namespaces of the built-in schemas.
const (
	Namespace      = "http://www.loc.gov/mods/v3"
	XMLNamespace   = "http://www.w3.org/XML/1998/namespace"
	XLinkNamespace = "http://www.w3.org/1999/xlink"
)

// Versions are the built-in versions of MODS, the oldest first.
var Versions = []string{"3.4", "3.5", "3.6", "3.7", "3.8"}

// AnyVersion stands for a MODS that has each element and attribute of every version.
const AnyVersion = "any"

var (
	//go:embed mods.txt
	notation string
	//go:embed xml.xsd
	xmlSchema string
	//go:embed xlink.xsd
	xlinkSchema string
)

// XSD returns the text of the schema for one of Versions, or for AnyVersion.
func XSD(version string) (text string, ok bool) {
	if version != AnyVersion && !slices.Contains(Versions, version) {
		return "", false
	}
	return write(parse(notation, version)), true
}

// Imported returns the text of the built-in schema for the xml: or the XLink namespace.
func Imported(namespace string) (text string, ok bool) {
	switch namespace {
	case XMLNamespace:
		return xmlSchema, true
	case XLinkNamespace:
		return xlinkSchema, true
	}
	return "", false
}
