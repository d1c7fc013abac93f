package draft

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
	"fieldguide/internal/valuetype"
	"fieldguide/internal/xmltree"
)

// Type reads the name of a sort of value, such as String or xsd:anyURI, as the profile format names it.
func Type(words string) (string, bool) {
	folded := strings.TrimPrefix(strings.TrimPrefix(glossary.Fold(words), "xsd "), "xs ")
	for _, t := range valuetype.All() {
		if slices.Contains(t.Words, folded) {
			return t.Name, true
		}
	}
	return "", false
}

func isID(id string) bool { return xmltree.IsNCName(id) && !strings.Contains(id, ".") }

// WithVocabulary returns a field that has the built-in vocabularies with some ids, or nil if one is unknown.
// Reading a profile is the only way to one of those vocabularies.
func WithVocabulary(ids ...string) *fields.Field {
	var quoted []string
	for _, id := range ids {
		quoted = append(quoted, strconv.Quote(id))
	}
	p, problems := fields.Parse("", fmt.Appendf(nil, "title: T\nfields: {name: F, vocabulary: [%s]}", strings.Join(quoted, ", ")))
	if problems.Count(fields.Error) > 0 {
		return nil
	}
	return p.Fields[0]
}

var webAddress = lazy.Regexp(`^(?i:https?)://\S+$`)

// IsURL reports whether text is a web address, as the keys source and url take it.
func IsURL(text string) bool { return webAddress().MatchString(text) }
