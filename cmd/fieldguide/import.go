package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/generator"
	"fieldguide/internal/english"
	"fieldguide/internal/printable"
	"fieldguide/internal/safewrite"
)

func importCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "import PATH...",
		Short: "Draft a profile from a guide that you already have",
		Long: `Draft a profile from a guide that you already have, to standard output by default.

PATH is a file or a folder: PDF, Word (.docx), web pages, Markdown, plain text, a table in CSV or
XLSX, or DCTAP. Several make one profile. A field is a section, a table, a row or a column that has
the same labels as the others, such as "Definition" and "Obligation".

The profile builds as it stands. What is not understood is kept as a note, and the command ends by
saying what it took each label for. Correct that with --label. Its usual keys are name, definition,
obligation, repeatable, path, values, examples and notes; "ignore" leaves a label's text out.`,
		Example: `  fieldguide import guide.pdf -o fieldguide.yaml
  fieldguide import saved-pages -o fieldguide.yaml
  fieldguide import dictionary.xlsx --label Tier=obligation --label "Checked by=ignore"`,
		Args: arguments(1, anyNumber, "the file or the folder of a guide"),
	}
	output := cmd.Flags().StringP("output", "o", "", "write to this `FILE`")
	pairs := cmd.Flags().StringArray("label", nil, "say what a label of the guide stands for, as `THEIRS=KEY`; may be repeated")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		labels, err := splitLabels(cmd, *pairs)
		if err != nil {
			return err
		}
		if err := safewrite.NewGuard(*output).Check(paths...); err != nil {
			return err
		}
		say := func(sentence string) { fmt.Fprintln(cmd.ErrOrStderr(), printable.Line(sentence)) }
		draft, err := generator.ImportAll(cmd.Context(), paths, generator.ImportOptions{Labels: labels, Waiting: say})
		if err != nil {
			return err
		}
		if err := writeDraft(cmd, *output, draft.YAML, draft.Files...); err != nil {
			return err
		}
		for _, p := range draft.Problems {
			fmt.Fprintln(cmd.ErrOrStderr(), p)
		}
		for _, sentence := range draft.Account {
			say(sentence)
		}
		imported := english.Count(len(draft.Files), "file")
		if len(paths) == 1 {
			imported = paths[0]
		}
		say(fmt.Sprintf(`Imported %s with %s. Next, "fieldguide check" says where the profile itself is in doubt.`,
			imported, english.Count(len(draft.Problems), "warning")))
		return nil
	}
	return cmd
}

// splitLabels cuts each THEIRS=KEY at its last "=", since a label may hold one and a key does not.
func splitLabels(cmd *cobra.Command, pairs []string) (map[string]string, error) {
	labels := map[string]string{}
	for _, pair := range pairs {
		at := strings.LastIndex(pair, "=")
		if at <= 0 {
			return nil, usageError(cmd, fmt.Sprintf(`--label takes the guide's label, "=" and a key, as in --label "Field status=obligation", not "%s"`, pair))
		}
		label := strings.TrimSpace(pair[:at])
		key := pair[at+1:]
		if earlier, ok := labels[label]; ok && earlier != key {
			return nil, usageError(cmd, fmt.Sprintf(`--label gives "%s" two keys, "%s" and "%s"; keep one`, label, earlier, key))
		}
		labels[label] = key
	}
	return labels, nil
}
