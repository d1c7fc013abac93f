// Package textenc turns text files, as editors and spreadsheets save them, into UTF-8.
//
// A byte order mark, or the zero bytes of UTF-16, settle the encoding (Sniff). Other text is UTF-8
// if it is valid as such, and otherwise in an older encoding, which is guessed. Decode takes a whole file.
// NewReader and Mixed take a large one piece by piece.
package textenc

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// The encodings that Sniff and Guess name.
const (
	UTF8        = "UTF-8"
	UTF16LE     = "UTF-16LE"
	UTF16BE     = "UTF-16BE"
	UTF32       = "UTF-32"
	Windows1252 = "Windows-1252"
)

// SniffLength is how many of a file's first bytes Sniff looks at.
const SniffLength = 512

// Error says why a file cannot be read as text.
type Error struct {
	Line          int
	Message, Hint string // the cause and the remedy, as full sentences
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s %s", e.Line, e.Message, e.Hint) }

// Sniff returns the encoding that a file's first bytes show, or "", and the length of its byte order mark.
func Sniff(head []byte) (encoding string, mark int) {
	start := string(head[:min(len(head), 4)])
	switch {
	case start == "\xFF\xFE\x00\x00", start == "\x00\x00\xFE\xFF":
		return UTF32, 4
	case start == "<\x00\x00\x00", start == "\x00\x00\x00<":
		return UTF32, 0
	case strings.HasPrefix(start, "\xEF\xBB\xBF"):
		return UTF8, 3
	case strings.HasPrefix(start, "\xFF\xFE"):
		return UTF16LE, 2
	case strings.HasPrefix(start, "\xFE\xFF"):
		return UTF16BE, 2
	}
	return sniffUnmarkedUTF16(head[:min(len(head), SniffLength)]), 0
}

// sniffUnmarkedUTF16 returns the byte order in which head is UTF-16, or "". Read in the right order,
// text has ASCII characters, if only between its words, and next to no control codes.
func sniffUnmarkedUTF16(head []byte) string {
	const (
		bytesPerASCII   = 32 // at most, so that a stray zero byte is not enough
		asciiPerControl = 16 // at least
	)
	if bytes.IndexByte(head, 0) < 0 {
		return ""
	}
	littleASCII, littleControl := countASCII(head, binary.LittleEndian)
	bigASCII, bigControl := countASCII(head, binary.BigEndian)
	enough := max(1, len(head)/bytesPerASCII)
	switch {
	case littleASCII > max(enough, bigASCII, asciiPerControl*littleControl):
		return UTF16LE
	case bigASCII > max(enough, littleASCII, asciiPerControl*bigControl):
		return UTF16BE
	}
	return ""
}

// countASCII reads head as UTF-16, and counts its control codes apart from its other ASCII characters.
func countASCII(head []byte, order binary.ByteOrder) (ascii, control int) {
	for i := 0; i+1 < len(head); i += 2 {
		c := rune(order.Uint16(head[i:]))
		if isControl(c) {
			control++
		} else if c < utf8.RuneSelf {
			ascii++
		}
	}
	return ascii, control
}

// The first bytes of binary files that spreadsheets come in.
const (
	ZipStart      = "PK\x03\x04"
	CompoundStart = "\xD0\xCF\x11\xE0" // the container of Office 97-2003, and of files with a password
)

// Format names the sort of binary file that starts with head, as in "The file is a PDF document", or returns "".
func Format(head []byte) string {
	start := string(head[:min(len(head), len("%PDF-"))])
	switch {
	case strings.HasPrefix(start, ZipStart):
		return "a zip archive, or an Excel or Word file"
	case strings.HasPrefix(start, CompoundStart):
		return "an Excel or Word file of the older kind"
	case strings.HasPrefix(start, "\x1F\x8B"):
		return "a gzip archive"
	case start == "%PDF-":
		return "a PDF document"
	}
	return ""
}

// AppendUTF16 appends src to dst as UTF-8 and returns how many bytes of src it used.
// It leaves an unfinished last character unused, and stops with ok false at a broken one.
func AppendUTF16(dst, src []byte, encoding string) (out []byte, used int, ok bool) {
	unit := func(i int) rune {
		if encoding == UTF16BE {
			return rune(binary.BigEndian.Uint16(src[i:]))
		}
		return rune(binary.LittleEndian.Uint16(src[i:]))
	}
	for used+2 <= len(src) {
		c := unit(used)
		size := 2
		if utf16.IsSurrogate(c) {
			if used+4 > len(src) {
				break
			}
			c = utf16.DecodeRune(c, unit(used+2))
			size = 4
			if c == utf8.RuneError {
				return dst, used, false
			}
		}
		dst = utf8.AppendRune(dst, c)
		used += size
	}
	return dst, used, true
}
