package main

import (
	"github.com/spf13/cobra"

	"fieldguide/fields"
	"fieldguide/generator"
	"fieldguide/internal/printable"
)

func diffCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Say what changed between two profiles, and which records it affects",
		Example: `  fieldguide diff ldl my-guide
  fieldguide diff old.yaml fieldguide.yaml --records records --format markdown`,
		Args: arguments(2, 2, "the old profile and the new one"),
	}
	records := cmd.Flags().StringArray("records", nil, "count the records in this `PATH` that would newly fail")
	format := choiceFlag(cmd, "format", "how to report", "text", "markdown", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		var projects []*generator.Project
		for _, ref := range args {
			project, err := generator.Open(ref, generator.Options{})
			if err != nil {
				return err
			}
			if project.Problems.Count(fields.Error) > 0 {
				printProblems(cmd.ErrOrStderr(), project.Problems)
			} else {
				projects = append(projects, project)
			}
		}
		if len(projects) < 2 {
			return errFound
		}
		comparison, err := generator.Compare(cmd.Context(), projects[0], projects[1], *records)
		if err != nil {
			return err
		}
		var data []byte
		switch format.value {
		case "markdown":
			data = comparison.Markdown()
		case "json":
			data, err = comparison.JSON()
		default:
			data = []byte(printable.Lines(string(comparison.Text())))
		}
		if err != nil {
			return err
		}
		return writeOutput(cmd, "", data)
	}
	return cmd
}
