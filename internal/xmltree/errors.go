package xmltree

import (
	"fmt"
	"html"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// SyntaxError says where and why a file is not well-formed XML.
type SyntaxError struct {
	Line, Column int
	Message      string // the cause, as a full sentence
	Hint         string // the remedy, as a full sentence
}

func (e *SyntaxError) Error() string {
	return fmt.Sprintf("%d:%d: %s %s", e.Line, e.Column, e.Message, e.Hint)
}

// Remedies that several causes share.
const (
	checkExport   = "Check the program that wrote the file."
	closeInEntity = "Correct the entity in the DOCTYPE, so that it closes just what it opens."
	copyAgain     = "Export, download or copy the file again."
	escapeLess    = `In text, write "<" as &lt;. In a tag, put the name right after it, starting with a letter.`
	oneRoot       = "Put each record in its own file, or wrap them all in one element such as <modsCollection>."
	retype        = "Retype the character, and save the file as UTF-8."
	saveAsUTF8    = `Save the file as UTF-8, and declare encoding="UTF-8".`
	spellOut      = "Write the text out in place of the entities."
	splitRecord   = "Check that each record has its end tag, and shorten this one if so."
)

const curlyQuotes = "“”„‘’‚«»″"

// fail ends the reading with a SyntaxError at p.
func (r *Reader) fail(p int, hint, format string, args ...any) {
	const longest = 200 // characters of a name from the file
	for i, arg := range args {
		if s, ok := arg.(string); ok && utf8.RuneCountInString(s) > longest {
			args[i] = fmt.Sprintf("%.*s…", longest, s)
		}
	}
	r.cursor = r.base // p may lie before the place last located
	line, column := r.locate(p)
	if r.webPage {
		panic(&SyntaxError{int(line), int(column), "The file is a web page (HTML), not an XML record.",
			"Download the record's XML itself, not the page that shows it or asks you to sign in."})
	}
	panic(&SyntaxError{int(line), int(column), fmt.Sprintf(format, args...), hint})
}

// finish decides what the end of the input means.
func (r *Reader) finish() {
	end := len(r.window)
	rest := r.window[r.pos:]
	if problem, ok := r.in.end.(*SyntaxError); ok {
		r.fail(end, problem.Hint, "%s", problem.Message)
	}
	switch {
	case r.in.end != io.EOF: // the file could not be read, which is no fault of its XML
	case strings.HasPrefix(rest, "<"):
		line, _ := r.locate(r.pos)
		r.fail(end, "Close it if that was forgotten. Otherwise export, download or copy the file again.",
			"The file is cut off: it ends inside the %s that starts on line %d.", tokenName(rest), line)
	case len(r.open) > 0:
		e := r.open[len(r.open)-1]
		r.fail(end, "Add the end tag if that was forgotten. Otherwise export, download or copy the file again.",
			"The file is cut off: it ends before the <%s> on line %d is closed.", e.name, e.line)
	case r.root.Local != "": // the file is well-formed
	case r.begun:
		r.fail(end, copyAgain, "The file ends before its first element.")
	default:
		panic(&SyntaxError{1, 1, "The file is empty.", copyAgain})
	}
	r.err = r.in.end
}

// tokenName says what kind of token s starts with.
func tokenName(s string) string {
	switch {
	case strings.HasPrefix(s, "<!-"):
		return "comment"
	case strings.HasPrefix(s, "<!["):
		return "CDATA section"
	case strings.HasPrefix(s, "<!D"):
		return "DOCTYPE"
	case strings.HasPrefix(s, "<?xml "):
		return "XML declaration"
	case strings.HasPrefix(s, "<?"):
		return "instruction"
	case strings.HasPrefix(s, "&"):
		return "reference"
	}
	return "tag"
}

// describe names a character so that an invisible one can be found.
func describe(c rune) string {
	switch {
	case c == '\u00A0':
		return "a no-break space (U+00A0)"
	case c == '\uFEFF':
		return "an invisible byte order mark (U+FEFF)"
	case c == '"':
		return "a quotation mark"
	case !unicode.IsPrint(c):
		return fmt.Sprintf("the invisible character U+%04X", c)
	}
	return `"` + string(c) + `"`
}

func (r *Reader) failOutsideRoot(p int) {
	c, _ := r.runeAt(p)
	if r.root.Local != "" {
		r.fail(p, "Delete it, or move it inside the root element.", "Text follows the end of the root element, starting with %s.", describe(c))
	}
	r.fail(p, "Check that this is an XML file. If it is, delete what stands before the first tag.",
		"Text stands before the first element, starting with %s.", describe(c))
}

func (r *Reader) failDeclarationPlace(p int, target string) {
	const remove = "Delete everything before it, so that the file starts with <?xml."
	line, _ := r.locate(p)
	switch {
	case target != "xml":
		r.fail(p, "Write <?xml in small letters, at the very start of the file.", "The XML declaration is spelled <?%s.", target)
	case r.root.Local != "" && len(r.open) == 0:
		r.fail(p, oneRoot, "An XML declaration follows the root element, as if two files had been joined.")
	case r.root.Local != "":
		r.fail(p, "Delete this declaration. It often comes along when a whole file is pasted into another.",
			"An XML declaration stands inside an element, but may only start the file.")
	case r.begun || r.dtd != nil:
		r.fail(p, "Keep one declaration, and move it to the very start of the file.", "The XML declaration is not the first thing in the file.")
	case line > 1:
		r.fail(p, remove, "A blank line stands before the XML declaration.")
	}
	r.fail(p, remove, "A space stands before the XML declaration.")
}

func (r *Reader) failInTag(tag string, p int) {
	c, _ := r.runeAt(p)
	if c == '<' {
		r.fail(r.pos, `End the tag with ">". If its "<" is meant as text, write &lt; instead.`, `The <%s> tag is not ended before the next "<".`, tag)
	}
	r.fail(p, `Delete it, or check the tag's quotation marks. If the "<" before it is meant as text, write &lt; instead.`,
		"The <%s> tag holds %s where an attribute or the tag's end should be.", tag, describe(c))
}

func (r *Reader) failUnquoted(name string, p int) {
	if c, _ := r.runeAt(p); strings.ContainsRune(curlyQuotes, c) {
		r.fail(p, `Replace curly quotation marks around values with straight ones ("). Word processors curl them as you type.`,
			"The value of %q has the curly quotation mark %c.", name, c)
	}
	r.fail(p, "Put straight quotation marks around the value.", "The value of %q is not in quotation marks.", name)
}

func (r *Reader) failEndTag(p int) {
	_, end := r.qName(p + 2)
	name := r.window[p+2 : end]
	if name == "" {
		r.fail(p, escapeLess, `The "</" here is not followed by an element's name.`)
	}
	if len(r.open) == 0 {
		r.fail(p, "Delete it, or add the start tag.", "The end tag </%s> has no start tag.", name)
	}
	e := r.open[len(r.open)-1]
	hint := fmt.Sprintf("Change it to </%.200s>, or add the missing start tag.", e.name)
	switch {
	case name == e.name:
		r.fail(p, `Put ">" right after the name.`, `The end tag </%s is not ended with ">".`, name)
	case strings.EqualFold(name, e.name):
		hint = "Spell both tags alike: capital letters matter in XML."
	case slices.ContainsFunc(r.open, func(outer openElement) bool { return outer.name == name }):
		hint = fmt.Sprintf("Close <%.200s> with </%.200[1]s> first.", e.name)
	}
	r.fail(p, hint, "The end tag </%s> does not match the start tag <%s> on line %d.", name, e.name, e.line)
}

func (r *Reader) failUndeclaredEntity(p int, reference string) {
	// UnescapeString also replaces the start of a longer name, and then leaves the semicolon.
	text := html.UnescapeString(reference)
	knownInHTML := text == ";" || !strings.HasSuffix(text, ";")
	if knownInHTML {
		var numbers string
		for _, c := range text {
			numbers += fmt.Sprintf("&#%d;", c)
		}
		r.fail(p, "Write "+numbers+" instead, or type the character itself.", "The entity %s belongs to HTML, and XML does not know it.", reference)
	}
	if r.dtd != nil && r.dtd.external {
		r.fail(p, "Put the text itself in place of the reference.",
			"The entity %s is not declared in this file, and the external DTD is never opened.", reference)
	}
	r.fail(p, `If the "&" is meant as text, write &amp; instead. Otherwise type the text that the entity stands for.`,
		"The entity %s is not declared.", reference)
}

// usualNamespaces lets a hint spell out the declaration that is missing.
var usualNamespaces = map[string]string{
	"dc":      "http://purl.org/dc/elements/1.1/",
	"dcterms": "http://purl.org/dc/terms/",
	"mods":    "http://www.loc.gov/mods/v3",
	"oai_dc":  "http://www.openarchives.org/OAI/2.0/oai_dc/",
	"xlink":   "http://www.w3.org/1999/xlink",
	"xsi":     "http://www.w3.org/2001/XMLSchema-instance",
}

func declareHint(prefix string) string {
	uri := usualNamespaces[prefix]
	switch {
	case prefix == "xmlns":
		return "Use another prefix: xmlns is kept for declarations."
	case uri == "":
		return fmt.Sprintf(`Add xmlns:%.200s="…", with the namespace's URI, to the root element.`, prefix)
	}
	return fmt.Sprintf("Add xmlns:%s=%q to the root element.", prefix, uri)
}
