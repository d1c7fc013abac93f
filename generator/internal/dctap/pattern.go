package dctap

// DCTAP's patterns are XML Schema's, which match the whole value and have no anchors. Yet DCMI's own
// examples are written as ^...$ and as /.../, so those two forms are read as their authors meant.

import (
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/lazy"
	"fieldguide/internal/pattern"
	"fieldguide/internal/xsdregex"
)

var (
	// Profiles that were made from an XML Schema put its facets where a pattern belongs.
	facet         = lazy.Regexp(`<?(?:xsd?:)?((?:min|max)(?:Length|Inclusive|Exclusive))\s+value="(-?\d+(?:\.\d+)?)"\s*/?>?[,\s]*`)
	noRegexSyntax = lazy.Regexp(`^[^\\\[\](){}|*+?^$]+$`)
)

func (r *reader) readPattern(row Row, f *fields.Field, text string) {
	const shortestSentence = 4 // words
	exact := r.cell(row, fieldPattern)
	switch {
	case r.exported && exact == "": // the first release wrote the profile's pattern as it was
		f.Pattern = text
	case r.exported && schemaPattern(exact) == text: // it has not been edited since
		f.Pattern = exact
	case facet().ReplaceAllString(text, "") == "":
		for _, m := range facet().FindAllStringSubmatch(text, -1) {
			r.addFacet(row, f, strings.ToLower(m[1]), m[2])
		}
	case noRegexSyntax().MatchString(text) && len(strings.Fields(text)) >= shortestSentence:
		r.keepConstraint(row, f, "This pattern reads as a sentence, not a regular expression, so it is not checked.")
	default:
		r.translatePattern(row, f, wholeValue(text))
	}
}

func (r *reader) translatePattern(row Row, f *fields.Field, expr string) {
	translated, fault := xsdregex.Translate(expr)
	if fault == nil {
		f.Pattern = translated
		if strings.HasPrefix(expr, "^") || endsInAnchor(expr) {
			r.d.Warn(row.Line, f, `In XML Schema "^" and "$" are plain characters, so this pattern asks for one in the value.`,
				"If it was meant to mark the start or the end, take it out: a pattern always matches the whole value.")
		}
		return
	}
	why := "This pattern is not one of XML Schema's: " + fault.Error() + "."
	if _, err := pattern.Compile(expr); err != nil {
		r.keepConstraint(row, f, why+" It is not checked.")
		return
	}
	f.Pattern = expr
	r.d.Warn(row.Line, f, why, `It is kept as a profile's pattern, in which \d and \w know only ASCII. Check that it means what you want.`)
}

// wholeValue takes the anchors off ^pattern$, and respells /pattern/, which matches anywhere unless it is anchored.
func wholeValue(expr string) string {
	slashed := len(expr) > len("//") && strings.HasPrefix(expr, "/") && strings.HasSuffix(expr, "/")
	if slashed {
		expr = strings.ReplaceAll(expr[1:len(expr)-1], `\/`, "/")
	} else if !strings.HasPrefix(expr, "^") || !endsInAnchor(expr) {
		return expr
	}
	openEnd := ""
	if slashed {
		openEnd = ".*"
	}
	list := branches(expr)
	for i, branch := range list {
		before := openEnd
		after := openEnd
		if strings.HasPrefix(branch, "^") {
			branch = branch[1:]
			before = ""
		}
		if endsInAnchor(branch) {
			branch = branch[:len(branch)-1]
			after = ""
		}
		list[i] = before + branch + after
	}
	return strings.Join(list, "|")
}

// patternPiece matches an escape, a list in square brackets, or one character.
var patternPiece = lazy.Regexp(`(?s)\\.|\[(?:\\.|[^\]\\])*\]|.`)

func endsInAnchor(expr string) bool {
	pieces := patternPiece().FindAllString(expr, -1)
	return len(pieces) > 0 && pieces[len(pieces)-1] == "$"
}

// branches splits a pattern at each "|" that is outside all brackets.
func branches(expr string) []string {
	var list []string
	var branch strings.Builder
	depth := 0
	for _, piece := range patternPiece().FindAllString(expr, -1) {
		switch {
		case piece == "|" && depth == 0:
			list = append(list, branch.String())
			branch.Reset()
			continue
		case piece == "(":
			depth++
		case piece == ")":
			depth--
		}
		branch.WriteString(piece)
	}
	return append(list, branch.String())
}

// schemaPattern returns a profile's pattern as other tools must be given it, or "" if they cannot be.
func schemaPattern(expr string) string {
	respelled, ok := pattern.ForXMLSchema(expr)
	switch {
	case !ok:
		return ""
	case strings.HasPrefix(respelled, "/"): // it would be read as a delimiter
		return "(" + respelled + ")"
	}
	return respelled
}
