// Package records finds the records in XML files: alone, in a collection or in any wrapper.
//
// An element is a record by its name, at any depth, so a wrapper need not be known. Only OAI-PMH
// gets more care: its headers give each record's identifier, and say which records were deleted.
package records

import (
	"io"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

// OAINamespace is that of OAI-PMH.
const OAINamespace = "http://www.openarchives.org/OAI/2.0/"

// WrapperElement is what wrappers call the element around each record. In their namespaces it is no
// misplaced record; anything else there is, having lost its own declaration.
const WrapperElement = "record"

// WrapperNamespaces are those of OAI-PMH, METS and SRU.
var WrapperNamespaces = []string{OAINamespace, "http://www.loc.gov/METS/", "http://www.loc.gov/zing/srw/",
	"http://docs.oasis-open.org/ns/search-ws/sruResponse"}

// Name is the name of an element.
type Name struct{ Space, Local string }

// Record is one record of a file.
type Record struct {
	Root       *xmltree.Node
	Index      int    // its place in the file, from 1
	OAI        string // its OAI identifier, if it has one
	IsDocument bool   // it is the file's root element
	Misplaced  bool   // it has a record's name, in the wrong namespace

	tree *xmltree.Tree // nil if the record shares its tree with others
}

// Release frees the record's nodes for reuse.
func (r Record) Release() {
	if r.tree != nil {
		r.tree.Release()
	}
}

// NoneError is a well-formed file without a record.
type NoneError struct {
	Root         Name
	Line, Column int
}

func (e *NoneError) Error() string {
	return "it holds no record: its root element is <" + e.Root.Local + ">"
}

// Reader reads one file after another. It is not safe for concurrent use.
type Reader struct {
	names []Name // of the elements that are records
	xml   *xmltree.Reader
}

// NewReader returns a reader of the records with one of the names.
func NewReader(names []Name) *Reader {
	r := &Reader{names: names}
	r.xml = xmltree.NewReader(nil, func(n *xmltree.Node) bool { return r.looksLikeRecord(n) || isOAIHeader(n) })
	return r
}

func (r *Reader) isRecord(n *xmltree.Node) bool {
	return slices.Contains(r.names, Name{Space: n.Space(), Local: n.Local})
}

// looksLikeRecord is also true of a record in the wrong namespace.
func (r *Reader) looksLikeRecord(n *xmltree.Node) bool {
	if n.Local == WrapperElement && slices.Contains(WrapperNamespaces, n.Space()) {
		return r.isRecord(n)
	}
	return slices.ContainsFunc(r.names, func(name Name) bool { return name.Local == n.Local })
}

// Read hands over each record of a file while each returns true. The error is an
// *xmltree.SyntaxError, a *NoneError or one from in. An OAI-PMH response that only lists deleted
// records is no error.
func (r *Reader) Read(in io.Reader, each func(Record) bool) error {
	r.xml.Reset(in)
	var headers oaiHeaders
	count := 0
	for {
		tree, err := r.xml.Next()
		if err == io.EOF {
			break
		}
		if err != nil {
			return err
		}
		for _, record := range r.recordsIn(tree, &headers) {
			count++
			record.Index = count
			record.OAI = headers.identifier
			more := each(record)
			if !more {
				return nil
			}
		}
	}
	if count == 0 && !headers.allDeleted() {
		name, space, line, column := r.xml.Root()
		return &NoneError{Root: Name{Space: space, Local: name}, Line: line, Column: column}
	}
	return nil
}

// recordsIn returns the records in an element that looked like a record or a header, and adds a
// header to headers.
func (r *Reader) recordsIn(tree *xmltree.Tree, headers *oaiHeaders) []Record {
	whole := Record{Root: tree.Root, IsDocument: tree.IsDocument, tree: tree}
	if r.isRecord(tree.Root) {
		return []Record{whole}
	}
	// The element was read whole, so any records inside it have to be looked for here.
	inside := r.appendRecordsBelow(nil, tree.Root)
	if isOAIHeader(tree.Root) {
		headers.add(tree.Root)
		if len(inside) == 0 {
			tree.Release()
		}
		return inside
	}
	if len(inside) > 0 {
		return inside
	}
	whole.Misplaced = true
	return []Record{whole}
}

func (r *Reader) appendRecordsBelow(found []Record, n *xmltree.Node) []Record {
	for child := n.ChildElement; child != nil; child = child.NextElement {
		if r.isRecord(child) {
			child.Parent = nil // no path may lead out of a record
			found = append(found, Record{Root: child})
		} else {
			found = r.appendRecordsBelow(found, child)
		}
	}
	return found
}

func isOAIHeader(n *xmltree.Node) bool { return n.Local == "header" && n.Space() == OAINamespace }

// oaiHeaders is what the OAI-PMH headers of a file have said so far.
type oaiHeaders struct {
	count, deleted int
	identifier     string // of the record that follows the last header
}

func (h *oaiHeaders) add(header *xmltree.Node) {
	h.count++
	if valueOf(header.Attr, "status") == "deleted" {
		h.deleted++
		h.identifier = ""
		return
	}
	// Findings keep the identifier. Without the clone, each would keep the text around it too.
	h.identifier = strings.Clone(valueOf(header.Child, "identifier"))
}

func (h *oaiHeaders) allDeleted() bool { return h.count > 0 && h.deleted == h.count }

// valueOf returns the value of the first node with that name, among first and its later siblings.
func valueOf(first *xmltree.Node, local string) string {
	for n := first; n != nil; n = n.Next {
		if n.Local == local {
			return n.Value()
		}
	}
	return ""
}
