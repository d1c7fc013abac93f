package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/pattern"
)

func (d *differ) field(old, now *Field) {
	if old.Name != now.Name {
		text := fmt.Sprintf(`was called "%s".`, old.Name)
		if lastID(old.ID) != lastID(now.ID) {
			text += fmt.Sprintf(` Its id changes too; for old spreadsheets and baselines to fit, give it "id: %s".`, lastID(old.ID))
		}
		d.add(now, "name", Wording, text).OldField = old.ID
	} else if lastID(old.ID) != lastID(now.ID) {
		d.add(now, "id", Wording, fmt.Sprintf(`now has the id "%s", not "%s", and so have its rules.`, now.ID, old.ID)).OldField = old.ID
	}
	if !slices.Equal(prefixedPaths(old), prefixedPaths(now)) {
		d.path(old, now)
	}
	d.obligation(old, now)
	d.toggle(now, "repeatable", !old.Repeatable, !now.Repeatable, "may now occur only once.", "may now be repeated.", "repeated")
	d.toggle(now, "unique", old.Unique, now.Unique, "may no longer have the same value twice.", "may now have the same value twice.", "duplicate")
	d.toggle(now, "allow_blank", !old.AllowBlank, !now.AllowBlank, "may no longer be empty.", "may now be empty.", "blank", "missing")
	d.list(old, now)
	d.form(old, now)
	if old.Severity != now.Severity && (closedList(now.Constraint) || checkedType(now.Type) || now.Pattern != "") {
		d.add(now, "severity", direction(gravity(old.Severity), gravity(now.Severity)),
			fmt.Sprintf("now has the severity %s for a wrong value, not %s.", now.Severity, old.Severity), "value", "format", "pattern")
	}
	if parts := rewordedParts(old, now); parts != nil {
		d.add(now, "", Wording, "has changes to its "+english.List(parts, "and")+".")
	}
	d.fields(now, old.Children(), now.Children())
	d.rules(now, old.Rules, now.Rules)
}

func (d *differ) path(old, now *Field) {
	where := func(f *Field) string {
		var paths []string
		for _, x := range f.Paths {
			paths = append(paths, x.Full)
		}
		return english.List(paths, "or")
	}
	switch {
	case len(now.Paths) == 0:
		d.add(now, "path", Looser, "is no longer looked for in XML.")
	case len(old.Paths) == 0:
		d.add(now, "path", Stricter, "is now looked for at "+where(now)+".", "")
	default:
		d.add(now, "path", Stricter, fmt.Sprintf("is now at %s, not %s.", where(now), where(old)), "")
	}
}

// wanted and unwanted rank how hard a field's obligation presses either way.
func wanted(f *Field) int {
	return max(0, slices.Index(Obligations(), Optional)-slices.Index(Obligations(), f.Obligation))
}

func unwanted(f *Field) int {
	return max(0, slices.Index(Obligations(), f.Obligation)-slices.Index(Obligations(), Optional))
}

func describeObligation(f *Field) string {
	if f.When.Source == "" || f.Obligation == Optional {
		return string(f.Obligation)
	}
	return strings.TrimSuffix(string(f.Obligation), " if applicable") + " when " + strings.Join(strings.Fields(f.When.Source), " ")
}

func (d *differ) obligation(old, now *Field) {
	if describeObligation(old) == describeObligation(now) || old.Obligation == now.Obligation && old.When.Prefixed == now.When.Prefixed {
		return
	}
	// How widely it is checked: never, under a condition, or always.
	reach := func(f *Field) int {
		if f.When.Source != "" {
			return 1
		} else if strings.HasSuffix(string(f.Obligation), "if applicable") {
			return 0
		}
		return 2
	}
	key, effect := "obligation", Stricter
	if old.Obligation == now.Obligation {
		if key = "when"; reach(now) < reach(old) {
			effect = Looser
		}
	} else if wanted(now) <= wanted(old) && unwanted(now) <= unwanted(old) {
		effect = Looser
	}
	d.add(now, key, effect, fmt.Sprintf("is now %s; it was %s.", describeObligation(now), describeObligation(old)), "missing", "unwanted")
}

func closedList(c Constraint) bool { return len(c.Values) > 0 && !c.Open }

func checkedType(name string) bool { return pattern.OfType(name) != "" }

func valueChanges(old, now Constraint) (lost, gained []string) {
	texts := func(c Constraint) (list []string) {
		for _, v := range c.Values {
			if old.IgnoreCase && now.IgnoreCase {
				v.Value = strings.ToLower(v.Value)
			}
			list = append(list, `"`+v.Value+`"`)
		}
		return list
	}
	return lacking(texts(old), texts(now)), lacking(texts(now), texts(old))
}

