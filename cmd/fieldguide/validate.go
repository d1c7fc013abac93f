package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"fieldguide/generator"
	"fieldguide/validator"
	"fieldguide/validator/report"
	"fieldguide/validator/rules"
)

func validateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "validate (-p PROFILE | --rules FILE) PATH...",
		Short: "Check records against a profile or a rule file",
		Example: `  fieldguide validate -p ldl records
  fieldguide validate --rules public/rules.json a.xml b.xml --format json -o report.json`,
		Args: arguments(1, -1, "the files or folders to check"),
	}
	profile := cmd.Flags().StringP("profile", "p", "", "check against this `PROFILE`")
	ruleFile := cmd.Flags().String("rules", "", "check against this rule `FILE`")
	format := choiceFlag(cmd, "format", "how to report", report.Formats()...)
	output := cmd.Flags().StringP("output", "o", "", "write the report to this `FILE`")
	failOn := choiceFlag(cmd, "fail-on", "the least severity that gives exit status 1", "error", "warning", "info", "never")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		set, err := loadRules(cmd, *profile, *ruleFile)
		if err != nil {
			return err
		}
		v, err := validator.New(set)
		if err != nil {
			return fmt.Errorf("%s cannot be run. Write it again with \"fieldguide build\":\n%w", *ruleFile, err)
		}
		w := cmd.OutOrStdout()
		if *output != "" {
			file, err := os.Create(*output)
			if err != nil {
				return err
			}
			defer file.Close()
			w = file
		}
		out, err := report.New(w, format.value)
		if err != nil {
			return err
		}
		summary, err := v.Run(cmd.Context(), paths, validator.Options{}, out.Add)
		if summary.Files > 0 {
			err = errors.Join(err, out.Close(summary))
		}
		if err == nil && failures(summary, failOn.value) > 0 {
			return errFound
		}
		return err
	}
	return cmd
}

func failures(s validator.Summary, level string) int {
	return map[string]int{"error": s.Errors, "warning": s.Errors + s.Warnings, "info": s.Errors + s.Warnings + s.Infos}[level]
}

func loadRules(cmd *cobra.Command, profile, file string) (*rules.Set, error) {
	if (profile == "") == (file == "") {
		return nil, usageError(cmd, `validate needs one of -p PROFILE and --rules FILE; "-p ." is the profile in the current folder`)
	}
	if profile != "" {
		project, err := openProject(cmd, profile, generator.Options{}, false)
		if err != nil {
			return nil, err
		}
		return project.Rules()
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, fmt.Errorf(`cannot read the rule file %s: %w. "fieldguide build" writes one to public/rules.json`, file, errors.Unwrap(err))
	}
	return rules.Parse(file, data)
}
