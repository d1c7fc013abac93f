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
	// Unreadable is an error: the cell has a value that cannot be had, and is given as empty.
	Unreadable
)

// Place names the notice's cell or row and any worksheet, as in "Cell B2".
func (n Notice) Place(worksheet string) string {
	place := fmt.Sprintf("Row %d", n.Row)
	if n.Column > 0 {
		place = "Cell " + CellName(n.Column, n.Row)
	}
	if worksheet != "" {
		place += ` of the worksheet "` + worksheet + `"`
	}
	return place
}
