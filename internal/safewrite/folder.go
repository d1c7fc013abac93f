package safewrite

import (
	"bytes"
	"os"
	"path/filepath"
)

// File is a file to write below a folder.
type File struct {
	Path string // with "/"
	Data []byte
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
