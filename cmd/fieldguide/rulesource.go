package main

// This file holds what the commands that check records have in common.

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"fieldguide/generator"
	"fieldguide/internal/input"
	"fieldguide/internal/safewrite"
	"fieldguide/validator/rules"
)

// ruleSource holds the flags -p and --rules, of which one is needed.
type ruleSource struct{ profile, rules string }

// load returns the rules, and their project if they come from a profile.
func (s ruleSource) load(cmd *cobra.Command, guard safewrite.Guard) (*rules.Set, *generator.Project, error) {
	if (s.profile == "") == (s.rules == "") {
		return nil, nil, usageError(cmd, cmd.Name()+` needs one of -p PROFILE and --rules FILE; "-p ." is the profile in the current folder`)
	}
	if s.profile == "" {
		set, err := readRules(s.rules, guard)
		return set, nil, err
	}
	project, err := openProject(cmd, s.profile, generator.Options{}, false)
	if err != nil {
		return nil, nil, err
	}
	if err := guard.Check(project.Inputs()...); err != nil {
		return nil, nil, err
	}
	set, err := project.Rules()
	return set, project, err
}

func readRules(file string, guard safewrite.Guard) (*rules.Set, error) {
	if err := guard.Check(file); err != nil {
		return nil, err
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, fmt.Errorf(`%w. "fieldguide build" writes a rule file to public/rules.json`, input.Unreadable(file, err))
	}
	return rules.Parse(file, data)
}

func failOnFlag(cmd *cobra.Command) *choice {
	return choiceFlag(cmd, "fail-on", "the least severity that gives exit status 1", "error", "warning", "info", "never")
}

// failing returns the least severity that a report marks as failing.
func failing(failOn *choice) rules.Severity {
	if failOn.value == "never" {
		return rules.Error // "never" is about the exit status; a JUnit report still marks what fails
	}
	return rules.Severity(failOn.value)
}
