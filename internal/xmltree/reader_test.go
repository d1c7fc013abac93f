package xmltree

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"
	"unicode/utf16"
)

func everything(*Node) bool { return true }
func nothing(*Node) bool    { return false }

func clark(n *Node) string {
	if n.NS == nil {
		return n.Local
	}
	return "{" + n.Space() + "}" + n.Local
}

// dump writes trees as (element #prefix=uri @attribute=value[text](!comment)(?instruction)).
func dump(nodes ...*Node) string {
	var b strings.Builder
	for _, n := range nodes {
		switch n.Kind {
		case Text:
			b.WriteString("[" + n.Data + "]")
		case Comment:
			b.WriteString("(!" + n.Data + ")")
		case Instruction:
			b.WriteString("(?" + n.Local + " " + n.Data + ")")
		default:
			b.WriteString("(" + strings.TrimSuffix(n.Name(), n.Local) + clark(n))
			scope := map[string]string{}
			for s := n.Scope; s != nil; s = s.Outer {
				scope[s.Prefix] = n.Lookup(s.Prefix)
			}
			for _, prefix := range slices.Sorted(maps.Keys(scope)) {
				if scope[prefix] != "" {
					b.WriteString(" #" + prefix + "=" + scope[prefix])
				}
			}
			for a := n.Attr; a != nil; a = a.Next {
				b.WriteString(" @" + clark(a) + "=" + a.Data)
			}
			for c := n.Child; c != nil; c = c.Next {
				b.WriteString(dump(c))
			}
			b.WriteString(")")
		}
	}
	return b.String()
}

// positions lists where the elements and attributes are, and checks every node's Parent and Order.
func positions(t testing.TB, roots []*Node) string {
	var list []string
	var last int32
	var visit func(n, parent *Node)
	visit = func(n, parent *Node) {
		for ; n != nil; n = n.Next {
			if n.Parent != parent || n.Order <= last {
				t.Fatalf("%s has the wrong parent or order", dump(n))
			}
			last = n.Order
			if n.Kind == Element || n.Kind == Attribute {
				list = append(list, fmt.Sprintf("%s %d:%d", n.Name(), n.Line, n.Column))
			}
			visit(n.Attr, n)
			visit(n.Child, n)
		}
	}
	for _, root := range roots {
		last = -1
		visit(root, nil)
	}
	return strings.Join(list, ", ")
}

func collect(r *Reader) (roots []*Node, err error) {
	for {
		tree, err := r.Next()
		if err != nil {
			return roots, err
		}
		roots = append(roots, tree.Root)
	}
}

// readAll reads a document, and checks that the results do not depend on where reads and windows end.
func readAll(t testing.TB, document string, want func(*Node) bool) ([]*Node, error) {
	t.Helper()
	roots, err := collect(NewReader(strings.NewReader(document), want))
	expected := fmt.Sprint(dump(roots...), positions(t, roots), err)
	for _, chunk := range []int{1, 7} {
		r := NewReader(iotest.OneByteReader(strings.NewReader(document)), want)
		r.chunk = chunk
		roots, err := collect(r)
		if got := fmt.Sprint(dump(roots...), positions(t, roots), err); got != expected {
			t.Fatalf("%.500q in chunks of %d:\n got %.900s\nwant %.900s", document, chunk, got, expected)
		}
	}
	return roots, err
}

