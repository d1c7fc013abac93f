package main

import (
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/fields"
	"fieldguide/generator"
	"fieldguide/themes"
)

// namesOrFiles completes to one of the names, and to files where none of them fits.
func namesOrFiles(names []string) cobra.CompletionFunc {
	return func(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
		var fitting []cobra.Completion
		for _, name := range names {
			if strings.HasPrefix(name, typed) {
				fitting = append(fitting, name)
			}
		}
		return fitting, cobra.ShellCompDirectiveDefault
	}
}

// addCompletions teaches the shell the names of profiles, formats and themes, wherever a command's usage line or flags ask for one.
func addCompletions(root *cobra.Command) {
	profiles := namesOrFiles(fields.Builtins())
	var formats []cobra.Completion
	for _, f := range generator.Formats() {
		formats = append(formats, cobra.CompletionWithDesc(f.Name, f.Description))
	}
	byWord := map[string]cobra.CompletionFunc{
		"[PROFILE]": profiles, "OLD": profiles, "NEW": profiles, "FORMAT": cobra.FixedCompletions(formats, cobra.ShellCompDirectiveNoFileComp),
	}
	byFlag := map[string]cobra.CompletionFunc{
		"profile": profiles, "theme": namesOrFiles(themes.Names()), "from": cobra.FixedCompletions(fields.Builtins(), cobra.ShellCompDirectiveNoFileComp),
	}
	for _, cmd := range root.Commands() {
		words := strings.Fields(cmd.Use)[1:]
		cmd.ValidArgsFunction = func(cmd *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
			if complete := byWord[optional(words, len(args))]; complete != nil {
				return complete(cmd, args, typed)
			}
			return nil, cobra.ShellCompDirectiveDefault
		}
		for name, complete := range byFlag {
			if cmd.Flags().Lookup(name) != nil {
				cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, complete))
			}
		}
	}
}
