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
	markupBytes   = 8    // of an element, besides its name and text
)

// sample is a copy of a real element or attribute, without its blanks.
type sample struct {
	name
	text  string
	parts []*sample // attributes, then elements
}

// consider keeps an occurrence as a possible example.
func (s *survey) consider(n *node, occurrence *xmltree.Node) {
	if n.times > samplesTried || len(n.samples) >= samplesKept || s.samples >= mostSamples {
		return
	}
	room := largestSample
	found := s.copyOf(occurrence, &room)
	if found != nil && !slices.ContainsFunc(n.samples, found.sameShape) {
		n.samples = append(n.samples, found)
		s.samples++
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
			with := float64(counted.parents) / float64(n.times)
			without := 1 - with
			score += with - without + with*part.typicality(counted)
		}
		seen[part.name] = true
	}
	return score
}

// copyOf returns nil for a node that is too large, or that a profile could not show as it is.
func (s *survey) copyOf(n *xmltree.Node, room *int) *sample {
	copied := &sample{name: s.standard.nameOf(n).clone(), text: n.Data}
	if n.Kind == xmltree.Element && n.ChildElement == nil {
		copied.text = n.Value()
	}
	*room -= len(n.Local) + len(copied.text) + len(n.Local) + markupBytes
	isLeaf := n.ChildElement == nil
	isMeantBlank := copied.attribute && n.Data == " " && slices.Contains(s.standard.blankable, n.Local)
	if *room < 0 || !copied.usable() || isLeaf && !plain(copied.text) && !isMeantBlank {
		return nil
	}
	if !isLeaf && hasInlineMarkup(n) {
		return nil // text among elements cannot be indented
	}
	copied.text = strings.Clone(copied.text)
	for _, c := range []*xmltree.Node{n.Attr, n.Child} {
		for ; c != nil; c = c.Next {
			named := c.Kind == xmltree.Element || c.Kind == xmltree.Attribute
			isMissing := c.Blank() && !slices.Contains(s.standard.blankable, c.Local)
			// An inner component would be checked as a further occurrence.
			if !named || isMissing || forParsers(c) || s.standard.isComponent(c.Local) {
				continue
			}
			part := s.copyOf(c, room)
			if part == nil {
				return nil
			}
			copied.parts = append(copied.parts, part)
		}
	}
	return copied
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
	for _, part := range s.parts {
		if counted := n.parts[part.name]; counted != nil && !part.complete(counted) {
			return false
		}
	}
	return true
}

// xml writes the sample where names without a prefix are in the namespace inScope.
func (s *sample) xml(names *namespaces, indent, inScope string) string {
	tag := names.spell(s.name)
	start := indent + "<" + tag
	content := xmlwrite.Text(s.text)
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
