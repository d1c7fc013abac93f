package describe

import (
	"slices"

	"fieldguide/fields"
	"fieldguide/generator/internal/phrase"
	"fieldguide/internal/english"
	"fieldguide/internal/guide"
)

// remark returns the square brackets in which guides comment on a list.
func remark(texts ...guide.Text) guide.Text { return bracketed("[", "]", texts...) }

func bracketed(open, end string, texts ...guide.Text) guide.Text {
	if joined := guide.Join("; ", texts...); len(joined) > 0 {
		return slices.Concat(guide.Plain(open), joined, guide.Plain(end))
	}
	return nil
}

func isNamed(f *fields.Field) bool { return phrase.IsNamed(f.Constraint) }

func (d *describer) values(f *fields.Field) guide.Text {
	if isNamed(f) {
		return guide.Join(" ", d.VocabularyLinks(f.Vocabulary), d.valuesRemark(f))
	}
	return guide.Join(" ", guide.Join("; ", each(f.Values, d.value)...), d.valuesRemark(f))
}

func (d *describer) valuesRemark(f *fields.Field) guide.Text {
	var remarks []guide.Text
	if isNamed(f) {
		remarks = append(remarks, d.valueCount(f.Values))
	} else if f.Vocabulary != nil {
		remarks = append(remarks, d.VocabularyLinks(f.Vocabulary))
	}
	if f.Open && len(f.Values) > 0 {
		remarks = append(remarks, d.Say("other values"))
	}
	if f.IgnoreCase && len(f.Values) > 0 {
		remarks = append(remarks, d.Say("any case"))
	}
	return remark(remarks...)
}

func (d *describer) valueCount(values []fields.Value) guide.Text {
	if len(values) == 0 {
		return nil
	}
	return d.Say("value count", guide.Plain(english.Number(len(values))))
}

func (d *describer) value(v fields.Value) guide.Text {
	if v.Recommended {
		return guide.Join(" ", guide.Plain(v.Value), remark(d.Say("recommended")))
	}
	return guide.Plain(v.Value)
}
