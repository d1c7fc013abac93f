package outline

// Each line of a flattened guide that could be a field's name is given clues, such as "bold" or "two
// lines above Definition". rhythm.go and alike.go choose among them.

import (
	"slices"
	"strings"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
	"fieldguide/internal/lazy"
)

// look is how a line is set.
type look struct {
	level                         int // of a heading
	bold, italic, numbered, runIn bool
	opensPage                     bool
}

// clue is one way in which names may stand. It has either a label, or some of the other members.
type clue struct {
	label    string // whose value the name is
	look     look
	above    string // the mark of the next line that has one
	distance int    // to that line, or 0 for any
}

// nameLine is a line that could give a field's name.
type nameLine struct {
	at    int
	name  string        // with its number and badges
	bare  string        // without them, for comparing
	rest  document.Text // what follows it in the line
	worth int
	look  look
	clues []clue
	// isValue says that it follows a label, in its own line or in the one before.
	isValue bool
}

// What a name adds to the worth of its clue.
const (
	worthOfAny       = 4
	worthOfUsual     = 3 // more, for one such as Title
	worthOfProminent = 1 // more, for a heading or bold type
)

// possibleNames returns the lines that could name one of about so many fields.
func (f *finder) possibleNames(lines []flatLine, fields int) []*nameLine {
	times := map[string]int{}
	for _, line := range lines {
		times[line.text]++
	}
	var possible []*nameLine
	nextMark := len(lines)
	for i, line := range slices.Backward(lines) {
		isAboveMark := nextMark == i+1
		isCommon := times[line.text] >= max(often, fields/often)
		// Description is both a label and a name, but as a label it has a value.
		isNamedAsLabel := isAboveMark && (isUsualField(line.text) || glossary.AlsoFieldNames.Has(line.text))
		var name *nameLine
		if !isCommon || isNamedAsLabel {
			name = f.nameAt(lines, i)
		}
		if name != nil && !name.isValue && nextMark < len(lines) {
			mark := lines[nextMark].mark
			name.clues = append(name.clues, clue{look: name.look, above: mark}, clue{above: mark, distance: nextMark - i})
		}
		if name != nil {
			possible = append(possible, name)
		}
		if line.mark != "" && (name == nil || name.isValue) {
			nextMark = i
		}
	}
	slices.Reverse(possible)
	return possible
}

// nameAt returns the name that a line could give, with the clue of its label or its look, or nil.
func (f *finder) nameAt(lines []flatLine, at int) *nameLine {
	line := lines[at]
	set := look{level: line.block.Level, bold: boldStart(line.block.Text) != ""}
	set.italic = len(line.block.Text) > 0 && line.block.Text[0].Italic
	set.opensPage = at == 0 || lines[at-1].source != line.source
	isProminent := set.level > 0 || set.bold
	n := &nameLine{at: at, name: line.text, worth: worthOfAny}
	label := ""
	switch {
	case set.opensPage:
	case line.label != "" && line.value != nil && !f.isNameWithKnownStart(line):
		label = line.label
		n.name = line.value.OneLine()
	case at > 0 && lines[at-1].isBareLabel() && (!isProminent || f.couldLabelName(lines[at-1].label)):
		label = lines[at-1].label
	case line.label == "" && !isShortName(line.text):
		set.runIn = true
		n.name, n.rest = cutRunInName(line.block.Text)
	}
	if label != "" && !f.couldLabelName(label) || !isShortName(n.name) {
		return nil
	}
	t := readTitle(n.name)
	set.numbered = t.number != ""
	n.bare = bareName(t.name)
	n.isValue = label != ""
	n.look = set
	n.clues = []clue{{look: set}}
	if n.isValue {
		n.clues = []clue{{label: glossary.Compact(label)}}
	}
	if isUsualField(t.name) {
		n.worth += worthOfUsual
	}
	if isProminent && !n.isValue {
		n.worth += worthOfProminent
	}
	return n
}

var runInName = lazy.Regexp(`^(.{1,60}?\D)(?:[.:]|\s[-–—])\s+`)

// cutRunInName divides a line such as "Title. What it is called." after its bold start or its first punctuation.
func cutRunInName(line document.Text) (name string, rest document.Text) {
	name = boldStart(line)
	if name == "" {
		name = runInName().FindString(line.String())
	}
	_, rest = line.Cut(len(name))
	_, rest = rest.Cut(len(separator().FindString(rest.String())))
	return strings.TrimRight(tidyLabel(name), " .-–—"), rest
}

// isNameWithKnownStart reports whether a line is one such as "Format Extent", which only starts like a label.
func (f *finder) isNameWithKnownStart(line flatLine) bool {
	return glossary.AlsoFieldNames.Has(line.label) && !namesRow(f.meaning(line.label).Key) && !strings.ContainsAny(line.text, ":.")
}

func (f *finder) couldLabelName(label string) bool {
	key := f.meaning(label).Key
	return key == glossary.Unknown || key == glossary.Name || key == glossary.Label
}

// isShortName reports whether some text is a name, and no sentence, answer or label.
func isShortName(text string) bool {
	if len(text) > 2*longestName || isSentence(text) || strings.Contains(text, "://") {
		return false
	}
	name := readTitle(text).name
	_, isFlag := glossary.ReadFlag(name)
	isAnswerOrNothing := isFlag || isOfLegend(name) || isNothing(name) || groupBadges(name) != nil
	return !isAnswerOrNothing && couldBeName(name) && !backLink().MatchString(name)
}