func inUTF16(s string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(s)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func declared(encoding string) string { return `<?xml version="1.0" encoding="` + encoding + `"?>` }

var wellFormed = []struct{ name, document, tree string }{
	{"joined text", `<a>x &amp; <![CDATA[<y>]]>&#233;]<!--c-->z<?p  d ?></a>`, `(a[x & <y>é]](!c)[z](?p d ))`},
	{"empty CDATA", `<a><![CDATA[]]></a>`, `(a)`},
	{"line endings", "<a b='1\r\n2\t3&#10;'>x\r\ny\rz\r\r\n&#13;</a>", "(a @b=1 2 3\n[x\ny\nz\n\n\r])"},
	{"namespaces", `<m:a m:b="1" xmlns:m="u" xmlns="d" c="2"><e xmlns=""/><f xml:lang="en"/></m:a>`,
		`(m:{u}a #=d #m=u @{u}b=1 @c=2(e #m=u)({d}f #=d #m=u @{` + XMLNamespace + `}lang=en))`},
	{"redeclared prefix", `<a xmlns:p="1"><p:b xmlns:p="2"/><p:c/></a>`, `(a #p=1(p:{2}b #p=2)(p:{1}c #p=1))`},
	{"entities", `<!DOCTYPE a [<!ENTITY t "x]"><!ENTITY t "no"><!ENTITY m "<p:b c='&t;'>&t;</p:b>">]><a xmlns:p="u">1&t;&m;</a>`,
		`(a #p=u[1x]](p:{u}b #p=u @c=x][x]]))`},
	{"parameter entity", `<!DOCTYPE a [<!ENTITY % p "<!ENTITY t 'x'>">%p;]><a>&t;</a>`, `(a[x])`},
	{"defaults", `<!DOCTYPE a [<!ATTLIST a xmlns CDATA "u" b CDATA "1" c ID #IMPLIED>]><a c=" x "/>`, `({u}a #=u @c=x @b=1)`},
	{"unused externals", `<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e SYSTEM "e.png" NDATA png>]><a/>`, `(a)`},
	{"style sheet", `<?xml-stylesheet href="é>"?><a/>`, `(a)`},
	{"XHTML", `<!DOCTYPE html><html/>`, `(html)`},
	{"UTF-8 mark", "\uFEFF" + declared("utf-8") + "<a>é</a>", `(a[é])`},
	{"mark outranks declaration", "\uFEFF" + declared("ISO-8859-1") + "<a>é</a>", `(a[é])`},
	{"UTF-16LE mark", inUTF16("\uFEFF"+declared("UTF-16")+"<a>é😀\r\n</a>", binary.LittleEndian), "(a[é😀\n])"},
	{"UTF-16BE mark", inUTF16("\uFEFF"+declared("UTF-8")+"<a>é😀</a>", binary.BigEndian), `(a[é😀])`},
	{"UTF-16LE", inUTF16(declared("UTF-16")+"<a>é</a>", binary.LittleEndian), `(a[é])`},
	{"UTF-16BE", inUTF16("<a>é</a>", binary.BigEndian), `(a[é])`},
	{"ASCII", declared("US-ASCII") + "<a>&#233;</a>", `(a[é])`},
	{"ISO-8859-1", declared("iso-8859-1") + "<a>\xE9</a>", `(a[é])`},
	{"ISO-8859-2", declared("ISO_8859-2") + "<a>\xB3\x85</a>", "(a[ł\u0085])"},
	{"Windows-1252", declared("windows-1252") + "<a>\x93\x80\x94</a>", `(a[“€”])`},
	{"Windows-1251", declared("Cp1251") + "<a>\xDF</a>", `(a[Я])`},
}

func TestWellFormed(t *testing.T) {
	for _, c := range wellFormed {
		if roots, err := readAll(t, c.document, everything); err != io.EOF || dump(roots...) != c.tree {
			t.Errorf("%s: got %q, %v; want %q", c.name, dump(roots...), err, c.tree)
		}
	}
}

func TestPositions(t *testing.T) {
	const document = "\uFEFF<!DOCTYPE a [<!ENTITY e '<e f=\"\"/>'>]><a\r\n\tb='é😀' c='\r'>é<d/>\n\n &e;<!--\n--><g/></a>"
	const want = "a 1:39, b 2:2, c 2:9, d 3:4, e 5:2, f 5:2, g 6:4"
	for _, document := range []string{document, inUTF16(document, binary.LittleEndian)} {
		if roots, _ := readAll(t, document, everything); positions(t, roots) != want {
			t.Errorf("got %s, want %s", positions(t, roots), want)
		}
	}
}

func TestSelection(t *testing.T) {
	const document = "\n <w xmlns='u' k='v'><mods><mods/></mods>text<x><mods n='2'/></x><mods>\x01</mods></w>"
	var seen []*Node
	r := NewReader(strings.NewReader(document), func(n *Node) bool {
		seen = append(seen, &Node{Kind: Text, Data: dump(n)})
		return isMODS(n)
	})
	roots, err := collect(r)
	if got, want := dump(roots...), "({u}mods #=u({u}mods #=u))({u}mods #=u @n=2)"; got != want {
		t.Errorf("trees before the fault: got %s, want %s", got, want)
	}
	if got, want := dump(seen...), "[({u}w #=u @k=v)][({u}mods #=u)][({u}x #=u)][({u}mods #=u @n=2)][({u}mods #=u)]"; got != want {
		t.Errorf("start tags: got %s, want %s", got, want)
	}
	if _, again := r.Next(); err == io.EOF || again != err {
		t.Errorf("got %v, then %v; want one syntax error twice", err, again)
	}
	if got := fmt.Sprintln(r.Root()); got != "w u 2 2\n" {
		t.Errorf("Root: got %s", got)
	}
	for document, isDocument := range map[string]bool{"<mods/>": true, "<w><mods/></w>": false} {
		r.Reset(strings.NewReader(document))
		if tree, err := r.Next(); err != nil || tree.IsDocument != isDocument || dump(tree.Root) != "(mods)" {
			t.Errorf("%s after Reset: got %+v, %v", document, tree, err)
		}
	}
}

func TestReadErrorFollowsEarlierRecords(t *testing.T) {
	source := io.MultiReader(strings.NewReader("<w><mods/><mo"), iotest.ErrReader(io.ErrUnexpectedEOF))
	if n, err := drain(NewReader(source, isMODS)); n != 1 || !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %d records and %v", n, err)
	}
}

