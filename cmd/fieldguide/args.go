package main

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/internal/suggest"
)

func usageError(cmd *cobra.Command, problem string) error {
	return fmt.Errorf(`%s. See "%s --help"`, problem, cmd.CommandPath())
}

// arguments accepts from least to most of them; a negative most is no limit. what names the needed ones.
func arguments(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if err := mistypedFlag(cmd, args); err != nil {
			return err
		}
		switch {
		case len(args) < least:
			return usageError(cmd, cmd.Name()+" needs "+what)
		case most >= 0 && len(args) > most:
			return usageError(cmd, fmt.Sprintf(`"%s" is one argument too many; a name with spaces needs quotes around it`, args[most]))
		}
		return nil
	}
}

// mistypedFlag finds a flag that was written with one dash, a slash or a word processor's dash.
func mistypedFlag(cmd *cobra.Command, args []string) error {
	for _, arg := range args {
		name, _, _ := strings.Cut(strings.TrimLeft(arg, "-–—/"), "=")
		if _, err := os.Stat(arg); err != nil && !strings.HasPrefix(arg, "--") && !strings.HasPrefix(arg, name) && cmd.Flags().Lookup(name) != nil {
			return fmt.Errorf(`"%s" is not a flag. Write --%s, with two plain hyphens`, arg, name)
		}
	}
	return nil
}

// optional returns an argument, or "" if it was not given.
func optional(args []string, i int) string {
	if i < len(args) {
		return args[i]
	}
	return ""
}

// choice is a flag that takes one of a few words.
type choice struct {
	value   string
	choices []string
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return "WORD" }

func (c *choice) Set(word string) error {
	if !slices.Contains(c.choices, strings.ToLower(word)) {
		return fmt.Errorf("%s", strings.TrimSuffix(suggest.Hint(word, c.choices), "."))
	}
	c.value = strings.ToLower(word)
	return nil
}

// choiceFlag adds a flag whose default is the first choice.
func choiceFlag(cmd *cobra.Command, name, usage string, choices ...string) *choice {
	c := &choice{choices[0], choices}
	cmd.Flags().Var(c, name, usage+": "+strings.Join(choices, ", "))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
	return c
}
