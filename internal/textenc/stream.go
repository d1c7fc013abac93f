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
	out      bytes.Buffer // decoded, and not yet read
	err      error        // what follows out
}

func (r *reader) Read(p []byte) (int, error) {
	if !r.started {
		r.start()
	}
	isUTF16 := r.encoding == UTF16LE || r.encoding == UTF16BE
	if r.err == nil && !isUTF16 {
		return r.in.Read(p)
	}
	if r.err == nil && r.out.Len() == 0 {
		r.decodeMore()
	}
	if r.out.Len() > 0 {
		return r.out.Read(p)
	}
	return 0, r.err
}

// start finds the encoding, and passes the byte order mark.
func (r *reader) start() {
	r.started = true
	head, err := r.in.Peek(SniffLength)
	if err != io.EOF { // a short file is no fault
		r.err = err
	}
	var mark int
	r.encoding, mark = Sniff(head)
	if r.encoding == UTF32 {
		r.err = &Error{Message: "The file is saved as UTF-32, which cannot be read.", Hint: saveAsUTF8}
	}
	_, _ = r.in.Discard(mark) // it cannot fail on bytes that have been peeked at
}

// decodeMore turns one buffer of UTF-16 into UTF-8.
func (r *reader) decodeMore() {
	src, err := r.in.Peek(r.in.Size())
	r.err = err
	r.out.Reset()
	decoded, used, ok := AppendUTF16(r.out.AvailableBuffer(), src, r.encoding)
	r.out.Write(decoded)
	_, _ = r.in.Discard(used) // as in start
	endsInsideCharacter := err == io.EOF && used < len(src)
	if !ok || endsInsideCharacter {
		r.err = &Error{Message: "The file is saved as UTF-16, but is damaged or cut off here.", Hint: "Copy or export the file again."}
	}
}
