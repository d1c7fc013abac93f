// "standard: mods" or "dc" is short for a record's element and some prefixes. The profile's own
// "record" and "namespaces" override what it presets.

package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

const (
	modsNamespace = "http://www.loc.gov/mods/v3"
	dcNamespace   = "http://purl.org/dc/elements/1.1/"
)

type preset struct {
	elements   []string
	namespace  string // of unprefixed names
	namespaces []Pair
}

var presets = map[string]preset{
	"mods": {
		elements:   []string{"mods:mods"},
		namespace:  modsNamespace,
		namespaces: []Pair{{"mods", modsNamespace}},
	},
	"dc": {
		elements:  []string{"oai_dc:dc", "oai_qdc:qualifieddc"},
		namespace: dcNamespace,
		namespaces: []Pair{
			{"dc", dcNamespace},
			{"dcterms", "http://purl.org/dc/terms/"},
			{"oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/"},
			{"oai_qdc", "http://worldcat.org/xmlschemas/qdc-1.0/"},
		},
	},
}

// commonNamespaces are declared in every profile.
var commonNamespaces = []Pair{
	{"xlink", "http://www.w3.org/1999/xlink"},
	{"xsi", xsiNamespace},
}

// applyStandard fills in what the profile's standard presets, and gives record elements their prefixes.
func (r *reader) applyStandard() {
	p := r.profile
	// MODS is the default only for a profile that does not name some other element as its record.
	elements := p.Record.Elements
	if !p.Place.Has("standard") && len(elements) > 0 && xmltree.LocalName(elements[0]) != "mods" {
		p.Standard = ""
	}
	preset := presets[p.Standard]

	// An empty "namespace" is how a profile says that its records have none.
	if !p.Place.Key("record").node.mentions("namespace") {
		p.Record.Namespace = preset.namespace
	}
	var given []Pair
	for _, ns := range slices.Concat(preset.namespaces, commonNamespaces) {
		if !declares(p.Namespaces, ns.Key) {
			given = append(given, ns)
		}
	}
	p.Namespaces = append(given, p.Namespaces...)
	p.Record.Prefix = p.prefixFor(p.Record.Namespace)

	if len(elements) == 0 {
		p.Record.Elements = slices.Clone(preset.elements)
		if p.Standard == "mods" { // left without its prefix, so that it follows the record's namespace
			p.Record.Elements = []string{"mods"}
		}
	}
	record := p.Place.Key("record")
	r.prefixElements(p.Record.Elements, record.Key("element"))
	if record.node.mentions("shared") { // an empty one says that nothing is shared
		r.key = "shared"
		p.Record.Shared = append([]string{}, r.texts(record.node.get("shared"))...)
		r.prefixElements(p.Record.Shared, record.Key("shared"))
	}
}

// prefixElements checks a list of elements' names, and gives the record's prefix to those without one.
func (r *reader) prefixElements(names []string, list Place) {
	own := r.profile.Record.Prefix
	for i, name := range names {
		at := list.Item(i)
		prefix, ok := prefixOfName(name)
		switch {
		case !ok:
			r.fail(at.node, "bad-value", fmt.Sprintf(`"%s" cannot be the name of an XML element.`, name), "Write the name alone, without < > or a path.")
		case prefix != "":
			r.checkPrefix(at, 0, prefix)
		case own != "":
			names[i] = own + ":" + name
		}
	}
}

// prefixOfName returns the prefix of an XML name, if it has one, and whether it is such a name.
func prefixOfName(name string) (prefix string, ok bool) {
	prefix, local, prefixed := strings.Cut(name, ":")
	if !prefixed {
		return "", xmltree.IsNCName(name)
	}
	return prefix, xmltree.IsNCName(prefix) && xmltree.IsNCName(local)
}

func declares(namespaces []Pair, prefix string) bool {
	return slices.ContainsFunc(namespaces, func(ns Pair) bool { return ns.Key == prefix })
}

// prefixFor returns a prefix for a namespace, declaring one if there is none. XPath 1.0 has no
// default namespace, so validators need a prefix even where the author uses none.
func (p *Profile) prefixFor(uri string) string {
	if uri == "" {
		return ""
	}
	for _, ns := range p.Namespaces {
		if ns.Text == uri {
			return ns.Key
		}
	}
	prefix := "rec"
	for declares(p.Namespaces, prefix) {
		prefix += "_"
	}
	p.Namespaces = slices.Insert(p.Namespaces, 0, Pair{prefix, uri})
	return prefix
}
