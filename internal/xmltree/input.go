package xmltree

// A file's bytes become the reader's window in three steps: read fetches them, decode turns them
// into UTF-8 (encoding.go), and clean checks each character and unifies the line endings.
//
// A fault does not fail at once. The text before it is handed over and the fault is kept in
// input.end, so that the records before it are checked and its line is known. A stray character need
// not end the text at all (stray.go).

import (
	"bytes"
	"encoding/binary"
	"io"
	"math/bits"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/textenc"

	"golang.org/x/text/encoding/charmap"
)

// input turns a file's bytes into UTF-8 that has only "\n" line endings and characters that XML allows.
type input struct {
	from    io.Reader
	buffer  []byte
	raw     []byte // the part of buffer not yet used
	decoded []byte // raw as UTF-8, if the file has another encoding
	readErr error  // what from returned after raw

	// end says why nothing follows the text given so far: io.EOF, an I/O error, or a *SyntaxError
	// without a position.
	end error

	alwaysUTF8 bool   // the text is UTF-8 whatever it declares
	sniffed    string // the encoding that the first bytes show, which outranks the declaration
	declared   string
	page       *charmap.Charmap // the declared encoding, if it has one byte for each character
	ascii      bool

	started       bool
	inDeclaration bool // the XML declaration, which may change the encoding, has not been given in full
	afterCR       bool // the last byte was "\r", so a "\n" that follows is part of the same line ending

	readsPastStrays bool
	strays          []windowStray
	sawBadByte      bool
	forbidden       int   // runs of forbidden characters that have been noted
	runEnd          int64 // bytes of text up to the end of the last such run
	given           int64 // bytes of text before the window being made
}

// extend returns rest followed by more than least further bytes, as far as the file has them.
// It stops early after the XML declaration, which says how to decode what follows.
func (in *input) extend(rest string, least, chunk int) string {
	if !in.started {
		in.begin(chunk)
	}
	src, endsDeclaration := in.peek(chunk)
	var window strings.Builder
	window.Grow(len(rest) + max(least, len(src)))
	window.WriteString(rest)
	for in.end == nil {
		in.take(&window, src)
		if in.end != nil || endsDeclaration || window.Len() > len(rest)+least {
			break
		}
		src, endsDeclaration = in.peek(chunk)
	}
	return window.String()
}

// peek returns the next bytes to decode: about a chunk, and at least one whole character.
func (in *input) peek(chunk int) (src []byte, endsDeclaration bool) {
	if len(in.raw) < utf8.UTFMax {
		in.read(len(in.raw) + chunk)
	}
	src = in.raw[:min(len(in.raw), chunk+utf8.UTFMax-1)]
	if in.inDeclaration {
		if i := bytes.IndexByte(src, '>'); i >= 0 {
			in.inDeclaration = false
			return src[:i+1], true
		}
	}
	return src, false
}

// take moves the whole characters of src to the window, and notes if they were the file's last.
func (in *input) take(window *strings.Builder, src []byte) {
	used := in.decode(window, src)
	in.raw = in.raw[used:]
	moreToCome := in.readErr == nil || used > 0 && len(in.raw) > 0
	if in.end != nil || moreToCome {
		return
	}
	in.end = in.readErr
	if in.readErr == io.EOF && len(in.raw) > 0 {
		in.end = &SyntaxError{Message: "The file is cut off in the middle of a character.", Hint: copyAgain}
	}
}

// maxEmptyReads is how often in a row a source may return neither bytes nor an error, as in bufio.
const maxEmptyReads = 100

// read extends raw to size bytes, as far as the file has them.
func (in *input) read(size int) {
	if in.readErr != nil {
		return
	}
	if inMemory, ok := in.from.(interface{ Len() int }); ok {
		// A short text, such as an example, needs no buffer of a whole chunk. One byte more finds its end.
		size = min(size, len(in.raw)+inMemory.Len()+1)
	}
	if len(in.buffer) < size {
		in.buffer = make([]byte, size+utf8.UTFMax)
	}
	filled := copy(in.buffer, in.raw)
	emptyReads := 0
	for filled < size && in.readErr == nil {
		var n int
		n, in.readErr = in.from.Read(in.buffer[filled:size])
		filled += n
		if n > 0 {
			emptyReads = 0
			continue
		}
		emptyReads++
		if emptyReads == maxEmptyReads && in.readErr == nil {
			in.readErr = io.ErrNoProgress
		}
	}
	in.raw = in.buffer[:filled]
}

// begin looks at the first bytes for an encoding, and for signs of a file that is not XML.
func (in *input) begin(chunk int) {
	in.started = true
	if in.alwaysUTF8 {
		return
	}
	in.read(max(chunk, textenc.SniffLength))
	var mark int
	in.sniffed, mark = textenc.Sniff(in.raw)
	if format := textenc.Format(in.raw); format != "" {
		in.end = &SyntaxError{Message: "The file is " + format + ", not XML.",
			Hint: "Check that this is the right file, and that its name has the right ending."}
	} else if in.sniffed == textenc.UTF32 {
		in.end = &SyntaxError{Message: "The file is saved as UTF-32, which cannot be read.", Hint: saveAsUTF8}
	}
	in.raw = in.raw[mark:]
	in.inDeclaration = in.sniffed == "" && bytes.HasPrefix(in.raw, []byte("<?xml"))
}

// clean copies UTF-8 up to an unfinished last character or a fault that ends the input, and
// returns how many bytes that was.
func (in *input) clean(window *strings.Builder, src []byte) (used int) {
	if in.afterCR && len(src) > 0 && src[0] == '\n' {
		used = 1
	}
	for in.end == nil {
		length := allowedLength(src[used:])
		window.Write(src[used : used+length])
		used += length
		if !utf8.FullRune(src[used:]) { // the next character, or the rest of it, is still to come
			break
		}
		if src[used] != '\r' {
			used += in.replaceStray(window, src[used:])
			continue
		}
		used++
		if used == len(src) || src[used] != '\n' {
			window.WriteByte('\n')
		}
	}
	if used > 0 {
		in.afterCR = src[used-1] == '\r'
	}
	return used
}

// allowedLength returns how many bytes at the start of src are whole characters that XML allows,
// other than "\r".
func allowedLength(src []byte) int {
	i := 0
	for {
		i += printableLength(src[i:])
		if i == len(src) {
			return i
		}
		c, size := utf8.DecodeRune(src[i:])
		notUTF8 := c == utf8.RuneError && size == 1
		if notUTF8 || c == '\r' || !isChar(c) {
			return i
		}
		i += size
	}
}

// printableLength returns how many bytes at the start of src are ASCII and not control codes.
// Nearly all of a file is, so it looks at eight bytes at a time. It leaves a shorter rest uncounted.
func printableLength(src []byte) int {
	const (
		eightSpaces = 0x2020202020202020
		topBits     = 0x8080808080808080
	)
	i := 0
	for ; i+8 <= len(src); i += 8 {
		eight := binary.LittleEndian.Uint64(src[i:])
		// A byte beyond ASCII has its top bit set. A control code gets it when a space is subtracted.
		others := (eight | (eight - eightSpaces)) & topBits
		if others != 0 {
			return i + bits.TrailingZeros64(others)/8
		}
	}
	return i
}
