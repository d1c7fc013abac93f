// The hint for a missing field shows the XML that convert would write for it.

package compile

import (
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/compose"
	"fieldguide/internal/xmlwrite"
)

// Blank stands for a value in XML that only shows where values go.
const Blank = "..."

// howToAdd returns the hint for a missing field.
func (c *Compiled) howToAdd(f *fields.Field) string {
	if IsPlainAttribute(f) {
		return c.howToAddAttribute(f)
	}
	paths := f.Paths
	if f.WriteAs != "" && len(paths) > 1 { // it is written the same whichever path finds it
		paths = paths[:1]
	}
	var ways []string
	for _, path := range paths {
		if path.Prefixed == "" || path.Prefixed == "." { // it is wrong, or the parent's own element
			continue
		}
		way, ok := c.written(f, path)
		if !ok && len(ways) > 0 {
			continue // one way is enough, and a path is harder to follow than XML
		}
		if !ok {
			way = c.FromParent(path)
		}
		if !slices.Contains(ways, way) {
			ways = append(ways, way)
		}
	}
	if len(ways) == 0 {
		return ""
	}
	return c.Labels.Get("add it", strings.Join(ways, " "+c.Labels.Get("or")+" "))
}

func (c *Compiled) howToAddAttribute(f *fields.Field) string {
	switch {
	case OnlyValue(f) != "":
		return c.Labels.Get("add it", f.Name+`="`+xmlwrite.Attribute(OnlyValue(f))+`"`)
	case len(f.Values) > 1 && len(f.Values) < phrase.LongList && !f.Open:
		return c.Labels.Get("add with", f.Name, c.OneOf(f.Constraint).String())
	}
	return c.Labels.Get("add it", c.The(f).String())
}

// written returns the XML for a field at one of its paths, with the parts that it requires.
// ok is false if the path asks for more than XML can show, as [starts-with(., "http")] does.
func (c *Compiled) written(f *fields.Field, path fields.XPath) (xml string, ok bool) {
	d := c.describeRecord()
	parts := withRequiredParts(f)
	for _, part := range parts {
		d.Fields = append(d.Fields, describeField(part, c.spec(part)))
	}
	// The hint starts inside the field's parent, for which the record stands in.
	d.Fields[0].Parent = ""
	d.Fields[0].Paths = []string{path.Prefixed}

	sample := NewSample(d, parts, parts, Blank)
	isAllInside := sample.Record.ChildElement != nil && sample.Record.Attr == nil
	return compose.OneLine(sample.Record), isAllInside && !sample.Unmet[f]
}

// withRequiredParts returns a field and what each occurrence of it must have, parents first.
func withRequiredParts(f *fields.Field) []*fields.Field {
	all := []*fields.Field{f}
	for _, part := range f.Children() {
		if isAlwaysRequired(part) && len(part.Paths) > 0 {
			all = append(all, withRequiredParts(part)...)
		}
	}
	return all
}
