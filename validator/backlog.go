package validator

import (
	"bufio"
	"encoding/gob"
	"fmt"
	"io"
	"os"
)

// backlog keeps the results from the first with an open reference to the end of the run, so that each
// is still reported once, whole and in order. They wait in a temporary file. Its zero value is empty.
type backlog struct {
	file    *os.File
	out     *bufio.Writer
	encoder *gob.Encoder
	length  int
}

// heldResult is a result with those unexported members that it still needs, which gob would leave out.
type heldResult struct {
	Result     Result
	OfSheet    []Finding
	References []reference
}

func (b *backlog) add(result *Result) error {
	if b.file == nil {
		file, err := os.CreateTemp("", "fieldguide-*.results")
		if err != nil {
			return backlogError(err)
		}
		_ = os.Remove(file.Name()) // where an open file can be removed, nothing is left even after a crash
		b.file = file
		b.out = bufio.NewWriter(file)
		b.encoder = gob.NewEncoder(b.out)
	}
	b.length++
	return backlogError(b.encoder.Encode(heldResult{*result, result.ofSheet, result.references}))
}

// replay hands over each result in its turn.
func (b *backlog) replay(report func(*Result) error) error {
	if b.file == nil {
		return nil
	}
	if err := b.out.Flush(); err != nil {
		return backlogError(err)
	}
	if _, err := b.file.Seek(0, io.SeekStart); err != nil {
		return backlogError(err)
	}
	decoder := gob.NewDecoder(b.file)
	for range b.length {
		var held heldResult
		if err := decoder.Decode(&held); err != nil {
			return backlogError(err)
		}
		held.Result.ofSheet = held.OfSheet
		held.Result.references = held.References
		if err := report(&held.Result); err != nil {
			return err
		}
	}
	return nil
}

func (b *backlog) close() {
	if b.file != nil {
		b.file.Close()
		os.Remove(b.file.Name())
	}
}

func backlogError(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("checking references between records needs room in the folder for temporary files: %w", err)
}
