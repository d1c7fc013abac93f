package simple

import (
	"fmt"
	"slices"

	"fieldguide/internal/english"
)

// Problem is a reason why a type cannot be made as its schema says.
type Problem struct {
	Index   int // of the facet or the member at fault, or Whole
	Message string
}

// Whole is the Index of a problem with the derivation itself.
const Whole = -1

// maxParts limits unions of unions, where each level can double the work of a check.
const maxParts = 2000

func (t *Type) derived() *Type {
	return &Type{Variety: t.Variety, Base: t, Item: t.Item, Members: t.Members, inherited: t.inherited}
}

// ListOf returns a new type whose values are items separated by spaces.
func ListOf(item *Type) (*Type, []Problem) {
	var problems []Problem
	if item.Final.List {
		problems = append(problems, Problem{Whole, `the type of the items has a "final" that forbids a list of it`})
	}
	if item == anySimpleType {
		problems = append(problems, Problem{Whole, "a list cannot be of anySimpleType; use string"})
	}
	if item.hasList() {
		problems = append(problems, Problem{Whole, "the items of a list cannot be lists themselves"})
		item = anySimpleType
	}
	list := &Type{Variety: List, Base: anySimpleType, Item: item}
	list.parts = item.parts + 1
	list.whiteSpace = collapse
	list.addNotChecked(item.notChecked...)
	return list, problems
}

func (t *Type) hasList() bool {
	return t.Variety == List || slices.ContainsFunc(t.Members, (*Type).hasList)
}

// UnionOf returns a new type with the values of all the members.
func UnionOf(members []*Type) (*Type, []Problem) {
	var problems []Problem
	if len(members) == 0 {
		problems = append(problems, Problem{Whole, "a union needs at least one member type"})
	}
	union := &Type{Variety: Union, Base: anySimpleType}
	for i, member := range members {
		if member.Final.Union {
			problems = append(problems, Problem{i, `a member type has a "final" that forbids a union with it`})
		}
		if member == anySimpleType {
			problems = append(problems, Problem{i, "anySimpleType cannot be a member of a union; use string"})
		}
		if union.parts+member.parts >= maxParts {
			message := fmt.Sprintf("a union of more than %s is too large to check", english.Count(maxParts, "type"))
			return union, append(problems, Problem{Whole, message})
		}
		union.parts += member.parts + 1
		union.Members = append(union.Members, member)
		union.addNotChecked(member.notChecked...)
	}
	return union, problems
}
