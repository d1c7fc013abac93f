package generator

import (
	"path/filepath"
	"slices"

	"fieldguide/fields"
	"fieldguide/site"
	"fieldguide/themes"
)

// loadTheme loads the theme that was asked for, or else the profile's. Only the first can be an error:
// the second is a problem of the profile.
func (p *Project) loadTheme(asked string) (fields.Problems, error) {
	var err error
	if asked != "" {
		p.theme, err = themes.Load(asked, ".")
		if err != nil {
			return nil, err
		}
		return p.themeProblems(), nil
	}
	at := p.Profile.Place.Key("theme").Position()
	p.theme, err = themes.Load(p.Profile.Theme, filepath.Dir(at.File))
	if err != nil {
		message := "The theme cannot be used: " + err.Error()
		return fields.Problems{{Position: at, Severity: fields.Error, Code: "theme", Message: message}}, nil
	}
	return p.themeProblems(), nil
}

// themeProblems returns the mistakes in a user's theme.
func (p *Project) themeProblems() fields.Problems {
	if p.theme.Folder == "" {
		return nil
	}
	_, whenRun := site.Render(p.guide, p.theme) // most mistakes in a template show only when it is run
	var problems fields.Problems
	for _, m := range slices.Concat(p.theme.Mistakes, whenRun) {
		at := fields.Position{File: m.File, Line: m.Line, Column: 1, Source: m.Source}
		problems = append(problems, fields.Problem{Position: at, Severity: fields.Error, Code: "theme", Message: m.Message, Hint: m.Hint})
	}
	return problems
}
