// Package oldguide drafts a profile from a guide in Markdown. It reads two layouts: a heading
// for each field with rows such as "Obligation:" under it, as the Louisiana Digital Library has,
// and a table for each term that starts with "Name of Term", as the Connecticut Digital Archive has.
package oldguide

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/lazy"
)

// ErrNoFields is returned for text in which no field is described.
var ErrNoFields = errors.New("it describes no fields")

type reader struct {
	*draft.Draft
	built      bool                   // fieldguide wrote this guide, and will write some of its chapters again
	controlled map[*fields.Field]bool // the guide says whether it is
	groups     map[string]string      // by a field's name, from the contents
	seeAlso    []reference
	terms      []*term
}

// Read drafts a profile from the text of the named file.
func Read(file, text string) (*draft.Draft, error) {
	r := &reader{Draft: draft.New(file), controlled: map[*fields.Field]bool{}, groups: map[string]string{}}
	r.Lines = strings.Split(strings.ReplaceAll(text, "\u00a0", " "), "\n")
	r.Profile.Comment = "Imported from " + filepath.Base(file) + ".\n" + `Read it through, then run "fieldguide check" and "fieldguide build".`
	lines := r.Lines
	r.built = slices.Contains(lines, "## Obligation Levels") && slices.Contains(lines, "## Rules for the Whole Record")
	if r.built {
		lines = termsAsRows(lines)
	}
	root := outline(parse(lines, 1))
	if first := root.children; len(first) > 0 && first[0].head.level == 1 && !isField(first[0]) {
		r.Profile.Title = first[0].title
		root = &section{blocks: append(root.blocks, first[0].blocks...), children: slices.Concat(first[0].children, first[1:])}
	}
	r.opening(r.takeTerms(root.blocks))
	r.sections(root.children, "")
	r.placeTerms()
	if len(r.Profile.Fields) == 0 {
		return nil, ErrNoFields
	}
	r.settle()
	return r.Draft, nil
}

// Warn reports a line, and says the same in a comment above the field.
func (r *reader) Warn(line int, f *fields.Field, message, hint string) {
	r.Draft.Warn(line, f, message, hint)
	comment(line, f, message+" "+hint)
}

// Keep keeps what was not understood, and says why in a comment above the field.
func (r *reader) Keep(line int, f *fields.Field, text, why string) {
	r.Draft.Keep(line, f, text, why)
	comment(line, f, why+" See the notes.")
}

func comment(line int, f *fields.Field, text string) {
	if f != nil {
		f.Comment = strings.TrimSpace(fmt.Sprintf("%s\nLine %d: %s", f.Comment, line, text))
	}
}

func (s *section) has(title string) bool {
	return slices.ContainsFunc(s.children, func(child *section) bool { return draft.Fold(child.title) == title })
}

var (
	allBold = lazy.Regexp(`^(?:\*\*|__)([^*_]+)(?:\*\*|__)$`)
	date    = lazy.Regexp(`^(\d{1,2} )?\pL{3,9}\.?( \d{1,2},)? \d{4}$|^\d{4}-\d\d(-\d\d)?$`)
)

// opening reads what stands before the first chapter.
func (r *reader) opening(blocks []block) {
	p := r.Profile
	about := map[string]*string{"organization": &p.Organization, "version": &p.Version, "updated": &p.Updated, "license": &p.License}
	p.Introduction = chapter(slices.DeleteFunc(blocks, func(b block) bool {
		switch rows := b.rows(); {
		case p.Title == "" && allBold().MatchString(b.text()):
			p.Title = plain(b.text())
		case p.Updated == "" && date().MatchString(b.text()):
			p.Updated = b.text()
		case len(rows) == 1 && about[draft.Fold(rows[0].label)] != nil:
			*about[draft.Fold(rows[0].label)] = plain(flow(rows[0].body))
		default:
			return false
		}
		return true
	}))
}

func (r *reader) sections(sections []*section, group string) {
	for _, s := range sections {
		switch title := draft.Fold(s.title); {
		case r.built && r.builtChapter(s, title):
		case isField(s):
			r.field(s, cmp.Or(group, r.groups[s.title]))
		case title == "contents" || title == "table of contents":
			r.contents(s)
			r.sections(s.children, group)
		case holdsFields(s):
			r.page(s, s.blocks)
			r.sections(s.children, s.title)
		default:
			r.page(s, r.takeTerms(s.all()))
		}
	}
}

func holdsFields(s *section) bool {
	return slices.ContainsFunc(s.children, func(child *section) bool { return isField(child) || holdsFields(child) })
}

var contentsLine = lazy.Regexp(`^\s*(([-+*]|\d+[.)])\s+)?\[(.*)\]\(\S*\)\s*$|(\.{3,}|…+|\t)\s*\d+\s*$|^\s*$`)

