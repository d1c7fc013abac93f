package english

import "testing"

func TestWording(t *testing.T) {
	for _, test := range []struct{ got, want string }{
		{Number(999), "999"},
		{Number(1234567), "1,234,567"},
		{Number(-100), "-100"},
		{Number(-1000), "-1,000"},
		{Count(0, "record"), "0 records"},
		{Count(1, "record"), "1 record"},
		{Count(1200, "record"), "1,200 records"},
		{List(nil, "and"), ""},
		{List([]string{"a"}, "and"), "a"},
		{List([]string{"a", "b", "c"}, "or"), "a, b or c"},
		{Shorten("ééééé", 5), "ééééé"},
		{Shorten("éééééé", 5), "éééé…"},
		{Sentence("Done"), "Done."},
		{Sentence("Done?"), "Done?"},
		{Sentence(""), ""},
	} {
		if test.got != test.want {
			t.Errorf("got %q, want %q", test.got, test.want)
		}
	}
}
