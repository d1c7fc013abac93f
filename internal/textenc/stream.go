package textenc

import (
	"bufio"
	"bytes"
	"io"
)

// NewReader returns a file's text without its byte order mark, and as UTF-8 if it is in UTF-16.
// Other bytes pass unchanged, for Mixed to decode. An error is in's own or an *Error without a line.
func NewReader(in io.Reader) io.Reader { return &reader{in: bufio.NewReader(in)} }

type reader struct {
	in       *bufio.Reader
	started  bool
	encoding string
	out      bytes.Buffer
	err      error
}

func (r *reader) Read(p []byte) (int, error) {
	if !r.started {
		head, err := r.in.Peek(SniffLength)
		if err != io.EOF {
			r.err = err
		}
		var mark int
		if r.encoding, mark = Sniff(head); r.encoding == UTF32 {
			r.err = &Error{Message: "The file is saved as UTF-32, which cannot be read.", Hint: saveAsUTF8}
		}
		r.started = true
		_, _ = r.in.Discard(mark) // it has been peeked at
	}
	if r.err == nil && r.encoding != UTF16LE && r.encoding != UTF16BE {
		return r.in.Read(p)
	}
	if r.out.Len() == 0 && r.err == nil {
		src, err := r.in.Peek(r.in.Size())
		r.out.Reset()
		out, used, ok := AppendUTF16(r.out.AvailableBuffer(), src, r.encoding)
		r.out.Write(out)
		_, _ = r.in.Discard(used)
		if r.err = err; !ok || err == io.EOF && used < len(src) {
			r.err = &Error{Message: "The file is saved as UTF-16, but is damaged or cut off here.", Hint: "Copy or export the file again."}
		}
	}
	if r.out.Len() > 0 {
		return r.out.Read(p)
	}
	return 0, r.err
}
