package xmltree

// A DOCTYPE is read for the two things in it that change a record's text: entities, and the types
// and defaults of attributes. The rest is only checked for syntax. The grammar is that of XML 1.0,
// sections 2.8, 3.2, 3.3 and 4.2.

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
	p int // the position of what comes next
}

func (r *Reader) doctype(start int) {
	name := r.skipSpace(start + len("<!DOCTYPE"))
	if r.root.Local == "" && strings.EqualFold(r.window[name:r.ncName(name)], "html") {
		r.webPage = true
	}
	if r.root.Local != "" || r.sawDoctype {
		r.fail(start, "Remove it.", "A DOCTYPE may stand only once, before the root element.")
	}
	r.expanded = 0 // this may be a second attempt, after a refill
	r.dtd = &doctype{entities: map[string]*entity{}, tokens: map[attributeOf]bool{}, defaults: map[string][]attribute{}}
	d := dtdParser{r, start}
	d.expect("<!DOCTYPE")
	d.space()
	d.name()
	spaced := d.optionalSpace()
	if spaced {
		r.dtd.external = d.externalID(false)
		d.optionalSpace()
	}
	if d.accept("[") {
		d.subset()
		d.optionalSpace()
	}
	d.expect(">")
	r.pos = d.p
	r.begun = true
	r.sawDoctype = true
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
	name := d.window[d.p:end]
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
	for d.window[end] == ':' {
		end = d.nameChars(end + 1)
	}
	return d.through(end)
}

// quoted passes a quoted literal and returns where its content starts and ends.
func (d *dtdParser) quoted() (start, end int) {
	d.require(d.accept(`"`, "'"), "a straight quotation mark")
	start = d.p
	end = d.find(start, d.window[start-1:start])
	d.p = end + 1
	return start, end
}

// externalID passes a SYSTEM or PUBLIC identifier, and reports whether there was one.
// Only in a notation may a public identifier stand without an address.
func (d *dtdParser) externalID(publicAlone bool) bool {
	if d.accept("PUBLIC") {
		d.space()
		start, end := d.quoted()
		d.require(!strings.ContainsFunc(d.window[start:end], func(c rune) bool {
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
