package fields

import (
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
	// Rules holds the ids of the rules that can find more because of it. One that ends in a dot
	// stands for all that start so.
	Rules []string

	place    Place  // in the new profile
	subject  string // the id of what was removed
	harmless bool   // looser in words only
}

// Diff lists what changed from one profile to another, in the order of the new one.
func Diff(old, now *Profile) []Change {
	d := &differ{now: now, old: old}
	d.profile()
	d.fields(nil, old.Fields, now.Fields)
	d.rules(nil, old.Rules, now.Rules)
	return d.changes
}

type differ struct {
	old, now *Profile
	changes  []Change
}

// Trail returns the names from the field down: "Name / Role Term / @type".
func (f *Field) Trail() string {
	name := f.Name
	if f.Kind == KindAttribute {
		name = "@" + name
	}
	if f.Parent == nil {
		return name
	}
	return f.Parent.Trail() + " / " + name
}

// add notes a change to a key of a field, or with nil of the profile. checks are relative to the field.
func (d *differ) add(f *Field, key string, effect Effect, text string, checks ...string) *Change {
	c := Change{Effect: effect, Text: text, Rules: checks, place: d.now.Place.Key(key)}
	if f != nil {
		c.Field, c.Text, c.place, c.Rules = f.ID, f.Trail()+" "+text, f.Place.Key(key), nil
		for _, check := range checks {
			c.Rules = append(c.Rules, f.ID+"."+check)
		}
	}
	d.changes = append(d.changes, c)
	return &d.changes[len(d.changes)-1]
}

// toggle notes a change to a flag that is stricter when on.
func (d *differ) toggle(f *Field, key string, was, is bool, on, off string, checks ...string) {
	if is && !was {
		d.add(f, key, Stricter, on, checks...)
	} else if was && !is {
		d.add(f, key, Looser, off)
	}
}

// reworded collects the names of the parts whose words differ.
type reworded []string

func (r *reworded) note(part string, same bool) {
	if !same {
		*r = append(*r, part)
	}
}

func sameWords(a, b string) bool { return a == b || slices.Equal(strings.Fields(a), strings.Fields(b)) }

func sameExamples(a, b []Example) bool {
	return slices.EqualFunc(a, b, func(x, y Example) bool {
		return sameWords(x.XML+x.Value+" "+x.Caption, y.XML+y.Value+" "+y.Caption) && x.Invalid == y.Invalid && x.Partial == y.Partial && x.Unchecked == y.Unchecked
	})
}

func (d *differ) profile() {
	old, now := d.old, d.now
	if !slices.Equal(old.Record.Elements, now.Record.Elements) || old.Record.Namespace != now.Record.Namespace {
		d.add(nil, "record", Stricter, fmt.Sprintf("A record is now %s, with names in the namespace %q.", english.List(now.Record.Elements, "or"), now.Record.Namespace), ".")
	}
	for _, ns := range now.Namespaces {
		if slices.ContainsFunc(old.Namespaces, func(o Pair) bool { return o.Key == ns.Key && o.Text != ns.Text }) {
			d.add(nil, "namespaces", Stricter, fmt.Sprintf("The prefix %s now stands for %s.", ns.Key, ns.Text), ".")
		}
	}
	d.toggle(nil, "record", old.Record.OnePerFile, now.Record.OnePerFile, "Each record must now be in a file of its own.", "A file may now hold several records.", "record.one-per-file")
	d.toggle(nil, "record", old.Record.Closed, now.Record.Closed, "Elements that the guide does not describe now get a warning.",
		"Elements that the guide does not describe no longer get a warning.", "record.undocumented")
	if old.Separator != now.Separator {
		d.add(nil, "sheet", Stricter, fmt.Sprintf(`In spreadsheets, "%s" now parts several values, not "%s".`, now.Separator, old.Separator))
	}
	var r reworded
	r.note("title", old.Title == now.Title && old.ShortName == now.ShortName)
	r.note("organization", old.Organization == now.Organization)
	r.note("version or date", old.Version == now.Version && old.Updated == now.Updated)
	r.note("license", sameWords(old.License, now.License))
	r.note("address", old.BaseURL == now.BaseURL)
	r.note("look", old.Theme == now.Theme && string(old.Logo.Data) == string(now.Logo.Data))
	r.note("labels", old.Language == now.Language && slices.Equal(old.Labels, now.Labels))
	r.note("introduction", sameWords(old.Introduction, now.Introduction))
	r.note("chapters", slices.EqualFunc(old.Pages, now.Pages, func(a, b Page) bool { return a.Title == b.Title && sameWords(a.Text, b.Text) && a.After == b.After }))
	r.note("attributes used throughout", slices.EqualFunc(old.Attributes, now.Attributes, func(a, b *Field) bool { return a.Name == b.Name && rewordedParts(a, b) == nil }))
	r.note("example records", sameExamples(old.ExampleRecords, now.ExampleRecords))
	if r != nil {
		d.add(nil, "", Wording, "The guide has changes to its "+english.List(r, "and")+".")
	}
}

func prefixedPaths(f *Field) []string {
	var paths []string
	for _, x := range f.Paths {
		paths = append(paths, x.Prefixed)
	}
	slices.Sort(paths)
	return paths
}

