package oldguide

import (
	"cmp"
	"fmt"
	"html"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
)

// labels gives the words that guides use for each key.
var labels = map[string][]string{
	"label":             {"label", "default label", "display label"},
	"path":              {"element", "path", "xpath", "encoding"},
	"definition":        {"definition", "description"},
	"source definition": {"source definition"},
	"source":            {"source", "defined by"},
	"obligation":        {"obligation", "required", "requirement", "mandatory"},
	"repeatable":        {"repeatable", "occurrence", "repeatability"},
	"controlled":        {"controlled"},
	"standard":          {"governing standard", "content standard", "standard"},
	"instructions":      {"instructions", "instruction"},
	"type":              {"type", "data type"},
	"authority":         {"authority", "authorities", "vocabulary", "controlled vocabulary"},
	"values":            {"values", "value", "allowed values"},
	"notes":             {"usage notes", "usage note", "notes", "note", "comments", "comment"},
	"examples":          {"examples", "example"},
	"guidance":          {"spreadsheet", "web form", "form", "xml"},
	"columns":           {"other spreadsheet headers"},
	"pattern":           {"pattern"},
	"default":           {"default"},
	"unique":            {"unique"},
	"allow blank":       {"may be empty"},
	"see also":          {"see also"},
	"rules":             {"rules"},
	"group":             {"group"},
}

var (
	owned  = lazy.Regexp(`^([A-Z][\w&.-]*[A-Z]\w*|Dublin Core|Local) (?i:(default label|label|element|definition|comments))$`)
	scheme = lazy.Regexp(`^(?:[A-Z]{2}[\w./-]*(?: \w+)?|(?i:(?:qualified |simple )?dublin core|schema\.org|dcterms|datacite|pbcore|darwin core|.+ mapping))$`)
)

// keyOf returns the key that a label stands for, and the name before it in one such as "LDL Label".
func keyOf(label string) (key, owner string) {
	if m := owned().FindStringSubmatch(label); m != nil {
		owner, label = m[1], m[2]
	}
	folded := draft.Fold(label)
	for key, words := range labels {
		if slices.Contains(words, folded) {
			return key, owner
		}
	}
	return "", ""
}

// row reads one row into a field, or else keeps it as a note.
func (r *reader) row(f *fields.Field, row row, about bool) {
	text := flow(row.body)
	if dashes().MatchString(text) || r.built && row.label == "Used By" {
		return
	}
	key, owner := keyOf(row.label)
	switch {
	case key == "path" && (owner == "DC" || owner == "Dublin Core") && len(f.Paths) > 0 && r.Profile.Standard != "dc":
		key, about = "", true
	case key == "path" && (owner == "DC" || owner == "Dublin Core"):
		r.SetStandard("dc")
	case key != "path" && owner != "Local" && owner != "MODS":
		r.Profile.ShortName = cmp.Or(r.Profile.ShortName, owner)
	}
	why := fmt.Sprintf(`A profile has no place for the row "%s".`, row.label)
	if key == "" && about && (r.built || scheme().MatchString(row.label)) {
		f.Mappings, why = append(f.Mappings, fields.Pair{Key: row.label, Text: plain(text)}), ""
	} else if key != "" {
		why = r.set(f, key, row, text)
	}
	if why != "" {
		separator := " "
		if strings.Contains(text, "\n") {
			separator = "\n\n"
		}
		r.Keep(row.line, f, "**"+draft.Escape(row.label)+":**"+separator+text, why)
	}
}

// set gives a key its value. It returns why it could not, or "".
func (r *reader) set(f *fields.Field, key string, row row, text string) (why string) {
	words := plain(text)
	again := fmt.Sprintf(`"%s" is given a second time, and a profile takes one.`, row.label)
	once := map[string]*string{"label": &f.Label, "default": &f.Default, "group": &f.Group, "pattern": &f.Pattern}
	joined := map[string]*string{"source definition": &f.SourceDefinition, "instructions": &f.Instructions, "standard": &f.Standard}
	flags := map[string]*bool{"repeatable": &f.Repeatable, "controlled": &f.Controlled, "unique": &f.Unique, "allow blank": &f.AllowBlank}
	switch {
	case once[key] != nil && *once[key] != "" && *once[key] != words:
		return again
	case key == "pattern":
		f.Pattern = literal(text)
		r.TextAt(f, f.Pattern, row.line)
	case once[key] != nil:
		*once[key] = words
	case joined[key] != nil:
		*joined[key] = strings.TrimSpace(*joined[key] + "\n\n" + text)
	case flags[key] != nil:
		value, ok := draft.Flag(words)
		if !ok {
			return fmt.Sprintf(`"%s" is yes or no in a profile, not "%s".`, row.label, words)
		}
		*flags[key], r.controlled[f] = value, r.controlled[f] || key == "controlled"
	case key == "obligation":
		return obligation(f, text)
	case key == "type":
		name, ok := draft.Type(strings.TrimSuffix(words, " address"))
		if !ok {
			return fmt.Sprintf(`A profile has no type "%s".`, words)
		} else if f.Type != "" && f.Type != name {
			return again
		}
		f.Type = name
	case key == "source":
		urls, rest := addresses(text)
		if len(urls) == 0 || f.Source != "" {
			return fmt.Sprintf(`"%s" is one web address in a profile.`, row.label)
		}
		f.Source = urls[0]
		if len(urls) > 1 || rest != "" {
			f.Notes = append(f.Notes, "**"+draft.Escape(row.label)+":** "+text)
		}
	default:
		r.add(f, key, row, text)
	}
	return ""
}

