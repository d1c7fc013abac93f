package hint

import (
	"strings"
	"testing"
)

func TestLicensesLeadToTheirAddress(t *testing.T) {
	const (
		by     = "https://creativecommons.org/licenses/by/4.0/"
		byHTTP = "http://creativecommons.org/licenses/by/4.0/"
		ported = "https://creativecommons.org/licenses/by-nc-sa/3.0/us/"
		zero   = "https://creativecommons.org/publicdomain/zero/1.0/"
	)
	list := NewList([]string{by, byHTTP, ported, zero}, nil)
	for value, want := range map[string]string{
		"CC BY":                            by,
		"cc-by-4.0":                        by,
		"CC BY NC SA 3.0 US":               ported,
		"CC0":                              zero,
		by + "deed.en":                     by,
		by + "?ref=chooser-v1":             by,
		byHTTP + "legalcode":               byHTTP,
		strings.TrimSuffix(ported, "/"):    ported,
		strings.TrimPrefix(by, "https://"): by,
	} {
		got := list.For(value).Text
		if !strings.Contains(got, `"`+want+`"`) || strings.Count(got, licenseSite) != 1 {
			t.Errorf("%s: got %q, want only %s", value, got, want)
		}
	}
	got := list.For("CC BY-ND").Text
	if got != "" {
		t.Errorf("a license that is not on the list got %q", got)
	}
}
