package xmltree

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"math/bits"
	"strings"
	"unicode/utf8"
	"unsafe"

	"fieldguide/internal/textenc"

	"golang.org/x/text/encoding/charmap"
)

// input turns a file's bytes into UTF-8 that has only "\n" line endings and characters that XML allows.
type input struct {
	from            io.Reader
	buffer, decoded []byte
	spare           []byte // memory for windows, before any is allocated
	raw             []byte // the part of buffer not yet used
	readErr         error
	end             error // why nothing follows the text given so far: io.EOF, an I/O error, or a *SyntaxError without a position

	fixed       bool   // the text is UTF-8 whatever it declares
	sniffed     string // the encoding that the first bytes show, which outranks the declaration
	declared    string
	page        *charmap.Charmap
	ascii       bool
	started     bool
	declaration bool // the XML declaration, which may change the encoding, has not been given in full
	afterCR     bool
}

// extend returns rest followed by more than least further bytes, as far as the file has them.
func (in *input) extend(rest string, least, chunk int) string {
	var window []byte
	for in.end == nil && len(window) <= len(rest)+least {
		if !in.started {
			in.begin(chunk)
		}
		if len(in.raw) < utf8.UTFMax {
			in.read(len(in.raw) + chunk)
		}
		src, pause := in.raw[:min(len(in.raw), chunk+utf8.UTFMax-1)], false
		if in.declaration {
			if i := bytes.IndexByte(src, '>'); i >= 0 {
				src, pause, in.declaration = src[:i+1], true, false
			}
		}
		if window == nil {
			if window = in.spare[:0]; len(in.spare) <= len(rest)+max(least, len(src)) {
				window = make([]byte, 0, len(rest)+max(least, len(src)))
			}
			window = append(window, rest...)
		}
		if in.end != nil {
			break
		}
		used := in.decode(&window, src)
		in.raw = in.raw[used:]
		if in.end == nil && in.readErr != nil && (used == 0 || len(in.raw) == 0) {
			if in.end = in.readErr; in.end == io.EOF && len(in.raw) > 0 {
				in.end = &SyntaxError{Message: "The file is cut off in the middle of a character.", Hint: copyAgain}
			}
		}
		if pause {
			break
		}
	}
	in.spare = in.spare[min(len(window), len(in.spare)):]
	return unsafe.String(unsafe.SliceData(window), len(window)) // nothing writes to these bytes again, short of Reuse
}

// read extends raw to size bytes, as far as the file has them.
func (in *input) read(size int) {
	if in.readErr != nil {
		return
	}
	if len(in.buffer) < size {
		in.buffer = make([]byte, size+utf8.UTFMax)
	}
	n := copy(in.buffer, in.raw)
	for idle := 0; n < size && in.readErr == nil; {
		var got int
		got, in.readErr = in.from.Read(in.buffer[n:size])
		n += got
		if got > 0 {
			idle = 0
		} else if idle++; idle == 100 && in.readErr == nil {
			in.readErr = io.ErrNoProgress
		}
	}
	in.raw = in.buffer[:n]
}

func (in *input) begin(chunk int) {
	in.started = true
	if in.fixed {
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
	in.declaration = in.sniffed == "" && bytes.HasPrefix(in.raw, []byte("<?xml"))
}

// declare switches to the encoding that the XML declaration names.
func (in *input) declare(name string) *SyntaxError {
	if in.fixed || in.sniffed != "" {
		return nil
	}
	in.declared = name
	if name == "" || strings.EqualFold(name, "UTF-8") {
		return nil
	}
	switch key := strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(name, "-", ""), "_", "")); key {
	case "utf8":
	case "ascii", "usascii", "ansix3.41968":
		in.ascii = true
	case "utf16", "utf16le", "utf16be", "ucs2", "iso10646ucs2", "unicode":
		return &SyntaxError{Message: fmt.Sprintf("The file says that it is %s, but is not saved that way.", name),
			Hint: `Change the declaration to encoding="UTF-8".`}
	default:
		if in.page = codePage(key); in.page == nil {
			return &SyntaxError{Message: fmt.Sprintf("The file says that its encoding is %q, which cannot be read.", name), Hint: saveAsUTF8}
		}
	}
	return nil
}

// decode writes the whole characters of src to the window and returns how many bytes they took.
func (in *input) decode(window *[]byte, src []byte) (used int) {
	var problem error
	switch {
	case in.sniffed == textenc.UTF16LE || in.sniffed == textenc.UTF16BE:
		var ok bool
		if in.decoded, used, ok = textenc.AppendUTF16(in.decoded[:0], src, in.sniffed); !ok {
			problem = &SyntaxError{Message: "The file is saved as UTF-16, but holds half a character here.", Hint: retype}
		}
	case in.page != nil || in.ascii:
		in.decoded = in.decoded[:0]
		for ; used < len(src); used++ {
			c := rune(src[used])
			if c >= utf8.RuneSelf {
				if c = in.decodeByte(src[used]); c == utf8.RuneError {
					problem = in.badByte(src[used])
					break
				}
			}
			in.decoded = utf8.AppendRune(in.decoded, c)
		}
	default:
		return in.clean(window, src)
	}
	if in.clean(window, in.decoded); in.end == nil {
		in.end = problem
	}
	return used
}

