// Package xmltree reads XML 1.0 with namespaces strictly, and hands out chosen elements as trees,
// one at a time, so that a collection of any size is read in constant memory.
//
// It stands in for encoding/xml, which accepted 7 of 18 ill-formed inputs (undeclared prefixes,
// duplicate attributes, two roots), gives no attribute positions, and took 6 to 12 times the CPU
// to build the same tree. The fast libraries tried check next to nothing.
//
// The input is seen through a window, a string of checked UTF-8 with "\n" line endings. Names and
// values are substrings of it, so clone one that is kept for long. A token that meets the window's
// end is read again after a refill, and so must change nothing until it is known to be whole.
// The methods that read a token leave it by a panic, at the window's end or at a fault, which
// spares an error check after every byte. Reader.attempt recovers both.
//
// Nothing that a DOCTYPE names is ever opened.
package xmltree

import (
	"io"
	"strings"
)

// Limits far above real use, which keep a faulty or hostile file from exhausting the machine.
const (
	maxDepth         = 256      // elements inside one another
	maxSize          = 32 << 20 // bytes in one record, or in one token outside records
	maxNodes         = 500_000  // nodes in one record, and declarations in scope
	maxNamespaceSize = 8 << 10  // bytes in a namespace URI
	maxEntityDepth   = 32       // entities inside one another
	freeExpansion    = 8 << 20  // bytes that a DOCTYPE may add to any file,
	expansionFactor  = 10       // and on top of those, for each byte read
)

const chunkSize = 64 << 10

// Reader finds the wanted elements of a file. It is not safe for concurrent use, but its trees are independent of it.
type Reader struct {
	want  func(*Node) bool
	chunk int // bytes read at a time

	// These keep their capacity from one file to the next. No tree refers to them.
	in       input
	open     []openElement       // outermost first
	attrs    []attribute         // of the current start tag
	scratch  []Node              // the start tag shown to want
	joined   []byte              // pending text that came in several pieces
	prefixes map[string]*Binding // the declaration in scope for each prefix
	shadowed []shadow            // one for each declaration of the open elements

	document
}

// document is the state of reading one file.
type document struct {
	window       string // the window, or the text of the entity being read
	pos          int    // where the current token starts in it
	offset       int64  // bytes before the window
	base, cursor place  // the window's start, and the place last located
	err          error

	scope, defaultNS *Binding // the innermost declaration, and that of names without a prefix
	root             Node     // the document element, without its content
	webPage          bool     // the file is HTML, which is then the cause of any fault
	sawDoctype       bool
	begun            bool // a declaration, comment or instruction has been read
	dtd              *doctype
	frames           []frame // the entities being read, outermost first
	expanded         int64   // bytes that the DOCTYPE has added
	start            int64   // progress at the start of the tree, or of the token outside one

	strays          []stray // not yet asked for
	straysPassed    int
	strayReferences int

	tree        *Tree  // the one being built, if any
	treeDepth   int    // open elements around the tree
	free        []Node // the rest of the tree's newest slab
	order       int32  // of the next node
	parent      *Node  // the innermost open element
	link        **Node // where the next child goes
	elementLink **Node // where the next child element goes
	pending     string // text not yet in a node, unless joined holds it
	done        *Tree  // complete, and not yet returned by Next
}

// NewReader returns a reader of the outermost elements for which want is true.
// want sees each start tag outside such an element; that node is valid only during the call.
func NewReader(r io.Reader, want func(start *Node) bool) *Reader {
	reader := &Reader{want: want, chunk: chunkSize, prefixes: map[string]*Binding{}}
	reader.Reset(r)
	return reader
}

// Reset starts on another file, keeping the buffers.
func (r *Reader) Reset(in io.Reader) {
	r.in = input{from: in, buffer: r.in.buffer, decoded: r.in.decoded, readsPastStrays: r.in.readsPastStrays}
	r.open = r.open[:0]
	r.joined = r.joined[:0]
	r.shadowed = r.shadowed[:0]
	clear(r.prefixes)
	r.document = document{base: place{line: 1, column: 1}, cursor: place{line: 1, column: 1}}
}

