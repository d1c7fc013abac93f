package main

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/fields"
	"fieldguide/generator"
	"fieldguide/internal/english"
	"fieldguide/internal/printable"
	"fieldguide/themes"
)

// openProject opens a profile for a command that needs it sound, and shows its problems on standard error.
func openProject(cmd *cobra.Command, ref string, options generator.Options, strict bool) (*generator.Project, error) {
	project, err := generator.Open(ref, options)
	if err != nil {
		return nil, err
	}
	// What a schema demands in vain matters only to validate, which says so after its report.
	shown := slices.DeleteFunc(slices.Clone(project.Problems), func(p fields.Problem) bool { return p.Code == "not-checked" })
	if len(shown) > 0 {
		printProblems(cmd.ErrOrStderr(), shown)
	}
	return project, verdict(project.Problems, strict)
}

func printProblems(w io.Writer, problems fields.Problems) {
	for _, p := range problems {
		fmt.Fprintln(w, p)
	}
	fmt.Fprintf(w, "The profile has %s and %s.\n",
		english.Count(problems.Count(fields.Error), "error"), english.Count(problems.Count(fields.Warning), "warning"))
}

func verdict(problems fields.Problems, strict bool) error {
	if problems.Count(fields.Error) > 0 || strict && problems.Count(fields.Warning) > 0 {
		return errFound
	}
	return nil
}

func printNotes(cmd *cobra.Command, notes []string) {
	for _, note := range notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", printable.Line(note))
	}
}

func themeFlag(cmd *cobra.Command) *string {
	return cmd.Flags().String("theme", "", "use this `THEME` in place of the profile's: "+strings.Join(themes.Names(), ", ")+" or a folder")
}
