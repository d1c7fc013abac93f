package pattern

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestPortable(t *testing.T) {
	for _, c := range []struct{ in, want, obstacle string }{
		{in: `\d{4}-\w+\s\D`, want: `[0-9]{4}-[A-Za-z0-9_]+[ \t\n\r][^0-9]`},
		{in: `(?:a|b)\/\-\.`, want: `(a|b)/-\.`},
		{in: `[a-z0-9.+-]`, want: `[a-z0-9.+\-]`},
		{in: `[\w-.]`, want: `[A-Za-z0-9_\-.]`},
		{in: `[][]a{,2}]`, want: `[\]\[]a\{,2\}\]`},
		{in: `\p{Lu}[\p{L}é]`, want: `\p{Lu}[\p{L}é]`},
		{in: `(?i)a`, obstacle: `(?i)`},
		{in: `[a-z-[aeiou]]`, obstacle: `-[`},
		{in: `\ba`, obstacle: `\b`},
		{in: `[[:alpha:]]`, obstacle: `[:alpha:]`},
		{in: `[\D]`, obstacle: `\D`},
	} {
		if c.obstacle != "" {
			c.want = c.in
		}
		if got, obstacle := Portable(c.in); got != c.want || obstacle != c.obstacle {
			t.Errorf("Portable(%s) = %s, %q; want %s, %q", c.in, got, obstacle, c.want, c.obstacle)
		}
	}
}

func TestCompileRefusesStrayParentheses(t *testing.T) {
	_, err := Compile("a)|(b")
	if cause, _ := Explain(err); !strings.Contains(cause, "parentheses") {
		t.Errorf("cause = %q", cause)
	}
}

func TestTypes(t *testing.T) {
	for name, c := range map[string]struct{ good, bad string }{
		"date":        {"1904;1904-02;2000-02-29", "1900-02-29;1904-13;04;1904-2-1;ca. 1904;1904-02-01T10:00Z"},
		"datetime":    {"1904;2011-12-16T15:09-05:00;2011-12-16T15:09:01.5Z", "2015-03-10-04:00;2011-12-16T15:09-0500;2011-12-16T15:09;2011-12-16T24:00Z"},
		"edtf":        {"1984?;2004-06~;201X;20XX;2004-XX;1985-04-XX;1964/2008;../1985;1985/;/1985;2001-21;Y170000002;-1985;1985-04-12T23:20:30-04", "/;../..;1984??;2XXX;2001-25;1985-02-30;[1667,1668]"},
		"url":         {"http://a;https://a.org/b?c;http://u@a:80/@b", "http://;http://@/;http://user@;http://u@:80;http:///a;ftp://a;http://a b;www.a.org"},
		"uri":         {"urn:x;info:lccn/1", "urn:;1:2;a b:c"},
		"email":       {"a@b.org", "a@b;mailto:a@b.org;a b@c.org"},
		"integer":     {"0012;-3", "1.0;1,000"},
		"number":      {"1;-71.85;.5", "1,5;1e3;."},
		"coordinates": {"42.02, -71.85;-90,180.0", "91, 0;0, 180.1;42 N, 71 W;42.0"},
	} {
		if same, obstacle := Portable(OfType(name)); same != OfType(name) || obstacle != "" {
			t.Errorf("%s is not in the shared syntax", name)
		}
		re, err := Compile(OfType(name))
		if err != nil {
			t.Fatal(err)
		}
		for want, values := range map[bool]string{true: c.good, false: c.bad} {
			for value := range strings.SplitSeq(values, ";") {
				if re.MatchString(value) != want {
					t.Errorf("%s: %q matches = %v", name, value, !want)
				}
			}
		}
	}
}

func TestDateAgreesWithTheCalendar(t *testing.T) {
	re, _ := Compile(OfType("date"))
	for y := 1596; y <= 2004; y++ {
		for m := range 14 {
			for _, d := range []int{0, 1, 28, 29, 30, 31, 32} {
				s := fmt.Sprintf("%04d-%02d-%02d", y, m, d)
				if _, err := time.Parse(time.DateOnly, s); re.MatchString(s) != (err == nil) {
					t.Fatalf("%s: calendar says %v", s, err)
				}
			}
		}
	}
}
