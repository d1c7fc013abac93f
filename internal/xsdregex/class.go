package xsdregex

// Whatever matches one character is a class: an escape, or a list in square brackets. A class keeps
// both its characters and, while Go has a way to say the same, its author's spelling.

import (
	"strings"
	"unicode"

	"fieldguide/internal/lazy"
)

type class struct {
	chars   set
	alone   string // its spelling as an atom; "" if that has to be worked out from chars
	member  string // its spelling among others in square brackets; "" if it has none
	isPlain bool   // it is one character, which can start or end a range
}

func (c class) String() string {
	switch {
	case c.alone != "":
		return c.alone
	case c.member != "":
		return "[" + c.member + "]"
	}
	return c.chars.describe()
}

func (c class) negated() class {
	opposite := class{chars: c.chars.complement()}
	if c.member != "" {
		opposite.alone = "[^" + c.member + "]"
	}
	return opposite
}

func plain(r rune) class {
	return class{chars: set{{r, r}}, alone: literal(r, specialOutside), member: literal(r, specialInside), isPlain: true}
}

// categories returns the class of some Unicode categories and further characters.
func categories(further string, names ...string) class {
	var c class
	for _, name := range names {
		c.chars = c.chars.union(category(name))
		c.member += `\p{` + name + `}`
	}
	for _, r := range further {
		c.chars = c.chars.union(plain(r).chars)
		c.member += plain(r).member
	}
	if len(names) == 1 && further == "" {
		c.alone = c.member
	}
	return c
}

// escape reads what follows a backslash.
func (p *parser) escape() class {
	if p.rest == "" {
		p.fail(`it ends in a "\"`)
		return class{}
	}
	r := p.next()
	switch r {
	case 'n':
		return plain('\n')
	case 'r':
		return plain('\r')
	case 't':
		return plain('\t')
	case '\\', '|', '.', '?', '*', '+', '(', ')', '{', '}', '-', '[', ']', '^':
		return plain(r)
	case 's', 'd', 'w', 'i', 'c', 'p':
		return p.shorthand(r)
	case 'S', 'D', 'W', 'I', 'C', 'P':
		return p.shorthand(unicode.ToLower(r)).negated()
	}
	p.fail(`\` + string(r) + " has no meaning in XML Schema")
	return class{}
}

func (p *parser) shorthand(letter rune) class {
	switch {
	case letter == 's': // Go's adds only the form feed, which XML cannot hold
		return class{chars: categories(" \t\n\r").chars, alone: `\s`, member: `\s`}
	case letter == 'd':
		return categories("", "Nd")
	case letter == 'w': // all but punctuation, separators and "other"
		return categories("", "L", "M", "N", "S")
	case letter == 'i' && p.exact:
		return class{chars: nameStart()}
	case letter == 'i':
		return categories("_:", "L", "Nl")
	case letter == 'c' && p.exact:
		return class{chars: nameStart().union(nameRest())}
	case letter == 'c':
		return categories("_:.·-", "L", "Nl", "M", "Nd")
	}
	return p.property()
}

var propertyName = lazy.Regexp(`^\{([A-Za-z0-9-]+)\}`)

// property reads the {Lu} or {IsGreek} that follows \p.
func (p *parser) property() class {
	m := propertyName().FindStringSubmatch(p.rest)
	if m == nil {
		p.fail(`\p needs a name in braces, as in \p{Lu}`)
		return class{}
	}
	p.skip(m[0])
	name := m[1]
	if category(name) != nil {
		return categories("", name)
	}
	chars, ok := block(name)
	if !ok {
		p.fail(`"` + name + `" is not a category or block of Unicode that XML Schema knows`)
	}
	return class{chars: chars, member: chars.members()}
}

// class reads what follows a "[".
func (p *parser) class() class {
	p.enter()
	isNegated := p.at("^")
	p.skip("^")
	c := p.members()
	if isNegated {
		c = c.negated()
	}
	if p.more() && p.at("-[") {
		p.skip("-[")
		c = class{chars: c.chars.without(p.class().chars)}
	}
	p.leave("[", "]")
	return c
}

// members reads a list up to its end or a subtraction.
func (p *parser) members() class {
	var items []class
	for p.more() && !p.at("]") && !p.at("-[") {
		items = append(items, p.rangeOrMember(len(items) == 0))
	}
	switch {
	case len(items) == 0 && p.more():
		p.fail("square brackets hold no characters")
	case len(items) == 1 && !items[0].isPlain:
		return items[0]
	}
	var spans []span
	var spelling strings.Builder
	isSpelled := true
	for _, item := range items {
		spans = append(spans, item.chars...)
		spelling.WriteString(item.member)
		isSpelled = isSpelled && item.member != ""
	}
	if !isSpelled {
		return class{chars: setOf(spans)}
	}
	return class{chars: setOf(spans), member: spelling.String()}
}

// atLastHyphen reports whether a "-" comes next, and ends its list.
func (p *parser) atLastHyphen() bool { return p.at("-]") || p.at("--[") }

func (p *parser) rangeOrMember(isFirst bool) class {
	if p.at("-") && (isFirst || p.atLastHyphen()) {
		return plain(p.next())
	}
	from := p.member()
	if !from.isPlain || !p.at("-") || p.at("-[") || p.atLastHyphen() {
		return from
	}
	p.skip("-")
	to := p.member()
	if !to.isPlain {
		p.fail("a range must end in one character")
		return from
	}
	between := span{from.chars[0].first, to.chars[0].first}
	if between.last < between.first {
		p.fail("the range " + from.member + "-" + to.member + " runs backwards")
		return from
	}
	return class{chars: set{between}, member: from.member + "-" + to.member}
}

func (p *parser) member() class {
	r := p.next()
	switch r {
	case '\\':
		return p.escape()
	case '[', '-':
		p.fail(`this "` + string(r) + `" needs a "\" before it`)
	}
	return plain(r)
}
