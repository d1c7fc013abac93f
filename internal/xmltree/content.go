package xmltree

import "strings"

// text reads character data up to the next markup or the window's end, or one reference.
func (r *Reader) text(p int) {
	switch c := r.s[p]; {
	case len(r.open) == 0:
		if !isSpace(c) {
			r.failOutsideRoot(p)
		}
		r.pos++
		return
	case c == '&':
		r.contentReference(p)
		return
	case c == ']' && (len(r.frames) == 0 || p+3 <= len(r.s)) && r.has(p, "]]>"):
		r.fail(p, "Write it as ]]&gt; instead.", `The text holds "]]>", which XML keeps for the end of a CDATA section.`)
	}
	r.pos = skipTo(r.s, p+1, endsText)
	r.addText(r.s[p:r.pos])
}

// exclamation reads what starts with "<!".
func (r *Reader) exclamation(p int) {
	switch {
	case r.has(p, "<!--"):
		data, end := r.comment(p)
		r.addLeaf(Comment, "", data)
		r.pos, r.begun = end, true
	case r.has(p, "<![CDATA["):
		if len(r.open) == 0 {
			r.failOutsideRoot(p)
		}
		end := r.find(p, "]]>")
		r.addText(r.s[p+len("<![CDATA[") : end])
		r.pos = end + len("]]>")
	case strings.EqualFold(r.s[p+2:r.ncName(p+2)], "DOCTYPE"):
		r.doctype(p)
	default:
		r.fail(p, `Start a comment with "<!--" and a CDATA section with "<![CDATA[". In text, write "<" as &lt;.`,
			`A "<!" stands here that starts neither a comment nor a CDATA section.`)
	}
}

func (r *Reader) comment(p int) (data string, end int) {
	p += len("<!--")
	end = r.find(p, "--")
	if r.at(end+2) != '>' {
		line, _ := r.locate(p)
		r.fail(end, `Put a space between the hyphens, or close the comment with "-->" before them.`,
			"The comment that starts on line %d holds two hyphens in a row, which XML does not allow.", line)
	}
	return r.s[p:end], end + len("-->")
}

func (r *Reader) instructionNode(p int) {
	if r.progress() == 0 && r.s[p+2:r.ncName(p+2)] == "xml" {
		r.declaration()
		return
	}
	target, data, end := r.instruction(p)
	r.addLeaf(Instruction, target, data)
	r.pos, r.begun = end, true
}

func (r *Reader) instruction(p int) (target, data string, end int) {
	end = r.ncName(p + 2)
	target = r.s[p+2 : end]
	if strings.EqualFold(target, "xml") {
		r.failDeclarationPlace(p, target)
	}
	start := r.skipSpace(end)
	if target == "" || start == end && !r.has(end, "?>") {
		r.fail(p, `Write an instruction as <?name text?>. In text, write "<" as &lt;.`,
			`The "<?" here is not followed by a name and a space.`)
	}
	end = r.find(start, "?>")
	return target, r.s[start:end], end + len("?>")
}

// declaration reads the <?xml ...?> at the start of the file.
func (r *Reader) declaration() {
	const hint = `Write it as <?xml version="1.0" encoding="UTF-8"?>.`
	p := len("<?xml")
	setting := func(name string, valid func(string) bool) (value string, pos int) {
		start := r.skipSpace(p)
		if start == p || !r.has(start, name) {
			return "", 0
		}
		if p = r.skipSpace(start + len(name)); r.s[p] != '=' {
			r.fail(p, hint, `In the XML declaration, %s is not followed by "=".`, name)
		}
		p = r.skipSpace(p + 1)
		if r.s[p] != '"' && r.s[p] != '\'' {
			r.failUnquoted(name, p)
		}
		end := r.nameChars(p + 1)
		if value = r.s[p+1 : end]; r.s[end] != r.s[p] || !valid(value) {
			r.fail(start, hint, "In the XML declaration, the value of %s is not valid or not closed.", name)
		}
		p = end + 1
		return value, start
	}
	if version, _ := setting("version", isVersion); version == "" {
		r.fail(0, hint, "The XML declaration does not give the version first.")
	}
	encoding, encodingPos := setting("encoding", IsNCName)
	setting("standalone", func(s string) bool { return s == "yes" || s == "no" })
	if p = r.skipSpace(p); !r.has(p, "?>") {
		r.fail(p, hint, `The XML declaration should end here with "?>".`)
	}
	if problem := r.in.declare(encoding); problem != nil {
		r.fail(encodingPos, problem.Hint, "%s", problem.Message)
	}
	r.pos, r.begun = p+len("?>"), true
}

func isVersion(s string) bool {
	minor, ok := strings.CutPrefix(s, "1.")
	return ok && minor != "" && strings.Trim(minor, "0123456789") == ""
}
