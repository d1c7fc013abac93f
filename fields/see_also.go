package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
)

// linkSeeAlso resolves see_also. It runs once all fields are read, since it can name later ones.
func (r *reader) linkSeeAlso() {
	known := fieldsByIDOrName(r.profile)
	r.key = "see_also"
	for f := range r.profile.attributesAndFields() {
		r.field = f
		for _, item := range f.Place.node.get("see_also").each() {
			name := r.text(item)
			if other, ok := known[strings.ToLower(name)]; ok {
				f.SeeAlso = append(f.SeeAlso, other)
			} else if name != "" {
				message := fmt.Sprintf(`"see_also" names "%s", but there is no such field.`, name)
				r.warn(item.position(), "dead-link", message, r.suggestField(name))
			}
		}
	}
	r.field = nil
}

// fieldsByIDOrName indexes the fields in lower case. Where a word could mean several, an id wins
// over a name, then a field over a subelement, then the earlier over the later.
func fieldsByIDOrName(p *Profile) map[string]*Field {
	known := map[string]*Field{}
	add := func(word string, f *Field) {
		word = strings.ToLower(word)
		if known[word] == nil {
			known[word] = f
		}
	}
	topFirst := slices.Concat(p.Fields, slices.Collect(p.AllFields()))
	for _, f := range topFirst {
		add(f.ID, f)
	}
	for _, f := range topFirst {
		add(f.Name, f)
	}
	return known
}

func (r *reader) suggestField(name string) string {
	if len(r.problems) > maxSuggestions {
		return ""
	}
	return suggest.Hint(name, fieldNames(r.profile.Fields))
}
