// Package input finds the files that a run is to read: in folders, by patterns, in archives and
// on standard input.
package input

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/sheet"
	"fieldguide/internal/suggest"
)

// Set is the files that some paths name. It has to be closed.
type Set struct {
	Files   []File
	Skipped int // files of other kinds, and clutter, in the folders and archives

	overlap    bool // the paths can name one file twice
	workingDir string
	seen       map[string]bool
	repeats    int // of what has been seen
	archives   []io.Closer
	errs       []error
}

// Find lists the files that paths name, each once. "-" is stdin. The error tells of every path
// that does not exist, cannot be read or holds no file to check.
func Find(paths []string, stdin io.Reader) (*Set, error) {
	s := &Set{seen: map[string]bool{}, overlap: len(paths) > 1 || strings.Contains(strings.Join(paths, ""), "**")}
	s.workingDir, _ = os.Getwd() // without it, a file named in two ways is read twice
	for _, p := range paths {
		files, skipped, errs, seen := len(s.Files), s.Skipped, len(s.errs), s.repeats
		if p == "-" {
			s.Files = append(s.Files, File{Name: "(standard input)", stream: stdin})
		} else {
			s.path(p)
		}
		if len(s.Files) == files && len(s.errs) == errs && s.repeats == seen {
			s.errs = append(s.errs, fmt.Errorf("%s holds no file to check (%s skipped). Records are looked for in files that end in %s",
				p, english.Count(s.Skipped-skipped, "other file"), english.List(slices.Concat(xmlKinds, []string{".csv", ".tsv", ".xlsx", ".gz", ".zip"}), "or")))
		}
	}
	if len(paths) == 0 {
		s.errs = append(s.errs, errors.New("no file or folder was named"))
	}
	if len(s.errs) > 0 {
		s.Close()
		return nil, errors.Join(s.errs...)
	}
	s.seen = nil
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

func (s *Set) path(name string) {
	info, err := os.Stat(name)
	switch {
	case err == nil && info.IsDir():
		s.folder(filepath.Clean(name))
	case err == nil:
		s.file(filepath.Clean(name), true)
	case strings.ContainsAny(name, "*?["):
		s.glob(name)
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

func (s *Set) folder(dir string) {
	real, err := filepath.EvalSymlinks(dir)
	if err == nil && !s.first(real) { // a link back to a folder above would never end
		return
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		s.fail(dir, err)
	}
	s.Files = slices.Grow(s.Files, len(entries))
	for _, e := range entries {
		s.entry(dir, e)
	}
}

func (s *Set) entry(dir string, e fs.DirEntry) {
	name, mode := dir+string(filepath.Separator)+e.Name(), e.Type()
	if len(dir) <= len(`C:\`) { // "." and the roots need more care, which costs time
		name = filepath.Join(dir, e.Name())
	}
	if !mode.IsDir() && !mode.IsRegular() {
		if info, err := os.Stat(name); err == nil {
			mode = info.Mode()
		} else {
			mode = 0 // a broken link is reported if it should have been read
		}
	}
	switch {
	case mode.IsDir() && isClutter(e.Name()):
		_ = filepath.WalkDir(name, func(_ string, d fs.DirEntry, err error) error { // what cannot be read need not be counted
			if err == nil && !d.IsDir() {
				s.Skipped++
			}
			return nil
		})
	case mode.IsDir():
		s.folder(name)
	case mode.IsRegular() && !isClutter(e.Name()):
		s.file(name, false)
	default:
		s.Skipped++
	}
}

func isClutter(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.EqualFold(name, "__MACOSX") ||
		strings.EqualFold(name, "$RECYCLE.BIN") || name == "System Volume Information"
}

// first reports whether a file or folder is met for the first time.
func (s *Set) first(name string) bool {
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

var xmlKinds = []string{".xml", ".mods"}

func holdsRecords(name string) bool {
	return slices.Contains(xmlKinds, sheet.Ending(name)) || sheet.Is(name) || sheet.Ending(name) == "" && strings.EqualFold(path.Ext(name), ".gz")
}

// file adds a file. One that the user named is read whatever its name ends in.
func (s *Set) file(name string, named bool) {
	base := filepath.Base(name)
	switch kind := sheet.Ending(base); {
	case !named && !holdsRecords(base) && kind != ".zip":
		s.Skipped++
	case s.overlap && !s.first(name):
	case kind == ".zip":
		s.zip(name)
	case kind == ".tar" || kind == ".tgz" || kind == ".7z" || kind == ".rar":
		s.errs = append(s.errs, fmt.Errorf("%s is a kind of archive that fieldguide cannot open. Unpack it, or make a .zip of it", name))
	default:
		s.Files = append(s.Files, File{Name: name, Named: named})
	}
}

// glob expands a pattern, which Windows shells leave to the program. Letter case is ignored, as
// it is there, and ** stands for any number of folders.
func (s *Set) glob(pattern string) {
	parts := strings.Split(filepath.ToSlash(pattern), "/")
	fixed := slices.IndexFunc(parts, func(part string) bool { return strings.ContainsAny(part, "*?[") })
	dir := filepath.FromSlash(strings.Join(append(parts[:fixed:fixed], ""), "/"))
	if !s.match(filepath.Clean(dir), parts[fixed:]) {
		s.errs = append(s.errs, fmt.Errorf("no file or folder matches %s", pattern))
	}
}

func (s *Set) match(dir string, parts []string) (matched bool) {
	if len(parts) > 1 && parts[0] == "**" {
		matched = s.match(dir, parts[1:])
	}
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrPermission) {
		s.fail(dir, err)
	}
	for _, e := range entries {
		fits, _ := path.Match(strings.ToLower(parts[0]), strings.ToLower(e.Name())) // a malformed pattern matches nothing
		name := filepath.Join(dir, e.Name())
		switch {
		case !fits && e.Name() != parts[0]:
		case len(parts) == 1 || len(parts) == 2 && parts[1] == "":
			if matched = true; e.Type().IsRegular() && !isClutter(e.Name()) && !strings.ContainsAny(path.Ext(parts[0]), "*?") && path.Ext(parts[0]) != "" {
				s.file(name, true) // the pattern asks for this ending
			} else {
				s.entry(dir, e)
			}
		case isClutter(e.Name()):
		case parts[0] != "**":
			matched = s.match(name, parts[1:]) || matched
		case e.IsDir():
			matched = s.match(name, parts) || matched
		}
	}
	return matched
}