// add reads the keys that take whatever they are given.
func (r *reader) add(f *fields.Field, key string, row row, text string) {
	switch key {
	case "path":
		r.paths(row.line, f, text)
	case "definition":
		r.definition(f, text)
		r.TextAt(f, f.Source, row.line)
	case "authority":
		for _, each := range items(row.body) {
			authority(f, each)
		}
	case "values":
		for _, b := range row.body {
			if !r.table(f, b.table()) {
				r.values(b.line, f, strings.Join(b.content(), " "))
			}
		}
	case "notes":
		f.Notes = append(f.Notes, items(row.body)...)
	case "examples":
		r.examples(f, row.body)
	case "guidance":
		f.Guidance = append(f.Guidance, fields.Pair{Key: row.label, Text: text})
	case "columns":
		f.Columns = append(f.Columns, strings.Split(plain(text), "; ")...)
	case "see also":
		for name := range strings.FieldsFuncSeq(plain(text), func(c rune) bool { return c == ',' || c == ';' }) {
			r.seeAlso = append(r.seeAlso, reference{row.line, f, strings.TrimSpace(name)})
		}
	case "rules":
		r.rules(f, row.body)
	}
}

// items returns the prose of each item or paragraph, with any code that follows it.
func items(blocks []block) []string {
	var texts []string
	for _, b := range blocks {
		switch text := flow(parse(b.content(), b.line)); {
		case text == "":
		case b.kind == fenced && texts != nil:
			texts[len(texts)-1] += "\n\n" + text
		default:
			texts = append(texts, text)
		}
	}
	return texts
}

var sourceLink = lazy.Regexp(`\s*\(\[(?i:source)\]\((\S+)\)\)$`)

func (r *reader) definition(f *fields.Field, text string) {
	if m := sourceLink().FindStringSubmatch(text); m != nil && f.Source == "" {
		f.Source, text = m[1], strings.TrimSuffix(text, m[0])
	}
	f.Definition = strings.TrimSpace(f.Definition + "\n\n" + text)
}

func obligation(f *fields.Field, text string) (why string) {
	level, condition, limited := strings.Cut(text, ", when `")
	o, ok := draft.Obligation(plain(level))
	if !ok {
		return fmt.Sprintf(`"%s" is not an obligation that a profile knows, so it is left %s.`, plain(text), f.Obligation)
	}
	f.Obligation = o
	if limited {
		f.When.Source = strings.TrimSuffix(condition, "`")
	}
	return ""
}

func authority(f *fields.Field, text string) {
	urls, name := addresses(text)
	if len(urls) == 0 && name != "" {
		f.Authorities = append(f.Authorities, fields.Authority{Name: name})
	}
	for _, url := range urls {
		f.Authorities = append(f.Authorities, fields.Authority{Name: cmp.Or(name, url), URL: url})
	}
}

// literal returns text in which Markdown's marks mean nothing, such as a path: its code, or else all of it.
func literal(text string) string {
	text = strings.TrimSpace(text)
	if text != "" && codeSpan().FindString(text) == text {
		return strings.TrimSpace(strings.Trim(text, "`"))
	}
	return text
}

var exampleMark = lazy.Regexp(`^\*\*(Incorrect|Excerpt|Not checked against the rules)\.\*\*\s*`)

// examples reads code, with the text before it as its caption, and examples of one line.
func (r *reader) examples(f *fields.Field, blocks []block) {
	isCode := func(b block) bool { return b.kind == fenced || b.kind == indented }
	caption := ""
	for i, b := range blocks {
		var code string
		switch {
		case isFurniture(b):
			continue
		case b.kind == item:
			r.examples(f, parse(b.content(), b.line))
			continue
		case isCode(b):
			code = b.code()
			if b.kind == fenced {
				b.line++
			}
		case i+1 < len(blocks) && isCode(blocks[i+1]):
			caption = flow(blocks[i : i+1])
			continue
		default:
			code = literal(b.text())
			if code == b.text() {
				code = html.UnescapeString(code)
			}
		}
		e := fields.Example{Value: code, Caption: exampleMark().ReplaceAllString(caption, "")}
		if strings.HasPrefix(strings.TrimSpace(code), "<") {
			e.XML, e.Value = code, ""
		}
		if m := exampleMark().FindStringSubmatch(caption); m != nil {
			e.Invalid, e.Partial, e.Unchecked = m[1][0] == 'I', m[1][0] == 'E', m[1][0] == 'N'
		}
		caption = ""
		if f == nil && e.XML == "" {
			r.Keep(b.line, nil, chapter(blocks[i:i+1]), "This is not an example record.")
		} else if code != "" {
			r.Example(b.line, f, e)
		}
	}
}

var (
	ruleEnd   = lazy.Regexp(" \\((?:error|warning|info), `([^`]+)`.*\\)$")
	impliedID = lazy.Regexp(`^record\.(syntax|none|namespace)$|\.(missing|unwanted|repeated|blank|value|format|pattern|duplicate)$`)
)

// rules keeps the rules that a guide states in words, but for those that follow from the field's other rows.
func (r *reader) rules(f *fields.Field, blocks []block) {
	for _, b := range blocks {
		for _, text := range items([]block{b}) {
			switch m := ruleEnd().FindStringSubmatch(text); {
			case m != nil && m[1] == "record.one-per-file":
				r.Profile.Record.OnePerFile = true
			case m != nil && m[1] == "record.undocumented":
				r.Profile.Record.Closed = true
			case m == nil || !impliedID().MatchString(m[1]):
				r.Keep(b.line, f, ruleEnd().ReplaceAllString(text, ""), `This rule is given in words only, so it is not checked until you write it under "rules".`)
			}
		}
	}
}
