package validator

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"fieldguide/internal/unitext"
)

// Baseline is the findings of an earlier run. A finding is the same if its rule, its value and its
// record are; lines do not count, since editing moves them. A record is known by its identifier, or
// if it has none by its file and its place there. A run uses it up.
type Baseline struct {
	seed   maphash.Seed
	counts map[uint64]int32
}

// ReadBaseline reads a JSON report.
func ReadBaseline(report io.Reader) (*Baseline, error) {
	b := &Baseline{seed: maphash.MakeSeed(), counts: map[uint64]int32{}}
	// PowerShell saves redirected output as UTF-16.
	in := json.NewDecoder(bufio.NewReader(transform.NewReader(report, unicode.BOMOverride(transform.Nop))))
	if found, err := b.read(in); err != nil || !found {
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return nil, errors.New("it is empty or cut off")
		}
		return nil, errors.New("it is not a JSON report")
	}
	return b, nil
}

// read goes through a report a finding at a time, since one can be larger than memory.
// It says whether the report has a list of findings.
func (b *Baseline) read(in *json.Decoder) (found bool, err error) {
	if err := expect(in, '{'); err != nil {
		return false, err
	}
	for in.More() {
		key, err := in.Token()
		if err != nil {
			return false, err
		}
		if key == "findings" {
			found = true
			err = b.readFindings(in)
		} else {
			err = in.Decode(new(json.RawMessage))
		}
		if err != nil {
			return false, err
		}
	}
	return found, expect(in, '}')
}

func (b *Baseline) readFindings(in *json.Decoder) error {
	if err := expect(in, '['); err != nil {
		return err
	}
	for in.More() {
		var f Finding
		if err := in.Decode(&f); err != nil {
			return err
		}
		b.counts[b.key(&f)]++
	}
	return expect(in, ']')
}

func expect(in *json.Decoder, delimiter json.Delim) error {
	token, err := in.Token()
	if err == nil && token != delimiter {
		return fmt.Errorf("expected %v", delimiter)
	}
	return err
}

// key returns a hash of what makes a finding the same. Only hashes are kept, so that a baseline of
// millions of findings stays small.
func (b *Baseline) key(f *Finding) uint64 {
	type identity struct {
		rule, value, id, file string
		record                int
	}
	key := identity{rule: f.Rule, value: unitext.Compose(f.Value), id: unitext.Compose(f.RecordID)}
	if f.RecordID == "" {
		// A Mac may store a file's name decomposed.
		key.file = unitext.Compose(path.Clean(strings.ReplaceAll(f.File, `\`, "/")))
		key.record = f.Record
	}
	return maphash.Comparable(b.seed, key)
}

// remove takes the known findings out of a result, and out of the baseline, and counts them.
func (b *Baseline) remove(result *Result) int {
	if b == nil {
		return 0
	}
	before := len(result.Findings)
	result.Findings = slices.DeleteFunc(result.Findings, func(f Finding) bool {
		key := b.key(&f)
		known := b.counts[key] > 0
		if known {
			b.counts[key]--
		}
		return known
	})
	return before - len(result.Findings)
}
