package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/fields"
	"fieldguide/generator"
)

func initCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Start a profile",
		Long:  "Start a profile in DIR, by default the current folder. No existing file is ever replaced.",
		Example: `  fieldguide init my-guide
  fieldguide init my-guide --from ldl`,
		Args: arguments(0, 1, ""),
	}
	from := cmd.Flags().String("from", "", "copy the built-in profile `NAME`: "+strings.Join(fields.Builtins(), ", "))
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		out, dir := cmd.OutOrStdout(), optional(args, 0)
		files, err := generator.Init(dir, *from)
		for _, file := range files {
			fmt.Fprintln(out, "Wrote", file)
		}
		if err != nil {
			return err
		}
		fmt.Fprintln(out, "\nNext:")
		if dir != "" && dir != "." {
			fmt.Fprintf(out, "  cd \"%s\"\n", dir)
		}
		fmt.Fprintln(out, "  fieldguide build")
		if *from == "" {
			fmt.Fprintln(out, "  fieldguide validate -p . records")
		}
		return nil
	}
	return cmd
}
