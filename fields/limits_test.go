package fields

import "testing"

func TestVocabularyCountsOnceForEachUse(t *testing.T) {
	const head = "title: T\nvocabularies: {v: {values: [a, b, c]}}\nfields: "
	for fields, want := range map[string]int{
		"[{name: A}]":                3,
		"[{name: A, vocabulary: v}]": 3,
		"[{name: A, vocabulary: v}, {name: B, rules: {id: r, message: M., vocabulary: v}}]": 6,
	} {
		got := listedValues(mustParse(t, head+fields))
		if got != want {
			t.Errorf("%s: got %d, want %d", fields, got, want)
		}
	}
}
