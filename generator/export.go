package generator

import (
	"errors"
	"fmt"

	"fieldguide/fields"
	"fieldguide/generator/internal/dctap"
	"fieldguide/generator/internal/describe"
	"fieldguide/generator/internal/docx"
	"fieldguide/generator/internal/markdown"
	"fieldguide/generator/internal/schematron"
	"fieldguide/generator/internal/skeleton"
	"fieldguide/generator/internal/template"
	"fieldguide/internal/suggest"
	"fieldguide/validator/rules"
)

// Format is something that can be exported.
type Format struct {
	Name, Description string
	NeedsProfile      bool

	write func(*Project) (Artifact, error)
}

// Artifact is an exported file.
type Artifact struct {
	Data []byte
	// Omitted says, a sentence each, what the profile asks for and the format cannot hold.
	Omitted []string
}

// Formats lists what can be exported.
func Formats() []Format {
	return []Format{
		{"markdown", "the whole guide (guide.md)", true, func(p *Project) (Artifact, error) {
			return Artifact{Data: markdown.Render(p.guide, p.theme.Base)}, nil
		}},
		{"core", "the guide to a minimal record (core-guide.md)", true, func(p *Project) (Artifact, error) {
			return Artifact{Data: markdown.Render(describe.Core(p.compiled, p.guide), p.theme.Base)}, nil
		}},
		{"docx", "the whole guide for Word (guide.docx)", true, func(p *Project) (Artifact, error) {
			data, omitted, err := docx.Render(p.guide)
			return Artifact{Data: data, Omitted: omitted}, err
		}},
		{"rules", "the rule file (rules.json)", true, func(p *Project) (Artifact, error) {
			data, err := p.compiled.Set.JSON()
			return Artifact{Data: data}, err
		}},
		{"record", "a commented XML skeleton of a minimal record", true, func(p *Project) (Artifact, error) {
			return Artifact{Data: skeleton.Render(p.compiled)}, nil
		}},
		{"profile-schema", "the JSON Schema of a profile, for editors", false, func(*Project) (Artifact, error) {
			data, err := fields.Schema()
			return Artifact{Data: data}, err
		}},
		{"schematron", "Schematron for Oxygen and other XSLT 2 engines (rules.sch)", true, writeSchematron(schematron.XSLT2)},
		{"schematron-xslt1", "Schematron for lxml and xsltproc (rules-xslt1.sch)", true, writeSchematron(schematron.XSLT1)},
		{"dctap", "a DC Tabular Application Profile, as CSV", true, func(p *Project) (Artifact, error) {
			data, omitted, err := dctap.Export(p.compiled.Profile)
			return Artifact{Data: data, Omitted: omitted}, err
		}},
		{"xlsx", "the spreadsheet to fill in (template.xlsx)", true, func(p *Project) (Artifact, error) {
			data, omitted, err := template.Workbook(p.compiled)
			return Artifact{Data: data, Omitted: omitted}, err
		}},
		{"csv", "the spreadsheet's headers, as CSV", true, func(p *Project) (Artifact, error) {
			data, err := template.CSV(p.compiled)
			return Artifact{Data: data}, err
		}},
		{"table-schema", "the spreadsheet's columns, as a Frictionless Table Schema", true, func(p *Project) (Artifact, error) {
			data, omitted, err := template.TableSchema(p.compiled)
			return Artifact{Data: data, Omitted: omitted}, err
		}},
		{"rules-schema", "the JSON Schema of the rule file", false, func(*Project) (Artifact, error) {
			return Artifact{Data: rules.Schema()}, nil
		}},
	}
}

func writeSchematron(binding schematron.Binding) func(*Project) (Artifact, error) {
	return func(p *Project) (Artifact, error) {
		data, omitted, err := schematron.Export(p.compiled.Set, binding)
		return Artifact{Data: data, Omitted: omitted}, err
	}
}

// FindFormat returns the format with a name.
func FindFormat(name string) (Format, error) {
	var names []string
	for _, f := range Formats() {
		if suggest.Fold(f.Name) == suggest.Fold(name) {
			return f, nil
		}
		names = append(names, f.Name)
	}
	return Format{}, fmt.Errorf(`there is no format "%s". %s`, name, suggest.Hint(name, names))
}

// Export writes a project in the format. The project may be nil unless the format NeedsProfile.
func (f Format) Export(p *Project) (Artifact, error) {
	if f.write == nil {
		return Artifact{}, errors.New("the format is not one of those that Formats and FindFormat return")
	}
	if f.NeedsProfile {
		if err := p.usable(); err != nil {
			return Artifact{}, err
		}
	}
	return f.write(p)
}
