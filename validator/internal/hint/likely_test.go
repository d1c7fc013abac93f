package hint

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"fieldguide/internal/pattern"
	"fieldguide/internal/valuetype"
)

func TestOnlyWhatIsVeryLikelyMeantIsOffered(t *testing.T) {
	list := NewList([]string{
		"Creek", "Greek, Ancient", "Greek, Modern", "Mandar", "English", "printer", "maps", "diaries", "non-fiction", "correspondence",
		"Ames, John, 1850-1920", "Bell, Joan", "Johnston, Mary", "Henry VII", "1.5", "5", "C", "MSSAB", "aut", "pan",
		"audio/mpeg", "video/mpeg", "video/mp4", "stare", "store", "creator", "application/vnd.sealed.xls",
		"https://example.org/term?id=1", "https://example.org/terms/abcdef",
	}, map[string]string{"aut": "author"})
	for value, want := range map[string]string{
		"Greek":                            `The list has it only as part of "Greek, Ancient" or "Greek, Modern".`,
		"John Ames":                        `The list has it only as part of "Ames, John, 1850-1920".`,
		"Ames, Jhon, 1850-1920":            `Did you mean "Ames, John, 1850-1920"?`,
		"creater":                          `Did you mean "creator"?`,
		"Englsh":                           `Did you mean "English"?`,
		"Engkish":                          `Did you mean "English"?`,
		"corraspondence":                   `Did you mean "correspondence"?`,
		"map":                              `Did you mean "maps"?`,
		"mapps":                            `Did you mean "maps"?`,
		"diary":                            `Did you mean "diaries"?`,
		"auhtor":                           `Did you mean "aut"?`,
		"mpeg":                             `Did you mean "audio/mpeg" or "video/mpeg"?`,
		"stre":                             `Did you mean "stare" or "store"?`,
		"https://exmaple.org/terms/abcdef": `Did you mean "https://example.org/terms/abcdef"?`,
	} {
		if got := list.For(value).Text; got != want {
			t.Errorf("%q: got %q, want %q", value, got, want)
		}
	}
	for _, value := range []string{
		"Mandarin", "Mandan", "painter", "caps", "fiction", "Ames, John, 1850-1921", "Ames, Joan, 1850-1920", "Johnson, Mary",
		"auts", "application/xls", "Henry VIII", "15", "-5", "C#", "MSAB", "aui", "pa", "audio/mp4", "https://example.org/term?id=2", "https://example.org/terms/abcdfe", "?",
	} {
		if got := list.For(value).Text; got != "" {
			t.Errorf("%q: got %q, want no hint", value, got)
		}
	}
}

func matcher(t *testing.T, valueType string) func(string) bool {
	t.Helper()
	re, err := pattern.Compile(valuetype.Named(valueType).Regex)
	if err != nil {
		t.Fatal(err)
	}
	return re.MatchString
}

func TestAnAmbiguousFormGetsNoGuess(t *testing.T) {
	for valueType, values := range map[string][]string{
		"edtf":    {"1950-06/07", "1910/11", "1905-6", "1900s", "c1920", "1950-06-07/09", "1950-06-07 to 1950-07-01", "1990-1980", "5-6/1918"},
		"date":    {"1950-06-07; 1951", "1950-06-07-1951"},
		"integer": {"1,5", "1,2,3", "1950,1951"},
		"number":  {"1,500", "1950,1951"},
		"url":     {"https://example.org/a (broken)", "https://exam ple.org", "https://example.org/a www.example.com"},
	} {
		matches := matcher(t, valueType)
		for _, value := range values {
			if got := Form(value, valueType, matches); got != "" {
				t.Errorf("%s %q: got %q, want no hint", valueType, value, got)
			}
		}
	}
}

