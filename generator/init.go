package generator

import (
	"embed"
	"fmt"
	"os"
	"path/filepath"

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

// schemaFile is named on the profile's first line, where the YAML extension of VS Code looks for it.
const schemaFile = "fieldguide.schema.json"

func starterFiles(from string) ([]safewrite.File, error) {
	schema, err := fields.Schema()
	if err != nil {
		return nil, err
	}
	profile, err := starterProfile(from)
	if err != nil {
		return nil, err
	}
	files := []safewrite.File{
		{Path: fields.FileName, Data: append([]byte("# yaml-language-server: $schema="+schemaFile+"\n"), profile...)},
		{Path: schemaFile, Data: schema},
	}
	if from != "" { // the sample records fit only the starter
		return files, nil
	}
	for _, sample := range []string{"records/good.xml", "records/bad.xml"} {
		data, err := starter.ReadFile("starter/" + sample)
		if err != nil {
			return nil, err
		}
		files = append(files, safewrite.File{Path: sample, Data: data})
	}
	return files, nil
}

func starterProfile(from string) ([]byte, error) {
	if from != "" {
		return fields.BuiltinSource(from)
	}
	return starter.ReadFile("starter/" + fields.FileName)
}
