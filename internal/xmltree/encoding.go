package xmltree

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"fieldguide/internal/textenc"

	"golang.org/x/text/encoding/charmap"
)

// declare switches to the encoding that the XML declaration names.
func (in *input) declare(name string) *SyntaxError {
	if in.alwaysUTF8 || in.sniffed != "" {
		return nil
	}
	in.declared = name
	if name == "" || strings.EqualFold(name, "UTF-8") {
		return nil
	}
	key := strings.ToLower(strings.ReplaceAll(strings.ReplaceAll(name, "-", ""), "_", ""))
	switch key {
	case "utf8":
		return nil
	case "ascii", "usascii", "ansix3.41968":
		in.ascii = true
	case "utf16", "utf16le", "utf16be", "ucs2", "iso10646ucs2", "unicode":
		return &SyntaxError{Message: fmt.Sprintf("The file says that it is %s, but is not saved that way.", name),
			Hint: `Change the declaration to encoding="UTF-8".`}
	default:
		in.page = codePage(key)
		if in.page == nil {
			return &SyntaxError{Message: fmt.Sprintf("The file says that its encoding is %q, which cannot be read.", name), Hint: saveAsUTF8}
		}
	}
	return nil
}

// decode writes the whole characters of src to the window and returns how many bytes they took.
func (in *input) decode(window *strings.Builder, src []byte) (used int) {
	var problem error
	switch {
	case in.sniffed == textenc.UTF16LE || in.sniffed == textenc.UTF16BE:
		used, problem = in.decodeUTF16(src)
	case in.page != nil || in.ascii:
		used, problem = in.decodeCodePage(src)
	default:
		return in.clean(window, src)
	}
	in.clean(window, in.decoded)
	if in.end == nil { // a fault that clean found comes earlier in the file
		in.end = problem
	}
	return used
}

func (in *input) decodeUTF16(src []byte) (used int, problem error) {
	var ok bool
	in.decoded, used, ok = textenc.AppendUTF16(in.decoded[:0], src, in.sniffed)
	if !ok {
		return used, &SyntaxError{Message: "The file is saved as UTF-16, but holds half a character here.", Hint: retype}
	}
	return used, nil
}

func (in *input) decodeCodePage(src []byte) (used int, problem error) {
	in.decoded = in.decoded[:0]
	for i, b := range src {
		c := in.decodeByte(b)
		if c == utf8.RuneError {
			return i, in.badByte(b)
		}
		in.decoded = utf8.AppendRune(in.decoded, c)
	}
	return len(src), nil
}

// decodeByte returns utf8.RuneError for a byte that the declared encoding does not have.
func (in *input) decodeByte(b byte) rune {
	const lastControlCode = 0x9F
	switch {
	case b < utf8.RuneSelf:
		return rune(b)
	case in.ascii:
		return utf8.RuneError
	case b <= lastControlCode && strings.HasPrefix(in.page.String(), "ISO"):
		return rune(b) // all ISO 8859 encodings have these, but some of the tables leave them out
	}
	return in.page.DecodeByte(b)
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
