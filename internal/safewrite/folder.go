package safewrite

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// File is a file to write below a folder.
type File struct {
	Path string // with "/"
	Data []byte
}

const (
	// manifestName lists what was published in a folder, each file with a digest of its content.
	// Only a file that is listed, and still has that content, is ever removed.
	manifestName = ".fieldguide-files"
	stagingName  = ".fieldguide-staging"
)

// Git on Windows may have changed the line ends of a published file, which leaves it the same file.
func unixLines(data []byte) []byte {
	if bytes.IndexByte(data, '\r') < 0 {
		return data
	}
	return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
}

func manifestLine(f File) string {
	return fmt.Sprintf("%.12x %s\n", sha256.Sum256(unixLines(f.Data)), f.Path)
}

// Plan is what it takes to bring a folder up to date.
type Plan struct {
	dir      string
	changed  []File
	obsolete []File // as they are in the folder
	manifest string
}

// NewPlan compares a folder with the files that it is to hold.
func NewPlan(dir string, files []File) *Plan {
	p := &Plan{dir: dir}
	wanted := map[string]bool{}
	var manifest strings.Builder
	for _, f := range files {
		wanted[strings.ToLower(f.Path)] = true // on many disks, names that differ by case are one file
		manifest.WriteString(manifestLine(f))
		if old, err := os.ReadFile(filepath.Join(dir, f.Path)); err != nil || !bytes.Equal(unixLines(old), unixLines(f.Data)) {
			p.changed = append(p.changed, f)
		}
	}
	p.manifest = manifest.String()
	root, err := os.OpenRoot(dir)
	if err != nil {
		return p
	}
	defer root.Close()
	listed, _ := root.ReadFile(manifestName) // without it, nothing is known to be ours
	for line := range strings.Lines(string(unixLines(listed))) {
		_, name, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		if wanted[strings.ToLower(name)] || !fs.ValidPath(name) || path.Ext(name) == "" || strings.Contains("/"+name, "/.") {
			continue
		}
		if data, err := root.ReadFile(name); err == nil && manifestLine(File{name, data}) == line {
			p.obsolete, wanted[strings.ToLower(name)] = append(p.obsolete, File{name, data}), true
		}
	}
	return p
}

// Paths returns the files that the plan would write or remove.
func (p *Plan) Paths() []string {
	var paths []string
	for _, f := range slices.Concat(p.changed, p.obsolete) {
		paths = append(paths, filepath.Join(p.dir, f.Path))
	}
	return paths
}

// Apply carries the plan out. Every file is written aside before the first takes its place, and
// pages go last, so whenever it stops each published file is whole and each page has what it needs.
func (p *Plan) Apply() error {
	staging := filepath.Join(p.dir, stagingName)
	staged := func(i int) string { return filepath.Join(staging, strconv.Itoa(i)) }
	if err := os.MkdirAll(staging, 0o777); err != nil {
		return failure(p.dir, err)
	}
	defer os.RemoveAll(staging) // with whatever an interrupted build left there

	// Until the obsolete files are gone, the manifest has to list them too.
	interim := p.manifest
	for _, f := range p.obsolete {
		interim += manifestLine(f)
	}
	files := append([]File{{manifestName, []byte(interim)}}, p.changed...)
	isPage := func(f File) int {
		return strings.Count(path.Ext(f.Path), ".html") + strings.Count(f.Path, "index.html")
	}
	slices.SortStableFunc(files, func(a, b File) int { return isPage(a) - isPage(b) })
	errs := make([]error, len(files))
	var wg sync.WaitGroup
	for part := range writers {
		wg.Go(func() {
			for i := part; i < len(files); i += writers {
				errs[i] = stage(filepath.Join(p.dir, files[i].Path), staged(i), files[i].Data)
			}
		})
	}
	if wg.Wait(); cmp.Or(errs...) != nil {
		return cmp.Or(errs...)
	}
	for i, f := range files { // one file that Excel holds open need not keep the others back
		target := filepath.Join(p.dir, f.Path)
		errs[i] = failure(target, os.Rename(staged(i), target))
	}
	if err := errors.Join(errs...); err != nil || len(p.obsolete) == 0 {
		return err
	}
	for _, f := range p.obsolete {
		if err := os.Remove(filepath.Join(p.dir, f.Path)); err != nil {
			return failure(filepath.Join(p.dir, f.Path), err)
		}
		if dir := path.Dir(f.Path); dir != "." {
			removeIfEmpty(filepath.Join(p.dir, dir))
		}
	}
	return Write(filepath.Join(p.dir, manifestName), []byte(p.manifest))
}

const writers = 2

// stage writes data aside, and sees that it can be moved to its target.
func stage(target, staged string, data []byte) error {
	info, err := os.Lstat(target)
	if err == nil && info.IsDir() {
		return fmt.Errorf("cannot write %s: a folder has that name. Move it away", target)
	} else if err != nil {
		err = os.MkdirAll(filepath.Dir(target), 0o777)
	}
	if err == nil {
		err = os.WriteFile(staged, data, 0o666)
	}
	return failure(target, err)
}

func removeIfEmpty(dir string) {
	if info, err := os.Lstat(dir); err == nil && info.IsDir() {
		_ = os.Remove(dir) // it fails, as it should, if anything is left there
	}
}
