package fields

import (
	"bytes"
	"strings"
	"unicode"

	"gopkg.in/yaml.v3"
)

// The encoder cannot write an empty line, so this comment stands for one until the end.
const blankLine = "#<fieldguide: blank line>"

func encodeYAML(root *yaml.Node) ([]byte, error) {
	var out bytes.Buffer
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if err := encoder.Encode(root); err != nil {
		return nil, err
	}
	if err := encoder.Close(); err != nil {
		return nil, err
	}
	lines := bytes.Split(out.Bytes(), []byte("\n"))
	for i, line := range lines {
		if string(bytes.TrimSpace(line)) == blankLine {
			lines[i] = nil
		}
	}
	return bytes.Join(lines, []byte("\n")), nil
}

// yamlTable builds a table, leaving out each key whose value is empty.
type yamlTable struct{ *yaml.Node }

func newTable() yamlTable { return yamlTable{&yaml.Node{Kind: yaml.MappingNode}} }

func (t yamlTable) addEntry(key, value *yaml.Node) {
	if len(value.Content) > 0 || strings.TrimSpace(value.Value) != "" {
		t.Content = append(t.Content, key, value)
	}
}

func (t yamlTable) add(key string, value *yaml.Node) { t.addEntry(textYAML(key), value) }

// section adds a key with a blank line above it.
func (t yamlTable) section(key string, value *yaml.Node) {
	keyNode := textYAML(key)
	keyNode.HeadComment = blankLine
	t.addEntry(keyNode, value)
}

func (t yamlTable) text(key, text string) { t.add(key, textYAML(text)) }

// emptyText adds a key with the value "", for where that differs from leaving the key out.
func (t yamlTable) emptyText(key string) {
	t.Content = append(t.Content, textYAML(key), &yaml.Node{Kind: yaml.ScalarNode, Style: yaml.DoubleQuotedStyle})
}

// texts adds a list, or its one item alone.
func (t yamlTable) texts(key string, texts []string) {
	if len(texts) == 1 {
		t.text(key, texts[0])
	} else {
		t.add(key, onOneLineIfShort(listYAML(texts, textYAML)))
	}
}

// flag adds a key whose default is no.
func (t yamlTable) flag(key string, on bool) {
	if on {
		t.yesOrNo(key, true)
	}
}

func (t yamlTable) yesOrNo(key string, on bool) {
	if on {
		t.text(key, "yes")
	} else {
		t.text(key, "no")
	}
}

// orOnlyValue returns the table's value if it has only one key, and otherwise the table.
func (t yamlTable) orOnlyValue() *yaml.Node {
	if len(t.Content) == 2 { // a key and its value
		return t.Content[1]
	}
	return t.Node
}

func textYAML(text string) *yaml.Node {
	if strings.Contains(text, "\n") {
		return blockYAML(text)
	}
	n := &yaml.Node{Kind: yaml.ScalarNode, Value: text}
	// The encoder adds most quotes itself. Without them, these would be read as a word processor's
	// quotes, as a merge, or by an editor as no value.
	if startsCurly(text) || text == "<<" || text == "~" || strings.EqualFold(text, "null") {
		n.Style = yaml.SingleQuotedStyle
	}
	return n
}

// blockYAML writes several lines below a "|".
func blockYAML(text string) *yaml.Node {
	lines := strings.Split(strings.Trim(text, "\n"), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " \t") // the encoder refuses a block with spaces there
	}
	n := &yaml.Node{Kind: yaml.ScalarNode, Value: strings.Join(lines, "\n") + "\n", Style: yaml.LiteralStyle}
	if strings.TrimLeft(n.Value, " \t\n") != n.Value {
		n.Style = yaml.DoubleQuotedStyle // the encoder gets an indented first line wrong
	}
	return n
}

func listYAML[T any](items []T, itemYAML func(T) *yaml.Node) *yaml.Node {
	sequence := &yaml.Node{Kind: yaml.SequenceNode}
	for _, item := range items {
		sequence.Content = append(sequence.Content, itemYAML(item))
	}
	return sequence
}

// withBlankLines puts a blank line between the items of a list.
func withBlankLines(sequence *yaml.Node) *yaml.Node {
	for i, item := range sequence.Content {
		if i > 0 {
			item.HeadComment = strings.TrimSpace(blankLine + "\n" + item.HeadComment)
		}
	}
	return sequence
}

// onOneLineIfShort writes a list of a few texts as [a, b].
func onOneLineIfShort(sequence *yaml.Node) *yaml.Node {
	const longestLine = 80
	length := 0
	for _, item := range sequence.Content {
		length += len(item.Value) + len(", ")
		if item.Kind != yaml.ScalarNode || length > longestLine {
			return sequence
		}
	}
	sequence.Style = yaml.FlowStyle
	return sequence
}

func pairsYAML(pairs []Pair) *yaml.Node {
	t := newTable()
	for _, pair := range pairs {
		t.text(pair.Key, pair.Text)
	}
	return t.Node
}

func commentYAML(comment string) string {
	if comment == "" {
		return ""
	}
	lines := strings.Split(comment, "\n")
	for i, line := range lines {
		words := strings.FieldsFunc(line, separatesCommentWords)
		lines[i] = strings.TrimSpace("# " + strings.Join(words, " "))
	}
	return strings.Join(lines, "\n")
}

// separatesCommentWords reports whether a character is a space, or has to become one: a comment
// has no escapes for what YAML forbids or takes for the end of a line.
func separatesCommentWords(char rune) bool {
	const spacesAndLineEnds = " \u00a0\u2028\u2029"
	return forbiddenInYAML(char) || char == '\t' || strings.ContainsRune(spacesAndLineEnds, char)
}

// forbiddenInYAML reports whether a character cannot stand within a line of YAML.
func forbiddenInYAML(char rune) bool {
	return unicode.IsControl(char) && char != '\t' || char == '\ufffe' || char == '\uffff'
}
