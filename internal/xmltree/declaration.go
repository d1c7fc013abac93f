package xmltree

import "strings"

const writeDeclaration = `Write it as <?xml version="1.0" encoding="UTF-8"?>.`

// setting is a name="value" of the XML declaration. Its value is empty if it is left out.
type setting struct {
	value      string
	start, end int
}

// declaration reads the <?xml ...?> at the start of the file.
func (r *Reader) declaration() {
	version := r.setting(len("<?xml"), "version", isVersion)
	if version.value == "" {
		r.fail(0, writeDeclaration, "The XML declaration does not give the version first.")
	}
	encoding := r.setting(version.end, "encoding", IsNCName)
	standalone := r.setting(encoding.end, "standalone", isYesOrNo)
	end := r.skipSpace(standalone.end)
	if !r.has(end, "?>") {
		r.fail(end, writeDeclaration, `The XML declaration should end here with "?>".`)
	}
	if problem := r.in.declare(encoding.value); problem != nil {
		r.fail(encoding.start, problem.Hint, "%s", problem.Message)
	}
	r.pos = end + len("?>")
	r.begun = true
}

// setting reads the setting of that name, if it follows p after a space.
func (r *Reader) setting(p int, name string, valid func(string) bool) setting {
	start := r.skipSpace(p)
	if start == p || !r.has(start, name) {
		return setting{start: p, end: p}
	}
	equals := r.skipSpace(start + len(name))
	if r.window[equals] != '=' {
		r.fail(equals, writeDeclaration, `In the XML declaration, %s is not followed by "=".`, name)
	}
	opening := r.skipSpace(equals + 1)
	quote := r.window[opening]
	if quote != '"' && quote != '\'' {
		r.failUnquoted(name, opening)
	}
	closing := r.nameChars(opening + 1)
	value := r.window[opening+1 : closing]
	if r.window[closing] != quote || !valid(value) {
		r.fail(start, writeDeclaration, "In the XML declaration, the value of %s is not valid or not closed.", name)
	}
	return setting{value: value, start: start, end: closing + 1}
}

func isVersion(s string) bool {
	minor, ok := strings.CutPrefix(s, "1.")
	return ok && minor != "" && strings.Trim(minor, "0123456789") == ""
}

func isYesOrNo(s string) bool { return s == "yes" || s == "no" }
