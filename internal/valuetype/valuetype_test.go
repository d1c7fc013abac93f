package valuetype

import (
	"fmt"
	"regexp"
	"slices"
	"testing"
	"time"

	"fieldguide/internal/labels"
	"fieldguide/internal/pattern"
)

var samples = map[string]struct{ good, bad []string }{
	Date: {
		good: []string{"1904", "1904-02", "2000-02-29"},
		bad:  []string{"1900-02-29", "1904-13", "04", "1904-2-1", "ca. 1904", "1904-02-01T10:00Z"},
	},
	DateTime: {
		good: []string{"1904", "2011-12-16T15:09-05:00", "2011-12-16T15:09:01.5Z"},
		bad:  []string{"2015-03-10-04:00", "2011-12-16T15:09-0500", "2011-12-16T15:09", "2011-12-16T24:00Z", "2011-12-16T15:09+14:01"},
	},
	EDTF: {
		good: []string{"1984?", "2004-06~", "201X", "20XX", "2004-XX", "1985-04-XX", "1964/2008", "../1985",
			"1985/", "/1985", "2001-21", "Y170000002", "-1985", "1985-04-12T23:20:30-04",
			"0000", "0000-02-29", "-0001", "-0400-02-29", "1985-04-12T23:20:30+14:00"},
		bad: []string{"/", "../..", "1984??", "2XXX", "2001-25", "1985-02-30", "[1667,1668]",
			"-0000", "-0000-02-29", "-0000/1985", "-0100-02-29", "1985-04-12T23:20:30+15", "1985-04-12T23:20:30-14:30"},
	},
	EDTF2: {
		good: []string{"195X-01~", "2004-?02-29", "19XX-02-29", "2001-41", "1985-X2-31", "[-0100..-0050]"},
		bad: []string{"1920..", "[]", "[..]", "[1667,1668}", "[1667,]", "2001-42", "2001-21-01", "1985-?02-29",
			"1985-02-3X", "1985-X4-31", "1985-2X", "-0000", "1984?~", "Y17E", "1950S0", "../..", "[1950/1960]"},
	},
	URL: {
		good: []string{"http://a", "https://a.org/b?c", "http://u@a:80/@b"},
		bad: []string{"http://", "http://@/", "http://user@", "http://u@:80", "http:///a", "ftp://a", "http://a b", "www.a.org",
			"http://a/b\u200b", "http://a\u00ad.org", "http://u\u00a0@a"},
	},
	URI:         {good: []string{"urn:x", "info:lccn/1"}, bad: []string{"urn:", "1:2", "a b:c", "urn:x\u200e"}},
	Email:       {good: []string{"a@b.org"}, bad: []string{"a@b", "mailto:a@b.org", "a b@c.org"}},
	Integer:     {good: []string{"0012", "-3"}, bad: []string{"1.0", "1,000"}},
	Number:      {good: []string{"1", "-71.85", ".5"}, bad: []string{"1,5", "1e3", "."}},
	Coordinates: {good: []string{"42.02, -71.85", "-90,180.0"}, bad: []string{"91, 0", "0, 180.1", "42 N, 71 W", "42.0"}},
}

func matcher(t *testing.T, name string) *regexp.Regexp {
	t.Helper()
	re, err := pattern.Compile(Named(name).Regex)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return re
}

func TestEveryTypeIsComplete(t *testing.T) {
	for _, entry := range All() {
		name := entry.Name
		if !slices.Contains(labels.Keys(), name) {
			t.Errorf("%s has no label", name)
		}
		if !slices.Contains(entry.Words, name) {
			t.Errorf("%s is not among its own words", name)
		}
		if name == Text || name == Choice {
			continue
		}
		if !entry.Checked() {
			t.Errorf("%s has no expression", name)
		}
		portable, obstacle := pattern.Portable(entry.Regex)
		if portable != entry.Regex || obstacle != "" {
			t.Errorf("the expression of %s is not in the shared syntax", name)
		}
		if !slices.Contains(labels.Keys(), name+" form") {
			t.Errorf("%s has no label that describes its form", name)
		}
		if _, err := regexp.Compile(entry.SuitsNames); err != nil {
			t.Errorf("the names that suit %s: %v", name, err)
		}
		if entry.Datatypes == nil && !entry.Approximate {
			t.Errorf("%s has no datatype, so it must be marked as approximate", name)
		}
		if samples[name].good == nil || samples[name].bad == nil {
			t.Errorf("%s needs good and bad samples in this test", name)
		}
	}
}

func TestSamples(t *testing.T) {
	for name, values := range samples {
		re := matcher(t, name)
		for _, value := range values.good {
			if !re.MatchString(value) {
				t.Errorf("%s refuses %q", name, value)
			}
		}
		for _, value := range values.bad {
			if re.MatchString(value) {
				t.Errorf("%s accepts %q", name, value)
			}
		}
	}
}

func TestWiderTypesComeLaterAndAcceptTheSameValues(t *testing.T) {
	for i, narrow := range All() {
		for _, wide := range narrow.Wider {
			if slices.Index(Names(), wide) <= i {
				t.Errorf("%s must come after %s", wide, narrow.Name)
			}
			for _, value := range samples[narrow.Name].good {
				if !matcher(t, wide).MatchString(value) {
					t.Errorf("%s refuses the %s %q", wide, narrow.Name, value)
				}
			}
		}
	}
}

func TestNoWordStandsForTwoTypes(t *testing.T) {
	owners := map[string]string{}
	for _, entry := range All() {
		for _, word := range entry.Words {
			if owner, ok := owners[word]; ok {
				t.Errorf("%q stands for both %s and %s", word, owner, entry.Name)
			}
			owners[word] = entry.Name
		}
	}
}

func TestDateAgreesWithTheCalendar(t *testing.T) {
	re := matcher(t, Date)
	for year := 1596; year <= 2004; year++ {
		for month := 0; month <= 13; month++ {
			for _, day := range []int{0, 1, 28, 29, 30, 31, 32} {
				text := fmt.Sprintf("%04d-%02d-%02d", year, month, day)
				_, err := time.Parse(time.DateOnly, text)
				if re.MatchString(text) != (err == nil) {
					t.Fatalf("%s: the calendar says %v", text, err)
				}
			}
		}
	}
}
