package infer

import (
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/lazy"
)

// A column refers to another if each of its values is the other's value in a different row. Numbers
// can do that by chance, so the headers have to suit as well. That also keeps few values in memory.

var (
	identifyingHeader = lazy.Regexp(`(id|identifier|key|object|file.?name)$`)
	referringHeader   = lazy.Regexp(`parent|part.?of|member.?of|child|belongs|relat`)
)

// mostKeys is how many values of one column are remembered. A column with more takes no part.
const mostKeys = 100_000

// keys are the values of a column that may identify rows, or refer to them.
type keys struct {
	rowOf   map[string]int // the first row of each value; nil if the column takes no part
	repeats bool
}

func newKeys(header string) keys {
	if identifyingHeader().MatchString(header) || referringHeader().MatchString(header) {
		return keys{rowOf: map[string]int{}}
	}
	return keys{}
}

func (k *keys) add(value string, row int) {
	switch {
	case k.rowOf == nil:
	case k.rowOf[value] != 0:
		k.repeats = true
	case len(k.rowOf) == mostKeys || len(value) > longestValue:
		k.rowOf = nil
	default:
		k.rowOf[strings.Clone(value)] = row
	}
}

// allName reports whether each value names another row by the target's value there.
func (k *keys) allName(target *keys) bool {
	for value, row := range k.rowOf {
		named := target.rowOf[value]
		if named == 0 || named == row {
			return false
		}
	}
	return len(k.rowOf) > 0 && !target.repeats
}

// addReferences takes the readings of the columns and the fields made from them, in the same order.
func addReferences(readings []*reading, list []*fields.Field) {
	for i, r := range readings {
		if r.records < fewRecords || !referringHeader().MatchString(r.values.place) || list[i].Separator != "" {
			continue
		}
		for k, target := range readings {
			if list[k].Separator == "" && r.keys.allName(&target.keys) {
				list[i].RefersTo = list[k]
				list[i].Values = nil // the parents so far are no list to choose from
				list[i].Open = false
				list[i].Controlled = list[i].Vocabulary != nil
				break
			}
		}
	}
}
