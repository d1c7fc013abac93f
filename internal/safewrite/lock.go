package safewrite

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"

	"github.com/rogpeppe/go-internal/lockedfile"
)

// lockName is a file that exists only while a folder is being written. What counts is the system's
// lock on it, which ends with the process, so one that a crash left behind stops nobody.
const lockName = ".fieldguide-lock"

// lock waits until no other build is writing to a folder, and keeps the others out until unlock is called.
func lock(dir string) (unlock func(), err error) {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, Failure(dir, err)
	}
	path := filepath.Join(dir, lockName)
	for {
		file, err := lockedfile.Edit(path)
		if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.ENOLCK) {
			// Some network drives have no locks. That is no reason to refuse every build there.
			return func() { _ = os.Remove(path) }, nil
		}
		if err != nil {
			return nil, Failure(dir, err)
		}
		if isStillAt(file, path) {
			return func() { release(file, path) }, nil
		}
		file.Close()
	}
}

// isStillAt is false if the build that we waited for has removed the file. A third build would
// then make a new one, and not wait for us.
func isStillAt(file *lockedfile.File, path string) bool {
	held, err := file.Stat()
	if err != nil {
		return false
	}
	current, err := os.Stat(path)
	return err == nil && os.SameFile(held, current)
}

func release(file *lockedfile.File, path string) {
	err := os.Remove(path)
	file.Close()
	if err != nil {
		// Windows removes only a file that nobody has open. If a waiting build has, that one removes it.
		_ = os.Remove(path)
	}
}
