// Package safewrite writes files so that a failure or an interruption leaves what was there usable.
//
// A file is written under another name and then renamed, which the system does in one step. Publish
// does the same for a whole folder, and a Guard keeps a command from writing over its own input.
package safewrite

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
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
	info, err := os.Stat(path)
	exists := err == nil
	if exists && info.IsDir() {
		return nil, fmt.Errorf("cannot write %s: it is a folder. Add the name of a file", path)
	}
	if exists && !info.Mode().IsRegular() {
		// Renaming would replace the device or pipe, such as /dev/null, with a file.
		return open(path, path, 0o666)
	}
	mode := fs.FileMode(0o666)
	if exists {
		const ownerMayWrite = 0o200
		mode = info.Mode().Perm() | ownerMayWrite
		if target, err := filepath.EvalSymlinks(path); err == nil {
			path = target
		}
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, Failure(path, err)
	}
	// The temporary file lies beside its target, since a rename cannot cross from one disk to another.
	return open(path+tempMark+strconv.Itoa(os.Getpid()), path, mode)
}

func open(temp, path string, mode fs.FileMode) (*Pending, error) {
	file, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, mode)
	if err != nil {
		return nil, Failure(path, err)
	}
	return &Pending{File: file, path: path}, nil
}

func (p *Pending) isTemporary() bool { return p.Name() != p.path }

// Commit puts the file in its place.
func (p *Pending) Commit() error {
	err := p.Close()
	if err == nil && p.isTemporary() {
		err = os.Rename(p.Name(), p.path)
	}
	return Failure(p.path, err)
}

// Discard drops the file, unless it has been committed.
func (p *Pending) Discard() {
	// After a commit both calls fail, which is as it should be.
	_ = p.Close()
	if p.isTemporary() {
		_ = os.Remove(p.Name())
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
		return Failure(path, err)
	}
	return p.Commit()
}

// Failure words an error from the system for the user, or returns nil if there is none.
func Failure(path string, err error) error {
	if err == nil {
		return nil
	}
	remedy := "Check that the folder can be written to and the disk is not full"
	if _, renaming := errors.AsType[*os.LinkError](err); renaming {
		// Windows refuses to replace a file that another program has open.
		remedy = "If it is open in another program, such as Excel, close it there"
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause // without the name of the temporary file, which means nothing to the user
	}
	return fmt.Errorf("cannot write %s: %w. %s", path, err, remedy)
}
