package validator

import (
	"fmt"
	"strings"

	"fieldguide/internal/unitext"
	"fieldguide/internal/xmltree"
)

// sighting is a value that has to be unique. Whether it is can only be told in the order of the run.
type sighting struct {
	rule  *rule
	value string
	spot
}

func (c *checker) noteUnique(r *rule, context *field, n *xmltree.Node) {
	at := spot{line: int(n.Line), column: int(n.Column)}
	for value := range context.values(n) {
		if !c.isDebris(value) {
			c.result.unique = append(c.result.unique, sighting{r, strings.Clone(value), at})
		}
	}
}

type firstUse struct {
	file string
	line int
}

// uniqueValues remembers where each value of a unique field was first used.
type uniqueValues map[judged]firstUse

func (seen uniqueValues) check(result *Result) {
	before := len(result.Findings)
	for _, s := range result.unique {
		key := judged{s.rule, unitext.Compose(s.value)}
		first, repeated := seen[key]
		if !repeated {
			seen[key] = firstUse{result.File, s.line}
			continue
		}
		f := s.rule.finding(result, s.line, s.column).about(s.value)
		f.Cell, f.Sheet = s.cell, s.sheet
		f.Message += fmt.Sprintf(" The first is at %s:%d.", first.file, first.line)
		result.Findings = append(result.Findings, f)
	}
	if len(result.Findings) > before {
		sortFindings(result.Findings)
	}
}
