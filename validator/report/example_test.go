package report_test

import (
	"context"
	"log"
	"os"
	"strings"

	"fieldguide/validator"
	"fieldguide/validator/report"
	"fieldguide/validator/rules"
)

// A report takes the results of a run as they come, and its summary at the end.
func Example() {
	data, err := os.ReadFile("../testdata/rules.json")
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

	const format = "text"
	out, err := report.New(os.Stdout, format, report.Options{Rules: set})
	if err != nil {
		log.Fatal(err)
	}
	sheet := strings.NewReader("Title,Kind\nLevee,Map\n")
	options := validator.Options{Survey: report.NeedsSurvey(format)}
	summary, err := v.RunReader(context.Background(), "batch.csv", sheet, options, out.Add)
	if err != nil {
		log.Fatal(err)
	}
	if err := out.Close(summary); err != nil {
		log.Fatal(err)
	}
	// Output:
	// batch.csv:2:2: error: Kind: "Map" is not an allowed value. Did you mean "map"? (cell B2) [kind.value]
	//
	//   Records  Findings  Severity  Rule
	//         1         1  error     kind.value
	//
	// Checked 1 record in 1 file: 1 error, 0 warnings.
}
