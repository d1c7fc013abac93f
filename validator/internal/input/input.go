// Package input finds the files that a run is to check.
package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// File is one file of records.
type File struct{ Name string }

// Open opens the file.
func (f File) Open() (io.ReadCloser, error) { return os.Open(f.Name) }

// Find lists the named files, and the XML files in and below the named folders.
func Find(paths []string) ([]File, error) {
	var files []File
	var errs []error
	for _, path := range paths {
		err := filepath.WalkDir(path, func(name string, d fs.DirEntry, err error) error {
			if err == nil && !d.IsDir() && (name == path || strings.EqualFold(filepath.Ext(name), ".xml")) {
				files = append(files, File{name})
			}
			return err
		})
		if err != nil {
			errs = append(errs, fmt.Errorf("%s could not be read: %w", path, Cause(err)))
		}
	}
	if len(errs) == 0 && len(files) == 0 {
		return nil, fmt.Errorf("there is no XML file in %s", strings.Join(paths, ", "))
	}
	return files, errors.Join(errs...)
}

// Cause returns why a file could not be used, without the file's name.
func Cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}
