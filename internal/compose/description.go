package compose

import (
	"strings"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

// Description is what must be known of a profile to write its records. Names and paths are spelt
// as in a rule file, where a name without a prefix is in no namespace.
type Description struct {
	Element    string            // the record's element, such as mods:mods; "record" if it is empty
	Others     []string          // the other elements that are records, of which oai_qdc:qualifieddc is used where it must be
	Namespaces map[string]string // by prefix
	// Shared has the wrappers that are written once for all their fields. If it is nil, the
	// standard's usual ones are.
	Shared []string
	Schema *xsd.Schema // orders children; if it is nil, MODS records get the order of MODS
	Fields []Field     // parents before their children; each is known by its place in this list
}

// Field is a field, a subelement or an attribute.
type Field struct {
	ID          string
	Parent      string   // its parent's id, or "" for the record
	Main        string   // the id of the subelement that its own value stands for, if any
	Paths       []string // from its parent; the first is written
	Declaration string   // "xmlns" or "xmlns:prefix", in place of Paths
	Attribute   bool
	Required    bool // without a condition
	Repeatable  bool
	Fixed       string            // its one allowed value, if it has only one
	WriteAs     string            // XML to write in place of the path
	Labels      map[string]string // by value, for {label}; a container without any has its main part's

	// For writing cells:
	CellSeparator string // takes the place of the sheet's
	NeverSplit    bool   // a cell holds one value
}

// PathsOf returns the paths that find a field in what is written: its own, or for a field without
// any, the name that it is written under, which is the last part of its id.
func (d *Description) PathsOf(f Field) []string {
	if len(f.Paths) > 0 || f.Declaration != "" {
		return f.Paths
	}
	name := f.ID[strings.LastIndex(f.ID, ".")+1:]
	name = strings.Map(func(r rune) rune {
		if xmltree.IsNameChar(r) {
			return r
		}
		return -1
	}, name)
	if !xmltree.IsNCName(name) { // it starts with a digit, say
		name = "_" + name
	}
	if f.Attribute {
		return []string{"@" + name}
	}
	if d.prefix() != "" {
		name = d.prefix() + ":" + name
	}
	return []string{name}
}

// prefix returns the prefix that a profile's conditions give to a name without one, or "".
func (d *Description) prefix() string {
	prefix, _ := splitName(d.Element)
	wrapsDC := d.Namespaces[prefix] == simpleDCNamespace || d.Element == qualifiedDCElement
	if wrapsDC && d.Namespaces["dc"] == dcNamespace {
		return "dc"
	}
	return prefix
}

func splitName(name string) (prefix, local string) {
	prefix, local, found := strings.Cut(name, ":")
	if !found {
		return "", name
	}
	return prefix, local
}
