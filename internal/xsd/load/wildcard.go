package load

import (
	"slices"
	"strings"

	"fieldguide/internal/xsd"
)

var processings = map[string]xsd.Processing{"strict": xsd.Strict, "lax": xsd.Lax, "skip": xsd.Skip}

// wildcardOf reads an <any> or an <anyAttribute>.
func wildcardOf(p part) *xsd.Wildcard {
	w := &xsd.Wildcard{Processing: processings[p.get("processContents")]}
	w.Except = !p.has("namespace")
	for word := range strings.FieldsSeq(p.get("namespace")) {
		switch word {
		case "##any":
			w.Except = true
		case "##other":
			w.Except = true
			w.Spaces = append(w.Spaces, p.doc.space, "")
		case "##targetNamespace":
			w.Spaces = append(w.Spaces, p.doc.space)
		case "##local":
			w.Spaces = append(w.Spaces, "")
		default:
			w.Spaces = append(w.Spaces, word)
		}
	}
	w.Spaces = slices.Compact(w.Spaces)
	return w
}

// combine returns the wildcard, with a's processing, that lets in a namespace if keep says so of what a and b do.
func combine(a, b *xsd.Wildcard, keep func(inA, inB bool) bool) *xsd.Wildcard {
	// Except is what a wildcard says of every namespace that it does not list.
	w := &xsd.Wildcard{Except: keep(a.Except, b.Except), Processing: a.Processing}
	for _, space := range slices.Concat(a.Spaces, b.Spaces) {
		if keep(a.Allows(space), b.Allows(space)) != w.Except && !slices.Contains(w.Spaces, space) {
			w.Spaces = append(w.Spaces, space)
		}
	}
	return w
}

// costOfCombining is the steps that combine takes.
func costOfCombining(a, b *xsd.Wildcard) int {
	spaces := min(len(a.Spaces)+len(b.Spaces), maxParticles) // so that the product fits any int
	return spaces * spaces
}

func either(inA, inB bool) bool    { return inA || inB }
func both(inA, inB bool) bool      { return inA && inB }
func onlyFirst(inA, inB bool) bool { return inA && !inB }

func wildcardsOverlap(a, b *xsd.Wildcard) bool {
	switch {
	case !a.Except:
		return slices.ContainsFunc(a.Spaces, b.Allows)
	case !b.Except:
		return slices.ContainsFunc(b.Spaces, a.Allows)
	}
	return true
}

// wildcardWithin reports whether wider lets in all that narrower does. Past the limit of work it says yes.
func (l *loader) wildcardWithin(p part, narrower, wider *xsd.Wildcard) bool {
	if !l.spend(p, costOfCombining(narrower, wider)) {
		return true
	}
	beyond := combine(narrower, wider, onlyFirst)
	return !beyond.Except && len(beyond.Spaces) == 0
}

// joinWildcards combines two attribute wildcards, either of which may be nil.
func (l *loader) joinWildcards(p part, a, b *xsd.Wildcard, keep func(inA, inB bool) bool) *xsd.Wildcard {
	if a == nil {
		return b
	}
	if b == nil || !l.spend(p, costOfCombining(a, b)) {
		return a
	}
	w := combine(a, b, keep)
	// Version 1.0 can leave out only what ##other does: no namespace, and at most one more.
	likeOther := slices.Contains(w.Spaces, "") && len(w.Spaces) <= 2
	if w.Except && len(w.Spaces) > 0 && !likeOther {
		l.fail(p, "Give them the same namespace attribute.", "The <anyAttribute> elements that meet here cannot be combined in XML Schema 1.0.")
	}
	return w
}
