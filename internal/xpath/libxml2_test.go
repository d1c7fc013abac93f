package xpath

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"fieldguide/internal/testenv"
	"fieldguide/internal/xmltree"
)

var documents = []string{
	`<a x="1" n="2" xml:lang="en-GB"><b x="1">one</b><b x="2" n="3">2</b><!--note--><a n="1"><c/>1<a x="a"><b> 2 </b></a>3</a><?t data?><c xml:lang="FR" n="-1.5">é a</c></a>`,
	`<p:a xmlns:p="urn:p" xmlns:r="urn:q" p:x="1" x="2"><r:b xml:id="k">1<![CDATA[2]]></r:b> <a xmlns="urn:p"><b xmlns="" xml:id="m" x="k">a&amp;b</b><a p:x=""/></a><?u?><b n="0"/></p:a>`,
	`<c><a><a><a>1</a><b>2</b></a><b n="2">3</b></a><b x="1"><c>0.5</c><a x="1" n="x"/></b></c>`,
}

var edgeCases = strings.Split(`not('')
not(0 div 0)
boolean('false')
1 = '1.0'
'1' = '1.0'
true() = 'false'
true() > false()
'a' < 'b'
3 > 2 > 1
none = false()
none != none
none < true()
b != b
* != *
@* = .//@*
@* < .//@*
@* >= .//@*
5 mod -2
-5 mod 2
5.5 mod 0
1 div -0
1 div round(-0.2)
1 div ceiling(-0.5)
round(2.5) + round(-2.5)
round(1 div 0)
--1
1 - -1
-a | b
1div 2
* * *
div div div
and and and or or
mod mod mod
a -b
text/node/comment
child :: a / attribute :: x
number('+1')
number('1 2')
number(' -.5 ')
number('.')
number('0x10')
number('Infinity')
string(1 div 0)
string(-1 div 0)
string(0 div 0)
string(-0)
string(1.50)
substring('12345', 1.5, 2.6)
substring('12345', 0, 3)
substring('12345', 0 div 0, 3)
substring('12345', 1, 0 div 0)
substring('12345', -42, 1 div 0)
substring('12345', -1 div 0, 1 div 0)
substring('12345', -1 div 0)
substring('a😀é', 2, 1)
string-length('a😀é')
substring-before('abc', '')
substring-after('abc', '')
translate('--aaa--', 'abc-', 'ABC')
translate('aéb', 'éaa', '😀xy')
normalize-space('  a   b ')
boolean(normalize-space())
*[normalize-space(*)]
lang('EN')
lang('en-gb')
lang('e')
lang('fr')
id('m k none')
id(//@x)/..
count(/)
count(/..)
count(ancestor::node())
count(ancestor::*)
name(/)
string(/)
count(/ | . | /)
/*
//a[1]
(//a)[1]
//a[1.5]
//*[0]
//b[last()][1]
ancestor::*[1]
(ancestor::*)[1]
preceding::*[2]
preceding-sibling::node()[1]
following-sibling::*[@x][1]
@*/following-sibling::node()
@*/preceding-sibling::node()
@*/self::*
@*/self::node()
@*/descendant-or-self::node()
//processing-instruction('')
name(//processing-instruction())
string(namespace::p)
string(namespace::xml)
count(namespace::p | namespace::p | .)
count(namespace::r/..)
name(namespace::r)
count(namespace::*[. != ''])
count(//namespace::*[. = 'urn:p'])
string(namespace::*[name() = ''])`, "\n")

func TestAgreesWithLibxml2(t *testing.T) {
	python := testenv.Python(t)
	expressions, g := slices.Clone(edgeCases), newGenerator()
	for range 8000 {
		expressions = append(expressions, g.expression())
	}
	job, err := json.Marshal(struct {
		Documents   []string          `json:"documents"`
		Namespaces  map[string]string `json:"namespaces"`
		Expressions []string          `json:"expressions"`
	}{documents, testNamespaces, expressions})
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(python, "testdata/libxml2.py")
	cmd.Stdin, cmd.Stderr = bytes.NewReader(job), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	var want [][]string
	if err := json.Unmarshal(out, &want); err != nil {
		t.Fatal(err)
	}

	var ev Evaluator
	var contexts []*node
	places := map[*node]int{}
	for _, text := range documents {
		root := tree(t, text)
		for i, n := range ev.Select(nil, program(t, "descendant-or-self::node()[not(self::text())]"), root) {
			places[n] = i
			if n.Kind == xmltree.Element {
				contexts = append(contexts, n)
			}
		}
	}
	for i, src := range expressions {
		p, typ := program(t, src), TypeOf(parse(t, src))
		if len(want[i]) != len(contexts) {
			t.Fatalf("libxml2 saw %d elements, and we saw %d", len(want[i]), len(contexts))
		}
		for j, context := range contexts {
			got := ev.String(p, context)
			switch typ {
			case NodeSet:
				got = describe(ev.Select(nil, p, context), places)
			case Numeric:
				if x := ev.Number(p, context); x == 0 {
					got = fmt.Sprintf("%016x", 0)
				} else if !math.IsNaN(x) {
					got = fmt.Sprintf("%016x", math.Float64bits(x))
				}
			}
			if got != want[i][j] {
				t.Errorf("%s at element %d: got %q, libxml2 gives %q", src, j, got, want[i][j])
				break
			}
		}
	}
}

// describe lists nodes as libxml2.py does. lxml never returns the document node.
func describe(nodes []*node, places map[*node]int) string {
	var parts []string
	for _, n := range nodes {
		switch {
		case n.Kind == xmltree.Text:
			parts = append(parts, "<"+n.Data+">")
		case n.Kind == xmltree.Attribute:
			parts = append(parts, fmt.Sprintf("%d@%s", places[n.Parent], n.Local))
		case !isDocument(n):
			parts = append(parts, fmt.Sprint(places[n]))
		}
	}
	return strings.Join(parts, " ")
}
