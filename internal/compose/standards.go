// What MODS and Dublin Core want of a record beyond what a schema can say.

package compose

import (
	"slices"

	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/mods"
)

const (
	dcNamespace        = "http://purl.org/dc/elements/1.1/"
	simpleDCNamespace  = "http://www.openarchives.org/OAI/2.0/oai_dc/"
	qualifiedDCElement = "oai_qdc:qualifieddc"
)

// sharedInMODS are the wrappers of which a MODS record usually has one.
var sharedInMODS = []string{"originInfo", "physicalDescription", "recordInfo", "location"}

var (
	// nonSort holds the words that are read before a title.
	nonSort = xsd.Name{Space: mods.Namespace, Local: "nonSort"}
	// keyDate marks the one date that a MODS record is sorted by.
	keyDate = name{local: "keyDate"}
)

// keepOneKeyDate takes the keyDate that write_as gives to each of a field's dates off all but the
// first, and off that too if a cell or a path marks another.
func keepOneKeyDate(record *draft) {
	isMarked := false
	var offered []*draft
	for _, wrapper := range record.children {
		for _, date := range wrapper.children {
			for _, a := range date.attributes {
				switch {
				case a.name != keyDate:
				case a.fromWriteAs && !a.fromCell:
					offered = append(offered, a)
				default:
					isMarked = true
				}
			}
		}
	}
	for i, a := range offered {
		if isMarked || i > 0 {
			a.parent.attributes = slices.DeleteFunc(a.parent.attributes, func(other *draft) bool { return other == a })
		}
	}
}

// isSimpleDC reports whether a record has only the fifteen elements that oai_dc:dc may hold.
func isSimpleDC(record *draft) bool {
	return !slices.ContainsFunc(record.children, func(child *draft) bool { return child.name.space() != dcNamespace })
}
