package generator_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"fieldguide/fields"
	"fieldguide/generator"
)

const photographs = `title: Photographs
fields:
  - name: Title
    path: titleInfo/title
    definition: What the photograph is called.
    obligation: required
`

// Open a profile, here a built-in one, and publish its guide.
func ExampleOpen() {
	project, err := generator.Open("ldl", generator.Options{})
	if err != nil {
		log.Fatal(err)
	}
	build, err := project.Build()
	if err != nil {
		log.Fatal(err, project.Problems)
	}
	dir, err := os.MkdirTemp("", "guide")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	if err := build.Write(dir); err != nil {
		log.Fatal(err)
	}
	_, err = os.Stat(filepath.Join(dir, "index.html"))
	fmt.Println("has a home page:", err == nil)
	fmt.Println("files out of date:", len(build.Stale(dir)))
	// Output:
	// has a home page: true
	// files out of date: 0
}

// Build a profile in code, and get its rules.
func ExampleNew() {
	title := fields.NewField(fields.KindField, "Title")
	title.Paths = []fields.XPath{{Source: "titleInfo/title"}}
	title.Obligation = fields.Required
	profile := &fields.Profile{Title: "Photographs", Fields: []*fields.Field{title}}

	project, err := generator.New(profile, generator.Options{})
	if err != nil {
		log.Fatal(err)
	}
	set, err := project.Rules()
	if err != nil {
		log.Fatal(err, project.Problems)
	}
	for _, rule := range set.Rules {
		if rule.Field == "title" {
			fmt.Println(rule.ID)
		}
	}
	// Output:
	// title.missing
	// title.blank
}

// Mistakes in a profile are among the project's Problems.
func ExampleNew_problems() {
	profile, _ := fields.Parse("photographs.yaml", []byte(photographs+"    examples: [<title>Levee</title>]\n"))
	project, err := generator.New(profile, generator.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, problem := range project.Problems {
		fmt.Printf("%s:%d: %s\n", problem.File, problem.Line, problem.Message)
	}
	_, err = project.Rules()
	fmt.Println(err)
	// Output:
	// photographs.yaml:7: This example does not show "Title": nothing in it is mods/titleInfo/title.
	// the profile has errors
}

// Change a parsed profile, and see what the change means.
func ExampleCompare() {
	profile, _ := fields.Parse("photographs.yaml", []byte(photographs))
	before, err := generator.New(profile, generator.Options{})
	if err != nil {
		log.Fatal(err)
	}
	profile.Fields[0].Repeatable = false
	after, err := generator.New(profile, generator.Options{})
	if err != nil {
		log.Fatal(err)
	}
	comparison, err := generator.Compare(context.Background(), before, after, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, change := range comparison.Changes {
		fmt.Println(change.Effect, change.Field)
	}
	// Output: stricter title
}

func ExampleFormat_Export() {
	profile, _ := fields.Parse("photographs.yaml", []byte(photographs))
	project, err := generator.New(profile, generator.Options{})
	if err != nil {
		log.Fatal(err)
	}
	format, err := generator.FindFormat("markdown")
	if err != nil {
		log.Fatal(err)
	}
	guide, err := format.Export(project)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.13s\n", guide.Data)
	// Output: # Photographs
}
