package infer

import (
	"fmt"

	"fieldguide/fields"
	"fieldguide/internal/english"
)

// It takes fewRecords to give advice or a type, and enoughRecords to require, limit or list anything.
const (
	fewRecords    = 3
	enoughRecords = 10
)

// usage counts how often something occurs.
type usage struct {
	times, blanks int
	parents       int // occurrences of its parent that have it
	records       int
	most          int // in one parent

	lastParent, lastRecord, run int
}

// see counts an occurrence. Parents and records are numbered from 1.
func (u *usage) see(parent, record int) {
	if u.lastParent != parent {
		u.lastParent, u.run = parent, 0
		u.parents++
	}
	if u.lastRecord != record {
		u.lastRecord = record
		u.records++
	}
	u.times++
	u.run++
	u.most = max(u.most, u.run)
}

// merge adds the usage in other parents. They may be in the same records, so records is then a lower bound.
func (u *usage) merge(other usage) {
	u.times, u.blanks, u.parents = u.times+other.times, u.blanks+other.blanks, u.parents+other.parents
	u.records, u.most = max(u.records, other.records), max(u.most, other.most)
}

func (u usage) obligation(parent usage) fields.Obligation {
	switch {
	case u.parents == parent.times && parent.records >= enoughRecords:
		return fields.Required
	case 10*u.parents >= 9*parent.times && parent.records >= fewRecords:
		return fields.Recommended
	}
	return fields.Optional
}

// describe gives a field its obligation, its repeatability and the counts behind them. The noun names the parent.
func (u usage) describe(f *fields.Field, parent usage, noun string) {
	f.Obligation = u.obligation(parent)
	f.Repeatable = u.most > 1 || u.records < enoughRecords
	f.Comment = fmt.Sprintf("In %s of %s", english.Number(u.parents), english.Count(parent.times, noun))
	if u.most > 1 {
		f.Comment += ", up to " + english.Count(u.most, "time") + " in one"
	}
	f.Comment += u.ending()
}

func (u usage) ending() string {
	if u.blanks == 1 {
		return "; left empty once."
	} else if u.blanks > 1 {
		return "; left empty " + english.Count(u.blanks, "time") + "."
	}
	return "."
}
