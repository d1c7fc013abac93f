package xmltree

import (
	"slices"
	"strings"
)

const xmlnsNamespace = "http://www.w3.org/2000/xmlns/"

var xmlBinding = &Binding{Prefix: "xml", URI: XMLNamespace}

// shadow is what a prefix meant before a declaration.
type shadow struct {
	prefix string
	was    *Binding
}

func prefixOf(name, local string) string { return name[:max(0, len(name)-len(local)-1)] }

// declare brings a namespace declaration into scope.
func (r *Reader) declare(a *attribute) {
	prefix := strings.TrimPrefix(a.name[len("xmlns"):], ":")
	usesXMLNS := prefix == "xmlns" || a.value == xmlnsNamespace
	misusesXML := (prefix == "xml") != (a.value == XMLNamespace) // the two may only go together
	switch {
	case usesXMLNS || misusesXML:
		r.fail(a.pos, "Remove this declaration.", "The declaration %s redefines a prefix or namespace that XML reserves.", a.name)
	case prefix == "xml":
		return
	case prefix != "" && a.value == "":
		r.fail(a.pos, "Give the namespace's URI, or remove the declaration.", "The declaration %s is empty.", a.name)
	case len(a.value) > maxNamespaceSize:
		r.fail(a.pos, "Check its closing quotation mark.", "The namespace of %s is longer than the limit of %d bytes.", a.name, maxNamespaceSize)
	}
	was := r.defaultNS
	if prefix != "" {
		was = r.prefixes[prefix]
	}
	r.shadowed = append(r.shadowed, shadow{prefix, was})
	r.scope = &Binding{Prefix: prefix, URI: a.value, Outer: r.scope}
	if a.value == "" {
		r.bind(prefix, nil)
	} else {
		r.bind(prefix, r.scope)
	}
}

// undeclare takes all but the first keep declarations out of scope.
func (r *Reader) undeclare(keep int) {
	for _, s := range slices.Backward(r.shadowed[keep:]) {
		r.bind(s.prefix, s.was)
		r.scope = r.scope.Outer
	}
	r.shadowed = r.shadowed[:keep]
}

func (r *Reader) bind(prefix string, b *Binding) {
	switch {
	case prefix == "":
		r.defaultNS = b
	case b == nil:
		delete(r.prefixes, prefix)
	default:
		r.prefixes[prefix] = b
	}
}

// binding returns the declaration that a prefixed name uses.
func (r *Reader) binding(name, local string, p int) *Binding {
	prefix := prefixOf(name, local)
	if prefix == "xml" {
		return xmlBinding
	}
	b := r.prefixes[prefix]
	if b == nil {
		r.fail(p, declareHint(prefix), "The prefix %q of %s is not declared.", prefix, name)
	}
	return b
}
