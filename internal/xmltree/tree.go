package xmltree

import "sync"

// Tree is one wanted element with all it holds. Root.Parent is nil.
type Tree struct {
	Root       *Node
	IsDocument bool // Root is the file's root element

	slabs  *slab // the newest first
	unused int   // nodes at the end of the newest slab
}

// slab holds nodes, which are too many and too small to allocate one by one.
type slab struct {
	next  *slab
	nodes [64]Node
}

var slabPool = sync.Pool{New: func() any { return new(slab) }}

// mostSlabsKept is enough for any usual record. The rest of a huge one is left to the collector,
// since the pool would keep it in memory while its findings are reported.
const mostSlabsKept = 256

// Release gives the tree's nodes back for reuse. It is optional, and any goroutine may call it.
// The nodes must not be used afterwards; strings and bindings taken from them stay valid.
func (t *Tree) Release() {
	s := t.slabs
	for kept := 0; s != nil && kept < mostSlabsKept; kept++ {
		next := s.next
		clear(s.nodes[:len(s.nodes)-t.unused]) // a header or a short record fills little of its slab
		t.unused = 0
		s.next = nil
		slabPool.Put(s)
		s = next
	}
	t.Root, t.slabs = nil, nil
}

// newNode returns the tree's next node in document order.
func (r *Reader) newNode() *Node {
	if len(r.free) == 0 {
		r.addSlab()
	}
	n := &r.free[0]
	r.free = r.free[1:]
	n.Order = r.order
	r.order++
	return n
}

func (r *Reader) addSlab() {
	if r.order >= maxNodes {
		r.fail(r.pos, splitRecord, "The <%s> element that starts on line %d has more than the limit of %d parts.",
			r.tree.Root.Name(), r.tree.Root.Line, maxNodes)
	}
	s := slabPool.Get().(*slab)
	s.next = r.tree.slabs
	r.tree.slabs = s
	r.free = s.nodes[:]
}

func (r *Reader) addChild(kind Kind) *Node {
	n := r.newNode()
	n.Kind = kind
	n.Parent = r.parent
	*r.link = n
	r.link = &n.Next
	return n
}

// openNode adds an element with the current attributes, and goes on inside it.
func (r *Reader) openNode(start *Node) {
	r.flushText()
	n := r.addChild(Element)
	n.Local, n.NS = start.Local, start.NS
	n.Scope = start.Scope
	n.Line, n.Column = start.Line, start.Column
	r.addAttributes(n)
	if r.parent != nil {
		*r.elementLink = n
	}
	r.parent = n
	r.link = &n.Child
	r.elementLink = &n.ChildElement
}

// closeNode goes on after the innermost open element.
func (r *Reader) closeNode() {
	r.flushText()
	closed := r.parent
	r.parent = closed.Parent
	r.link = &closed.Next
	r.elementLink = &closed.NextElement
}

// addText holds text back until the next markup, so that adjacent pieces make one node.
func (r *Reader) addText(s string) {
	if r.tree == nil || s == "" {
		return
	}
	switch {
	case r.pending == "":
		r.pending = s
	case len(r.joined) == 0:
		r.joined = append(append(r.joined, r.pending...), s...)
	default:
		r.joined = append(r.joined, s...)
	}
}

func (r *Reader) flushText() {
	if r.pending == "" {
		return
	}
	n := r.addChild(Text)
	n.Data = r.pending
	r.pending = ""
	if len(r.joined) > 0 {
		n.Data = string(r.joined)
		r.joined = r.joined[:0]
		if cap(r.joined) > chunkSize { // or a huge text would be held twice while it is checked
			r.joined = nil
		}
	}
}

// addLeaf adds a comment or an instruction.
func (r *Reader) addLeaf(kind Kind, target, data string) {
	if r.tree != nil {
		r.flushText()
		n := r.addChild(kind)
		n.Local, n.Data = target, data
	}
}

// offer shows a start tag outside any tree to want, and starts a tree if it is wanted.
func (r *Reader) offer(start *Node) {
	size := len(r.attrs) + 1
	if len(r.scratch) < size {
		r.scratch = make([]Node, size)
	}
	r.free = r.scratch[:size] // where newNode takes its nodes from
	r.order = 0
	n := r.newNode()
	*n = *start
	r.addAttributes(n)
	if len(r.open) == 0 {
		r.root = *start
	}
	wanted := r.want(n)
	clear(r.scratch[:size])
	if wanted {
		r.startTree()
	}
}

func (r *Reader) startTree() {
	r.tree = &Tree{IsDocument: len(r.open) == 0}
	r.treeDepth = len(r.open)
	r.free = nil
	r.order = 0
	r.parent = nil
	r.link = &r.tree.Root
}

func (r *Reader) finishTree() {
	r.tree.unused = len(r.free)
	r.done = r.tree
	r.tree = nil
	r.free = nil
	r.link = nil
}

func (r *Reader) addAttributes(element *Node) {
	link := &element.Attr
	for i := range r.attrs {
		a := &r.attrs[i]
		if a.declares {
			continue
		}
		n := r.newNode()
		n.Kind = Attribute
		n.Parent = element
		n.Local, n.NS = a.local, a.ns
		n.Data = a.value
		n.Line, n.Column = a.line, a.column
		*link = n
		link = &n.Next
	}
}
