package fields

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/valuetype"
)

var (
	notRepeatable = restriction{
		key:      "repeatable",
		stricter: "may now occur only once.",
		looser:   "may now be repeated.",
		checks:   []string{"repeated"},
	}
	uniqueValues = restriction{
		key:      "unique",
		stricter: "may no longer have the same value twice.",
		looser:   "may now have the same value twice.",
		checks:   []string{"duplicate"},
	}
	notBlank = restriction{
		key:      "allow_blank",
		stricter: "may no longer be empty.",
		looser:   "may now be empty.",
		checks:   []string{"blank", "missing"},
	}
	exactCase = restriction{
		key:      "ignore_case",
		stricter: "must now match the letter case of its list.",
		looser:   "may now be in any letter case.",
		checks:   []string{"value"},
	}
)

// field compares a field with its earlier self, and then everything below them.
func (d *differ) field(old, now *Field) {
	d.nameAndID(old, now)
	d.paths(old, now)
	d.writeAs(old, now)
	d.obligation(old, now)
	d.restriction(now, notRepeatable, !old.Repeatable, !now.Repeatable)
	d.restriction(now, uniqueValues, old.Unique, now.Unique)
	d.restriction(now, notBlank, !old.AllowBlank, !now.AllowBlank)
	d.list(old, now)
	d.valueType(old, now)
	d.pattern(old, now)
	d.counts(old, now)
	d.bounds(old, now)
	d.separator(old, now)
	d.refersTo(old, now)
	d.suppliedBy(old, now)
	takesSeverity := now.checksValues() || now.AtLeast > 1 || now.AtMost > 0 || now.RefersTo != nil
	if old.Severity != now.Severity && takesSeverity {
		text := fmt.Sprintf("now has the severity %s for a wrong value, not %s.", now.Severity, old.Severity)
		d.add(now, "severity", severityEffect(old.Severity, now.Severity), text,
			"value", "format", "pattern", "order", "range", "too-few", "too-many", "reference")
	}
	parts := rewordedInField(old, now)
	if len(parts) > 0 {
		d.add(now, "", Wording, "has changes to its "+english.List(parts, "and")+".")
	}
	d.fields(now, old.Children(), now.Children())
	d.rules(now, old.Rules, now.Rules)
}

func (d *differ) nameAndID(old, now *Field) {
	otherID := old.ownID() != now.ownID()
	var c Change
	switch {
	case old.Name != now.Name:
		c = d.change(now, "name", Wording, fmt.Sprintf(`was called "%s".`, old.Name))
		if otherID && !now.wasCalled(old) {
			c.Hint = fmt.Sprintf(`Its id changes too; for old links and spreadsheets to work, give it "formerly: %s", and for baselines to fit, "id: %s".`,
				old.Name, old.ownID())
		}
	case otherID:
		c = d.change(now, "id", Wording, fmt.Sprintf(`now has the id "%s", not "%s", and so have its rules.`, now.ID, old.ID))
	default:
		return
	}
	c.OldField = old.ID
	d.changes = append(d.changes, c)
}

func (d *differ) paths(old, now *Field) {
	if pathsKey(old) == pathsKey(now) {
		return
	}
	switch {
	case len(now.Paths) == 0:
		d.add(now, "path", Looser, "is no longer looked for in XML.")
	case len(old.Paths) == 0:
		d.add(now, "path", Stricter, "is now looked for at "+describePaths(now)+".", allItsChecks)
	default:
		d.add(now, "path", Stricter, fmt.Sprintf("is now at %s, not %s.", describePaths(now), describePaths(old)), allItsChecks)
	}
}

func describePaths(f *Field) string {
	var paths []string
	for _, path := range f.Paths {
		paths = append(paths, cmp.Or(path.Full, path.Source))
	}
	return english.List(paths, "or")
}

func (d *differ) obligation(old, now *Field) {
	sameLevel := old.Obligation == now.Obligation
	sameCondition := old.When.comparable() == now.When.comparable()
	was, is := describeObligation(old), describeObligation(now)
	if sameLevel && sameCondition || was == is {
		return
	}
	key := "obligation"
	looser := asksLess(now.Obligation, old.Obligation)
	if sameLevel {
		key = "when"
		looser = howOftenChecked(now) < howOftenChecked(old) || now.When.implies(old.When)
	}
	effect := Stricter
	if looser {
		effect = Looser
	}
	d.add(now, key, effect, fmt.Sprintf("is now %s; it was %s.", is, was), "missing", "unwanted")
}

func describeObligation(f *Field) string {
	level := cmp.Or(f.Obligation, Optional)
	if !f.When.Given() || level == Optional {
		return string(level)
	}
	return strings.TrimSuffix(string(level), " if applicable") + " when " + f.When.inWords()
}

// pressure says how far an obligation is from optional: above 0 if the field is wanted, below 0 if
// it is unwanted.
func pressure(level Obligation) int {
	levels := Obligations()
	return slices.Index(levels, Optional) - slices.Index(levels, cmp.Or(level, Optional))
}

