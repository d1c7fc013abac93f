package schematron

import (
	"fmt"
	"strings"

	"fieldguide/internal/unitext"
	"fieldguide/internal/xpath"
)

// invisibleName names the variable that holds the invisible characters.
const invisibleName = "invisible"

var (
	invisible = &xpath.Variable{Name: invisibleName}
	// filled tests that the context node is not blank.
	filled = hasMoreThan(invisible)
	// filledInPattern spells the characters out, since XSLT 1 allows no variable in a match pattern.
	filledInPattern = hasMoreThan(literal(unitext.Invisibles()))
)

// hasMoreThan tests that the context node has text other than white space and some characters.
func hasMoreThan(characters xpath.Expr) xpath.Expr {
	return call("normalize-space", call("translate", path(selfStep), characters, literal("")))
}

// isUnbroken tests that text has no space and no invisible character.
func isUnbroken(text xpath.Expr) xpath.Expr {
	visible := call("translate", text, invisible, literal(""))
	return allOf(not(has(text, " ")), binary(visible, "=", text))
}

// showInvisible writes each invisible character of some XML as a reference. As they are, direction
// marks would jumble the line in an editor, and some parsers would take others for line breaks.
func showInvisible(xml string) string {
	if !unitext.HasInvisible(xml) {
		return xml
	}
	var shown strings.Builder
	for _, r := range xml {
		if unitext.IsInvisible(r) {
			fmt.Fprintf(&shown, "&#x%X;", r)
		} else {
			shown.WriteRune(r)
		}
	}
	return shown.String()
}
