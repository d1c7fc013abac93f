package former

import (
	"slices"
	"testing"

	"fieldguide/fields"
)

func TestPartHasItsOwnEarlierNamesUnderEachOfItsParents(t *testing.T) {
	p, problems := fields.Parse("p.yaml", []byte(`title: T
fields:
- {name: Creator, formerly: Main Author, subelements: {name: Role, formerly: job_2}}
- {name: Date}`))
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	role := p.Fields[0].Subelements[0]
	wantIDs := []string{"creator.job-2", "creator.job_2", "main-author.role", "main-author.job-2", "main-author.job_2"}
	if !slices.Equal(IDs(role), wantIDs) {
		t.Errorf("got the ids %q", IDs(role))
	}
	for _, header := range []string{"Main Author: Role", "Main Author: job_2", "Creator: job_2", "job_2", "main-author.role"} {
		if !slices.Contains(Headers(role), header) {
			t.Errorf("%q is not among %q", header, Headers(role))
		}
	}
	if Headers(p.Fields[1]) != nil {
		t.Errorf("a field that was never renamed has %q", Headers(p.Fields[1]))
	}
}
