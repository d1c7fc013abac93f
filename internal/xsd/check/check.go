// Package check holds a record to an XML Schema, and says each fault with its remedy.
//
// An element's children are run through a state machine (model.go) whose states are made as records
// reach them (way.go), so a valid record costs a look-up for each element. Only when the machine
// refuses the children is the smallest repair sought (repair.go) and put into words (sequence.go,
// unknown.go).
package check

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/simple"
)

// Kind tells the sorts of fault apart.
type Kind int

// The kinds of fault.
const (
	UnknownRecord    Kind = iota // the schema does not declare the record's own element
	UnknownElement               // misspelt, in the wrong namespace or in the wrong parent
	OutOfOrder                   // in the right parent, at the wrong place
	TooMany                      // one more of an element than its parent has room for
	Conflict                     // an element that cannot stand beside another
	MissingElement               // the fault's node lacks a child
	StrayText                    // the fault's node holds text and must not
	BadValue                     // of an element or an attribute
	UnknownAttribute             // one that its element cannot have
	MissingAttribute             // the fault's node lacks an attribute
	BadType                      // about xsi:type, xsi:nil, or something abstract
	DuplicateID                  // the second use of an ID
	MissingID                    // a reference to an ID that the record lacks
	TooManyFaults                // a limit was reached, and something was not checked
)

// Fault is one way in which a record breaks the schema.
type Fault struct {
	// Node is the element or attribute at fault. For stray text and for what is missing, it is the
	// element that holds or lacks it.
	Node *xmltree.Node
	Kind Kind
	// Missing names what is absent. Any one of them would do.
	Missing []xsd.Name
	Value   string
	// Must describes what a bad value has to be, as in "a whole number".
	Must string
	// Message and Hint are full sentences. Hint may be empty.
	Message, Hint string
}

// mostFaults is how many faults of one record are reported.
const mostFaults = 100

const schemaNamespace = "http://www.w3.org/2001/XMLSchema"

// Checker checks records against one schema. Several goroutines may use it at once.
type Checker struct {
	schema  *xsd.Schema
	anyType *xsd.Type
	models  sync.Map // from *xsd.Type to *model
	walks   sync.Pool
	homes   func() map[string][]home
}

// New returns a checker for a schema.
func New(schema *xsd.Schema) *Checker {
	c := &Checker{schema: schema, anyType: schema.Types[xsd.Name{Space: schemaNamespace, Local: "anyType"}]}
	c.homes = sync.OnceValue(func() map[string][]home { return findHomes(schema) })
	c.walks.New = func() any {
		w := &walk{Checker: c}
		w.namespaces = w.lookUpPrefix
		return w
	}
	return c
}

// Record returns a record's faults in document order, or nil if it is valid.
func (c *Checker) Record(root *xmltree.Node) []Fault {
	w := c.walks.Get().(*walk)
	w.byOwnName(root, xsd.Strict)
	w.checkReferences()
	return w.finish(root)
}

// Fragment checks a part of a record as far as it goes: nothing is at fault for being absent. It is
// checked as the given element or, if that is nil, as the top-level one of its name.
func (c *Checker) Fragment(n *xmltree.Node, declared *xsd.Element) []Fault {
	w := c.walks.Get().(*walk)
	w.isFragment = true
	if declared == nil {
		w.byOwnName(n, xsd.Strict)
	} else {
		w.element(n, declared, c.modelOf(declared.Type))
	}
	return w.finish(n)
}

// walk is the check of one record.
type walk struct {
	*Checker
	isFragment bool
	faults     []Fault
	effort     int // spent on repairs; see mostEffort

	ids        map[string]*xmltree.Node
	references []reference

	// mistaken is the wrong namespace that an element around this one has been reported for. The
	// elements inside have it for the same reason, and are not reported again.
	mistaken *string

	// namespaces is lookUpPrefix, which reads the prefixes at scope. Making the function anew for
	// each value would allocate.
	namespaces simple.Namespaces
	scope      *xmltree.Node
}

func (w *walk) report(f Fault) {
	isAbsence := f.Kind == MissingElement || f.Kind == MissingAttribute
	if w.isFull() || w.isFragment && isAbsence {
		return
	}
	w.faults = append(w.faults, f)
}

// isFull reports whether there are more faults than will be shown, so that the walk can stop.
func (w *walk) isFull() bool { return len(w.faults) > mostFaults }

// finish returns the faults, and gives the walk back for the next record.
func (w *walk) finish(root *xmltree.Node) []Fault {
	faults := w.faults
	slices.SortStableFunc(faults, func(a, b Fault) int { return cmp.Compare(a.Node.Order, b.Node.Order) })
	if w.isFull() {
		faults[mostFaults] = Fault{
			Node: root, Kind: TooManyFaults,
			Message: fmt.Sprintf("This record breaks the schema in more than %d places, and the rest are not shown.", mostFaults),
			Hint:    "Fix these, and check it again.",
		}
	}
	clear(w.ids)
	clear(w.references)
	*w = walk{Checker: w.Checker, ids: w.ids, references: w.references[:0], namespaces: w.namespaces}
	w.walks.Put(w)
	return faults
}

func nameOf(n *xmltree.Node) xsd.Name { return xsd.Name{Space: n.Space(), Local: n.Local} }
