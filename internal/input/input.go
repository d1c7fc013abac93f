// Package input finds the files that a run is to read: in folders, by patterns, in archives and
// on standard input.
//
// A file that the user names is read whatever it is called. In a folder or an archive, only files
// with a known ending are, and the others are counted as skipped. Finding opens nothing but
// archives, so a mistyped path stops a run before it starts.
package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
)

// Set is the files that some paths name. It has to be closed.
type Set struct {
	Files   []File
	Skipped int // files of other kinds, and clutter, in the folders and archives

	mayOverlap bool // the paths can name one file twice, so files have to be remembered in seen
	workingDir string
	seen       map[string]bool // by absolute path
	repeats    int             // how often something in seen was met again
	archives   []io.Closer
	errs       []error
}

// Find lists the files that paths name, each once. "-" is stdin. The error tells of every path
// that does not exist, cannot be read or holds no file to check.
func Find(paths []string, stdin io.Reader) (*Set, error) {
	if len(paths) == 0 {
		return nil, errors.New("no file or folder was named")
	}
	s := &Set{seen: map[string]bool{}, mayOverlap: len(paths) > 1 || strings.Contains(paths[0], anyFolders)}
	s.workingDir, _ = os.Getwd() // without it, a file named in two ways is read twice
	for _, name := range paths {
		if name == "-" {
			s.Files = append(s.Files, File{Name: "(standard input)", stream: stdin})
			continue
		}
		outcomesBefore, skippedBefore := s.outcomes(), s.Skipped
		s.addPath(name)
		if s.outcomes() == outcomesBefore {
			s.errs = append(s.errs, nothingToCheck(name, s.Skipped-skippedBefore))
		}
	}
	s.seen = nil // it can be large
	return s.finish()
}

// FromReader lists the files in one stream, as Find would for a file of that name.
// A zip archive is read into memory, because its list of files is at its end.
func FromReader(name string, in io.Reader) (*Set, error) {
	s := &Set{}
	switch {
	case isZip(name):
		s.addZipStream(name, in)
	case isOtherArchive(name):
		s.errs = append(s.errs, unknownArchive(name))
	default:
		s.Files = []File{{Name: name, Named: true, stream: in}}
	}
	if s.outcomes() == 0 {
		s.errs = append(s.errs, nothingToCheck(name, s.Skipped))
	}
	return s.finish()
}

// outcomes counts all that has come of the paths so far. A path that adds nothing to it is empty.
func (s *Set) outcomes() int { return len(s.Files) + len(s.errs) + s.repeats }

func nothingToCheck(name string, skipped int) error {
	return fmt.Errorf("%s holds no file to check (%s skipped). Records are looked for in files that end in %s",
		name, english.Count(skipped, "other file"), english.List(usualEndings, "or"))
}

func (s *Set) finish() (*Set, error) {
	if len(s.errs) > 0 {
		s.Close()
		return nil, errors.Join(s.errs...)
	}
	return s, nil
}

// Close closes the archives.
func (s *Set) Close() {
	for _, archive := range s.archives {
		archive.Close()
	}
}

func (s *Set) fail(name string, err error) {
	s.errs = append(s.errs, Unreadable(name, err))
}

// Unreadable says that a file could not be read, and why.
func Unreadable(name string, err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	}
	return fmt.Errorf("%s could not be read: %w", name, err)
}

func (s *Set) addPath(name string) {
	info, err := os.Stat(name)
	switch {
	case err == nil && info.IsDir():
		s.addFolder(filepath.Clean(name))
	case err == nil:
		s.addFile(filepath.Clean(name), true)
	case hasWildcard(name):
		s.addPattern(name)
	case errors.Is(err, fs.ErrNotExist):
		s.errs = append(s.errs, missing(name))
	default:
		s.fail(name, err)
	}
}

func missing(name string) error {
	var neighbours []string
	entries, _ := os.ReadDir(filepath.Dir(name)) // only for the suggestion
	for _, e := range entries {
		neighbours = append(neighbours, e.Name())
	}
	if near, ok := suggest.Nearest(filepath.Base(name), neighbours); ok {
		return fmt.Errorf("there is no file or folder %s. %s", name, suggest.DidYouMean(filepath.Join(filepath.Dir(name), near)))
	}
	return fmt.Errorf("there is no file or folder %s. Check its spelling, and put quotes around a name with spaces", name)
}

func (s *Set) addFolder(dir string) {
	target, err := filepath.EvalSymlinks(dir)
	if err == nil && !s.visit(target) { // a link back to a folder above would never end
		return
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		s.fail(dir, err)
	}
	for _, e := range entries {
		s.addEntry(dir, e)
	}
}

// addEntry adds what was found in a folder, and not named by the user.
func (s *Set) addEntry(dir string, e fs.DirEntry) {
	name := filepath.Join(dir, e.Name())
	mode := targetMode(name, e)
	switch {
	case mode.IsDir() && isClutter(e.Name()):
		s.Skipped += countFiles(name)
	case mode.IsDir():
		s.addFolder(name)
	case mode.IsRegular() && !isClutter(e.Name()):
		s.addFile(name, false)
	default:
		s.Skipped++
	}
}

// targetMode tells a file from a folder, and follows a link to do so.
func targetMode(name string, e fs.DirEntry) fs.FileMode {
	if e.IsDir() || e.Type().IsRegular() {
		return e.Type()
	}
	info, err := os.Stat(name)
	if err != nil {
		// A broken link counts as a file, so that it is reported if it should have been read.
		const regularFile fs.FileMode = 0
		return regularFile
	}
	return info.Mode()
}

// countFiles counts the files below dir, leaving out folders that cannot be read.
func countFiles(dir string) (count int) {
	_ = filepath.WalkDir(dir, func(_ string, e fs.DirEntry, err error) error {
		if err == nil && !e.IsDir() {
			count++
		}
		return nil
	})
	return count
}

// visit remembers a file or folder, and reports whether it is met for the first time.
func (s *Set) visit(name string) (first bool) {
	if !filepath.IsAbs(name) {
		name = filepath.Join(s.workingDir, name)
	}
	if s.seen[name] {
		s.repeats++
		return false
	}
	s.seen[name] = true
	return true
}

// addFile adds a file. One that the user named is read whatever its name ends in.
func (s *Set) addFile(name string, named bool) {
	base := filepath.Base(name)
	if !named && !holdsRecords(base) && !isZip(base) {
		s.Skipped++
		return
	}
	if s.mayOverlap && !s.visit(name) {
		return
	}
	switch {
	case isZip(base):
		s.addZipFile(name)
	case isOtherArchive(base):
		s.errs = append(s.errs, unknownArchive(name))
	default:
		s.Files = append(s.Files, File{Name: name, Named: named})
	}
}
