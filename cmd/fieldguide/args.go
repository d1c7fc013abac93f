package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/internal/suggest"
)

func usageError(cmd *cobra.Command, problem string) error {
	return fmt.Errorf(`%s. See "%s --help"`, problem, cmd.CommandPath())
}

// anyNumber is a most for arguments that sets no limit.
const anyNumber = math.MaxInt

// arguments accepts from least to most of them. what names the needed ones.
func arguments(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if err := mistypedFlag(cmd, args); err != nil {
			return err
		}
		switch {
		case len(args) < least:
			return usageError(cmd, cmd.Name()+" needs "+what)
		case len(args) > most:
			return usageError(cmd, fmt.Sprintf(`"%s" is one argument too many; a name with spaces needs quotes around it`, args[most]))
		}
		return nil
	}
}

// mistypedFlag finds a flag that was written with one dash, a slash or a word processor's dash.
func mistypedFlag(cmd *cobra.Command, args []string) error {
	for _, arg := range args {
		bare := strings.TrimLeft(arg, "-–—/")
		name, _, _ := strings.Cut(bare, "=")
		wrongStart := bare != arg && !strings.HasPrefix(arg, "--")
		if wrongStart && cmd.Flags().Lookup(name) != nil && !exists(arg) {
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
		return errors.New(strings.TrimSuffix(suggest.Hint(word, c.choices), "."))
	}
	c.value = strings.ToLower(word)
	return nil
}

// choiceFlag adds a flag whose default is the first choice.
func choiceFlag(cmd *cobra.Command, name, usage string, choices ...string) *choice {
	c := &choice{value: choices[0], choices: choices}
	cmd.Flags().Var(c, name, usage+": "+strings.Join(choices, ", "))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
	return c
}
