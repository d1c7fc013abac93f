package safewrite

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"sync"
)

// Batch adds any number of files to a folder, all at the end or none. Until then they wait in a
// hidden folder. Unlike Publish, it holds none of them in memory and never removes a file.
type Batch struct {
	dir     string
	staging string
	isNew   bool // dir does not exist yet, so the staging folder can become it
	names   []string
	// busy makes a Discard after Ctrl+C wait for the file being added, or for the whole commit.
	busy sync.Mutex
}

// NewBatch starts a batch for a folder, which need not exist.
func NewBatch(dir string) (*Batch, error) {
	b := &Batch{dir: filepath.Clean(dir)}
	info, err := os.Stat(b.dir)
	if err == nil && !info.IsDir() {
		return nil, fmt.Errorf("cannot write to the folder %s: a file has that name. Choose another name after -o", dir)
	}
	b.isNew = err != nil
	home := b.dir
	if b.isNew {
		home = filepath.Dir(b.dir)
	}
	b.staging = filepath.Join(home, tempMark+strconv.Itoa(os.Getpid())+"-"+filepath.Base(b.dir))
	if err := os.RemoveAll(b.staging); err != nil { // a killed process with the same id may have left it
		return nil, Failure(dir, err)
	}
	if err := os.MkdirAll(b.staging, 0o777); err != nil {
		return nil, Failure(dir, err)
	}
	return b, nil
}

// Add writes a file aside.
func (b *Batch) Add(name string, data []byte) error {
	b.busy.Lock()
	defer b.busy.Unlock()
	b.names = append(b.names, name)
	err := os.WriteFile(filepath.Join(b.staging, name), data, 0o666)
	return Failure(filepath.Join(b.dir, name), err)
}

// Commit puts the files in their places, and returns how many have replaced a file of the same
// name. It changes nothing if that would replace one of the inputs.
func (b *Batch) Commit(inputs []string) (replaced int, err error) {
	b.busy.Lock()
	defer b.busy.Unlock()
	if b.isNew {
		return 0, Failure(b.dir, os.Rename(b.staging, b.dir))
	}
	replaced, err = b.checkTargets(inputs)
	if err != nil {
		return 0, err
	}
	// One file that another program holds open need not keep the others back.
	var errs []error
	for _, name := range b.names {
		target := filepath.Join(b.dir, name)
		errs = append(errs, Failure(target, os.Rename(filepath.Join(b.staging, name), target)))
	}
	return replaced, errors.Join(errs...)
}

// checkTargets counts the files that a commit would replace, and refuses those that it must not.
func (b *Batch) checkTargets(inputs []string) (existing int, err error) {
	protected := sync.OnceValue(func() fileSet { return newFileSet(inputs) })
	for _, name := range b.names {
		target := filepath.Join(b.dir, name)
		info, err := os.Stat(target)
		if err != nil {
			continue
		}
		if info.IsDir() {
			return 0, fmt.Errorf("cannot write %s: a folder has that name. Move it away", target)
		}
		if protected().has(info) {
			return 0, fmt.Errorf("%s is an input of this command, so it cannot be an output too. Choose another folder after -o", target)
		}
		existing++
	}
	return existing, nil
}

// Discard drops the files that have not been committed. Any goroutine may call it.
func (b *Batch) Discard() {
	b.busy.Lock()
	defer b.busy.Unlock()
	_ = os.RemoveAll(b.staging) // there is nothing more to do if it fails
}

// fileSet knows files under whatever name. Files can only be compared in pairs, so it groups them
// by what is quick to look up.
type fileSet map[stamp][]fs.FileInfo

type stamp struct{ size, modified int64 }

func stampOf(info fs.FileInfo) stamp { return stamp{info.Size(), info.ModTime().UnixNano()} }

// newFileSet returns the set of some files, and of the one on standard input.
func newFileSet(files []string) fileSet {
	set := fileSet{}
	add := func(info fs.FileInfo, err error) {
		if err == nil {
			set[stampOf(info)] = append(set[stampOf(info)], info)
		}
	}
	add(os.Stdin.Stat())
	for _, file := range files {
		add(os.Stat(file))
	}
	return set
}

func (s fileSet) has(file fs.FileInfo) bool {
	for _, member := range s[stampOf(file)] {
		if os.SameFile(member, file) {
			return true
		}
	}
	return false
}
