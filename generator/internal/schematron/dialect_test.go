package schematron

import (
	"strings"
	"testing"

	"fieldguide/internal/xpath"
)

func TestDialects(t *testing.T) {
	// To keep the cases short, NUMBER stands for the conversion of the context node.
	const number = `number(translate(., "+eEI", "xxxx"))`
	for _, c := range []struct {
		binding      Binding
		source, want string
	}{
		{XSLT1, `(a or b) and c`, `(a or b) and c`},
		{XSLT1, `a[position() = last()] and position() = 1`, `a[position() = last()] and 1 = 1`},
		{XSLT1, `count(a)`, `boolean(count(a))`},
		{XSLT1, `a = "{x}" or b = "{x}" or c = "}"`, `a = $text-1 or b = $text-1 or c = $text-2`},
		{XSLT2, `@type = "a"`, `@type = "a"`},
		{XSLT2, `contains(a, ../@type)`, `contains((a)[1], ../@type)`},
		{XSLT2, `starts-with(count(a), "1")`, `starts-with(string(count(a)), "1")`},
		{XSLT2, `a > 1`, `a/NUMBER > 1`},
		{XSLT2, `a | b = 1`, `(a | b)/NUMBER = 1`},
		{XSLT2, `sum(a) div 0 = number()`, `number(sum(a/NUMBER)) div number(0) = NUMBER`},
		{XSLT2, `a > true()`, `number(boolean(a)) > number(true())`},
		// XPath 2 cannot chain comparisons, and binds a minus sign more tightly than a union.
		{XSLT2, `a = b = c`, `number(boolean(a = b)) = number(boolean(c))`},
		{XSLT2, `1 < 2 < 3`, `number(1 < 2) < 3`},
		{XSLT2, `-a | b = 1`, `-number(translate((a | b)[1], "+eEI", "xxxx")) = 1`},
	} {
		expr, err := xpath.Parse(c.source)
		if err != nil {
			t.Fatal(err)
		}
		printedBefore := expr.String()
		d := dialect{binding: c.binding, constants: &constants{names: map[string]string{}}}
		got := strings.ReplaceAll(d.condition(expr).String(), number, "NUMBER")
		if got != c.want {
			t.Errorf("%s for %s:\n got %s\nwant %s", c.source, c.binding, got, c.want)
		}
		if expr.String() != printedBefore {
			t.Errorf("%s was changed to %s", c.source, expr)
		}
	}
}

func depth(e xpath.Expr) int {
	b, ok := e.(*xpath.Binary)
	if !ok {
		return 0
	}
	return 1 + max(depth(b.Left), depth(b.Right))
}

func TestLongRunsStayShallow(t *testing.T) {
	const count, deepest = 5000, 150
	var tests []xpath.Expr
	for i := range count {
		tests = append(tests, integer(i))
	}
	printed := onlyIf(value, anyOf(tests...)).String()
	read, err := xpath.Parse(printed)
	if err != nil {
		t.Fatal(err)
	}
	if depth(read) > deepest {
		t.Errorf("an engine would recurse %d times", depth(read))
	}
	if strings.Count(printed, " or ") != count {
		t.Errorf("%d tests are joined, not %d", strings.Count(printed, " or "), count)
	}
}
