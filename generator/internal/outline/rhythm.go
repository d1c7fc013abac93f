package outline

// In a flattened guide, a label or a badge that comes again and again is a beat: there is one field
// for each time. The field's name stands somewhere since the beat before, and always in the same
// way. So the clue (clues.go) that yields the most different names is taken to be the guide's habit.

import (
	"cmp"
	"maps"
	"slices"
)

// naming is the name that one clue gives for each beat, by the number of the beat.
type naming map[int]*nameLine

func (n naming) worth() int {
	byName := map[string]int{}
	for _, line := range n {
		byName[line.bare] = max(byName[line.bare], line.worth)
	}
	total := 0
	for _, worth := range byName {
		total += worth
	}
	return total
}

// mostBeats is how many of the commonest marks are tried, which keeps the search linear.
const mostBeats = 12

// beatsOf returns the lines of each mark that could be the beat. Badges and unknown labels also
// stand in lists of subelements and in examples, so they count only where little was found.
func (f *finder) beatsOf(lines []flatLine, found tally) map[string][]int {
	beats := map[string][]int{}
	for i, line := range lines {
		isSure := isTelling(f.meaning(line.label).Key) || line.mark == sentenceMark
		if line.mark != "" && (isSure || found.answered < often) {
			beats[line.mark] = append(beats[line.mark], i)
		}
	}
	return beats
}

// findNames returns the lines that name fields, in their order.
func (f *finder) findNames(lines []flatLine, found tally) []*nameLine {
	beats := f.beatsOf(lines, found)
	marks := slices.Sorted(maps.Keys(beats))
	slices.SortStableFunc(marks, func(a, b string) int { return len(beats[b]) - len(beats[a]) })
	fields := 0
	if len(marks) > 0 {
		fields = len(beats[marks[0]])
	}
	possible := f.possibleNames(lines, fields)
	var best naming
	for _, mark := range marks[:min(len(marks), mostBeats)] {
		names := namesBefore(beats[mark], possible)
		if 2*len(names) > len(beats[mark]) && names.worth() > best.worth() {
			best = names
		}
	}
	if found.answered < often {
		alike := namesSetAlike(lines, possible)
		if len(alike) > 2*len(best) {
			return alike
		}
	}
	return slices.SortedFunc(maps.Values(best), func(a, b *nameLine) int { return a.at - b.at })
}

// namesBefore names the beats by the best clue. Those that it leaves out are named by the clues that mostly agree with it.
func namesBefore(beats []int, possible []*nameLine) naming {
	byClue := map[clue]naming{}
	var clues []clue
	for _, line := range possible {
		earliest := line.at + 1
		if line.rest != nil { // the beat may be the rest of its line
			earliest = line.at
		}
		beat, _ := slices.BinarySearch(beats, earliest)
		if beat == len(beats) {
			break
		}
		for _, c := range line.clues {
			if byClue[c] == nil {
				byClue[c] = naming{}
				clues = append(clues, c)
			}
			byClue[c][beat] = line // the nearest to the beat stays
		}
	}
	worths := map[clue]int{}
	for c, names := range byClue {
		worths[c] = names.worth()
	}
	slices.SortStableFunc(clues, func(a, b clue) int { return worths[b] - worths[a] })
	names := naming{}
	for i, c := range clues {
		if i > 0 && !names.agreesWith(byClue[c]) {
			continue
		}
		for beat, line := range byClue[c] {
			names[beat] = cmp.Or(names[beat], line)
		}
	}
	return names
}

func (n naming) agreesWith(other naming) bool {
	same, different := 0, 0
	for beat, line := range other {
		if n[beat] == line {
			same++
		} else if n[beat] != nil {
			different++
		}
	}
	return same > often*different
}
