package textenc

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

const saveAsUTF8 = "Save it as plain text with the encoding UTF-8."

// Decode returns a file's text, without a byte order mark and with every line ending as "\n".
// The guess is nil if the file is in UTF-8 or UTF-16. An error is an *Error.
func Decode(data []byte) (text string, guess *Guess, err error) {
	if format := Format(data); format != "" {
		return "", nil, &Error{1, "The file is " + format + ", not plain text.", saveAsUTF8}
	}
	encoding, mark := Sniff(data)
	data = data[mark:]
	switch encoding {
	case UTF32:
		return "", nil, &Error{1, "The file is saved as UTF-32, which cannot be read.", saveAsUTF8}
	case UTF16LE, UTF16BE:
		out, used, _ := AppendUTF16(nil, data, encoding)
		if used < len(data) {
			return "", nil, &Error{lastLine(string(out)), "The file is saved as UTF-16, but is damaged or cut off on this line.",
				"Copy or export the file again."}
		}
		data = out
	}
	// Some DOS-era exporters end a file with Ctrl-Z.
	text = UnixLines(strings.TrimSuffix(string(data), "\x1A"))
	if i := strings.IndexFunc(text, isControl); i >= 0 {
		return "", nil, &Error{lastLine(text[:i]),
			fmt.Sprintf("The file is not plain text: this line holds the control character U+%04X.", text[i]),
			"Check that this is the right file. If it is, delete that invisible character or retype the line."}
	}
	if utf8.ValidString(text) {
		return text, nil, nil
	}
	return decodeOlder(text, encoding == UTF8)
}

// decodeOlder decodes text that is not valid UTF-8. It may have had that encoding's byte order mark.
func decodeOlder(raw string, markedUTF8 bool) (text string, guess *Guess, err error) {
	var e evidence
	e.weigh(raw)
	page, unreadable := e.best()
	bad, hasUTF8 := firstInvalid(raw)
	line := lastLine(raw[:bad])
	// In other encodings than the Western ones, some bytes are UTF-8 by chance.
	byChance := (page != western || unreadable != "") && !isMostlyUTF8(raw)
	if markedUTF8 || hasUTF8 && !byChance {
		return "", nil, &Error{line, fmt.Sprintf("The file is UTF-8, but this line holds the byte 0x%02X from another encoding.", raw[bad]),
			"Retype the accented letters, dashes and curly quotes on this line, then save the file as UTF-8."}
	}
	guess = &Guess{Line: line, Encoding: page.name}
	text = string(page.decode(raw))
	if page == western || strings.ContainsRune(text, utf8.RuneError) {
		guess.Encoding = Windows1252
		text, err = decodeWindows1252(raw)
	}
	switch {
	case unreadable != "" && err != nil:
		return "", nil, &Error{line, cannotRead(unreadable), HowToSave}
	case err != nil:
		return "", nil, err
	case unreadable != "": // a profile with a few such words is of use all the same
		guess.Encoding = unreadable
		guess.Garbled = true
	}
	guess.sample = sampleOf(text)
	return text, guess, nil
}

func decodeWindows1252(text string) (string, error) {
	const noBreakSpace = 0xA0 // the accented letters come after it
	var b strings.Builder
	run := 0
	for i := range len(text) {
		if text[i] > noBreakSpace {
			run++
		} else {
			run = 0
		}
		if run == otherScriptRun {
			return "", &Error{lastLine(text[:i]),
				"The file is not UTF-8, and this line does not read as Windows-1252 either: it is in an older encoding for another script.",
				saveAsUTF8}
		}
		c := charmap.Windows1252.DecodeByte(text[i])
		if c == utf8.RuneError {
			return "", &Error{lastLine(text[:i]),
				fmt.Sprintf("The file is neither UTF-8 nor Windows-1252: this line holds the byte 0x%02X.", text[i]), saveAsUTF8}
		}
		b.WriteRune(c)
	}
	return b.String(), nil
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
	if !unicode.IsLetter(asciiAt(text, i-1)) {
		return false
	}
	// In UTF-8 these bytes start Latin letters, accents, punctuation, ligatures and emoji.
	switch text[i] {
	case 0xC2, 0xC3, 0xC4, 0xC5, 0xC6, 0xCC, 0xCD, 0xE1, 0xE2, 0xEF, 0xF0:
		return false
	case 0xD5: // the apostrophe of Mac Roman, as in l’église
		return true
	}
	for _, c := range []byte(text[i+1 : i+size]) {
		if !strings.ContainsRune("’”“»«…–—®™\u00A0", charmap.Windows1252.DecodeByte(c)) {
			return false
		}
	}
	return true
}

// asciiAt returns the ASCII character at i, or 0 if there is none.
func asciiAt(text string, i int) rune {
	if i < 0 || i >= len(text) || text[i] >= utf8.RuneSelf {
		return 0
	}
	return rune(text[i])
}

// isControl leaves out tab to carriage return: Word and FileMaker put vertical tabs and form feeds in real text.
func isControl(c rune) bool { return c < ' ' && (c < '\t' || c > '\r') }

// UnixLines turns every line ending into "\n".
func UnixLines(s string) string {
	return strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")
}

func lastLine(s string) int { return strings.Count(UnixLines(s), "\n") + 1 }
