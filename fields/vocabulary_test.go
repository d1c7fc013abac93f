package fields

import (
	"slices"
	"testing"
)

func TestListOfVocabularies(t *testing.T) {
	p, problems := Parse("", []byte("title: T\nfields: {name: Rights, vocabulary: [rightsstatements, creativecommons]}"))
	if problems.Count(Error) > 0 {
		t.Fatal(problems)
	}
	v := p.Fields[0].Vocabulary
	if !slices.Equal(v.Parts(), p.Vocabularies) || len(v.Values) != 12+8 {
		t.Errorf("got the parts %v with %d values", v.ids(), len(v.Values))
	}
	for address, want := range map[string]bool{
		"http://creativecommons.org/licenses/by/4.0/":           true,
		"https://creativecommons.org/licenses/by-nc-nd/3.0/us/": true,
		"https://creativecommons.org/licenses/by/4.0/":          false, // it is listed
		"https://creativecommons.org/licenses/by/4.0/us/":       false,
		"https://creativecommons.org/licenses/by/2.1/":          false,
	} {
		if slices.Contains(v.Unlisted(), address) != want {
			t.Errorf("%s: want unlisted to be %v", address, want)
		}
	}
	written := newTable()
	written.constraint(p.Fields[0].Constraint)
	var keys map[string][]string
	err := written.Decode(&keys)
	if err != nil || !slices.Equal(keys["vocabulary"], []string{"rightsstatements", "creativecommons"}) {
		t.Errorf("written as %v, %v", keys, err)
	}
}
