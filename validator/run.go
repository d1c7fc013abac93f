package validator

import (
	"context"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"sync/atomic"

	"fieldguide/internal/input"
	"fieldguide/internal/records"
	"fieldguide/internal/sheet"
	"fieldguide/validator/rules"
)

// Check returns the findings of one document, which is read as XML. If the name is that of a
// spreadsheet or an archive, such as batch.csv or batch.zip, and the document does not start with a
// tag, it is read as RunReader would.
func (v *Validator) Check(name string, in io.Reader) ([]Finding, error) {
	isXML := true
	if sheet.Is(name) || input.IsArchive(name) {
		isXML, in = startsLikeXML(in)
	}
	if isXML {
		return v.checkXML(name, in)
	}
	var findings []Finding
	_, err := v.RunReader(context.Background(), name, in, Options{}, func(result *Result) error {
		findings = append(findings, result.Findings...)
		return nil
	})
	return findings, err
}

// startsLikeXML looks at the first bytes, and returns a reader to use in place of in.
func startsLikeXML(in io.Reader) (bool, io.Reader) {
	isOther, in := input.File{}.IsSheet(in) // a file without a name is told by its content
	return !isOther, in
}

// checkXML starts no workers, since it is mostly given one small record, such as an example.
func (v *Validator) checkXML(name string, in io.Reader) ([]Finding, error) {
	var all batch
	addRecord := func(record records.Record) bool {
		all.add(name, record)
		return true
	}
	addFault := func(err error) bool {
		v.addFault(&all, name, err)
		return true
	}
	err := records.NewReader(v.elements).Read(in, addRecord, addFault)
	v.addFault(&all, name, err)
	v.checkBatch(&all, 0, settings{})
	var findings []Finding
	seen := uniqueValues{}
	known := v.newTargets()
	for i := range all.results {
		known.learn(&all.results[i])
	}
	for i := range all.results {
		seen.check(&all.results[i])
		known.check(&all.results[i])
		findings = append(findings, all.results[i].Findings...)
	}
	return findings, errors.Join(all.errs...)
}

// Options adjust a run.
type Options struct {
	Stdin   io.Reader // what the path "-" reads
	Workers int       // files read at once; by default one per core
	Survey  bool      // fill in each result's Filled and Undocumented

	// XML has each result's XML filled in. A row is then also held to the rules about attributes
	// that have no column, since its record will lack them.
	XML Form

	// Only and Ignore hold ids of rules, or of fields, which stand for all the rules in and below them.
	// Only leaves the rules about unreadable files on, since no other rule runs on such a file.
	Only, Ignore []string
	Baseline     *Baseline // its findings are counted as Known, and not reported

	// Exclude is asked of each file, and whether the user named it or only its folder. It can leave
	// the file out, or refuse the run.
	Exclude func(file string, named bool) (bool, error)
	// Progress is told now and then how many bytes have been read, of how many.
	Progress func(done, total int64)
}

// Run checks what paths name, on all cores, and hands each result to report in the order of the
// files, whatever the number of workers. The result is valid only during that call.
// From the first record that refers to one not yet read, results are handed over at the end.
//
// A path is a file, a folder, a pattern or an archive. If one names nothing to check, nothing is run.
// A file that cannot be read does not stop the run: the error lists all such files at the end.
func (v *Validator) Run(ctx context.Context, paths []string, options Options, report func(*Result) error) (Summary, error) {
	find := func() (*input.Set, error) { return findFiles(paths, options) }
	return v.run(ctx, find, options, report)
}

// RunReader is Run for one stream, such as an upload: XML, a spreadsheet, or a zip or gzip archive
// of these. The name tells its kind as a file's name would, and stands in the findings. A zip
// archive is read into memory. Options.Stdin and Options.Exclude are not used.
func (v *Validator) RunReader(ctx context.Context, name string, in io.Reader, options Options, report func(*Result) error) (Summary, error) {
	find := func() (*input.Set, error) { return input.FromReader(name, in) }
	return v.run(ctx, find, options, report)
}

