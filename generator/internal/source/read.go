package source

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/markdown"
	"fieldguide/generator/internal/document/pdf"
	"fieldguide/generator/internal/document/table"
	"fieldguide/generator/internal/document/web"
	"fieldguide/generator/internal/document/word"
	"fieldguide/internal/input"
	"fieldguide/internal/sheet"
	"fieldguide/internal/textenc"
)

// The limits of size. Text has a lower one, since most of a large PDF or Word file is pictures.
const (
	maxFileBytes  = 64 << 20
	maxTextBytes  = 16 << 20
	maxTotalBytes = 512 << 20
)

// Source is a file that was read.
type Source struct {
	File
	Documents  []*document.Document
	Worksheets []sheet.Whole // of a spreadsheet, as they stand
}

// Reader reads the files of one guide.
type Reader struct {
	KnownHeader func(cell string) bool // picks a table's separator and its row of headers
	Compiling   func()                 // is called if the first PDF has to wait for its reader
}

// Read returns the files that could be read, and a notice for each file of a folder that could not.
// The error tells of each named file that could not, or of all the files if none could.
func (r Reader) Read(ctx context.Context, files []File) ([]Source, []document.Notice, error) {
	var sources []Source
	var notices []document.Notice
	var namedFaults, allFaults []error
	var pages []web.Page
	total := 0
	for _, f := range files {
		if ctx.Err() != nil {
			return nil, nil, context.Cause(ctx)
		}
		data, err := readFile(f.Name)
		total += len(data)
		if total > maxTotalBytes {
			return nil, nil, fmt.Errorf("with %s the files are larger than the limit of %d MB. Name only those that hold the guide", f.Name, maxTotalBytes>>20)
		}
		s := Source{File: f}
		isPage := false
		if err == nil {
			isPage, err = r.read(ctx, &s, data)
		}
		switch {
		case err == nil:
			sources = append(sources, s)
		case f.Named:
			namedFaults = append(namedFaults, err)
		default:
			notices = append(notices, passedOver(f.Name, err))
		}
		allFaults = append(allFaults, err)
		if isPage && err == nil {
			pages = append(pages, web.Page{File: f.Name, Data: data})
		}
	}
	if len(sources) == 0 {
		return nil, nil, errors.Join(allFaults...)
	}
	if len(namedFaults) > 0 {
		return nil, nil, errors.Join(namedFaults...)
	}
	return sources, notices, readAsSite(sources, pages)
}

func passedOver(file string, why error) document.Notice {
	firstFault, _, _ := strings.Cut(why.Error(), "\n")
	return document.Notice{Place: document.Place{File: file, Line: 1}, Message: "This file is not imported.", Hint: firstFault}
}

func readFile(name string) ([]byte, error) {
	f, err := os.Open(name)
	if err != nil {
		return nil, input.Unreadable(name, err)
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, maxFileBytes+1))
	if err != nil {
		return nil, input.Unreadable(name, err)
	}
	if len(data) > maxFileBytes {
		return nil, errTooLarge(name, maxFileBytes)
	}
	return data, nil
}

func errTooLarge(name string, limit int) error {
	return fmt.Errorf("%s is larger than the limit of %d MB. Save a copy with only the pages that describe fields, or without its pictures", name, limit>>20)
}

// read fills in a source from its file's content, and reports whether that is a web page.
func (r Reader) read(ctx context.Context, s *Source, data []byte) (isPage bool, err error) {
	kind, err := formatOf(s.Name, data)
	if err != nil {
		return false, err
	}
	var d *document.Document
	switch kind {
	case asTable:
		s.Worksheets, err = table.Worksheets(s.Name, data, r.KnownHeader)
		s.Documents = table.Documents(s.Name, s.Worksheets)
		return false, err
	case asPDF:
		d, err = pdf.Read(ctx, s.Name, data, r.Compiling)
	case asWord:
		d, err = word.Read(s.Name, data)
	case asPage:
		d, err = web.Read(s.Name, data)
	case asText:
		if len(data) > maxTextBytes {
			return false, errTooLarge(s.Name, maxTextBytes)
		}
		d, err = markdown.Read(s.Name, data)
	}
	if e, ok := errors.AsType[*textenc.Error](err); ok {
		err = fmt.Errorf("%s:%d: %s %s", s.Name, max(e.Line, 1), e.Message, e.Hint)
	}
	s.Documents = []*document.Document{d}
	return kind == asPage, err
}

// readAsSite reads several web pages again, together, since only that shows which parts are menus and footers.
func readAsSite(sources []Source, pages []web.Page) error {
	if len(pages) < 2 {
		return nil
	}
	documents, err := web.ReadSite(pages)
	if err != nil {
		return err
	}
	for i := range sources {
		if len(documents) > 0 && documents[0].File == sources[i].Name {
			sources[i].Documents = documents[:1:1]
			documents = documents[1:]
		}
	}
	return nil
}
