package sheet

// A workbook often has worksheets of instructions and value lists beside its records. The first rows
// of each are sampled, and the one whose header is best is read. Others with much the same header
// are offered after it.

import (
	"cmp"
	"slices"
)

// table starts on the worksheet that is most likely meant.
func (b *workbook) table(known func(string) bool) (*Table, error) {
	headers, chosen, err := b.choose(known)
	if err != nil {
		return nil, err
	}
	t := &Table{Worksheet: b.sheets[chosen].name, known: known}
	for i, w := range b.sheets {
		if i != chosen && !w.hidden && headers[i].continues(headers[chosen]) {
			t.others = append(t.others, w)
			t.OtherSheets = append(t.OtherSheets, w.name)
		}
	}
	if err := t.start(b.sheets[chosen].rows()); err != nil {
		return nil, err
	}
	return t, nil
}

// choose returns the header of each worksheet, and the index of the best.
func (b *workbook) choose(known func(string) bool) (headers []header, chosen int, err error) {
	var best []int
	var firstFault error
	for i, w := range b.sheets {
		rows := w.storedRows() // the search for merged cells would unpack all of each worksheet
		top := sample(rows)
		h := findHeader(top, known)
		headers = append(headers, h)
		if h.width > 0 {
			score := worksheetScore(w, h)
			if slices.Compare(score, best) > 0 {
				best = score
				chosen = i
			}
			continue
		}
		if w.hidden {
			continue
		}
		if firstFault == nil {
			firstFault = faultIn(top)
		}
		if rows.damaged { // it may be the one with the records
			return nil, 0, firstFault
		}
	}
	if best == nil {
		return nil, 0, cmp.Or(firstFault, errEmpty())
	}
	return headers, chosen, nil
}

// faultIn says why rows gave no header, or returns nil if they are just empty.
func faultIn(top []result) error {
	for _, r := range top {
		if r.err != nil {
			return r.err
		}
		for _, n := range r.row.Notices {
			if n.Kind == Unreadable {
				return &Error{n.Row, n.Column, n.Message, n.Hint}
			}
		}
	}
	return nil
}

// worksheetScore lists what speaks for a worksheet, the strongest evidence first.
func worksheetScore(w worksheet, h header) []int {
	hasKnownHeader := min(h.known, 1)
	hasRows := min(h.below, 1)
	isVisible := 1
	if w.hidden {
		isVisible = 0
	}
	return []int{hasKnownHeader, isVisible, h.known, hasRows, h.width}
}

// continues reports whether h heads more records like those under first, rather than notes that
// happen to share a word with it.
func (h header) continues(first header) bool {
	if h.below == 0 {
		return false
	}
	shared := h.known
	possible := min(h.width, first.known)
	if first.known == 0 { // with no header known, those of first count as known
		names := map[string]bool{}
		for _, name := range first.row.Cells {
			names[name] = true
		}
		shared = asHeader(h.row, func(name string) bool { return names[name] }).known
		possible = min(h.width, first.width)
	}
	// One or two shared headers may be chance, unless they are a good part of all that could be shared.
	switch shared {
	case 0:
		return false
	case 1:
		return possible == 1
	case 2:
		return 2*shared >= possible
	}
	return true
}
