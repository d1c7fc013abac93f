package oldguide

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
)

var (
	valueOrRemark = lazy.Regexp(`\[[^\]]*\]|[^;\[]+|\[`)
	clause        = lazy.Regexp(`(?:"[^"]*"|“[^”]*”|[^;])+`)
	quoted        = lazy.Regexp(`["“]([^"”]+)["”]`)
	ifOmitted     = lazy.Regexp(`^(?i:if omitted,? |default(?: is|:)? )["“]([^"”]+)["”](?i: will be used| is used| is assumed)?$`)
	suggested     = lazy.Regexp(`^(?i:(other )?suggested values)\b[^"“]*(["“][^"”]+["”](,| |or|and)*)+$`)
	otherValues   = lazy.Regexp(`^(other values( as needed| allowed)?|others as needed|etc)$`)
	longList      = lazy.Regexp(`\[[\d,]+ values\b`)
	innerLink     = lazy.Regexp(`\[\[([^\]]+)\]\(#[^)]*\)(?:; |(\]))`)
)

// values reads a list such as "page; minute [other values as needed]".
func (r *reader) values(line int, f *fields.Field, text string) {
	if longList().MatchString(text) {
		r.Keep(line, f, "**Values:** "+oneLine(text), `The guide names this list but does not spell it out, so it is not checked until you give a "vocabulary".`)
		return
	}
	if m := innerLink().FindStringSubmatch(text); m != nil { // the name of the list that was just spelled out
		f.Authorities = append(f.Authorities, fields.Authority{Name: plain(m[1])})
		text = strings.Replace(text, m[0], "["+m[2], 1)
	}
	for _, piece := range valueOrRemark().FindAllString(plain(text), -1) {
		piece = strings.TrimSpace(piece)
		if template().MatchString(piece) {
			for _, remark := range clause().FindAllString(piece[1:len(piece)-1], -1) {
				r.remark(line, f, strings.Trim(remark, " ."))
			}
		} else if piece != "" {
			value(f, piece)
		}
	}
	// To recommend every value on a list is to allow others.
	if len(f.Values) > 0 && !slices.ContainsFunc(f.Values, func(v fields.Value) bool { return !v.Recommended }) {
		f.Open = true
	}
}

// value returns a value of a field's list, which it adds if need be.
func value(f *fields.Field, text string) *fields.Value {
	i := slices.IndexFunc(f.Values, func(v fields.Value) bool { return v.Value == text })
	if i < 0 {
		i, f.Values = len(f.Values), append(f.Values, fields.Value{Value: text})
	}
	return &f.Values[i]
}

// remark reads one clause of what a guide says in square brackets.
func (r *reader) remark(line int, f *fields.Field, remark string) {
	folded := draft.Fold(remark)
	sentence := draft.Escape(english.Sentence(capitalized(remark)))
	sort, _, described := strings.Cut(folded, " of ")
	typeName, isType := draft.Type(sort)
	switch {
	case folded == "" || r.built && folded == "as the rules say":
	case folded == "uncontrolled":
		f.Open = len(f.Values) > 0
	case otherValues().MatchString(folded):
		f.Open = true
	case folded == "recommended" && len(f.Values) > 0:
		f.Values[len(f.Values)-1].Recommended = true
	case folded == "in any letter case":
		f.IgnoreCase = true
	case ifOmitted().MatchString(remark):
		f.Default = ifOmitted().FindStringSubmatch(remark)[1]
	case suggested().MatchString(remark):
		f.Open = true
		if f.Default != "" {
			value(f, f.Default)
		}
		for _, m := range quoted().FindAllStringSubmatch(remark, -1) {
			value(f, strings.TrimRight(m[1], ",."))
		}
	case strings.HasPrefix(folded, "if omitted "), strings.HasPrefix(folded, "select from "): // no one value to name
		f.Instructions = strings.TrimSpace(f.Instructions + " " + sentence)
	case isType && f.Type == "" && (!described || typeName == "uri" || typeName == "url"):
		f.Type = typeName
		if described {
			r.definition(f, sentence)
		}
	default:
		r.Keep(line, f, sentence, fmt.Sprintf(`The remark "[%s]" is not understood.`, remark))
	}
}

// valueRow reads a row of a table that explains values.
func valueRow(f *fields.Field, head, cells []string) {
	text, recommended := strings.CutSuffix(plain(cells[0]), " [recommended]")
	v := value(f, text)
	v.Recommended = v.Recommended || recommended
	for i, cell := range cells[1:] {
		switch key, _ := keyOf(plain(head[i+1])); key {
		case "label":
			v.Label = plain(cell)
		case "definition":
			v.Definition = markdown(cell)
		default:
			v.Mappings = append(v.Mappings, fields.Pair{Key: plain(head[i+1]), Text: plain(cell)})
		}
	}
}
