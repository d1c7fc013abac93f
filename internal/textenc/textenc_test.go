package textenc

import (
	"encoding/binary"
	"errors"
	"strings"
	"testing"
	"unicode/utf16"
)

func inUTF16(s string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(s)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestDecode(t *testing.T) {
	for _, c := range []struct{ data, text, encoding string }{
		{"", "", ""},
		{"é\r\nb\rc\n\x1A", "é\nb\nc\n", ""},
		{"\uFEFFé\v", "é\v", ""},
		{inUTF16("\uFEFFé😀\r\n", binary.LittleEndian), "é😀\n", ""},
		{inUTF16("\uFEFF題", binary.BigEndian), "題", ""},
		{inUTF16("title: é", binary.LittleEndian), "title: é", ""},
		{inUTF16("Название,Дата\r\n", binary.BigEndian), "Название,Дата\n", ""},
		{"caf\xE9 \x93\x80\x94\r\n", "café “€”\n", Windows1252},
		{"\x93CAF\xC9\x94", "“CAFÉ”", Windows1252},
		{"\xAB\xA0caf\xE9\xA0\xBB", "«\u00A0café\u00A0»", Windows1252},
	} {
		text, guess, err := Decode([]byte(c.data))
		encoding := ""
		if guess != nil {
			encoding = guess.Encoding
		}
		if text != c.text || encoding != c.encoding || err != nil {
			t.Errorf("%q: got %q, %s, %v; want %q, %s", c.data, text, encoding, err, c.text, c.encoding)
		}
	}
}

func TestDecodeErrors(t *testing.T) {
	for _, c := range []struct {
		data    string
		line    int
		message string
	}{
		{"café\r\ncaf\xE9", 2, "byte 0xE9 from another encoding"},
		{"caf\xE9\nit’s", 1, "byte 0xE9 from another encoding"},
		{"\uFEFFa\r\r\x92", 3, "byte 0x92 from another encoding"},
		{"a\n\x81", 2, "neither UTF-8 nor Windows-1252"},
		{"title\nab\x00c", 2, "U+0000"},
		{"\x89PNG\r\n\x1A\n\x00\x00\x00\rIHDR", 2, "not plain text"},
		{"PK\x03\x04", 1, "Excel"},
		{"%PDF-1.7", 1, "PDF"},
		{"\xFF\xFE\x00\x00a\x00\x00\x00", 1, "UTF-32"},
		{inUTF16("\uFEFFa\r\nb", binary.LittleEndian) + "c", 2, "cut off"},
		{"\xFF\xFE\x00\xD8a\x00", 1, "damaged"},
	} {
		var problem *Error
		_, _, err := Decode([]byte(c.data))
		if !errors.As(err, &problem) || problem.Line != c.line || !strings.Contains(problem.Message, c.message) || problem.Hint == "" {
			t.Errorf("%q: got %v; want line %d, %s", c.data, err, c.line, c.message)
		}
	}
}
