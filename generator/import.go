package generator

import (
	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
)

// Draft is a profile that was made from a guide, a table or records. It builds as it stands.
type Draft struct {
	YAML []byte
	// Problems are warnings about the source: what was not understood, and what was mended.
	Problems fields.Problems
}

// finish writes a draft, mending whatever would stop a build.
func finish(d *draft.Draft) (*Draft, error) {
	data, err := d.Finish(func(yaml []byte) fields.Problems {
		profile, problems := fields.Parse(fields.FileName, yaml)
		project, _ := check(profile, problems, Options{}) // only a theme gives an error, and a draft names none
		return project.Problems
	})
	if err != nil {
		return nil, err
	}
	return &Draft{YAML: data, Problems: d.Problems}, nil
}