// Next returns the next wanted element. It returns io.EOF once the whole file has proved
// well-formed, a *SyntaxError if it is not, or the source's own error; and the same ever after.
func (r *Reader) Next() (*Tree, error) {
	for r.err == nil {
		finished := r.attempt(r.scan)
		if finished && r.done != nil {
			tree := r.done
			r.done = nil
			return tree, nil
		}
		if r.err == nil {
			r.attempt(r.refill)
		}
	}
	return nil, r.err
}

// Root returns the local name, namespace and position of the document element, once it has been seen.
func (r *Reader) Root() (name, space string, line, column int) {
	return r.root.Local, r.root.Space(), int(r.root.Line), int(r.root.Column)
}

// Depth returns how many elements are open: around the start tag that want is shown, around the
// tree that Next returned, or where it failed.
func (r *Reader) Depth() int { return len(r.open) }

// Parse reads a whole document that is already in UTF-8, whatever encoding it declares.
func Parse(text string) (*Node, error) {
	r := NewReader(strings.NewReader(strings.TrimPrefix(text, "\uFEFF")), func(*Node) bool { return true })
	r.chunk = min(len(text)+1, chunkSize)
	r.in.alwaysUTF8 = true
	tree, err := r.Next()
	if err != nil {
		return nil, err
	}
	if _, err := r.Next(); err != io.EOF {
		return nil, err
	}
	return tree.Root, nil
}

// endOfWindow and *SyntaxError are the two panics that unwind a token. Neither leaves the package.
type endOfWindow struct{}

// attempt reports whether step ran to its end.
func (r *Reader) attempt(step func()) (finished bool) {
	defer func() {
		switch cause := recover().(type) {
		case nil, endOfWindow:
		case *SyntaxError:
			r.err = cause
		default:
			panic(cause)
		}
	}()
	step()
	return true
}

// scan reads tokens until a tree is complete, or the window is used up.
func (r *Reader) scan() {
	for r.done == nil {
		if r.tree == nil {
			r.start = r.progress()
		}
		p := r.pos
		if p == len(r.window) {
			if len(r.frames) == 0 {
				return
			}
			r.leaveEntity()
			continue
		}
		if r.at(p) != '<' {
			r.text(p)
			continue
		}
		switch r.at(p + 1) {
		case '/':
			r.endTag(p)
		case '?':
			r.instructionNode(p)
		case '!':
			r.exclamation(p)
		default:
			r.startTag(p)
		}
	}
}

// refill moves the window to the current token and extends it, or ends the file.
func (r *Reader) refill() {
	if n := len(r.frames); n > 0 {
		r.fail(r.pos, closeInEntity, "The entity %s ends in the middle of a tag or reference.", r.frames[n-1].entity.reference)
	}
	rest := r.window[r.pos:]
	r.checkSize(len(rest))
	if r.in.end != nil {
		r.finish()
		return
	}
	r.locate(r.pos)
	r.offset += int64(r.pos)
	// Doubling keeps the rereading of a long token linear.
	least := min(len(rest), maxSize-len(rest))
	r.in.given = r.offset
	r.window = r.in.extend(rest, least, r.chunk)
	r.pos = 0
	r.cursor.pos, r.cursor.lineEnd = 0, 0
	r.base = r.cursor
	r.locateStrays()
}

// windowPos returns the current token's position in the window; for an entity's tokens, the reference's.
func (r *Reader) windowPos() int {
	if len(r.frames) > 0 {
		return r.frames[0].pos
	}
	return r.pos
}

// progress returns how many bytes have been read or added before the current token.
func (r *Reader) progress() int64 { return r.offset + int64(r.windowPos()) + r.expanded }

// checkSize fails if the current record, or the token outside one, is too large with so many more bytes.
func (r *Reader) checkSize(ahead int) {
	size := r.progress() + int64(ahead) - r.start
	if size <= maxSize {
		return
	}
	if r.tree != nil {
		r.fail(r.pos, splitRecord, "The <%s> element that starts on line %d is larger than the limit of %d MiB.",
			r.tree.Root.Name(), r.tree.Root.Line, maxSize>>20)
	}
	r.fail(r.pos, "Check that it is closed, and shorten it if so.",
		"The %s that starts here is larger than the limit of %d MiB.", tokenName(r.window[r.pos:]), maxSize>>20)
}
