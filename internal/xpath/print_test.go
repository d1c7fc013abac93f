package xpath

import "testing"

func TestCompact(t *testing.T) {
	for source, want := range map[string]string{
		`a[@type = 'host']/b`:       `a[@type="host"]/b`,
		`a[@n = 2 and @m != "x"]`:   `a[@n = 2 and @m != "x"]`,
		`a[. = "x = "]`:             `a[.="x = "]`,
		`a[contains(., 'x = "y"')]`: `a[contains(., 'x = "y"')]`,
	} {
		if got := Compact(parse(t, source)); got != want {
			t.Errorf("Compact(%s) = %s, want %s", source, got, want)
		}
	}
}

func TestPrintOnlyExpressions(t *testing.T) {
	list := &Sequence{Items: []Expr{&Literal{"a"}, &Variable{"b"}}}
	for _, c := range []struct {
		expr     Expr
		want     string
		variable bool
	}{
		{&Binary{"=", parse(t, "."), list}, `. = ("a", $b)`, true},
		{&ForEach{parse(t, "a/b"), parse(t, "number(.)")}, `a/b/number(.)`, false},
		{&ForEach{parse(t, "a | b"), &Variable{"c"}}, `(a | b)/$c`, true},
	} {
		if got := c.expr.String(); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
		if UsesVariable(c.expr) != c.variable {
			t.Errorf("UsesVariable(%s) is not %t", c.want, c.variable)
		}
		if _, err := Compile(c.expr, nil); err == nil {
			t.Errorf("%s was compiled", c.want)
		}
	}
}
