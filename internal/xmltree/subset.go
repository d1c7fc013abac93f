package xmltree

// The subset is the part of a DOCTYPE between square brackets, which holds its declarations.

import "strings"

// subset reads declarations up to the closing bracket, or to the end of a parameter entity.
func (d *dtdParser) subset() {
	for inEntity := len(d.frames) > 0; !inEntity || d.p < len(d.window); {
		switch {
		case isSpace(d.at(d.p)):
			d.p++
		case !inEntity && d.accept("]"):
			return
		case d.has(d.p, "<!--"):
			_, d.p = d.comment(d.p)
		case d.has(d.p, "<?"):
			_, _, d.p = d.instruction(d.p)
		case d.accept("%"):
			d.parameterEntity()
		default:
			d.markupDeclaration()
			d.optionalSpace()
			d.expect(">")
		}
	}
}

// parameterEntity reads the declarations in the entity whose "%" has just been passed.
func (d *dtdParser) parameterEntity() {
	token := d.pos
	start := d.p - len("%")
	d.through(d.ncName(d.p))
	d.expect(";")
	d.enterEntity(start, d.p)
	inner := dtdParser{Reader: d.Reader}
	inner.subset()
	d.leaveEntity()
	d.pos = token // the DOCTYPE is one token, and is read again from its start after a refill
}

func (d *dtdParser) markupDeclaration() {
	switch {
	case d.accept("<!ENTITY"):
		d.space()
		d.entity()
	case d.accept("<!ATTLIST"):
		d.space()
		for element := d.name(); d.optionalSpace() && d.at(d.p) != '>'; {
			d.attribute(element)
		}
	case d.accept("<!ELEMENT"):
		d.space()
		d.name()
		d.space()
		d.contentModel()
	default:
		d.require(d.accept("<!NOTATION"), `a declaration or the closing "]"`)
		d.space()
		d.through(d.ncName(d.p))
		d.space()
		d.require(d.externalID(true), "SYSTEM or PUBLIC")
	}
}

func (d *dtdParser) entity() {
	sign := "&"
	if d.accept("%") {
		sign = "%"
		d.space()
	}
	e := &entity{reference: sign + d.through(d.ncName(d.p)) + ";"}
	d.space()
	e.external = d.externalID(false)
	if !e.external {
		e.text = d.entityText()
	} else if sign == "&" && d.optionalSpace() && d.accept("NDATA") {
		d.space()
		d.name()
	}
	if d.dtd.entities[e.reference] == nil { // the first declaration counts
		d.dtd.entities[e.reference] = e
	}
}

// entityText replaces character references now, and leaves entity references until the text is used.
func (d *dtdParser) entityText() string {
	var text strings.Builder
	for p, end := d.quoted(); p < end; {
		next := p + 1
		switch d.window[p] {
		case '%':
			d.fail(p, "Write it as &#37; instead.", `The text of an entity holds a "%%", which XML does not allow there.`)
		case '&':
			next = d.reference(p)
		}
		if strings.HasPrefix(d.window[p:next], "&#") {
			text.WriteString(d.character(p, next))
		} else {
			text.WriteString(d.window[p:next])
		}
		p = next
	}
	return text.String()
}

func (d *dtdParser) attribute(element string) {
	local, end := d.qName(d.p)
	a := attribute{name: d.through(end), local: d.window[local:end]}
	d.space()
	tokens := !d.accept("CDATA")
	if tokens && !d.accept("IDREFS", "IDREF", "ID", "ENTITY", "ENTITIES", "NMTOKENS", "NMTOKEN") {
		if d.accept("NOTATION") {
			d.space()
		}
		d.require(d.accept("("), "an attribute type such as CDATA")
		for more := true; more; more = d.accept("|") {
			d.optionalSpace()
			d.nameToken()
			d.optionalSpace()
		}
		d.expect(")")
	}
	d.space()
	hasDefault := !d.accept("#REQUIRED", "#IMPLIED")
	if hasDefault {
		if d.accept("#FIXED") {
			d.space()
		}
		end, _ := d.scanValue(a.name, d.p)
		a.value = string(d.appendValue(nil, d.p+1, end))
		d.p = end + 1
		if tokens {
			a.value = collapseSpaces(a.value)
		}
	}
	if _, declared := d.dtd.tokens[attributeOf{element, a.name}]; !declared {
		d.dtd.tokens[attributeOf{element, a.name}] = tokens
		if hasDefault {
			d.dtd.defaults[element] = append(d.dtd.defaults[element], a)
		}
	}
}

func (d *dtdParser) contentModel() {
	if d.accept("EMPTY", "ANY") {
		return
	}
	d.expect("(")
	d.optionalSpace()
	if !d.accept("#PCDATA") {
		d.group(1)
		return
	}
	closing := ")"
	for d.optionalSpace(); d.accept("|"); d.optionalSpace() {
		d.optionalSpace()
		d.name()
		closing = ")*"
	}
	d.require(d.accept(")*", closing), `"`+closing+`"`)
}

// group reads a choice or sequence after its opening bracket.
func (d *dtdParser) group(depth int) {
	d.require(depth <= maxDepth, "fewer nested brackets")
	var separator string
	for more := true; more; more = d.accept(separator) {
		d.optionalSpace()
		if d.accept("(") {
			d.group(depth + 1)
		} else {
			d.name()
			d.accept("?", "*", "+")
		}
		d.optionalSpace()
		if separator == "" {
			separator = ","
			if d.has(d.p, "|") {
				separator = "|"
			}
		}
	}
	d.expect(")")
	d.accept("?", "*", "+")
}
