package infer

import (
	"slices"
	"strings"

	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
)

// standard is what cannot be told from a standard's records alone. All its members may be left out.
// Elements are given by their local names.
type standard struct {
	name       string
	namespaces []string // one for each version
	records    []string
	borrowed   []records.Name // further records, from other namespaces
	signs      []string       // elements by which it is known in a file that has no namespace

	sections   []string          // only group fields, so the elements in them are the fields
	listsOnly  bool              // each section is the list of one field, and so no heading for it
	components []string          // are one field, however deep they stand in each other
	closed     []string          // hold prose or another standard, so their elements are not described
	kinds      map[string]string // for an element, the attribute that says which field it is
	blankable  []string          // attributes in which a blank is a value
	names      map[string]string // of fields, by element or by kind, where the XML's own would not do
	namePrefix string            // starts the names of elements, and tells a reader nothing

	// isCoded is true if its kinds are codes, which have an order and are no words.
	isCoded bool

	// isPackage is true if a record may be no more than the wrapping of a MODS record.
	isPackage bool

	// inText is true if elements speak only through their text, and are all described as they stand.
	inText bool
}

var (
	modsOrDublinCore = &standard{inText: true}
	unknownStandard  = &standard{}
)

var standards = []*standard{
	{
		name:       "METS",
		namespaces: []string{"http://www.loc.gov/METS/", "http://www.loc.gov/METS/v2"},
		records:    []string{"mets"},
		sections:   strings.Fields("amdSec mdSec fileSec structSec structMap"),
		components: []string{"div"},
		closed:     []string{"xmlData", "binData"},
		names:      metsNames,
		isPackage:  true,
	},
	ead("EAD 2002", "eadheader", "urn:isbn:1-931666-22-9"),
	ead("EAD3", "maintenanceagency", "http://ead3.archivists.org/schema/", "http://ead3.archivists.org/schema/undeprecated/"),
	{
		name:       "EAC-CPF",
		namespaces: []string{"urn:isbn:1-931666-33-4", "https://archivists.org/ns/eac/v2"},
		records:    []string{"eac-cpf", "eac"},
		sections:   strings.Fields("control cpfDescription identity description relations"),
		closed:     strings.Fields("p list objectXMLWrap objectBinWrap"),
	},
	{
		name:       "MARC",
		namespaces: []string{"http://www.loc.gov/MARC21/slim", "info:lc/xmlns/marcxchange-v1", "info:lc/xmlns/marcxchange-v2"},
		records:    []string{"record"},
		signs:      []string{"controlfield", "datafield"},
		kinds:      map[string]string{"controlfield": "tag", "datafield": "tag", "subfield": "code"},
		blankable:  []string{"ind1", "ind2"},
		names:      marcNames,
		isCoded:    true,
	},
	{
		name:       "VRA Core",
		namespaces: []string{"http://www.vraweb.org/vracore4.htm"},
		records:    strings.Fields("work image collection"),
	},
	{
		name:       "Darwin Core",
		namespaces: []string{"http://rs.tdwg.org/dwc/terms/"},
		records: strings.Fields(`Occurrence Organism MaterialEntity MaterialSample Event GeologicalContext Identification Taxon
			MeasurementOrFact ResourceRelationship PreservedSpecimen FossilSpecimen LivingSpecimen HumanObservation MachineObservation`),
		borrowed: []records.Name{
			{Space: "http://rs.tdwg.org/dwc/xsd/simpledarwincore/", Local: "SimpleDarwinRecord"},
			{Space: termsNamespace, Local: "Location"},
		},
	},
	{
		name:       "PBCore",
		namespaces: []string{"http://www.pbcore.org/PBCore/PBCoreNamespace.html", "http://www.pbcore.org/PBCore/PBCoreNamespace"},
		records:    []string{"pbcoreDescriptionDocument", "pbcoreInstantiationDocument"},
		signs:      []string{"pbcoreDescriptionDocument", "pbcoreInstantiationDocument"},
		closed:     []string{"extensionEmbedded", "pbcorePart", "instantiationPart"},
		namePrefix: "pbcore",
	},
	{
		name:       "DataCite",
		namespaces: []string{"http://datacite.org/schema/kernel-4", "http://datacite.org/schema/kernel-3", "http://datacite.org/schema/kernel-2.2"},
		records:    []string{"resource"},
		listsOnly:  true,
		sections: strings.Fields(`creators titles subjects contributors dates alternateIdentifiers relatedIdentifiers sizes formats
			rightsList descriptions geoLocations fundingReferences relatedItems`),
	},
	{
		name:       "LIDO",
		namespaces: []string{"http://www.lido-schema.org"},
		records:    []string{"lido"},
		sections:   strings.Fields("descriptiveMetadata administrativeMetadata eventSet subjectSet"),
		// Places stand in ever larger places, and a subject may be a whole event.
		closed: strings.Fields("partOfPlace relatedEventSet subjectEvent gml"),
	},
	{
		name:       "PREMIS",
		namespaces: []string{"http://www.loc.gov/premis/v3", "info:lc/xmlns/premis-v2"},
		records:    strings.Fields("object event agent rights"),
		closed: strings.Fields(`objectCharacteristicsExtension creatingApplicationExtension significantPropertiesExtension
			eventDetailExtension eventOutcomeDetailExtension agentExtension rightsExtension`),
	},
	{
		name:       "TEI Header",
		namespaces: []string{"http://www.tei-c.org/ns/1.0"},
		records:    []string{"teiHeader"},
		signs:      []string{"teiHeader"},
		sections:   strings.Fields("fileDesc titleStmt publicationStmt sourceDesc encodingDesc profileDesc revisionDesc"),
		closed:     strings.Fields("p list xenoData"),
	},
	{
		name: "ONIX",
		namespaces: []string{"http://ns.editeur.org/onix/3.0/reference", "http://ns.editeur.org/onix/3.1/reference",
			"http://www.editeur.org/onix/2.1/reference"},
		records:  []string{"Product"},
		signs:    []string{"ONIXMessage"},
		sections: strings.Fields("DescriptiveDetail CollateralDetail PublishingDetail RelatedMaterial"),
		closed:   []string{"Text", "BiographicalNote"},
	},
}

