package guideimport

import (
	"cmp"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/lazy"
	"fieldguide/internal/valuetype"
)

// enforceable are the built-in vocabularies that a name can mean beyond doubt. The glossary has the
// names of each under "vocabulary" and its id.
var enforceable = []string{"iso639-1", "iso639-2b", "iso639-3", "media-types", "dcmi-types", "rightsstatements", "creativecommons"}

// readAuthorities reads the names of vocabularies, alone or within advice.
func (im *importer) readAuthorities(n *node, fact outline.Fact) {
	f := n.field
	text := document.TextOf(fact.Value)
	if controlled, ok := glossary.ReadFlag(text); ok || freeText.Has(text) {
		f.Controlled = controlled
		n.stated[glossary.Controlled] = true
		return
	}
	if _, rest, ok := cutAnswer(text, isFlag); ok && isAdvice(rest) { // "Yes. See the list"
		f.Controlled, n.stated[glossary.Controlled] = im.readFlag(n, fact)
		addMentioned(f, fact.Value)
		return
	}
	if terms := draft.SplitList(text); len(terms) > 1 && len(f.Values) == 0 && !slices.ContainsFunc(terms, isMoreThanATerm) {
		f.Values = draft.Values(terms)
		f.Open = true
		im.warn(fact.Place, f, draft.Warning{
			Message: "This vocabulary looks like a list of terms, and is taken as suggestions.",
			Hint:    `Remove "open: yes" to allow no others.`,
		})
		return
	}
	hasAdvice := false
	for _, piece := range pieces(fact.Value) {
		urls, words := addresses(piece)
		if isAdvice(words) {
			hasAdvice = true
			addMentioned(f, piece)
		} else {
			addNamed(f, words, urls)
		}
	}
	if hasAdvice {
		f.Notes = append(f.Notes, im.labelled(fact))
	}
	isDemanded := (!hasAdvice || demands.OccursIn(text)) && !suggestions.OccursIn(fact.Label+" "+text)
	isDemanded = isDemanded && !leavesAChoice(text)
	isContainer := len(f.Subelements) > 0 || strings.Contains(glossary.Fold(n.says(glossary.Kind)), "container")
	if isDemanded && !isContainer && !limitsValues(f) && !im.built {
		im.enforce(n, text)
	}
}

// leavesAChoice reports whether text allows more than the vocabularies that it names, as "or free text" does.
func leavesAChoice(text string) bool {
	return glossary.List("words that leave a choice").OccursIn(text)
}

// isMoreThanATerm tells a name, which has a capital or an address, and a sentence from a term of a vocabulary.
func isMoreThanATerm(item string) bool {
	return item != strings.ToLower(item) || webAddress().MatchString(item) || describesValues(item) || authorityNames.Has(item)
}

// isAdvice tells a sentence about vocabularies from the name of one.
func isAdvice(text string) bool {
	const longestName = 12 // words
	words := strings.Fields(text)
	return len(words) > longestName || len(words) > 1 && instructionStart.Has(words[0]) || suggestions.OccursIn(text) || freeText.Has(text)
}

// addNamed adds the authorities of a line that only names them.
func addNamed(f *fields.Field, name string, urls []string) {
	if last := len(f.Authorities) - 1; name == "" && len(urls) == 1 && last >= 0 && f.Authorities[last].URL == "" {
		f.Authorities[last].URL = urls[0] // on the line below its name
		return
	}
	for _, url := range urls {
		addAuthority(f, fields.Authority{Name: cmp.Or(name, url), URL: url})
	}
	if urls != nil {
		return
	}
	for each := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == ';' || r == '|' }) { // a comma can be a part of one name
		addAuthority(f, fields.Authority{Name: strings.TrimSpace(each)})
	}
}

var abbreviation = lazy.Regexp(`Creative Commons|Rights[Ss]tatements\.org|ISO ?\d+(?:-\d\w?)?|\b\p{Lu}\pL*\p{Lu}\pL*`)

// addMentioned adds the well-known authorities in a sentence, with the addresses that they link to.
func addMentioned(f *fields.Field, sentence []document.Block) {
	for _, span := range spansOf(sentence) {
		if draft.IsURL(span.Link) && authorityNames.OccursIn(span.Text) {
			addAuthority(f, fields.Authority{Name: strings.Trim(oneLine(span.Text), ",.;"), URL: span.Link})
			continue
		}
		for _, name := range abbreviation().FindAllString(span.Text, -1) {
			if authorityNames.Has(name) {
				addAuthority(f, fields.Authority{Name: name})
			}
		}
	}
}

func addAuthority(f *fields.Field, a fields.Authority) {
	if a.Name != "" && !slices.Contains(f.Authorities, a) {
		f.Authorities = append(f.Authorities, a)
	}
}

// enforce has values checked against the authorities that text names, if they are one type or all
// built-in lists. It does not if the guide's own examples show that it means something else, such as
// the labels for the codes.
func (im *importer) enforce(n *node, text string) {
	f := n.field
	if len(f.Authorities) == 1 {
		if name, ok := im.typeNamed(f.Authorities[0].Name); ok {
			f.Type = name
			if level := edtfLevel().FindString(text); name == valuetype.EDTF2 && level != "" {
				f.Type, _ = im.typeNamed("EDTF " + level)
			}
			return
		}
	}
	ids := builtInVocabularies(f.Authorities, text)
	if ids == nil {
		return
	}
	builtIn := draft.WithVocabulary(ids...)
	isAllowed := func(value string) bool {
		return slices.ContainsFunc(builtIn.Values, func(v fields.Value) bool { return v.Value == strings.TrimSpace(value) })
	}
	separator := statedSeparator(n)
	for _, e := range f.Examples {
		values := []string{e.Value}
		if separator != "" {
			values = strings.Split(e.Value, separator)
		}
		for _, value := range values {
			if value != "" && !isAllowed(value) {
				return
			}
		}
	}
	f.Vocabulary = builtIn.Vocabulary
}

var (
	mentionOfURIs = lazy.Regexp(`\bUR[IL]s?\b`)
	eitherName    = lazy.Regexp(` or | and `)
)

// builtInVocabularies returns the ids of the vocabularies that the authorities are, or nil if one of
// them is not built in. Rights statements have labels too, so the text has to ask for their URIs.
func builtInVocabularies(authorities []fields.Authority, text string) []string {
	var ids []string
	for _, authority := range authorities {
		for _, name := range eitherName().Split(authority.Name, -1) {
			i := slices.IndexFunc(enforceable, func(id string) bool {
				names := glossary.List("vocabulary " + id)
				return names.Has(name) || mentionOfURIs().MatchString(text) && names.Has(name+" URIs")
			})
			if i < 0 {
				return nil
			}
			if !slices.Contains(ids, enforceable[i]) {
				ids = append(ids, enforceable[i])
			}
		}
	}
	return ids
}
