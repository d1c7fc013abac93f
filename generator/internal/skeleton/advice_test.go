package skeleton

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/validator"
)

func compiled(t *testing.T, yaml string) *compile.Compiled {
	t.Helper()
	profile, problems := fields.Parse("p.yaml", []byte("title: T\n"+yaml))
	if problems.Count(fields.Error) > 0 {
		t.Fatalf("%s: %v", yaml, problems)
	}
	return compile.Profile(profile)
}

// requiring compiles a profile with one required field.
func requiring(t *testing.T, standard, path string) *compile.Compiled {
	t.Helper()
	return compiled(t, fmt.Sprintf("standard: %s\nfields: [{name: F, obligation: required, path: '%s'}]", standard, path))
}

func findings(t *testing.T, c *compile.Compiled, record string) []validator.Finding {
	t.Helper()
	v, err := validator.New(c.Set)
	if err != nil {
		t.Fatal(err)
	}
	found, err := v.Check("r.xml", strings.NewReader(record))
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func pick(random *rand.Rand, choices ...string) string { return choices[random.IntN(len(choices))] }

// randomPath makes a path that some record can meet: each condition tests a name of its own.
func randomPath(random *rand.Rand) string {
	names := 0
	test := func() string {
		names++
		form := pick(random, `@#`, `@#="x"`, `"x"=@#`, `#/part="x"`, `starts-with(@#, "x")`, `contains(@#, "x")`, `not(@#)`,
			`@xml:lang="en"`, `normalize-space(@#)="x"`, `not(@#="a rather long value" or @#="another long value")`)
		return strings.ReplaceAll(form, "#", fmt.Sprint("n", names))
	}
	var steps []string
	for range 1 + random.IntN(2) {
		steps = append(steps, pick(random, "wrapper", "other")+pick(random, "", "["+test()+"]"))
	}
	condition := pick(random, test(), test()+" or "+test(), test()+" and "+test(), test()+"]["+test())
	text := pick(random, "", `[starts-with(., "http")]`, `[contains(., "example")]`)
	if strings.Contains(condition, "/part") {
		text = "" // an element with children has no text of its own
	}
	return strings.Join(steps, "/") + "/leaf[" + condition + "]" + text
}

// The test follows a hint as a cataloguer would: it writes what the hint names, and types a value there.
func TestFollowingTheHintForAMissingFieldClearsIt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	fillIn := strings.NewReplacer("</leaf>", "https://example.org/1</leaf>", "</dc:leaf>", "https://example.org/1</dc:leaf>")
	for range 200 {
		standard := pick(random, "mods", "dc")
		path := randomPath(random)
		c := requiring(t, standard, path)
		empty := Render(compiled(t, "standard: "+standard+"\nfields: [{name: F, path: note}]"))
		found := findings(t, c, string(empty))
		if len(found) != 1 || found[0].Rule != "f.missing" {
			t.Fatalf("%s: an empty record gets %v", path, found)
		}
		advised := strings.TrimSuffix(strings.TrimPrefix(found[0].Hint, "Add "), ".")
		var followed string
		if strings.HasPrefix(advised, "<") {
			end := strings.LastIndex(string(empty), "</")
			followed = strings.Replace(string(empty[:end]), "<oai_dc:dc", `<oai_dc:dc xmlns:dc="http://purl.org/dc/elements/1.1/"`, 1) + advised + string(empty[end:])
		} else {
			followed = string(Render(requiring(t, standard, advised)))
		}
		for _, skeleton := range []string{followed, string(Render(c))} {
			record := fillIn.Replace(skeleton)
			if left := findings(t, c, record); len(left) > 0 {
				t.Errorf("%s: after %q, %s\n%s", path, found[0].Hint, left[0].Message, record)
			}
		}
	}
}

func TestAConditionOnTheTextIsToldAndNotFilledIn(t *testing.T) {
	record := string(Render(requiring(t, "dc", `identifier[starts-with(., "http")]`)))
	for _, want := range []string{"<dc:identifier></dc:identifier>", `It must match dc:identifier[starts-with(., "http")].`} {
		if !strings.Contains(record, want) {
			t.Errorf("no %s in\n%s", want, record)
		}
	}
}
