// Fieldguide makes a cataloguing guide and the rules that check records from one YAML profile.
package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/cmd/fieldguide/internal/heap"
	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
)

// version is set by the release build.
var version = "development"

// errFound ends a command that ran and has reported errors in a profile or in records.
var errFound = errors.New("errors were found")

func main() {
	defer runtime.KeepAlive(heap.Ballast)
	switch err := rootCommand().Execute(); {
	case errors.Is(err, errFound):
		os.Exit(1)
	case err != nil:
		for line := range strings.SplitSeq(strings.TrimSpace(err.Error()), "\n") {
			fmt.Fprintln(os.Stderr, "fieldguide:", english.Sentence(line))
		}
		os.Exit(2)
	}
}

func rootCommand() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "fieldguide",
		Short: "One profile gives the cataloguing guide and the rules that check records",
		Long: `fieldguide makes a cataloguing guide, and the rules that check records, from one YAML profile.

PROFILE is a file, a folder that holds fieldguide.yaml (by default the current one), or the name
of a built-in profile. The exit status is 0 if all is well, 1 if the profile or the records have
errors, and 2 if the command could not run.`,
		Example: `  fieldguide init my-guide
  fieldguide build my-guide
  fieldguide validate -p my-guide my-guide/records`,
		Version:       buildVersion(),
		SilenceUsage:  true,
		SilenceErrors: true,
		Args:          unknownCommand,
		RunE:          func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return cmp.Or(mistypedFlag(cmd, os.Args[1:]), usageError(cmd, err.Error()))
	})
	root.AddCommand(initCommand(), checkCommand(), serveCommand(), buildCommand(), validateCommand(), exportCommand(), importCommand(), inferCommand(), diffCommand())
	addCompletions(root)
	return root
}

func buildVersion() string {
	if info, ok := debug.ReadBuildInfo(); ok && version == "development" && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return version
}

func unknownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	var names []string
	for _, cmd := range root.Commands() {
		if cmd.IsAvailableCommand() {
			names = append(names, cmd.Name())
		}
	}
	return fmt.Errorf(`there is no command "%s". %s`, args[0], suggest.Hint(args[0], names))
}
