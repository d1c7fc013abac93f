package records

import "fieldguide/internal/xmltree"

// Dublin Core defines no element for the record itself, so each repository system has chosen one.

// The namespaces of the fifteen elements, and of the terms.
const (
	DCNamespace    = "http://purl.org/dc/elements/1.1/"
	termsNamespace = "http://purl.org/dc/terms/"
)

// Wrapper is an element that holds one Dublin Core record, with a prefix to write it by.
type Wrapper struct {
	Prefix string
	Name
}

// DublinCoreWrappers are those in wide use.
var DublinCoreWrappers = []Wrapper{
	{"oai_dc", Name{"http://www.openarchives.org/OAI/2.0/oai_dc/", "dc"}},                // every OAI-PMH repository
	{"oai_qdc", Name{"http://worldcat.org/xmlschemas/qdc-1.0/", "qualifieddc"}},          // CONTENTdm
	{"dspace_qdc", Name{"http://dspace.org/qualifieddc/", "qualifieddc"}},                // DSpace
	{"epubs_qdc", Name{"http://epubs.cclrc.ac.uk/xmlns/qdc/", "qualifieddc"}},            // older repositories
	{"oai_dcq", Name{"http://www.bl.uk/namespaces/oai_dcq/", "qualifieddc"}},             // Omeka Classic
	{"oai_dcterms", Name{"http://www.openarchives.org/OAI/2.0/oai_dcterms/", "dcterms"}}, // Omeka S, ArchivesSpace
	{"srw_dc", Name{"info:srw/schema/1/dc-schema", "dc"}},                                // SRU
	{"srw_dc11", Name{"info:srw/schema/1/dc-v1.1", "dc"}},                                // SRU servers that use the schema's identifier
}

func isDublinCore(n *xmltree.Node) bool {
	return n.Space() == DCNamespace || n.Space() == termsNamespace
}

// HoldsDublinCore reports whether an element has a child from Dublin Core.
func HoldsDublinCore(n *xmltree.Node) bool {
	for child := n.ChildElement; child != nil; child = child.NextElement {
		if isDublinCore(child) {
			return true
		}
	}
	return false
}

// wrapperSearch looks among start tags for the first element that begins with Dublin Core.
type wrapperSearch struct {
	found     Name
	last      Name
	lastDepth int
}

func (s *wrapperSearch) see(n *xmltree.Node, depth int) {
	if s.found.Local == "" && depth == s.lastDepth+1 && isDublinCore(n) {
		s.found = s.last
	}
	s.last = nameOf(n)
	s.lastDepth = depth
}
