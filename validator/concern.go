package validator

import (
	"slices"
	"strings"

	"fieldguide/internal/xpath"
)

// fieldsConcerned returns the field that a test belongs to, unless it runs on that, and then the fields
// whose last element the test names, in the test's order.
func (v *Validator) fieldsConcerned(r *rule) []*field {
	var concerned []*field
	for _, f := range v.fields {
		if f.ID == r.Field && r.Field != r.Context {
			concerned = append(concerned, f)
		}
	}
	description := v.writingAsIs().description
	xpath.Steps(parsed(r.Test), func(step *xpath.Step) {
		name := pathOf(*step).String()
		endsInStep := func(path string) bool { return path == name || strings.HasSuffix(path, "/"+name) }
		for _, f := range v.fields {
			if slices.ContainsFunc(description.PathsOf(description.Fields[f.index]), endsInStep) {
				concerned = append(concerned, f)
			}
		}
	})
	return concerned
}
