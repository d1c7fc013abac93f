// Package generator does the jobs that join a profile and records: it checks a profile with its
// examples, and builds the guide and the rule files from it.
//
// Open makes a Project from a file, and New from a profile that a program holds. Everything else
// is made from a Project.
package generator

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/describe"
	"fieldguide/generator/internal/examples"
	"fieldguide/generator/internal/writable"
	"fieldguide/internal/guide"
	"fieldguide/themes"
	"fieldguide/validator/rules"
)

// Project is a profile that has been checked, and from which everything else can be made.
// Only Open and New make one that can be used. After changing its Profile, give that to New.
type Project struct {
	// Profile is nil, or incomplete, where Problems include errors.
	Profile *fields.Profile
	// Problems is all that is wrong with the profile and its examples, in the order of the file.
	Problems fields.Problems

	compiled *compile.Compiled // of Profile without its outdated inherited examples
	guide    *guide.Guide
	theme    *themes.Theme
}

// ErrProfile is returned for a project whose Problems include errors.
var ErrProfile = errors.New("the profile has errors")

var errNotChecked = errors.New("the project has not been checked. Make it with generator.Open or generator.New")

// Options adjust how a profile is opened.
type Options struct {
	Theme string // a theme's name or folder, in place of the profile's
}

// Open loads and checks the profile that ref names, as fields.Load finds it. The error is for a
// profile that cannot be found or read; mistakes in it are among the Problems.
func Open(ref string, options Options) (*Project, error) {
	profile, problems, err := fields.Load(ref)
	if err != nil {
		return nil, err
	}
	return check(profile, problems, options)
}

// New checks a profile that a program has parsed, built or changed, as Open checks a file.
// Mistakes in it are among the Problems; fields.Profile.Reread says where they are placed.
//
// The project's Profile is a completed copy. The given one is not changed, and later changes to
// it do not reach the project.
func New(profile *fields.Profile, options Options) (*Project, error) {
	completed, problems, err := profile.Reread()
	if err != nil {
		return nil, err
	}
	return check(completed, problems, options)
}

// check adds to the reader's problems those of the rules, the examples, the links and the theme.
func check(profile *fields.Profile, problems fields.Problems, options Options) (*Project, error) {
	p := &Project{Profile: profile, Problems: problems}
	if profile == nil {
		return p, nil
	}
	p.compiled = compile.Profile(profile)
	problems = slices.Concat(problems, p.compiled.Problems)

	// These steps only read the compiled profile, so they run side by side.
	var steps sync.WaitGroup
	var inWriting, inLinks fields.Problems
	steps.Go(func() { p.guide, inLinks = describe.Guide(p.compiled) })
	if problems.Count(fields.Error) == 0 { // a field with a mistake in it cannot be tried
		steps.Go(func() { inWriting = writable.Check(p.compiled) })
	}
	inExamples, outdated := examples.Check(p.compiled, problems)
	steps.Wait()
	if len(outdated) > 0 {
		p.compiled = compile.Profile(outdated.LeaveOut(profile))
		p.guide, inLinks = describe.Guide(p.compiled)
	}
	inTheme, err := p.loadTheme(options.Theme)
	p.Problems = profile.WithoutAccepted(slices.Concat(problems, inWriting, inExamples, inLinks, inTheme)).Sorted()
	return p, err
}

// Inputs returns the files that the project is made from, and those that it looked for and did not find.
func (p *Project) Inputs() []string {
	if p == nil {
		return nil
	}
	var files []string
	if p.Profile != nil {
		files = p.Profile.Files()
	}
	for _, problem := range p.Problems {
		files = append(files, problem.File)
	}
	if t := p.theme; t != nil && t.Folder != "" {
		files = append(files, filepath.Join(t.Folder, "theme.yaml"))
		for _, f := range slices.Concat(t.Templates, t.Assets) {
			if strings.HasPrefix(f.Source, t.Folder) {
				files = append(files, f.Source)
			}
		}
	}
	slices.Sort(files)
	return slices.Compact(files)
}

// usable returns why nothing can be made from the project, or nil.
func (p *Project) usable() error {
	switch {
	case p == nil:
		return errNotChecked
	case p.Problems.Count(fields.Error) > 0:
		return ErrProfile
	case p.compiled == nil || p.theme == nil:
		return errNotChecked
	}
	return nil
}

// Rules returns the profile's rule set.
func (p *Project) Rules() (*rules.Set, error) {
	if err := p.usable(); err != nil {
		return nil, err
	}
	return p.compiled.Set, nil
}
