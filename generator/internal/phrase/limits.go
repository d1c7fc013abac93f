// This file words the keys that limit a field's values. Each function returns nothing for a field
// that lacks its key.

package phrase

import (
	"strconv"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/guide"
	"fieldguide/internal/valuetype"
)

// Number returns a count as text.
func Number(n int) guide.Text { return guide.Plain(strconv.Itoa(n)) }

// HowMany returns "at least 2", "at most 3", both, or "exactly 2".
func (b *Book) HowMany(f *fields.Field) guide.Text {
	switch {
	case f.AtLeast > 0 && f.AtLeast == f.AtMost:
		return b.Say("exactly", Number(f.AtLeast))
	case f.AtLeast > 0 && f.AtMost > 0:
		return b.Say("at least and at most", Number(f.AtLeast), Number(f.AtMost))
	case f.AtLeast > 0:
		return b.Say("at least", Number(f.AtLeast))
	case f.AtMost > 0:
		return b.Say("at most", Number(f.AtMost))
	}
	return nil
}

// Range returns the bounds of a field's values: "1839 or later", "from 1 to 5".
func (b *Book) Range(f *fields.Field) guide.Text {
	minimum := guide.Plain(f.Minimum)
	maximum := guide.Plain(f.Maximum)
	switch {
	case f.Minimum != "" && f.Maximum != "":
		return b.Say("from to", minimum, maximum)
	case f.Minimum != "" && HoldsDates(f):
		return b.Say("or later", minimum)
	case f.Minimum != "":
		return b.Say("or more", minimum)
	case f.Maximum != "" && HoldsDates(f):
		return b.Say("or earlier", maximum)
	case f.Maximum != "":
		return b.Say("or less", maximum)
	}
	return nil
}

// HoldsDates reports whether a field's values are earlier and later, rather than less and more.
func HoldsDates(f *fields.Field) bool { return valuetype.Named(f.Type).Family == valuetype.Dates }

// separatorLabels name the marks that are easy to overlook in a sentence.
var separatorLabels = map[string]string{";": "semicolon", ",": "comma", "|": "vertical bar"}

// Separation returns the sentence on how to write several values in one element or cell.
func (b *Book) Separation(f *fields.Field) guide.Text {
	if f.NeverSplit {
		return b.Say("never split", guide.Code(b.Profile.Separator))
	}
	if f.Separator == "" {
		return nil
	}
	mark := guide.Code(f.Separator)
	if label, ok := separatorLabels[f.Separator]; ok {
		mark = b.Say(label)
	} else if strings.Contains(f.Separator, " ") { // only quotes show where it starts and ends
		mark = Quoted(f.Separator)
	}
	return b.Say("separate with", mark)
}

// Reference returns what each of a field's values has to be: "the Identifier of a record that ...".
func (b *Book) Reference(f *fields.Field) guide.Text {
	if f.RefersTo == nil {
		return nil
	}
	return b.Say("value of record", b.LinkTo(f.RefersTo))
}

// Supplier returns "supplied by the hub".
func (b *Book) Supplier(f *fields.Field) guide.Text {
	if f.SuppliedBy == "" {
		return nil
	}
	return b.Say("supplied by", guide.Plain(f.SuppliedBy))
}
