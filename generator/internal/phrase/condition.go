package phrase

import (
	"fieldguide/fields"
	"fieldguide/internal/guide"
)

// LinkTo returns a field's names from the top down, as a link to where it is described.
func (b *Book) LinkTo(f *fields.Field) guide.Text { return guide.To(f.Trail(), b.Ref(f)) }

// When returns a condition as it follows the word "when": in words, unless it is XPath too hard for that.
func (b *Book) When(when fields.XPath) guide.Text {
	if when.Source != "" {
		words := b.xpathWords(when)
		if words == nil {
			return Condition(when)
		}
		return words
	}
	var parts []guide.Text
	for _, c := range when.Conditions() {
		parts = append(parts, b.condition(c))
	}
	return guide.Join(" "+b.Labels.Get("and")+" ", parts...)
}

func (b *Book) condition(c fields.Condition) guide.Text {
	field := b.LinkTo(c.Field)
	var quoted []guide.Text
	for _, value := range c.Values {
		quoted = append(quoted, Quoted(value))
	}
	values := guide.Join(" "+b.Labels.Get("or")+" ", quoted...)
	switch {
	case len(c.Values) == 0 && c.Negated:
		return b.Say("field is absent", field)
	case len(c.Values) == 0:
		return b.Say("field is present", field)
	case c.Negated:
		return b.Say("field is not", field, values)
	}
	return b.Say("field is", field, values)
}
