package sheet

import "fmt"

// Notice is something to tell the user about a row or a cell. Unlike an Error, it does not cost the row.
type Notice struct {
	Kind          NoticeKind
	Row, Column   int    // from 1; Column is 0 if the whole row is meant
	Message, Hint string // the cause and the remedy, as full sentences
}

// NoticeKind says how grave a Notice is.
type NoticeKind int

const (
	// Doubtful is a warning: the row or cell was read, but perhaps not as it was meant.
	Doubtful NoticeKind = iota
	// Surplus is a warning: the row has more cells than there are headers.
	Surplus
	// Unreadable is an error: the cell has a value that cannot be had, and is given as empty.
	Unreadable
	// Guessed names the encoding that the file is read in from this row on. It is no fault of the row.
	Guessed
)

// Located returns the message, after the place that it is about.
func (n Notice) Located(worksheet string) string {
	if n.Kind == Guessed {
		return n.Message
	}
	return n.place(worksheet) + ": " + n.Message
}

// place names the notice's cell or row and any worksheet, as in "Cell B2".
func (n Notice) place(worksheet string) string {
	place := fmt.Sprintf("Row %d", n.Row)
	if n.Column > 0 {
		place = "Cell " + CellName(n.Column, n.Row)
	}
	if worksheet != "" {
		place += ` of the worksheet "` + worksheet + `"`
	}
	return place
}
