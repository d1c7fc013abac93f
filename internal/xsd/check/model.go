package check

// A model is the state machine for a type's children. Its states and moves are made when a record
// first needs them, and kept. Goroutines read the kept moves without a lock.

import (
	"encoding/binary"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"fieldguide/internal/xsd"
)

const (
	// mostKeptMoves bounds a model's memory, since a large maxOccurs has a state for each count.
	mostKeptMoves = 1 << 17
	// mostWays bounds the time for one child. Only large counts inside each other come near it.
	mostWays = 128
	// otherSpace stands for every namespace that a type's wildcards do not name.
	otherSpace = "\x00"
	// noSymbol is the symbol of a child that the type has no place for.
	noSymbol = -1
)

// model is a type, made ready for checking.
type model struct {
	*xsd.Type
	// symbols are the kinds of child that the type tells apart: first each of children, and then,
	// without a local name, the namespaces that its wildcards let in.
	symbols  []xsd.Name
	children []*xsd.Element
	byLocal  map[string][]int
	bySpace  map[string]int
	// matterIfAbsent are the attributes that are required, or whose default refers to an ID.
	matterIfAbsent []*xsd.Attribute
	start          *state

	mutex  sync.Mutex
	states map[string]*state
}

// state is a place among an element's children.
type state struct {
	ways   []way
	key    string // the same for states with the same ways
	fewest int    // children that must still come
	// isCut is set if ways were dropped, here or before, so that a refusal may be wrong.
	isCut bool
	// moves has a place for each symbol, or is nil if the state is not kept.
	moves []atomic.Pointer[move]
}

// move is what a child does in a state. It is let in by element or else by wildcard, or, if to is
// nil, refused.
type move struct {
	to       *state
	element  *xsd.Element
	model    *model // of the element's type
	wildcard *xsd.Wildcard
}

func (c *Checker) modelOf(t *xsd.Type) *model {
	kept, ok := c.models.Load(t)
	if !ok {
		kept, _ = c.models.LoadOrStore(t, newModel(t))
	}
	return kept.(*model)
}

func newModel(t *xsd.Type) *model {
	m := &model{Type: t, children: t.Children(), byLocal: map[string][]int{}, bySpace: map[string]int{}, states: map[string]*state{}}
	for symbol, child := range m.children {
		m.byLocal[child.Name.Local] = append(m.byLocal[child.Name.Local], symbol)
		m.symbols = append(m.symbols, child.Name)
	}
	for leaf := range t.Content.Leaves() {
		if leaf.Wildcard != nil {
			for _, space := range leaf.Wildcard.Spaces {
				m.addSpace(space)
			}
		}
	}
	m.addSpace(otherSpace)
	for _, a := range t.Attributes {
		if a.Required || a.Constraint != nil && len(a.Constraint.Value.IDRefs()) > 0 {
			m.matterIfAbsent = append(m.matterIfAbsent, a)
		}
	}
	var whole way
	if t.Content != nil && t.Content.Max != 0 {
		whole = way{newPart(t.Content, map[*xsd.Particle]*part{}).start()}
	}
	m.start = m.stateOf([]way{whole}, false)
	return m
}

func (m *model) addSpace(space string) {
	if _, ok := m.bySpace[space]; ok {
		return
	}
	m.bySpace[space] = noSymbol
	if m.ChildWildcard(space) != nil {
		m.bySpace[space] = len(m.symbols)
		m.symbols = append(m.symbols, xsd.Name{Space: space})
	}
}

func (m *model) symbolOf(name xsd.Name) int {
	for _, symbol := range m.byLocal[name.Local] {
		if m.symbols[symbol].Space == name.Space {
			return symbol
		}
	}
	if symbol, ok := m.bySpace[name.Space]; ok {
		return symbol
	}
	return m.bySpace[otherSpace]
}

// isChild reports whether a symbol is that of one of children, and not a wildcard's.
func (m *model) isChild(symbol int) bool { return symbol != noSymbol && symbol < len(m.children) }

var refusal = &move{}

// move returns what a child with a symbol does in a state of a model.
func (c *Checker) move(m *model, from *state, symbol int) *move {
	if symbol == noSymbol {
		return refusal
	}
	if from.moves == nil {
		return c.newMove(m, from, symbol)
	}
	if kept := from.moves[symbol].Load(); kept != nil {
		return kept
	}
	made := c.newMove(m, from, symbol)
	if made.to == nil || made.to.moves != nil {
		from.moves[symbol].Store(made)
	}
	return made
}

func (c *Checker) newMove(m *model, from *state, symbol int) *move {
	child := reading{name: m.symbols[symbol]}
	isCut := from.isCut
	var ways []way
	for _, before := range from.ways {
		for _, after := range child.along(before) {
			ways = addWay(ways, after)
			if len(ways) > mostWays {
				ways = ways[:mostWays]
				isCut = true
			}
		}
	}
	if len(ways) == 0 {
		return refusal
	}
	made := &move{to: m.stateOf(ways, isCut), element: child.element, wildcard: child.wildcard}
	if child.element != nil {
		made.model = c.modelOf(child.element.Type)
	}
	return made
}

// stateOf returns the kept state with some ways, or a new one.
func (m *model) stateOf(ways []way, isCut bool) *state {
	s := &state{ways: ways, key: keyOf(ways), fewest: endless, isCut: isCut}
	for _, w := range ways {
		s.fewest = min(s.fewest, w.fewest())
	}
	if isCut {
		return s
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if kept, ok := m.states[s.key]; ok {
		return kept
	}
	// A state weighs about as much for each byte of its key as for each move.
	weight := len(m.symbols) + len(s.key)
	if len(m.states) < mostKeptMoves/weight {
		s.moves = make([]atomic.Pointer[move], len(m.symbols))
		m.states[s.key] = s
	}
	return s
}

func keyOf(ways []way) string {
	keys := make([]string, len(ways))
	for i, w := range ways {
		key := binary.AppendUvarint(nil, uint64(len(w)))
		for _, s := range w {
			for _, number := range []int{s.part.id, s.least, s.most, len(s.seen)} {
				key = binary.AppendUvarint(key, uint64(number))
			}
			key = append(key, s.seen...)
		}
		keys[i] = string(key)
	}
	slices.Sort(keys)
	return strings.Join(keys, "")
}
