package pattern

import (
	"strings"

	"fieldguide/internal/lazy"
)

// portablePiece matches, in a portable expression, an escape, a list in square brackets, a
// quantifier with the "?" that may make it lazy, or one character.
var portablePiece = lazy.Regexp(`(?s)\\[pP]\{\w+\}|\\.|\[(?:\\.|[^\]\\])*\]|(?:[?*+]|\{[0-9,]+\})\??|.`)

// ForXMLSchema rewrites a valid RE2 expression so that it matches the same whole values in XML Schema.
// That syntax is the portable one without anchors and lazy quantifiers. ok is false if it cannot say the same.
func ForXMLSchema(expr string) (rewritten string, ok bool) {
	portable, obstacle := Portable(expr)
	if obstacle != "" {
		return "", false
	}
	pieces := portablePiece().FindAllString(portable, -1)
	var out strings.Builder
	depth := 0
	for i, piece := range pieces {
		startsValue := depth == 0 && (i == 0 || pieces[i-1] == "|")
		endsValue := depth == 0 && (i == len(pieces)-1 || pieces[i+1] == "|")
		switch {
		case piece == "^" && startsValue, piece == "$" && endsValue:
			continue
		case piece == "^", piece == "$":
			return "", false
		case piece == `\$`:
			piece = "[$]"
		case piece == "(":
			depth++
		case piece == ")":
			depth--
		case len(piece) > 1 && strings.ContainsAny(piece[:1], "?*+{"):
			piece = strings.TrimSuffix(piece, "?") // being lazy does not change what matches as a whole
		}
		out.WriteString(piece)
	}
	return out.String(), true
}
