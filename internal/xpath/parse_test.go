package xpath

import (
	"errors"
	"math"
	"reflect"
	"strings"
	"testing"
)

func TestPrint(t *testing.T) {
	for src, want := range map[string]string{
		`child::a/attribute::b`:                        `a/@b`,
		`self::node()/descendant-or-self::node()/a`:    `.//a`,
		`descendant-or-self::node()/parent::node()`:    `descendant-or-self::node()/..`,
		`a//descendant-or-self::node()//b`:             `a//descendant-or-self::node()//b`,
		`a/descendant-or-self::node()`:                 `a/descendant-or-self::node()`,
		`self::node()[1]`:                              `self::node()[1]`,
		`((a or b))and(c)`:                             `(a or b) and c`,
		`(1-2)-(3-4)`:                                  `1 - 2 - (3 - 4)`,
		`-(a|b)*-(1+2)`:                                `-a | b * -(1 + 2)`,
		`(a|b)[1]/c`:                                   `(a | b)[1]/c`,
		`(a/b)//c`:                                     `(a/b)//c`,
		`(/) or /a`:                                    `(/) or /a`,
		`concat('a','"',"'")`:                          `concat("a", '"', "'")`,
		`1000000000000000000000000+.00000010+2.`:       `1000000000000000000000000 + 0.0000001 + 2`,
		`p:*/processing-instruction( 'x' )/comment( )`: `p:*/processing-instruction("x")/comment()`,
	} {
		if got := parse(t, src).String(); got != want {
			t.Errorf("%s prints as %s, want %s", src, got, want)
		}
	}
	built := &Binary{"+", &Number{math.Inf(-1)}, &Binary{"=", &Number{math.NaN()}, &Path{}}}
	if got, want := built.String(), "(-1 div 0) + ((0 div 0) = .)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func withoutOffsets(e Expr) Expr {
	walk(e, func(e Expr) {
		switch e := e.(type) {
		case *Call:
			e.offset = 0
		case *Path:
			e.offset = 0
		}
	}, func(s *Step) { s.Offset = 0 })
	return e
}

func roundTrip(t *testing.T, src string) {
	t.Helper()
	e := parse(t, src)
	if !reflect.DeepEqual(withoutOffsets(e), withoutOffsets(parse(t, e.String()))) {
		t.Errorf("%s prints as %s, which is another tree", src, e)
	}
}

func TestRoundTrip(t *testing.T) {
	for _, src := range edgeCases {
		roundTrip(t, src)
	}
	g := newGenerator()
	for range 5000 {
		roundTrip(t, g.expression())
	}
}

func TestQuote(t *testing.T) {
	for _, s := range []string{``, `a`, `"`, `'`, `"'`, `'"`, `it's "x" isn't`, `""''""`, "a\n\\é"} {
		if got := new(Evaluator).String(program(t, Quote(s)), &node{}); got != s {
			t.Errorf("%s gives %q, want %q", Quote(s), got, s)
		}
	}
}

func TestQualify(t *testing.T) {
	e := parse(t, `(a | *)[b/@c = p:d]/ancestor::e[count(namespace::f | text())]/processing-instruction("g")`)
	Qualify(e, "m")
	if want := `(m:a | *)[m:b/@c = p:d]/ancestor::m:e[count(namespace::f | text())]/processing-instruction("g")`; e.String() != want {
		t.Errorf("got %s, want %s", e, want)
	}
}

