// Package generator does the jobs that join a profile and records: it checks a profile with its
// examples, and builds the guide and the rule files from it.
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
	"fieldguide/internal/guide"
	"fieldguide/themes"
	"fieldguide/validator/rules"
)

// Project is a profile that has been checked, and from which everything else can be made.
type Project struct {
	// Profile is nil, or incomplete, where Problems include errors.
	Profile *fields.Profile
	// Problems is all that is wrong with the profile and its examples, in the order of the file.
	Problems fields.Problems

	compiled *compile.Compiled
	ruleFile func() ([]byte, error)
	guide    *guide.Guide
	theme    *themes.Theme
}

// ErrProfile is returned for a project whose Problems include errors.
var ErrProfile = errors.New("the profile has errors")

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

func check(profile *fields.Profile, problems fields.Problems, options Options) (*Project, error) {
	p := &Project{Profile: profile, Problems: problems}
	if profile == nil {
		return p, nil
	}
	p.compiled = compile.Profile(profile)
	p.ruleFile = sync.OnceValues(p.compiled.Set.JSON)
	problems = slices.Concat(problems, p.compiled.Problems)
	var failed, links fields.Problems
	var wg sync.WaitGroup
	wg.Go(func() { failed = examples.Check(p.compiled, problems) })
	if profile.Parent != nil { // the check may take inherited examples out of the guide
		wg.Wait()
	}
	p.guide, links = describe.Guide(p.compiled)
	theme, err := p.loadTheme(options.Theme)
	wg.Wait()
	p.Problems = profile.WithoutAccepted(slices.Concat(problems, failed, links, theme)).Sorted()
	return p, err
}

// Inputs returns the files that the project is made from, and those that it looked for in vain.
func (p *Project) Inputs() []string {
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

func (p *Project) usable() error {
	if p.Problems.Count(fields.Error) > 0 {
		return ErrProfile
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
