package main

import (
	"bytes"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"fieldguide/internal/safewrite"
)

// output is the file that -o names, which appears only on commit, or else standard output.
type output struct {
	io.Writer
	file *safewrite.Pending
}

// isStandardOutput reports whether the value of -o names no file.
func isStandardOutput(path string) bool { return path == "" || path == "-" }

func openOutput(cmd *cobra.Command, path string) (output, error) {
	if isStandardOutput(path) {
		return output{Writer: cmd.OutOrStdout()}, nil
	}
	file, err := safewrite.Create(path)
	if err != nil {
		return output{}, err
	}
	onInterrupt(file.Discard)
	return output{Writer: file, file: file}, nil
}

func (o output) commit() error {
	if o.file == nil {
		return nil
	}
	return o.file.Commit()
}

func (o output) discard() {
	if o.file != nil {
		o.file.Discard()
	}
}

// writeOutput writes data to the file that -o names, unless it is one of the inputs.
func writeOutput(cmd *cobra.Command, path string, data []byte, inputs ...string) error {
	if isStandardOutput(path) {
		_, err := cmd.OutOrStdout().Write(data)
		return err
	}
	if err := safewrite.NewGuard(path).Check(inputs...); err != nil {
		return err
	}
	return uninterrupted(func() error { return safewrite.Write(path, data) })
}

// writeDraft is writeOutput for a drafted profile. The file that it replaces may hold hours of editing, so it is kept.
func writeDraft(cmd *cobra.Command, path string, data []byte, inputs ...string) error {
	if err := safewrite.NewGuard(path).Check(inputs...); err != nil {
		return err
	}
	if err := backUp(cmd, path, data); err != nil {
		return err
	}
	return writeOutput(cmd, path, data)
}

// backUp copies the file at path to a free name, unless nothing in it would be lost.
func backUp(cmd *cobra.Command, path string, replacement []byte) error {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() == 0 {
		return nil
	}
	old, err := os.ReadFile(path)
	if err != nil || bytes.Equal(old, replacement) {
		return err
	}
	backup := path + ".bak"
	for n := 2; exists(backup); n++ {
		backup = fmt.Sprintf("%s.%d.bak", path, n)
	}
	if err := safewrite.Write(backup, old); err != nil {
		return err
	}
	printNotes(cmd, []string{"The earlier " + path + " is kept as " + backup + "."})
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
