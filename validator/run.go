package validator

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"

	"fieldguide/validator/internal/input"
)

// Check checks the records of one XML document. The name is for the findings.
func (v *Validator) Check(name string, in io.Reader) ([]Finding, error) {
	var all batch
	problem, err := v.newRecordReader().read(name, in, func(rec record) bool {
		all.add(name, rec)
		return true
	})
	all.addResult(problem)
	v.checkBatch(&all)
	var findings []Finding
	seen := uniqueValues{}
	for i := range all.results {
		seen.check(&all.results[i])
		findings = append(findings, all.results[i].Findings...)
	}
	return findings, err
}

// Options adjust a run.
type Options struct {
	Workers int // files read at once; by default one per core
}

// Run checks the files and folders that paths name, on all cores, and hands each result to report
// in the order of the files. The result is valid only during that call.
//
// A file that cannot be read does not stop the run: the error lists all such files at the end.
func (v *Validator) Run(ctx context.Context, paths []string, options Options, report func(*Result) error) (Summary, error) {
	files, err := input.Find(paths)
	if err != nil {
		return Summary{}, err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	summary, seen := Summary{Files: len(files)}, uniqueValues{}
	var unread []error
	for t := range v.start(ctx, files, options) {
		for b := range t.batches {
			<-b.checked
			unread = append(unread, b.errs...)
			for i := range b.results {
				result := &b.results[i]
				seen.check(result)
				summary.add(result)
				if err := report(result); err != nil {
					return summary, err
				}
			}
		}
	}
	return summary, errors.Join(append(unread, ctx.Err())...)
}

const (
	filesPerTask    = 32
	recordsPerBatch = 64
	batchesAhead    = 4 // of the report, in each task; with the above it bounds memory
)

// task is some files, which one worker reads in order.
type task struct {
	files   []input.File
	batches chan *batch
}

// batch is some records and, once checked is closed, their results.
type batch struct {
	results []Result
	waiting []record // for each result, the record still to be checked, if any
	errs    []error
	checked chan struct{}
}

func (b *batch) add(file string, rec record) {
	b.results, b.waiting = append(b.results, Result{File: file, Record: rec.index, RecordID: rec.oaiID}), append(b.waiting, rec)
}

func (b *batch) addResult(result *Result) {
	if result != nil {
		b.results, b.waiting = append(b.results, *result), append(b.waiting, record{})
	}
}

func (v *Validator) checkBatch(b *batch) {
	c := v.checkers.Get().(*checker)
	defer v.checkers.Put(c)
	for i, rec := range b.waiting {
		if rec.root != nil {
			c.check(rec, &b.results[i])
		}
		if rec.tree != nil {
			rec.tree.Release()
		}
	}
	clear(b.waiting)
}

// start sets the workers going and returns their tasks in order.
func (v *Validator) start(ctx context.Context, files []input.File, options Options) <-chan task {
	workers := options.Workers
	if workers < 1 {
		workers = runtime.GOMAXPROCS(0)
	}
	ordered, queue := make(chan task, 4*workers), make(chan task)
	for range workers {
		go func() {
			reader := v.newRecordReader()
			for t := range queue {
				v.work(ctx, t, reader)
			}
		}()
	}
	go func() {
		defer close(ordered)
		defer close(queue)
		for len(files) > 0 {
			n := min(filesPerTask, len(files))
			t := task{files[:n], make(chan *batch, batchesAhead)}
			if files = files[n:]; !send(ctx, queue, t) || !send(ctx, ordered, t) {
				return
			}
		}
	}()
	return ordered
}

func send[T any](ctx context.Context, to chan<- T, value T) bool {
	select {
	case to <- value:
		return true
	case <-ctx.Done():
		return false
	}
}

// work reads a task's files. A full batch is checked on another core while the reading goes on,
// so that one big file uses them all.
func (v *Validator) work(ctx context.Context, t task, reader *recordReader) {
	defer close(t.batches)
	b := &batch{checked: make(chan struct{})}
	finish := func(b *batch) {
		v.checkBatch(b)
		close(b.checked)
	}
	for _, file := range t.files {
		in, err := file.Open()
		if err == nil {
			var problem *Result
			problem, err = reader.read(file.Name, in, func(rec record) bool {
				if b.add(file.Name, rec); len(b.results) < recordsPerBatch {
					return true
				}
				full := b
				b = &batch{checked: make(chan struct{})}
				go finish(full)
				return send(ctx, t.batches, full)
			})
			in.Close()
			b.addResult(problem)
		}
		if err != nil {
			b.errs = append(b.errs, fmt.Errorf("%s could not be read: %w", file.Name, input.Cause(err)))
		}
	}
	finish(b)
	send(ctx, t.batches, b)
}