// ead returns a version of EAD. The versions share nearly all their names.
func ead(name, sign string, namespaces ...string) *standard {
	return &standard{
		name:       name,
		namespaces: namespaces,
		records:    []string{"ead"},
		signs:      []string{sign},
		sections:   strings.Fields("eadheader control filedesc titlestmt profiledesc archdesc did descgrp dsc"),
		components: strings.Fields("c c01 c02 c03 c04 c05 c06 c07 c08 c09 c10 c11 c12"),
		closed:     strings.Fields("p list chronlist table blockquote bibref archref unittitle frontmatter index objectxmlwrap"),
		names:      eadNames,
	}
}

// standardOf returns the standard that an element shows its file to follow, or nil.
func standardOf(n *xmltree.Node) *standard {
	for _, s := range standards {
		isSign := n.Space() == "" && slices.Contains(s.signs, n.Local)
		if isSign || slices.Contains(s.namespaces, n.Space()) {
			return s
		}
	}
	return nil
}

// isSection reports whether an element only groups fields. In any standard, one called a wrap does.
func (s *standard) isSection(local string) bool {
	isWrap := strings.HasSuffix(local, "Wrap") && !slices.Contains(s.closed, local)
	return !s.inText && isWrap || slices.Contains(s.sections, local)
}

func (s *standard) isComponent(local string) bool { return slices.Contains(s.components, local) }

// nameOf returns the name under which a node is counted.
func (s *standard) nameOf(n *xmltree.Node) name {
	found := nameOf(n)
	attribute := s.kinds[n.Local]
	if attribute == "" || found.attribute {
		return found
	}
	found.kind = attributeValue(n, attribute)
	return found
}

// attributeValue returns the value of an attribute that has no namespace, or "".
func attributeValue(n *xmltree.Node, local string) string {
	for a := n.Attr; a != nil; a = a.Next {
		if a.Local == local && a.Space() == "" {
			return a.Data
		}
	}
	return ""
}

// tellsKind reports whether an attribute is the one that says which field its element is.
func (s *standard) tellsKind(element, attribute *xmltree.Node) bool {
	return attribute.Space() == "" && s.kinds[element.Local] == attribute.Local
}
