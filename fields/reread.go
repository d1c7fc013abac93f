package fields

// A program can set any value of a Profile, but only the reader checks values and works out ids,
// prefixed paths and defaults. So a program's profile is written as YAML and read like any other.
// What YAML cannot hold is then carried over from the program's profile.

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Reread checks and completes a profile that a program has parsed, built or changed. It returns
// what Parse would for a file that says the same, and leaves p as it is.
//
// Problems in a parsed profile that is unchanged are placed in its file. Otherwise they are placed
// in the text that YAML returns, and the files that it names are looked for in its own folder or,
// if it was built, in the current one. Paths and conditions are taken from their Source.
func (p *Profile) Reread() (*Profile, Problems, error) {
	if p == nil {
		return nil, nil, errors.New("there is no profile to check")
	}
	text, err := p.YAML()
	if err != nil {
		return nil, nil, fmt.Errorf("cannot check the profile: %w", err)
	}
	if p.Place.node == nil {
		here := folder{path: ".", opened: new([]string)}
		return p.readWritten(text, &source{name: "(built profile)", folder: here}, nil)
	}
	file := p.Place.node.file
	original, problems := parse(&source{name: file.name, folder: file.folder}, []byte(strings.Join(file.lines, "\n")))
	ownLists := listsSetApart(p, original)
	if original != nil && len(ownLists) == 0 && p.saysTheSame(text, original) {
		return original, problems, nil
	}
	changed := &source{name: file.name + " (changed)", folder: file.folder}
	changed.folder.opened = new(p.Files()) // a list of its own, since reading adds to it
	return p.readWritten(text, changed, ownLists)
}

// saysTheSame reports whether p, which YAML writes as text, is still the profile that was parsed.
func (p *Profile) saysTheSame(text []byte, original *Profile) bool {
	originalText, err := original.YAML()
	if err != nil || !bytes.Equal(text, originalText) || !bytes.Equal(p.Logo.Data, original.Logo.Data) {
		return false
	}
	if p.Parent == nil || original.Parent == nil {
		return p.Parent == original.Parent
	}
	parentText, err := p.Parent.YAML()
	return err == nil && p.Parent.saysTheSame(parentText, original.Parent)
}

// listsSetApart returns, by the id of the field or rule, the lists that a program has changed while
// they still name a vocabulary. YAML writes only that name, which would undo the change.
func listsSetApart(p, original *Profile) map[string][]Value {
	if original == nil {
		return nil
	}
	before := constraintsByID(original)
	lists := map[string][]Value{}
	for id, c := range constraintsByID(p) {
		if c.Vocabulary == nil || before[id] == nil || len(c.Values) == 0 {
			continue
		}
		if !sameList(c.Values, before[id].Values) && !sameList(c.Values, c.Vocabulary.Values) {
			lists[id] = c.Values
		}
	}
	return lists
}

func constraintsByID(p *Profile) map[string]*Constraint {
	constraints := map[string]*Constraint{}
	for f := range p.AllFields() {
		constraints[f.ID] = &f.Constraint
		for _, rule := range f.Rules {
			if rule != nil {
				constraints[rule.ID] = &rule.Constraint
			}
		}
	}
	return constraints
}

func sameList(a, b []Value) bool {
	return slices.EqualFunc(a, b, func(x, y Value) bool {
		return x.Value == y.Value && x.Label == y.Label && x.Definition == y.Definition &&
			x.Recommended == y.Recommended && slices.Equal(x.Mappings, y.Mappings)
	})
}

// readWritten reads the YAML of p, as if it were in the file s.
func (p *Profile) readWritten(text []byte, s *source, ownLists map[string][]Value) (*Profile, Problems, error) {
	var parent *Profile
	if p.Parent != nil {
		var err error
		parent, _, err = p.Parent.Reread() // its problems are met again in p, which has its keys
		if err != nil {
			return nil, nil, err
		}
	}
	r := newReader()
	root := r.document(s, text)
	if root == nil {
		return nil, r.problems.Sorted(), nil
	}
	if p.schemaIsLoaded() && root.has("schema") { // its files may be in a parent's folder
		r.schemas[root.get("schema")] = p.schema
	}
	logoInMemory := p.Logo.Data != nil
	if logoInMemory {
		root = root.without("logo") // there need be no such file
	}
	r.readProfile(root, parent)
	r.readEditions()
	read := r.profile
	if read == nil {
		return nil, r.problems.Sorted(), nil
	}
	if logoInMemory {
		read.Logo = p.Logo
	}
	for id, c := range constraintsByID(read) {
		if values, ok := ownLists[id]; ok {
			c.Vocabulary = nil
			c.Values = slices.Clone(values)
		}
	}
	read.keepPlaces(p)
	return read, read.WithoutAccepted(r.problems).Sorted(), nil
}

// keepPlaces gives unchanged pages and examples the places where they were typed. A place says
// which folder a page's images are in, and whether an example is inherited.
func (p *Profile) keepPlaces(from *Profile) {
	for i := range p.Pages {
		for _, old := range from.Pages {
			if old.TextPlace.holds(p.Pages[i].Text) {
				p.Pages[i].TextPlace = old.TextPlace
			}
		}
	}
	keepExamplePlaces(p.ExampleRecords, from.ExampleRecords)
	oldExamples := map[string][]Example{}
	for f := range from.attributesAndFields() {
		oldExamples[f.ID] = append(oldExamples[f.ID], f.Examples...)
	}
	for f := range p.attributesAndFields() {
		keepExamplePlaces(f.Examples, oldExamples[f.ID])
	}
}

func keepExamplePlaces(examples, from []Example) {
	for i, e := range examples {
		for _, old := range from {
			if old.Place.holds(e.XML + e.Value) {
				examples[i].Place = old.Place
			}
		}
	}
}

// holds reports whether the text typed here has the same words as text.
func (p Place) holds(text string) bool { return p.node != nil && sameWords(p.node.text, text) }
