package xmltree

import "strings"

// text reads character data up to the next markup or the window's end, or one reference.
func (r *Reader) text(p int) {
	c := r.window[p]
	if len(r.open) == 0 {
		if !isSpace(c) {
			r.failOutsideRoot(p)
		}
		r.pos++
		return
	}
	if c == '&' {
		r.contentReference(p)
		return
	}
	// The window can be extended to see what follows a "]". An entity's text cannot.
	nearEntityEnd := len(r.frames) > 0 && p+len("]]>") > len(r.window)
	if c == ']' && !nearEntityEnd && r.has(p, "]]>") {
		r.fail(p, "Write it as ]]&gt; instead.", `The text holds "]]>", which XML keeps for the end of a CDATA section.`)
	}
	r.pos = skipTo(r.window, p+1, endsText)
	r.addText(r.window[p:r.pos])
}

// exclamation reads what starts with "<!".
func (r *Reader) exclamation(p int) {
	switch {
	case r.has(p, "<!--"):
		data, end := r.comment(p)
		r.addLeaf(Comment, "", data)
		r.pos = end
		r.begun = true
	case r.has(p, "<![CDATA["):
		if len(r.open) == 0 {
			r.failOutsideRoot(p)
		}
		end := r.find(p, "]]>")
		r.addText(r.window[p+len("<![CDATA[") : end])
		r.pos = end + len("]]>")
	case strings.EqualFold(r.window[p+2:r.ncName(p+2)], "DOCTYPE"):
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
	return r.window[p:end], end + len("-->")
}

// instructionNode reads what starts with "<?".
func (r *Reader) instructionNode(p int) {
	if r.progress() == 0 && r.window[p+2:r.ncName(p+2)] == "xml" {
		r.declaration()
		return
	}
	target, data, end := r.instruction(p)
	r.addLeaf(Instruction, target, data)
	r.pos = end
	r.begun = true
}

func (r *Reader) instruction(p int) (target, data string, end int) {
	end = r.ncName(p + 2)
	target = r.window[p+2 : end]
	if strings.EqualFold(target, "xml") {
		r.failDeclarationPlace(p, target)
	}
	start := r.skipSpace(end)
	if target == "" || start == end && !r.has(end, "?>") {
		r.fail(p, `Write an instruction as <?name text?>. In text, write "<" as &lt;.`,
			`The "<?" here is not followed by a name and a space.`)
	}
	end = r.find(start, "?>")
	return target, r.window[start:end], end + len("?>")
}
