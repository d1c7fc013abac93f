//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestCtrlCLeavesNoFileAndNoError(t *testing.T) {
	for _, command := range []string{
		"validate -p ldl - -o report.json",
		"convert -p mods - -o folder",
		"convert -p mods - -o all.xml",
		"convert -p mods - -o all.xlsx",
	} {
		t.Run(command, func(t *testing.T) { interrupt(t, strings.Fields(command)) })
	}
}

// interrupt sends Ctrl+C to a command while it reads records from standard input.
func interrupt(t *testing.T, args []string) {
	dir := t.TempDir()
	cmd := exec.Command("fieldguide", args...)
	cmd.Dir = dir
	cmd.Env = append(os.Environ(), "TMPDIR="+dir)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	records, err := cmd.StdinPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	// A pipe holds less than this, so the run is under way when the writing is done.
	batch := strings.Repeat("<mods><note>a</note></mods>", 5000)
	if _, err := io.WriteString(records, `<modsCollection xmlns="http://www.loc.gov/mods/v3">`+batch); err != nil {
		t.Fatal(err)
	}
	if err := cmd.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	_ = cmd.Wait() // its status is looked at below
	left, _ := os.ReadDir(dir)
	if status := cmd.ProcessState.ExitCode(); status != statusCouldNotRun || stderr.Len() > 0 || len(left) > 0 {
		t.Errorf("status %d, the message %q and the files %v; want status 2 and nothing else", status, stderr.String(), left)
	}
}
