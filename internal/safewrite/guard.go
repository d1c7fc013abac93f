package safewrite

import (
	"fmt"
	"io/fs"
	"os"
	"slices"
)

// Guard refuses an output that is one of the inputs, under whatever name.
type Guard struct {
	path    string
	info    fs.FileInfo // nil if there is nothing to overwrite
	onStdin bool        // as in "-o a.xml < a.xml"
}

// NewGuard returns the guard for an output file.
func NewGuard(output string) Guard {
	info, err := os.Stat(output)
	if err != nil || !info.Mode().IsRegular() {
		return Guard{}
	}
	stdin, err := os.Stdin.Stat()
	return Guard{path: output, info: info, onStdin: err == nil && os.SameFile(info, stdin)}
}

// Check returns an error if the output is one of the files, or the file on standard input.
func (g Guard) Check(inputs ...string) error {
	if g.info == nil {
		return nil
	}
	if g.onStdin || slices.ContainsFunc(inputs, g.isOutput) {
		return fmt.Errorf("%s is an input of this command, so it cannot be the output too. Choose another name after -o", g.path)
	}
	return nil
}

func (g Guard) isOutput(file string) bool {
	info, err := os.Stat(file)
	return err == nil && os.SameFile(g.info, info)
}
