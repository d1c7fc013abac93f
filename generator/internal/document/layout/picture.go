package layout

import (
	"fmt"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/english"
)

// Pictures counts the pictures that a reader leaves out, so that one notice can stand for them all.
type Pictures struct {
	first document.Place
	count int
}

// Add counts a picture.
func (p *Pictures) Add(place document.Place) {
	if p.count == 0 {
		p.first = place
	}
	p.count++
}

// Notices returns the notice, if there were any pictures.
func (p *Pictures) Notices() []document.Notice {
	if p.count == 0 {
		return nil
	}
	return []document.Notice{{
		Place:   p.first,
		Message: fmt.Sprintf("The guide has %s, which the draft leaves out.", english.Count(p.count, "picture")),
		Hint:    "To show one, save it beside the profile and write ![what it shows](picture.png) in the text.",
	}}
}
