package generator

import (
	"path/filepath"

	"fieldguide/fields"
	"fieldguide/themes"
)

// loadTheme loads the theme that was asked for, or else the profile's. Only the first can be an error:
// the second is a problem of the profile.
func (p *Project) loadTheme(asked string) (fields.Problems, error) {
	var err error
	if asked != "" {
		if p.theme, err = themes.Load(asked, "."); err != nil {
			return nil, err
		}
	} else {
		at := p.Profile.Place.Key("theme").Position()
		if p.theme, err = themes.Load(p.Profile.Theme, filepath.Dir(at.File)); err != nil {
			return fields.Problems{{Position: at, Severity: fields.Error, Code: "theme", Message: "The theme cannot be used: " + err.Error()}}, nil
		}
	}
	mistakes := p.theme.Mistakes
	if p.theme.Folder != "" { // most mistakes in a template show only when it is run
		_, more, err := p.site()
		if mistakes = append(mistakes, more...); err != nil {
			return nil, err
		}
	}
	var problems fields.Problems
	for _, m := range mistakes {
		problems = append(problems, fields.Problem{Position: fields.Position{File: m.File, Line: m.Line, Column: 1, Source: m.Source},
			Severity: fields.Error, Code: "theme", Message: m.Message, Hint: m.Hint})
	}
	return problems, nil
}