func (in *input) decodeByte(b byte) rune {
	switch {
	case in.ascii:
		return utf8.RuneError
	case b < 0xA0 && strings.HasPrefix(in.page.String(), "ISO"):
		return rune(b) // control codes, which some of the tables leave out
	}
	return in.page.DecodeByte(b)
}

// clean copies UTF-8 up to an unfinished last character or the first fault, and returns how many bytes that was.
func (in *input) clean(window *[]byte, src []byte) int {
	copied, i := 0, 0
	if in.afterCR && len(src) > 0 && src[0] == '\n' {
		copied, i = 1, 1
	}
scan:
	for i < len(src) {
		for ; i+8 <= len(src); i += 8 {
			// The lowest bit set is that of the first byte that is not printable ASCII.
			word := binary.LittleEndian.Uint64(src[i:])
			if special := (word | (word - ' '*lowBits)) & highBits; special != 0 {
				i += bits.TrailingZeros64(special) / 8
				break
			}
		}
		if i == len(src) {
			break
		}
		switch b := src[i]; {
		case b == '\n' || b == '\t' || ' ' <= b && b < utf8.RuneSelf:
			i++
		case b == '\r':
			*window = append(*window, src[copied:i]...)
			i++
			if copied = i; i == len(src) || src[i] != '\n' {
				*window = append(*window, '\n')
			}
		case !utf8.FullRune(src[i:]):
			break scan
		default:
			c, size := utf8.DecodeRune(src[i:])
			if size == 1 && c == utf8.RuneError {
				in.end = in.badByte(b)
				break scan
			}
			if !isChar(c) {
				in.end = badCharacter(c)
				break scan
			}
			i += size
		}
	}
	*window = append(*window, src[copied:i]...)
	if i > 0 {
		in.afterCR = src[i-1] == '\r'
	}
	return i
}

func badCharacter(c rune) *SyntaxError {
	kind := "control character"
	if c >= ' ' {
		kind = "code"
	}
	return &SyntaxError{Message: fmt.Sprintf("The invisible %s U+%04X stands here, which XML does not allow.", kind, c),
		Hint: "Delete it, or retype the text around it. It often comes with text pasted from Word or a PDF."}
}

func (in *input) badByte(b byte) *SyntaxError {
	if in.page != nil || in.ascii {
		return &SyntaxError{Message: fmt.Sprintf("The file says that it is %s, but that encoding has no byte 0x%02X.", in.declared, b),
			Hint: `Declare the encoding that the file is really saved in, which is most often encoding="UTF-8".`}
	}
	claim := "The file says that it is UTF-8"
	if in.declared == "" && in.sniffed == "" {
		claim = "The file names no encoding and so must be UTF-8"
	}
	if c := charmap.Windows1252.DecodeByte(b); c != utf8.RuneError {
		return &SyntaxError{Message: fmt.Sprintf("%s, but holds the byte 0x%02X, which is %q in Windows-1252.", claim, b, string(c)),
			Hint: `Save the file as UTF-8, or declare encoding="windows-1252" if all of it is in that encoding.`}
	}
	return &SyntaxError{Message: fmt.Sprintf("%s, but holds the byte 0x%02X, which is not.", claim, b), Hint: retype}
}

// codePage returns the one-byte encoding of a name given in lower case and without hyphens, or nil.
func codePage(key string) *charmap.Charmap {
	for _, family := range []string{"windows", "xcp", "cp", "ibm"} {
		key = strings.TrimPrefix(key, family)
	}
	return codePages[key]
}

var codePages = map[string]*charmap.Charmap{
	"iso88591": charmap.ISO8859_1, "iso88592": charmap.ISO8859_2, "iso88593": charmap.ISO8859_3,
	"iso88594": charmap.ISO8859_4, "iso88595": charmap.ISO8859_5, "iso88596": charmap.ISO8859_6,
	"iso88597": charmap.ISO8859_7, "iso88598": charmap.ISO8859_8, "iso88599": charmap.ISO8859_9,
	"iso885910": charmap.ISO8859_10, "iso885911": charmap.Windows874, "iso885913": charmap.ISO8859_13,
	"iso885914": charmap.ISO8859_14, "iso885915": charmap.ISO8859_15, "iso885916": charmap.ISO8859_16,
	"latin1": charmap.ISO8859_1, "isolatin1": charmap.ISO8859_1, "latin2": charmap.ISO8859_2, "latin9": charmap.ISO8859_15,
	"1250": charmap.Windows1250, "1251": charmap.Windows1251, "1252": charmap.Windows1252,
	"1253": charmap.Windows1253, "1254": charmap.Windows1254, "1255": charmap.Windows1255,
	"1256": charmap.Windows1256, "1257": charmap.Windows1257, "1258": charmap.Windows1258,
	"874": charmap.Windows874, "437": charmap.CodePage437, "850": charmap.CodePage850,
	"852": charmap.CodePage852, "866": charmap.CodePage866, "koi8r": charmap.KOI8R, "koi8u": charmap.KOI8U,
	"macintosh": charmap.Macintosh, "macroman": charmap.Macintosh,
}