// asksLess reports whether a level lies between the old one and optional. One on the other side of
// optional is no looser: it refuses what used to be asked for.
func asksLess(level, old Obligation) bool {
	return min(0, pressure(old)) <= pressure(level) && pressure(level) <= max(0, pressure(old))
}

type frequency int

const (
	never frequency = iota
	underCondition
	always
)

// howOftenChecked says in which records a field's obligation is enforced.
func howOftenChecked(f *Field) frequency {
	switch {
	case f.When.Given():
		return underCondition
	case f.Obligation == RequiredIfApplicable || f.Obligation == RecommendedIfApplicable:
		return never
	}
	return always
}

// mostValuesNamed is how many values of a list a sentence spells out.
const mostValuesNamed = 12

func (d *differ) list(old, now *Field) {
	key := "values"
	if now.Vocabulary != nil {
		key = "vocabulary"
	}
	switch {
	case old.hasClosedList() && now.hasClosedList():
		d.listValues(old, now, key)
	case now.hasClosedList():
		_, values := valueChanges(Constraint{}, now.Constraint)
		allowed := describeValues(values)
		if now.Vocabulary != nil && len(values) > mostValuesNamed {
			allowed = now.Vocabulary.Name
		}
		d.add(now, key, Stricter, "is now limited to "+allowed+".", "value")
	case old.hasClosedList():
		if now.Open {
			key = "open"
		}
		d.add(now, key, Looser, "is no longer limited to a list of values.")
	}
}

// listValues compares two closed lists. key is the one that gives the new field its list.
func (d *differ) listValues(old, now *Field, key string) {
	lost, gained := valueChanges(old.Constraint, now.Constraint)
	if len(lost) > 0 {
		d.add(now, key, Stricter, "no longer allows "+describeValues(lost)+".", "value")
	}
	if len(gained) > 0 {
		c := d.change(now, key, Looser, "now also allows "+describeValues(gained)+".")
		// If the field's own key is inherited, the change was made in the vocabulary.
		if c.place.Position().inherited && now.Vocabulary != nil && now.Vocabulary.Place.node != nil {
			c.place = now.Vocabulary.Place
		}
		d.changes = append(d.changes, c)
	}
	d.restriction(now, exactCase, !old.IgnoreCase, !now.IgnoreCase)
}

// valueChanges returns the values that only the old list has, and those that only the new one has.
func valueChanges(old, now Constraint) (lost, gained []string) {
	oldTexts := valueTexts(old.Values)
	newTexts := valueTexts(now.Values)
	if old.IgnoreCase && now.IgnoreCase {
		toLowerCase(oldTexts)
		toLowerCase(newTexts)
	}
	return missingFrom(newTexts, oldTexts), missingFrom(oldTexts, newTexts)
}

func valueTexts(values []Value) []string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = v.Value
	}
	return texts
}

func toLowerCase(texts []string) {
	for i, text := range texts {
		texts[i] = strings.ToLower(text)
	}
}

// missingFrom returns those of the wanted texts that are not among the present ones.
func missingFrom(present, wanted []string) []string {
	isPresent := make(map[string]bool, len(present))
	for _, text := range present {
		isPresent[text] = true
	}
	var missing []string
	for _, text := range wanted {
		if !isPresent[text] {
			missing = append(missing, text)
		}
	}
	return missing
}

func describeValues(values []string) string {
	named := values
	if len(values) > mostValuesNamed+1 { // "and 1 other" would be no shorter than naming it
		named = values[:mostValuesNamed]
	}
	var items []string
	for _, value := range named {
		items = append(items, `"`+value+`"`)
	}
	if len(named) < len(values) {
		items = append(items, english.Count(len(values)-len(named), "other"))
	}
	return english.List(items, "and")
}

func (d *differ) valueType(old, now *Field) {
	was, is := valuetype.Named(old.Type), valuetype.Named(now.Type)
	if old.Type == now.Type || !was.Checked() && !is.Checked() {
		return
	}
	switch {
	case !is.Checked():
		d.add(now, "type", Looser, "no longer has to be of the type "+old.Type+".")
	case !was.Checked():
		d.add(now, "type", Stricter, "must now be of the type "+now.Type+".", "format", "order")
	case was.NarrowerThan(now.Type):
		d.add(now, "type", Looser, fmt.Sprintf("may now be of the type %s, not only %s.", now.Type, old.Type))
	default:
		d.add(now, "type", Stricter, fmt.Sprintf("must now be of the type %s, not %s.", now.Type, old.Type), "format", "order")
	}
}

func (d *differ) pattern(old, now *Field) {
	if old.Pattern == now.Pattern {
		return
	}
	switch {
	case now.Pattern == "":
		d.add(now, "pattern", Looser, "no longer has to match the pattern "+old.Pattern+".")
	case old.Pattern == "":
		d.add(now, "pattern", Stricter, "must now match the pattern "+now.Pattern+".", "pattern")
	default:
		d.add(now, "pattern", Stricter, fmt.Sprintf("must now match the pattern %s, not %s.", now.Pattern, old.Pattern), "pattern")
	}
}
