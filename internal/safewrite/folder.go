package safewrite

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
)

// File is a file to write below a folder.
type File struct {
	Path string // with "/"
	Data []byte
}

// stagingName is the folder in which files wait until all of them are written.
const stagingName = ".fieldguide-staging"

// Publish makes a folder hold the files, and removes those that it published there before and that
// are no longer among them. It changes nothing if that would touch one of the inputs.
// Calls for one folder take turns, also between processes.
func Publish(dir string, files []File, inputs []string) error {
	unlock, err := lock(dir)
	if err != nil {
		return err
	}
	defer unlock()
	p := newPlan(dir, files)
	for _, path := range p.paths() {
		if err := NewGuard(path).Check(inputs...); err != nil {
			return err
		}
	}
	return p.apply()
}

// Stale returns the files in a folder that Publish would write or remove.
func Stale(dir string, files []File) []string { return newPlan(dir, files).paths() }

// plan is what it takes to bring a folder up to date.
type plan struct {
	dir      string
	changed  []File
	obsolete []File // as they are in the folder
	manifest string
}

// newPlan compares a folder with the files that it is to hold.
func newPlan(dir string, files []File) *plan {
	p := &plan{dir: dir, obsolete: obsoleteFiles(dir, files), manifest: manifestOf(files)}
	for _, f := range files {
		old, err := os.ReadFile(p.target(f))
		if err != nil || !bytes.Equal(unixLines(old), unixLines(f.Data)) {
			p.changed = append(p.changed, f)
		}
	}
	return p
}

func (p *plan) target(f File) string { return filepath.Join(p.dir, f.Path) }

// paths returns the files that the plan would write or remove.
func (p *plan) paths() []string {
	var paths []string
	for _, f := range slices.Concat(p.changed, p.obsolete) {
		paths = append(paths, p.target(f))
	}
	return paths
}

// apply carries the plan out. Every file is written aside before the first takes its place, and
// pages go last, so whenever it stops each published file is whole and each page has what it needs.
func (p *plan) apply() error {
	// Until the obsolete files are gone, the manifest has to list them too.
	interim := File{Path: manifestName, Data: []byte(p.manifest + manifestOf(p.obsolete))}
	files := append([]File{interim}, p.changed...)
	slices.SortStableFunc(files, func(a, b File) int { return int(turnOf(a) - turnOf(b)) })
	if err := p.replace(files); err != nil {
		return err
	}
	if len(p.obsolete) == 0 {
		return nil
	}
	if err := p.removeObsolete(); err != nil {
		return err
	}
	return Write(filepath.Join(p.dir, manifestName), []byte(p.manifest))
}

// turn says when a file takes its place: after the files that it links to.
type turn int

const (
	assetsTurn turn = iota
	pagesTurn
	homeTurn
)

func turnOf(f File) turn {
	switch {
	case path.Base(f.Path) == "index.html":
		return homeTurn
	case path.Ext(f.Path) == ".html":
		return pagesTurn
	}
	return assetsTurn
}

// replace writes all the files aside, and then moves them into place in their order.
func (p *plan) replace(files []File) error {
	staging := filepath.Join(p.dir, stagingName)
	if err := os.MkdirAll(staging, 0o777); err != nil {
		return Failure(p.dir, err)
	}
	defer os.RemoveAll(staging) // with whatever an interrupted build left there

	staged := make([]string, len(files))
	for i, f := range files {
		staged[i] = filepath.Join(staging, strconv.Itoa(i))
		if err := makeRoom(p.target(f)); err != nil {
			return err
		}
		if err := os.WriteFile(staged[i], f.Data, 0o666); err != nil {
			return Failure(p.target(f), err)
		}
	}
	// One file that Excel holds open need not keep the others back.
	var errs []error
	for i, f := range files {
		errs = append(errs, Failure(p.target(f), os.Rename(staged[i], p.target(f))))
	}
	return errors.Join(errs...)
}

// makeRoom sees that a file can be moved to the target.
func makeRoom(target string) error {
	info, err := os.Lstat(target)
	if err != nil {
		return Failure(target, os.MkdirAll(filepath.Dir(target), 0o777))
	}
	if info.IsDir() {
		return fmt.Errorf("cannot write %s: a folder has that name. Move it away", target)
	}
	return nil
}

func (p *plan) removeObsolete() error {
	for _, f := range p.obsolete {
		if err := os.Remove(p.target(f)); err != nil {
			return Failure(p.target(f), err)
		}
		if dir := path.Dir(f.Path); dir != "." {
			removeIfEmpty(filepath.Join(p.dir, dir))
		}
	}
	return nil
}

func removeIfEmpty(dir string) {
	// A link to a folder is the user's, and Remove would take it away even if the folder were full.
	if info, err := os.Lstat(dir); err == nil && info.IsDir() {
		_ = os.Remove(dir) // it fails, as it should, if anything is left there
	}
}
