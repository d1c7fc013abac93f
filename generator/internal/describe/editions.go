// The editions of a guide are a chain, from the current profile back. Each edition that has a
// profile is compared with the next older one that has, and the renames among the changes say which
// of today's fields each old field became.

package describe

import (
	"cmp"
	"strings"

	"fieldguide/fields"
)

// edition is the current edition of the guide, or an earlier one.
type edition struct {
	version, updated, note string
	number                 int             // from 1 for the oldest
	profile                *fields.Profile // nil if the history gives no file for it

	// today gives, by its id in this edition, the current self of each field that still has one.
	today map[string]*fields.Field

	base     *edition // the one that it is compared with, or nil
	changes  []fields.Change
	oldRules map[string][]*fields.Rule // that each field had in base, by its id in this edition
}

// editionsOf returns a profile's editions, newest first; or none, if it has no history.
func editionsOf(p *fields.Profile) []*edition {
	if len(p.History) == 0 {
		return nil
	}
	current := &edition{version: p.Version, updated: p.Updated, number: len(p.History) + 1, profile: p, today: fieldsByID(p)}
	editions := []*edition{current}
	newer := current
	for i, listed := range p.History {
		e := &edition{version: listed.Version, updated: listed.Updated, note: listed.Note, number: len(p.History) - i, profile: listed.Profile()}
		editions = append(editions, e)
		if e.profile != nil {
			e.version = cmp.Or(e.version, e.profile.Version)
			e.updated = cmp.Or(e.updated, e.profile.Updated)
			newer.compareWith(e)
			newer = e
		}
	}
	return editions
}

func fieldsByID(p *fields.Profile) map[string]*fields.Field {
	byID := map[string]*fields.Field{}
	for f := range p.AllFields() {
		byID[f.ID] = f
	}
	return byID
}

// compareWith finds what changed since an older edition, and what became of that one's fields.
func (e *edition) compareWith(older *edition) {
	old := *older.profile
	old.Version = e.profile.Version // that a new edition has another version and date is no news
	old.Updated = e.profile.Updated
	e.base = older
	e.changes = fields.Diff(&old, e.profile)

	newIDs := map[string]string{} // by the id in the older edition
	for _, c := range e.changes {
		if c.OldField != "" {
			newIDs[c.OldField] = c.Field
		}
	}
	older.today = map[string]*fields.Field{}
	e.oldRules = map[string][]*fields.Rule{}
	for f := range old.AllFields() {
		switch {
		case newIDs[f.ID] != "":
		case f.Parent == nil:
			newIDs[f.ID] = f.ID
		default: // a part goes with its parent
			newIDs[f.ID] = newIDs[f.Parent.ID] + strings.TrimPrefix(f.ID, f.Parent.ID)
		}
		older.today[f.ID] = e.today[newIDs[f.ID]]
		e.oldRules[newIDs[f.ID]] = f.Rules
	}
}

// followsGap reports whether the edition just before this one has no profile, so that its changes
// may have been made in either.
func (e *edition) followsGap() bool { return e.base != nil && e.base.number != e.number-1 }

// subject is the field that a change concerns.
type subject struct {
	then  *fields.Field // in the edition that made the change or, if that removed it, in the one before
	today *fields.Field // where to read of it: itself, or else the nearest field above it; or nil
}

// subjects returns the subject of each of the edition's changes. That of a change to the whole guide is empty.
func (e *edition) subjects() []subject {
	if e.base == nil {
		return nil
	}
	kept := fieldsByID(e.profile)
	earlier := fieldsByID(e.base.profile)
	var subjects []subject
	for _, c := range e.changes {
		if f, ok := kept[c.Field]; ok {
			subjects = append(subjects, subject{then: f, today: e.nearestToday(f)})
		} else {
			removed := earlier[c.Field]
			subjects = append(subjects, subject{then: removed, today: e.base.nearestToday(removed)})
		}
	}
	return subjects
}

// nearestToday returns the current self of one of the edition's fields or, if it has none, of the nearest above it.
func (e *edition) nearestToday(f *fields.Field) *fields.Field {
	for ; f != nil; f = f.Parent {
		if e.today[f.ID] != nil {
			return e.today[f.ID]
		}
	}
	return nil
}
