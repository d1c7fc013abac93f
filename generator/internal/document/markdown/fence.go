package markdown

// By the standard, a fence that is closed too far to the right, or not at all, runs on to the next
// fence, and from there on code and text change places. So each block of code is found here, and is
// written again between fences that nothing can mistake.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/lazy"
)

var (
	// opening gives what stands before a fence (which may be an item's marker), its marks and its language.
	opening       = lazy.Regexp("^([ \\t]*(?:(?:[-+*]|\\d+[.)]) +)?)(```+|~~~+)[ \\t]*([^`\\s]*)[^`]*$")
	liquidOpening = lazy.Regexp(`^([ \t]*)\{%-?\s*(highlight)\s+(\w+).*%\}\s*$`)
	liquidClosing = lazy.Regexp(`\{%-?\s*endhighlight\s*-?%\}\s*$`)

	// codeDirective opens code in reStructuredText, and its options follow it.
	codeDirective   = lazy.Regexp(`^\s*\.\. +(?:code|code-block|sourcecode):: *(\w*)`)
	directiveOption = lazy.Regexp(`^\s+:[\w-]+:`)

	subheading  = lazy.Regexp(`^#{2,6} +\S`)
	labelledRow = lazy.Regexp(`^([-+*] +)?(\*\*|__)\pL[^*_]*(\*\*|__)`)
)

// hashLanguages are those whose code can have a line that starts with "##".
var hashLanguages = strings.Fields("markdown md yaml yml toml sh bash shell python r ruby turtle ttl sparql")

// fence is the line that opens a block of code.
type fence struct {
	lead, marks, language string
}

func fenceAt(lines []line, i int) (f fence, ok bool) {
	m := opening().FindStringSubmatch(lines[i].text)
	if m == nil {
		m = liquidOpening().FindStringSubmatch(lines[i].text)
	}
	if m == nil || isUnderline(lines, i) {
		return fence{}, false
	}
	return fence{lead: m[1], marks: m[2], language: strings.Trim(m[3], "{}.")}, true
}

// closes reports whether a line ends with the closing fence, and returns any code before that.
func (f fence) closes(text string) (code string, ok bool) {
	if f.marks == "highlight" {
		return liquidClosing().ReplaceAllString(text, ""), liquidClosing().MatchString(text)
	}
	text = strings.TrimRight(text, " \t")
	return strings.TrimRight(text, f.marks[:1]), strings.HasSuffix(text, f.marks)
}

// settleFences closes each block of code where it was meant to end, and marks its lines as fixed.
func (r *reader) settleFences(lines []line) []line {
	var out []line
	for i := 0; i < len(lines); i++ {
		if m := codeDirective().FindStringSubmatch(lines[i].text); m != nil {
			code := indentedBelow(lines[i], lines[i+1:])
			out = append(out, fenced(lines[i].with(lines[i].margin()), m[1], withoutOptions(code))...)
			i += len(code)
			continue
		}
		f, ok := fenceAt(lines, i)
		if !ok {
			out = append(out, lines[i])
			continue
		}
		code, closed := f.code(lines[i+1:])
		if !closed {
			r.notice(lines[i].number, "A block of code starts here and is never closed. It is taken to end where the guide's text goes on.",
				"Check the example in the draft.")
		}
		out = append(out, fenced(lines[i].with(f.lead), f.language, code)...)
		i += len(code)
	}
	return out
}

// indentedBelow returns the lines at the start of rest that are blank or stand further right than head.
func indentedBelow(head line, rest []line) []line {
	return rest[:runLength(rest, func(l line) bool { return l.isBlank() || len(l.margin()) > len(head.margin()) })]
}

func withoutOptions(code []line) []line {
	return code[runLength(code, func(l line) bool { return directiveOption().MatchString(l.text) }):]
}

// code returns the lines after an opening fence that belong to it, the closing one without its marks.
func (f fence) code(rest []line) (code []line, closed bool) {
	xml := isXML(rest)
	hasOwnHashes := slices.Contains(hashLanguages, f.language)
	for i, l := range rest {
		mayBeHeading := !hasOwnHashes && subheading().MatchString(l.text)
		if mayBeHeading && (xml || !f.closedWell(rest[i:])) {
			return rest[:resumes(rest[:i])], false
		}
		last, ok := f.closes(l.text)
		if ok {
			return append(slices.Clone(rest[:i]), l.with(last)), true
		}
		next, ok := fenceAt(rest, i)
		if ok && next.marks == f.marks { // it names a language, so it opens another block
			return rest[:resumes(rest[:i])], false
		}
	}
	return rest[:resumes(rest)], false
}

// isXML reports whether code starts with a tag. Unlike a script or Markdown, XML has no line that starts with "##".
func isXML(code []line) bool {
	first := slices.IndexFunc(code, func(l line) bool { return !l.isBlank() })
	return first >= 0 && strings.HasPrefix(strings.TrimSpace(code[first].text), "<")
}

// closedWell reports whether the next fence looks like a closing one. One that opens a block has its
// code right below it, where a closing one has a blank line.
func (f fence) closedWell(rest []line) bool {
	const farthest = 200 // lines; it also keeps a file of nothing but headings from taking quadratic time
	for i, l := range rest[:min(len(rest), farthest)] {
		if _, ok := f.closes(l.text); ok {
			return i+1 == len(rest) || rest[i+1].isBlank() || subheading().MatchString(rest[i+1].text)
		}
	}
	return false
}

// resumes returns the index of the first heading or labelled row among some lines, or their number.
func resumes(lines []line) int {
	at := slices.IndexFunc(lines, func(l line) bool { return subheading().MatchString(l.text) || labelledRow().MatchString(l.text) })
	if at < 0 {
		return len(lines)
	}
	return at
}

// fenced returns code between fences. lead is what stands before the first, and the others line up with it.
func fenced(lead line, language string, code []line) []line {
	marks := document.Fence(joinLines(code))
	margin := strings.Repeat(" ", columns(lead.text))
	out := []line{{text: lead.text + marks + language, number: lead.number, fixed: true}}
	for _, l := range dedent(code) {
		out = append(out, line{text: margin + l.text, number: l.number, fixed: true})
	}
	return append(out, line{text: margin + marks, number: out[len(out)-1].number, fixed: true})
}

// tabWidth is also the indentation that makes a line code.
const tabWidth = 4

func columns(margin string) int { return len(margin) + (tabWidth-1)*strings.Count(margin, "\t") }

// dedent takes off the margin that all the lines have.
func dedent(lines []line) []line {
	shared := -1
	for _, l := range lines {
		if !l.isBlank() && (shared < 0 || len(l.margin()) < shared) {
			shared = len(l.margin())
		}
	}
	out := make([]line, len(lines))
	for i, l := range lines {
		if l.isBlank() {
			out[i] = l.with("")
		} else {
			out[i] = l.with(l.text[shared:])
		}
	}
	return out
}
