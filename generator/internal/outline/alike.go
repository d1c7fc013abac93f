package outline

// A guide without labels has no beat (rhythm.go). But it has fields such as Title and Creator, each
// with a sentence about it, and whatever is set as those are is taken for a field too.

import "strings"

// namesSetAlike returns the names that have the look which most of the usual ones have, or nil.
func namesSetAlike(lines []flatLine, possible []*nameLine) []*nameLine {
	byLook := map[look][]*nameLine{}
	usual := map[look]map[string]bool{}
	var best look
	for _, name := range possible {
		if name.isValue || !name.isExplained(lines) {
			continue
		}
		set := name.look
		byLook[set] = append(byLook[set], name)
		if usual[set] == nil {
			usual[set] = map[string]bool{}
		}
		if isUsualField(readTitle(name.name).name) {
			usual[set][name.bare] = true
		}
		if len(usual[set]) > len(usual[best]) {
			best = set
		}
	}
	if len(usual[best]) < often {
		return nil
	}
	return byLook[best]
}

// isExplained reports whether a sentence follows a name, in its own line or the next.
func (n *nameLine) isExplained(lines []flatLine) bool {
	text := n.rest.OneLine()
	if text == "" && n.at+1 < len(lines) {
		text = lines[n.at+1].text
	}
	return len(strings.Fields(text)) > longestPlainName && strings.Contains(text, ".")
}
