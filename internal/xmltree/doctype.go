package xmltree

import "strings"

// doctype is what a DOCTYPE's own declarations mean to a reader that does not validate.
type doctype struct {
	external bool                   // it also names a DTD, which is not read
	entities map[string]*entity     // by reference
	tokens   map[attributeOf]bool   // every declared attribute; true if its spaces collapse
	defaults map[string][]attribute // by element
}

type attributeOf struct{ element, attribute string }

// applyAttributeList collapses the spaces of attributes declared as tokens, and adds defaults at the place of blank.
func (r *Reader) applyAttributeList(tag string, blank attribute) {
	if len(r.dtd.tokens) == 0 {
		return
	}
	given := make(map[string]bool, len(r.attrs))
	for i := range r.attrs {
		a := &r.attrs[i]
		given[a.name] = true
		if r.dtd.tokens[attributeOf{tag, a.name}] {
			a.value = collapseSpaces(a.value)
		}
	}
	for _, d := range r.dtd.defaults[tag] {
		if !given[d.name] {
			r.expand(blank.pos, len(d.name)+len(d.value)+len(` =""`))
			r.checkAttributeCount(blank.pos)
			blank.name, blank.local, blank.value = d.name, d.local, d.value
			r.attrs = append(r.attrs, blank)
		}
	}
}

func collapseSpaces(s string) string {
	return strings.Join(strings.FieldsFunc(s, func(c rune) bool { return c == ' ' }), " ")
}

// dtdParser reads a DOCTYPE, which is a single token.
type dtdParser struct {
	*Reader
	p int
}

func (r *Reader) doctype(start int) {
	name := r.skipSpace(start + len("<!DOCTYPE"))
	if r.root.Local == "" && strings.EqualFold(r.s[name:r.ncName(name)], "html") {
		r.webPage = true
	}
	if r.root.Local != "" || r.sawDoctype {
		r.fail(start, "Remove it.", "A DOCTYPE may stand only once, before the root element.")
	}
	r.expanded = 0
	r.dtd = &doctype{entities: map[string]*entity{}, tokens: map[attributeOf]bool{}, defaults: map[string][]attribute{}}
	d := dtdParser{r, start}
	d.expect("<!DOCTYPE")
	d.space()
	d.name()
	if d.optionalSpace() {
		r.dtd.external = d.externalID(false)
		d.optionalSpace()
	}
	if d.accept("[") {
		d.subset()
		d.optionalSpace()
	}
	d.expect(">")
	r.pos, r.begun, r.sawDoctype = d.p, true, true
}

func (d *dtdParser) require(ok bool, what string) {
	if !ok {
		d.fail(d.p, "Correct the DOCTYPE, or remove it if the records use none of its entities.", "The DOCTYPE needs %s here.", what)
	}
}

// accept passes the first of the literals that comes next, if any does.
func (d *dtdParser) accept(literals ...string) bool {
	for _, literal := range literals {
		if d.has(d.p, literal) {
			d.p += len(literal)
			return true
		}
	}
	return false
}

func (d *dtdParser) expect(literal string) { d.require(d.accept(literal), `"`+literal+`"`) }

func (d *dtdParser) space() { d.require(d.optionalSpace(), "a space") }

func (d *dtdParser) optionalSpace() bool {
	start := d.p
	d.p = d.skipSpace(start)
	return d.p > start
}

// through passes a name that ends at end.
func (d *dtdParser) through(end int) string {
	d.require(end > d.p, "a name")
	name := d.s[d.p:end]
	d.p = end
	return name
}

// name passes a name in which colons may stand anywhere.
func (d *dtdParser) name() string {
	c, _ := d.runeAt(d.p)
	d.require(c == ':' || IsNameStart(c), "a name")
	return d.nameToken()
}

func (d *dtdParser) nameToken() string {
	end := d.nameChars(d.p)
	for d.s[end] == ':' {
		end = d.nameChars(end + 1)
	}
	return d.through(end)
}

// quoted passes a quoted literal and returns where its content starts and ends.
func (d *dtdParser) quoted() (start, end int) {
	d.require(d.accept(`"`, "'"), "a straight quotation mark")
	start = d.p
	end = d.find(start, d.s[start-1:start])
	d.p = end + 1
	return start, end
}

func (d *dtdParser) externalID(publicAlone bool) bool {
	if d.accept("PUBLIC") {
		d.space()
		start, end := d.quoted()
		d.require(!strings.ContainsFunc(d.s[start:end], func(c rune) bool {
			return c > '~' || strings.ContainsRune("\t\"&<>[\\]^`{|}~", c)
		}), "a public identifier of plain letters, digits and punctuation before")
		if publicAlone && d.at(d.skipSpace(d.p)) == '>' {
			return true
		}
	} else if !d.accept("SYSTEM") {
		return false
	}
	d.space()
	d.quoted()
	return true
}

// subset reads declarations up to the closing bracket, or to the end of a parameter entity.
func (d *dtdParser) subset() {
	for inEntity := len(d.frames) > 0; !inEntity || d.p < len(d.s); {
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
			token, start := d.pos, d.p-1
			d.through(d.ncName(d.p))
			d.expect(";")
			d.enterEntity(start, d.p)
			(&dtdParser{d.Reader, 0}).subset()
			d.leaveEntity()
			d.pos = token
		default:
			d.markupDeclaration()
			d.optionalSpace()
			d.expect(">")
		}
	}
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
	if e.external = d.externalID(false); !e.external {
		e.text = d.entityText()
	} else if sign == "&" && d.optionalSpace() && d.accept("NDATA") {
		d.space()
		d.name()
	}
	if d.dtd.entities[e.reference] == nil {
		d.dtd.entities[e.reference] = e
	}
}

// entityText replaces character references now, and leaves entity references until the text is used.
func (d *dtdParser) entityText() string {
	var text strings.Builder
	for p, end := d.quoted(); p < end; {
		next := p + 1
		switch d.s[p] {
		case '%':
			d.fail(p, "Write it as &#37; instead.", `The text of an entity holds a "%%", which XML does not allow there.`)
		case '&':
			next = d.reference(p)
		}
		if strings.HasPrefix(d.s[p:next], "&#") {
			text.WriteString(d.character(p, next))
		} else {
			text.WriteString(d.s[p:next])
		}
		p = next
	}
	return text.String()
}

func (d *dtdParser) attribute(element string) {
	local, end := d.qName(d.p)
	a := attribute{name: d.through(end), local: d.s[local:end]}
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
		a.value, d.p = string(d.appendValue(nil, d.p+1, end)), end+1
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
			if separator = ","; d.has(d.p, "|") {
				separator = "|"
			}
		}
	}
	d.expect(")")
	d.accept("?", "*", "+")
}
