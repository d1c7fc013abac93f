// Two profiles are compared as models, not as text, so that layout and spelling do not count. This
// file compares the profiles' own keys and pairs up their fields. diff_field.go and diff_rule.go
// compare each pair, and diff_wording.go finds the changes that no record can notice.

package fields

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/english"
)

// Effect says what a change means for records.
type Effect string

// The effects. A change whose direction cannot be told, such as another pattern, counts as Stricter.
const (
	Stricter Effect = "stricter"
	Looser   Effect = "looser"
	Wording  Effect = "wording"
)

// Change is one difference between two profiles.
type Change struct {
	Effect   Effect
	Field    string // the dotted id of the field it concerns, if any
	OldField string // its id in the old profile, where a new name has changed that
	Text     string // the change in a sentence
	Hint     string // what the profile's author might do about it, if anything
	// Rules holds the ids of the rules that can find more because of it. One that ends in a dot
	// stands for all that start so.
	Rules []string

	// These are for the warning that a profile is looser than the one it extends.
	place    Place  // in the new profile
	subject  string // the dotted id of the rule, or of the field that was removed
	harmless bool   // it is looser, but no record that failed will now pass
}

// Diff lists what changed from one profile to another, in the order of the new one.
// A nil profile counts as an empty one.
func Diff(old, now *Profile) []Change {
	d := &differ{old: orEmpty(old), now: orEmpty(now), renames: renames{}}
	d.renames.find(d.old.Fields, d.now.Fields)
	d.profile()
	d.fields(nil, d.old.Fields, d.now.Fields)
	d.rules(nil, d.old.Rules, d.now.Rules)
	return d.changes
}

type differ struct {
	old, now *Profile
	renames  renames
	changes  []Change
}

// Two ways to name many rules at once, which both give an id that ends in a dot.
const (
	allRules     = "." // of the profile
	allItsChecks = ""  // of a field and its parts
)

// change describes a change to a key of a field or, if f is nil, of the profile. For a field, the
// text continues its name, and the checks continue its id.
func (d *differ) change(f *Field, key string, effect Effect, text string, checks ...string) Change {
	if f == nil {
		return Change{Effect: effect, Text: text, Rules: checks, place: d.now.Place.Key(key)}
	}
	c := Change{Effect: effect, Field: f.ID, Text: f.Trail() + " " + text, place: f.Place.Key(key)}
	for _, check := range checks {
		c.Rules = append(c.Rules, f.ID+"."+check)
	}
	return c
}

// add lists a change that needs nothing more than change gives it.
func (d *differ) add(f *Field, key string, effect Effect, text string, checks ...string) {
	d.changes = append(d.changes, d.change(f, key, effect, text, checks...))
}

// restriction is a flag of the format, and what to say when it changes.
type restriction struct {
	key              string
	stricter, looser string
	checks           []string
}

var (
	onePerFile = restriction{
		key:      "record",
		stricter: "Each record must now be in a file of its own.",
		looser:   "A file may now hold several records.",
		checks:   []string{"record.one-per-file"},
	}
	closedRecord = restriction{
		key:      "record",
		stricter: "Elements that the guide does not describe now get a warning.",
		looser:   "Elements that the guide does not describe no longer get a warning.",
		checks:   []string{"record.undocumented"},
	}
)

// restriction lists a change if the restriction applied and no longer does, or the reverse.
func (d *differ) restriction(f *Field, r restriction, applied, applies bool) {
	if applies && !applied {
		d.add(f, r.key, Stricter, r.stricter, slices.Clone(r.checks)...)
	} else if applied && !applies {
		d.add(f, r.key, Looser, r.looser)
	}
}

func (d *differ) profile() {
	old, now := d.old, d.now
	if !slices.Equal(old.Record.Elements, now.Record.Elements) || old.Record.Namespace != now.Record.Namespace {
		text := fmt.Sprintf("A record is now %s, with names in the namespace %q.", english.List(now.Record.Elements, "or"), now.Record.Namespace)
		d.add(nil, "record", Stricter, text, allRules)
	}
	for _, ns := range now.Namespaces {
		if declares(old.Namespaces, ns.Key) && !slices.Contains(old.Namespaces, ns) {
			d.add(nil, "namespaces", Stricter, fmt.Sprintf("The prefix %s now stands for %s.", ns.Key, ns.Text), allRules)
		}
	}
	d.schema()
	d.restriction(nil, onePerFile, old.Record.OnePerFile, now.Record.OnePerFile)
	d.restriction(nil, closedRecord, old.Record.Closed, now.Record.Closed)
	d.mayBeBlank(old.Record.MayBeBlank, now.Record.MayBeBlank)
	if old.Separator != now.Separator {
		d.add(nil, "sheet", Stricter, fmt.Sprintf(`In spreadsheets, "%s" now separates several values, not "%s".`, now.Separator, old.Separator))
	}
	d.sharedWrappers(old.Record.Shared, now.Record.Shared)
	d.ignoredHeaders(old.IgnoredHeaders, now.IgnoredHeaders)
	parts := rewordedInProfile(old, now)
	if len(parts) > 0 {
		d.add(nil, "", Wording, "The guide has changes to its "+english.List(parts, "and")+".")
	}
}

