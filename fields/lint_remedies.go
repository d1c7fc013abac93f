// XPath that cannot work often tries to say what a plain key says. The warning then names that key.

package fields

import (
	"slices"

	"fieldguide/internal/xpath"
)

// plainRemedy returns a sentence to add to the remedy for the XPath under "when" or "assert", or "".
func plainRemedy(key string, expr xpath.Expr) string {
	comparison, ok := expr.(*xpath.Binary)
	if !ok {
		return ""
	}
	if comparison.Op == "and" || comparison.Op == "or" {
		return plainRemedy(key, comparison.Left)
	}
	_, leftIsPath := comparison.Left.(*xpath.Path)
	_, rightIsPath := comparison.Right.(*xpath.Path)
	isOrder := slices.Contains([]string{"<", "<=", ">", ">="}, comparison.Op)
	isEquality := comparison.Op == "=" || comparison.Op == "!="
	comparesWithValue := isEquality && leftIsPath && !rightIsPath
	switch {
	case key == "when" && comparesWithValue:
		return `Without XPath, write "when: {field: NAME, is: [A, B]}", or the same with "is_not".`
	case key == "when":
		return ""
	case comparesWithValue && comparison.Op == "=":
		return `Without XPath, list what is allowed under "values".`
	case isOrder && xpath.Calls(comparison, "count"):
		return `Without XPath, give the field an "obligation", "at_least" or "at_most".`
	case isOrder && xpath.Calls(comparison, "string-length"):
		return ""
	case isOrder && leftIsPath && rightIsPath:
		return `Without XPath, write "in_order: [FIRST, SECOND]" in place of "assert".`
	case isOrder:
		return `Without XPath, give a field of numbers or dates a "minimum" or a "maximum".`
	}
	return ""
}
