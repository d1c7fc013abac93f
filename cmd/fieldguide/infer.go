package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"fieldguide/generator"
	"fieldguide/internal/input"
	"fieldguide/internal/safewrite"
)

func inferCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "infer PATH...",
		Short: "Draft a profile from records or spreadsheets",
		Long: `Draft a profile that the given records pass, with their counts as comments. It goes to standard
output by default.

PATH is a file, a folder, a pattern, an archive, or - for standard input. The records may be MODS,
Dublin Core, MARCXML, EAD, METS, other XML or the rows of spreadsheets. If they are of several kinds,
the draft describes the commonest, and what it leaves out is reported.

From ten records up, a field that all of them have is required, and one that none repeats is not
repeatable. From three records up, a field that nine in ten have is recommended.`,
		Example: `  fieldguide infer records -o my-guide/fieldguide.yaml
  fieldguide infer photographs.xlsx`,
		Args: arguments(1, anyNumber, "a file or a folder of records"),
	}
	output := cmd.Flags().StringP("output", "o", "", "write to this `FILE`")
	element := cmd.Flags().String("record", "", "take each `ELEMENT` of this name as a record, such as mods in METS files")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if err := guardRecords(cmd, *output, paths); err != nil {
			return err
		}
		draft, err := generator.InferElement(cmd.Context(), paths, cmd.InOrStdin(), *element)
		for _, problem := range draft.Problems {
			fmt.Fprintln(cmd.ErrOrStderr(), problem)
		}
		if err != nil {
			return err
		}
		if err := writeDraft(cmd, *output, draft.YAML); err != nil {
			return err
		}
		if !isStandardOutput(*output) {
			fmt.Fprintf(cmd.ErrOrStderr(), "The draft is in %s. Read it through, then run \"fieldguide check\" on it.\n", *output)
		}
		return nil
	}
	return cmd
}

// guardRecords refuses an output that is one of the files that paths name.
func guardRecords(cmd *cobra.Command, output string, paths []string) error {
	if !exists(output) { // so there is no need to list the files twice
		return nil
	}
	set, err := input.Find(paths, cmd.InOrStdin())
	if err != nil {
		return err
	}
	defer set.Close()
	files := make([]string, len(set.Files))
	for i, file := range set.Files {
		files[i] = file.Disk()
	}
	return safewrite.NewGuard(output).Check(files...)
}
