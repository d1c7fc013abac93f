package convert

import (
	"bufio"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/safewrite"
	"fieldguide/validator"
)

// folder writes a file for each record.
type folder struct {
	path    string
	batch   *safewrite.Batch
	names   safewrite.Names
	records int
	unnamed int // records without an identifier
}

func (f *folder) form() validator.Form { return validator.Document }

func (f *folder) open() (err error) {
	f.batch, err = safewrite.NewBatch(f.path)
	return err
}

func (f *folder) add(result *validator.Result) error {
	f.records++
	if result.RecordID == "" {
		f.unnamed++
	}
	name := f.names.New(result.RecordID, fmt.Sprintf("record-%04d", f.records))
	return f.batch.Add(name+".xml", result.XML)
}

func (f *folder) commit(inputs []string) (notes []string, err error) {
	replaced, err := f.batch.Commit(inputs)
	if err != nil {
		return nil, err
	}
	if f.unnamed > 0 {
		notes = append(notes, fmt.Sprintf("There is no identifier in %s, so each is named after its place in the run.", english.Count(f.unnamed, "record")))
	}
	if replaced > 0 {
		notes = append(notes, fmt.Sprintf("Replaced %s of the same name in %s.", english.Count(replaced, "earlier file"), f.path))
	}
	// The file of a record that has since been renamed or deleted would be ingested with the new ones.
	others := countXMLFiles(f.path) - f.records
	if others > 0 {
		notes = append(notes, fmt.Sprintf("%s also holds %s, which this run did not write.", f.path, english.Count(others, "other XML file")))
	}
	return notes, nil
}

func (f *folder) discard() { f.batch.Discard() }

func countXMLFiles(dir string) (count int) {
	entries, _ := os.ReadDir(dir) // the count is only for a note
	for _, entry := range entries {
		if strings.EqualFold(filepath.Ext(entry.Name()), ".xml") {
			count++
		}
	}
	return count
}

// collection writes all the records to one XML file.
type collection struct {
	path       string
	start, end string
	file       *safewrite.Pending
	out        *bufio.Writer
}

func (c *collection) form() validator.Form { return validator.InCollection }

func (c *collection) open() (err error) {
	c.file, err = safewrite.Create(c.path)
	if err != nil {
		return err
	}
	c.out = bufio.NewWriterSize(c.file, bufferSize)
	c.out.WriteString(c.start) // an error is kept for the next write
	return nil
}

func (c *collection) add(result *validator.Result) error {
	_, err := c.out.Write(result.XML)
	return safewrite.Failure(c.path, err)
}

func (c *collection) commit([]string) (notes []string, err error) {
	c.out.WriteString(c.end) // an error is kept for Flush
	if err := c.out.Flush(); err != nil {
		return nil, safewrite.Failure(c.path, err)
	}
	return nil, c.file.Commit()
}

func (c *collection) discard() { c.file.Discard() }
