// Package fieldpath holds what is known about the path of a field: whether it continues its
// parent's, what to call a field that is at it, and which elements it stands for.
package fieldpath

import (
	"slices"
	"strings"

	"fieldguide/internal/xpath"
)

// Path is the steps down to an element or attribute.
type Path []xpath.Step

// Self is the step ".", which stays where it is.
var Self = xpath.Step{Axis: xpath.Self, Test: xpath.NodeTest}

func (p Path) String() string { return (&xpath.Path{Steps: p}).String() }

// Attribute returns the name of the attribute that is the whole path, or "".
func (p Path) Attribute() string {
	if len(p) != 1 {
		return ""
	}
	step := p[0]
	named := step.Local != "*" && step.Local != ""
	if step.Axis != xpath.Attribute || !named || len(step.Predicates) > 0 {
		return ""
	}
	return strings.TrimPrefix(p.String(), "@")
}

// After reports whether the path continues its parent's, and returns the steps that are left: none
// if the two are the same. The path may leave out the parent's conditions, as guides do:
// name/namePart continues name[@type="personal"].
//
// An element name without a prefix, in either path, is taken to have the given one, which may be "".
func (p Path) After(parent Path, prefix string) (rest Path, ok bool) {
	rest = p
	for _, above := range parent {
		// A step that stays where it is only adds conditions, so it can be left out whole.
		leftOut := above.Axis == xpath.Self && (len(rest) == 0 || rest[0].Axis != xpath.Self)
		if leftOut {
			continue
		}
		if len(rest) == 0 || !repeats(rest[0], above, prefix) {
			return nil, false
		}
		rest = rest[1:]
	}
	return rest, true
}

// Anchored returns the path with "." before a leading "//", which would otherwise start from the
// top of the document.
func (p Path) Anchored() Path {
	if len(p) > 0 && p[0].Axis == xpath.DescendantOrSelf {
		return slices.Concat(Path{Self}, p)
	}
	return p
}

// repeats reports whether a step is the parent's step, with the same conditions or with none.
func repeats(step, above xpath.Step, prefix string) bool {
	if step.Axis != above.Axis || step.Test != above.Test || step.Local != above.Local {
		return false
	}
	if len(step.Predicates) == 0 {
		above.Predicates = nil
	}
	return spell(step, prefix) == spell(above, prefix)
}

// spell prints a step with the prefix on each element name that has none.
func spell(step xpath.Step, prefix string) string {
	printed := Path{step}.String()
	// Qualify works in place and the conditions belong to the caller, so it is given a copy.
	copied, err := xpath.Parse(printed)
	if err != nil {
		return printed
	}
	xpath.Qualify(copied, prefix)
	return copied.String()
}

// SaysWhatToWrite reports whether each step names an element below the last, or stays where it is.
// The last step may name an attribute instead.
func (p Path) SaysWhatToWrite() bool {
	for i, step := range p {
		endsInAttribute := step.Axis == xpath.Attribute && isNamed(step) && i == len(p)-1
		if !endsInAttribute && !stays(step) && !namesElement(withPlainName(step)) {
			return false
		}
	}
	return true
}

func isNamed(step xpath.Step) bool { return step.Test == xpath.NameTest && step.Local != "*" }

// stays reports whether a step needs no element of its own when the path is written.
func stays(step xpath.Step) bool {
	isText := step.Axis == xpath.Child && step.Test == xpath.TextTest
	return step.Axis == xpath.Self || step.IsBare(xpath.DescendantOrSelf) || isText
}

func namesElement(step xpath.Step) bool {
	return isNamed(step) && (step.Axis == xpath.Child || step.Axis == xpath.Descendant)
}