// nameFile makes a list like a local file of names.
func nameFile(random *rand.Rand, length int) []string {
	syllables := strings.Fields("an ber cor dal en fitz gar hol is jen kin lor man nor os pet quin ros son ton ul ver wil yar")
	name := func(count int) string {
		word := ""
		for range count {
			word += syllables[random.IntN(len(syllables))]
		}
		return strings.ToUpper(word[:1]) + word[1:]
	}
	names := make([]string, length)
	for i := range names {
		born := 1700 + random.IntN(250)
		names[i] = fmt.Sprintf("%s, %s, %d-%d", name(3), name(2), born, born+20+random.IntN(70))
	}
	return names
}

// spoil makes one of the mistakes that people make.
func spoil(random *rand.Rand, value string) string {
	at := random.IntN(len(value))
	signs := " -/,.?ase1\u00a0\u200b"
	sign := string([]rune(signs)[random.IntN(len([]rune(signs)))])
	mistakes := []string{
		value[:at] + value[at+1:],
		value[:at] + sign + value[at:],
		value[:at] + sign + value[at+1:],
		value[:at+1],
		strings.ToUpper(value),
		strings.ReplaceAll(value, "-", sign),
		value + sign,
		"ca. " + value,
	}
	return mistakes[random.IntN(len(mistakes))]
}

var quoted = regexp.MustCompile(`"([^"]*)"`)

// followHints spoils good values, and checks that each value that a hint then offers passes.
func followHints(t *testing.T, good []string, passes func(string) bool, hintFor func(string) string) {
	t.Helper()
	random := rand.New(rand.NewPCG(1, 2))
	followed := 0
	for range 1000 {
		value := spoil(random, good[random.IntN(len(good))])
		if passes(value) {
			continue
		}
		hint := hintFor(value)
		advice, _, _ := strings.Cut(hint, "(in MODS") // what follows is an attribute's value
		for _, m := range quoted.FindAllStringSubmatch(advice, -1) {
			followed++
			if !passes(m[1]) {
				t.Errorf("%q gets the hint %q, but %q fails too", value, hint, m[1])
			}
		}
	}
	if followed == 0 {
		t.Errorf("no mistake in %q got a hint", good[0])
	}
}

func TestFollowingAHintClearsItsFinding(t *testing.T) {
	for _, values := range [][]string{
		nameFile(rand.New(rand.NewPCG(3, 4)), 500),
		{"still image", "moving image", "text", "image/jpeg", "eng", "fre", "http://rightsstatements.org/vocab/InC/1.0/"},
	} {
		list := NewList(values, nil)
		hintFor := func(value string) string { return list.For(value).Text }
		followHints(t, values, func(value string) bool { return slices.Contains(values, value) }, hintFor)
	}
	for valueType, good := range map[string][]string{
		"date":     {"1918", "1918-05", "1918-05-06", "2000-02-29"},
		"datetime": {"1918-05-06", "2011-12-16T15:09-05:00", "2011-12-16T15:09:00Z"},
		"edtf":     {"1918-05-06", "1918?", "191X", "1918/1920", "1918-21", "2011-12-16T15:09:00"},
		"url":      {"https://www.example.org/maps/mill.pdf"},
		"uri":      {"urn:isbn:0000000000", "http://example.org/1"},
		"email":    {"archives@example.org"},
		"integer":  {"1500", "-12"},
		"number":   {"1500.25", "0.5"},
	} {
		matches := matcher(t, valueType)
		followHints(t, good, matches, func(value string) string { return Form(value, valueType, matches) })
	}
}

// BenchmarkMisses indexes 100,000 names, and works out the hints for 10,000 that are not among them.
func BenchmarkMisses(b *testing.B) {
	random := rand.New(rand.NewPCG(5, 6))
	names := nameFile(random, 100_000)
	misses := nameFile(random, 2_000)
	for _, name := range names[:8_000] {
		misses = append(misses, spoil(random, name))
	}
	b.ReportAllocs()
	for b.Loop() {
		list := NewList(names, nil)
		for _, miss := range misses {
			list.For(miss)
		}
	}
}
