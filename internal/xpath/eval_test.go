package xpath

import (
	"errors"
	"strings"
	"sync"
	"testing"

	"fieldguide/internal/xmltree"
)

var testNamespaces = map[string]string{"p": "urn:p", "q": "urn:q"}

func parse(t testing.TB, src string) Expr {
	t.Helper()
	e, err := Parse(src)
	if err != nil {
		t.Fatalf("%.200s: %v", src, err)
	}
	return e
}

func program(t testing.TB, src string) *Program {
	t.Helper()
	p, err := Compile(parse(t, src), testNamespaces)
	if err != nil {
		t.Fatalf("%.200s: %v", src, err)
	}
	return p
}

func tree(t testing.TB, text string) *node {
	t.Helper()
	root, err := xmltree.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return root
}

const record = `<mods version="3.7">
  <titleInfo><nonSort>The</nonSort><title>Awakening</title></titleInfo>
  <titleInfo type="alternative"><title>A Solitary Soul</title></titleInfo>
  <name type="personal"><namePart>Chopin, Kate</namePart><role><roleTerm type="code">aut</roleTerm></role></name>
  <originInfo><dateIssued keyDate="yes">1899</dateIssued></originInfo>
  <identifier type="local">42</identifier>
  <relatedItem><identifier>7</identifier></relatedItem>
</mods>`

var common = []struct{ src, want string }{
	{`titleInfo/title`, "Awakening"},
	{`titleInfo[@type="alternative"]/title`, "A Solitary Soul"},
	{`titleInfo[not(@type)]/title`, "Awakening"},
	{`name/role/roleTerm = "aut"`, "true"},
	{`not(abstract)`, "true"},
	{`count(originInfo/*[@keyDate="yes"]) = 1`, "true"},
	{`titleInfo[2]/@type`, "alternative"},
	{`.//identifier[normalize-space()]`, "42"},
	{`identifier | titleInfo/title`, "Awakening"},
	{`identifier = relatedItem/identifier`, "false"},
	{`originInfo/dateIssued < 1900`, "true"},
}

func TestCommonExpressionsDoNotAllocate(t *testing.T) {
	root := tree(t, record)
	var ev Evaluator
	var list []*node
	for _, c := range common {
		p := program(t, c.src)
		if got := ev.String(p, root); got != c.want {
			t.Errorf("%s = %q, want %q", c.src, got, c.want)
		}
		allocations := testing.AllocsPerRun(10, func() {
			ev.Bool(p, root)
			ev.Number(p, root)
			list = ev.Select(list[:0], p, root)
		})
		if allocations != 0 {
			t.Errorf("%s allocates %v times", c.src, allocations)
		}
	}
}

// TestSpecification covers what cannot be compared with libxml2.
func TestSpecification(t *testing.T) {
	root := tree(t, `<a xmlns:z="urn:z" xmlns:p="urn:p" x="1"><b xmlns="urn:p" y="2">t<c xmlns=""/></b><d/></a>`)
	for _, c := range []struct{ src, want string }{
		{`number("1e3")`, "NaN"},
		{`number("-")`, "NaN"},
		{`1 div 3`, "0.3333333333333333"},
		{`0.1 + 0.2`, "0.30000000000000004"},
		{`1000000 * 1000000 * 1000000000`, "1000000000000000000000"},
		{`1 div 10000000`, "0.0000001"},
		{`round(0.49999999999999994)`, "0"},
		{`name(@x/following::*)`, "b"},
		{`count(p:b/@y/preceding::node())`, "0"},
		{`name(namespace::z/following::*)`, "b"},
		{`count(p:b/namespace::*)`, "4"},
		{`count(p:b/c/namespace::*)`, "3"},
		{`name((@x | namespace::z | p:b)[1])`, "z"},
		{`name((namespace::z | .)[1])`, "a"},
		{`name(namespace::*[2]) = name((namespace::*)[2])`, "true"},
		{`position() + last()`, "2"},
	} {
		if got := new(Evaluator).String(program(t, c.src), root); got != c.want {
			t.Errorf("%s = %q, want %q", c.src, got, c.want)
		}
	}
}

