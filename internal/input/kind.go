package input

import (
	"bufio"
	"io"
	"path"
	"slices"
	"strings"

	"fieldguide/internal/sheet"
	"fieldguide/internal/textenc"
)

var (
	xmlEndings          = []string{".xml", ".mods"}
	otherArchiveEndings = []string{".tar", ".tgz", ".7z", ".rar"}
	// usualEndings are for messages, which leave out the rarer kinds of spreadsheet.
	usualEndings = slices.Concat(xmlEndings, []string{".csv", ".tsv", ".xlsx", ".gz", ".zip"})
)

// IsArchive reports whether a name is that of a packed file, even of a kind that cannot be opened.
func IsArchive(name string) bool { return isZip(name) || isGzip(name) || isOtherArchive(name) }

func isZip(name string) bool { return sheet.Ending(name) == ".zip" }

func isGzip(name string) bool { return strings.EqualFold(path.Ext(name), ".gz") }

func isOtherArchive(name string) bool {
	return slices.Contains(otherArchiveEndings, sheet.Ending(name))
}

func isXML(name string) bool { return slices.Contains(xmlEndings, sheet.Ending(name)) }

// holdsRecords reports whether a file in a folder or an archive is to be read.
func holdsRecords(name string) bool {
	gzipOfUnknownKind := isGzip(name) && sheet.Ending(name) == "" // such as harvest.gz
	return isXML(name) || sheet.Is(name) || gzipOfUnknownKind
}

// isClutter recognises hidden files, the lock files of Office, and the folders that macOS and
// Windows add. Some have the same ending as the records beside them.
func isClutter(name string) bool {
	return strings.HasPrefix(name, ".") ||
		strings.HasPrefix(name, "~$") ||
		strings.EqualFold(name, "__MACOSX") ||
		strings.EqualFold(name, "$RECYCLE.BIN") ||
		name == "System Volume Information"
}

// beforeFirstTag holds the bytes that can come before the "<" that starts an XML file: white
// space, byte order marks, and the zero half of a UTF-16 character.
const beforeFirstTag = "\t\n\r " + "\xef\xbb\xbf\xfe\xff" + "\x00"

// IsSheet reports whether an open file is a spreadsheet, and returns a reader to use in its place.
// Where the name does not tell, as with standard input and Excel's "Unicode Text", it is one unless
// it starts with a tag.
func (f File) IsSheet(in io.Reader) (bool, io.Reader) {
	if isXML(f.Name) {
		return false, in
	}
	if sheet.Is(f.Name) {
		return true, in
	}
	buffered := bufio.NewReader(in)
	head, _ := buffered.Peek(textenc.SniffLength) // an error comes again at the next read
	for _, b := range head {
		if strings.IndexByte(beforeFirstTag, b) < 0 {
			return b != '<', buffered
		}
	}
	return false, buffered
}
