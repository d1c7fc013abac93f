// Package convert writes the records that the validator reads: as a folder of XML files, as one
// collection, or as a filled template.
//
// The validator hands over each record as XML, whether it was read as that or as a row. A destination
// writes it aside, and puts all in place only when the last has been read.
package convert

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"fieldguide/generator/internal/compile"
	"fieldguide/internal/safewrite"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// bufferSize is for files that are written a record at a time.
const bufferSize = 64 << 10

// destination is one kind of output.
type destination interface {
	form() validator.Form
	open() error
	add(*validator.Result) error
	// commit puts the output in its place, and says what the user should know of it.
	commit(inputs []string) (notes []string, err error)
	// discard removes what has not been committed. It is called only after open has succeeded.
	discard()
}

// Job is one conversion.
type Job struct {
	set       *rules.Set
	validator *validator.Validator
	output    string
	to        destination

	opening sync.Mutex // keeps Discard from missing what is just being opened
	isOpen  bool
	isOver  bool
}

// New prepares a conversion. The profile is nil where there is only a rule file.
func New(set *rules.Set, profile *compile.Compiled, output string) (*Job, error) {
	v, err := validator.New(set)
	if err != nil {
		return nil, fmt.Errorf("the rules cannot be run. Write the rule file again with \"fieldguide build\":\n%w", err)
	}
	j := &Job{set: set, validator: v, output: output}
	switch ending := strings.ToLower(filepath.Ext(output)); ending {
	case ".xml":
		start, end := v.Collection()
		j.to = &collection{path: output, start: start, end: end}
	case ".csv", ".xlsx":
		j.to = &table{job: j, profile: profile, isWorkbook: ending == ".xlsx"}
	default:
		j.to = &folder{path: output}
	}
	return j, nil
}

// Run converts what paths name, and hands each result to report. It writes nothing if it returns an error.
func (j *Job) Run(ctx context.Context, paths []string, options validator.Options, report func(*validator.Result) error) (validator.Summary, []string, error) {
	defer j.Discard()
	var inputs []string
	guard := safewrite.NewGuard(j.output)
	exclude := options.Exclude
	options.Exclude = func(file string, named bool) (excluded bool, err error) {
		inputs = append(inputs, file)
		if exclude != nil {
			excluded, err = exclude(file, named)
		}
		return excluded, errors.Join(err, guard.Check(file))
	}
	options.XML = j.to.form()

	left := newLeftOut(j.set)
	summary, err := j.validator.Run(ctx, paths, options, func(result *validator.Result) error {
		left.see(result)
		if err := j.add(result); err != nil {
			return err
		}
		return report(result)
	})
	if err != nil {
		return summary, nil, err
	}
	if summary.Records == 0 {
		return summary, nil, nil
	}
	notes, err := j.to.commit(inputs)
	return summary, slices.Concat(j.noteOnPaths(), left.notes(), notes), err
}

// noteOnPaths explains the XML of a profile that was made for spreadsheets alone.
func (j *Job) noteOnPaths() []string {
	hasPath := func(f rules.Field) bool { return f.Parent == "" && len(f.Paths) > 0 }
	_, isTable := j.to.(*table)
	if isTable || slices.ContainsFunc(j.set.Fields, hasPath) {
		return nil
	}
	return []string{`The profile gives no paths, so each field of a row is an element named by its id, which no standard knows. ` +
		`To get MODS or Dublin Core, give each field a "path".`}
}

// add opens the destination at the first record, so that a run without any leaves no trace.
func (j *Job) add(result *validator.Result) error {
	if result.XML == nil {
		return nil
	}
	if err := j.open(); err != nil {
		return err
	}
	return j.to.add(result)
}

func (j *Job) open() error {
	j.opening.Lock()
	defer j.opening.Unlock()
	if j.isOver {
		return errors.New("the conversion has ended already")
	}
	if j.isOpen {
		return nil
	}
	err := j.to.open()
	j.isOpen = err == nil
	return err
}

// Discard removes what an unfinished run has written. Any goroutine may call it.
func (j *Job) Discard() {
	j.opening.Lock()
	defer j.opening.Unlock()
	j.isOver = true
	if j.isOpen {
		j.to.discard()
	}
}
