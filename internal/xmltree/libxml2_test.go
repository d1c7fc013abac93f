package xmltree

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"testing"

	"fieldguide/internal/testenv"
)

// compare checks that libxml2 gives each document the same verdict and tree, and returns how many are well-formed.
func compare(t *testing.T, documents []string) (wellFormed int) {
	t.Helper()
	var in bytes.Buffer
	for _, document := range documents {
		fmt.Fprintln(&in, base64.StdEncoding.EncodeToString([]byte(document)))
	}
	cmd := exec.Command(testenv.Python(t), "testdata/libxml2.py")
	cmd.Stdin, cmd.Stderr = &in, os.Stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	verdicts := json.NewDecoder(bytes.NewReader(out))
	for i, document := range documents {
		var theirs struct{ Tree, Error string }
		if err := verdicts.Decode(&theirs); err != nil {
			t.Fatal(err)
		}
		switch roots, err := readAll(t, document, everything); {
		case (err == io.EOF) != (theirs.Error == ""):
			t.Errorf("document %d: %.900q\n   ours: %v\nlibxml2: %s", i, document, err, theirs.Error)
		case err != io.EOF:
		case dump(roots...) != theirs.Tree:
			t.Errorf("document %d: %.900q\n   ours: %.900q\nlibxml2: %.900q", i, document, dump(roots...), theirs.Tree)
		default:
			wellFormed++
		}
	}
	t.Logf("%d documents, %d well-formed", len(documents), wellFormed)
	return wellFormed
}

func TestLibxml2OnCorpus(t *testing.T) {
	var documents []string
	for _, path := range testenv.Records(t) {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		documents = append(documents, string(data))
	}
	compare(t, documents)
}

// Only the body of a seed is mutated, since libxml2 forgives some faults of a prolog that XML 1.0 does not.
var seeds = []struct{ prolog, body string }{
	{`<?xml version="1.0" encoding="UTF-8"?>`, "\r\n" + `<mods xmlns="urn:m" xmlns:x="urn:x" xmlns:y="urn:x" x:a='1' y:b="2 &amp; 3">
	<title xml:lang="fr">Café &#233;&#x1F600; <![CDATA[<i>]]> ]] <!-- c --><?p d?></title><x:e xmlns="" a="` + "\t" + `"><f/></x:e></mods> <!--z-->`},
	{`<?xml version="1.0" encoding="ISO-8859-1"?>`, "<a b='\xE9' c=''>\xE0 la<b\xE9 /></a >"},
	{`<!DOCTYPE a [<!ENTITY t "x&#9;y"><!ENTITY m "<b c='&t;'>&t;</b>z"><!ATTLIST b d CDATA "e" k NMTOKENS #IMPLIED>]>`,
		`<a v="&t;">1&m;2&t;<b k=" p  q " d="f"/>&m;</a>`},
	{`<!DOCTYPE a [<!ELEMENT `, `a ((b|c)+, d?)><!ELEMENT b (#PCDATA|c)*><!ELEMENT c EMPTY><!-- c --><?p d?>
	<!NOTATION n PUBLIC "p"><!ENTITY t 'text &#65;'><!ATTLIST a k (x|y) "x" f CDATA #FIXED 'g'>]><a>&t;</a>`},
}

var splinters = []string{"<", ">", "&", ";", "/", `"`, "'", "=", ":", " ", "\n", "\r", "\r\n", "\t", "-", "--", "]", "]]>", "?", "!",
	"#", "1", "a", "é", "\u00A0", "\u0301", "\u0085", "\uFFFE", "\xE9", "\x01", "\x0B", "&amp;", "&#10;", "&#13;", "&#0;", "&#xD800;", "&nbsp;",
	"<b>", "</b>", "<b/>", "<!--", "-->", "<![CDATA[", "<?", "?>", "<?xml ?>", " a='1'", " x:b='1'", " xmlns=''", " xmlns:x=''",
	" xmlns:x='urn:z'", " xmlns:xml='urn:z'", "x:", "xml:", "xmlns:", "(", ")", "|", ",", "*"}

func mutate(random *rand.Rand, s string) string {
	for range 1 + random.IntN(2) {
		i := random.IntN(len(s) + 1)
		j := min(len(s), i+1+random.IntN(6))
		switch splinter := splinters[random.IntN(len(splinters))]; random.IntN(12) {
		case 0:
			s = s[:i]
		case 1, 2:
			s = s[:i] + s[j:]
		case 3:
			s = s[:j] + s[i:]
		case 4, 5:
			s = s[:i] + splinter + s[j:]
		default:
			s = s[:i] + splinter + s[i:]
		}
	}
	return s
}

func TestLibxml2OnMutations(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var documents []string
	for _, seed := range seeds {
		documents = append(documents, seed.prolog+seed.body)
		for range 2000 {
			documents = append(documents, seed.prolog+mutate(random, seed.body))
		}
	}
	if n := compare(t, documents); n < len(documents)/20 || n > len(documents)/2 {
		t.Errorf("%d of %d mutations are well-formed, which tests one side too little", n, len(documents))
	}
}
