package infer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

const (
	modsNamespace  = "http://www.loc.gov/mods/v3"
	dcNamespace    = "http://purl.org/dc/elements/1.1/"
	termsNamespace = "http://purl.org/dc/terms/"
	oaiDCNamespace = "http://www.openarchives.org/OAI/2.0/oai_dc/"
	qdcNamespace   = "http://worldcat.org/xmlschemas/qdc-1.0/"
	xlinkNamespace = "http://www.w3.org/1999/xlink"
	xmlNamespace   = "http://www.w3.org/XML/1998/namespace"
	xsiNamespace   = "http://www.w3.org/2001/XMLSchema-instance"
)

// usualPrefixes are kept for these namespaces, whatever the records call them.
var usualPrefixes = map[string]string{
	modsNamespace:  "mods",
	dcNamespace:    "dc",
	termsNamespace: "dcterms",
	oaiDCNamespace: "oai_dc",
	qdcNamespace:   "oai_qdc",
	xlinkNamespace: "xlink",
	xsiNamespace:   "xsi",
}

// namespaces gives each namespace a prefix in a profile, when it is first needed.
type namespaces struct {
	profile *fields.Profile
	spelled map[string]string // by the records
	usual   string            // for a namespace of the standard to which the records give no prefix
}

func (ns *namespaces) prefix(uri string) string {
	p := ns.profile
	if uri == xmlNamespace {
		return "xml"
	}
	if i := slices.IndexFunc(p.Namespaces, func(pair fields.Pair) bool { return pair.Text == uri }); i >= 0 {
		return p.Namespaces[i].Key
	}
	prefix := usualPrefixes[uri]
	if prefix == "" {
		taken := map[string]bool{}
		for _, usual := range usualPrefixes {
			taken[usual] = true
		}
		for _, pair := range p.Namespaces {
			taken[pair.Key] = true
		}
		prefix = unused(cmp.Or(ns.spelled[uri], ns.usual, "ns"), "", taken)
	}
	p.Namespaces = append(p.Namespaces, fields.Pair{Key: prefix, Text: uri})
	return prefix
}

// spell writes a name as the profile's paths and examples do.
func (ns *namespaces) spell(n name) string {
	// The record's own elements need no prefix, but people know those of Dublin Core by theirs.
	own := !n.attribute && n.Space == ns.profile.Record.Namespace && ns.profile.Standard != "dc"
	if n.Space == "" || own {
		return n.Local
	}
	return ns.prefix(n.Space) + ":" + n.Local
}

// step returns the path from an element's parent to it.
func (ns *namespaces) step(n name) string {
	switch {
	case n.attribute:
		return "@" + ns.spell(n)
	case n.Space == "" && ns.profile.Record.Namespace != "": // a bare name would be taken to be in the record's namespace
		return "*[local-name()=" + xpath.Quote(n.Local) + ` and namespace-uri()=""]`
	case ns.isRecordName(n):
		return "./" + ns.spell(n) // alone, it would mean the record
	}
	return ns.spell(n)
}

func (ns *namespaces) isRecordName(n name) bool {
	return slices.ContainsFunc(ns.profile.Record.Elements, func(e string) bool { return xmltree.LocalName(e) == n.Local })
}

// unused takes a word, numbered if it is taken already, whatever its letter case.
func unused(word, joint string, taken map[string]bool) string {
	free := word
	for i := 2; taken[strings.ToLower(free)]; i++ {
		free = word + joint + strconv.Itoa(i)
	}
	taken[strings.ToLower(free)] = true
	return free
}

// tellApart numbers the fields of one parent that have one name, and makes their ids from their names.
func tellApart(siblings []*fields.Field) {
	names := map[string]bool{}
	for _, f := range siblings {
		f.Name = unused(f.Name, " ", names)
		f.ID = fields.NewField(f.Kind, f.Name).ID
	}
}
