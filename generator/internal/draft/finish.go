package draft

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"fieldguide/fields"
)

// A draft is finished by trying it: write the YAML, check it, find what is written where each error
// is, change that in the profile, and start again. So the importers need not know what makes a profile wrong.

// Finish returns YAML in which check finds no error. It fixes one after another, and reports each
// at its line in the source. The error is for a draft that cannot be fixed.
func (d *Draft) Finish(check func(yaml []byte) fields.Problems) ([]byte, error) {
	if p := d.Profile; strings.TrimSpace(p.Title) == "" {
		fileName := strings.TrimSuffix(filepath.Base(d.file), filepath.Ext(d.file))
		p.Title = cmp.Or(strings.TrimSpace(fileName), "Metadata Guide")
	}
	m := fixer{Draft: d, faults: map[spot][]string{}, declared: map[string]bool{}}
	for {
		d.AssignIDs()
		data, err := d.Profile.YAML()
		var root yaml.Node
		if err == nil {
			err = yaml.Unmarshal(data, &root)
		}
		if err != nil {
			return nil, fmt.Errorf("cannot write the profile: %w", err)
		}
		errs := slices.DeleteFunc(check(data), func(p fields.Problem) bool { return p.Severity != fields.Error })
		if len(errs) == 0 {
			m.reportExamples()
			d.joinWarnings()
			return data, nil
		}
		if !m.round(root.Content[0], errs) {
			return nil, fmt.Errorf("%s gives a profile that cannot be built. %s %s", d.file, errs[0].Message, errs[0].Hint)
		}
	}
}

// spot is an item of a key of a field, or with no field of the profile.
type spot struct {
	field *fields.Field
	key   string
	item  int
}

type fixer struct {
	*Draft
	faults   map[spot][]string // what was wrong with each example before it was marked
	declared map[string]bool   // the prefixes that this round has declared
}

// round fixes what it can, and reports whether it changed anything.
func (m fixer) round(root *yaml.Node, errs fields.Problems) (changed bool) {
	clear(m.declared)
	done := map[spot]bool{}
	for _, p := range errs {
		at := m.locate(root, nil, p.Position)
		if p.Code == "example" && (at.key == "examples" || at.key == "example_records") {
			if !done[at] {
				changed = m.mark(at, errs, root) || changed
			}
			done[at] = true
			continue
		}
		// A field gets one fix in a round, since taking out an item moves those after it.
		whole := spot{field: at.field}
		if !done[whole] {
			done[whole] = m.declare(at, p) || m.fix(at, p)
			changed = changed || done[whole]
		}
	}
	return changed
}

// locate finds what is written at a position of the YAML, below the table of f.
func (m fixer) locate(table *yaml.Node, f *fields.Field, p fields.Position) spot {
	at := spot{field: f}
	var value *yaml.Node
	for i := 0; i < len(table.Content) && table.Content[i].Line <= p.Line; i += 2 {
		at.key, value = table.Content[i].Value, table.Content[i+1]
	}
	if value == nil || value.Kind != yaml.SequenceNode {
		return at
	}
	for i, item := range value.Content {
		if item.Line < p.Line || item.Line == p.Line && item.Column <= p.Column {
			at.item = i
		}
	}
	if list := m.children(f, at.key); list != nil && at.item < len(*list) {
		return m.locate(value.Content[at.item], (*list)[at.item], p)
	}
	return at
}

func (m fixer) children(f *fields.Field, key string) *[]*fields.Field {
	switch {
	case key == "fields":
		return &m.Profile.Fields
	case key == "attributes" && f == nil:
		return &m.Profile.Attributes
	case key == "attributes":
		return &f.Attributes
	case key == "subelements":
		return &f.Subelements
	}
	return nil
}

// mark gives a failing example the next mark to try, so that it ends with the mildest that is true.
func (m fixer) mark(at spot, errs fields.Problems, root *yaml.Node) bool {
	e := &(*m.examples(at.field))[at.item]
	if _, known := m.faults[at]; !known {
		if e.Invalid { // the source says so, and its readers must not take it for a good one
			e.Caption = strings.TrimSpace("**Incorrect.** " + e.Caption)
		}
		for _, p := range errs {
			if m.locate(root, nil, p.Position) == at {
				m.faults[at] = append(m.faults[at], p.Message)
			}
		}
	}
	switch {
	case e.Unchecked:
		return false
	case e.Invalid:
		e.Invalid = false
		e.Partial = false
		e.Unchecked = true
	case e.Partial:
		e.Partial = false
		e.Invalid = true
	default:
		e.Partial = true
	}
	return true
}

func (m fixer) reportExamples() {
	for at, faults := range m.faults {
		e := (*m.examples(at.field))[at.item]
		hint := `It is marked "unchecked". Correct it or the rules, and remove the mark.`
		if e.Partial {
			hint = `It is marked "partial". Complete it, or correct the rule.`
		} else if e.Invalid {
			hint = `It is marked "invalid", so it shows as what not to do. Correct it or the rule, and remove the mark.`
		}
		m.WarnAt(m.placeOf(at.field, e.XML+e.Value), at.field, Warning{Cause: hint, Message: faults[0], Hint: hint})
	}
}
