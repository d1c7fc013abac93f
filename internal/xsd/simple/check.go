package simple

import (
	"fmt"
	"strings"
)

// Fault says why a text is not a value of a type.
type Fault struct {
	Text    string   // the value with its white space treated, or the item of a list that is at fault
	InList  bool     // Text is one item
	Must    string   // follows "must be": "a whole number from 1", or `one of "a", "b" or "c"`
	Allowed []string // all the values that the type lists, if any, for a suggestion
	Closed  bool     // nothing but Allowed will do
}

// Check reads text, as it stands in the record, as a value of t. The fault is nil if it is one.
func (t *Type) Check(text string, namespaces Namespaces) (Value, *Fault) {
	value, why := t.read(text, namespaces)
	if why == accepted {
		return value, nil
	}
	fault := &Fault{Text: value.text, Must: t.Describe()}
	switch why {
	case wrongItem:
		_, fault = t.Item.Check(value.text, namespaces)
		fault.InList = true
		return Value{}, fault
	case unknownPrefix:
		fault.Must = fmt.Sprintf("a name with a declared prefix (xmlns:%s is missing)", prefixOf(value.text))
	}
	fault.Allowed, fault.Closed = t.Allowed()
	return Value{}, fault
}

// verdict is cheaper than a Fault, which a union would throw away for each member that it tries.
type verdict int

const (
	accepted verdict = iota
	wrongValue
	wrongItem
	unknownPrefix
)

// read returns a value whose text, if it is not accepted, is what is at fault.
func (t *Type) read(text string, namespaces Namespaces) (value Value, why verdict) {
	switch t.Variety {
	case Atomic:
		value, why = t.readAtom(t.whiteSpace.apply(text), namespaces)
	case List:
		value, why = t.readList(collapse.apply(text), namespaces)
	case Union:
		value, why = t.readUnion(text, namespaces)
	}
	if why == accepted && !t.facetsAllow(value) {
		why = wrongValue
	}
	return value, why
}

func (t *Type) readAtom(text string, namespaces Namespaces) (Value, verdict) {
	value := Value{text: text, primitive: t.primitive, role: t.role}
	if t.form.fits != nil && !t.form.fits(text) {
		return value, wrongValue
	}
	if t.primitive.isName {
		space, ok := namespaces.resolve(prefixOf(text))
		if !ok {
			return value, unknownPrefix
		}
		value.space = space
	}
	return value, accepted
}

func (t *Type) readList(text string, namespaces Namespaces) (Value, verdict) {
	list := &listValue{}
	for word := range strings.FieldsFuncSeq(text, isSpace) {
		item, why := t.Item.read(word, namespaces)
		if why != accepted {
			return Value{text: word}, wrongItem
		}
		list.add(item)
	}
	return Value{text: text, list: list}, accepted
}

func (t *Type) readUnion(text string, namespaces Namespaces) (Value, verdict) {
	for _, member := range t.Members {
		value, why := member.read(text, namespaces)
		if why == accepted {
			return value, accepted
		}
	}
	return Value{text: text}, wrongValue
}

func (t *Type) facetsAllow(value Value) bool {
	if t.enumeration != nil && !t.enumeration.keys[value.key()] {
		return false
	}
	if t.hasLimits {
		for _, l := range t.limits {
			if l != nil && !l.allows(value) {
				return false
			}
		}
	}
	return t.patterns.allow(value.text)
}