func some(values []string) string {
	const most = 12
	if len(values) > most+1 {
		values = append(values[:most:most], english.Count(len(values)-most, "other"))
	}
	return english.List(values, "and")
}

func (d *differ) list(old, now *Field) {
	key := "values"
	if now.Vocabulary != nil {
		key = "vocabulary"
	}
	switch was, is := closedList(old.Constraint), closedList(now.Constraint); {
	case is && !was:
		_, values := valueChanges(Constraint{}, now.Constraint)
		if now.Vocabulary != nil && len(values) > 12 {
			values = []string{now.Vocabulary.Name}
		}
		d.add(now, key, Stricter, "is now limited to "+some(values)+".", "value")
	case was && !is:
		if now.Open {
			key = "open"
		}
		d.add(now, key, Looser, "is no longer limited to a list of values.")
	case is:
		lost, gained := valueChanges(old.Constraint, now.Constraint)
		if lost != nil {
			d.add(now, key, Stricter, "no longer allows "+some(lost)+".", "value")
		}
		if gained != nil {
			c := d.add(now, key, Looser, "now also allows "+some(gained)+".")
			if v := now.Vocabulary; v != nil && c.place.node != nil && c.place.node.file.inherited && v.Place.node != nil {
				c.place = v.Place
			}
		}
		d.toggle(now, "ignore_case", !old.IgnoreCase, !now.IgnoreCase, "must now match the letter case of its list.", "may now be in any letter case.", "value")
	}
}

// wider gives for each type those that accept all its values.
var wider = map[string][]string{"date": {"datetime", "edtf"}, "url": {"uri"}, "integer": {"number"}}

func (d *differ) form(old, now *Field) {
	switch {
	case old.Type == now.Type || !checkedType(old.Type) && !checkedType(now.Type):
	case !checkedType(now.Type):
		d.add(now, "type", Looser, "no longer has to be of the type "+old.Type+".")
	case !checkedType(old.Type):
		d.add(now, "type", Stricter, "must now be of the type "+now.Type+".", "format")
	case slices.Contains(wider[old.Type], now.Type):
		d.add(now, "type", Looser, fmt.Sprintf("may now be of the type %s, not only %s.", now.Type, old.Type))
	default:
		d.add(now, "type", Stricter, fmt.Sprintf("must now be of the type %s, not %s.", now.Type, old.Type), "format")
	}
	switch {
	case old.Pattern == now.Pattern:
	case now.Pattern == "":
		d.add(now, "pattern", Looser, "no longer has to match the pattern "+old.Pattern+".")
	case old.Pattern == "":
		d.add(now, "pattern", Stricter, "must now match the pattern "+now.Pattern+".", "pattern")
	default:
		d.add(now, "pattern", Stricter, fmt.Sprintf("must now match the pattern %s, not %s.", now.Pattern, old.Pattern), "pattern")
	}
}

func rewordedParts(old, now *Field) reworded {
	var r reworded
	r.note("group", old.Group == now.Group)
	r.note("label", old.Label == now.Label)
	r.note("definition", sameWords(old.Definition, now.Definition) && sameWords(old.SourceDefinition, now.SourceDefinition) && old.Source == now.Source)
	r.note("governing standard", old.Standard == now.Standard)
	r.note("mappings", slices.Equal(old.Mappings, now.Mappings))
	r.note("authority", slices.Equal(old.Authorities, now.Authorities) && (old.Controlled == now.Controlled || closedList(old.Constraint) != closedList(now.Constraint)))
	r.note("instructions", sameWords(old.Instructions, now.Instructions) && slices.Equal(old.Guidance, now.Guidance))
	r.note("notes", slices.EqualFunc(old.Notes, now.Notes, sameWords))
	r.note("examples", sameExamples(old.Examples, now.Examples))
	r.note("related fields", slices.Equal(names(old.SeeAlso), names(now.SeeAlso)))
	r.note("default", old.Default == now.Default)
	r.note("spreadsheet headers", slices.Equal(old.Columns, now.Columns))
	lost, gained := valueChanges(old.Constraint, now.Constraint)
	r.note("suggested values", closedList(old.Constraint) || closedList(now.Constraint) || lost == nil && gained == nil)
	described := map[string]Value{}
	for _, v := range old.Values {
		described[v.Value] = v
	}
	r.note("descriptions of values", !slices.ContainsFunc(now.Values, func(v Value) bool {
		was, ok := described[v.Value]
		return ok && (was.Label != v.Label || !sameWords(was.Definition, v.Definition) || was.Recommended != v.Recommended || !slices.Equal(was.Mappings, v.Mappings))
	}))
	return r
}
