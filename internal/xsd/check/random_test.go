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
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/check"
)

const letters = "abcdef"

// counting says where a random model may have numbers other than 0, 1 and unbounded.
type counting int

const (
	onElements counting = iota
	anywhere
)

// content is one content model in three forms.
type content struct {
	particle *xsd.Particle
	text     string // as in a schema
	pattern  string // for the letters of the children
}

var emptyType = &xsd.Type{Complex: true}

func randomContent(random *rand.Rand, counts counting, depth int, isTop bool) content {
	isElement := !isTop && (depth == 0 || random.IntN(2) == 0)
	p := &xsd.Particle{Min: random.IntN(3)}
	p.Max = max(p.Min, 1) + random.IntN(2)
	if counts == onElements && !isElement || random.IntN(3) == 0 {
		p.Min = min(p.Min, 1)
		p.Max = 1
	}
	occurs := fmt.Sprintf(`minOccurs="%d" maxOccurs="%d"`, p.Min, p.Max)
	repeat := fmt.Sprintf("{%d,%d}", p.Min, p.Max)
	if random.IntN(4) == 0 {
		p.Max = xsd.Unbounded
		occurs = fmt.Sprintf(`minOccurs="%d" maxOccurs="unbounded"`, p.Min)
		repeat = fmt.Sprintf("{%d,}", p.Min)
	}
	if isElement {
		letter := string(letters[random.IntN(len(letters))])
		p.Element = &xsd.Element{Name: xsd.Name{Local: letter}, Type: emptyType}
		return content{p, fmt.Sprintf(`<xs:element name="%s" type="xs:string" %s/>`, letter, occurs), letter + repeat}
	}
	p.Group = &xsd.Group{Compositor: xsd.Sequence}
	compositor, separator := "sequence", ""
	if random.IntN(2) == 0 {
		p.Group.Compositor = xsd.Choice
		compositor, separator = "choice", "|"
	}
	var texts, patterns []string
	for range 1 + random.IntN(3) {
		member := randomContent(random, counts, depth-1, false)
		p.Group.Particles = append(p.Group.Particles, member.particle)
		texts = append(texts, member.text)
		patterns = append(patterns, member.pattern)
	}
	text := fmt.Sprintf(`<xs:%s %s>%s</xs:%[1]s>`, compositor, occurs, strings.Join(texts, ""))
	return content{p, text, "(?:" + strings.Join(patterns, separator) + ")" + repeat}
}

// trial is a schema with some records, and our verdicts on them.
type trial struct {
	Schema  string
	Records []string
	isValid []bool

	pattern  string
	children []string
}

func randomTrials(t *testing.T, counts counting) []trial {
	random := rand.New(rand.NewPCG(1, 2))
	elementName := regexp.MustCompile(`[a-f]`)
	var trials []trial
	for range 200 {
		model := randomContent(random, counts, 1+random.IntN(3), true)
		tr := trial{pattern: model.pattern}
		tr.Schema = schemaText("", `<xs:element name="r"><xs:complexType>`+model.text+`</xs:complexType></xs:element>`)
		// The schema is not loaded from its text, so that ambiguous models are tried too.
		root := &xsd.Element{Name: xsd.Name{Local: "r"}, Type: &xsd.Type{Complex: true, Content: model.particle}}
		checker := check.New(&xsd.Schema{Elements: map[xsd.Name]*xsd.Element{root.Name: root}})
		for range 15 {
			// The model's own letters in its own order, each some times or none, are often nearly valid.
			var children strings.Builder
			for range 1 + random.IntN(2) {
				for _, letter := range elementName.FindAllString(model.pattern, -1) {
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
		_, problems := loadText(tr.Schema)
		if len(problems) == 0 {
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
