// This file reads the notation of mods.txt, leaving out what the version lacks. The notation is
// never a user's, and tests read it for every version, so there are no errors to report.

package mods

import (
	"slices"
	"strings"
	"unicode"
)

// entry is what some elements have, or a set that other entries use.
type entry struct {
	names []string // of the elements, or the one of the set
	isSet bool

	// The content is one of these three.
	group    *particle
	value    *valueType
	anything bool

	attributes    []attribute
	attributeSets []string
}

// particle is an element or a set by its name, or a group of particles.
type particle struct {
	name     string
	parts    []particle
	isChoice bool
	occurs   string // "", "?", "*" or "+"
}

type attribute struct {
	name  string
	value valueType
}

// valueType is a type of XML Schema, or a list of values.
type valueType struct {
	name   string
	values []string
}

type parser struct {
	tokens  []string // what is left of the entry
	version string
	groups  map[string]bool // the names of the sets that are groups
}

func parse(text, version string) []entry {
	p := parser{version: version, groups: map[string]bool{}}
	var entries []entry
	for _, tokens := range entryTokens(text) {
		p.tokens = tokens
		e := p.entry()
		if e.isSet && e.group != nil {
			p.groups[e.names[0]] = true
		}
		if len(e.names) > 0 {
			entries = append(entries, e)
		}
	}
	return entries
}

// entryTokens returns the tokens of each entry.
func entryTokens(text string) [][]string {
	var entries [][]string
	for line := range strings.Lines(text) {
		switch {
		case strings.HasPrefix(line, "#") || strings.TrimSpace(line) == "":
		case strings.HasPrefix(line, " "):
			last := len(entries) - 1
			entries[last] = append(entries[last], tokens(line)...)
		default:
			entries = append(entries, tokens(line))
		}
	}
	return entries
}

// tokens splits a line into signs, quoted values, marks and words. A colon stays with its word.
func tokens(line string) []string {
	const signs = "(),|=?*+"
	var found []string
	for line = strings.TrimSpace(line); line != ""; line = strings.TrimSpace(line) {
		length := len(line)
		wordEnd := strings.IndexAny(line, signs+" [")
		switch {
		case line[0] == '"':
			length = len(`""`) + strings.IndexByte(line[1:], '"')
		case line[0] == '[':
			length = strings.IndexByte(line, ']') + 1
		case wordEnd == 0:
			length = 1
		case wordEnd > 0:
			length = wordEnd
		}
		found = append(found, line[:length])
		line = line[length:]
	}
	return found
}

func (p *parser) peek() string {
	if len(p.tokens) == 0 {
		return ""
	}
	return p.tokens[0]
}

func (p *parser) next() string {
	token := p.tokens[0]
	p.tokens = p.tokens[1:]
	return token
}

// mark reads the mark that may follow a part, and says whether the version has that part.
func (p *parser) mark() bool {
	if !strings.HasPrefix(p.peek(), "[") {
		return true
	}
	first, last, _ := strings.Cut(strings.Trim(p.next(), "[]"), "-")
	return p.version == AnyVersion || first <= p.version && (last == "" || p.version <= last)
}

func (p *parser) entry() entry {
	var e entry
	e.names, e.isSet = p.heading()
	for len(p.tokens) > 0 {
		// The mark comes after its part, so the part is read into a copy that can be dropped.
		withPart := p.addPart(e)
		inVersion := p.mark()
		if inVersion {
			e = withPart
		}
	}
	return e
}

// heading reads an entry as far as its colon or equals sign.
func (p *parser) heading() (names []string, isSet bool) {
	for {
		name, isLast := strings.CutSuffix(p.next(), ":")
		inVersion := p.mark()
		if inVersion {
			names = append(names, name)
		}
		if isLast {
			return names, false
		}
		sign := p.next()
		if sign != "," {
			return names, sign == "="
		}
	}
}

// addPart returns e with the next part added. A later form of a part replaces an earlier one.
func (p *parser) addPart(e entry) entry {
	if p.peek() == "(" || p.groups[p.peek()] {
		group := p.particle()
		e.group = &group
		return e
	}
	word := p.next()
	name, isAttribute := strings.CutPrefix(word, "@")
	switch {
	case isAttribute:
		others := slices.DeleteFunc(slices.Clone(e.attributes), func(a attribute) bool { return a.name == name })
		e.attributes = append(others, attribute{name, p.valueType()})
	case word == "value":
		value := p.valueType()
		e.value = &value
	case word == "anything":
		e.anything = true
	default:
		e.attributeSets = append(e.attributeSets, word)
	}
	return e
}

func (p *parser) particle() particle {
	var result particle
	token := p.next()
	if token != "(" {
		result.name = token
	}
	for result.name == "" && token != ")" {
		part := p.particle()
		inVersion := p.mark()
		if inVersion {
			result.parts = append(result.parts, part)
		}
		token = p.next()
		result.isChoice = result.isChoice || token == "|"
	}
	if occursAttributes[p.peek()] != "" {
		result.occurs = p.next()
	}
	return result
}

// valueType reads the type that may follow "value" or an attribute.
func (p *parser) valueType() valueType {
	if p.peek() != "=" {
		return valueType{name: "string"}
	}
	p.next()
	if p.peek() != "(" {
		return valueType{name: p.next()}
	}
	var list valueType
	for sign := p.next(); sign != ")"; sign = p.next() {
		value := strings.Trim(p.next(), `"`)
		inVersion := p.mark()
		if inVersion {
			list.values = append(list.values, value)
		}
	}
	return list
}

// isSetName tells the name of a set, which is in capitals, from that of an element.
func isSetName(name string) bool { return unicode.IsUpper(rune(name[0])) }
