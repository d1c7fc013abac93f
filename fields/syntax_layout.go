package fields

import (
	"slices"
	"strings"

	"fieldguide/internal/lazy"
)

// yamlLine is a line cut into its indentation and dashes, its key and its value. Either of the
// last two may be empty.
type yamlLine struct {
	indent, keyAt, valueAt int // in bytes
	key, value             string
}

// lineParts matches any line. Its groups are the indentation, the dashes, and the key with its colon.
var lineParts = lazy.Regexp(`^( *)` +
	`((?:-(?: +|$))*)` +
	`((?:[\pL\pN_<][\pL\pN_<:. -]{0,40}?|"[^"]*"|'[^']*'):(?: +|$))?`)

func splitLine(text string) yamlLine {
	groups := lineParts().FindStringSubmatch(text)
	indentation, dashes, key := groups[1], groups[2], groups[3]
	keyAt := len(indentation) + len(dashes)
	valueAt := keyAt + len(key)
	return yamlLine{
		indent:  len(indentation),
		keyAt:   keyAt,
		valueAt: valueAt,
		key:     strings.TrimRight(key, ": "),
		value:   strings.TrimSpace(text[valueAt:]),
	}
}

func (l yamlLine) isItem() bool { return l.keyAt > l.indent }

// isBareText reports whether the line has neither a dash nor a key.
func (l yamlLine) isBareText() bool { return l.key == "" && !l.isItem() }

// colonWithoutSpace matches name:Title, but not http://example.org.
var colonWithoutSpace = lazy.Regexp(`^[A-Za-z_]+:[^ /]`)

// badLayout explains a last line that is correct in itself but does not fit those above it.
func badLayout(lines []string, err error) cause {
	line := splitLine(lines[len(lines)-1])
	above := lastWithContent(lines[:len(lines)-1])
	unexpectedKey := strings.Contains(err.Error(), "mapping values") // the library's words for it
	switch {
	case line.key == "" && colonWithoutSpace().MatchString(line.value):
		colon := line.valueAt + strings.Index(line.value, ":")
		return cause{colon, "There is no space after this colon.", "Type one between the colon and the value."}
	case line.isBareText() && strings.HasPrefix(line.value, "-"):
		return cause{line.indent, "There is no space after this dash.", "Type one between the dash and the item."}
	case unexpectedKey && continuesProse(line, above):
		return colonInProse(line.keyAt + len(line.key))
	case line.isBareText():
		return cause{line.indent, "This line is neither a key with a colon nor an item of a list.",
			"If it starts with a key, add a colon and a space. If it continues the text above, indent it as far as that text, and further than its key."}
	case line.key != "" && above.isBareText() && colonWithoutSpace().MatchString(above.value):
		return cause{line.indent, "The line above has no space after its colon, so this one cannot follow it.", "Type a space after that colon."}
	}
	return cause{line.indent, "This line is not indented to match the lines above it.",
		`Line it up with the keys, or the "-" items, that it belongs with: all of one group start in the same column.`}
}

// lastWithContent returns the last line that is neither blank nor a comment.
func lastWithContent(lines []string) yamlLine {
	for _, text := range slices.Backward(lines) {
		line := splitLine(text)
		if line.key != "" || line.value != "" && !strings.HasPrefix(line.value, "#") {
			return line
		}
	}
	return yamlLine{}
}

// continuesProse guesses whether what YAML takes for a key is more of the sentence above, with a
// colon in it, rather than a key that is indented too far.
func continuesProse(line, above yamlLine) bool {
	if line.key == "" || line.isItem() || above.value == "" || line.indent < above.keyAt {
		return false
	}
	const mostSpacesInShortValue = 3
	unlikeKey := strings.Contains(line.key, " ") || line.key != strings.ToLower(line.key)
	indentedOnPurpose := line.keyAt > above.keyAt+1 // one space too many is a slip
	belowSentence := strings.Count(above.value, " ") > mostSpacesInShortValue
	return unlikeKey || indentedOnPurpose && belowSentence
}
