// Package source finds the files of a guide, and gives each to the reader of its format.
//
// A file that the user names is read whatever it is called, and any fault in it is an error. A folder
// holds much besides its guide, so there only files with a known ending are read, and one that
// cannot be read is reported and passed over.
package source

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/input"
	"fieldguide/internal/lazy"
	"fieldguide/internal/sheet"
)

// The limits of a guide in many files.
const (
	maxFiles   = 2_000
	maxEntries = 100_000 // files and folders of any kind that are looked at
)

// File is a file that may be part of the guide.
type File struct {
	Name  string
	Named bool // the user named it, rather than its folder
}

// Set is what some paths hold.
type Set struct {
	Files   []File   // in reading order
	Skipped []string // files and folders that are no part of a guide, apart from hidden ones

	entries int
	seen    map[string]bool // the real paths of Files
}

// endings are those of the files that are read in a folder. Of one document in several formats, the
// first is taken, since it keeps the most structure. The last few are only tried so that the user is told what to do.
var endings = []string{
	".md", ".markdown", ".mdx", ".rmd", ".qmd", ".docx", ".html", ".htm", ".xhtml", ".xlsx", ".xlsm", ".csv", ".tsv", ".tab", ".rst", ".pdf", ".txt",
	".doc", ".odt", ".rtf", ".pages", ".xls", ".ods",
}

var (
	// machinery is what site builders, repositories and browsers keep beside the pages.
	machineryFolder = lazy.Regexp(`(?i)^(node_modules|vendor|__macosx|_(site|build|static|sources|includes|layouts|sass)|.*_files)$`)
	machineryFile   = lazy.Regexp(`(?i)^((licen[cs]e|copying|changelog|contributing|code.of.conduct|404|search|genindex|_sidebar|_footer)\.\w+|(robots|requirements)\.txt)$`)
	frontPage       = lazy.Regexp(`(?i)^(_?index|readme|home)\.`)
	digits          = lazy.Regexp(`\d+`)
)

// Find lists the files that paths name, each once. The error tells of every path that is of no use.
func Find(paths []string) (*Set, error) {
	s := &Set{seen: map[string]bool{}}
	var faults []error
	for _, path := range paths {
		faults = append(faults, s.addPath(path))
	}
	return s, errors.Join(faults...)
}

func (s *Set) addPath(path string) error {
	info, err := os.Stat(path)
	switch {
	case err == nil && info.IsDir():
		return s.addNamedFolder(path)
	case err == nil:
		return s.add(File{Name: path, Named: true})
	case path == "-":
		return errors.New("import does not read standard input. Save the guide as a file, and name that")
	case strings.HasPrefix(path, "http://") || strings.HasPrefix(path, "https://"):
		return fmt.Errorf("%s is a web address, and nothing is fetched. Save the page from your browser, and import that file", path)
	}
	matches, _ := filepath.Glob(path) // Windows leaves *.md to the program; a bad pattern matches nothing
	if len(matches) == 0 || slices.Contains(matches, path) {
		return input.Unreadable(path, err)
	}
	slices.SortFunc(matches, readingOrder)
	var faults []error
	for _, match := range matches {
		faults = append(faults, s.addPath(match))
	}
	return errors.Join(faults...)
}

func (s *Set) addNamedFolder(folder string) error {
	if err := s.addFolder(folder); err != nil {
		return err
	}
	if len(s.Files) == 0 {
		return fmt.Errorf("%s holds no guide: no PDF, Word, HTML, Markdown, text, CSV or Excel file.\n"+
			"If it holds records, draft a profile from them with: fieldguide infer %[1]s", folder)
	}
	return nil
}

// addFolder adds a folder's own files, and then those of its folders. Links to folders are not followed.
func (s *Set) addFolder(folder string) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return input.Unreadable(folder, err)
	}
	s.entries += len(entries)
	if s.entries > maxEntries {
		return errTooMany(folder, maxEntries)
	}
	slices.SortFunc(entries, func(a, b os.DirEntry) int { return readingOrder(a.Name(), b.Name()) })
	var files, folders []string
	for _, entry := range entries {
		name := entry.Name()
		path := filepath.Join(folder, name)
		switch {
		case strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$"): // the user does not see them either
		case entry.IsDir() && !machineryFolder().MatchString(name):
			folders = append(folders, path)
		case isDocument(path):
			files = append(files, path)
		default:
			s.Skipped = append(s.Skipped, path)
		}
	}
	if err := s.addBestFormats(files); err != nil {
		return err
	}
	for _, inner := range folders {
		if err := s.addFolder(inner); err != nil {
			return err
		}
	}
	return nil
}

func isDocument(path string) bool {
	if !slices.Contains(endings, strings.ToLower(filepath.Ext(path))) || machineryFile().MatchString(filepath.Base(path)) {
		return false
	}
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// addBestFormats adds files, but of guide.docx and guide.pdf only the first.
func (s *Set) addBestFormats(files []string) error {
	stem := func(file string) string { return strings.TrimSuffix(file, filepath.Ext(file)) }
	rank := func(file string) int { return slices.Index(endings, sheet.Ending(file)) }
	best := map[string]string{}
	for _, file := range files {
		other, ok := best[stem(file)]
		if !ok || rank(file) < rank(other) {
			best[stem(file)] = file
		}
	}
	for _, file := range files {
		if best[stem(file)] != file {
			s.Skipped = append(s.Skipped, file)
		} else if err := s.add(File{Name: file}); err != nil {
			return err
		}
	}
	return nil
}

func (s *Set) add(f File) error {
	real, _ := filepath.Abs(f.Name) // at worst a file is read twice
	if target, err := filepath.EvalSymlinks(real); err == nil {
		real = target
	}
	if s.seen[real] {
		return nil
	}
	if len(s.Files) == maxFiles {
		return errTooMany(filepath.Dir(f.Name), maxFiles)
	}
	s.seen[real] = true
	s.Files = append(s.Files, f)
	return nil
}

func errTooMany(folder string, limit int) error {
	return fmt.Errorf("with %s there are more than %s, which is the limit. Name only the folder or the files that hold the guide", folder, english.Count(limit, "file"))
}

// readingOrder puts a front page first, and 2-title.md before 10-date.md.
func readingOrder(a, b string) int {
	return cmp.Or(cmp.Compare(orderKey(a), orderKey(b)), cmp.Compare(a, b))
}

func orderKey(name string) string {
	if frontPage().MatchString(filepath.Base(name)) {
		return ""
	}
	return digits().ReplaceAllStringFunc(strings.ToLower(name), func(number string) string { return fmt.Sprintf("%020s", number) })
}