func TestTreesOutliveTheReading(t *testing.T) {
	values := make([]string, 5000)
	var document strings.Builder
	for i := range values {
		fmt.Fprintf(&document, "<mods><a>&lt;%d</a></mods>", i)
	}
	r := NewReader(strings.NewReader("<w>"+document.String()+"</w>"), isMODS)
	var workers sync.WaitGroup
	for i := range values {
		tree, err := r.Next()
		if err != nil {
			t.Fatal(err)
		}
		workers.Go(func() {
			values[i] = tree.Root.Text()
			tree.Release()
			tree.Release()
		})
	}
	workers.Wait()
	for i, value := range values {
		if value != fmt.Sprint("<", i) {
			t.Fatalf("record %d has the text %q", i, value)
		}
	}
}

func TestParse(t *testing.T) {
	for _, prolog := range []string{"", "\uFEFF", declared("UTF-16"), declared("ISO-8859-1"), declared("Shift_JIS")} {
		if root, err := Parse(prolog + "<a>é</a>\n"); err != nil || dump(root) != "(a[é])" {
			t.Errorf("%q: got %v, %v", prolog, root, err)
		}
	}
	for _, text := range []string{"", "<a/><b/>", "<a>\xE9</a>"} {
		var problem *SyntaxError
		if _, err := Parse(text); !errors.As(err, &problem) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestIsNCName(t *testing.T) {
	for name, want := range map[string]bool{"a": true, "_é-1.·": true, "題": true, "": false, "1a": false, "-a": false,
		"a:b": false, "a b": false, "a×": false, "a\xFF": false} {
		if IsNCName(name) != want {
			t.Errorf("IsNCName(%q) is not %v", name, want)
		}
	}
}

// FuzzReader checks that nothing panics, and that neither chunking nor selection changes the verdict.
func FuzzReader(f *testing.F) {
	for _, c := range wellFormed {
		f.Add(c.document)
	}
	for _, c := range illFormed {
		f.Add(c.document)
	}
	for _, seed := range seeds {
		f.Add(seed.prolog + seed.body)
	}
	f.Fuzz(func(t *testing.T, document string) {
		_, err := readAll(t, document, everything)
		var problem *SyntaxError
		if err != io.EOF && (!errors.As(err, &problem) || problem.Line < 1 || problem.Column < 1 ||
			!strings.HasSuffix(problem.Message, ".") || !strings.HasSuffix(problem.Hint, ".")) {
			t.Fatalf("%#v is not a located cause and remedy", err)
		}
		if _, unselected := readAll(t, document, nothing); unselected.Error() != err.Error() {
			t.Fatalf("selected: %v\nunselected: %v", err, unselected)
		}
	})
}