// fields pairs siblings by id, and then by path, which shows one that was renamed.
func (d *differ) fields(parent *Field, old, now []*Field) {
	unpaired, partner := map[string]*Field{}, map[*Field]*Field{}
	for _, f := range old {
		unpaired[lastID(f.ID)] = f
	}
	for _, f := range now {
		partner[f] = unpaired[lastID(f.ID)]
		delete(unpaired, lastID(f.ID))
	}
	byPath := map[string]*Field{}
	for _, f := range slices.Backward(old) {
		if unpaired[lastID(f.ID)] != nil && len(f.Paths) > 0 {
			byPath[strings.Join(prefixedPaths(f), "|")] = f
		}
	}
	for _, f := range now {
		if path := strings.Join(prefixedPaths(f), "|"); partner[f] == nil && byPath[path] != nil {
			partner[f] = byPath[path]
			delete(unpaired, lastID(partner[f].ID))
			delete(byPath, path)
		}
		if partner[f] != nil {
			d.field(partner[f], f)
		} else if text := fmt.Sprintf("is new, and %s.", describeObligation(f)); demands(f) {
			d.add(f, "name", Stricter, text, "")
		} else {
			d.add(f, "name", Looser, text, "").harmless = true
		}
	}
	for _, f := range old {
		if unpaired[lastID(f.ID)] == nil {
			continue
		}
		c := d.add(parent, "", Looser, "")
		c.Text, c.Field, c.subject, c.harmless = fmt.Sprintf("%s is no longer in the guide; it was %s.", f.Trail(), describeObligation(f)), f.ID, f.ID, !demands(f)
		if d.now.Record.Closed && parent == nil {
			d.add(nil, "", Stricter, fmt.Sprintf("A record that still has %s now gets a warning.", f.Name), "record.undocumented").Field = f.ID
		}
	}
}

// demands reports whether a record can break a rule of a field or its parts, blanks aside.
func demands(top *Field) bool {
	for f := range top.All() {
		if wanted(f) > 0 || unwanted(f) > 0 || !f.Repeatable || f.Unique || len(f.Rules) > 0 || f.Pattern != "" || closedList(f.Constraint) || checkedType(f.Type) {
			return true
		}
	}
	return false
}

func (d *differ) rules(owner *Field, old, now []*Rule) {
	find := func(list []*Rule, id string) *Rule {
		if i := slices.IndexFunc(list, func(r *Rule) bool { return lastID(r.ID) == lastID(id) }); i >= 0 {
			return list[i]
		}
		return nil
	}
	note := func(rule *Rule, effect Effect, what string) {
		c := d.add(owner, "rules", effect, "", lastID(rule.ID))
		if c.Text, c.subject = what+" "+rule.Message, rule.ID; owner != nil {
			c.Text = owner.Trail() + ": " + strings.ToLower(what[:1]) + c.Text[1:]
		}
		if find(now, rule.ID) != nil {
			c.place = rule.Place
		}
	}
	for _, rule := range now {
		was := find(old, rule.ID)
		if was == nil {
			note(rule, Stricter, "New rule ("+string(rule.Severity)+"):")
			continue
		}
		before := len(d.changes)
		if effect, changed := ruleEffect(was, rule); changed {
			note(rule, effect, "Changed rule:")
		}
		if rule.Severity != was.Severity {
			note(rule, direction(gravity(was.Severity), gravity(rule.Severity)), fmt.Sprintf("A rule now has the severity %s, not %s:", rule.Severity, was.Severity))
		}
		if len(d.changes) == before && !sameWords(was.Message, rule.Message) {
			note(rule, Wording, "Reworded rule:")
		}
	}
	for _, rule := range old {
		if find(now, rule.ID) == nil {
			note(rule, Looser, "Dropped rule:")
		}
	}
}

func ruleEffect(old, now *Rule) (effect Effect, changed bool) {
	alternatives := func(r *Rule) (paths []string) {
		for _, f := range r.AnyOf {
			paths = append(paths, strings.Join(append(prefixedPaths(f), f.Name)[:max(len(f.Paths), 1)], "|"))
		}
		return paths
	}
	lostValues, gainedValues := valueChanges(old.Constraint, now.Constraint)
	sameTest := old.Assert.Prefixed == now.Assert.Prefixed && old.OnRecord == now.OnRecord && old.Pattern == now.Pattern && old.Type == now.Type
	switch {
	case !sameTest, lostValues != nil, lacking(alternatives(old), alternatives(now)) != nil, old.IgnoreCase && !now.IgnoreCase,
		old.When.Prefixed != now.When.Prefixed && old.When.Source != "":
		return Stricter, true
	case gainedValues != nil, len(now.AnyOf) > len(old.AnyOf), old.IgnoreCase != now.IgnoreCase, old.When.Prefixed != now.When.Prefixed:
		return Looser, true
	}
	return Wording, false
}

// lacking returns those of all that some does not have.
func lacking(all, some []string) []string {
	has := make(map[string]bool, len(some))
	for _, s := range some {
		has[s] = true
	}
	var missing []string
	for _, s := range all {
		if !has[s] {
			missing = append(missing, s)
		}
	}
	return missing
}

func gravity(s Severity) int { return -slices.Index(severities, s) }

func direction(was, is int) Effect {
	if is > was {
		return Stricter
	}
	return Looser
}
