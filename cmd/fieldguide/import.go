package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"fieldguide/generator"
	"fieldguide/internal/english"
)

func importCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "import FILE",
		Short: "Draft a profile from a guide that you already have",
		Long: `Draft a profile from a guide that you already have, to standard output by default. FILE is one of:

  a guide in Markdown with a heading for each field, and rows such as "**Obligation:** required"
  a guide in Markdown with a table for each term, which starts with "Name of Term"
  a data dictionary in CSV or XLSX, with a row for each field
  a DCTAP file

The profile builds as it stands. What is not understood is kept as a note, and reported with its line.`,
		Example: `  fieldguide import guide.md -o fieldguide.yaml
  fieldguide import dictionary.xlsx -o fieldguide.yaml`,
		Args: arguments(1, 1, "the file of a guide or a data dictionary"),
	}
	output := cmd.Flags().StringP("output", "o", "", "write to this `FILE`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		draft, err := generator.Import(args[0])
		if err != nil {
			return err
		}
		if err := writeDraft(cmd, *output, draft.YAML, args[0]); err != nil {
			return err
		}
		for _, p := range draft.Problems {
			fmt.Fprintln(cmd.ErrOrStderr(), p)
		}
		fmt.Fprintf(cmd.ErrOrStderr(), "Imported %s with %s. Next, \"fieldguide check\" says where the profile itself is in doubt.\n",
			args[0], english.Count(len(draft.Problems), "warning"))
		return nil
	}
	return cmd
}