// run calls find only if the options are right, since finding files can take long.
func (v *Validator) run(ctx context.Context, find func() (*input.Set, error), options Options, report func(*Result) error) (Summary, error) {
	off, err := v.switchedOff(options.Only, options.Ignore)
	if err != nil {
		return Summary{}, err
	}
	set, err := find()
	if err != nil {
		return Summary{}, err
	}
	defer set.Close()
	var total int64
	if options.Progress != nil {
		for _, file := range set.Files {
			total += file.Size()
		}
	}

	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s := settings{survey: options.Survey, convert: options.XML != 0, form: options.XML, off: off}
	p := &pipeline{Validator: v, ctx: ctx, settings: s, read: new(atomic.Int64)}
	summary := Summary{Files: len(set.Files), Skipped: set.Skipped}
	seen := uniqueValues{}
	var unread []error
	var shared fileFindings
	saidOfSheets := map[Finding]bool{}
	known := v.newTargets()
	var held backlog
	defer held.close()
	deliver := func(result *Result) error {
		known.check(result)
		if len(off) > 0 {
			result.Findings = slices.DeleteFunc(result.Findings, func(f Finding) bool { return off[f.Rule] })
		}
		summary.Known += options.Baseline.remove(result)
		summary.add(result)
		shared.apply(result)
		return report(result)
	}
	for b := range p.batches(set.Files, options.Workers) {
		unread = append(unread, b.errs...)
		summary.Encodings = append(summary.Encodings, b.guesses...)
		for _, id := range b.needXML {
			if !off[id] && !slices.Contains(summary.NeedXML, id) {
				summary.NeedXML = append(summary.NeedXML, id)
			}
		}
		for result := range withSheetFindings(b, saidOfSheets) {
			seen.check(result)
			known.learn(result)
			passOn := deliver
			if held.length > 0 || len(result.references) > 0 {
				passOn = held.add
			}
			if err := passOn(result); err != nil {
				return summary, err
			}
		}
		if options.Progress != nil {
			options.Progress(p.read.Load(), total)
		}
	}
	if ctx.Err() == nil { // a run that was stopped cannot tell which references lead nowhere
		if err := held.replay(deliver); err != nil {
			return summary, err
		}
	}
	if p.sawXML.Load() {
		summary.NoPath = v.fieldsWithoutPath()
		if v.schema != nil && !off[rules.Invalid] {
			summary.NotChecked = slices.Clone(v.schema.notChecked)
		}
	}
	return summary, errors.Join(append(unread, ctx.Err())...)
}

func (v *Validator) fieldsWithoutPath() []string {
	var ids []string
	for _, f := range v.record.children {
		if len(f.Paths) == 0 {
			ids = append(ids, f.ID)
		}
	}
	return ids
}

// fileFindings holds those findings about the current file itself that were reported.
type fileFindings []Finding

// apply remembers the findings of a file, and fills in Shared for its records.
func (all *fileFindings) apply(result *Result) {
	if len(*all) > 0 && (*all)[0].File != result.File {
		*all = nil
	}
	if result.Record == 0 && result.RecordID == "" { // an empty OAI-PMH record says nothing of the others
		*all = append(*all, result.Findings...)
	}
	for _, f := range result.ofSheet {
		if slices.Contains(*all, f) {
			result.Shared = append(result.Shared, f)
		}
	}
}

// withSheetFindings yields the results of a batch. Before a row it yields, as results of the file
// itself, those findings about its sheet that said does not hold yet.
func withSheetFindings(b *batch, said map[Finding]bool) iter.Seq[*Result] {
	return func(yield func(*Result) bool) {
		for i := range b.results {
			result := &b.results[i]
			for _, f := range result.ofSheet {
				if said[f] {
					continue
				}
				said[f] = true
				if !yield(&Result{File: f.File, Findings: []Finding{f}}) {
					return
				}
			}
			if !yield(result) {
				return
			}
		}
	}
}

func findFiles(paths []string, options Options) (*input.Set, error) {
	set, err := input.Find(paths, options.Stdin)
	if err != nil || options.Exclude == nil {
		return set, err
	}
	set.Files = slices.DeleteFunc(set.Files, func(f input.File) bool {
		excluded, refusal := options.Exclude(f.Disk(), f.Named)
		err = errors.Join(err, refusal)
		if excluded {
			set.Skipped++
		}
		return excluded
	})
	if err == nil && len(set.Files) == 0 {
		err = fmt.Errorf("there is no file to check in %s", strings.Join(paths, ", "))
	}
	if err != nil {
		set.Close()
	}
	return set, err
}
