package mods_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/internal/testenv"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/load"
	"fieldguide/internal/xsd/mods"
	"fieldguide/internal/xsd/simple"
)

func loaded(t *testing.T, name string, read func(string) ([]byte, error)) *xsd.Schema {
	t.Helper()
	result, problems := load.Schema([]string{name}, read)
	if result == nil {
		t.Fatal(problems)
	}
	return result.Schema
}

func builtIn(t *testing.T, version string) *xsd.Schema {
	t.Helper()
	text, _ := mods.XSD(version)
	return loaded(t, "m.xsd", load.FromFiles([]load.File{{Name: "m.xsd", Text: text}}))
}

func TestEachVersionIsTheOfficialOne(t *testing.T) {
	dir := testenv.Corpus(t, "schemas", "mods")
	read := func(name string) ([]byte, error) { return os.ReadFile(dir + "/" + name) }
	for _, version := range mods.Versions {
		official := loaded(t, "mods-"+strings.ReplaceAll(version, ".", "-")+".xsd", read)
		diff := cmp.Diff(parts(official), parts(builtIn(t, version)))
		if diff != "" {
			t.Errorf("MODS %s (-official +built-in):\n%s", version, diff)
		}
	}
}

func TestAnyVersionHasTheElementsOfAll(t *testing.T) {
	all := builtIn(t, mods.AnyVersion)
	for _, version := range mods.Versions {
		for name, e := range builtIn(t, version).Elements {
			if all.Elements[name] == nil {
				t.Fatalf("%s of %s is lacking", name.Local, version)
			}
			for _, child := range e.Type.Children() {
				if all.Elements[name].Type.Child(child.Name) == nil {
					t.Errorf("%s/%s of %s is lacking", name.Local, child.Name.Local, version)
				}
			}
		}
	}
}

// parts describes each element of a schema, by its name or, if it is local, by "parent/name".
// It leaves out what changes no verdict: the names of types, and the order of attributes and choices.
func parts(s *xsd.Schema) map[string][]string {
	found := map[string][]string{}
	var add func(path string, e *xsd.Element)
	add = func(path string, e *xsd.Element) {
		lines := []string{
			fmt.Sprint("nillable, abstract, mixed: ", e.Nillable, e.Abstract, e.Type.Mixed),
			fmt.Sprint("other attributes: ", e.Type.AnyAttribute),
			"value: " + values(e.Type.Simple, e.Constraint),
			"content: " + model(e.Type.Content),
		}
		for _, a := range e.Type.Attributes {
			lines = append(lines, fmt.Sprint("@", a.Name, a.Required, " ", values(a.Type, a.Constraint)))
		}
		slices.Sort(lines)
		found[path] = lines
		for _, child := range e.Type.Children() {
			if s.Elements[child.Name] != child {
				add(path+"/"+child.Name.Local, child)
			}
		}
	}
	for name, e := range s.Elements {
		add(name.Local, e)
	}
	return found
}

// values describes a simple type. A fixed text is the same as a list of that one text.
func values(t *simple.Type, constraint *xsd.Constraint) string {
	switch {
	case t == nil:
		return "none"
	case constraint != nil && constraint.Fixed && t.TakesAnything():
		return fmt.Sprintf("string %q true", []string{constraint.Text})
	case constraint != nil:
		return fmt.Sprint(t.Describe(), constraint.Text, constraint.Fixed)
	case t.TakesAnything():
		return "text"
	}
	listed, closed := t.Allowed()
	base := t
	for base.BuiltinName() == "" {
		base = base.Base
	}
	return fmt.Sprintf("%s %q %v", base.BuiltinName(), slices.Sorted(slices.Values(listed)), closed)
}

func model(p *xsd.Particle) string {
	if p == nil {
		return "none"
	}
	occurs := fmt.Sprintf("{%d,%d}", p.Min, p.Max)
	switch {
	case p.Element != nil:
		return p.Element.Name.Local + occurs
	case p.Wildcard != nil:
		return fmt.Sprint(*p.Wildcard) + occurs
	case len(p.Group.Particles) == 1 && p.Min == 1 && p.Max == 1:
		return model(p.Group.Particles[0])
	}
	var inside []string
	for _, part := range p.Group.Particles {
		inside = append(inside, model(part))
	}
	if p.Group.Compositor == xsd.Choice {
		slices.Sort(inside)
	}
	return fmt.Sprint(p.Group.Compositor, inside) + occurs
}
