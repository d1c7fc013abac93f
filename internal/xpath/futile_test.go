package xpath

import (
	"strings"
	"testing"

	"fieldguide/internal/xmltree"
)

// slipsOf takes the elements named "date" for dates.
func slipsOf(t *testing.T, condition string) []*Error {
	t.Helper()
	e, err := Parse(condition)
	if err != nil {
		t.Fatalf("%s: %v", condition, err)
	}
	return Futile(e, func(steps []Step) bool { return steps[len(steps)-1].Local == "date" })
}

// holdsOn runs a condition on an element with the given text.
func holdsOn(t *testing.T, condition, text string) bool {
	t.Helper()
	e, err := Parse(condition)
	if err != nil {
		t.Fatalf("%s: %v", condition, err)
	}
	program, err := Compile(e, nil)
	if err != nil {
		t.Fatalf("%s: %v", condition, err)
	}
	element := &xmltree.Node{Local: "date"}
	element.Child = &xmltree.Node{Kind: xmltree.Text, Data: text, Parent: element, Order: 1}
	return new(Evaluator).Bool(program, element)
}

func TestRemediesDoWhatWasMeant(t *testing.T) {
	for _, c := range []struct{ condition, passes, fails string }{
		{`. <= "1940-12-31"`, "1940|1940-12-31|\n 1899-05\n", "1941|1941-01-01"},
		{`"1940-06-15" >= .`, "1940|1940-06|1940-06-15T10:00:00Z", "1941|1940-07|1940-06-16"},
		{`. >= "1940-06"`, "1940|1940-06-01|1950", "1939|1940-05-31"},
		{`. < "1940-06-15"`, "1939|1940-06-14", "1940-06-15|1950"},
		{`. > 1940-06-05`, "1941|1940-06-06", "1940-06-05|1900"},
		{`. = 1940-06-05`, "1940-06-05", "1929"},
		{`self::date < 1940`, "1939-12-31", "1940-01-01"},
		{`self::date < 19400615`, "1940-06-14", "1950"},
		{`. > 1 or . < 5`, "3", "0|7"},
		{`. < 1 and 5 < .`, "0|7", "3"},
		{`1 < . < 5`, "3", "0|7"},
		{`. = "a" or "b" or "c"`, "a|b|c", "d"},
		{`. = 1 or 2`, "1|2", "3"},
		{`. = ("a" or "b")`, "a|b", "c"},
		{`. != ("a" or "b")`, "c", "a|b"},
		{`. != "a" or "b"`, "c", "a|b"},
		{`. != "a" and "b"`, "c", "a|b"},
		{`. != "a" or . != "b"`, "c", "a|b"},
		{`not(. = "a") or not(. = "b")`, "c", "a|b"},
		{`. = "a" and . = "b"`, "a|b", "c"},
		{`starts-with(., "a") or "b"`, "ax|bx", "cx"},
		{`not(.) = "a"`, "b", "a"},
		{`'. = "a"'`, "a", "b"},
	} {
		slips := slipsOf(t, c.condition)
		if len(slips) != 1 {
			t.Errorf("%s: got %v", c.condition, slips)
			continue
		}
		_, remedy, afterColon := strings.Cut(slips[0].Hint, ": ")
		if !afterColon {
			remedy = strings.TrimPrefix(slips[0].Hint, "Write ")
		}
		remedy = strings.TrimSuffix(remedy, ".")
		if len(slipsOf(t, remedy)) > 0 {
			t.Errorf("%s: the remedy %s has a slip itself", c.condition, remedy)
		}
		for texts, want := range map[string]bool{c.passes: true, c.fails: false} {
			for text := range strings.SplitSeq(texts, "|") {
				if holdsOn(t, remedy, text) != want {
					t.Errorf("%s: the remedy %s is not %v of %q", c.condition, remedy, want, text)
				}
			}
		}
	}
}

func TestSlipsAreFoundAnywhere(t *testing.T) {
	for _, condition := range []string{
		`"yes"`, `false`, `1`, `not("a")`, `note["a"]`, `note[0]`, `(a | b)[. > "m"]`, `a[b[@c = "a" or "b"]]`, `. < "1,000"`,
		`"@type" = "a"`, `count(a) = "two"`, `count(a) >= 0`, `contains(., "a") = "false"`, `date <= other`,
		`a != "x" or a != "y"`, `@a = "x" and b and "y" = @a`, `contains(., "a" or "b")`,
	} {
		slips := slipsOf(t, condition)
		if len(slips) != 1 {
			t.Errorf("%s: got %v", condition, slips)
		}
	}
}

func TestSoundConditionsHaveNoSlips(t *testing.T) {
	for _, condition := range []string{
		`. <= "1940"`, `. > -1.5`, `note[1]`, `true()`, `false()`, `a = "x" and a = "y"`, `not(a = "x") or not(a = "y")`,
		`. != "a" and . != "b"`, `@a != "x" or @b != "y"`, `@a != "x" or @a = "y"`, `. = 1 and . = "1.0"`, `date = "1940-12-31"`,
		`substring(date, 1, 4) < 1940`, `count(date) > 1`, `. < 2024 - 70`, `boolean(a) = boolean(b)`, `(a > 1) = (b > 1)`,
		`a < 1 and a > 5`, `. >= 1 and . <= 1`, `contains("a b", .)`, `count(a) = "2"`, `. = ""`, `@* = "a" and @* = "b"`, `date/@n > 1`,
	} {
		slips := slipsOf(t, condition)
		if len(slips) > 0 {
			t.Errorf("%s: got %v", condition, slips)
		}
	}
}
