// Package safewrite writes files so that a failure or an interruption leaves what was there usable.
package safewrite

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
)

const tempMark = ".fieldguide-tmp-"

// Pending is a file that takes its place only when it is committed.
type Pending struct {
	*os.File
	path string
}

// Create starts a file, making its folder if need be. A link is written through, and a device directly.
func Create(path string) (*Pending, error) {
	temp, mode := path+tempMark+strconv.Itoa(os.Getpid()), fs.FileMode(0o666)
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("cannot write %s: it is a folder. Add the name of a file", path)
	} else if err == nil && !info.Mode().IsRegular() {
		temp = path
	} else if real, err := filepath.EvalSymlinks(path); err == nil {
		path, temp, mode = real, real+temp[len(path):], info.Mode().Perm()|0o200
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, failure(path, err)
	}
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, mode)
	if err != nil {
		return nil, failure(path, err)
	}
	return &Pending{f, path}, nil
}

// Commit puts the file in its place.
func (p *Pending) Commit() error {
	err := p.Close()
	if err == nil && p.Name() != p.path {
		err = os.Rename(p.Name(), p.path)
	}
	return failure(p.path, err)
}

// Discard drops the file, unless it has been committed.
func (p *Pending) Discard() {
	if p.Close(); p.Name() != p.path {
		os.Remove(p.Name())
	}
}

// Write replaces a file in one step.
func Write(path string, data []byte) error {
	p, err := Create(path)
	if err != nil {
		return err
	}
	defer p.Discard()
	if _, err := p.Write(data); err != nil {
		return failure(path, err)
	}
	return p.Commit()
}

func failure(path string, err error) error {
	if err == nil {
		return nil
	}
	remedy := "Check that the folder can be written to and the disk is not full"
	if _, renaming := errors.AsType[*os.LinkError](err); renaming {
		remedy = "If it is open in another program, such as Excel, close it there"
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w. %s", path, err, remedy)
}

// Guard refuses an output that is one of the inputs, under whatever name.
type Guard struct {
	path  string
	info  fs.FileInfo // nil if there is nothing to overwrite
	stdin bool        // it is on standard input, as in "-o a.xml < a.xml"
}

// NewGuard returns the guard for an output file.
func NewGuard(output string) Guard {
	if info, err := os.Stat(output); err == nil && info.Mode().IsRegular() {
		stdin, err := os.Stdin.Stat()
		return Guard{output, info, err == nil && os.SameFile(info, stdin)}
	}
	return Guard{}
}

// Check returns an error if the output is one of the files, or the file on standard input.
func (g Guard) Check(inputs ...string) error {
	isOutput := func(input string) bool {
		info, err := os.Stat(input)
		return err == nil && os.SameFile(g.info, info)
	}
	if g.info != nil && (g.stdin || slices.ContainsFunc(inputs, isOutput)) {
		return fmt.Errorf("%s is an input of this command, so it cannot be the output too. Choose another name after -o", g.path)
	}
	return nil
}
