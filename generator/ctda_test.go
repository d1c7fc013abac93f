package generator

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fieldguide/fields"
)

// editCTDA checks a copy of the ctda profile in which the first match of pattern below the text after
// is replaced. It returns the errors, and the line on which the replacement ends.
func editCTDA(t *testing.T, after, pattern, replacement string) (errors fields.Problems, line int) {
	t.Helper()
	source, err := fields.BuiltinSource("ctda")
	if err != nil {
		t.Fatal(err)
	}
	head, tail, _ := strings.Cut(string(source), after)
	match := regexp.MustCompile(pattern).FindStringIndex(tail)
	if match == nil {
		t.Fatalf("the profile has no %s below %q", pattern, after)
	}
	edited := head + after + tail[:match[0]] + replacement
	path := filepath.Join(t.TempDir(), "fieldguide.yaml")
	if err := os.WriteFile(path, []byte(edited+tail[match[1]:]), 0o600); err != nil {
		t.Fatal(err)
	}
	project, err := Open(path, Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, problem := range project.Problems {
		if problem.Severity == fields.Error {
			errors = append(errors, problem)
		}
	}
	return errors, strings.Count(edited, "\n") + 1
}

// The faults in the examples that the CTDA published are each blamed at their own line.
func TestCTDAFaultsAreCaughtAtTheirLine(t *testing.T) {
	for _, c := range []struct{ name, after, pattern, fault, says string }{
		{"media type", "\nexample_records:", `image/jpeg`, "image/jpg", "image/jpg"},
		{"zone without a time", "\nfields:", `>2016-05-09<`, ">2015-03-10-04:00<", "2015-03-10-04:00"},
		{"zone without a colon", "\nexample_records:", `2016-05-10T10:30-04:00`, "2011-12-16T15:09-0500", "2011-12-16T15:09-0500"},
		{"two tags", "\nexample_records:", `CHO</targetAudience>`,
			"CHO</targetAudience>\n        <targetAudience displayLabel=\"GEO\">GEO</targetAudience>", "Aggregation Tag"},
	} {
		t.Run(c.name, func(t *testing.T) {
			errors, line := editCTDA(t, c.after, c.pattern, c.fault)
			if len(errors) != 1 || errors[0].Line != line || !strings.Contains(errors[0].Message, c.says) {
				t.Errorf("want one error about %s at line %d, got %+v", c.says, line, errors)
			}
		})
	}
}

func TestCTDAMinimumRequirementsAreEnforced(t *testing.T) {
	for _, c := range []struct{ field, element string }{
		{"Title", "titleInfo"},
		{"Resource Type", "typeOfResource"},
		{"Date", "dateIssued"},
		{"Held By", "note"},
		{"Rights", "accessCondition"},
		{"Handle", "identifier"},
		{"Record Information", "recordInfo"}, // the record's language, with its wrapper
	} {
		t.Run(c.field, func(t *testing.T) {
			errors, _ := editCTDA(t, "\nexample_records:", `(?s)<`+c.element+`\b.*?</`+c.element+`>`, "")
			if len(errors) != 1 || !strings.Contains(errors[0].Message, c.field) {
				t.Errorf("want one error about %s, got %+v", c.field, errors)
			}
		})
	}
	t.Run("Language of Cataloging", func(t *testing.T) {
		errors, _ := editCTDA(t, "caption: A map,", `(?s)<languageOfCataloging>.*?</languageOfCataloging>`, "")
		if len(errors) != 1 || !strings.Contains(errors[0].Message, "Language of Cataloging") {
			t.Errorf("want one error about the record's language, got %+v", errors)
		}
	})
}
