package describe

import (
	"slices"

	"fieldguide/fields"
	"fieldguide/generator/internal/former"
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

// moves returns where each earlier id leads: those that "formerly" gives, and then those that the
// editions show. An id that a field has today is never one of them.
func (d *describer) moves(editions []*edition) []guide.Move {
	current := fieldsByID(d.Profile)
	var moves []guide.Move
	moved := map[string]bool{}
	add := func(oldID string, f *fields.Field) {
		if f == nil || current[oldID] != nil || moved[oldID] {
			return
		}
		moved[oldID] = true
		oldPage := "fields/" + guide.Address(topID(oldID)) + ".html"
		if top, ok := current[topID(oldID)]; ok {
			oldPage = d.Ref(top).Page
		}
		moves = append(moves, d.move(oldPage, oldID, f))
	}
	for f := range d.Profile.AllFields() {
		for _, id := range former.IDs(f) {
			add(id, f)
		}
	}
	for _, e := range editions {
		for f := range e.profile.AllFields() {
			add(f.ID, e.today[f.ID])
		}
	}
	for _, shared := range d.Profile.Attributes { // they stay on the page that they share
		for _, id := range former.IDs(shared) {
			hasID := func(f *fields.Field) bool { return f.ID == id }
			if !slices.ContainsFunc(d.Profile.Attributes, hasID) {
				moves = append(moves, d.move(d.Ref(shared).Page, id, shared))
			}
		}
	}
	return moves
}

func (d *describer) move(oldPage, oldID string, f *fields.Field) guide.Move {
	return guide.Move{OldPage: oldPage, OldID: oldID, ID: f.ID, Name: f.Trail(), To: d.Ref(f)}
}

// offerFormer offers the anchors by which prose may still link to a renamed field.
func (d *describer) offerFormer(offer func(anchor string, ref guide.Ref)) {
	for _, m := range d.guide.Moves {
		offer(m.OldID, m.To)
	}
	for f := range d.Profile.AllFields() {
		for _, name := range f.Formerly {
			offer(prose.Slug(name), d.Ref(f))
		}
	}
}
