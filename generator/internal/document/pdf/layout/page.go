// Package layout finds the headings, paragraphs, lists, code and tables in what is drawn on some pages.
//
// A PDF says only where each word and line is. Blocks first drops what repeats in the margins, then
// moves all pages onto one long strip, on which a page break is just a place where the distance between
// two lines is unknown. Tables are cut out of the strip, and what is left of it, like the content of
// each cell, is read as running text. Headings come last, since their levels depend on the whole file.
//
// Lengths are in points, with y growing down the page. Those named "em" are multiples of the type size.
package layout

// Page is what is drawn on a page, turned so that most of its text is upright.
type Page struct {
	Number int // from 1
	Box    Box
	Words  []Word
	Shapes []Shape
	Dots   []Box // small marks, such as the bullets that a browser draws
}

// Word is a run of characters in one style with no space in it. It may be only a part of a word.
type Word struct {
	Box
	Style
	Text     string
	Baseline float64
	Spaced   bool // the file has a space before it
	Sideways bool // it does not run the way most of the page does
	Link     string

	sheet *sheet
}

// Shape is a level or upright line, or a rectangle filled with any colour but white.
type Shape struct {
	Box
	Colour uint // of a filled rectangle
}

// Style is how a word is set.
type Style struct {
	Font                    string
	Size                    float64
	Bold, Italic, Monospace bool
}

// Box is a rectangle.
type Box struct{ Left, Top, Right, Bottom float64 }

// Width returns how wide the box is.
func (b Box) Width() float64 { return b.Right - b.Left }

// Height returns how high the box is.
func (b Box) Height() float64 { return b.Bottom - b.Top }

// Union returns the smallest box that holds both.
func (b Box) Union(other Box) Box {
	return Box{min(b.Left, other.Left), min(b.Top, other.Top), max(b.Right, other.Right), max(b.Bottom, other.Bottom)}
}

// Holds reports whether the middle of the other box lies in this one.
func (b Box) Holds(other Box) bool {
	x, y := other.centre(), other.middle()
	return b.Left <= x && x < b.Right && b.Top <= y && y < b.Bottom
}

func (b Box) centre() float64 { return (b.Left + b.Right) / 2 }

func (b Box) middle() float64 { return (b.Top + b.Bottom) / 2 }

// touches reports whether the boxes overlap, or would if they were nearer by the margin.
func (b Box) touches(other Box, margin float64) bool {
	across := b.Left <= other.Right+margin && other.Left <= b.Right+margin
	down := b.Top <= other.Bottom+margin && other.Top <= b.Bottom+margin
	return across && down
}

// surrounds reports whether the other box sticks out of this one by no more than the margin.
func (b Box) surrounds(other Box, margin float64) bool {
	across := b.Left-margin <= other.Left && other.Right <= b.Right+margin
	down := b.Top-margin <= other.Top && other.Bottom <= b.Bottom+margin
	return across && down
}

// within returns the part of the box that lies in the other.
func (b Box) within(other Box) Box {
	return Box{max(b.Left, other.Left), max(b.Top, other.Top), min(b.Right, other.Right), min(b.Bottom, other.Bottom)}
}

func (b Box) moved(right, down float64) Box {
	return Box{b.Left + right, b.Top + down, b.Right + right, b.Bottom + down}
}
