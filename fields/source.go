// The files that a profile names: chapters, lists, examples and images. A profile may come from
// someone else, and what it names ends up in a published guide, so it can name nothing outside its
// own folder.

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

// noteOpened adds a file to those that Profile.Files gives, unless it is built in.
func (d folder) noteOpened(file string) {
	if !d.builtin {
		*d.opened = append(*d.opened, file)
	}
}

// source is the text of a profile, or of a file that it names.
type source struct {
	name      string // as messages give it
	lines     []string
	folder    folder
	inherited bool   // it belongs to a profile that is extended
	subfolder string // the file's own folder, below the profile's
}

func (s *source) position(line, column int) Position {
	p := Position{File: s.name, Line: line, Column: column, inherited: s.inherited}
	if line >= 1 && line <= len(s.lines) {
		p.Source = s.lines[line-1]
	}
	return p
}

// decode returns the text of a file in whatever encoding it was saved, and fills in its lines.
func (r *reader) decode(s *source, data []byte) (text string, ok bool) {
	text, guess, err := textenc.Decode(data)
	if err == nil {
		s.lines = strings.Split(text, "\n")
		if guess != nil {
			r.reportGuess(s, guess)
		}
		return text, true
	}
	problem := Problem{Position: s.position(1, 1), Severity: Error, Code: "encoding", Message: err.Error()}
	if fault, ok := errors.AsType[*textenc.Error](err); ok {
		problem.Line = max(fault.Line, 1)
		problem.Message = fault.Message
		problem.Hint = fault.Hint
	}
	r.problems = append(r.problems, problem)
	return "", false
}

// reportGuess names a guessed encoding. One that could be read is no warning, so that it does not
// fail a strict check.
func (r *reader) reportGuess(s *source, guess *textenc.Guess) {
	severity := Info
	if guess.Garbled {
		severity = Warning
	}
	r.report(s.position(guess.Line, 1), severity, "encoding", guess.Message(), textenc.HowToSave)
}

// named returns the source for a file that this one names, as yet without its lines.
func (s *source) named(file File) *source {
	return &source{
		name:      filepath.Join(s.folder.path, file.Name),
		folder:    s.folder,
		inherited: s.inherited,
		subfolder: path.Dir(file.Name),
	}
}

var (
	errOutside = errors.New("it lies outside the profile's folder")
	errNoFile  = errors.New("there is no such file beside the profile")
)

// read reads a file that this one names.
func (s *source) read(name string) (File, error) {
	name = strings.ReplaceAll(name, `\`, "/")
	hasDrive := len(name) > 1 && name[1] == ':' // as in C:, whichever system this runs on
	absolute := hasDrive || strings.HasPrefix(name, "/")
	name = path.Join(s.subfolder, name)
	if absolute || !fs.ValidPath(name) {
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
	d.noteOpened(filepath.Join(d.path, name))
	f, err := os.OpenInRoot(d.path, filepath.FromSlash(name))
	switch {
	case err == nil:
		return f, nil
	case errors.Is(err, fs.ErrNotExist):
		return nil, errNoFile
	case errors.Is(err, fs.ErrPermission):
		return nil, errors.New("you may not read it")
	}
	// A file that exists, and that OpenInRoot refuses, is reached through a link that leads out.
	if _, err := os.Stat(filepath.Join(d.path, name)); err == nil {
		return nil, errOutside
	}
	return nil, errors.Unwrap(err) // without the path, which the message gives already
}

func readAtMost(f fs.File, limit int64) ([]byte, error) {
	if info, err := f.Stat(); err == nil && info.IsDir() {
		return nil, errors.New("it is a folder")
	}
	data, err := io.ReadAll(io.LimitReader(f, limit+1))
	if int64(len(data)) > limit {
		return nil, fmt.Errorf("it is larger than the limit of %d MB", limit/megabyte)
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
func (r *reader) textFile(n *node) (content *node, ok bool) {
	file, ok := r.file(n)
	if !ok {
		return nil, false
	}
	s := n.file.named(file)
	text, ok := r.decode(s, file.Data)
	if !ok {
		return nil, false
	}
	return &node{kind: scalar, text: text, file: s, line: 1, column: 1}, true
}
