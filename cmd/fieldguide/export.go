package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"fieldguide/generator"
)

func exportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export FORMAT [PROFILE]",
		Short: "Write one artifact",
		Long:  "Write one artifact, to standard output by default. FORMAT is one of:\n",
		Example: `  fieldguide export markdown -o guide.md
  fieldguide export rules ldl`,
		Args: arguments(1, 2, "a format, such as markdown or rules"),
	}
	for _, f := range generator.Formats() {
		cmd.Long += fmt.Sprintf("\n  %-17s %s", f.Name, f.Description)
	}
	theme := themeFlag(cmd)
	output := cmd.Flags().StringP("output", "o", "", "write to this `FILE`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		format, err := generator.FindFormat(args[0])
		if err != nil {
			return err
		}
		if isStandardOutput(*output) && isTerminal(cmd.OutOrStdout()) {
			switch format.Name {
			case "xlsx":
				return errors.New("a workbook cannot be shown in a terminal. Add -o template.xlsx to write it to a file")
			case "docx":
				return errors.New("a Word document cannot be shown in a terminal. Add -o guide.docx to write it to a file")
			}
		}
		var project *generator.Project
		var inputs []string
		if format.NeedsProfile {
			project, err = openProject(cmd, optional(args, 1), generator.Options{Theme: *theme}, false)
			if err != nil {
				return err
			}
			inputs = project.Inputs()
		}
		artifact, err := format.Export(project)
		if err != nil {
			return err
		}
		printNotes(cmd, artifact.Omitted)
		return writeOutput(cmd, *output, artifact.Data, inputs...)
	}
	return cmd
}
