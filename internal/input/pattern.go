package input

// Windows shells leave patterns such as records\*.xml to the program. They are matched here a folder
// at a time, and letter case is ignored, as it is on Windows.

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// anyFolders stands for any number of folders, or none.
const anyFolders = "**"

func hasWildcard(name string) bool { return strings.ContainsAny(name, "*?[") }

func (s *Set) addPattern(pattern string) {
	parts := strings.Split(filepath.ToSlash(pattern), "/")
	firstWildcard := slices.IndexFunc(parts, hasWildcard)
	var dir string
	for _, part := range parts[:firstWildcard] {
		dir += part + string(filepath.Separator)
	}
	if !s.addMatches(filepath.Clean(dir), parts[firstWildcard:]) {
		s.errs = append(s.errs, fmt.Errorf("no file or folder matches %s", pattern))
	}
}

// addMatches adds what the parts of a pattern match below dir, and reports whether there was any.
func (s *Set) addMatches(dir string, parts []string) (matched bool) {
	part, rest := parts[0], parts[1:]
	isLast := len(rest) == 0 || len(rest) == 1 && rest[0] == "" // a pattern may end in a slash
	if part == anyFolders && len(rest) > 0 {
		matched = s.addMatches(dir, rest)
	}
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrPermission) { // otherwise dir is missing or a file, and matches nothing
		s.fail(dir, err)
	}
	for _, e := range entries {
		if !matches(part, e.Name()) {
			continue
		}
		name := filepath.Join(dir, e.Name())
		found := false
		switch {
		case isLast && asksForEnding(part) && e.Type().IsRegular() && !isClutter(e.Name()):
			s.addFile(name, true)
			found = true
		case isLast:
			s.addEntry(dir, e)
			found = true
		case isClutter(e.Name()):
			continue
		case part != anyFolders:
			found = s.addMatches(name, rest)
		case e.IsDir():
			found = s.addMatches(name, parts)
		}
		matched = matched || found
	}
	return matched
}

// matches also accepts a name that is spelled like the pattern, such as the folder "[2024]".
func matches(pattern, name string) bool {
	fits, _ := path.Match(strings.ToLower(pattern), strings.ToLower(name)) // a malformed pattern matches nothing
	return fits || name == pattern
}

// asksForEnding is true of *.txt, whose files count as named by the user, and false of * and *.*.
func asksForEnding(pattern string) bool {
	ending := path.Ext(pattern)
	return ending != "" && !strings.ContainsAny(ending, "*?")
}
