package generator

import (
	"context"

	"fieldguide/generator/internal/convert"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// Conversion writes records to an output on the disk, whose name gives its kind: .csv or .xlsx is a
// filled template, .xml one collection, and any other a folder with a file for each record.
// It can be run once. To get XML without a disk, see validator.Options.XML.
type Conversion struct{ job *convert.Job }

// NewConversion prepares a conversion from a rule set alone.
func NewConversion(set *rules.Set, output string) (*Conversion, error) {
	job, err := convert.New(set, nil, output)
	if err != nil {
		return nil, err
	}
	return &Conversion{job}, nil
}

// NewConversion prepares a conversion whose workbook is the project's own template, with its guide.
func (p *Project) NewConversion(output string) (*Conversion, error) {
	if err := p.usable(); err != nil {
		return nil, err
	}
	job, err := convert.New(p.compiled.Set, p.compiled, output)
	if err != nil {
		return nil, err
	}
	return &Conversion{job}, nil
}

// Run reads and checks what paths name, as validator.Validator.Run does, and writes every record,
// with errors or without. The notes name all that was not carried over. It never replaces a file
// that it reads, and writes nothing if there is no record or a file cannot be read.
func (c *Conversion) Run(ctx context.Context, paths []string, options validator.Options,
	report func(*validator.Result) error) (summary validator.Summary, notes []string, err error) {
	return c.job.Run(ctx, paths, options, report)
}

// Discard removes the temporary files of a run under way, for a program that is about to exit.
// Any goroutine may call it.
func (c *Conversion) Discard() { c.job.Discard() }
