// Changes to a field's counts, bounds and separator, to what it refers to and to who supplies it.

package fields

import (
	"fmt"

	"fieldguide/internal/english"
	"fieldguide/internal/ordering"
)

func (d *differ) counts(old, now *Field) {
	// "At least 1, where there is any" asks nothing.
	oldLeast := max(old.AtLeast, 1)
	newLeast := max(now.AtLeast, 1)
	switch {
	case newLeast > oldLeast:
		d.add(now, "at_least", Stricter, fmt.Sprintf("now needs at least %d values, not %d.", newLeast, oldLeast), "too-few")
	case newLeast < oldLeast:
		d.add(now, "at_least", Looser, fmt.Sprintf("now needs only %s, not %d.", english.Count(newLeast, "value"), oldLeast))
	}

	most := english.Count(now.AtMost, "value")
	switch {
	case old.AtMost == now.AtMost:
	case !old.Repeatable || !now.Repeatable: // that limit is the lower one, and its change is listed
	case now.AtMost == 0:
		d.add(now, "at_most", Looser, fmt.Sprintf("may now have any number of values, not only %d.", old.AtMost))
	case old.AtMost == 0:
		d.add(now, "at_most", Stricter, "may now have at most "+most+".", "too-many")
	case now.AtMost < old.AtMost:
		d.add(now, "at_most", Stricter, fmt.Sprintf("may now have at most %s, not %d.", most, old.AtMost), "too-many")
	default:
		d.add(now, "at_most", Looser, fmt.Sprintf("may now have up to %s, not only %d.", most, old.AtMost))
	}
}

func (d *differ) bounds(old, now *Field) {
	raised := func(a, b string) int { return ordering.CompareMinimums(now.Type, b, a) }
	lowered := func(a, b string) int { return ordering.CompareMaximums(now.Type, a, b) }
	d.bound(now, "minimum", old.Minimum, now.Minimum, raised)
	d.bound(now, "maximum", old.Maximum, now.Maximum, lowered)
}

// bound lists a change to a minimum or a maximum. tightening is above 0 if the new one allows less.
func (d *differ) bound(f *Field, key, old, now string, tightening func(old, now string) int) {
	text := fmt.Sprintf("now has the %s %s, not %s.", key, now, old)
	switch {
	case old == now:
	case now == "":
		d.add(f, key, Looser, fmt.Sprintf("no longer has the %s %s.", key, old))
	case old == "":
		d.add(f, key, Stricter, fmt.Sprintf("now has the %s %s.", key, now), "range")
	case !ordering.IsBound(f.Type, old) || !ordering.IsBound(f.Type, now): // as after a change of type
		d.add(f, key, Stricter, text, "range")
	case tightening(old, now) > 0:
		d.add(f, key, Stricter, text, "range")
	case tightening(old, now) < 0:
		d.add(f, key, Looser, text)
	}
}

func (d *differ) separator(old, now *Field) {
	switch {
	case old.Separator == now.Separator && old.NeverSplit == now.NeverSplit:
	case now.NeverSplit:
		d.add(now, "separator", Stricter, "is now never split into several values.", allItsChecks)
	case now.Separator == "":
		d.add(now, "separator", Stricter, "is now split only in spreadsheets, at their usual separator.", allItsChecks)
	case old.Separator != "":
		d.add(now, "separator", Stricter, fmt.Sprintf(`now has "%s" between several values, not "%s".`, now.Separator, old.Separator), allItsChecks)
	default:
		d.newSeparator(now)
	}
}

// newSeparator works both ways: what failed as one value may pass as several, which are then counted.
func (d *differ) newSeparator(f *Field) {
	c := d.change(f, "separator", Looser, fmt.Sprintf(`may now hold several values with "%s" between them.`, f.Separator))
	c.harmless = !f.checksValues() && f.AtLeast <= 1
	d.changes = append(d.changes, c)
	if !f.Repeatable || f.AtMost > 0 || f.Unique {
		text := fmt.Sprintf(`now counts each text between "%s" as a value of its own.`, f.Separator)
		d.add(f, "separator", Stricter, text, "repeated", "too-many", "duplicate")
	}
}

func (d *differ) refersTo(old, now *Field) {
	switch {
	case identity(old.RefersTo) == identity(now.RefersTo):
	case now.RefersTo == nil:
		d.add(now, "refers_to", Looser, "no longer has to be the "+old.RefersTo.Trail()+" of some record.")
	default:
		d.add(now, "refers_to", Stricter, "must now be the "+now.RefersTo.Trail()+" of some record.", "reference")
	}
}

func (d *differ) suppliedBy(old, now *Field) {
	switch {
	case old.SuppliedBy == now.SuppliedBy:
	case now.SuppliedBy == "" && canBeMissing(now):
		d.add(now, "supplied_by", Stricter, "is no longer supplied by "+old.SuppliedBy+", so records need it.", "missing")
	case now.SuppliedBy == "":
		d.add(now, "supplied_by", Wording, "is no longer supplied by "+old.SuppliedBy+".")
	case old.SuppliedBy == "" && canBeMissing(old):
		d.add(now, "supplied_by", Looser, "is now supplied by "+now.SuppliedBy+", so records may leave it out.")
	default:
		d.add(now, "supplied_by", Wording, "is now supplied by "+now.SuppliedBy+".")
	}
}

// canBeMissing reports whether the obligation alone would give a record without the field a finding.
func canBeMissing(f *Field) bool { return pressure(f.Obligation) > 0 && howOftenChecked(f) != never }
