package validator

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"

	"fieldguide/internal/input"
	"fieldguide/internal/records"
	"fieldguide/internal/suggest"
	"fieldguide/validator/rules"
)

// Check checks the records of one XML document. The name is for the findings.
func (v *Validator) Check(name string, in io.Reader) ([]Finding, error) {
	var all batch
	err := records.NewReader(v.elements).Read(in, func(record records.Record) bool {
		all.add(name, record)
		return true
	})
	v.endFile(&all, name, err)
	v.checkBatch(&all, 0, false)
	var findings []Finding
	seen := uniqueValues{}
	for i := range all.results {
		seen.check(&all.results[i])
		findings = append(findings, all.results[i].Findings...)
	}
	return findings, errors.Join(all.errs...)
}

// Options adjust a run.
type Options struct {
	Stdin   io.Reader // what the path "-" reads
	Workers int       // files read at once; by default one per core
	Survey  bool      // fill in each result's Filled and Undocumented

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
//
// A path is a file, a folder, a pattern or an archive. If one names nothing to check, nothing is run.
// A file that cannot be read does not stop the run: the error lists all such files at the end.
func (v *Validator) Run(ctx context.Context, paths []string, options Options, report func(*Result) error) (Summary, error) {
	off, err := v.switchedOff(options.Only, options.Ignore)
	if err != nil {
		return Summary{}, err
	}
	set, err := findFiles(paths, options)
	if err != nil {
		return Summary{}, err
	}
	defer set.Close()
	var total int64
	for _, file := range set.Files {
		if options.Progress != nil {
			total += file.Size()
		}
	}

	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	p := &pipeline{Validator: v, ctx: ctx, survey: options.Survey, read: new(atomic.Int64)}
	summary, seen, known := Summary{Files: len(set.Files), Skipped: set.Skipped}, uniqueValues{}, options.Baseline
	var unread []error
	var shared fileFindings
	for b := range p.batches(set.Files, options.Workers) {
		unread = append(unread, b.errs...)
		for _, id := range b.needXML {
			if !off[id] && !slices.Contains(summary.NeedXML, id) {
				summary.NeedXML = append(summary.NeedXML, id)
			}
		}
		for i := range b.results {
			result := &b.results[i]
			seen.check(result)
			if len(off) > 0 {
				result.Findings = slices.DeleteFunc(result.Findings, func(f Finding) bool { return off[f.Rule] })
			}
			summary.Known += known.remove(result)
			summary.add(result)
			shared.apply(result)
			if err := report(result); err != nil {
				return summary, err
			}
		}
		if options.Progress != nil {
			options.Progress(p.read.Load(), total)
		}
	}
	for _, f := range v.set.Fields {
		if p.sawXML.Load() && f.Parent == "" && len(f.Paths) == 0 {
			summary.NoPath = append(summary.NoPath, f.ID)
		}
	}
	return summary, errors.Join(append(unread, ctx.Err())...)
}

// fileFindings holds those findings about the current file itself that were reported.
type fileFindings []Finding

func (all *fileFindings) apply(result *Result) {
	if len(*all) > 0 && (*all)[0].File != result.File {
		*all = nil
	}
	if result.Record == 0 {
		*all = append(*all, result.Findings...)
	}
	for _, id := range result.lacks {
		if i := slices.IndexFunc(*all, func(f Finding) bool { return f.Rule == id }); i >= 0 {
			result.Shared = append(result.Shared, (*all)[i])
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
		if err = errors.Join(err, refusal); excluded {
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

// switchedOff returns the ids of the rules whose findings are not wanted.
func (v *Validator) switchedOff(only, ignore []string) (map[string]bool, error) {
	if len(only)+len(ignore) == 0 {
		return nil, nil
	}
	ids := []string{"record"}
	for _, f := range v.set.Fields {
		ids = append(ids, f.ID)
	}
	off := map[string]bool{}
	for _, r := range append(slices.Clip(v.set.Rules), *unknownHeader.Rule, *ambiguousHeader.Rule, *debris.Rule) {
		names := func(id string) bool { return r.ID == id || strings.HasPrefix(r.ID, id+".") }
		off[r.ID] = slices.ContainsFunc(ignore, names) || len(only) > 0 && r.Kind != rules.File && !slices.ContainsFunc(only, names)
		ids = append(ids, r.ID)
	}
	var errs []error
	for _, id := range slices.Concat(only, ignore) {
		if !slices.Contains(ids, id) {
			hint := "A rule's id stands in square brackets after each of its findings; its first part is the field's."
			if near, ok := suggest.Nearest(strings.ReplaceAll(id, " ", "-"), ids); ok {
				hint = suggest.DidYouMean(near)
			}
			errs = append(errs, fmt.Errorf(`there is no rule or field "%s". %s`, id, hint))
		}
	}
	return off, errors.Join(errs...)
}
