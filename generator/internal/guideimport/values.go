package guideimport

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/outline"
	"fieldguide/internal/english"
	"fieldguide/internal/lazy"
	"fieldguide/internal/valuetype"
)

// Under "Values" a guide has a table, a list, a line such as "page; minute [other values as
// needed]", or only a description. A description that was taken for a list would fail good records,
// so what is in doubt is kept as a note.

var (
	valueOrRemark   = lazy.Regexp(`\[[^\]]*\]|[^;\[]+|\[`)
	clause          = lazy.Regexp(`(?:"[^"]*"|“[^”]*”|[^;])+`)
	ifOmitted       = lazy.Regexp(`^(?i:if omitted,? |default(?: is|:)? )["“]([^"”]+)["”](?i: will be used| is used| is assumed)?$`)
	suggested       = lazy.Regexp(`^(?i:(other )?suggested values)\b[^"“]*(["“][^"”]+["”](,| |or|and)*)+$`)
	openEnded       = lazy.Regexp(`(?i)^(?:e\.g\.|such as|for example)[,:]?\s*|[,;|\s]*(?:\betc\.?|\.\.\.|…|other values as needed)$`)
	oneOf           = lazy.Regexp(`(?i)^(?:must be |use |choose |select )?one of(?: the following| these)?(?: values| terms)?:\s*`)
	lastAlternative = lazy.Regexp(`,? or `)
	explained       = lazy.Regexp(`^(.{1,40}?)(?:: | [-–—=] )(.+)$`)
	// formOfValues matches the form of a date or a range of numbers.
	formOfValues = lazy.Regexp(`(?i)^[YMD]{2,4}[-/][YMD]{2}|^yyyy\b|^\d+\s*(?:-|–|to)\s*\d+$`)
)

func hasClosedList(f *fields.Field) bool {
	return (len(f.Values) > 0 || f.Vocabulary != nil) && !f.Open
}

// limitsValues reports whether any value could fail.
func limitsValues(f *fields.Field) bool {
	return hasClosedList(f) || f.Pattern != "" || f.Type != "" && f.Type != valuetype.Text
}

// valueOf returns a value of a field's list, which it adds if need be.
func valueOf(f *fields.Field, text string) *fields.Value {
	i := slices.IndexFunc(f.Values, func(v fields.Value) bool { return v.Value == text })
	if i < 0 {
		i = len(f.Values)
		f.Values = append(f.Values, fields.Value{Value: text})
	}
	return &f.Values[i]
}

func (im *importer) readValues(n *node, fact outline.Fact) {
	f := n.field
	// The lines of a cell are one list, whether they are paragraphs or not.
	var paragraphs []document.Block
	for _, b := range fact.Value {
		switch {
		case b.Kind == document.Table && len(b.Rows) > 1:
			im.readTableOfValues(f, b)
		case b.Kind == document.List:
			im.readListOfValues(n, fact, b)
		default:
			paragraphs = append(paragraphs, b)
		}
	}
	introducesList := len(paragraphs) < len(fact.Value) && !im.built
	fact.Value = paragraphs
	switch {
	case paragraphs == nil:
	case introducesList:
		f.Notes = append(f.Notes, im.labelled(fact))
		f.Open = f.Open || suggestions.OccursIn(wordsOf(fact))
	default:
		im.readLineOfValues(n, fact)
	}
	// To recommend every value on a list is to allow others.
	allRecommended := !slices.ContainsFunc(f.Values, func(v fields.Value) bool { return !v.Recommended })
	f.Open = len(f.Values) > 0 && (f.Open || allRecommended || suggestions.OccursIn(fact.Label))
}

func (im *importer) readListOfValues(n *node, fact outline.Fact, list document.Block) {
	var values []fields.Value
	for _, item := range list.Items {
		text := oneLine(document.TextOf(item.Blocks))
		value := fields.Value{Value: draft.Unquote(straighten.Replace(text))}
		if m := explained().FindStringSubmatch(text); m != nil {
			value = fields.Value{Value: m[1], Definition: document.Escape(m[2])}
		}
		if strings.HasPrefix(text, "http") && strings.Count(text, "://") == 1 && value.Definition == "" { // a narrow cell wraps it
			value.Value = strings.ReplaceAll(text, " ", "")
		}
		if otherValues.Has(text) {
			n.field.Open = true
			continue
		}
		if describesValues(value.Value) {
			fact.Value = []document.Block{list}
			im.keepDescription(n, fact)
			return
		}
		values = append(values, value)
	}
	for _, value := range values {
		*valueOf(n.field, value.Value) = value
	}
}

// describesValues tells an instruction, a form or the name of an authority from a value.
func describesValues(text string) bool {
	const longestValue = 6 // words
	words := strings.Fields(text)
	isInstruction := len(words) > 1 && instructionStart.Has(words[0]) && words[1] != "and" // "use and reproduction" is a value
	isAuthority := text != strings.ToLower(text) && authorityNames.OccursIn(text) && !draft.IsURL(text)
	return len(words) > longestValue || isInstruction || isAuthority || formOfValues().MatchString(text)
}

// keepDescription saves what describes a field's values without listing them.
func (im *importer) keepDescription(n *node, fact outline.Fact) {
	if authorityNames.OccursIn(wordsOf(fact)) {
		im.readAuthorities(n, fact)
		return
	}
	if isSentence(wordsOf(fact)) {
		addParagraph(&n.field.Instructions, im.markdown(fact.Value))
		return
	}
	im.keepFact(n, fact, "a list of values")
}

