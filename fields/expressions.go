// What all XPath in a profile goes through, whether it is a path, a "when" or an "assert": it is
// parsed, kept inside its record, and given the prefixes that validators need.

package fields

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/records"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xpath"
)

// condition reads the "when" or "assert" of a table, which runs on each occurrence of context or,
// if that is nil, on the record.
func (r *reader) condition(owner *node, key string, context *Field) XPath {
	r.key = key
	n := owner.get(key)
	if n == nil {
		return XPath{}
	}
	condition := XPath{Source: strings.TrimSpace(n.text)}
	if expr, ok := r.parseXPath(n); ok {
		condition.Prefixed = r.checkAndPrefix(n, expr, context)
	}
	return condition
}

// parseXPath reads the expression at n, and checks that its prefixes are declared.
func (r *reader) parseXPath(n *node) (expr xpath.Expr, ok bool) {
	text := r.raw(n)
	if text == "" {
		return nil, false
	}
	expr, err := xpath.Parse(text)
	if fault, ok := errors.AsType[*xpath.Error](err); ok {
		r.xpathError(n, fault)
		return nil, false
	}
	before := len(r.problems)
	xpath.Steps(expr, func(step *xpath.Step) { r.checkPrefix(Place{n}, step.Offset, step.Prefix) })
	return expr, !r.failedSince(before)
}

func (r *reader) xpathError(n *node, fault *xpath.Error) {
	r.failAt(n.within(fault.Offset), "bad-xpath", fault.Message, fault.Hint)
}

// checkPrefix reports a prefix that is not declared. offset is where it stands in the text.
func (r *reader) checkPrefix(in Place, offset int, prefix string) (ok bool) {
	if prefix == "" || prefix == "xml" || declares(r.profile.Namespaces, prefix) {
		return true
	}
	r.failAt(in.Within(offset), "unknown-prefix", fmt.Sprintf(`The prefix "%s" is not declared.`, prefix), r.prefixHint(prefix))
	return false
}

func (r *reader) prefixHint(prefix string) string {
	if prefix == "xmlns" { // which cannot be declared
		return `To XPath, a namespace declaration is not an attribute. Write namespace::NAME, or list xmlns:NAME under the field's "attributes".`
	}
	if declares(presets["dc"].namespaces, prefix) {
		return `If your records are Dublin Core, write "standard: dc" at the top. Otherwise add the prefix under "namespaces".`
	}
	var known []string
	for _, ns := range r.profile.Namespaces {
		known = append(known, ns.Key)
	}
	if near, ok := suggest.Nearest(prefix, known); ok {
		return suggest.DidYouMean(near) + ` If not, add it under "namespaces".`
	}
	return fmt.Sprintf(`Add it under "namespaces", with its URI. Known so far: %s.`, strings.Join(known, ", "))
}

// checkAndPrefix gives the names in expr their prefixes, in place, and returns it as validators
// run it. It returns "" if the expression leaves its record.
func (r *reader) checkAndPrefix(n *node, expr xpath.Expr, context *Field) string {
	fault := cmp.Or(xpath.Confine(expr, r.depth(context)), r.climbToWrapper(expr))
	if fault != nil {
		r.xpathError(n, fault)
		return ""
	}
	xpath.Qualify(expr, r.profile.Record.Prefix)
	r.expressions = append(r.expressions, typedExpression{node: n, expr: expr, owner: r.field, context: context, isPath: r.key == "path"})
	return expr.String()
}

// climbToWrapper finds a step up to an element that can only be outside the record.
func (r *reader) climbToWrapper(expr xpath.Expr) *xpath.Error {
	var fault *xpath.Error
	xpath.Steps(expr, func(step *xpath.Step) {
		climbs := step.Axis == xpath.Ancestor || step.Axis == xpath.AncestorOrSelf
		if climbs && r.namesWrapper(step) {
			fault = &xpath.Error{
				Offset:  step.Offset,
				Message: "This step climbs above the record, so it would mean one thing in a single record and another in a collection.",
				Hint:    `Remove it. To refuse collections, write "one_per_file: yes" under "record".`,
			}
		}
	})
	return fault
}

func (r *reader) namesWrapper(step *xpath.Step) bool {
	if step.Local == "modsCollection" { // the one wrapper that shares its records' namespace
		return true
	}
	return slices.ContainsFunc(r.profile.Namespaces, func(ns Pair) bool {
		return ns.Key == step.Prefix && ns.Text != r.profile.Record.Namespace && slices.Contains(records.WrapperNamespaces, ns.Text)
	})
}

// depth returns how many steps below the record a field's occurrences are, at the least. That is
// how often an expression on it may use "..". Where it is not known, as for a field without a path
// or with a wrong one, it is so large as to cause no further error.
func (r *reader) depth(f *Field) int {
	const unknown = maxDepth
	if f == nil {
		return 0
	}
	if f.usedThroughout() {
		return unknown
	}
	least := unknown
	for _, steps := range r.routes[f] {
		down := 0
		for _, step := range steps {
			if step.Axis != xpath.Self && step.Axis != xpath.DescendantOrSelf {
				down++
			}
		}
		least = min(least, down)
	}
	return least
}

// namesOne reports whether a step has a name, rather than "*" or a test such as text().
func namesOne(step *xpath.Step) bool { return step.Test == xpath.NameTest && step.Local != "*" }
