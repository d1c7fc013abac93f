package fields

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"fieldguide/internal/textenc"
)

// folder is a profile's folder, outside which it can name no file.
type folder struct {
	path    string
	builtin bool
	opened  *[]string // every file that was asked for on the disk, by any of a profile's sources
}

// source is the text of a profile, or of a file that it names.
type source struct {
	name      string // as messages give it
	lines     []string
	folder    folder
	inherited bool   // it belongs to a profile that is extended
	within    string // the file's own folder, below the profile's
}

func (s *source) position(line, column int) Position {
	p := Position{File: s.name, Line: line, Column: column, inherited: s.inherited}
	if line >= 1 && line <= len(s.lines) {
		p.Source = s.lines[line-1]
	}
	return p
}

// decode fills in the lines from a file's bytes and returns the text.
func (s *source) decode(data []byte) (string, *Problem) {
	text, _, err := textenc.Decode(data)
	if err != nil {
		problem := &Problem{Position: s.position(1, 1), Severity: Error, Code: "encoding", Message: err.Error()}
		if e, ok := errors.AsType[*textenc.Error](err); ok {
			problem.Line, problem.Message, problem.Hint = max(e.Line, 1), e.Message, e.Hint
		}
		return "", problem
	}
	s.lines = strings.Split(text, "\n")
	return text, nil
}

var errOutside = errors.New("it lies outside the profile's folder")

func (s *source) read(name string) (File, error) {
	name = strings.ReplaceAll(name, `\`, "/")
	rooted := strings.HasPrefix(name, "/") || len(name) > 1 && name[1] == ':'
	if name = path.Join(s.within, name); rooted || !fs.ValidPath(name) {
		return File{}, errOutside
	}
	f, err := s.folder.open(name)
	if err != nil {
		return File{}, err
	}
	defer f.Close()
	data, err := readAtMost(f, maxFileBytes)
	return File{Name: name, Data: data}, err
}

func (d folder) open(name string) (fs.File, error) {
	if d.builtin {
		return builtins.Open(path.Join(d.path, name))
	}
	*d.opened = append(*d.opened, filepath.Join(d.path, name))
	f, err := os.OpenInRoot(d.path, filepath.FromSlash(name))
	switch {
	case err == nil:
		return f, nil
	case errors.Is(err, fs.ErrNotExist):
		return nil, errors.New("there is no such file beside the profile")
	case errors.Is(err, fs.ErrPermission):
		return nil, errors.New("you may not read it")
	}
	if _, statErr := os.Stat(filepath.Join(d.path, name)); statErr == nil {
		return nil, errOutside // through a link
	}
	return nil, errors.Unwrap(err)
}

func readAtMost(f fs.File, limit int64) ([]byte, error) {
	if info, err := f.Stat(); err == nil && info.IsDir() {
		return nil, errors.New("it is a folder")
	}
	data, err := io.ReadAll(io.LimitReader(f, limit+1))
	if int64(len(data)) > limit {
		return nil, fmt.Errorf("it is larger than the limit of %d MB", limit>>20)
	}
	return data, err
}

// file reads the file that n names, or reports why it cannot.
func (r *reader) file(n *node) (File, bool) {
	name := r.text(n)
	if name == "" {
		return File{}, false
	}
	f, err := n.file.read(name)
	if err != nil {
		r.fail(n, "file", fmt.Sprintf(`The file "%s" cannot be used: %v.`, name, err),
			"Put it in the profile's folder, or one below, and give its name from there.")
	}
	return f, err == nil
}

// textFile reads the text file that n names as one long value, so that it has places of its own.
func (r *reader) textFile(n *node) *node {
	f, ok := r.file(n)
	if !ok {
		return nil
	}
	folder := n.file.folder
	s := &source{name: filepath.Join(folder.path, f.Name), folder: folder, inherited: n.file.inherited, within: path.Dir(f.Name)}
	text, problem := s.decode(f.Data)
	if problem != nil {
		r.problems = append(r.problems, *problem)
		return nil
	}
	return &node{kind: scalar, text: text, file: s, line: 1, column: 1}
}
