package main

import (
	"github.com/spf13/cobra"

	"fieldguide/fields"
	"fieldguide/generator"
	"fieldguide/validator"
	"fieldguide/validator/report"
	"fieldguide/validator/rules"
)

func checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [PROFILE]",
		Short: "Report every problem of a profile and its examples",
		Example: `  fieldguide check
  fieldguide check my-guide --strict`,
		Args: arguments(0, 1, ""),
	}
	format := choiceFlag(cmd, "format", "how to report", "text", "json")
	strict := cmd.Flags().Bool("strict", false, "fail on warnings too")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		project, err := generator.Open(optional(args, 0), generator.Options{})
		if err != nil {
			return err
		}
		if format.value == "text" {
			printProblems(cmd.OutOrStdout(), project.Problems)
		} else if err := reportProblems(cmd, project.Problems); err != nil {
			return err
		}
		return verdict(project.Problems, *strict)
	}
	return cmd
}

// reportProblems prints problems in the JSON shape of validate's findings.
func reportProblems(cmd *cobra.Command, problems fields.Problems) error {
	out, err := report.New(cmd.OutOrStdout(), "json", report.Options{})
	if err != nil {
		return err
	}
	var result validator.Result
	for _, p := range problems {
		result.Findings = append(result.Findings, validator.Finding{File: p.File, Line: p.Line, Column: p.Column,
			Rule: p.Code, Field: p.Field, Severity: rules.Severity(p.Severity), Message: p.Message, Hint: p.Hint})
	}
	if err := out.Add(&result); err != nil {
		return err
	}
	return out.Close(validator.Summary{Files: 1, Errors: problems.Count(fields.Error), Warnings: problems.Count(fields.Warning)})
}
