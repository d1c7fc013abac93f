package guide

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

func itself(id string) string { return id }

func TestReadableAddresses(t *testing.T) {
	for id, want := range map[string]string{
		"title": "title", "date_created": "date-created", "keyDate": "keydate", "créateur": "createur",
		"con": "con-page", "index": "index-page", "What’s new?": "what-s-new",
	} {
		if got := Address(id); got != want {
			t.Errorf("%s: got %s, want %s", id, got, want)
		}
	}
}

func TestAddressDependsOnTheIDAlone(t *testing.T) {
	long := strings.Repeat("a", maxName)
	ids := []string{"заглавие", "дата", "Дата", "제목", "œuvre", "oeuvre", "uvre", "page", "дата-1", "том-1", "_", long, long + "b", long + "c"}
	safe := regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,79}$`)
	for i, got := range Addresses(ids, itself) {
		if got != Address(ids[i]) || !safe.MatchString(got) {
			t.Errorf("%s is %s among others, and %s alone", ids[i], got, Address(ids[i]))
		}
	}
}

func TestPlainestIDKeepsASharedAddress(t *testing.T) {
	ids := []string{"a_b", "A-B", "a-b", "côté", "côte", "con", "con-page"}
	want := []string{codedAddress("a_b"), codedAddress("A-B"), "a-b", codedAddress("côté"), "cote", codedAddress("con"), "con-page"}
	for range 2 {
		if got := Addresses(ids, itself); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", ids, got, want)
		}
		slices.Reverse(ids)
		slices.Reverse(want)
	}
}

func TestChaptersWithOneTitleAreNumbered(t *testing.T) {
	got := Addresses([]string{"Notes", "Notes", "Notes 2"}, itself)
	if !slices.Equal(got, []string{"notes", "notes--2", "notes-2"}) {
		t.Error(got)
	}
}
