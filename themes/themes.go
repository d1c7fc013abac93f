// Package themes holds the templates, styles and scripts of the site, and lays a user's theme
// folder over them. docs/themes.md says what such a folder can hold.
package themes

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/textenc"
)

//go:embed classic terms
var embedded embed.FS

const defaultTheme = "classic"

// Names lists the built-in themes, the default first.
func Names() []string { return []string{defaultTheme, "terms"} }

// Theme is a built-in theme, perhaps with a user's files over it.
type Theme struct {
	Base      string // the built-in theme
	Folder    string // the user's, or ""
	Templates []File
	Assets    []File // to publish; all the styles are in style.css
	Mistakes  []Mistake

	colors, styles []File
}

// File is one file of a theme.
type File struct {
	Name   string // within the theme, with "/"
	Source string // as messages name it
	Data   []byte
}

// Mistake is something wrong in a user's theme.
type Mistake struct {
	File          string
	Line          int
	Source        string // the text of that line
	Message, Hint string
}

// Mistake returns a mistake on a line of the file.
//
// Deprecated: only package site needs it.
func (f File) Mistake(line int, message, hint string) Mistake {
	m := Mistake{File: f.Source, Line: line, Message: message, Hint: hint}
	if lines := strings.Split(string(f.Data), "\n"); line >= 1 && line <= len(lines) {
		m.Source = lines[line-1]
	}
	return m
}

// Load returns a built-in theme by name ("" is the default), or the theme in a folder, which is
// looked for from dir. The error is for a theme that cannot be found or read; the theme
// then tells only where it was looked for.
//
// Deprecated: only package generator needs it. Name a theme in generator.Options.
func Load(name, dir string) (*Theme, error) {
	builtinName := cmp.Or(strings.ToLower(name), defaultTheme)
	if slices.Contains(Names(), builtinName) {
		t, err := builtin(builtinName)
		return t.finish(), err
	}
	folder := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if !filepath.IsAbs(folder) {
		folder = filepath.Join(dir, folder)
	}
	root, err := os.OpenRoot(folder)
	if err != nil {
		return &Theme{Folder: folder}, fmt.Errorf(`"%s" is neither a built-in theme nor a folder. %s`, name, suggest.Hint(name, Names()))
	}
	defer root.Close()
	base, mistakes := readBase(root.FS(), folder)
	t, err := builtin(base)
	if err == nil {
		t.Folder = folder
		t.Mistakes = mistakes
		err = t.overlay(root.FS(), folder)
	}
	return t.finish(), err
}

// builtin returns a built-in theme, which has only the files in which it differs from the default.
func builtin(name string) (*Theme, error) {
	// The styles are named here to fix their order in style.css.
	t := &Theme{Base: name, styles: []File{{Name: "layout.css"}, {Name: "content.css"}, {Name: "print.css"}}}
	var errs []error
	for _, layer := range slices.Compact([]string{defaultTheme, name}) {
		files, err := fs.Sub(embedded, layer)
		errs = append(errs, err, t.overlay(files, layer+" (built in)"))
	}
	return t, errors.Join(errs...)
}

const settingsFile = "theme.yaml"

// readBase returns the built-in theme that a folder's "extends: terms" names.
func readBase(files fs.FS, folder string) (string, []Mistake) {
	data, _ := fs.ReadFile(files, settingsFile) // it is optional, and overlay reports one that cannot be read
	text, _, _ := textenc.Decode(data)
	base := defaultTheme
	file := File{Source: filepath.Join(folder, settingsFile), Data: []byte(text)}
	var mistakes []Mistake
	for i, line := range strings.Split(text, "\n") {
		line, _, _ = strings.Cut(strings.ToLower(line), "#")
		key, value, _ := strings.Cut(line, ":")
		value = strings.Trim(value, ` "'`)
		if strings.TrimSpace(key) == "extends" && slices.Contains(Names(), value) {
			base = value
		} else if strings.TrimSpace(line) != "" {
			mistakes = append(mistakes, file.Mistake(i+1, "This line does not name a built-in theme to extend.", `Write "extends: classic" or "extends: terms".`))
		}
	}
	return base, mistakes
}

var (
	textKinds  = []string{".html", ".css", ".js", ".yaml"}
	assetKinds = []string{".js", ".svg", ".png", ".jpg", ".jpeg", ".gif", ".webp", ".ico", ".woff", ".woff2", ".ttf", ".otf"}
)

// overlay lays the files of a folder over the theme's. Messages call the folder source.
func (t *Theme) overlay(files fs.FS, source string) error {
	templates := names(t.Templates)
	return fs.WalkDir(files, ".", func(name string, d fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		hidden := name != "." && strings.HasPrefix(path.Base(name), ".")
		if hidden && d.IsDir() {
			return fs.SkipDir
		}
		ext := strings.ToLower(path.Ext(name))
		isText := slices.Contains(textKinds, ext)
		isAsset := slices.Contains(assetKinds, ext)
		if hidden || d.IsDir() || !isText && !isAsset {
			return nil
		}
		f := File{Name: name, Source: filepath.Join(source, name)}
		f.Data, err = fs.ReadFile(files, name)
		if err != nil {
			return fmt.Errorf("cannot read %s: %w", f.Source, errors.Unwrap(err))
		}
		if t.Folder != "" && isText {
			if ok := t.checkUsers(&f, templates); !ok {
				return nil
			}
		}
		t.add(f, ext)
		return nil
	})
}

// add puts a file in the place of its namesake. Only colours add up, so that a user's file can set a few.
func (t *Theme) add(f File, ext string) {
	switch {
	case ext == ".html":
		t.Templates = replace(t.Templates, f)
	case f.Name == "colors.css":
		t.colors = append(t.colors, f)
	case ext == ".css":
		t.styles = replace(t.styles, f)
	case ext != ".yaml":
		t.Assets = replace(t.Assets, f)
	}
}

// checkUsers decodes a text file of the user's, and reports whether it can be used.
func (t *Theme) checkUsers(f *File, templates []string) bool {
	text, _, err := textenc.Decode(f.Data)
	if e, ok := errors.AsType[*textenc.Error](err); ok {
		t.Mistakes = append(t.Mistakes, Mistake{File: f.Source, Line: e.Line, Message: e.Message, Hint: e.Hint})
		return false
	}
	f.Data = []byte(text)
	lower := strings.ToLower(f.Name)
	switch path.Ext(lower) {
	case ".css":
		f.Name = strings.Replace(lower, "colours.css", "colors.css", 1)
		t.Mistakes = append(t.Mistakes, checkStyle(*f, t.colors[0])...)
	case ".html":
		f.Name = lower
		if !slices.Contains(templates, lower) && !strings.HasPrefix(lower, "_") {
			t.Mistakes = append(t.Mistakes, f.Mistake(1, fmt.Sprintf(`There is no template "%s" to replace.`, f.Name),
				suggest.Hint(f.Name, templates)+` The name of a template of your own starts with "_".`))
			return false
		}
	}
	return true
}

func names(files []File) []string {
	var list []string
	for _, f := range files {
		list = append(list, f.Name)
	}
	return list
}

func replace(files []File, f File) []File {
	if i := slices.Index(names(files), f.Name); i >= 0 {
		files[i] = f
		return files
	}
	return append(files, f)
}

// finish joins the colours and the styles into one asset.
func (t *Theme) finish() *Theme {
	style := File{Name: "style.css"}
	for _, f := range slices.Concat(t.colors, t.styles) {
		style.Data = append(style.Data, f.Data...)
		style.Data = append(style.Data, '\n')
	}
	t.Assets = append(t.Assets, style)
	return t
}
