package infer

import (
	"io"
	"slices"
	"strings"

	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
)

// The records of an unknown standard have no known name. It is guessed from the start of each
// file: the root is the record, unless it looks like a collection of one kind of child.

var (
	modsElement = records.Name{Space: modsNamespace, Local: "mods"}
	dcElements  = dublinCoreWrappers()

	collectionEndings = strings.Fields("collection records recordset items list results export feed rdf catalog catalogue")
)

func dublinCoreWrappers() []records.Name {
	var names []records.Name
	for _, wrapper := range records.DublinCoreWrappers {
		names = append(names, wrapper.Name)
	}
	return names
}

// A guess reads no more than this.
const (
	guessedFiles    = 200
	guessedBytes    = 4 << 20 // of each file
	guessedChildren = 50
)

// slots are what the exports of databases call an element that may be any field, as in <field name="title">.
var slots = strings.Fields("field property column col")

// localStandard returns what can be told of a standard that is not well known.
func (r *run) localStandard() *standard {
	found := tally(r, findSlot)
	if len(found) == 0 {
		return unknownStandard
	}
	return &standard{kinds: map[string]string{found[0].choice: "name"}}
}

// findSlot returns the local name of a file's first slot that has a name attribute.
func findSlot(in io.Reader) (local string, ok bool) {
	scan(io.LimitReader(in, scannedBytes), func(n *xmltree.Node) bool {
		if slices.Contains(slots, strings.ToLower(n.Local)) && attributeValue(n, "name") != "" {
			local = strings.Clone(n.Local)
		}
		return local != ""
	})
	return local, local != ""
}

// opening is what the start of a file shows.
type opening struct {
	root       name
	collection bool // the root is a known wrapper, or is named like one
	children   int
	commonest  name // of the children that hold elements
	most       int  // how many have that name
}

// guessElement tells from the start of a file which element its records are, if it seems to have any.
func guessElement(in io.Reader) (element records.Name, ok bool) {
	o := readOpening(in)
	if o.children == 0 || strings.EqualFold(o.root.Local, "html") {
		return element, false
	}
	record := o.root
	if o.holdsRecords() {
		record = o.commonest
	}
	// A <mods> in the wrong namespace is reported as that.
	isKnown := record.Local == modsElement.Local || slices.Contains(dcElements, record.Name)
	return record.Name, record.usable() && !isKnown && !isWrapper(record.Space)
}

func readOpening(in io.Reader) opening {
	var o opening
	isChild := func(n *xmltree.Node) bool {
		if o.root.Local == "" {
			o.root = nameOf(n).clone()
			o.collection = isWrapper(n.Space()) || namesCollection(n.Local)
			return false
		}
		innerCollection := o.collection && o.children == 0 && namesCollection(n.Local) // as in <export><records>
		return !isWrapper(n.Space()) && !slices.Contains(records.DiagnosticNamespaces, n.Space()) && !innerCollection
	}
	reader := xmltree.NewReader(io.LimitReader(in, guessedBytes), isChild)
	reader.ReadPastStrays() // the full reading reports them
	counts := map[name]int{}
	for o.children < guessedChildren {
		tree, err := reader.Next()
		if err != nil {
			break // the end, or a fault that the full reading reports
		}
		o.children++
		if tree.Root.ChildElement == nil {
			continue
		}
		child := nameOf(tree.Root).clone()
		counts[child]++
		if counts[child] > o.most {
			o.commonest = child
			o.most = counts[child]
		}
	}
	return o
}

// holdsRecords reports whether the root's commonest children are the records, and not the root itself.
func (o opening) holdsRecords() bool {
	if o.most == 0 {
		return false
	}
	plural := strings.EqualFold(o.root.Local, o.commonest.Local+"s")
	allAlike := o.most > 1 && o.most >= o.children-1 // one may be a header
	return o.collection || plural || allAlike && !strings.EqualFold(o.root.Local, "record")
}

func isWrapper(namespace string) bool { return slices.Contains(records.WrapperNamespaces, namespace) }

func namesCollection(local string) bool {
	lower := strings.ToLower(local)
	return slices.ContainsFunc(collectionEndings, func(ending string) bool { return strings.HasSuffix(lower, ending) })
}
