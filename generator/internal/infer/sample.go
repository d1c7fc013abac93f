package infer

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xmltree"
)

const (
	samplesTried  = 30  // occurrences of a field
	largestSample = 900 // bytes, roughly
)

// sample is a copy of a real element or attribute, without its blanks.
type sample struct {
	name
	text  string
	parts []*sample // attributes, then elements
	worth int       // how many different names it shows
}

// consider keeps an occurrence as the example, if it shows more than the one before.
func (n *node) consider(occurrence *xmltree.Node) {
	if room := largestSample; n.times <= samplesTried {
		n.sample = richer(n.sample, copyOf(occurrence, &room))
	}
}

func richer(a, b *sample) *sample {
	if a == nil || b != nil && b.worth > a.worth {
		return b
	}
	return a
}

// copyOf returns nil for a node that is too large, or that a profile could not show as it is.
func copyOf(n *xmltree.Node, room *int) *sample {
	s := &sample{name: nameOf(n).clone(), text: n.Data, worth: 1}
	if n.Kind == xmltree.Element && n.ChildElement == nil {
		s.text = n.Value()
	}
	if *room -= 2*len(n.Local) + len(s.text) + 8; *room < 0 || n.ChildElement == nil && !plain(s.text) || len(s.Space) > longestName {
		return nil
	}
	s.text = strings.Clone(s.text)
	for _, c := range []*xmltree.Node{n.Attr, n.Child} {
		for ; c != nil; c = c.Next {
			if c.Kind == xmltree.Text && n.ChildElement != nil && !c.Blank() {
				return nil
			}
			if c.Kind != xmltree.Element && c.Kind != xmltree.Attribute || c.Blank() || c.Space() == xsiNamespace && c.Local != "type" {
				continue
			}
			part := copyOf(c, room)
			if part == nil {
				return nil
			}
			if !s.has(part.name) {
				s.worth += part.worth
			}
			s.parts = append(s.parts, part)
		}
	}
	return s
}

func (s *sample) has(n name) bool {
	return slices.ContainsFunc(s.parts, func(part *sample) bool { return part.name == n })
}

// complete reports whether the sample has all that is asked of the node.
func (s *sample) complete(n *node) bool {
	for key, part := range n.parts {
		if part.obligation(n.usage) != fields.Optional && !s.has(key) {
			return false
		}
	}
	return !slices.ContainsFunc(s.parts, func(part *sample) bool { return n.parts[part.name] != nil && !part.complete(n.parts[part.name]) })
}

var (
	textEscaper      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	attributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;")
)

// xml writes the sample where names without a prefix are in the namespace inScope.
func (s *sample) xml(names *namespaces, indent, inScope string) string {
	tag := names.spell(s.name)
	start, content := indent+"<"+tag, textEscaper.Replace(s.text)
	if tag == s.Local && s.Space != inScope {
		inScope = s.Space
		start += ` xmlns="` + attributeEscaper.Replace(s.Space) + `"`
	}
	for _, part := range s.parts {
		if part.attribute {
			start += " " + names.spell(part.name) + `="` + attributeEscaper.Replace(part.text) + `"`
		} else {
			content += "\n" + part.xml(names, indent+"  ", inScope)
		}
	}
	if s.text == "" {
		content += "\n" + indent
	}
	return start + ">" + content + "</" + tag + ">"
}
