package records

// OAI-PMH puts each record in a <record> of its own, here called an entry, with a <header>, the
// <metadata> and perhaps an <about>. Entries are not read whole, since one may hold a large METS
// file. The reader sees only their start tags, and knows that an element has ended when the next
// tag is no deeper. An entry inside another is just a wrapper.

import (
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/xmltree"
)

// OAINamespace is that of OAI-PMH.
const OAINamespace = "http://www.openarchives.org/OAI/2.0/"

// OAIDescriptions are the elements of OAI-PMH that may hold Dublin Core about something other than
// an item: about its record, its set or its repository.
var OAIDescriptions = []string{"about", "setDescription", "description"}

// DiagnosticNamespaces are those of the <diagnostic> with which SRU 1 and 2 report an error.
var DiagnosticNamespaces = []string{"http://www.loc.gov/zing/srw/diagnostic/", "http://docs.oasis-open.org/ns/search-ws/diagnostic"}

// These bound what is kept of a repository's errors.
const (
	mostRefusals   = 5
	longestRefusal = 300 // characters
)

// harvest is what the OAI-PMH and SRU elements of a file have said so far.
type harvest struct {
	entry      *entry // the open one, if any
	entries    int
	identifier string // from the last header

	headers, deletedHeaders int
	refusals                []string

	passing      bool // an element is open in which nothing is a record
	passingDepth int
}

type entry struct {
	depth        int
	line, column int
	hasHeader    bool
	deleted      bool
	hasRecord    bool
	content      Name     // the first element in its metadata
	held         []Record // those before the header, which may yet say that they are deleted
}

func isOAI(n *xmltree.Node, local string) bool { return n.Local == local && n.Space() == OAINamespace }

// isHeader is true of an entry's first header, and of one outside entries, as in ListIdentifiers.
func (h *harvest) isHeader(n *xmltree.Node, depth int) bool {
	if !isOAI(n, "header") {
		return false
	}
	return h.entry == nil || depth == h.entry.depth+1 && !h.entry.hasHeader
}

// isPassedOver reports whether nothing in an element is a record.
func (h *harvest) isPassedOver(n *xmltree.Node, depth int) bool {
	if h.entry != nil && depth == h.entry.depth+1 {
		return h.entry.deleted || n.Local != "metadata"
	}
	return n.Space() == OAINamespace && slices.Contains(OAIDescriptions, n.Local)
}

// isRefusal reports whether an element is a repository's own error.
func (h *harvest) isRefusal(n *xmltree.Node) bool {
	isDiagnostic := n.Local == "diagnostic" && slices.Contains(DiagnosticNamespaces, n.Space())
	return h.entry == nil && (isDiagnostic || isOAI(n, "error"))
}

// enterWrapper follows the start tag of an element that may have records in it.
func (h *harvest) enterWrapper(n *xmltree.Node, depth int) {
	const contentLevel = 2 // record/metadata/*
	switch {
	case h.entry == nil && isOAI(n, WrapperElement):
		h.entry = &entry{depth: depth, line: int(n.Line), column: int(n.Column)}
		h.entries++
		h.identifier = ""
	case h.entry != nil && depth == h.entry.depth+contentLevel && h.entry.content.Local == "":
		h.entry.content = nameOf(n)
	}
}

// leave ends what was open at a depth or below it.
func (r *Reader) leave(depth int) {
	if depth <= r.passingDepth {
		r.passing = false
	}
	e := r.entry
	if e == nil || depth > e.depth {
		return
	}
	r.releaseHeld()
	if !e.hasRecord && !e.deleted {
		empty := &EmptyError{OAI: r.identifier, Content: e.content, Line: e.line, Column: e.column}
		r.ready = append(r.ready, outcome{fault: empty})
	}
	r.entry = nil
	r.identifier = ""
}

// add queues a record, or holds it until its header has been read.
func (r *Reader) add(record Record) {
	if r.entry != nil {
		r.entry.hasRecord = true
		if !r.entry.hasHeader {
			r.entry.held = append(r.entry.held, record)
			return
		}
	}
	record.OAI = r.identifier
	r.ready = append(r.ready, outcome{record: record})
}

func (r *Reader) releaseHeld() {
	if r.entry == nil || r.entry.deleted {
		return
	}
	for _, record := range r.entry.held {
		record.OAI = r.identifier
		r.ready = append(r.ready, outcome{record: record})
	}
	r.entry.held = nil
}

func (r *Reader) addHeader(header *xmltree.Node) {
	deleted := valueOf(header.Attr, "status") == "deleted"
	r.headers++
	// Findings keep the identifier. Without the clone, each would keep the text around it too.
	r.identifier = strings.Clone(valueOf(header.Child, "identifier"))
	if deleted {
		r.deletedHeaders++
		r.identifier = ""
	}
	if r.entry != nil {
		r.entry.hasHeader = true
		r.entry.deleted = deleted
		r.releaseHeld()
	}
}

// addRefusal keeps the code and the words of an OAI-PMH <error> or an SRU <diagnostic>.
func (h *harvest) addRefusal(n *xmltree.Node) {
	if len(h.refusals) == mostRefusals {
		return
	}
	parts := []string{valueOf(n.Attr, "code"), n.Value()}
	if n.Local == "diagnostic" {
		parts = []string{valueOf(n.Child, "uri"), valueOf(n.Child, "message"), valueOf(n.Child, "details")}
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	h.refusals = append(h.refusals, strings.Clone(english.Shorten(strings.Join(parts, ": "), longestRefusal)))
}

// valueOf returns the value of the first node with that name, among first and its later siblings.
func valueOf(first *xmltree.Node, local string) string {
	for n := first; n != nil; n = n.Next {
		if n.Local == local {
			return n.Value()
		}
	}
	return ""
}
