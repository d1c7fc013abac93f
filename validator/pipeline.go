package validator

import (
	"context"
	"errors"
	"io"
	"iter"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"fieldguide/internal/input"
	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
	"fieldguide/validator/rules"
)

// These bound what is in memory: each task under way holds at most batchesAhead batches.
const (
	filesPerTask    = 60
	recordsPerBatch = 64
	bytesPerBatch   = 1 << 20
	batchesAhead    = 2
)

// pipeline reads and checks files on all cores, and keeps their order.
type pipeline struct {
	*Validator
	ctx    context.Context
	survey bool
	sawXML atomic.Bool
	read   *atomic.Int64 // bytes
}

// task is some files, which one worker reads in order.
type task struct {
	files   []input.File
	batches chan *batch
}

// batch is some records and, once checked is closed, their results.
type batch struct {
	results []Result
	waiting []records.Record // for each result, the record still to be checked, if any
	errs    []error
	needXML []string // ids of the rules that could not be run on a sheet
	checked chan struct{}
}

// spareBatches holds those that have been reported, for the memory of their findings.
var spareBatches = sync.Pool{New: func() any { return new(batch) }}

func (b *batch) add(file string, record records.Record) {
	result := Result{File: file, Record: record.Index, RecordID: record.OAI}
	if n := len(b.results); n < cap(b.results) {
		result.Findings = b.results[:n+1][n].Findings[:0]
	}
	b.results, b.waiting = append(b.results, result), append(b.waiting, record)
}

// endFile adds to a batch what the error that ended a file comes to.
func (v *Validator) endFile(b *batch, file string, err error) {
	result := Result{File: file}
	var f Finding
	if e, ok := errors.AsType[*xmltree.SyntaxError](err); ok {
		f = v.fileRules[rules.Syntax].finding(&result, e.Line, e.Column)
		f.Message, f.Hint = f.Message+" "+e.Message, e.Hint
	} else if e, ok := errors.AsType[*records.NoneError](err); ok {
		switch f = v.fileRules[rules.NoRecord].finding(&result, e.Line, e.Column).about(e.Root.Local); strings.ToLower(e.Root.Local) {
		case "html":
			f.Hint = "It is a saved web page. Download the XML itself, rather than the page that shows it."
		case "oai-pmh":
			f.Hint = "See whether the repository answered with an error, or in another metadata format. " + f.Hint
		}
	} else {
		if err != nil {
			b.errs = append(b.errs, input.Unreadable(file, err))
		}
		return
	}
	result.Findings = []Finding{f}
	b.addResult(result)
}

func (b *batch) addResult(result Result) {
	b.results, b.waiting = append(b.results, result), append(b.waiting, records.Record{})
}

// checkBatch checks the records of a batch that are still waiting, from the one at an index.
func (v *Validator) checkBatch(b *batch, from int, survey bool) {
	c := v.checkers.Get().(*checker)
	defer v.checkers.Put(c)
	c.survey = survey
	for i := from; i < len(b.waiting); i++ {
		if record := b.waiting[i]; record.Root != nil {
			c.check(record, &b.results[i])
			record.Release()
			b.waiting[i] = records.Record{}
		}
	}
}

// batches sets the workers going, and yields each batch in its turn, once it has been checked.
func (p *pipeline) batches(files []input.File, workers int) iter.Seq[*batch] {
	if workers < 1 {
		workers = runtime.GOMAXPROCS(0)
	}
	ordered, queue := make(chan task, 4*workers), make(chan task)
	for range workers {
		go func() {
			reader := records.NewReader(p.elements)
			for t := range queue {
				(&worker{pipeline: p, out: t.batches, reader: reader}).work(t.files)
			}
		}()
	}
	go func() {
		defer close(ordered)
		defer close(queue)
		for len(files) > 0 {
			n := min(filesPerTask, (len(files)+workers-1)/workers)
			t := task{files[:n], make(chan *batch, batchesAhead)}
			if files = files[n:]; !send(p.ctx, queue, t) || !send(p.ctx, ordered, t) {
				return
			}
		}
	}()
	return func(yield func(*batch) bool) {
		for t := range ordered {
			for b := range t.batches {
				if <-b.checked; !yield(b) {
					return
				}
				spareBatches.Put(b)
			}
		}
	}
}

func send[T any](ctx context.Context, to chan<- T, value T) bool {
	select {
	case to <- value:
		return ctx.Err() == nil
	case <-ctx.Done():
		return false
	}
}

// worker does one task.
type worker struct {
	*pipeline
	out    chan<- *batch
	reader *records.Reader
	batch  *batch
	from   int64 // how much the run had read when the batch was begun
}

func (w *worker) work(files []input.File) {
	defer close(w.out)
	w.begin()
	for _, file := range files {
		opened, err := file.Open(w.read)
		if err != nil {
			w.endFile(w.batch, file.Name, err)
			continue
		}
		if isSheet, in := file.IsSheet(opened); isSheet {
			err = w.readSheet(file.Name, in)
			w.endFile(w.batch, file.Name, err)
		} else {
			w.readXML(file.Name, in)
		}
		opened.Close()
	}
	w.finish(w.batch)
	send(w.ctx, w.out, w.batch)
}

func (w *worker) readXML(file string, in io.Reader) {
	if !w.sawXML.Load() {
		w.sawXML.Store(true)
	}
	err := w.reader.Read(in, func(record records.Record) bool {
		// A small file's records are checked at once, while they are in this core's cache.
		w.batch.add(file, record)
		if record.Index <= recordsPerBatch {
			w.checkBatch(w.batch, len(w.batch.waiting)-1, w.survey)
		}
		return w.passOnIfFull()
	})
	w.endFile(w.batch, file, err)
}

func (w *worker) begin() {
	b := spareBatches.Get().(*batch)
	*b = batch{results: b.results[:0], waiting: b.waiting[:0], checked: make(chan struct{})}
	w.batch, w.from = b, w.read.Load()
}

func (w *worker) finish(b *batch) {
	w.checkBatch(b, 0, w.survey)
	close(b.checked)
}

// passOnIfFull has a full batch checked on another core while the reading goes on, so that one
// big file uses them all. It reports whether the run goes on.
func (w *worker) passOnIfFull() bool {
	full := w.batch
	if len(full.results) < recordsPerBatch && w.read.Load()-w.from < bytesPerBatch {
		return true
	}
	w.begin()
	go w.finish(full)
	return send(w.ctx, w.out, full)
}
