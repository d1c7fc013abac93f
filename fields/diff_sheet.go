// Changes to how the rows of a spreadsheet become records. No record in XML is checked differently
// for them, so another way of writing counts as wording.

package fields

import (
	"slices"

	"fieldguide/internal/english"
)

func (d *differ) writeAs(old, now *Field) {
	switch {
	case sameWords(old.WriteAs, now.WriteAs):
	case now.WriteAs == "":
		d.add(now, "write_as", Wording, "is now written from a spreadsheet as its path says.")
	default:
		d.add(now, "write_as", Wording, "is now written from a spreadsheet as "+oneLine(now.WriteAs)+".")
	}
}

func (d *differ) sharedWrappers(old, now []string) {
	sameNames := slices.Equal(slices.Sorted(slices.Values(old)), slices.Sorted(slices.Values(now)))
	switch {
	case sameNames && (old == nil) == (now == nil):
	case now == nil:
		d.add(nil, "record", Wording, "Fields from a spreadsheet now share the wrappers that are usual in the standard.")
	case len(now) == 0:
		d.add(nil, "record", Wording, "Fields from a spreadsheet no longer share any wrapper.")
	default:
		d.add(nil, "record", Wording, "Fields from a spreadsheet now share "+english.List(now, "and")+".")
	}
}

func (d *differ) ignoredHeaders(old, now []string) {
	lost := missingFrom(now, old)
	if len(lost) > 0 {
		d.add(nil, "sheet", Stricter, "Spreadsheets may no longer have "+describeValues(lost)+" without a warning.", "record.undocumented")
	}
	gained := missingFrom(old, now)
	if len(gained) > 0 {
		c := d.change(nil, "sheet", Looser, "Spreadsheets may now have "+describeValues(gained)+" without a warning.")
		c.harmless = true
		d.changes = append(d.changes, c)
	}
}
