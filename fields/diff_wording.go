package fields

import (
	"bytes"
	"slices"
	"strings"
)

// reworded collects the names of the parts whose words differ.
type reworded []string

// unless adds a part unless each of its pieces is the same.
func (r *reworded) unless(part string, same ...bool) {
	if slices.Contains(same, false) {
		*r = append(*r, part)
	}
}

func rewordedInProfile(old, now *Profile) reworded {
	var changed reworded
	changed.unless("title", old.Title == now.Title, old.ShortName == now.ShortName)
	changed.unless("organization", old.Organization == now.Organization)
	changed.unless("version or date", old.Version == now.Version, old.Updated == now.Updated)
	changed.unless("license", sameWords(old.License, now.License))
	changed.unless("address", old.BaseURL == now.BaseURL)
	changed.unless("look", old.Theme == now.Theme, bytes.Equal(old.Logo.Data, now.Logo.Data))
	changed.unless("labels", old.Language == now.Language, slices.Equal(old.Labels, now.Labels))
	changed.unless("introduction", sameWords(old.Introduction, now.Introduction))
	changed.unless("chapters", slices.EqualFunc(old.Pages, now.Pages, samePage))
	changed.unless("attributes used throughout", slices.EqualFunc(withoutNil(old.Attributes), withoutNil(now.Attributes), sameWording))
	changed.unless("example records", slices.EqualFunc(old.ExampleRecords, now.ExampleRecords, sameExample))
	return changed
}

func rewordedInField(old, now *Field) reworded {
	// "controlled" follows the list by default, and a change to the list is listed already.
	sameControl := old.Controlled == now.Controlled || old.hasClosedList() != now.hasClosedList()

	var changed reworded
	changed.unless("group", old.Group == now.Group)
	changed.unless("label", old.Label == now.Label)
	changed.unless("definition", sameWords(old.Definition, now.Definition),
		sameWords(old.SourceDefinition, now.SourceDefinition), old.Source == now.Source)
	changed.unless("governing standard", old.Standard == now.Standard)
	changed.unless("mappings", slices.Equal(old.Mappings, now.Mappings))
	changed.unless("authority", slices.Equal(old.Authorities, now.Authorities), sameControl)
	changed.unless("instructions", sameWords(old.Instructions, now.Instructions), slices.Equal(old.Guidance, now.Guidance))
	changed.unless("notes", slices.EqualFunc(old.Notes, now.Notes, sameWords))
	changed.unless("examples", slices.EqualFunc(old.Examples, now.Examples, sameExample))
	changed.unless("related fields", slices.Equal(fieldNames(old.SeeAlso), fieldNames(now.SeeAlso)))
	changed.unless("default", old.Default == now.Default)
	changed.unless("spreadsheet headers", slices.Equal(old.Columns, now.Columns))
	if !old.hasClosedList() && !now.hasClosedList() {
		lost, gained := valueChanges(old.Constraint, now.Constraint)
		changed.unless("suggested values", len(lost) == 0, len(gained) == 0)
	}
	changed.unless("descriptions of values", sameDescriptions(old.Values, now.Values))
	return changed
}

// sameWords compares prose, in which it does not matter how the lines are broken.
func sameWords(a, b string) bool { return a == b || slices.Equal(strings.Fields(a), strings.Fields(b)) }

func sameWording(a, b *Field) bool { return a.Name == b.Name && len(rewordedInField(a, b)) == 0 }

func samePage(a, b Page) bool {
	return a.Title == b.Title && a.After == b.After && sameWords(a.Text, b.Text)
}

func sameExample(a, b Example) bool {
	sameMarks := a.Invalid == b.Invalid && a.Partial == b.Partial && a.Unchecked == b.Unchecked
	return sameMarks && sameWords(a.XML+a.Value, b.XML+b.Value) && sameWords(a.Caption, b.Caption)
}

// sameDescriptions compares what is said of the values that are in both lists.
func sameDescriptions(old, now []Value) bool {
	earlier := map[string]Value{}
	for _, v := range old {
		earlier[v.Value] = v
	}
	for _, v := range now {
		if was, ok := earlier[v.Value]; ok && !sameDescription(was, v) {
			return false
		}
	}
	return true
}

func sameDescription(a, b Value) bool {
	return a.Label == b.Label && a.Recommended == b.Recommended &&
		sameWords(a.Definition, b.Definition) && slices.Equal(a.Mappings, b.Mappings)
}
