package layout

// rowStarts reports for each line whether it starts a row.
func (r *reader) rowStarts(lines []*line, gutter gap) []bool {
	ruled := make([]bool, len(lines))
	rules, spacedRows, labels := 0, 0, 0
	centred := false // a label stands between two lines of its value
	for i := 1; i < len(lines); i++ {
		l, above := lines[i], lines[i-1]
		ruled[i] = r.ruleBetween(above.baseline, l.middle(), gutter)
		if ruled[i] {
			rules++
		}
		if l.Left < gutter.left {
			labels++
			centred = centred || above.Left > gutter.left && l.stepEm(above) < 1
			if l.stepEm(above) > r.leadingEm*leadingLeeway {
				spacedRows++
			}
		}
	}
	// One rule under the header says nothing of the other rows.
	byRules := rules > 1 && rules*3 >= labels || rules == labels
	bySpace := spacedRows*2 > labels

	starts := make([]bool, len(lines))
	starts[0] = true
	labelled := lines[0].Left < gutter.left
	for i := 1; i < len(lines); i++ {
		l, above := lines[i], lines[i-1]
		hasLabel := l.Left < gutter.left
		newPage := l.sheet != above.sheet
		switch {
		case ruled[i] && !newPage:
			starts[i] = true
		case byRules && newPage:
			starts[i] = hasLabelBeforeRule(lines[i:], ruled[i:], gutter) && labelled
		case centred && !byRules:
			starts[i] = labelled && (newPage || l.stepEm(above) > r.leadingEm*leadingLeeway)
		case byRules, !hasLabel, !labelled:
			starts[i] = false
		case newPage || l.stepEm(above) > r.leadingEm*leadingLeeway:
			starts[i] = true
		default:
			wrapsLabel := above.Left < gutter.left && (l.Right < gutter.right || startsLower(l.text) && !startsLower(above.text))
			starts[i] = !bySpace && !wrapsLabel
		}
		labelled = hasLabel || labelled && !starts[i]
	}
	return starts
}

func hasLabelBeforeRule(lines []*line, ruled []bool, gutter gap) bool {
	for i, l := range lines {
		if i > 0 && ruled[i] {
			break
		}
		if l.Left < gutter.left {
			return true
		}
	}
	return false
}
