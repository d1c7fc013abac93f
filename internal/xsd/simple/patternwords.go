package simple

// A pattern that is only a few runs of characters is put in words: \d{4}-[a-z]+ is
// `4 digits, then "-", then 1 or more characters from a-z`. Any other has to be shown as it is.

import (
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"

	"fieldguide/internal/english"
	"fieldguide/internal/xsdregex"
)

// Beyond these, the words are harder to read than the pattern.
const (
	mostRuns   = 5
	mostRanges = 5
)

func describePattern(expr string) string {
	words, ok := patternInWords(expr)
	if ok {
		return "written as " + words
	}
	return "in the pattern " + quote(expr)
}

func patternInWords(expr string) (words string, ok bool) {
	translated, err := xsdregex.Translate(expr)
	if err != nil {
		return "", false
	}
	// In messages, the digits of other scripts are better left unsaid.
	tree, err := syntax.Parse(strings.ReplaceAll(translated, `\p{Nd}`, `\d`), syntax.Perl)
	if err != nil {
		return "", false
	}
	runs := []*syntax.Regexp{tree}
	if tree.Op == syntax.OpConcat {
		runs = tree.Sub
	}
	var all []string
	for _, run := range runs {
		all = append(all, describeRun(run))
	}
	return strings.Join(all, ", then "), len(all) <= mostRuns && !slices.Contains(all, "")
}

// describeRun returns "" for what it has no words for.
func describeRun(run *syntax.Regexp) string {
	least, most := run.Min, run.Max
	switch run.Op {
	case syntax.OpLiteral:
		if run.Flags&syntax.FoldCase != 0 { // which is how Go reads [Aa]
			return ""
		}
		return quote(string(run.Rune))
	case syntax.OpCharClass, syntax.OpAnyCharNotNL:
		return describeChars("1", run)
	case syntax.OpPlus:
		return describeChars("1 or more", run.Sub[0])
	case syntax.OpStar:
		return describeChars("any number of", run.Sub[0])
	case syntax.OpQuest:
		return describeChars("0 or 1", run.Sub[0])
	case syntax.OpRepeat:
		count := fmt.Sprintf("%d to %d", least, most)
		if most == least {
			count = fmt.Sprint(least)
		} else if most < 0 {
			count = fmt.Sprintf("%d or more", least)
		}
		return describeChars(count, run.Sub[0])
	}
	return ""
}

func describeChars(count string, class *syntax.Regexp) string {
	plural := "s"
	if count == "1" {
		plural = ""
	}
	switch {
	case class.Op == syntax.OpAnyCharNotNL:
		return count + " character" + plural + " on one line"
	case class.Op != syntax.OpCharClass || len(class.Rune) == 0 || len(class.Rune) > 2*mostRanges:
		return ""
	case slices.Equal(class.Rune, []rune{'0', '9'}):
		return count + " digit" + plural
	}
	var ranges []string
	for ends := range slices.Chunk(class.Rune, 2) {
		first, last := ends[0], ends[1]
		switch {
		case first == last && unicode.IsPrint(first):
			ranges = append(ranges, quote(string(first)))
		case isLetterOrDigit(first) && isLetterOrDigit(last):
			ranges = append(ranges, fmt.Sprintf("%c-%c", first, last))
		default:
			return ""
		}
	}
	return count + " character" + plural + " from " + english.List(ranges, "and")
}
