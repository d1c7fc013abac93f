package fields

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
)

type nodeKind int

const (
	scalar nodeKind = iota
	list
	table
)

// node is a YAML value with aliases and merges resolved and every scalar as it was typed.
type node struct {
	kind    nodeKind
	text    string
	items   []*node
	entries []entry

	file          *source
	line, column  int
	block, quoted bool // a scalar after | or >; a scalar in quotes
	flow          bool // a list in [ ] or a table in { }
}

type entry struct {
	key, value *node
	folded     string // the key as the format's own keys are compared
}

func (n *node) empty() bool { return n.kind == scalar && strings.TrimSpace(n.text) == "" }

// get returns the value of one of the format's keys, or nil if it is absent or left empty.
func (n *node) get(key string) *node {
	if n != nil {
		for _, e := range n.entries {
			if e.folded == key && !e.value.empty() {
				return e.value
			}
		}
	}
	return nil
}

func (n *node) getText(key string) string {
	if v := n.get(key); v != nil {
		return strings.TrimSpace(v.text)
	}
	return ""
}

// each returns the items of a list, where one item may stand alone.
func (n *node) each() []*node {
	switch {
	case n == nil || n.empty():
		return nil
	case n.kind == list:
		return n.items
	}
	return []*node{n}
}

// Word processors and web pages put no-break spaces where YAML needs plain ones.
var structuralSpace = lazy.Regexp(`(?m)^[ \x{a0}]*(?:-[ \x{a0}]+)*(?:[\pL_][\pL_ -]*:\x{a0}[ \x{a0}]*)?`)

// parse reads a profile's text. It returns nil if the YAML itself is wrong.
func (r *reader) parse(s *source, text string) *node {
	if strings.Contains(text, "\u00a0") {
		text = structuralSpace().ReplaceAllStringFunc(text, func(m string) string { return strings.ReplaceAll(m, "\u00a0", " ") })
	}
	// YAML would count these as line ends, and editors do not.
	for _, lineEnd := range []string{"\u2028", "\u2029", "\u0085", "\v"} {
		text = strings.ReplaceAll(text, lineEnd, " ")
	}
	s.lines = strings.Split(text, "\n")
	if len(s.lines)+strings.Count(text, ",") > maxValues { // before the parser spends memory on them
		r.report(s.position(1, 1), Error, "limit", fmt.Sprintf("The profile has more than the limit of %d lines and items.", maxValues), "Move long lists to files, under vocabularies.")
		return nil
	}
	documents, err := parseYAML(text)
	if err != nil {
		r.problems = append(r.problems, explainSyntax(s, err))
		return nil
	}
	if len(documents) == 0 {
		return &node{kind: table, file: s, line: 1, column: 1}
	}
	c := converter{reader: r, file: s}
	for _, extra := range documents[1:] {
		r.fail(c.at(extra), "syntax", `A line of "---" above this starts a second profile.`,
			`Remove that line; inside prose, indent it as far as the text around it.`)
	}
	root := c.convert(documents[0], 0)
	if c.stopped {
		return nil
	}
	return root
}

func parseYAML(text string) ([]*yaml.Node, error) {
	var documents []*yaml.Node
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var doc yaml.Node
		if err := decoder.Decode(&doc); errors.Is(err, io.EOF) {
			return documents, nil
		} else if err != nil {
			return nil, err
		}
		if top := doc.Content[0]; top.Kind != yaml.ScalarNode || top.Value != "" {
			documents = append(documents, top)
		}
	}
}

type converter struct {
	*reader
	file         *source
	values, size int
	stopped      bool
}

func (c *converter) at(y *yaml.Node) *node {
	return &node{file: c.file, line: y.Line, column: y.Column, flow: y.Style&yaml.FlowStyle != 0}
}

func (c *converter) convert(y *yaml.Node, depth int) *node {
	if y.Kind == yaml.AliasNode {
		y = y.Alias
	}
	n := c.at(y)
	if c.values, c.size = c.values+1, c.size+len(y.Value); !c.withinLimits(n, depth) {
		return n
	}
	if y.Style&yaml.TaggedStyle != 0 && !strings.HasPrefix(y.Tag, "!!") {
		c.fail(n, "syntax", `A value cannot start with "!" unless it is in quotes.`, quoteHint)
	}
	switch y.Kind {
	case yaml.SequenceNode:
		n.kind = list
		for _, item := range y.Content {
			n.items = append(n.items, c.convert(item, depth+1))
		}
	case yaml.MappingNode:
		n.kind = table
		c.convertEntries(n, y.Content, depth)
	default:
		n.text = y.Value
		n.block = y.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0
		n.quoted = y.Style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0
		if comment := y.LineComment; !n.block && !n.quoted && len(comment) > 1 && comment[1] != ' ' && comment[1] != '#' {
			c.warn(Place{n}.Within(len(n.text)), "cut-off-text", fmt.Sprintf(`The text ends here, because "%s" is read as a comment.`, comment),
				`Put the whole value in quotes; or, if it is a comment, type a space after the "#".`)
		}
	}
	return n
}

func (c *converter) withinLimits(n *node, depth int) bool {
	switch {
	case c.stopped:
		return false
	case depth > maxDepth:
		c.fail(n, "limit", fmt.Sprintf("The profile is nested more than %d levels deep here.", maxDepth),
			"Flatten it, and see that no *alias stands inside its own &anchor.")
	case c.values > maxValues || c.size > maxText:
		c.fail(n, "limit", fmt.Sprintf("With its *aliases written out, the profile passes the limit of %d values or %d MB.", maxValues, maxText>>20),
			"Use fewer aliases inside aliases, and move long lists to vocabularies.")
	default:
		return true
	}
	c.stopped = true
	return false
}

func (c *converter) convertEntries(n *node, content []*yaml.Node, depth int) {
	var merged []entry
	for pair := range slices.Chunk(content, 2) {
		key, value := c.convert(pair[0], depth+1), c.convert(pair[1], depth+1)
		switch {
		case key.kind != scalar:
			c.fail(key, "syntax", "What stands before this colon is not a key.", quoteHint)
		case pair[0].Tag != "!!merge":
			n.entries = append(n.entries, entry{key: key, value: value, folded: suggest.Fold(key.text)})
		default:
			for _, from := range value.each() {
				if from.kind != table {
					c.fail(key, "syntax", `"<<" takes over the keys of a table, and this is none.`, "Write <<: *name, where &name marks a set of keys.")
				}
				merged = append(merged, from.entries...)
			}
		}
	}
	if merged != nil {
		n.entries = underlay(n.entries, merged)
	}
}

// underlay returns own, followed by those of base whose keys it lacks.
func underlay(own, base []entry) []entry {
	seen := make(map[string]bool, len(own))
	for _, e := range own {
		seen[e.folded] = true
	}
	own = slices.Clip(own)
	for _, e := range base {
		if !seen[e.folded] {
			own, seen[e.folded] = append(own, e), true
		}
	}
	return own
}
