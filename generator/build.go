package generator

import (
	"errors"
	"fmt"
	"runtime"
	"sync"

	"fieldguide/internal/guide"
	"fieldguide/internal/safewrite"
	"fieldguide/site"
	"fieldguide/themes"
)

// Build is everything that is published for a profile, ready to be written.
type Build struct {
	// Omitted says, a sentence each, what some of the files cannot hold.
	Omitted []string

	files  []safewrite.File
	inputs []string
}

// Build makes the site and every artifact.
func (p *Project) Build() (*Build, error) {
	if err := p.usable(); err != nil {
		return nil, err
	}
	artifacts := guide.Artifacts()
	made, errs := make([]Artifact, len(artifacts)), make([]error, len(artifacts))
	var wg sync.WaitGroup
	cores := make(chan struct{}, max(1, runtime.GOMAXPROCS(0)-1)) // the site takes longest, so it keeps one
	for i, a := range artifacts {
		wg.Go(func() {
			cores <- struct{}{}
			defer func() { <-cores }()
			var format Format
			if format, errs[i] = FindFormat(a.Format); errs[i] == nil {
				made[i], errs[i] = format.write(p)
			}
		})
	}
	pages, mistakes, err := p.site()
	if wg.Wait(); len(mistakes) > 0 { // Open has reported those of a user's theme
		err = fmt.Errorf("%s:%d: %s", mistakes[0].File, mistakes[0].Line, mistakes[0].Message)
	}
	b := &Build{inputs: p.Inputs()}
	for i, a := range artifacts {
		b.files = append(b.files, safewrite.File{Path: a.File, Data: made[i].Data})
		for _, omitted := range made[i].Omitted {
			b.Omitted = append(b.Omitted, a.File+": "+omitted)
		}
	}
	for _, page := range pages {
		b.files = append(b.files, safewrite.File(page))
	}
	return b, errors.Join(append(errs, err)...)
}

func (p *Project) site() ([]guide.File, []themes.Mistake, error) {
	files, mistakes := site.Render(p.guide, p.theme)
	ruleFile, err := p.ruleFile()
	return append(files, site.Rules(ruleFile)), mistakes, err
}

// Len returns the number of files.
func (b *Build) Len() int { return len(b.files) }

// Write publishes the files in a folder, and removes those that an earlier build wrote there and
// this one does not. It changes nothing if that would touch one of the project's inputs.
func (b *Build) Write(dir string) error {
	plan := safewrite.NewPlan(dir, b.files)
	for _, path := range plan.Paths() {
		if err := safewrite.NewGuard(path).Check(b.inputs...); err != nil {
			return err
		}
	}
	return plan.Apply()
}

// Stale returns the files in a folder that Write would change or remove.
func (b *Build) Stale(dir string) []string { return safewrite.NewPlan(dir, b.files).Paths() }
