package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"fieldguide/generator"
	"fieldguide/internal/english"
)

func buildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "build [PROFILE]",
		Short: "Write the site, the Markdown guide and the rule files",
		Example: `  fieldguide build
  fieldguide build ldl -o ldl-guide
  fieldguide build --strict --check`,
		Args: arguments(0, 1, ""),
	}
	dir := cmd.Flags().StringP("output", "o", "public", "write to this `DIR`")
	theme := themeFlag(cmd)
	strict := cmd.Flags().Bool("strict", false, "stop at warnings too")
	check := cmd.Flags().Bool("check", false, "write nothing, and fail if the folder is out of date")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		project, err := openProject(cmd, optional(args, 0), generator.Options{Theme: *theme}, *strict)
		if err != nil {
			return err
		}
		build, err := project.Build()
		if err != nil {
			return err
		}
		if *check {
			return reportStale(cmd, *dir, build.Stale(*dir))
		}
		printNotes(cmd, build.Omitted)
		if err := uninterrupted(func() error { return build.Write(*dir) }); err != nil {
			return err
		}
		fmt.Fprintf(cmd.OutOrStdout(), "Built %s in %s. Open %s to read the guide.\n",
			english.Count(build.Len(), "file"), *dir, filepath.Join(*dir, "index.html"))
		return nil
	}
	return cmd
}

func reportStale(cmd *cobra.Command, dir string, stale []string) error {
	out := cmd.OutOrStdout()
	if len(stale) == 0 {
		fmt.Fprintf(out, "%s is up to date.\n", dir)
		return nil
	}
	for _, file := range stale {
		fmt.Fprintf(out, "%s is out of date.\n", file)
	}
	fmt.Fprintln(out, `Run "fieldguide build" without --check to bring the folder up to date.`)
	return errFound
}
