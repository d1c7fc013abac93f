package printable

import "testing"

func TestControlCharactersAreReplaced(t *testing.T) {
	const text = "é\x1b[2J\u009b2J\r\a\tz\r\n"
	if got, want := Line(text), "é�[2J�2J���z��"; got != want {
		t.Errorf("Line gives %q, want %q", got, want)
	}
	if got, want := Lines(text), "é�[2J�2J��\tz\n"; got != want {
		t.Errorf("Lines gives %q, want %q", got, want)
	}
}
