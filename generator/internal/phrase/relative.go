package phrase

import (
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/xpath"
)

// FromParent spells a path from the field's parent, with the prefixes that a record needs. It
// returns "" if the path is wrong.
func (b *Book) FromParent(x fields.XPath) string {
	path, err := xpath.Parse(x.Prefixed)
	if err != nil {
		return "" // the loader has reported it
	}
	if b.needsNoPrefix(x) {
		xpath.Steps(path, func(s *xpath.Step) {
			if s.Prefix == b.Profile.Record.Prefix && s.Axis != xpath.Attribute {
				s.Prefix = ""
			}
		})
	}
	return xpath.Compact(path)
}

// needsNoPrefix reports whether the profile's own prefix can be left off a path. That is so where
// the record's element is in the same namespace, as in MODS but not in Dublin Core, and the author
// left it off too.
func (b *Book) needsNoPrefix(x fields.XPath) bool {
	record := b.Profile.Record
	prefix := record.Prefix + ":"
	return len(record.Elements) > 0 && strings.HasPrefix(record.Elements[0], prefix) && !strings.Contains(x.Source, prefix)
}
