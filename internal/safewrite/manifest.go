package safewrite

// The manifest lists what was published in a folder, a line for each file: a digest of its content,
// a space and its path. Only a file that is listed, and still has that content, is ever removed.

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"
)

const manifestName = ".fieldguide-files"

// unixLines undoes what Git on Windows does to the line ends of a published file, which leaves it the same file.
func unixLines(data []byte) []byte {
	if bytes.IndexByte(data, '\r') < 0 {
		return data // ReplaceAll would copy it
	}
	return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
}

func manifestLine(f File) string {
	return fmt.Sprintf("%.12x %s\n", sha256.Sum256(unixLines(f.Data)), f.Path)
}

func manifestOf(files []File) string {
	var manifest strings.Builder
	for _, f := range files {
		manifest.WriteString(manifestLine(f))
	}
	return manifest.String()
}

// obsoleteFiles returns the files that were published in a folder, have not been edited since, and
// are not among the wanted ones.
func obsoleteFiles(dir string, wanted []File) []File {
	// The manifest can be edited, so its paths are read through a root that they cannot leave.
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil
	}
	defer root.Close()
	manifest, err := root.ReadFile(manifestName)
	if err != nil {
		return nil // without it, nothing is known to be ours
	}
	// On many disks, names that differ only by case are one file.
	settled := map[string]bool{}
	for _, f := range wanted {
		settled[strings.ToLower(f.Path)] = true
	}
	var obsolete []File
	for line := range strings.Lines(string(unixLines(manifest))) {
		_, name, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		if settled[strings.ToLower(name)] || !couldBeOurs(name) {
			continue
		}
		data, err := root.ReadFile(name)
		if f := (File{Path: name, Data: data}); err == nil && manifestLine(f) == line {
			obsolete = append(obsolete, f)
			settled[strings.ToLower(name)] = true
		}
	}
	return obsolete
}

// couldBeOurs is false for names that no build writes, such as CNAME and .git/config.
func couldBeOurs(name string) bool {
	hidden := strings.Contains("/"+name, "/.")
	return fs.ValidPath(name) && path.Ext(name) != "" && !hidden
}
