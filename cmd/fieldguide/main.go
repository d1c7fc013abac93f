// Fieldguide makes a cataloguing guide and the rules that check records from one YAML profile.
package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/internal/english"
	"fieldguide/internal/printable"
	"fieldguide/internal/suggest"
)

// version is set by the release build.
var version = "development"

// errFound ends a command that ran and has reported errors in a profile or in records.
var errFound = errors.New("errors were found")

// The exit statuses other than 0.
const (
	statusErrorsFound = 1
	statusCouldNotRun = 2
)

// softMemoryLimit is where Go starts to collect garbage more often. It would otherwise let the heap
// grow to twice what is in use, and so pass 1 GB on a huge input.
const softMemoryLimit = 700 << 20

func main() {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(softMemoryLimit)
	}
	err := rootCommand().Execute()
	ending.Lock()
	if errors.Is(err, errFound) {
		os.Exit(statusErrorsFound)
	}
	if err != nil {
		for line := range strings.SplitSeq(strings.TrimSpace(err.Error()), "\n") {
			fmt.Fprintln(os.Stderr, "fieldguide:", english.Sentence(printable.Line(line)))
		}
		os.Exit(statusCouldNotRun)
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
	root.AddCommand(
		initCommand(),
		checkCommand(),
		serveCommand(),
		buildCommand(),
		validateCommand(),
		convertCommand(),
		exportCommand(),
		importCommand(),
		inferCommand(),
		diffCommand(),
	)
	addCompletions(root)
	return root
}

// buildVersion returns the release's version or, after "go install", the module's.
func buildVersion() string {
	if version != "development" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return version
}

// unknownCommand refuses any argument of the root command, for it can only be a mistyped command.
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
