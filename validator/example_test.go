package validator_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// newValidator reads a rule file such as "fieldguide build" writes.
func newValidator() *validator.Validator {
	data, err := os.ReadFile("testdata/rules.json")
	if err != nil {
		log.Fatal(err)
	}
	set, err := rules.Parse("rules.json", data)
	if err != nil {
		log.Fatal(err)
	}
	v, err := validator.New(set)
	if err != nil {
		log.Fatal(err)
	}
	return v
}

func ExampleValidator_Check() {
	record := "<item>\n  <title>Levee</title>\n  <kind>Map</kind>\n</item>"
	findings, err := newValidator().Check("levee.xml", strings.NewReader(record))
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range findings {
		fmt.Printf("%s:%d:%d: %s %s\n", f.File, f.Line, f.Column, f.Message, f.Hint)
	}
	// Output: levee.xml:3:3: Kind: "Map" is not an allowed value. Did you mean "map"?
}

func ExampleValidator_RunReader() {
	upload := strings.NewReader("Title,Kind\nLevee,map\n,poster\n")
	show := func(result *validator.Result) error {
		for _, f := range result.Findings {
			fmt.Println(f.Cell, f.Rule)
		}
		return nil
	}
	summary, err := newValidator().RunReader(context.Background(), "batch.csv", upload, validator.Options{}, show)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(summary)
	// Output:
	// A3 title.missing
	// Checked 2 records in 1 file: 1 error, 0 warnings.
}

func ExampleValidator_Run() {
	show := func(result *validator.Result) error {
		fmt.Printf("record %d: %d to fix\n", result.Record, len(result.Findings))
		return nil
	}
	options := validator.Options{Ignore: []string{"kind"}}
	summary, err := newValidator().Run(context.Background(), []string{"testdata/items.xml"}, options, show)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("passed:", summary.AtLeast(rules.Error) == 0)
	// Output:
	// record 1: 0 to fix
	// record 2: 1 to fix
	// passed: false
}
