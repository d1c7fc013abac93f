package xsdregex

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"fieldguide/internal/testenv"
)

var translations = map[string]string{
	``:                 ``,
	`(ab|c)*d{2,3}|.`:  `(ab|c)*d{2,3}|.`,
	`^a$`:              `\^a\$`,
	`a\-b}`:            `a-b\}`,
	`[\d]{04}`:         `\p{Nd}{4}`,
	`\w+`:              `[\p{L}\p{M}\p{N}\p{S}]+`,
	`\W`:               `[^\p{L}\p{M}\p{N}\p{S}]`,
	`\s\S`:             `\s[^\s]`,
	`[-a-c^]`:          `[\-a-c\^]`,
	`[^a-]`:            `[^a\-]`,
	`[\--9]`:           `[\--9]`,
	`\i`:               `[\p{L}\p{Nl}_:]`,
	`\P{Lu}`:           `[^\p{Lu}]`,
	`\p{IsGreek}`:      `[Ͱ-Ͽ]`,
	`\p{IsBasicLatin}`: `[\t\n\r -\x{7F}]`,
	`[a-z-[aeiou]]`:    `[b-df-hj-np-tv-z]`,
	`[\p{L}-[a-c]]`:    `[^\P{L}a-c]`,
	`[\w-[\d]]`:        `[^\p{P}\p{Z}\p{C}\p{Nd}]`,
	`[a-e-[b-d-[c]]]`:  `[ace]`,
	`[^a-[b]]`:         `[^ab]`,
	`a{1500}`:          `a{1000}a{500}`,
	`a{1,1500}`:        `a{1,1000}a{0,500}`,
	`(a{600}){2,}`:     `(a{600}){1}(a{600}){1,}`,
}

func TestTranslate(t *testing.T) {
	for expr, want := range translations {
		if got, err := Translate(expr); got != want || err != nil {
			t.Errorf("%s: got %s, %v; want %s", expr, got, err, want)
		}
	}
}

func TestRefused(t *testing.T) {
	refused := strings.Fields(`( a) [a [a- ] [] [^] [[] [b-a] [a-\d] [\d-a] [a-c-e] [+--] [a-[b]c] [-[a]] * a** a+? (?:a) a{ a{,2} a{3,2}
		\ \b \$ \/ \1 \x41 \pL \p{Cs} \p{Greek} \p{IsKlingon} a{99999999999999999999} ((a{1000}){1000}){1000}`)
	for _, expr := range append(refused, strings.Repeat("(", 1e5), strings.Repeat("[a-", 1e5)) {
		if _, err := Compile(expr); err == nil {
			t.Errorf("%.40s is accepted", expr)
		}
	}
	const want = `\b has no meaning in XML Schema (character 3)`
	if _, err := Compile(`é\b`); err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

type trial struct {
	Pattern string
	Values  []string
}

const askLibxml2 = `
import json, sys
from lxml import etree
schema = etree.XML('''<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><simpleType>
  <restriction base="string"><pattern/></restriction></simpleType></element></schema>''')
def matches(trial):
    schema.find(".//{*}pattern").set("value", trial["Pattern"])
    is_valid, a = etree.XMLSchema(schema), etree.Element("a")
    for a.text in trial["Values"]:
        yield is_valid(a)
json.dump([list(matches(trial)) for trial in json.load(sys.stdin.buffer)], sys.stdout)
`

// edges returns the characters at and beside each end of a set's spans.
func edges(s set) []string {
	var values []string
	for _, each := range s {
		for _, r := range []rune{each.first - 1, each.first, each.last, each.last + 1} {
			if r > 0 && len(set{{r, r}}.without(nil)) > 0 {
				values = append(values, string(r))
			}
		}
	}
	return values
}

func trials() []trial {
	values := append(strings.Fields(`a b c e z A 1 ٣ _ - : . ^ $ + é É ß λ ж € « ½ © ^a$ a-b} abdd cddd 2020 Café a_b x:y`), "", " ", "\r", "\n", "\u0301")
	var all []trial
	patterns := strings.Fields(`. \d \D \w \w+ \W \s \S \i \I \c \C \i\c* [\i-[:]][\c-[:]]* [\w\-]+ [^\w] [\s\S] [^\s\d] [\W\d] [a-z-[aeiou]] [\p{L}-[a-c]]
		[\w-[\d]] [a-[a]] ^a$ a\-b} (ab|c)*d{2,3}|. [\d]{4} [-a-c^] [^a\-] a| () a{0} \P{Lu} \P{IsBasicLatin}`)
	for _, name := range categoryNames {
		patterns = append(patterns, `\p{`+name+`}`)
	}
	for _, pattern := range patterns {
		all = append(all, trial{pattern, values})
	}
	all = append(all, trial{`\i`, edges(nameStart())}, trial{`\c`, edges(nameRest())})
	// libxml2 has the blocks of Unicode 4, in which these have other ends.
	changed := regexp.MustCompile(`Ideographs(ExtensionA|ExtensionB)|HangulSyllables|ArabicPresentationForms-B|Specials|IsPrivateUse|Surrogates`)
	for name, table := range blocks {
		if !changed.MatchString(name) {
			all = append(all, trial{`\p{` + name + `}`, edges(parseTable(table))})
		}
	}
	return all
}

func TestAgreesWithLibxml2(t *testing.T) {
	all := trials()
	input, err := json.Marshal(all)
	if err != nil {
		t.Fatal(err)
	}
	python := exec.Command(testenv.Python(t), "-c", askLibxml2)
	python.Stdin = bytes.NewReader(input)
	output, err := python.CombinedOutput()
	var want [][]bool
	if err != nil || json.Unmarshal(output, &want) != nil {
		t.Fatalf("%v: %s", err, output)
	}
	for i, c := range all {
		re, err := Compile(c.Pattern)
		if err != nil {
			t.Fatalf("%s: %v", c.Pattern, err)
		}
		for j, value := range c.Values {
			if re.MatchString(value) != want[i][j] {
				t.Errorf("%s on %+q: libxml2 says %v", c.Pattern, value, want[i][j])
			}
		}
	}
}

func FuzzTranslate(f *testing.F) {
	for expr := range translations {
		f.Add(expr)
	}
	f.Fuzz(func(t *testing.T, expr string) {
		translated, err := Translate(expr)
		if err != nil {
			return
		}
		if _, err := regexp.Compile(translated); err != nil && !strings.Contains(err.Error(), "too large") {
			t.Error(err)
		}
	})
}
