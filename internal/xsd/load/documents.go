package load

import (
	"fmt"
	"path"
	"slices"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xsd/mods"
)

// document is a file as it is used in one namespace. A file without a namespace of its own takes
// that of each file that includes it.
type document struct {
	file    *file
	space   string
	imports []string
	// included holds the documents that it includes or redefines.
	included []*document
}

type documentKey struct {
	file  *file
	space string
}

func (d *document) root() part { return part{d.file.root, d} }

func (f *file) space() string { return part{Node: f.root}.get("targetNamespace") }

func (l *loader) readAll(names []string) {
	if len(names) == 0 {
		l.report(Problem{Message: "No schema file is named.", Hint: "Name an .xsd file."})
	}
	for _, name := range names {
		_, err := l.open(path.Clean(name))
		if err != nil {
			l.report(Problem{File: name, Message: "The schema file " + whyUnread(err), Hint: "Check its name, and that it is in the profile's folder."})
		}
	}
	named := slices.Clone(l.files)
	for _, f := range named {
		if f.root != nil {
			l.supplied[f.space()] = true
		}
	}
	for _, f := range named {
		if f.root != nil {
			l.use(f, f.space())
		}
	}
	for _, space := range l.wanted {
		if !l.supplied[space] {
			l.useBuiltin(space)
		}
	}
}

// use notes what a file defines in a namespace, and follows its imports and includes.
func (l *loader) use(f *file, space string) *document {
	key := documentKey{f, space}
	if doc, ok := l.documents[key]; ok {
		return doc
	}
	doc := &document{file: f, space: space}
	if len(l.documents) >= maxFiles {
		l.fail(doc.root(), simplify, "The schema has more than %d files, which is the limit.", maxFiles)
		return doc
	}
	if space != f.space() && !l.spend(doc.root(), f.size/bytesPerStep) {
		return doc
	}
	l.documents[key] = doc
	l.supplied[space] = true
	l.notePrefixes(f.root)
	// The file's own definitions come first, for an included file that includes it in turn.
	for child := range doc.root().children() {
		l.define(child)
	}
	for child := range doc.root().children() {
		switch child.Local {
		case "import":
			l.followImport(child)
		case "include":
			l.followInclude(child)
		case "redefine":
			l.redefine(child, l.followInclude(child))
		}
	}
	return doc
}

// useBuiltin adds what the built-in schema of a namespace has, if there is one, and the files lack.
func (l *loader) useBuiltin(space string) {
	text, ok := mods.Imported(space)
	if !ok {
		return
	}
	for key := range l.documents {
		if key.file.builtin && key.space == space {
			return
		}
	}
	f := &file{name: "the built-in schema of " + space, builtin: true}
	root, err := xmltree.Parse(text)
	if err != nil {
		l.report(syntaxProblem(f.name, err))
		return
	}
	f.root = root
	l.use(f, space)
}

func (l *loader) notePrefixes(root *xmltree.Node) {
	for binding := root.Scope; binding != nil; binding = binding.Outer {
		if binding.Prefix != "" && l.schema.Prefixes[binding.URI] == "" {
			l.schema.Prefixes[binding.URI] = binding.Prefix
		}
	}
}

func (l *loader) followImport(p part) {
	if !l.spend(p, len(p.doc.imports)+len(l.wanted)) {
		return
	}
	space := p.get("namespace")
	if space == p.doc.file.space() {
		l.fail(p, "Use <include> for a file of the same namespace.", "This file is for %s, and so cannot import that.", describeSpace(space))
		return
	}
	p.doc.imports = append(p.doc.imports, space)
	if !slices.Contains(l.wanted, space) {
		l.wanted = append(l.wanted, space)
	}
	// Many standards come with their own copy of these, and a second copy would define everything twice.
	isCommon := space == mods.XMLNamespace || space == mods.XLinkNamespace
	if p.get("schemaLocation") == "" || isCommon && l.supplied[space] {
		return
	}
	f := l.locate(p, space)
	if f == nil {
		return
	}
	switch {
	case f == p.doc.file && l.supplied[space]:
		// The address ends in this file's own name, and another file has met the import.
	case f.space() != space:
		l.failOtherSpace(p, f, space)
	case l.documents[documentKey{f, space}] == nil:
		l.useUnlessCopy(p, f)
	}
}

// useUnlessCopy uses the file that p imports, unless it is a second copy or version of one in use.
// Standards that are used together often bring one each, as of Dublin Core.
func (l *loader) useUnlessCopy(p part, f *file) {
	doc := &document{file: f, space: f.space()}
	for child := range doc.root().children() {
		first := l.definitions[keyOf(child, kinds[child.Local])]
		if first == nil {
			continue
		}
		other := first.at.doc.file.name
		problem := p.problem(fmt.Sprintf("%s is left out, since %s already defines its %s %q.", f.name, other, first.kind, first.name.Local),
			"Make every import of this namespace lead to the same file.")
		l.absent = append(l.absent, absentFile{at: p, space: doc.space, problem: problem, clashes: true})
		return
	}
	l.use(f, doc.space)
}

// followInclude returns the document that p includes or redefines, or nil.
func (l *loader) followInclude(p part) *document {
	if p.get("schemaLocation") == "" {
		return nil
	}
	f := l.locate(p, p.doc.space)
	if f == nil {
		return nil
	}
	if f.space() != "" && f.space() != p.doc.space {
		l.failOtherSpace(p, f, p.doc.space)
		return nil
	}
	included := l.use(f, p.doc.space)
	p.doc.included = append(p.doc.included, included)
	return included
}

func (l *loader) failOtherSpace(p part, f *file, expected string) {
	l.fail(p, "Check that it is the right file. A file of another namespace needs an <import> that names that namespace.",
		"%s is for %s, but is expected here to be for %s.", f.name, describeSpace(f.space()), describeSpace(expected))
}

// locate returns the schema file at p's schemaLocation, or nil.
func (l *loader) locate(p part, space string) *file {
	if !l.spend(p, len(l.files)+len(l.absent)) {
		return nil
	}
	address := p.get("schemaLocation")
	var problem Problem
	for _, name := range candidates(p.doc.file.name, address) {
		f, err := l.open(name)
		if err == nil && f.root == nil {
			return nil
		}
		if err == nil {
			return f
		}
		problem = p.problem(fmt.Sprintf("This file needs %s, which %s", path.Base(name), whyUnread(err)),
			fmt.Sprintf("Nothing is downloaded, so save a copy of %s beside %s.", address, path.Base(p.doc.file.name)))
	}
	l.absent = append(l.absent, absentFile{at: p, space: space, problem: problem})
	return nil
}

// reaches reports whether d is other, or includes it directly or not.
func (d *document) reaches(other *document, seen map[*document]bool) bool {
	if d == other {
		return true
	}
	if seen[d] {
		return false
	}
	seen[d] = true
	return slices.ContainsFunc(d.included, func(next *document) bool { return next.reaches(other, seen) })
}
