// Package pdf reads a PDF that has a text layer.
//
// PDFium, compiled to WebAssembly and shut off from the disk, says where the words, lines and links of
// each page are. Package layout then finds the structure in them.
package pdf

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/klippa-app/go-pdfium"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/document/pdf/layout"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

// The limits, which docs/limits.md lists.
const (
	maxPages          = 1000
	maxCharacters     = 3_000_000
	maxPageCharacters = 100_000
	maxMemory         = 1 << 30
	maxTime           = 5 * time.Minute
)

const (
	useOriginal = "import the Word file or web page that it was made from"
	splitFile   = "Save the pages that describe the fields as a PDF of their own, and import that"
	recognize   = "Run text recognition (OCR) on it, in Acrobat or OCRmyPDF for example, or " + useOriginal
)

var (
	errLocked       = errors.New("this PDF is locked with a password. Open it, save or print a copy without the password, and import that")
	errDamaged      = errors.New("this PDF is damaged, or is not a PDF. Download or save it again, or " + useOriginal)
	errScan         = errors.New("this PDF has no text, only pictures of its pages, as a scan has. " + recognize)
	errGarbled      = errors.New("the fonts of this PDF do not say which letters they show, so its text cannot be read. " + recognize)
	errTooSlow      = fmt.Errorf("reading this PDF took more than the limit of %.0f minutes. %s", maxTime.Minutes(), splitFile)
	errTooManyPages = fmt.Errorf("this PDF has more than the limit of %s pages. %s", english.Number(maxPages), splitFile)
	errTooLong      = fmt.Errorf("this PDF has more than the limit of %s characters, or of %s on a page. %s",
		english.Number(maxCharacters), english.Number(maxPageCharacters), splitFile)
)

// Read reads a PDF. The first use on a computer compiles the reader, which takes some seconds;
// Read then calls compiling, so that the user can be told why nothing seems to happen.
func Read(ctx context.Context, file string, data []byte, compiling func()) (*document.Document, error) {
	engine, err := startEngine(compiling)
	if err != nil {
		return nil, fmt.Errorf("%s: the PDF reader could not be started: %w", file, err)
	}
	defer engine.Close()
	ctx, cancel := context.WithTimeoutCause(ctx, maxTime, errTooSlow)
	defer cancel()
	drawn, err := extractInTime(ctx, engine, data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	doc, err := drawn.document(ctx, file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	return doc, nil
}

// content is what PDFium found in a file.
type content struct {
	title   string
	pages   []layout.Page
	scanned []int // the pages that have a picture and no text
	garbled []int // the pages whose text comes out as nonsense
	damaged []int // the pages that could not be read
}

// extractInTime stops PDFium when the time is up or the user interrupts.
func extractInTime(ctx context.Context, engine pdfium.Pool, data []byte) (*content, error) {
	instance, err := engine.GetInstanceWithContext(ctx)
	if err != nil {
		return nil, err
	}
	killed := make(chan error, 1)
	stopWatching := context.AfterFunc(ctx, func() { killed <- instance.Kill() })
	drawn, err := extract(instance, data)
	inTime := stopWatching()
	if !inTime {
		<-killed
		return nil, context.Cause(ctx)
	}
	instance.Close()
	return drawn, err
}

// source is a file that PDFium has open.
type source struct {
	pdfium     pdfium.Pdfium
	document   references.FPDF_DOCUMENT
	characters int                     // on the pages read so far
	styles     map[string]layout.Style // by the name of the font
}

func extract(instance pdfium.Pdfium, data []byte) (*content, error) {
	opened, err := instance.OpenDocument(&requests.OpenDocument{File: &data})
	if errors.Is(err, pdfiumerrors.ErrPassword) || errors.Is(err, pdfiumerrors.ErrSecurity) {
		return nil, errLocked
	}
	if err != nil {
		return nil, errDamaged
	}
	pages, err := instance.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: opened.Document})
	if err != nil {
		return nil, errDamaged
	}
	if pages.PageCount > maxPages {
		return nil, errTooManyPages
	}
	file := &source{pdfium: instance, document: opened.Document, styles: map[string]layout.Style{}}
	drawn := &content{title: file.title()}
	for number := 1; number <= pages.PageCount; number++ {
		page, hasPicture, err := file.page(number)
		switch {
		case errors.Is(err, errTooLong):
			return nil, err
		case errors.Is(err, errGarbled):
			drawn.garbled = append(drawn.garbled, number)
		case err != nil:
			drawn.damaged = append(drawn.damaged, number)
		case len(page.Words) > 0:
			drawn.pages = append(drawn.pages, page)
		case hasPicture:
			drawn.scanned = append(drawn.scanned, number)
		}
	}
	return drawn, nil
}

// title returns the title in the file's properties, unless it is only the name of the file that was printed.
func (s *source) title() string {
	property, err := s.pdfium.FPDF_GetMetaText(&requests.FPDF_GetMetaText{Document: s.document, Tag: "Title"})
	if err != nil || fileName().MatchString(property.Value) {
		return ""
	}
	return strings.TrimSpace(property.Value)
}

var fileName = lazy.Regexp(`(?i)^Microsoft Word - |^untitled|\.(docx?|odt|rtf|xlsx?|pdf|html?|md|txt|dvi|indd)$`)

func (c *content) document(ctx context.Context, file string) (*document.Document, error) {
	blocks, err := layout.Blocks(ctx, file, c.pages)
	if err != nil {
		return nil, err
	}
	doc := &document.Document{File: file, Title: c.title, Blocks: blocks}
	if len(doc.Blocks) == 0 {
		switch {
		case len(c.garbled) > 0:
			return nil, errGarbled
		case len(c.damaged) > 0:
			return nil, errDamaged
		}
		return nil, errScan
	}
	notice := func(pages []int, cause, hint string) {
		if len(pages) > 0 {
			place := document.Place{File: file, Page: pages[0]}
			message := "nothing was taken from " + pageList(pages) + ", where " + cause
			doc.Notices = append(doc.Notices, document.Notice{Place: place, Message: message, Hint: hint})
		}
	}
	const recognizeIfNeeded = "If fields are described there, run text recognition (OCR) on the PDF and import it again."
	notice(c.scanned, "there is a picture and no text", recognizeIfNeeded)
	notice(c.garbled, "the fonts do not say which letters they show", recognizeIfNeeded)
	notice(c.damaged, "the PDF is damaged or too complex to read", "Download or save it again, or "+useOriginal+".")
	return doc, nil
}

// pageList words some page numbers: "page 3", "pages 3, 4 and 9".
func pageList(pages []int) string {
	const mostListed = 10
	if len(pages) == 1 {
		return "page " + strconv.Itoa(pages[0])
	}
	var names []string
	for _, number := range pages[:min(len(pages), mostListed)] {
		names = append(names, strconv.Itoa(number))
	}
	if len(pages) > mostListed {
		names = append(names, english.Count(len(pages)-mostListed, "other"))
	}
	return "pages " + english.List(names, "and")
}
