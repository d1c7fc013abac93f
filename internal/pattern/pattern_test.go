package pattern

import (
	"strings"
	"testing"
)

func TestPortable(t *testing.T) {
	for _, c := range []struct{ in, want, obstacle string }{
		{in: `\d{4}-\w+\s\D`, want: `[0-9]{4}-[A-Za-z0-9_]+[ \t\n\r][^0-9]`},
		{in: `(?:a|b)\/\-\.`, want: `(a|b)/-\.`},
		{in: `[a-z0-9.+-]`, want: `[a-z0-9.+\-]`},
		{in: `[\w-.]`, want: `[A-Za-z0-9_\-.]`},
		{in: `[][]a{,2}]`, want: `[\]\[]a\{,2\}\]`},
		{in: `\p{Lu}[\p{L}é]`, want: `\p{Lu}[\p{L}é]`},
		{in: `[\x{2D}-\x{E9}]\p{C}`, want: `[\--é]\p{C}`},
		{in: `\x{0}`, obstacle: `\x{0}`},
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

func TestForXMLSchema(t *testing.T) {
	for expr, want := range map[string]string{
		`^\d+$|^\w*?$`:    `[0-9]+|[A-Za-z0-9_]*`,
		`\$(?:a|b){2}?\^`: `[$](a|b){2}\^`,
		`[$^]\p{Lu}?a??`:  `[$\^]\p{Lu}?a?`,
		`(^a)*`:           ``,
		`(?i)a`:           ``,
	} {
		if got, ok := ForXMLSchema(expr); got != want || ok != (want != "") {
			t.Errorf("%s: got %s, %v; want %s", expr, got, ok, want)
		}
	}
}