func TestConversionsAgreeWithSelect(t *testing.T) {
	var ev Evaluator
	root, g := tree(t, documents[0]), newGenerator()
	for range 5000 {
		src := g.expression()
		p := program(t, src)
		for _, context := range []*node{root, root.Attr, root.Child.Next, root.Child.Child} {
			nodes := ev.Select(nil, p, context)
			text := ""
			if len(nodes) > 0 {
				text = nodes[0].Text()
			}
			agree := ev.Bool(p, context) == (len(nodes) > 0) && ev.String(p, context) == text
			if p.nodes != nil && !agree {
				t.Fatalf("%s: Bool or String disagrees with Select", src)
			}
			if len(ev.stack) != 0 {
				t.Fatalf("%s: the stack is not empty", src)
			}
		}
	}
}

func TestSelectAppends(t *testing.T) {
	var ev Evaluator
	root := tree(t, record)
	got := ev.Select([]*node{root}, program(t, "identifier | .//identifier"), root)
	if len(got) != 3 || got[0] != root || got[1].Text() != "42" || got[2].Text() != "7" {
		t.Errorf("got %v", got)
	}
	if got := ev.Select(nil, program(t, "1"), root); got != nil {
		t.Errorf("a number selected %v", got)
	}
}

func TestRepeatsDoNotMultiply(t *testing.T) {
	var ev Evaluator
	root := tree(t, "<a>"+strings.Repeat("<b/>", 1000)+"</a>")
	for src, want := range map[string]float64{
		"count(" + strings.Repeat("b/../", 50) + "b)":                                      1000,
		"count(b/following-sibling::b/preceding-sibling::b)":                               999,
		"number(boolean(" + strings.Repeat("b/../", 50) + "c))":                            0,
		"count(" + strings.Repeat("b[1]|", 10_000) + "b[2])":                               2,
		"count(" + strings.Repeat("self::*[", 90) + "b" + strings.Repeat("][1]", 90) + ")": 1,
	} {
		if got := ev.Number(program(t, src), root); got != want {
			t.Errorf("%.60s = %v, want %v", src, got, want)
		}
	}
	if cap(ev.stack) > 100_000 {
		t.Errorf("the stack grew to %d nodes", cap(ev.stack))
	}
}

func TestProgramIsSharedAndImmutable(t *testing.T) {
	e := parse(t, `count(titleInfo[last()]/title[. = "A Solitary Soul"] | /*)`)
	p, err := Compile(e, nil)
	if err != nil {
		t.Fatal(err)
	}
	Qualify(e, "p")
	root := tree(t, record)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if got := new(Evaluator).Number(p, root); got != 2 {
				t.Errorf("got %v, want 2", got)
			}
		})
	}
	group.Wait()
}

func TestCompileErrors(t *testing.T) {
	for _, c := range []struct {
		e      Expr
		offset int
		want   string
	}{
		{parse(t, "a[@xlink:href]"), 2, "The prefix \"xlink\" is not declared. Add it under `namespaces`, or use a declared one: p, q, xml."},
		{parse(t, "@xmlns:p"), 0, "Write namespace::p instead."},
		{&Call{Name: "not"}, 0, "not() takes 1 argument"},
		{&Filter{X: &Number{1}}, 0, "1 is a number"},
	} {
		_, err := Compile(c.e, testNamespaces)
		if e, ok := errors.AsType[*Error](err); !ok || e.Offset != c.offset || !strings.Contains(e.Error(), c.want) {
			t.Errorf("%s: got %#v, want %q at %d", c.e, err, c.want, c.offset)
		}
	}
}

func BenchmarkEvaluate(b *testing.B) {
	root := tree(b, record)
	for _, c := range common {
		b.Run(c.src, func(b *testing.B) {
			var ev Evaluator
			var list []*node
			p := program(b, c.src)
			b.ReportAllocs()
			for b.Loop() {
				if p.nodes != nil {
					list = ev.Select(list[:0], p, root)
				} else {
					ev.Bool(p, root)
				}
			}
		})
	}
}

func BenchmarkParseAndCompile(b *testing.B) {
	for b.Loop() {
		if _, err := Compile(parse(b, common[1].src), nil); err != nil {
			b.Fatal(err)
		}
	}
}
