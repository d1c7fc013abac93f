package compile

import (
	"slices"

	"fieldguide/internal/records"
)

// addWrappers makes records of the other elements that repositories put around Dublin Core. They
// and their prefixes go into the rule set alone, so that they cannot clash with the profile's own.
func (c *Compiled) addWrappers() {
	if !c.takesAnyWrapper() {
		return
	}
	elements := slices.Clone(c.Set.Record.Elements)
	for _, wrapper := range records.DublinCoreWrappers {
		prefix := wrapper.Prefix
		for c.Set.Namespaces[prefix] != "" && c.Set.Namespaces[prefix] != wrapper.Space {
			prefix += "_"
		}
		c.Set.Namespaces[prefix] = wrapper.Space
		element := prefix + ":" + wrapper.Local
		if !slices.Contains(elements, element) {
			elements = append(elements, element)
		}
	}
	c.Set.Record.Elements = elements
}

// takesAnyWrapper is true of a profile for Dublin Core that does not name its records' elements itself.
func (c *Compiled) takesAnyWrapper() bool {
	p := c.Profile
	isPreset := slices.Equal(p.Record.Elements, []string{"oai_dc:dc", "oai_qdc:qualifieddc"})
	return p.Standard == "dc" && isPreset && !p.Place.Key("record").Has("element")
}
