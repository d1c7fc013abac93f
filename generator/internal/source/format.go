package source

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"fieldguide/internal/lazy"
	"fieldguide/internal/sheet"
	"fieldguide/internal/textenc"
)

// format says which reader a file goes to.
type format int

const (
	asText format = iota
	asPDF
	asWord
	asPage
	asTable
)

// sniffedBytes is enough of a file's start to tell what it is.
const sniffedBytes = 4096

var (
	wholePage  = lazy.Regexp(`(?is)^(<\?xml[^>]*>\s*)?(<!--.*?-->\s*)*<(!doctype\s+html|html|head|body|meta)[\s>]`)
	xmlFile    = lazy.Regexp(`^<(\?xml|[\w:.-]+\s[^<>]*xmlns)`)
	webArchive = lazy.Regexp(`^(bplist|(?i:(from|date|message-id|mime-version):(?s:.*)multipart/related))`)
	picture    = lazy.Regexp(`^(.PNG|GIF8|II\*\x00|MM\x00\*|.{6}(JFIF|Exif))`)

	textEndings = []string{".md", ".markdown", ".mdx", ".rmd", ".qmd", ".rst"}
	pageEndings = []string{".html", ".htm", ".xhtml"}
)

// formatOf goes by the content where that is clear, since downloads often have the wrong ending, and else by the name.
func formatOf(name string, data []byte) (format, error) {
	head := data[:min(len(data), sniffedBytes)]
	ending := sheet.Ending(name)
	switch {
	case bytes.HasPrefix(head, []byte(textenc.ZipStart)):
		return zipFormat(name, data)
	case bytes.HasPrefix(head, []byte(textenc.CompoundStart)) && sheet.Is(name):
		return asTable, nil
	case bytes.HasPrefix(head, []byte(textenc.CompoundStart)) || bytes.HasPrefix(head, []byte(`{\rtf`)):
		return asWord, nil
	case bytes.HasPrefix(head, []byte("%PDF-")) || ending == ".pdf" && bytes.Contains(head, []byte("%PDF-")):
		return asPDF, nil
	case textenc.Format(head) != "":
		return 0, fmt.Errorf("%s is %s. Unpack it, and import the file or folder that it holds", name, textenc.Format(head))
	case picture().Match(head):
		return 0, fmt.Errorf("%s is a picture, which holds no text to read. Import the document that it was made from, or a PDF with recognised text (OCR)", name)
	}
	decoded, _ := io.ReadAll(textenc.NewReader(bytes.NewReader(head))) // a fault in the encoding is for the file's reader to report
	start := strings.TrimSpace(string(decoded))
	switch {
	case start == "" && len(data) == len(head):
		return 0, fmt.Errorf("%s is empty. Check that it was saved", name)
	case webArchive().MatchString(start):
		return 0, fmt.Errorf(`%s is a web archive, which cannot be read. Open it in your browser or in Word, and save it as "Web Page, HTML only" or as .docx`, name)
	case wholePage().MatchString(start) || slices.Contains(pageEndings, ending):
		return asPage, nil
	case slices.Contains(textEndings, ending):
		return asText, nil
	case xmlFile().MatchString(start) || ending == ".xml":
		return 0, fmt.Errorf("%s is XML, not a guide.\nTo draft a profile from records, run: fieldguide infer %[1]s", name)
	case sheet.Is(name) || isSeparated(start):
		return asTable, nil
	case ending == ".pdf":
		return asPDF, nil // whose reader says that it is damaged
	case ending == ".docx":
		return asWord, nil
	}
	return asText, nil
}

// zipFormat tells the kinds of zip archive apart by the names of their parts, which stand in it unpacked.
func zipFormat(name string, data []byte) (format, error) {
	has := func(part string) bool { return bytes.Contains(data, []byte(part)) }
	switch {
	case has("word/document"):
		return asWord, nil
	case has("xl/workbook") || sheet.Is(name):
		return asTable, nil
	case sheet.Ending(name) == ".zip":
		return 0, fmt.Errorf("%s is a zip archive. Unpack it, and import the folder", name)
	}
	return asWord, nil
}

// isSeparated reports whether text starts as a table does, such as the .txt that Excel saves: with
// a row of several short headers, and about as many separators in most of the lines below.
func isSeparated(start string) bool {
	lines := strings.FieldsFunc(start, func(r rune) bool { return r == '\n' || r == '\r' })
	if len(lines) < 2 || strings.HasPrefix(start, "#") || strings.Contains(lines[0], ". ") {
		return false
	}
	for _, separator := range []string{"\t", ";", ","} {
		inHeader := strings.Count(lines[0], separator)
		alike := 0
		for _, line := range lines {
			if strings.Count(line, separator) >= inHeader {
				alike++
			}
		}
		if inHeader > 0 && 2*alike > len(lines) {
			return true
		}
	}
	return false
}
