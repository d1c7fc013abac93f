package simple

import "strings"

// primitive is a kind of value. Values of two kinds are never equal.
type primitive struct {
	name string
	// canonical writes equal values alike. It is nil if each value has only one spelling.
	canonical func(text string) string
	compare   func(a, b string) order // nil if the values have no order
	length    func(text string) int   // nil if they have no length
	unit      string                  // of the length
	isTime    bool                    // its values are earlier and later, not less and more
	isName    bool                    // its values have a namespace
}

// order is how one value stands to another. The first three are what cmp.Compare returns.
type order int

const (
	less order = iota - 1
	equal
	greater
	unordered // as one month is to 30 days
)

// Value is a text as its type reads it.
type Value struct {
	text      string
	primitive *primitive
	space     string // of a QName or a NOTATION
	role      role
	list      *listValue
}

// listValue is what is kept of a list's items, of which there can be millions.
type listValue struct {
	length      int
	keys        strings.Builder
	ids, idRefs []string
}

func (l *listValue) add(item Value) {
	l.length++
	k := item.key()
	for _, part := range [...]string{k.primitive.name, k.space, k.text} {
		l.keys.WriteString(part)
		l.keys.WriteByte(0) // which XML cannot hold
	}
	l.ids = append(l.ids, item.IDs()...)
	l.idRefs = append(l.idRefs, item.IDRefs()...)
}

// key is the same for equal values, and for no others.
type key struct {
	primitive   *primitive
	space, text string
}

func (v Value) key() key {
	switch {
	case v.list != nil:
		return key{text: v.list.keys.String()}
	case v.primitive != nil && v.primitive.canonical != nil:
		return key{v.primitive, v.space, v.primitive.canonical(v.text)}
	}
	return key{v.primitive, v.space, v.text}
}

// String returns the text with its white space treated.
func (v Value) String() string { return v.text }

// Equal reports whether two values are the same, as 1.0 and 1 are if both are numbers.
func (v Value) Equal(other Value) bool { return v.key() == other.key() }

// Name returns the namespace and the local name of a QName or a NOTATION.
func (v Value) Name() (space, local string) { return v.space, localName(v.text) }

// IDs returns the names in v that are of type ID.
func (v Value) IDs() []string {
	switch {
	case v.list != nil:
		return v.list.ids
	case v.role == idRole:
		return []string{v.text}
	}
	return nil
}

// IDRefs returns the names in v that are of type IDREF.
func (v Value) IDRefs() []string {
	switch {
	case v.list != nil:
		return v.list.idRefs
	case v.role == idRefRole:
		return []string{v.text}
	}
	return nil
}

func (v Value) length() int {
	if v.list != nil {
		return v.list.length
	}
	return v.primitive.length(v.text)
}
