package check_test

// Random content models are tried with random children. A regular expression gives the verdict for
// any model. libxml2 gets only those whose groups have no counts, since it goes wrong on some: it lets
// ((f?|c?)+ e){2} have three e.

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"fieldguide/internal/testenv"
	"fieldguide/internal/xsd/check"
)

const letters = "abcdef"

// counting says where a random model may have numbers other than 0, 1 and unbounded.
type counting int

const (
	onElements counting = iota
	anywhere
)

// randomParticle returns a particle, and a regular expression for the letters of the children that it allows.
func randomParticle(random *rand.Rand, counts counting, depth int, isTop bool) (particle, pattern string) {
	least := random.IntN(3)
	most := max(least, 1) + random.IntN(2)
	isElement := !isTop && (depth == 0 || random.IntN(2) == 0)
	if counts == onElements && !isElement {
		least = min(least, 1)
		most = 1
	}
	occurs := fmt.Sprintf(`minOccurs="%d" maxOccurs="%d"`, least, most)
	repeat := fmt.Sprintf("{%d,%d}", least, most)
	switch random.IntN(4) {
	case 0:
		occurs = fmt.Sprintf(`minOccurs="%d" maxOccurs="unbounded"`, least)
		repeat = fmt.Sprintf("{%d,}", least)
	case 1:
		occurs, repeat = "", ""
	}
	if isElement {
		letter := string(letters[random.IntN(len(letters))])
		return fmt.Sprintf(`<xs:element name="%s" type="xs:string" %s/>`, letter, occurs), letter + repeat
	}
	compositor, separator := "sequence", ""
	if random.IntN(2) == 0 {
		compositor, separator = "choice", "|"
	}
	var members, patterns []string
	for range 1 + random.IntN(3) {
		member, memberPattern := randomParticle(random, counts, depth-1, false)
		members = append(members, member)
		patterns = append(patterns, memberPattern)
	}
	particle = fmt.Sprintf(`<xs:%s %s>%s</xs:%[1]s>`, compositor, occurs, strings.Join(members, ""))
	return particle, "(?:" + strings.Join(patterns, separator) + ")" + repeat
}

// trial is a schema with some records, and our verdicts on them.
type trial struct {
	Schema  string
	Records []string
	isValid []bool

	pattern  string
	children []string
	isPlain  bool // the loader has no notice of ambiguity
}

func randomTrials(t *testing.T, counts counting) []trial {
	random := rand.New(rand.NewPCG(1, 2))
	elementName := regexp.MustCompile(`[a-f]`)
	var trials []trial
	for range 200 {
		particle, pattern := randomParticle(random, counts, 1+random.IntN(3), true)
		tr := trial{pattern: pattern}
		tr.Schema = schemaText("", `<xs:element name="r"><xs:complexType>`+particle+`</xs:complexType></xs:element>`)
		result, problems := loadText(tr.Schema)
		if len(problems) > 0 {
			t.Fatal(problems)
		}
		tr.isPlain = len(result.Notices) == 0
		checker := check.New(result.Schema)
		for range 15 {
			// The model's own letters in its own order, each some times or none, are often nearly valid.
			var children strings.Builder
			for range 1 + random.IntN(2) {
				for _, letter := range elementName.FindAllString(pattern, -1) {
					children.WriteString(strings.Repeat(letter, random.IntN(3)))
				}
			}
			record := "<r>" + elementName.ReplaceAllString(children.String(), "<$0/>") + "</r>"
			tr.children = append(tr.children, children.String())
			tr.Records = append(tr.Records, record)
			tr.isValid = append(tr.isValid, len(checker.Record(parse(t, record))) == 0)
		}
		trials = append(trials, tr)
	}
	return trials
}

func TestAgainstRegularExpressions(t *testing.T) {
	verdicts := map[bool]int{}
	for _, tr := range randomTrials(t, anywhere) {
		pattern := regexp.MustCompile("^" + tr.pattern + "$")
		for i, children := range tr.children {
			verdicts[tr.isValid[i]]++
			if pattern.MatchString(children) != tr.isValid[i] {
				t.Errorf("%s with %q: we say valid is %v", tr.pattern, children, tr.isValid[i])
			}
		}
	}
	if verdicts[true] < 500 || verdicts[false] < 500 {
		t.Errorf("too few of one verdict to compare: %v", verdicts)
	}
}

const askLibxml2 = `
import json, sys
from lxml import etree
def verdicts(trial):
    try:
        schema = etree.XMLSchema(etree.fromstring(trial["Schema"]))
    except etree.XMLSchemaParseError:
        return []
    return [schema.validate(etree.fromstring(record)) for record in trial["Records"]]
json.dump([verdicts(trial) for trial in json.load(sys.stdin)], sys.stdout)
`

func TestAgainstLibxml2(t *testing.T) {
	python := exec.Command(testenv.Python(t), "-c", askLibxml2)
	var trials []trial
	for _, tr := range randomTrials(t, onElements) {
		if tr.isPlain {
			trials = append(trials, tr)
		}
	}
	question, err := json.Marshal(trials)
	if err != nil {
		t.Fatal(err)
	}
	python.Stdin = bytes.NewReader(question)
	answer, err := python.Output()
	if err != nil {
		t.Fatal(err)
	}
	var theirs [][]bool
	if err := json.Unmarshal(answer, &theirs); err != nil {
		t.Fatal(err)
	}
	compared := 0
	for i, tr := range trials {
		for j, isValid := range theirs[i] {
			compared++
			if isValid != tr.isValid[j] {
				t.Errorf("%s with %q: libxml2 says valid is %v", tr.pattern, tr.children[j], isValid)
			}
		}
	}
	if compared < 1000 {
		t.Errorf("only %d records were compared", compared)
	}
}
