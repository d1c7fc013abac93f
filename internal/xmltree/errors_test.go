package xmltree

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
)

// Each case gives the position and the start of the message, and a part of the hint.
var illFormed = []struct{ document, message, hint string }{
	{"<a>\r\né & b</a>", `2:3: A bare "&"`, "&amp;"},
	{`<a b="x?y=1&z=2"/>`, `1:12: A bare "&"`, "web addresses"},
	{"<a>&nbsp;</a>", "1:4: The entity &nbsp; belongs to HTML", "&#160;"},
	{"<a b='&eacute;'/>", "1:7: The entity &eacute; belongs to HTML", "&#233;"},
	{"<a>&notes;</a>", "1:4: The entity &notes; is not declared.", "&amp;"},
	{"<a>&#11;</a>", "1:4: The reference &#11; stands for a control character", "Delete"},
	{"<a>&#X41;</a>", "1:4: The reference &#X41; is not the number", "&#xE9;"},
	{"<a>\r<b xlink:href=''/></a>", `2:4: The prefix "xlink" of xlink:href is not declared.`, `xmlns:xlink="http://www.w3.org/1999/xlink"`},
	{"<a><b xmlns:p='u'/><p:c/></a>", `1:20: The prefix "p" of p:c is not declared.`, "xmlns:p="},
	{"<a xmlns:p=''/>", "1:4: The declaration xmlns:p is empty.", "URI"},
	{"<a xmlns:xml='u'/>", "1:4: The declaration xmlns:xml redefines", "Remove"},
	{"<a:b:c/>", `1:2: The name that starts with "a:b" has a misplaced colon.`, "one colon"},
	{"<a>\n<b>\n</a>", "3:1: The end tag </a> does not match the start tag <b> on line 2.", "Close <b> with </b> first."},
	{"<title></Title>", "1:8: The end tag </Title> does not match", "capital letters"},
	{"<a></ab>", "1:4: The end tag </ab> does not match", "Change it to </a>"},
	{"<a></a b>", "1:4: The end tag </a is not ended", `">"`},
	{"<a/></a>", "1:5: The end tag </a> has no start tag.", "Delete"},
	{"<a>\n<b>text", "2:8: The file is cut off: it ends before the <b> on line 2 is closed.", "again"},
	{"<a>\n<b c='\nx", "3:2: The file is cut off: it ends inside the tag that starts on line 2.", "again"},
	{"<a><!-- x\n</a>", "2:5: The file is cut off: it ends inside the comment that starts on line 1.", "Close it"},
	{"<a>\xC3", "1:4: The file is cut off in the middle of a character.", "again"},
	{"", "1:1: The file is empty.", "again"},
	{"\uFEFF \r\n", "1:1: The file is empty.", "again"},
	{declared("UTF-8") + "\n", "2:1: The file ends before its first element.", "again"},
	{declared("UTF-8") + "\n<a>é\x92s</a>", `2:5: The file says that it is UTF-8, but holds the byte 0x92, which is "’" in Windows-1252.`, "windows-1252"},
	{"<a>\xE9</a>", "1:4: The file names no encoding and so must be UTF-8", "Save"},
	{declared("ascii") + "\n<a>é</a>", "2:4: The file says that it is ascii, but that encoding has no byte 0xC3.", "UTF-8"},
	{declared("cp1252") + "\n<a>\x81</a>", "2:4: The file says that it is cp1252, but that encoding has no byte 0x81.", "UTF-8"},
	{declared("utf-16") + "<a/>", "1:21: The file says that it is utf-16, but is not saved that way.", "UTF-8"},
	{declared("Shift_JIS") + "<a/>", `1:21: The file says that its encoding is "Shift_JIS"`, "UTF-8"},
	{inUTF16("\uFEFF<a>", binary.LittleEndian) + "\x00\xD8a\x00", "1:4: The file is saved as UTF-16, but holds half a character", "Retype"},
	{"\xFF\xFE\x00\x00<\x00\x00\x00", "1:1: The file is saved as UTF-32", "UTF-8"},
	{"PK\x03\x04", "1:1: The file is a zip archive", "right file"},
	{"\n" + declared("UTF-8") + "<a/>", "2:1: A blank line stands before the XML declaration.", "Delete"},
	{" " + declared("UTF-8") + "<a/>", "1:2: A space stands before the XML declaration.", "Delete"},
	{"<!--c-->\n" + declared("UTF-8") + "<a/>", "2:1: The XML declaration is not the first thing", "move it"},
	{"<a/>\n" + declared("UTF-8") + "<a/>", "2:1: An XML declaration follows the root element", "own file"},
	{"<a>" + declared("UTF-8") + "</a>", "1:4: An XML declaration stands inside an element", "Delete"},
	{`<?xml encoding="UTF-8"?><a/>`, "1:1: The XML declaration does not give the version first.", `version="1.0"`},
	{`<?xml version="1.0"encoding="UTF-8"?><a/>`, "1:20: The XML declaration should end here", `version="1.0"`},
	{"<!doctype html>\n<html>", "1:1: The file is a web page", "Download"},
	{"<HTML><body>\n<br></body></HTML>", "2:5: The file is a web page", "Download"},
	{"<a/>\n<b/>", "2:1: A second root element, <b>, follows the one that starts on line 1.", "wrap"},
	{"title,date", `1:1: Text stands before the first element, starting with "t".`, "XML file"},
	{"<a/>\uFEFF<a/>", "1:5: Text follows the end of the root element, starting with an invisible byte order mark", "Delete"},
	{"<a b='1' b='2'/>", `1:10: The <a> tag has the attribute "b" twice.`, "Remove"},
	{"<a xmlns='1' xmlns='2'/>", `1:14: The <a> tag has the attribute "xmlns" twice.`, "Remove"},
	{"<a xmlns:p='u' xmlns:q='u' p:b='' q:b=''/>", `1:35: In the <a> tag, "p:b" and "q:b" are the same attribute`, "Remove"},
	{"<a" + numbered(40, " a%d='%d'") + "\na7=''/>", `2:1: The <a> tag has the attribute "a7" twice.`, "Remove"},
	{"<a b=“c”/>", `1:6: The value of "b" has the curly quotation mark “.`, "straight"},
	{`<a b="c”>d</a>`, `1:8: The value of "b" has the curly quotation mark ”.`, "straight"},
	{"<?xml version=“1.0”?><a/>", `1:15: The value of "version" has the curly quotation mark “.`, "straight"},
	{"<a b=c/>", `1:6: The value of "b" is not in quotation marks.`, "straight"},
	{`<a b="c>d</a>`, `1:6: The value of the attribute "b" is not closed`, "closing quotation mark"},
	{"<a b/>", `1:4: In the <a> tag, the attribute "b" has no value.`, `name="value"`},
	{"<a b=''c=''/>", `1:8: In the <a> tag, "c" follows a closing quotation mark`, "space"},
	{"<a\u00A0b=''/>", "1:3: The <a> tag holds a no-break space", "Delete"},
	{"<a><b </a>", "1:4: The <b> tag is not ended", `">"`},
	{"<a>x\vy</a>", "1:5: The invisible control character U+000B", "Delete"},
	{"<a>x\x00y</a>", "1:5: The invisible control character U+0000", "Delete"},
	{"<a>1 < 2</a>", `1:6: A "<" stands here that does not start a tag.`, "&lt;"},
	{"<a><1920></a>", `1:4: A "<" stands here that does not start a tag.`, "&lt;"},
	{"<a>]]]></a>", `1:5: The text holds "]]>"`, "&gt;"},
	{"<a><!--\na--b--></a>", "2:2: The comment that starts on line 1 holds two hyphens", "space"},
	{`<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]>` + "\n<a>&e;</a>", "2:4: The entity &e; is external", "text itself"},
	{`<!DOCTYPE a [<!ENTITY % e SYSTEM "e.dtd">` + "\n%e;]><a/>", "2:1: The entity %e; is external", "text itself"},
	{`<!DOCTYPE a SYSTEM "a.dtd">` + "\n<a>&e;</a>", "2:4: The entity &e; is not declared in this file", "text itself"},
	{`<!DOCTYPE a [<!ENTITY e "&f;"><!ENTITY f "&e;">]>` + "\n<a b='&e;'/>", "2:7: The entity &e; refers to itself.", "DOCTYPE"},
	{`<!DOCTYPE a [<!ENTITY e "<b>">]>` + "\n<a>&e;</b></a>", "2:4: The entity &e; opens <b> and does not close it.", "DOCTYPE"},
	{`<!DOCTYPE a [<!ENTITY e "</a>">]>` + "\n<a>&e;", "2:4: The entity &e; closes an element", "DOCTYPE"},
	{`<!DOCTYPE a [<!ENTITY e "<b">]>` + "\n<a>&e;/></a>", "2:4: The entity &e; ends in the middle", "DOCTYPE"},
	{`<!DOCTYPE a [<!ENTITY e "<b/>">]>` + "\n<a b='&e;'/>", `2:7: An entity puts a "<"`, "&lt;"},
	{"<!DOCTYPE a [<!ELEMENT a (b|c,d)>]><a/>", `1:30: The DOCTYPE needs ")" here.`, "Correct"},
	{"<!DOCTYPE a><!DOCTYPE a><a/>", "1:13: A DOCTYPE may stand only once", "Remove"},
}

