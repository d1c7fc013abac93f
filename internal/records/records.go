// Package records finds the records in XML files: alone, in a collection or in any wrapper.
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

	tree *xmltree.Tree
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

// Reader reads one file after another.
type Reader struct {
	Names []Name // of the elements that are records
	xml   *xmltree.Reader
	done  bool
}

// NewReader returns a reader of the records with one of the names.
func NewReader(names []Name) *Reader {
	r := &Reader{Names: names}
	r.xml = xmltree.NewReader(nil, func(n *xmltree.Node) bool { return r.looksLikeRecord(n) || isOAIHeader(n) })
	return r
}

func (r *Reader) isRecord(n *xmltree.Node) bool {
	return slices.Contains(r.Names, Name{n.Space(), n.Local})
}

// looksLikeRecord is also true of a record in the wrong namespace.
func (r *Reader) looksLikeRecord(n *xmltree.Node) bool {
	for _, name := range r.Names {
		if name.Local == n.Local && (name.Space == n.Space() || n.Local != WrapperElement || !slices.Contains(WrapperNamespaces, n.Space())) {
			return true
		}
	}
	return false
}

func isOAIHeader(n *xmltree.Node) bool { return n.Local == "header" && n.Space() == OAINamespace }

// Done promises that no node of the last file, and no string from one, is still in use, so that
// the next can be read into its memory.
func (r *Reader) Done() { r.done = true }

// Read hands over each record of a file while each returns true. The error is an
// *xmltree.SyntaxError, a *NoneError or one from in. An OAI-PMH response of deletions only is none.
func (r *Reader) Read(in io.Reader, each func(Record) bool) error {
	if r.done {
		r.xml.Reuse(in)
	} else {
		r.xml.Reset(in)
	}
	r.done = false
	count, headers, deleted, oai := 0, 0, 0, ""
	for {
		tree, err := r.xml.Next()
		switch {
		case err == io.EOF && (count > 0 || deleted > 0 && deleted == headers):
			return nil
		case err == io.EOF:
			none := &NoneError{}
			none.Root.Local, none.Root.Space, none.Line, none.Column = r.xml.Root()
			return none
		case err != nil:
			return err
		}
		found := []Record{{Root: tree.Root, tree: tree, IsDocument: tree.IsDocument}}
		switch root := tree.Root; {
		case r.isRecord(root):
		case isOAIHeader(root):
			headers++
			if oai = strings.Clone(valueOf(root.Child, "identifier")); valueOf(root.Attr, "status") == "deleted" {
				deleted, oai = deleted+1, ""
			}
			if found = r.within(root, nil); found == nil {
				tree.Release()
			}
		default:
			if found = r.within(root, nil); found == nil {
				found = []Record{{Root: root, tree: tree, IsDocument: tree.IsDocument, Misplaced: true}}
			}
		}
		for _, record := range found {
			count++
			if record.Index, record.OAI = count, oai; !each(record) {
				return nil
			}
		}
	}
}

// within finds the records inside a wrapper that was read whole: a header, or one with a record's name.
func (r *Reader) within(n *xmltree.Node, found []Record) []Record {
	for c := n.Child; c != nil; c = c.Next {
		if c.Kind == xmltree.Element && r.isRecord(c) {
			c.Parent = nil
			found = append(found, Record{Root: c})
		} else {
			found = r.within(c, found)
		}
	}
	return found
}

func valueOf(first *xmltree.Node, local string) string {
	for n := first; n != nil; n = n.Next {
		if n.Local == local {
			return n.Value()
		}
	}
	return ""
}