// isSentence reports whether text ends as a sentence does, and has too many words for one value with a full stop.
func isSentence(text string) bool {
	const shortestSentence = 3 // words
	lastItem := text[strings.LastIndexAny(text, ",;|\n")+1:]
	return strings.HasSuffix(text, ".") && len(strings.Fields(lastItem)) >= shortestSentence
}

func (im *importer) readLineOfValues(n *node, fact outline.Fact) {
	const longestLoneValue = 3 // words
	text := document.TextOf(fact.Value)
	if freeText.Has(text) && !(n.attribute && startsSmall(text)) { // type="text"
		return
	}
	if im.built {
		im.readBuiltValues(n.field, fact)
		return
	}
	if strings.Contains(text, "[") {
		im.readValuesWithRemarks(n.field, fact.Place, oneLine(text))
		return
	}
	if lead := oneOf().FindString(text); lead != "" {
		text = straighten.Replace(strings.TrimSuffix(text[len(lead):], "."))
		text = lastAlternative().ReplaceAllString(text, ", ")
	}
	closed := openEnded().ReplaceAllString(text, "")
	items := draft.SplitList(closed)
	isLone := len(items) == 1
	isPhrase := isLone && len(strings.Fields(closed)) > longestLoneValue
	if len(items) == 0 || isPhrase || isSentence(closed) || slices.ContainsFunc(items, describesValues) {
		im.keepDescription(n, fact)
		return
	}
	// A field seldom has one fixed value, as an attribute may. "String" or "Array of objects" is its type.
	_, isType := draft.Type(text)
	if isLone && capitalized(text) == text && (isType || !n.attribute) {
		im.readType(n, fact)
		return
	}
	for _, item := range items {
		valueOf(n.field, item)
	}
	n.field.Open = n.field.Open || closed != text
}

// readValuesWithRemarks reads a list such as "page; minute [other values as needed]".
func (im *importer) readValuesWithRemarks(f *fields.Field, at document.Place, text string) {
	for _, piece := range valueOrRemark().FindAllString(text, -1) {
		piece = strings.TrimSpace(piece)
		if inBrackets().MatchString(piece) {
			for _, remark := range clause().FindAllString(piece[1:len(piece)-1], -1) {
				im.readRemark(f, at, strings.Trim(remark, " ."))
			}
		} else if piece != "" {
			valueOf(f, piece)
		}
	}
}

// readRemark reads one clause of what a guide says in square brackets.
func (im *importer) readRemark(f *fields.Field, at document.Place, remark string) {
	folded := glossary.Fold(remark)
	sentence := document.Escape(english.Sentence(capitalized(remark)))
	sort, _, described := strings.Cut(folded, " of ")
	typeName, isType := im.typeNamed(sort)
	switch {
	case folded == "" || im.built && folded == "as the rules say":
	case im.built && builtRange().MatchString(remark):
		readBuiltRange(f, remark)
	case folded == "uncontrolled" || otherValues.Has(folded):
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
			valueOf(f, f.Default)
		}
		for _, m := range inQuotes().FindAllStringSubmatch(remark, -1) {
			valueOf(f, strings.TrimRight(m[1], ",."))
		}
	case strings.HasPrefix(folded, "if omitted "), strings.HasPrefix(folded, "select from "): // no one value to name
		f.Instructions = strings.TrimSpace(f.Instructions + " " + sentence)
	case isType && f.Type == "" && (!described || typeName == "uri" || typeName == "url"):
		f.Type = typeName
		if described {
			addParagraph(&f.Definition, sentence)
		}
	default:
		im.keep(at, f, sentence, draft.Warning{Cause: "remark", Message: fmt.Sprintf(`The remark "[%s]" is not understood.`, remark)})
	}
}

func cellText(cell document.Cell) string { return oneLine(document.TextOf(cell.Blocks)) }

func isTableOfValues(b document.Block) bool {
	return len(b.Rows) > 1 && len(b.Rows[0].Cells) > 0 && glossary.Lookup(cellText(b.Rows[0].Cells[0])).Key == glossary.Values
}

// readTableOfValues reads a table with a value in the first cell of each row below its headers.
func (im *importer) readTableOfValues(f *fields.Field, table document.Block) {
	headers := table.Rows[0].Cells
	if !table.Rows[0].Header && !isTableOfValues(table) { // its first row may be a value
		im.addNotes(f, []document.Block{table})
		return
	}
	for _, row := range table.Rows[1:] {
		text, recommended := strings.CutSuffix(cellText(row.Cells[0]), " [recommended]")
		v := valueOf(f, text)
		v.Recommended = v.Recommended || recommended
		for i := 1; i < min(len(row.Cells), len(headers)); i++ {
			header, cell := cellText(headers[i]), row.Cells[i]
			switch key := glossary.Lookup(header).Key; {
			case cellText(cell) == "":
			case key == glossary.Label:
				v.Label = cellText(cell)
			case key == glossary.Definition || header == "":
				addParagraph(&v.Definition, im.markdown(cell.Blocks))
			default:
				v.Mappings = append(v.Mappings, fields.Pair{Key: header, Text: cellText(cell)})
			}
		}
	}
}
