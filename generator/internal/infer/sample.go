package infer

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
)

const (
	samplesTried  = 100  // occurrences of a field
	samplesKept   = 8    // of one field, each of another shape
	mostSamples   = 3000 // in all
	largestSample = 900  // bytes, roughly
)

// sample is a copy of a real element or attribute, without its blanks.
type sample struct {
	name
	text  string
	parts []*sample // attributes, then elements
}

// consider keeps an occurrence as a possible example.
func (s *survey) consider(n *node, occurrence *xmltree.Node) {
	if room := largestSample; n.times <= samplesTried && len(n.samples) < samplesKept && s.samples < mostSamples {
		if found := copyOf(occurrence, &room); found != nil && !slices.ContainsFunc(n.samples, found.sameShape) {
			n.samples = append(n.samples, found)
			s.samples++
		}
	}
}

func (s *sample) sameShape(other *sample) bool {
	return s.name == other.name && slices.EqualFunc(s.parts, other.parts, (*sample).sameShape)
}

// typicality adds up, for each part that the sample has, how much more often the node has it than not.
func (s *sample) typicality(n *node) (score float64) {
	seen := map[name]bool{}
	for _, part := range s.parts {
		if counted := n.parts[part.name]; counted != nil && !seen[part.name] {
			share := float64(counted.parents) / float64(n.times)
			score += 2*share - 1 + share*part.typicality(counted)
		}
		seen[part.name] = true
	}
	return score
}

// copyOf returns nil for a node that is too large, or that a profile could not show as it is.
func copyOf(n *xmltree.Node, room *int) *sample {
	s := &sample{name: nameOf(n).clone(), text: n.Data}
	if n.Kind == xmltree.Element && n.ChildElement == nil {
		s.text = n.Value()
	}
	*room -= 2*len(n.Local) + len(s.text) + 8
	if *room < 0 || n.ChildElement == nil && !plain(s.text) || !s.usable() {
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

// xml writes the sample where names without a prefix are in the namespace inScope.
func (s *sample) xml(names *namespaces, indent, inScope string) string {
	tag := names.spell(s.name)
	start, content := indent+"<"+tag, xmlwrite.Text(s.text)
	if tag == s.Local && s.Space != inScope {
		inScope = s.Space
		start += ` xmlns="` + xmlwrite.Attribute(s.Space) + `"`
	}
	for _, part := range s.parts {
		if part.attribute {
			start += " " + names.spell(part.name) + `="` + xmlwrite.Attribute(part.text) + `"`
		} else {
			content += "\n" + part.xml(names, indent+"  ", inScope)
		}
	}
	if s.text == "" {
		content += "\n" + indent
	}
	return start + ">" + content + "</" + tag + ">"
}
