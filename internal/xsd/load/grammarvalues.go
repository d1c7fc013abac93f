package load

import (
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/xmltree"
)

// valueRule says what an attribute in a schema file may hold.
type valueRule struct {
	allows func(value string) bool
	must   string // follows "It must be"
}

var (
	anyText        = valueRule{allows: func(string) bool { return true }}
	aName          = valueRule{xmltree.IsNCName, "a name that starts with a letter and has no spaces or colons"}
	aReference     = valueRule{isQName, "one name, with or without a prefix"}
	someReferences = valueRule{func(value string) bool { return everyWord(value, isQName) }, "names separated by spaces"}
	aNamespace     = valueRule{func(value string) bool { return value != "" }, "a namespace, or be left out"}
	someNamespaces = valueRule{isNamespaceList, "##any, ##other, or a list of namespaces, which may have ##targetNamespace and ##local"}
	aCount         = valueRule{isCount, "a whole number from 0"}
	aLimit         = valueRule{func(value string) bool { return value == "unbounded" || isCount(value) }, "a whole number from 0, or unbounded"}
	aBoolean       = oneOf("true", "false", "1", "0")
	aForm          = oneOf("qualified", "unqualified")
	aUse           = oneOf("optional", "required", "prohibited")
	aProcessing    = oneOf("strict", "lax", "skip")
	aTypeBlock     = allOrSome("extension", "restriction")
	anElementBlock = allOrSome("extension", "restriction", "substitution")
)

func oneOf(words ...string) valueRule {
	return valueRule{func(value string) bool { return slices.Contains(words, value) }, english.List(words, "or")}
}

func allOrSome(words ...string) valueRule {
	allows := func(value string) bool { return value == "#all" || everyWord(value, oneOf(words...).allows) }
	return valueRule{allows, "#all, or any of " + english.List(words, "and")}
}

func everyWord(value string, allows func(word string) bool) bool {
	for word := range strings.FieldsSeq(value) {
		if !allows(word) {
			return false
		}
	}
	return true
}

func isQName(value string) bool {
	prefix, local, hasPrefix := strings.Cut(value, ":")
	return xmltree.IsNCName(prefix) && (!hasPrefix || xmltree.IsNCName(local))
}

func isCount(value string) bool {
	if digits, ok := strings.CutPrefix(value, "-"); ok {
		return digits != "" && strings.Trim(digits, "0") == ""
	}
	digits := strings.TrimPrefix(value, "+")
	return digits != "" && strings.Trim(digits, "0123456789") == ""
}

func isNamespaceList(value string) bool {
	if value == "##any" || value == "##other" {
		return true
	}
	return everyWord(value, func(word string) bool {
		return word == "##targetNamespace" || word == "##local" || strings.Count(word, "#") <= 1
	})
}