func TestIllFormed(t *testing.T) {
	for _, c := range illFormed {
		_, err := readAll(t, c.document, everything)
		var problem *SyntaxError
		if !errors.As(err, &problem) || !strings.HasPrefix(err.Error(), c.message) || !strings.Contains(problem.Hint, c.hint) {
			t.Errorf("%q:\n got %v\nwant %s … %s", c.document, err, c.message, c.hint)
		}
	}
}

func numbered(n int, format string) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i, i+1)
	}
	return b.String()
}

// repeated is head, then about size bytes of body, then tail, without holding them all.
func repeated(head, body string, size int, tail string) io.Reader {
	block := strings.Repeat(body, 1<<20/len(body))
	parts := []io.Reader{strings.NewReader(head)}
	for ; size > 0; size -= len(block) {
		parts = append(parts, strings.NewReader(block))
	}
	return io.MultiReader(append(parts, strings.NewReader(tail))...)
}

func TestLimits(t *testing.T) {
	text := strings.NewReader
	bomb := "<!DOCTYPE a [" + numbered(12, `<!ENTITY e%d "`+strings.Repeat("&e%[2]d;", 10)+`">`) + `<!ENTITY e12 "">]>`
	for _, c := range []struct {
		name    string
		source  io.Reader
		message string
	}{
		{"deepest", text(strings.Repeat("<a>", maxDepth) + strings.Repeat("</a>", maxDepth)), "EOF"},
		{"too deep", text(strings.Repeat("<a>", maxDepth+1)), "limit of 256 levels"},
		{"long record", repeated("<a>", "x", maxSize+1, "</a>"), "<a> element that starts on line 1 is larger than the limit of 32 MiB"},
		{"long token", repeated("<!--", "x", maxSize+1<<20, "--><a/>"), "comment that starts here is larger than the limit of 32 MiB"},
		{"many nodes", repeated("<a>", "<b/>", 4*maxNodes, "</a>"), "limit of 500000 parts"},
		{"long namespace", repeated("<a xmlns='", "x", maxNamespaceSize, "'/>"), "limit of 8192 bytes"},
		{"expansion in text", text(bomb + "<a>&e0;</a>"), "add more text than the limit"},
		{"expansion in a value", text(bomb + "<a b='&e0;'/>"), "add more text than the limit"},
		{"expansion by defaults", repeated("<!DOCTYPE a [<!ATTLIST b c CDATA '"+strings.Repeat("x", 1000)+"'>]><a>", "<b/>", 1, "</a>"),
			"add more text than the limit"},
		{"nested entities", text("<!DOCTYPE a [" + numbered(40, `<!ENTITY e%d "&e%d;">`) + "]><a>&e0;</a>"), "limit of 32 levels"},
		{"nested brackets", repeated("<!DOCTYPE a [<!ELEMENT a ", "(", 1, ""), "fewer nested brackets"},
		// These would not finish if the work grew with the square of the count.
		{"many attributes", text("<a" + numbered(300_000, " a%d='%d'") + "/>"), "EOF"},
		{"many declarations", text("<a" + numbered(200_000, " xmlns:p%d='%d' p%[1]d:a=''") + ">" + strings.Repeat("<p0:b/>", 200_000) + "</a>"), "EOF"},
	} {
		if _, err := drain(NewReader(c.source, everything)); !strings.Contains(err.Error(), c.message) {
			t.Errorf("%s: got %v, want %s", c.name, err, c.message)
		}
	}
}

func liveHeap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // the second empties the pool of slabs
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

func TestMemoryIsConstant(t *testing.T) {
	record := `<mods xmlns="u" xmlns:p="v"><a p:b="c">` + strings.Repeat("text ", 200) + "&amp;</a></mods>\n"
	for name, want := range map[string]func(*Node) bool{"records": isMODS, "no records": nothing} {
		r := NewReader(repeated("<w>", record, maxSize+8<<20, "<last/></w>"), nil)
		before, atEnd := liveHeap(), int64(0)
		r.want = func(n *Node) bool {
			if n.Local == "last" {
				atEnd = liveHeap()
			}
			return want(n)
		}
		if _, err := drain(r); err != io.EOF || atEnd == 0 || atEnd-before > 1<<20 {
			t.Errorf("%s: %v; the heap went from %d to %d bytes", name, err, before, atEnd)
		}
	}
}