// mayBeBlank takes a changed condition for a stricter one, since it cannot tell.
func (d *differ) mayBeBlank(old, now XPath) {
	if old.comparable() == now.comparable() {
		return
	}
	if now.Source == "" {
		d.add(nil, "record", Stricter, "Every empty element now gets a warning.", allRules)
		return
	}
	text := fmt.Sprintf("An element may now be empty when %s.", oneLine(now.Source))
	if old.Source == "" {
		d.add(nil, "record", Looser, text)
	} else {
		d.add(nil, "record", Stricter, text, allRules)
	}
}

// fields compares the children of a field or, if parent is nil, the profiles' fields.
func (d *differ) fields(parent *Field, old, now []*Field) {
	old = withoutNil(old)
	now = withoutNil(now)
	earlier, removed := pairFields(old, now)
	for _, f := range now {
		if was, ok := earlier[f]; ok {
			d.field(d.renames.inField(was), f)
		} else {
			d.newField(f)
		}
	}
	for _, f := range removed {
		d.removedField(parent, f)
	}
}

// pairFields gives each new field its earlier self, and returns the old ones that are left over.
// It pairs by id, then by "formerly", and then by path, which finds a field that was renamed without it.
func pairFields(old, now []*Field) (earlier map[*Field]*Field, removed []*Field) {
	earlier = map[*Field]*Field{}
	unpaired := map[string]*Field{} // old fields, by id
	for _, f := range old {
		unpaired[f.ownID()] = f
	}
	pair := func(was, f *Field) {
		earlier[f] = was
		delete(unpaired, was.ownID())
	}
	for _, f := range now {
		if was, ok := unpaired[f.ownID()]; ok {
			pair(was, f)
		}
	}

	for _, f := range now {
		if earlier[f] != nil || len(f.Formerly) == 0 {
			continue
		}
		i := slices.IndexFunc(old, func(was *Field) bool { return unpaired[was.ownID()] != nil && f.wasCalled(was) })
		if i >= 0 {
			pair(old[i], f)
		}
	}

	byPath := map[string]*Field{}
	for _, f := range slices.Backward(old) { // backward, so that the first with a path wins
		if unpaired[f.ownID()] != nil && len(f.Paths) > 0 {
			byPath[pathsKey(f)] = f
		}
	}
	for _, f := range now {
		if was, ok := byPath[pathsKey(f)]; ok && earlier[f] == nil {
			pair(was, f)
			delete(byPath, pathsKey(f))
		}
	}

	for _, f := range old {
		if unpaired[f.ownID()] != nil {
			removed = append(removed, f)
		}
	}
	return earlier, removed
}

// pathsKey is the same for two fields that have the same paths, in any order or spelling.
func pathsKey(f *Field) string {
	var paths []string
	for _, path := range f.Paths {
		paths = append(paths, path.comparable())
	}
	slices.Sort(paths)
	return strings.Join(paths, "|")
}

// comparable returns the most uniform spelling there is. What a program built has only its Source.
func (x XPath) comparable() string {
	return cmp.Or(conditionsKey(x.Conditions()), x.Prefixed, x.Source)
}

func (d *differ) newField(f *Field) {
	c := d.change(f, "name", Stricter, fmt.Sprintf("is new, and %s.", describeObligation(f)), allItsChecks)
	if !makesDemands(f) {
		c.Effect = Looser
		c.harmless = true
	}
	d.changes = append(d.changes, c)
}

func (d *differ) removedField(parent, f *Field) {
	at := d.now.Place
	if parent != nil {
		at = parent.Place
	}
	d.changes = append(d.changes, Change{
		Effect:   Looser,
		Field:    f.ID,
		Text:     fmt.Sprintf("%s is no longer in the guide; it was %s.", f.Trail(), describeObligation(f)),
		place:    at,
		subject:  f.ID,
		harmless: !makesDemands(f),
	})
	if d.now.Record.Closed && parent == nil {
		d.changes = append(d.changes, Change{
			Effect: Stricter,
			Field:  f.ID,
			Text:   fmt.Sprintf("A record that still has %s now gets a warning.", f.Name),
			Rules:  []string{"record.undocumented"},
			place:  at,
		})
	}
}

// makesDemands reports whether a record can break a rule of a field or its parts, other than by
// leaving one blank.
func makesDemands(top *Field) bool {
	for f := range top.All() {
		limitsOccurrences := pressure(f.Obligation) != 0 || !f.Repeatable || f.AtLeast > 1 || f.AtMost > 0
		if limitsOccurrences || f.checksValues() || f.Unique || f.RefersTo != nil || len(f.Rules) > 0 {
			return true
		}
	}
	return false
}
