package fieldpath

import (
	"testing"

	"fieldguide/internal/xpath"
)

func parse(t *testing.T, text string) Path {
	t.Helper()
	expr, err := xpath.Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return expr.(*xpath.Path).Steps
}

func TestAfter(t *testing.T) {
	const outside, same = "(outside)", "(same)"
	for _, c := range []struct{ parent, path, want string }{
		{"titleInfo", "titleInfo/title", "title"},
		{"titleInfo", "titleInfo", same},
		{"titleInfo/title", "titleInfo", outside},
		{"titleInfo", "name/namePart", outside},
		{"name[@type='personal']", "name/namePart", "namePart"},
		{"name[@type='personal']", `name[@type = "personal"]/@ID`, "@ID"},
		{"name[@type='personal']", "name[@type='corporate']/namePart", outside},
		{"name", "name[@type='personal']/namePart", outside},
		{"m:name[m:role]", "name[role]/namePart", "namePart"},
		{"other:name", "name/namePart", outside},
		{"self::*[@ID]/name", "name/namePart", "namePart"},
		{".//name", ".//name/namePart", "namePart"},
		{".//name", "name/namePart", outside},
		{"name", "name//roleTerm", ".//roleTerm"},
	} {
		path := parse(t, c.path)
		before := path.String()
		rest, ok := path.After(parse(t, c.parent), "m")
		got := outside
		if ok && len(rest) == 0 {
			got = same
		} else if ok {
			got = rest.Anchored().String()
		}
		if got != c.want {
			t.Errorf("%s after %s: got %s, want %s", c.path, c.parent, got, c.want)
		}
		if path.String() != before {
			t.Errorf("%s was changed to %s", before, path)
		}
	}
}

func TestAttribute(t *testing.T) {
	for path, want := range map[string]string{
		"@type": "type", "@xml:lang": "xml:lang", "@*": "", "type": "", "name/@type": "", "@type[. = 'a']": "",
	} {
		if got := parse(t, path).Attribute(); got != want {
			t.Errorf("%s: got %q, want %q", path, got, want)
		}
	}
}

func TestFieldName(t *testing.T) {
	for path, want := range map[string]string{
		"originInfo/dateIssued": "Date Issued",
		"typeOfResource":        "Type of Resource",
		"type_of_resource":      "Type of Resource",
		"dcterms:isPartOf":      "Is Part Of",
		"XMLSource":             "XML Source",
		"relatedURIs":           "Related URIs",
		"name/@valueURI":        "Value URI",
		"oclc-number":           "OCLC Number",
		"subTitle":              "Subtitle",
		"étatCivil":             "État Civil",
		"_":                     "_",
		".":                     ".",
	} {
		if got := parse(t, path).FieldName(); got != want {
			t.Errorf("%s: got %q, want %q", path, got, want)
		}
	}
}
