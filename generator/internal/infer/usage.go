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

// recommendedPercent of the parents must have a field for it to be recommended.
const recommendedPercent = 90

// atLeast reports whether part is so many percent of whole, or more.
func atLeast(percent, part, whole int) bool { return 100*part >= percent*whole }

// usage counts how often something occurs.
type usage struct {
	times, blanks int
	parents       int // occurrences of its parent that have it
	records       int
	most          int // in one parent

	lastParent, lastRecord int
	run                    int // in the last parent
}

// see counts an occurrence. Parents and records are numbered from 1.
func (u *usage) see(parent, record int) {
	if u.lastParent != parent {
		u.lastParent = parent
		u.run = 0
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
	u.times += other.times
	u.blanks += other.blanks
	u.parents += other.parents
	u.records = max(u.records, other.records)
	u.most = max(u.most, other.most)
}

func (u usage) obligation(parent usage) fields.Obligation {
	switch {
	case u.parents == parent.times && parent.records >= enoughRecords:
		return fields.Required
	case atLeast(recommendedPercent, u.parents, parent.times) && parent.records >= fewRecords:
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

// ending closes the sentence about a field's counts.
func (u usage) ending() string {
	switch u.blanks {
	case 0:
		return "."
	case 1:
		return "; left empty once."
	}
	return "; left empty " + english.Count(u.blanks, "time") + "."
}
