package generator

import (
	"errors"
	"fmt"
	"sync"

	"fieldguide/internal/guide"
	"fieldguide/internal/safewrite"
	"fieldguide/site"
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
	// The site and the artifacts only read the project, so they are made side by side.
	var making sync.WaitGroup
	artifacts := guide.Artifacts()
	made := make([]Artifact, len(artifacts))
	errs := make([]error, len(artifacts))
	for i, a := range artifacts {
		making.Go(func() { made[i], errs[i] = p.export(a.Format) })
	}
	pages, mistakes := site.Render(p.guide, p.theme)
	making.Wait()
	if err := errors.Join(errs...); err != nil {
		return nil, err
	}
	if len(mistakes) > 0 { // in a built-in theme, since those of a user's theme are among the Problems
		first := mistakes[0]
		return nil, fmt.Errorf("%s:%d: %s", first.File, first.Line, first.Message)
	}
	b := &Build{inputs: p.Inputs()}
	for i, a := range artifacts {
		b.addArtifact(a, made[i])
		if a.Format == "rules" && !p.guide.SheetsOnly { // the site's checker needs them too
			b.files = append(b.files, safewrite.File(guide.RulesScript(made[i].Data)))
		}
	}
	for _, page := range pages {
		b.files = append(b.files, safewrite.File(page))
	}
	return b, nil
}

func (p *Project) export(formatName string) (Artifact, error) {
	format, err := FindFormat(formatName)
	if err != nil {
		return Artifact{}, err
	}
	return format.write(p)
}

func (b *Build) addArtifact(a guide.Artifact, made Artifact) {
	b.files = append(b.files, safewrite.File{Path: a.File, Data: made.Data})
	for _, omitted := range made.Omitted {
		b.Omitted = append(b.Omitted, a.File+": "+omitted)
	}
}

// Len returns the number of files.
func (b *Build) Len() int { return len(b.files) }

// Write publishes the files in a folder, and removes those that an earlier build wrote there and
// this one does not. It changes nothing if that would touch one of the project's inputs.
func (b *Build) Write(dir string) error {
	if len(b.files) == 0 { // writing it would only remove the earlier build
		return errors.New("the build is empty. Make it with Project.Build")
	}
	return safewrite.Publish(dir, b.files, b.inputs)
}

// Stale returns the files in a folder that Write would change or remove.
func (b *Build) Stale(dir string) []string { return safewrite.Stale(dir, b.files) }
