// Package safewrite writes files so that a failure leaves what was there before usable.
package safewrite

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// File is a file to write below a folder.
type File struct {
	Path string // with "/"
	Data []byte
}

// Write replaces a file in one step, making its folder if need be.
func Write(path string, data []byte) error {
	err := os.MkdirAll(filepath.Dir(path), 0o777)
	if err == nil {
		err = os.WriteFile(path+".fieldguide-tmp", data, 0o666)
	}
	if err == nil {
		err = os.Rename(path+".fieldguide-tmp", path)
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write %s: %w", path, e.Err)
	}
	return err
}

// Stale returns the paths of the files that a folder lacks, or holds with other content.
func Stale(dir string, files []File) []string {
	var stale []string
	for _, f := range files {
		if old, err := os.ReadFile(filepath.Join(dir, f.Path)); err != nil || !bytes.Equal(old, f.Data) {
			stale = append(stale, f.Path)
		}
	}
	return stale
}

// Publish writes files into a folder.
func Publish(dir string, files []File) error {
	for _, f := range files {
		if err := Write(filepath.Join(dir, f.Path), f.Data); err != nil {
			return err
		}
	}
	return nil
}
