package validator

// This file runs a check on all cores and keeps the order of the files. The files are divided into
// tasks. A worker reads a task's files, and sends their results in batches on the task's own channel.
// The caller goes through the tasks in order, and waits for each batch to be checked.

import (
	"context"
	"io"
	"iter"
	"runtime"
	"sync"
	"sync/atomic"

	"fieldguide/internal/input"
	"fieldguide/internal/records"
)

// These bound what is in memory: each task under way holds at most batchesAhead batches.
const (
	filesPerTask    = 60
	recordsPerBatch = 64
	bytesPerBatch   = 1 << 20
	batchesAhead    = 2
	tasksAhead      = 4 // for each worker
)

// pipeline reads and checks files on all cores, and keeps their order.
type pipeline struct {
	*Validator
	ctx context.Context
	settings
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
	waiting []unchecked // for each result
	errs    []error
	needXML []string // ids of the rules that could not be run on a sheet
	guesses []string // for Summary.Encodings
	checked chan struct{}
}

// unchecked is a record or a row that is still to be checked, or neither.
type unchecked struct {
	record records.Record
	row    row
}

// spareBatches holds those that have been reported, for the memory of their findings. Allocating
// that anew makes a run on small files about a tenth slower.
var spareBatches = sync.Pool{New: func() any { return new(batch) }}

func (b *batch) add(file string, record records.Record) {
	b.addUnchecked(Result{File: file, Record: record.Index, RecordID: record.OAI}, unchecked{record: record})
}

// addUnchecked returns the result's place in the batch, which is valid until the next is added.
func (b *batch) addUnchecked(result Result, u unchecked) *Result {
	if spare := b.results[len(b.results):cap(b.results)]; len(spare) > 0 {
		result.Findings = spare[0].Findings[:0] // from the batch's last use
	}
	b.results = append(b.results, result)
	b.waiting = append(b.waiting, u)
	return &b.results[len(b.results)-1]
}

// addResult adds a result that needs no more checking.
func (b *batch) addResult(result Result) {
	b.results = append(b.results, result)
	b.waiting = append(b.waiting, unchecked{})
}

// checkBatch checks the records of a batch that are still waiting, from the one at an index.
func (v *Validator) checkBatch(b *batch, from int, s settings) {
	c := v.checkers.Get().(*checker)
	defer v.checkers.Put(c)
	c.settings = s
	for i := from; i < len(b.waiting); i++ {
		u := b.waiting[i]
		b.waiting[i] = unchecked{}
		if u.row.layout != nil {
			c.checkRow(u.row, &b.results[i])
		}
		record := u.record
		if record.Root != nil {
			c.check(record, &b.results[i])
			if record.Misplaced {
				v.adviseOnWrapper(record.Root, &b.results[i])
			}
			if c.convert {
				c.keep(record.Root)
			}
			record.Release()
		}
	}
}

// batches sets the workers going, and yields each batch in its turn, once it has been checked.
func (p *pipeline) batches(files []input.File, workers int) iter.Seq[*batch] {
	if workers < 1 {
		workers = runtime.GOMAXPROCS(0)
	}
	queue := make(chan task)                       // for the workers
	ordered := make(chan task, tasksAhead*workers) // the same tasks, for the caller
	for range workers {
		go func() {
			reader := records.NewReader(p.elements)
			for t := range queue {
				w := worker{pipeline: p, out: t.batches, reader: reader}
				w.work(t.files)
			}
		}()
	}
	go func() {
		defer close(ordered)
		defer close(queue)
		for len(files) > 0 {
			// Tasks get smaller towards the end, so that the workers finish together.
			n := min(filesPerTask, (len(files)+workers-1)/workers)
			t := task{files[:n], make(chan *batch, batchesAhead)}
			files = files[n:]
			ok := send(p.ctx, queue, t) && send(p.ctx, ordered, t)
			if !ok {
				return
			}
		}
	}()
	return func(yield func(*batch) bool) {
		for t := range ordered {
			for b := range t.batches {
				<-b.checked
				if !yield(b) {
					return
				}
				spareBatches.Put(b)
			}
		}
	}
}

// send reports whether the run goes on.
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
			w.addFault(w.batch, file.Name, err)
			continue
		}
		isSheet, in := file.IsSheet(opened)
		if isSheet {
			err = w.readSheet(file.Name, in)
		} else {
			err = w.readXML(file.Name, in)
		}
		w.addFault(w.batch, file.Name, err)
		opened.Close()
	}
	w.finish(w.batch)
	send(w.ctx, w.out, w.batch)
}

func (w *worker) readXML(file string, in io.Reader) error {
	w.sawXML.Store(true)
	addRecord := func(record records.Record) bool {
		w.batch.add(file, record)
		// Small files keep all the workers busy, so their records are checked at once.
		// Only the later records of a big file wait for another core.
		if record.Index <= recordsPerBatch {
			w.checkBatch(w.batch, len(w.batch.waiting)-1, w.settings)
		}
		return w.passOnIfFull()
	}
	addFault := func(err error) bool {
		w.addFault(w.batch, file, err)
		return w.passOnIfFull()
	}
	return w.reader.Read(in, addRecord, addFault)
}

// begin starts a new batch.
func (w *worker) begin() {
	spare := spareBatches.Get().(*batch)
	w.batch = &batch{results: spare.results[:0], waiting: spare.waiting[:0], checked: make(chan struct{})}
	w.from = w.read.Load()
}

func (w *worker) finish(b *batch) {
	w.checkBatch(b, 0, w.settings)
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
