package validator

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/validator/rules"
)

// switchedOff returns the ids of the rules whose findings Options.Only and Options.Ignore leave out.
func (v *Validator) switchedOff(only, ignore []string) (map[string]bool, error) {
	if len(only)+len(ignore) == 0 {
		return nil, nil
	}
	ids := []string{"record"}
	for _, f := range v.set.Fields {
		ids = append(ids, f.ID)
	}
	sheetRules := []rules.Rule{*unknownHeader.Rule, *ambiguousHeader.Rule, *debris.Rule, *doubtfulCell.Rule, *unreadableCell.Rule, *lostValue.Rule}
	off := map[string]bool{}
	for _, r := range slices.Concat(v.set.AllRules(), sheetRules) {
		covers := func(id string) bool { return r.ID == id || strings.HasPrefix(r.ID, id+".") }
		aboutUnreadable := r.Kind == rules.File && r.ID != rules.Invalid
		wanted := len(only) == 0 || aboutUnreadable || slices.ContainsFunc(only, covers)
		off[r.ID] = !wanted || slices.ContainsFunc(ignore, covers)
		ids = append(ids, r.ID)
	}
	var errs []error
	for _, id := range slices.Concat(only, ignore) {
		if !slices.Contains(ids, id) {
			errs = append(errs, unknownID(id, ids))
		}
	}
	return off, errors.Join(errs...)
}

func unknownID(id string, ids []string) error {
	hint := "A rule's id stands in square brackets after each of its findings; its first part is the field's."
	if near, ok := suggest.Nearest(strings.ReplaceAll(id, " ", "-"), ids); ok {
		hint = suggest.DidYouMean(near)
	}
	return fmt.Errorf(`there is no rule or field "%s". %s`, id, hint)
}
