package generator

import (
	"embed"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/safewrite"
)

//go:embed starter
var starter embed.FS

// Init starts a profile in a folder: the starter with its sample records, or with from a copy of
// that built-in profile. It returns the files it wrote, and writes none if one of them exists.
func Init(dir, from string) ([]string, error) {
	files, err := starterFiles(from)
	if err != nil {
		return nil, err
	}
	var paths, existing []string
	for _, f := range files {
		path := filepath.Join(dir, f.Path)
		if _, err := os.Lstat(path); err == nil {
			existing = append(existing, path)
		}
		paths = append(paths, path)
	}
	if existing != nil {
		return nil, fmt.Errorf(`nothing was written, so as not to replace %s. Name a new folder, as in "fieldguide init my-guide"`, english.List(existing, "and"))
	}
	for i, f := range files {
		if err := safewrite.Write(paths[i], f.Data); err != nil {
			return paths[:i], err
		}
	}
	return paths, nil
}

func starterFiles(from string) ([]safewrite.File, error) {
	if from != "" {
		profile, err := fields.BuiltinSource(from)
		return []safewrite.File{{Path: fields.FileName, Data: profile}}, err
	}
	var files []safewrite.File
	err := fs.WalkDir(starter, "starter", func(path string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		data, err := starter.ReadFile(path)
		files = append(files, safewrite.File{Path: strings.TrimPrefix(path, "starter/"), Data: data})
		return err
	})
	return files, err
}