// contents passes over a table of contents, which every guide is given anew, but for its groups.
func (r *reader) contents(s *section) {
	group := ""
	for _, b := range s.blocks {
		if allBold().MatchString(b.text()) {
			group = plain(b.text())
			continue
		}
		for i, line := range b.lines {
			if m := contentsLine().FindStringSubmatch(line); m != nil {
				r.groups[plain(m[3])] = group
			} else if !isFurniture(b) {
				r.Keep(b.line+i, nil, markdown(oneLine(line)), "This line of the contents leads to nothing.")
			}
		}
	}
}

func (r *reader) page(s *section, blocks []block) {
	p, text := r.Profile, chapter(blocks)
	var last *fields.Page
	for i := range p.Pages {
		if !isLeftovers(p.Pages[i]) {
			last = &p.Pages[i]
		}
	}
	after := len(p.Fields) > 0 || len(r.terms) > 0 && r.terms[0].line < s.head.line
	switch {
	case text == "":
		if len(s.all()) == 0 {
			r.Keep(s.head.line, nil, draft.Escape(s.title), "Nothing stands under this heading.")
		}
	case draft.Fold(s.title) == "introduction" && last == nil && !after:
		p.Introduction = strings.TrimSpace(p.Introduction + "\n\n" + text)
	case last != nil && last.After == after && continuesExamples(last.Title, s):
		blocks = append([]block{s.head}, blocks...)
		for i := range blocks {
			if i == 0 || !marker().MatchString(s.title) { // the numbers that follow a numbered one are its equals
				blocks[i].level++
			}
		}
		last.Text += "\n\n" + chapter(blocks)
	default:
		p.Pages = append(p.Pages, fields.Page{Title: s.title, Text: text, After: after})
	}
}

func isLeftovers(p fields.Page) bool { return p.Title == draft.Leftovers }

// continuesExamples reports whether a section is one more example of the chapter before it. Converters
// from PDF guess the level of a heading, and often give it a chapter's.
func continuesExamples(chapter string, s *section) bool {
	opening := s.all()
	return strings.Contains(draft.Fold(chapter), "examples") && !strings.HasPrefix(draft.Fold(s.title), "appendix") &&
		slices.ContainsFunc(opening[:min(len(opening), 2)], func(b block) bool { return b.kind == fenced })
}

// termsAsRows rewrites the tables of the theme "terms" as the rows of the classic one, line for line.
func termsAsRows(lines []string) []string {
	lines, inTerm, label := slices.Clone(lines), false, ""
	for i, line := range lines {
		starts := strings.HasPrefix(line, "| Name of Term |")
		inTerm = starts || inTerm && strings.HasPrefix(line, "|")
		if starts || inTerm && dashes().MatchString(line) {
			lines[i] = ""
		} else if inTerm {
			own, text, _ := termRow(line)
			label = cmp.Or(own, label) // a row without one continues the row above
			lines[i] = "- **" + label + ":** " + text
		}
	}
	return lines
}

// builtChapter reads a chapter that fieldguide itself writes, and reports whether this is one.
func (r *reader) builtChapter(s *section, title string) bool {
	switch title {
	case "minimum requirements", "summary of requirements", "crosswalks", "obligation levels": // made from the fields
	case "rules for the whole record":
		r.rules(nil, s.all())
	case "example records":
		r.examples(nil, s.all())
	case "attributes used throughout":
		for _, child := range s.children {
			a := fields.NewField(fields.KindAttribute, strings.TrimPrefix(child.title, "@"))
			r.Add(child.head.line, nil, a)
			r.describe(a, child)
		}
	case "namespaces":
		for _, b := range s.blocks {
			for i, row := range b.table() {
				if i > 0 && len(row.cells) == 2 {
					r.Profile.Namespaces = append(r.Profile.Namespaces, fields.Pair{Key: plain(row.cells[0]), Text: plain(row.cells[1])})
				}
			}
		}
	default:
		return false
	}
	return true
}

// reference is a name under "See Also", which may be that of a later field.
type reference struct {
	line int
	from *fields.Field
	name string
}

// settle does what needs all the fields.
func (r *reader) settle() {
	r.AssignIDs()
	if pages := r.Profile.Pages; slices.ContainsFunc(pages, isLeftovers) { // they come last
		i := slices.IndexFunc(pages, isLeftovers)
		r.Profile.Pages = slices.Concat(pages[:i], pages[i+1:], pages[i:i+1])
	}
	all := slices.Concat(r.Profile.Fields, slices.Collect(r.Profile.AllFields()), r.Profile.Attributes)
	for _, f := range all {
		if !r.controlled[f] {
			f.Controlled = (len(f.Values) > 0 || f.Vocabulary != nil) && !f.Open || len(f.Authorities) > 0
		}
	}
	for _, ref := range r.seeAlso {
		if i := slices.IndexFunc(all, func(f *fields.Field) bool {
			return strings.EqualFold(f.Name, ref.name) || strings.EqualFold(f.Trail(), ref.name)
		}); i >= 0 {
			ref.from.SeeAlso = append(ref.from.SeeAlso, all[i])
		} else {
			r.Keep(ref.line, ref.from, "See also "+draft.Escape(ref.name), `There is no field "`+ref.name+`" to refer to.`)
		}
	}
}
