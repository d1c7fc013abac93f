package suggest

import "testing"

func TestHint(t *testing.T) {
	choices := []string{"name", "notes", "obligation", "id"}
	for word, want := range map[string]string{
		"nmae":       `Did you mean "name"?`,
		"note":       `Did you mean "notes"?`,
		"OBLIGATON":  `Did you mean "obligation"?`,
		"if":         "Choose from: name, notes, obligation, id.",
		"definition": "Choose from: name, notes, obligation, id.",
	} {
		if got := Hint(word, choices); got != want {
			t.Errorf("Hint(%q) = %q, want %q", word, got, want)
		}
	}
}

func TestFold(t *testing.T) {
	for _, s := range []string{"see_also", "See Also", "see-also", " SEE  also "} {
		if got := Fold(s); got != "see_also" {
			t.Errorf("Fold(%q) = %q", s, got)
		}
	}
}

func TestNearestMakesNoDoubtfulGuess(t *testing.T) {
	choices := []string{"Creator", "Date", "batch1.csv", "note", "node", "See Also", "see_also"}
	for word, want := range map[string]string{
		"Curator": "", "Rate": "", "batch2.csv": "", "nose": "",
		"Craetor": "Creator", "bacth1.csv": "batch1.csv", "seealso": "See Also",
	} {
		if got, _ := Nearest(word, choices); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", word, got, want)
		}
	}
	if got := Hint("nose", choices); got != `Did you mean "note" or "node"?` {
		t.Errorf("a tie gets %q", got)
	}
}
