// This file turns a profile's text into nodes. The YAML library only parses. Left to decode, it
// would make numbers of 033 and 3.10, and forget where each value was typed.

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

const noBreakSpace = "\u00a0"

// lineStart matches a line's indentation and dashes, and its key if a no-break space follows the colon.
var lineStart = lazy.Regexp(`(?m)^[ \x{a0}]*(?:-[ \x{a0}]+)*(?:[\pL_][\pL_ -]*:\x{a0}[ \x{a0}]*)?`)

// withPlainSpaces replaces the invisible characters that would mislead the parser.
func withPlainSpaces(text string) string {
	// Word processors and web pages put no-break spaces where YAML needs plain ones.
	if strings.Contains(text, noBreakSpace) {
		text = lineStart().ReplaceAllStringFunc(text, func(start string) string {
			return strings.ReplaceAll(start, noBreakSpace, " ")
		})
	}
	// YAML would count these as line ends, and editors do not.
	for _, lineEnd := range []string{"\u2028", "\u2029", "\u0085", "\v"} {
		text = strings.ReplaceAll(text, lineEnd, " ")
	}
	return text
}

// parseNodes reads a profile's text. It returns nil if the YAML itself is wrong.
func (r *reader) parseNodes(s *source, text string) *node {
	text = withPlainSpaces(text)
	s.lines = strings.Split(text, "\n")

	// A rough count of the values, made before the parser spends memory on them.
	if len(s.lines)+strings.Count(text, ",") > maxValues {
		message := fmt.Sprintf("The profile has more than the limit of %d lines and items.", maxValues)
		r.failAt(s.position(1, 1), "limit", message, "Move long lists to files, under vocabularies.")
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
		r.fail(c.newNode(extra), "syntax", `A line of "---" above this starts a second profile.`,
			`Remove that line; inside prose, indent it as far as the text around it.`)
	}
	root := c.convert(documents[0], 0)
	if c.stopped {
		return nil
	}
	return root
}

// parseYAML returns the top value of each document in the text that is not empty.
func parseYAML(text string) ([]*yaml.Node, error) {
	var documents []*yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(text))
	for {
		var document yaml.Node
		err := decoder.Decode(&document)
		if errors.Is(err, io.EOF) {
			return documents, nil
		}
		if err != nil {
			return nil, err
		}
		top := document.Content[0]
		if top.Kind != yaml.ScalarNode || top.Value != "" {
			documents = append(documents, top)
		}
	}
}

// converter copies the library's nodes into ours, writing out each alias. It counts as it goes,
// because aliases within aliases can make a small file enormous.
type converter struct {
	*reader
	file      *source
	values    int
	textBytes int
	stopped   bool // a limit has been passed and reported
}

func (c *converter) newNode(from *yaml.Node) *node {
	return &node{file: c.file, line: from.Line, column: from.Column, flow: from.Style&yaml.FlowStyle != 0}
}

func (c *converter) convert(from *yaml.Node, depth int) *node {
	if from.Kind == yaml.AliasNode {
		from = from.Alias
	}
	n := c.newNode(from)
	c.count(n, len(from.Value), depth)
	if c.stopped {
		return n
	}
	// YAML takes "!word" for a tag and drops it from the text. Its own tags start with "!!".
	if from.Style&yaml.TaggedStyle != 0 && !strings.HasPrefix(from.Tag, "!!") {
		c.fail(n, "syntax", `A value cannot start with "!" unless it is in quotes.`, quoteHint)
	}
	switch from.Kind {
	case yaml.SequenceNode:
		n.kind = list
		for _, item := range from.Content {
			n.items = append(n.items, c.convert(item, depth+1))
		}
	case yaml.MappingNode:
		n.kind = table
		n.entries = c.convertEntries(from.Content, depth)
	default:
		n.text = from.Value
		n.block = from.Style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0
		n.quoted = from.Style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0
		c.warnIfCutOff(n, from.LineComment)
	}
	return n
}

// count adds a value to the totals, and stops the conversion if it passes a limit.
func (c *converter) count(n *node, textBytes, depth int) {
	if c.stopped {
		return
	}
	c.values++
	c.textBytes += textBytes
	switch {
	case depth > maxDepth:
		c.stopped = true
		c.fail(n, "limit", fmt.Sprintf("The profile is nested more than %d levels deep here.", maxDepth),
			"Flatten it, and see that no *alias stands inside its own &anchor.")
	case c.values > maxValues || c.textBytes > maxText:
		c.stopped = true
		message := fmt.Sprintf("With its *aliases written out, the profile passes the limit of %d values or %d MB.", maxValues, maxText/megabyte)
		c.fail(n, "limit", message, "Use fewer aliases inside aliases, and move long lists to vocabularies.")
	}
}

// warnIfCutOff warns of text such as "Box #3", which YAML ends at the "#". People who mean a
// comment put a space or a second "#" after it.
func (c *converter) warnIfCutOff(n *node, comment string) {
	afterHash := strings.TrimPrefix(comment, "#")
	meantAsComment := afterHash == "" || afterHash[0] == ' ' || afterHash[0] == '#'
	if n.block || n.quoted || meantAsComment {
		return
	}
	c.warn(n.within(len(n.text)), "cut-off-text", fmt.Sprintf(`The text ends here, because "%s" is read as a comment.`, comment),
		`Put the whole value in quotes; or, if it is a comment, type a space after the "#".`)
}

// convertEntries converts a table, whose content is its keys and values in turn.
func (c *converter) convertEntries(content []*yaml.Node, depth int) []entry {
	var own, merged []entry
	for pair := range slices.Chunk(content, 2) {
		key := c.convert(pair[0], depth+1)
		value := c.convert(pair[1], depth+1)
		switch {
		case key.kind != scalar:
			c.fail(key, "syntax", "What stands before this colon is not a key.", quoteHint)
		case pair[0].Tag == "!!merge": // the key is <<
			for _, other := range value.each() {
				if other.kind != table {
					c.fail(key, "syntax", `"<<" takes over the keys of a table, and this is none.`, "Write <<: *name, where &name marks a set of keys.")
				}
				merged = append(merged, other.entries...)
			}
		default:
			own = append(own, entry{key: key, value: value, folded: suggest.Fold(key.text)})
		}
	}
	if merged == nil {
		return own
	}
	return withDefaults(own, merged)
}
