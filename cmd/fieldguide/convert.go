package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/generator"
	"fieldguide/internal/english"
	"fieldguide/internal/printable"
	"fieldguide/internal/safewrite"
	"fieldguide/validator"
	"fieldguide/validator/report"
	"fieldguide/validator/rules"
)

type convertFlags struct {
	ruleSource
	output         string
	format, failOn *choice
	all            bool
}

func convertCommand() *cobra.Command {
	var f convertFlags
	cmd := &cobra.Command{
		Use:   "convert (-p PROFILE | --rules FILE) PATH... -o OUT",
		Short: "Turn spreadsheets into XML records, or records into a spreadsheet",
		Long: `Turn spreadsheets into XML records, or records into a spreadsheet.

A PATH is anything that validate reads. The name of OUT says what is written:

  NAME.xlsx, NAME.csv   the template, filled with a row for each record
  NAME.xml              one collection of all the records
  any other name        a folder with a file for each record, named after its identifier

Records with errors are written too, and reported as validate reports them. The notes at the end
name all that could not be carried over. An earlier output is replaced, but never an input.`,
		Example: `  fieldguide convert -p ldl batch.xlsx -o records
  fieldguide convert -p . records -o batch.xlsx
  fieldguide convert --rules public/rules.json batch.csv -o collection.xml`,
		Args: arguments(1, anyNumber, "the files or folders to convert"),
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.StringVarP(&f.profile, "profile", "p", "", "convert as this `PROFILE` says")
	flags.StringVar(&f.rules, "rules", "", "convert as this rule `FILE` says")
	flags.StringVarP(&f.output, "output", "o", "", "write the records to `OUT`")
	f.format = choiceFlag(cmd, "format", "how to report", report.Formats()...)
	f.failOn = failOnFlag(cmd)
	flags.BoolVar(&f.all, "all", false, "list each of many identical findings")
	return cmd
}

func (f *convertFlags) run(cmd *cobra.Command, paths []string) error {
	if err := f.checkOutputName(cmd); err != nil {
		return err
	}
	set, project, err := f.load(cmd, safewrite.NewGuard(f.output))
	if err != nil {
		return err
	}
	conversion, err := f.newConversion(set, project)
	if err != nil {
		return err
	}
	onInterrupt(conversion.Discard)
	out := cmd.OutOrStdout()
	bar := newProgress(cmd.ErrOrStderr())
	r, err := report.New(bar.above(out), f.format.value, report.Options{Rules: set, All: f.all, Color: wantsColor(out), FailOn: failing(f.failOn)})
	if err != nil {
		return err
	}
	options := validator.Options{Stdin: cmd.InOrStdin(), Survey: report.NeedsSurvey(f.format.value), Progress: bar.callback()}
	summary, notes, failure := conversion.Run(cmd.Context(), paths, options, r.Add)
	bar.clear()
	if summary.Files == 0 {
		return failure
	}
	if err := r.Close(summary); err != nil {
		return err
	}
	printNotes(cmd, slices.Concat(summary.Encodings, notChecked(summary), notes))
	if failure != nil {
		return failure
	}
	if summary.Records == 0 {
		return fmt.Errorf("there is no record to convert, so %s was not written", f.output)
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "Wrote %s to %s.\n", english.Count(summary.Records, "record"), printable.Line(f.output))
	if summary.AtLeast(rules.Severity(f.failOn.value)) > 0 {
		return errFound
	}
	return nil
}

// otherFormats are the endings of files that a user may hope for, and would not want as a folder's name.
var otherFormats = []string{".xls", ".xlsm", ".ods", ".tsv", ".txt", ".json", ".html", ".zip", ".gz"}

func (f *convertFlags) checkOutputName(cmd *cobra.Command) error {
	if isStandardOutput(f.output) {
		return usageError(cmd, "convert needs -o with the name of a folder, or of a file that ends in .xml, .xlsx or .csv")
	}
	ending := strings.ToLower(filepath.Ext(f.output))
	if slices.Contains(otherFormats, ending) {
		printNotes(cmd, []string{f.output + " will be a folder of XML files. For one file, end the name in .xml, .xlsx or .csv."})
	}
	return nil
}

func (f *convertFlags) newConversion(set *rules.Set, project *generator.Project) (*generator.Conversion, error) {
	if project != nil {
		return project.NewConversion(f.output)
	}
	return generator.NewConversion(set, f.output)
}
