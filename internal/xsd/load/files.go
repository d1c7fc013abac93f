package load

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"path"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
)

// file is a schema file that has been read.
type file struct {
	name    string
	root    *xmltree.Node // nil if it is no schema, which has been reported
	size    int
	builtin bool
}

// open reads and parses a file, once. The error is that of reading it; other problems are reported.
func (l *loader) open(name string) (*file, error) {
	for _, f := range l.files {
		if f.name == name {
			return f, nil
		}
	}
	data, err := l.read(name)
	if err != nil {
		return nil, err
	}
	f := &file{name: name, size: len(data)}
	l.files = append(l.files, f)
	l.bytesRead += len(data)
	if l.bytesRead > maxBytes {
		message := fmt.Sprintf("With this file the schema is larger than %d MB, which is the limit.", maxBytes>>20)
		l.report(Problem{File: name, Message: message, Hint: simplify})
		return f, nil
	}
	l.parse(f, data)
	return f, nil
}

func (l *loader) parse(f *file, data []byte) {
	reader := xmltree.NewReader(bytes.NewReader(data), func(*xmltree.Node) bool { return true })
	tree, err := reader.Next()
	if err == nil {
		_, err = reader.Next()
	}
	if tree == nil || !errors.Is(err, io.EOF) {
		l.report(syntaxProblem(f.name, err))
		return
	}
	root := part{tree.Root, &document{file: f}}
	switch {
	case root.Local != "schema":
		l.fail(root, "Use the standard's .xsd file. If you saved a web page that shows it, download the file itself.",
			"The file is not an XML Schema: it starts with <%s>.", root.Name())
	case root.Space() != schemaSpace:
		l.fail(root, "Put it in "+describeSpace(schemaSpace)+".", "<%s> is in %s.", root.Name(), describeSpace(root.Space()))
	default:
		f.root = tree.Root
		l.checkGrammar(root, grammar["schema"], map[string]bool{})
	}
}

func syntaxProblem(name string, err error) Problem {
	if syntax, ok := errors.AsType[*xmltree.SyntaxError](err); ok {
		return Problem{File: name, Line: syntax.Line, Column: syntax.Column, Message: syntax.Message, Hint: syntax.Hint}
	}
	return Problem{File: name, Message: "The file is not XML.", Hint: "Use the standard's .xsd file."}
}

// whyUnread ends a sentence about a file that read did not give.
func whyUnread(err error) string {
	if errors.Is(err, fs.ErrNotExist) {
		return "was not found."
	}
	return english.Sentence("cannot be read: " + err.Error())
}

// candidates returns the names under which to look for the address that a file gives: a relative
// address as it is written, and then its last part beside that file.
func candidates(from, address string) []string {
	address = strings.ReplaceAll(address, `\`, "/")
	address, _, _ = strings.Cut(address, "#")
	address, _, _ = strings.Cut(address, "?")
	if unescaped, err := url.PathUnescape(address); err == nil {
		address = unescaped
	}
	folder := path.Dir(from)
	beside := path.Join(folder, path.Base(address))
	asWritten := path.Join(folder, address)
	if path.IsAbs(address) || strings.Contains(address, ":") || asWritten == beside {
		return []string{beside}
	}
	return []string{asWritten, beside}
}

// File is the text of a schema file.
type File struct{ Name, Text string }

// Files returns the files that were used, the named ones first, as UTF-8 without annotations and
// comments. The built-in schemas of xml: and XLink are left out.
func (r *Result) Files() []File {
	var files []File
	for _, f := range r.files {
		var text strings.Builder
		writeElement(&text, part{Node: f.root}, nil)
		files = append(files, File{Name: f.name, Text: text.String()})
	}
	return files
}

// FromFiles returns a function with which Schema reads the given files.
func FromFiles(files []File) func(name string) ([]byte, error) {
	return func(name string) ([]byte, error) {
		for _, f := range files {
			if path.Clean(f.Name) == name {
				return []byte(f.Text), nil
			}
		}
		return nil, fs.ErrNotExist
	}
}

// writeElement writes p, which stands where the declarations of outer are in scope.
func writeElement(out *strings.Builder, p part, outer *xmltree.Binding) {
	out.WriteString("<" + p.Name())
	var declarations []*xmltree.Binding
	for binding := p.Scope; binding != nil && binding != outer; binding = binding.Outer {
		declarations = append(declarations, binding)
	}
	// The file's order is kept, since it decides which prefix messages use.
	for i := len(declarations) - 1; i >= 0; i-- {
		name := "xmlns"
		if declarations[i].Prefix != "" {
			name += ":" + declarations[i].Prefix
		}
		writeAttribute(out, name, declarations[i].URI)
	}
	for attribute := p.Attr; attribute != nil; attribute = attribute.Next {
		if attribute.Space() == "" {
			writeAttribute(out, attribute.Local, attribute.Data)
		}
	}
	empty := true
	for child := range p.children() {
		if empty {
			out.WriteString(">")
		}
		empty = false
		writeElement(out, child, p.Scope)
	}
	if empty {
		out.WriteString("/>")
	} else {
		out.WriteString("</" + p.Name() + ">")
	}
}

func writeAttribute(out *strings.Builder, name, value string) {
	out.WriteString(" " + name + `="` + xmlwrite.Attribute(value) + `"`)
}
