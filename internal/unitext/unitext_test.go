package unitext

import (
	"regexp"
	"strings"
	"testing"
	"unicode"
)

func TestIsBlank(t *testing.T) {
	for _, text := range []string{"", " \t\r\n", "\u00a0", "\u200b \u200e", "\u00ad", "\u3000\ufeff", "\u2066\u2069"} {
		if !IsBlank(text) {
			t.Errorf("%+q is not blank", text)
		}
	}
	for _, text := range []string{"a", "\u00a0.", "\u200bé", "\u0301", "\xa0"} {
		if IsBlank(text) {
			t.Errorf("%+q is blank", text)
		}
	}
}

func TestEachFormOfTheListAgrees(t *testing.T) {
	class := regexp.MustCompile("[" + InvisibleRanges() + "]")
	all := Invisibles()
	for r := rune(0); r <= 0xFFFF; r++ {
		want := IsInvisible(r)
		if class.MatchString(string(r)) != want || strings.ContainsRune(all, r) != want {
			t.Errorf("the forms disagree on %U", r)
		}
		if r > unicode.MaxASCII && unicode.In(r, unicode.White_Space, unicode.Bidi_Control) && !want {
			t.Errorf("%U is missing", r)
		}
	}
}

func TestVisible(t *testing.T) {
	if got := Visible("\u200e Date\u00a0 cre\u00adated\u200b"); got != "Date created" {
		t.Errorf("got %+q", got)
	}
}

func TestFold(t *testing.T) {
	for one, other := range map[string]string{
		"MAPS": "maps", "ME\u0301LODIES": "mélodies", "ΧΆΡΤΗΣ": "χάρτης", "J\u030c": "ǰ", "Viê\u0323t": "việt", "I\u0307": "İ",
	} {
		if Fold(one) != Fold(other) {
			t.Errorf("%+q and %+q differ", one, other)
		}
	}
	if Fold("mélodies") == Fold("melodies") {
		t.Error("an accent is ignored")
	}
}
