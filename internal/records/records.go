// Package records finds the records in XML files: alone, in a collection or in any wrapper.
//
// An element is a record by its name, at any depth, so a wrapper need not be known. Only harvests
// get more care (harvest.go): OAI-PMH says which records are deleted and what each is called, and
// a repository may answer with an error in place of records.
package records

import (
	"io"
	"slices"

	"fieldguide/internal/xmltree"
)

// WrapperElement is what wrappers call the element around each record. In their namespaces it is no
// misplaced record; anything else there is, having lost its own declaration.
const WrapperElement = "record"

// WrapperNamespaces are those of OAI-PMH, METS and SRU.
var WrapperNamespaces = []string{OAINamespace, "http://www.loc.gov/METS/", "http://www.loc.gov/zing/srw/",
	"http://docs.oasis-open.org/ns/search-ws/sruResponse"}

// Name is the name of an element.
type Name struct{ Space, Local string }

func nameOf(n *xmltree.Node) Name { return Name{Space: n.Space(), Local: n.Local} }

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

// Reader reads one file after another. It is not safe for concurrent use.
type Reader struct {
	names []Name // of the elements that are records
	xml   *xmltree.Reader
	ready []outcome // not yet handed over
	file
}

// outcome is a record or a fault.
type outcome struct {
	record Record
	fault  error
}

// file is the state of reading one file.
type file struct {
	harvest
	count      int // of records
	dublinCore wrapperSearch
}

// NewReader returns a reader of the records with one of the names.
func NewReader(names []Name) *Reader {
	r := &Reader{names: names}
	r.xml = xmltree.NewReader(nil, func(n *xmltree.Node) bool { return r.enter(n, r.xml.Depth()) })
	r.xml.ReadPastStrays()
	return r
}

func (r *Reader) isRecord(n *xmltree.Node) bool { return slices.Contains(r.names, nameOf(n)) }

// looksLikeRecord is also true of a record in the wrong namespace.
func (r *Reader) looksLikeRecord(n *xmltree.Node) bool {
	if n.Local == WrapperElement && slices.Contains(WrapperNamespaces, n.Space()) {
		return r.isRecord(n)
	}
	return slices.ContainsFunc(r.names, func(name Name) bool { return name.Local == n.Local })
}

// Read hands each record of a file to each, and each fault that it can read past to fault, while
// they return true. Such a fault is an *xmltree.SyntaxError for a stray character, or an *EmptyError.
//
// The error is an *xmltree.SyntaxError, a *NoneError or one from in. An OAI-PMH response that only
// lists deleted records is no error.
func (r *Reader) Read(in io.Reader, each func(Record) bool, fault func(error) bool) error {
	r.xml.Reset(in)
	r.file = file{}
	for {
		tree, err := r.xml.Next()
		if err != nil {
			r.leave(r.xml.Depth())
			r.releaseHeld() // those of an OAI-PMH record that is cut off
		}
		for _, stray := range r.xml.Strays() {
			r.ready = append(r.ready, outcome{fault: stray})
		}
		if err == nil {
			r.take(Record{Root: tree.Root, IsDocument: tree.IsDocument, tree: tree}, r.xml.Depth())
		}
		more := r.handOver(each, fault)
		switch {
		case !more:
			return nil
		case err == io.EOF:
			return r.whatIsMissing()
		case err != nil:
			return err
		}
	}
}

func (r *Reader) handOver(each func(Record) bool, fault func(error) bool) (more bool) {
	ready := r.ready
	r.ready = r.ready[:0]
	defer clear(ready) // or the records would be kept alive
	for _, f := range ready {
		if f.fault != nil {
			more = fault(f.fault)
		} else {
			r.count++
			f.record.Index = r.count
			more = each(f.record)
		}
		if !more {
			return false
		}
	}
	return true
}

// enter follows a start tag outside any record, and reports whether its element is needed whole.
func (r *Reader) enter(n *xmltree.Node, depth int) bool {
	r.leave(depth)
	if r.passing {
		return false
	}
	if r.isHeader(n, depth) {
		return true
	}
	if r.isPassedOver(n, depth) {
		r.passing = true
		r.passingDepth = depth
		return false
	}
	if r.looksLikeRecord(n) || r.isRefusal(n) {
		return true
	}
	r.enterWrapper(n, depth)
	r.dublinCore.see(n, depth)
	return false
}

// take sorts out a whole element, which is given as the record that it may be.
func (r *Reader) take(element Record, depth int) {
	n := element.Root
	switch {
	case r.isRecord(n):
		n.Parent = nil // no path may lead out of a record
		r.add(element)
	case r.isHeader(n, depth):
		r.addHeader(n)
		element.Release()
	case r.isRefusal(n):
		r.addRefusal(n)
		r.walk(n, depth+1)
	case r.holdsRecord(n):
		r.enterWrapper(n, depth)
		r.walk(n, depth+1)
	default:
		element.Misplaced = true
		r.add(element)
	}
}

// walk looks for records in an element that was read whole, and is no record itself.
func (r *Reader) walk(parent *xmltree.Node, depth int) {
	for n := parent.ChildElement; n != nil; n = n.NextElement {
		isNeeded := r.enter(n, depth)
		if isNeeded {
			r.take(Record{Root: n}, depth)
		} else {
			r.walk(n, depth+1)
		}
	}
}

func (r *Reader) holdsRecord(n *xmltree.Node) bool {
	for child := n.ChildElement; child != nil; child = child.NextElement {
		if r.isRecord(child) || r.holdsRecord(child) {
			return true
		}
	}
	return false
}

// whatIsMissing returns the *NoneError of a well-formed file, if it has one.
func (r *Reader) whatIsMissing() error {
	onlyDeletions := r.headers > 0 && r.deletedHeaders == r.headers
	isEmpty := r.count == 0 && r.entries == 0 && !onlyDeletions
	if !isEmpty && len(r.refusals) == 0 {
		return nil
	}
	name, space, line, column := r.xml.Root()
	return &NoneError{
		Root:        Name{Space: space, Local: name},
		Line:        line,
		Column:      column,
		Refusals:    r.refusals,
		HasRecords:  !isEmpty,
		OnlyHeaders: isEmpty && r.headers > 0,
		DublinCore:  r.dublinCore.found,
	}
}
