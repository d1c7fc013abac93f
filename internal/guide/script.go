package guide

import "slices"

// Script returns a file that gives JSON to a page as a global variable, since a page opened from
// a folder may load scripts but not fetch data.
func Script(path, variable string, json []byte) File {
	return File{Path: path, Data: slices.Concat([]byte("window."+variable+" = "), json, []byte(";\n"))}
}

// RulesScript returns the file from which the site's checker takes a rule file.
func RulesScript(ruleFile []byte) File { return Script("assets/rules.js", "fieldguideRules", ruleFile) }
