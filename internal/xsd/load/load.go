// Package load reads .xsd files into an xsd.Schema, and refuses those that break the rules of
// XML Schema 1.0. It never opens a file or an address itself.
//
// It works in four steps:
//
//  1. Each file is parsed and held to the grammar of schemas, its top-level definitions are noted by
//     name, and the files that it names are read in turn (documents.go, grammar.go).
//  2. Each definition is built, and first whatever it refers to (definitions.go).
//  3. Elements get their types. This waits until now because a type may hold an element of its own
//     type, so that any circle met in step 2 is a fault.
//  4. The rules that need the whole graph are checked (ambiguity.go, restriction.go).
//
// After a problem, a harmless part stands in for the faulty one, so that the other problems are found
// too. Step 4 is then left out, since it would find fault with the stand-ins.
package load

import (
	"cmp"
	"fmt"
	"slices"

	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/simple"
)

// Result is a schema that has loaded.
type Result struct {
	Schema *xsd.Schema
	// Notices are the problems that do not keep records from being checked.
	Notices []Problem

	files []*file
}

// Problem is something wrong with a schema file. Line is 0 if it concerns the whole file.
type Problem struct {
	File          string
	Line, Column  int
	Message, Hint string // the cause and the remedy, as full sentences
}

func (p Problem) Error() string {
	if p.Line == 0 {
		return fmt.Sprintf("%s: %s %s", p.File, p.Message, p.Hint)
	}
	return fmt.Sprintf("%s:%d:%d: %s %s", p.File, p.Line, p.Column, p.Message, p.Hint)
}

type loader struct {
	read   func(name string) ([]byte, error)
	schema *xsd.Schema

	files     []*file // in the order read
	bytesRead int
	documents map[documentKey]*document
	supplied  map[string]bool // the namespaces that some file defines
	wanted    []string        // the namespaces that are imported
	absent    []absentFile

	definitions map[definitionKey]*definition
	inOrder     []*definition
	building    []*definition // each is waiting for the next

	anyType     *xsd.Type
	finals      map[*xsd.Type]xsd.Derivation
	unionSizes  map[*simple.Type]int
	extents     map[*xsd.Group]extent
	places      map[*xsd.Particle]part
	members     map[*xsd.Element][]*xsd.Element // each element's Substitutes, with the abstract ones
	untyped     []untypedElement
	finalChecks []func()
	steps       int

	problems, notices []Problem
	reported          map[Problem]bool
}

// Schema loads the named files, and those that they import or include, as one schema. Names have "/"
// between folders. read is asked for these names and for others relative to them, which may lead out
// of their folder; it returns fs.ErrNotExist if there is no such file. The result is nil if there are
// problems.
func Schema(names []string, read func(name string) ([]byte, error)) (*Result, []Problem) {
	l := newLoader(read)
	l.readAll(names)
	l.buildAll()
	if len(l.problems) == 0 {
		for _, check := range l.finalChecks {
			check()
		}
	}
	l.reportAbsentFiles()
	if len(l.problems) > 0 {
		return nil, sorted(l.problems)
	}
	return &Result{Schema: l.schema, Notices: sorted(l.notices), files: l.files}, nil
}

func newLoader(read func(name string) ([]byte, error)) *loader {
	l := &loader{
		read: read,
		schema: &xsd.Schema{
			Elements:   map[xsd.Name]*xsd.Element{},
			Attributes: map[xsd.Name]*xsd.Attribute{},
			Types:      map[xsd.Name]*xsd.Type{},
			Prefixes:   map[string]string{},
		},
		documents:   map[documentKey]*document{},
		supplied:    map[string]bool{},
		definitions: map[definitionKey]*definition{},
		finals:      map[*xsd.Type]xsd.Derivation{},
		unionSizes:  map[*simple.Type]int{},
		extents:     map[*xsd.Group]extent{},
		places:      map[*xsd.Particle]part{},
		members:     map[*xsd.Element][]*xsd.Element{},
		reported:    map[Problem]bool{},
	}
	l.addBuiltinTypes()
	return l
}

// fail reports a problem at p. The format and its arguments make the cause.
func (l *loader) fail(p part, hint, format string, arguments ...any) {
	l.report(p.problem(fmt.Sprintf(format, arguments...), hint))
}

// report notes a problem once, though a file may be included in several namespaces.
func (l *loader) report(problem Problem) {
	if l.reported[problem] || len(l.problems) > maxProblems {
		return
	}
	l.reported[problem] = true
	if len(l.problems) == maxProblems {
		problem.Message = fmt.Sprintf("Only the first %d problems are listed.", maxProblems)
		problem.Hint = "Fix them, and try again."
	}
	l.problems = append(l.problems, problem)
}

func (l *loader) notChecked(sentence string) {
	if !slices.Contains(l.schema.NotChecked, sentence) {
		l.schema.NotChecked = append(l.schema.NotChecked, sentence)
	}
}

// atEnd puts a check off until every part is whole.
func (l *loader) atEnd(check func()) {
	l.finalChecks = append(l.finalChecks, check)
}

func sorted(problems []Problem) []Problem {
	slices.SortStableFunc(problems, func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return problems
}
