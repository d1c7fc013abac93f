// Package textenc turns text files, as editors and spreadsheets save them, into UTF-8.
package textenc

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// The encodings that Sniff and Decode name.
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
	Message, Hint string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s %s", e.Line, e.Message, e.Hint) }

// Sniff returns the encoding that a file's first bytes show, or "", and the length of its byte order mark.
func Sniff(head []byte) (encoding string, mark int) {
	switch start := string(head[:min(len(head), 4)]); {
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
	head = head[:min(len(head), SniffLength)]
	if bytes.IndexByte(head, 0) < 0 {
		return "", 0
	}
	// Read as UTF-16 the right way round, text has ASCII characters, if only
	// between its words, and no control codes. A stray zero byte does not make the share.
	var ascii, control [2]int
	for i := 0; i+1 < len(head); i += 2 {
		for order := range 2 {
			switch low, high := head[i+order], head[i+1-order]; {
			case high != 0:
			case isControl(rune(low)):
				control[order]++
			case low < utf8.RuneSelf:
				ascii[order]++
			}
		}
	}
	for order, name := range [2]string{UTF16LE, UTF16BE} {
		if n := ascii[order]; n > max(1, ascii[1-order], len(head)/32, 16*control[order]) {
			return name, 0
		}
	}
	return "", 0
}

// Format names the sort of binary file that starts with head, as in "The file is a PDF document", or returns "".
func Format(head []byte) string {
	switch start := string(head[:min(len(head), 5)]); {
	case strings.HasPrefix(start, "PK\x03\x04"):
		return "a zip archive, or an Excel or Word file"
	case strings.HasPrefix(start, "\xD0\xCF\x11\xE0"):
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
	low := 0
	if encoding == UTF16BE {
		low = 1
	}
	unit := func(i int) rune { return rune(src[i+low]) | rune(src[i+1-low])<<8 }
	for used+2 <= len(src) {
		c, size := unit(used), 2
		if utf16.IsSurrogate(c) {
			if used+4 > len(src) {
				break
			}
			if c, size = utf16.DecodeRune(c, unit(used+2)), 4; c == utf8.RuneError {
				return dst, used, false
			}
		}
		dst = utf8.AppendRune(dst, c)
		used += size
	}
	return dst, used, true
}

const saveAsUTF8 = "Save it as plain text with the encoding UTF-8."

// Decode returns a file's text, without a byte order mark and with every line ending as "\n",
// and the encoding it was in: UTF-16, UTF-8 or, failing those, Windows-1252. An error is an *Error.
func Decode(data []byte) (text string, encoding string, err error) {
	if format := Format(data); format != "" {
		return "", "", &Error{1, "The file is " + format + ", not plain text.", saveAsUTF8}
	}
	encoding, mark := Sniff(data)
	data = data[mark:]
	switch encoding {
	case UTF32:
		return "", "", &Error{1, "The file is saved as UTF-32, which cannot be read.", saveAsUTF8}
	case UTF16LE, UTF16BE:
		out, used, _ := AppendUTF16(nil, data, encoding)
		if used < len(data) {
			return "", "", &Error{lastLine(string(out)), "The file is saved as UTF-16, but is damaged or cut off on this line.",
				"Copy or export the file again."}
		}
		data = out
	}
	// Some DOS-era exporters end a file with Ctrl-Z.
	text = unixLines(strings.TrimSuffix(string(data), "\x1A"))
	if i := strings.IndexFunc(text, isControl); i >= 0 {
		return "", "", &Error{lastLine(text[:i]),
			fmt.Sprintf("The file is not plain text: this line holds the control character U+%04X.", text[i]),
			"Check that this is the right file. If it is, delete that invisible character or retype the line."}
	}
	if utf8.ValidString(text) {
		if encoding == "" {
			encoding = UTF8
		}
		return text, encoding, nil
	}
	if bad, mixed := firstInvalid(text); mixed || encoding == UTF8 {
		return "", "", &Error{lastLine(text[:bad]),
			fmt.Sprintf("The file is UTF-8, but this line holds the byte 0x%02X from another encoding.", text[bad]),
			"Retype the accented letters, dashes and curly quotes on this line, then save the file as UTF-8."}
	}
	var b strings.Builder
	run := 0 // Western words never have four accented letters in a row; other scripts, misread, have nothing else
	for i := range len(text) {
		if run++; text[i] <= 0xA0 {
			run = 0
		} else if run == 4 {
			return "", "", &Error{lastLine(text[:i]), "The file is not UTF-8, and this line does not read as Windows-1252 either: it is in an older encoding for another script.", saveAsUTF8}
		}
		c := charmap.Windows1252.DecodeByte(text[i])
		if c == utf8.RuneError {
			return "", "", &Error{lastLine(text[:i]),
				fmt.Sprintf("The file is neither UTF-8 nor Windows-1252: this line holds the byte 0x%02X.", text[i]), saveAsUTF8}
		}
		b.WriteRune(c)
	}
	return b.String(), Windows1252, nil
}

// firstInvalid finds the first byte that is not UTF-8, and whether UTF-8 characters stand elsewhere.
func firstInvalid(text string) (bad int, mixed bool) {
	bad = -1
	for i := 0; i < len(text); {
		c, size := utf8.DecodeRuneInString(text[i:])
		switch {
		case size == 1 && c == utf8.RuneError && bad < 0:
			bad = i
		case size > 1 && !accidental(text, i, size):
			mixed = true
		}
		i += size
	}
	return bad, mixed
}

// accidental reports whether a valid UTF-8 sequence is more likely the end of a word in
// Windows-1252, such as the É” of “CAFÉ”: it follows an ASCII letter, and as UTF-8 it would
// not be one of the letters or marks that do so.
func accidental(text string, i, size int) bool {
	if i == 0 || text[i-1]|0x20 < 'a' || text[i-1]|0x20 > 'z' {
		return false
	}
	switch text[i] {
	case 0xC2, 0xC3, 0xC4, 0xC5, 0xC6, 0xCC, 0xCD, 0xE1, 0xE2, 0xEF, 0xF0:
		return false
	}
	for _, c := range []byte(text[i+1 : i+size]) {
		if !strings.ContainsRune("’”“»«…–—®™\u00A0", charmap.Windows1252.DecodeByte(c)) {
			return false
		}
	}
	return true
}

// isControl leaves out tab to carriage return: Word and FileMaker put vertical tabs and form feeds in real text.
func isControl(c rune) bool { return c < ' ' && (c < '\t' || c > '\r') }

func unixLines(s string) string {
	return strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")
}

func lastLine(s string) int { return strings.Count(unixLines(s), "\n") + 1 }