// In mistakes, ^ marks where the error is.
var mistakes = map[string]string{
	`^`:                                      "is empty",
	`a[@type=^“x”]`:                          "curly quote",
	`a[@type="x^”]`:                          "curly quote",
	`titleInfo[@type="alternative^]"/title`:  `Put the quote before the bracket: "alternative"]`,
	`titleInfo[@type="alternative"]^"/title`: "is misplaced",
	`a[@type=^"x]/b`:                         `This quote (") has no partner`,
	`a[@type=^'x"]`:                          `This quote (') has no partner`,
	`a[@b=^"x and @c="y"]`:                   "has no partner",
	`. = 'it^'s'`:                            "inside the other kind",
	`a^[@type="x"/b`:                         `This "[" is never closed`,
	`a[not^(b]`:                              `Add the missing ")" before the "]"`,
	`a[@b="x^”]/c`:                           "curly quote",
	`a[@b=x^"]`:                              "has no partner",
	`a/b^]`:                                  "closes nothing",
	`a ^== 1`:                                `single "="`,
	`a ^&& b`:                                `Write "and"`,
	`a ^|| b`:                                `Write "or"`,
	`a ^<> b`:                                `Write "!="`,
	`a ^&lt; 1`:                              `Write "<"`,
	`^!a`:                                    "not(...)",
	`a ^AND b`:                               `Write "and"`,
	`a[b ^Or (c)]`:                           `Write "or"`,
	`^NOT(a)`:                                "Did you mean not()?",
	`not ^a`:                                 "needs parentheses",
	`. ^contains "a"`:                        "contains(text, part)",
	`a^\b`:                                   "forward slash",
	"a^\u00a0= 1":                            "U+00A0",
	"a^\xff":                                 "not UTF-8",
	`a = ^$type`:                             "$type is a variable",
	`^matches(., "a")`:                       "`pattern`",
	`^fn:ends-with(., "a")`:                  "string-length",
	`a/^lower-case(.)`:                       "ignore_case",
	`^exists(a)`:                             "the path alone",
	`^empty(a)`:                              "not(path)",
	`^tokenize(., " ")`:                      "XPath 2",
	`^xs:date(.)`:                            "`type`",
	`^current()`:                             "XSLT",
	`a ^eq 1`:                                `Write "="`,
	`a ^ne 1`:                                `Write "!="`,
	`^if (a) then b else c`:                  "`when`",
	`^some $x in a satisfies $x`:             "predicate",
	`^every $x in a satisfies $x`:            "none fails",
	`@type = ("a"^, "b")`:                    "sequence",
	`a = ^()`:                                "empty sequence",
	`a/^(b|c)`:                               "a/b | a/c",
	`a/^string()`:                            "cannot be a step",
	`^*:a`:                                   "local-name()",
	`^.[a]`:                                  "self::node()[...]",
	`^1e3`:                                   "no exponent",
	`^normalise-space(.)`:                    "Did you mean normalize-space()?",
	`a/^txt()`:                               "Did you mean text()?",
	`^decendant::a`:                          "Did you mean descendant::?",
	`^contains(a)`:                           "takes 2 arguments, but has 1",
	`^substring(a)`:                          "2 or 3 arguments",
	`^count("a")`:                            `"a" is text`,
	`@a = "x" ^| "y"`:                        `Write "or"`,
	`"a"^/b`:                                 `"/" must follow a path`,
	`count(a)^[1]`:                           "count(a) is a number",
	`a/^`:                                    `A name must follow "/"`,
	`a/^[b]`:                                 `Remove the "/"`,
	`a^[]`:                                   "are empty",
	`^[@a]`:                                  "needs a name",
	`a and^`:                                 `missing after "and"`,
	`a^@b`:                                   "name/@type",
	`a ^b`:                                   `"b" cannot follow "a"`,
	`^<a>`:                                   "angle brackets",
	`text(^a)`:                               "note/text()",
	"^" + strings.Repeat("9", 400):           "too large",
	"^" + strings.Repeat("a", maxLength+1):   "longer than",
	strings.Repeat("-", maxNesting+1) + "^--1":                                   "nested more than",
	strings.Repeat("(", maxNesting+1) + "^1" + strings.Repeat(")", maxNesting+1): "nested more than",
}

func TestMistakes(t *testing.T) {
	for marked, want := range mistakes {
		_, err := Parse(strings.Replace(marked, "^", "", 1))
		e, ok := errors.AsType[*Error](err)
		if !ok || e.Offset != strings.Index(marked, "^") || !strings.Contains(e.Error(), want) {
			t.Errorf("%.80s: got %#v, want %q", marked, err, want)
		}
	}
}

