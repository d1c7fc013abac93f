package fields_test

import (
	"fmt"
	"log"

	"fieldguide/fields"
)

func ExampleLoad() {
	// The name of a built-in profile; a file or a folder works in the same way.
	profile, problems, err := fields.Load("dc")
	if err != nil {
		log.Fatal(err)
	}
	if problems.Count(fields.Error) > 0 {
		log.Fatal(problems)
	}
	fmt.Println(profile.Record.Elements)
	// Output: [oai_dc:dc oai_qdc:qualifieddc]
}

func ExampleParse() {
	profile, problems := fields.Parse("maps.yaml", []byte(`
title: Map Collection
fields:
  - name: Creator
    path: name
    obligation: recommended
    subelements:
      - name: Role
        path: mods/name/role/roleTerm
`))
	if problems.Count(fields.Error) > 0 {
		log.Fatal(problems)
	}
	for field := range profile.AllFields() {
		fmt.Printf("%s is %s, at %s\n", field.ID, field.Obligation, field.Paths[0].Prefixed)
	}
	// Output:
	// creator is recommended, at mods:name
	// creator.role is optional, at mods:role/mods:roleTerm
}

func ExampleParse_problems() {
	_, problems := fields.Parse("maps.yaml", []byte(`title: Map Collection
fields:
  - name: Title
    obligation: requird
`))
	for _, problem := range problems {
		fmt.Println(problem)
	}
	// Output:
	// maps.yaml:4:17: error: "obligation" cannot be "requird". Did you mean "required"? [bad-value]
	//     4 |     obligation: requird
	//       |                 ^
}

func ExampleProfile_YAML() {
	title := fields.NewField(fields.KindField, "Title")
	title.Paths = []fields.XPath{{Source: "titleInfo/title"}}
	title.Obligation = fields.Required
	profile := &fields.Profile{Title: "Map Collection", Fields: []*fields.Field{title}}

	text, err := profile.YAML()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(string(text))
	// Output:
	// fieldguide: 1
	// title: Map Collection
	//
	// fields:
	//   - name: Title
	//     path: titleInfo/title
	//     obligation: required
}

func ExampleDiff() {
	old, _ := fields.Parse("2025.yaml", []byte(`
title: Map Collection
fields:
  - {name: Genre, path: genre, values: [maps, atlases]}
`))
	now, _ := fields.Parse("2026.yaml", []byte(`
title: Map Collection
fields:
  - {name: Genre, path: genre, values: [maps, atlases, globes], obligation: required}
`))
	for _, change := range fields.Diff(old, now) {
		fmt.Printf("%s: %s\n", change.Effect, change.Text)
	}
	// Output:
	// stricter: Genre is now required; it was optional.
	// looser: Genre now also allows "globes".
}
