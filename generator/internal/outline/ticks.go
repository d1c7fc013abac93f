package outline

// A guide made from a form shows every choice, and ticks one: "☐ Required ☒ Optional". Only that one is read.

import (
	"strings"

	"fieldguide/internal/lazy"
)

// boxAndChoice matches an empty box with its words, or else a ticked box alone.
var boxAndChoice = lazy.Regexp(`[☐□][^☐□☒☑■\n]*|[☒☑■]\s*`)

// tickedIn returns the choices that are ticked in a text, or all of a text that offers none.
func tickedIn(text string) string {
	if !strings.ContainsAny(text, "☐□") || !strings.ContainsAny(text, "☒☑■") {
		return text
	}
	return strings.TrimSpace(boxAndChoice().ReplaceAllString(text, ""))
}

// withChoiceMade returns an answer that says only what is ticked in it.
func withChoiceMade(fact Fact) Fact {
	if !isAnswer(fact.Key) {
		return fact
	}
	text := oneLine(fact.Value)
	ticked := tickedIn(text)
	if ticked != text {
		fact.Value = plainBlocks(ticked, fact.Place)
	}
	return fact
}