func TestConfine(t *testing.T) {
	for _, c := range []struct {
		marked string
		depth  int
		want   string
	}{
		{`.//x/..`, 0, ""},
		{`@a/.. | a[../b]/following-sibling::c`, 0, ""},
		{`../a | preceding-sibling::a`, 1, ""},
		{`ancestor::relatedItem/a`, 1, ""},
		{`ancestor-or-self::mods`, 0, ""},
		{`(a/b | c)[..]/..`, 0, ""},
		{`^//identifier`, 0, "Write .//identifier instead."},
		{`count(^/mods/titleInfo)`, 0, "Write titleInfo instead."},
		{`^/modsCollection/mods//a[1]`, 0, "Write .//a[1] instead."},
		{`^//mods/a`, 0, "Write a instead."},
		{`^/mods[@version]/a`, 0, "Write self::node()[@version]/a instead."},
		{`^/`, 0, "Write . instead."},
		{`a[. = ^/mods/b]`, 0, "Write ancestor::mods/b instead."},
		{`^//a`, 1, "`scope: record`"},
		{`^..`, 0, "above the record"},
		{`.//^..`, 0, "above the record"},
		{`a[../^..]`, 0, "above the record"},
		{`(a | .)/^..`, 0, "above the record"},
		{`(. | a)[-^parent::b]`, 0, "above the record"},
		{`^ancestor::a`, 0, "above the record"},
		{`ancestor::a/^..`, 3, "above the record"},
		{`^ancestor::*`, 2, "wraps the record"},
		{`^ancestor::p:*`, 2, "wraps the record"},
		{`^ancestor-or-self::node()`, 2, "wraps the record"},
		{`../^following-sibling::a`, 1, "beside the record"},
		{`^preceding::a`, 1, "preceding-sibling::a"},
		{`^following::a`, 0, ".//a"},
		{`a or ^id("x")/b`, 0, "id()"},
	} {
		err := Confine(parse(t, strings.Replace(c.marked, "^", "", 1)), c.depth)
		right := c.want == ""
		if err != nil {
			right = err.Offset == strings.Index(c.marked, "^") && strings.Contains(err.Error(), c.want)
		}
		if !right {
			t.Errorf("%s at depth %d: got %#v, want %q", c.marked, c.depth, err, c.want)
		}
	}
}

func TestConfinedExpressionsIgnoreTheWrapper(t *testing.T) {
	var ev Evaluator
	alone := tree(t, documents[2])
	wrapped := tree(t, `<wrapper x="1"><a>9</a>`+documents[2]+`<b>8</b></wrapper>`).Child.Next
	g, confined := newGenerator(), 0
	for range 5000 {
		src := g.expression()
		e, p := parse(t, src), program(t, src)
		for depth, a, b := 0, alone, wrapped; a != nil; depth, a, b = depth+1, a.Child, b.Child {
			if Confine(e, depth) != nil {
				continue
			}
			confined++
			if ev.String(p, a) != ev.String(p, b) || len(ev.Select(nil, p, a)) != len(ev.Select(nil, p, b)) {
				t.Errorf("%s at depth %d sees the wrapper", src, depth)
			}
		}
	}
	if confined < 5000 {
		t.Errorf("only %d cases were confined", confined)
	}
}

func FuzzParse(f *testing.F) {
	for _, src := range edgeCases {
		f.Add(src)
	}
	for marked := range mistakes {
		if len(marked) < 100 {
			f.Add(strings.Replace(marked, "^", "", 1))
		}
	}
	root := tree(f, `<a x="1"><b>2</b></a>`)
	f.Fuzz(func(t *testing.T, src string) {
		e, err := Parse(src)
		if err != nil {
			if e, ok := errors.AsType[*Error](err); !ok || e.Offset < 0 || e.Offset > len(src) || e.Message == "" || e.Hint == "" {
				t.Fatalf("got %#v", err)
			}
			return
		}
		roundTrip(t, src)
		Confine(e, 1)
		if p, err := Compile(e, testNamespaces); err == nil {
			var ev Evaluator
			if nodes := ev.Select(nil, p, root); p.nodes != nil && ev.Bool(p, root) != (len(nodes) > 0) {
				t.Error("Bool disagrees with Select")
			}
			ev.String(p, root)
		}
	})
}
