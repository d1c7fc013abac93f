package dctap

import (
	"slices"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
)

func TestWholeValue(t *testing.T) {
	for pattern, want := range map[string]string{
		`\d{4}`:           `\d{4}`,
		`^\d{4}$`:         `\d{4}`,
		`/^\d{4}$/`:       `\d{4}`,
		`/\d{4}/`:         `.*\d{4}.*`,
		`/^US\$/`:         `US\$.*`,
		`^a$|^b$`:         `a|b`,
		`/^(a|b)|[|]\/$/`: `(a|b).*|.*[|]/`,
		`5$`:              `5$`,
		`/`:               `/`,
	} {
		if got := wholeValue(pattern); got != want {
			t.Errorf("%s: got %s, want %s", pattern, got, want)
		}
	}
}

func TestPicklistIsReadBack(t *testing.T) {
	values := []string{"software, multimedia", "a|b", `c\`, `\|`}
	f := fields.NewField(fields.KindField, "Type")
	f.Values = draft.Values(values)
	if got := splitBars(picklist(f)); !slices.Equal(got, values) {
		t.Errorf("got %q, want %q", got, values)
	}
}

func TestWiderType(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"date", "date", "date"},
		{"date", "datetime", "datetime"},
		{"integer", "number", "number"},
		{"date", "number", ""},
		{"uri", "", ""},
	} {
		if widerType(c.a, c.b) != c.want || widerType(c.b, c.a) != c.want {
			t.Errorf("%q or %q: got %q and %q, want %q", c.a, c.b, widerType(c.a, c.b), widerType(c.b, c.a), c.want)
		}
	}
}
