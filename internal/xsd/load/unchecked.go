package load

// Identity constraints and notations are not applied to records. They are still read, so that a wrong
// one is refused, and the schema's NotChecked names them.

import (
	"fmt"
	"strings"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd"
)

func (l *loader) notation(p part) {
	l.notChecked("The schema's notations (xs:notation) are not checked.")
	if !p.has("public") && !p.has("system") {
		l.fail(p, "Add one of the two.", "<%s> has neither the attribute public nor system.", p.Name())
	}
}

func (l *loader) checkNotationUse(p part, t *xsd.Type) {
	if t.Simple == nil || !t.Simple.IsNotation() {
		return
	}
	values, _ := t.Simple.Allowed()
	if len(values) == 0 {
		l.fail(p, "Restrict it with an <enumeration> for each notation.", "The type NOTATION cannot be used without a list of values.")
	}
}

// identityConstraint reads a <unique>, a <key> or a <keyref>.
func (l *loader) identityConstraint(p part) {
	l.notChecked(fmt.Sprintf("The schema's identity constraints of the kind xs:%s are not checked.", p.Local))
	l.defineAs(p, identityKind)
	for child := range p.children() {
		if child.has("xpath") && !isIdentityPath(child) {
			l.fail(child, "Use only names of children, separated by /.", "The path %q is not one that <%s> can have.", child.get("xpath"), child.Name())
		}
	}
	if p.Local == "keyref" {
		l.atEnd(func() { l.checkKeyReference(p) })
	}
}

func (l *loader) checkKeyReference(p part) {
	key := l.find(p, identityKind, p.get("refer"))
	switch {
	case key == nil:
	case key.at.Local == "keyref":
		l.fail(p, "Refer to a <key> or a <unique>.", "%q is itself a <keyref>.", key.name.Local)
	case countFields(p) != countFields(key.at):
		l.fail(p, "Give both the same number.", "This has another number of fields than the key %q.", key.name.Local)
	}
}

func countFields(p part) int {
	count := 0
	for child := range p.children() {
		if child.Local == "field" {
			count++
		}
	}
	return count
}

// isIdentityPath reports whether a <selector> or <field> keeps to the small part of XPath that it may use.
func isIdentityPath(p part) bool {
	for alternative := range strings.SplitSeq(p.get("xpath"), "|") {
		start, rest, descends := strings.Cut(alternative, "//")
		if !descends {
			rest = alternative
		} else if strings.TrimSpace(start) != "." {
			return false
		}
		steps := strings.Split(rest, "/")
		for i, step := range steps {
			mayBeAttribute := p.Local == "field" && i == len(steps)-1
			if !isIdentityStep(p, strings.TrimSpace(step), mayBeAttribute) {
				return false
			}
		}
	}
	return true
}

func isIdentityStep(p part, step string, mayBeAttribute bool) bool {
	if step == "." {
		return true
	}
	axis, name, hasAxis := strings.Cut(step, "::")
	if !hasAxis {
		axis = "child"
		name = strings.TrimPrefix(step, "@")
	}
	if strings.HasPrefix(step, "@") && !hasAxis {
		axis = "attribute"
	}
	axis = strings.TrimSpace(axis)
	if axis != "child" && (axis != "attribute" || !mayBeAttribute) {
		return false
	}
	name = strings.TrimSpace(name)
	prefix, local, hasPrefix := strings.Cut(name, ":")
	if !hasPrefix {
		return name == "*" || xmltree.IsNCName(name)
	}
	return prefix != "" && p.Lookup(prefix) != "" && (local == "*" || xmltree.IsNCName(local))
}
