package input

import (
	"bufio"
	"bytes"
	"io"
	"slices"

	"fieldguide/internal/sheet"
)

// IsSheet reports whether an open file is a spreadsheet, and returns a reader to use in its place.
// Where the name does not tell, as with standard input and Excel's "Unicode Text", it is one unless it starts with a tag.
func (f File) IsSheet(in io.Reader) (bool, io.Reader) {
	if slices.Contains(xmlKinds, sheet.Ending(f.Name)) {
		return false, in
	} else if sheet.Is(f.Name) {
		return true, in
	}
	buffered := bufio.NewReader(in)
	head, _ := buffered.Peek(512) // an error comes again at the next read
	for _, b := range head {
		if bytes.IndexByte([]byte("\x00\t\n\r \xef\xbb\xbf\xfe\xff"), b) < 0 {
			return b != '<', buffered
		}
	}
	return false, buffered
}
