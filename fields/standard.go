package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

type preset struct {
	elements   []string
	namespaces []Pair // the first is that of unprefixed names
}

var presets = map[string]preset{
	"mods": {[]string{"mods:mods"}, []Pair{{"mods", "http://www.loc.gov/mods/v3"}}},
	"dc": {[]string{"oai_dc:dc", "oai_qdc:qualifieddc"}, []Pair{
		{"dc", "http://purl.org/dc/elements/1.1/"},
		{"dcterms", "http://purl.org/dc/terms/"},
		{"oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc/"},
		{"oai_qdc", "http://worldcat.org/xmlschemas/qdc-1.0/"},
	}},
}

var commonNamespaces = []Pair{
	{"xlink", "http://www.w3.org/1999/xlink"},
	{"xsi", "http://www.w3.org/2001/XMLSchema-instance"},
}

// applyStandard fills in what the profile's standard presets, and gives record elements their prefixes.
func (r *reader) applyStandard() {
	p, record := r.profile, &r.profile.Record
	preset := presets[p.Standard]
	at := p.Place.Key("record")
	ownElement := len(record.Elements) > 0 && !slices.ContainsFunc(preset.elements, func(e string) bool {
		return xmltree.LocalName(e) == xmltree.LocalName(record.Elements[0])
	})
	if !p.Place.Has("standard") && ownElement {
		p.Standard, preset.namespaces = "", nil
	}
	// An empty "namespace" is how a profile says that its records have none.
	if typed := at.node != nil && slices.ContainsFunc(at.node.entries, func(e entry) bool { return e.folded == "namespace" }); !typed && p.Standard != "" {
		record.Namespace = preset.namespaces[0].Text
	}
	own := p.Namespaces
	p.Namespaces = append(slices.DeleteFunc(slices.Concat(preset.namespaces, commonNamespaces), func(ns Pair) bool {
		return slices.ContainsFunc(own, func(o Pair) bool { return o.Key == ns.Key })
	}), own...)
	record.Prefix = p.prefixFor(record.Namespace)

	if len(record.Elements) == 0 {
		record.Elements = slices.Clone(preset.elements)
		if p.Standard == "mods" {
			record.Elements = []string{"mods"}
		}
	}
	for i, name := range record.Elements {
		prefix, local, prefixed := strings.Cut(name, ":")
		switch place := at.Key("element").Item(i); {
		case !xmltree.IsNCName(prefix) || prefixed && !xmltree.IsNCName(local):
			r.fail(place.node, "bad-value", fmt.Sprintf(`"%s" cannot be the name of an XML element.`, name), "Write the name alone, without < > or a path.")
		case prefixed:
			r.checkPrefix(place, 0, prefix)
		case record.Prefix != "":
			record.Elements[i] = record.Prefix + ":" + name
		}
	}
}

// prefixFor returns a prefix for a namespace, declaring one if there is none.
func (p *Profile) prefixFor(uri string) string {
	if uri == "" {
		return ""
	}
	if i := slices.IndexFunc(p.Namespaces, func(ns Pair) bool { return ns.Text == uri }); i >= 0 {
		return p.Namespaces[i].Key
	}
	prefix := "rec"
	for slices.ContainsFunc(p.Namespaces, func(ns Pair) bool { return ns.Key == prefix }) {
		prefix += "_"
	}
	p.Namespaces = slices.Insert(p.Namespaces, 0, Pair{prefix, uri})
	return prefix
}
