// Package generator does the jobs that join a profile and records: it checks a profile with its
// examples, and builds the guide and the rule files from it.
package generator

import (
	"errors"
	"slices"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
	"fieldguide/generator/internal/describe"
	"fieldguide/generator/internal/examples"
	"fieldguide/internal/guide"
	"fieldguide/validator/rules"
)

// Project is a profile that has been checked, and from which everything else can be made.
type Project struct {
	// Profile is nil, or incomplete, where Problems include errors.
	Profile *fields.Profile
	// Problems is all that is wrong with the profile and its examples, in the order of the file.
	Problems fields.Problems

	compiled *compile.Compiled
	guide    *guide.Guide
}

// ErrProfile is returned for a project whose Problems include errors.
var ErrProfile = errors.New("the profile has errors")

// Open loads and checks the profile that ref names, as fields.Load finds it. The error is for a
// profile that cannot be found or read; mistakes in it are among the Problems.
func Open(ref string) (*Project, error) {
	profile, problems, err := fields.Load(ref)
	if err != nil {
		return nil, err
	}
	return check(profile, problems), nil
}

func check(profile *fields.Profile, problems fields.Problems) *Project {
	p := &Project{Profile: profile, Problems: problems}
	if profile == nil {
		return p
	}
	p.compiled = compile.Profile(profile)
	var links fields.Problems
	p.guide, links = describe.Guide(p.compiled)
	problems = slices.Concat(problems, p.compiled.Problems)
	p.Problems = profile.WithoutAccepted(slices.Concat(problems, links, examples.Check(p.compiled, problems))).Sorted()
	return p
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
