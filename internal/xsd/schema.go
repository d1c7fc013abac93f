// Package xsd is an XML Schema 1.0 as a graph of its parts, with every reference followed and every
// derivation worked out. Package load reads one from .xsd files, and package check holds records to it.
//
// It is our own because no pure-Go library could be had, and libxml2 under WebAssembly was four to
// ten times slower, gave no columns and stopped at an element's first fault. Tests compare its
// verdicts with libxml2's.
package xsd

import "fieldguide/internal/xsd/simple"

// Name is the name of an element, an attribute or a type.
type Name struct{ Space, Local string }

// Schema is what one or more schema files declare together. It does not change once it is loaded.
type Schema struct {
	// These hold the top-level declarations. Types has the built-in ones too.
	Elements   map[Name]*Element
	Attributes map[Name]*Attribute
	Types      map[Name]*Type
	// Prefixes gives the prefix that the files use for a namespace, for messages.
	Prefixes map[string]string
	// NotChecked says, a sentence each, what the files demand that is not checked.
	NotChecked []string
}

// Derivation is a set of the ways in which a type or an element can stand in for another.
type Derivation uint8

// The derivations.
const (
	Extension Derivation = 1 << iota
	Restriction
	Substitution
	List
	Union
)

// Constraint is a default or a fixed value.
type Constraint struct {
	Text  string
	Fixed bool
	// Value is Text as its type reads it. Mixed content has no type that could, and only Text.
	Value simple.Value
}

// Element is the declaration of an element.
type Element struct {
	Name       Name
	Type       *Type
	Constraint *Constraint
	Nillable   bool
	Abstract   bool
	Block      Derivation
	// Substitutes are the other elements that may stand in its place, directly or not, without the
	// abstract and the blocked ones.
	Substitutes []*Element
}

// Attribute is the declaration of an attribute and, within a type, its use there.
type Attribute struct {
	Name       Name
	Type       *simple.Type
	Constraint *Constraint
	Required   bool
}

// Type is what an element can have. A simple type is one with Simple and nothing else.
type Type struct {
	Name     Name  // empty if it has none
	Base     *Type // nil only for anyType
	Derived  Derivation
	Abstract bool
	Block    Derivation
	Complex  bool
	// Members are those of a union, any of which xsi:type may name.
	Members []*Type

	// Attributes holds the inherited ones too, in the files' order.
	Attributes   []*Attribute
	AnyAttribute *Wildcard

	// The content is a value if there is Simple, and otherwise the elements of Content, with text
	// among them if it is Mixed. With none of the three, the element is empty.
	Simple  *simple.Type
	Content *Particle
	Mixed   bool
}

// Unbounded is the Max of a particle that may occur any number of times.
const Unbounded = -1

// Particle is an element, a wildcard or a group, with how often it occurs. It has one of the three.
type Particle struct {
	Min, Max int
	Element  *Element
	Wildcard *Wildcard
	Group    *Group
}

// Compositor says how the particles of a group go together.
type Compositor int

// The compositors.
const (
	Sequence Compositor = iota
	Choice
	All
)

// Group is some particles. Several types may share one, but none holds itself.
type Group struct {
	Compositor Compositor
	Particles  []*Particle
}

// Processing says how far the things that a wildcard lets in are checked.
type Processing int

// The kinds of processing.
const (
	Strict Processing = iota // each must be declared
	Lax                      // each is checked if it is declared
	Skip
)

// Wildcard lets in elements or attributes by their namespace, where "" is none.
type Wildcard struct {
	Spaces     []string
	Except     bool // it lets in all but Spaces; so without any, everything
	Processing Processing
}
