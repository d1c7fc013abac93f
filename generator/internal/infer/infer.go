// Package infer drafts a profile from records or spreadsheets. It streams them into counts of
// bounded size, and writes only rules that every record it counted obeys.
package infer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync/atomic"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/english"
	"fieldguide/internal/input"
	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
)

// Draft reads what paths name, and returns a draft whose Problems tell what it does not describe.
// With an error, the draft is good only for its Problems.
func Draft(ctx context.Context, paths []string, stdin io.Reader) (d *draft.Draft, err error) {
	d = draft.New("Draft Metadata Guide")
	r := &run{ctx: ctx}
	if slices.Contains(paths, "-") && stdin != nil { // an unknown standard takes a second reading
		r.spool, err = os.CreateTemp("", "fieldguide-")
		if err == nil {
			defer os.Remove(r.spool.Name())
			defer r.spool.Close()
			_, err = io.Copy(r.spool, stdin)
		}
		stdin = r.spool
		if err != nil {
			return d, input.Unreadable("standard input", err)
		}
	}
	set, err := input.Find(paths, stdin)
	if err != nil {
		return d, err
	}
	defer set.Close()
	r.files = set.Files
	best := r.read(append([]records.Name{modsElement}, dcElements...))
	if best == nil {
		if element, ok := r.guess(); ok {
			best = r.read([]records.Name{element})
		}
	}
	if err := cmp.Or(ctx.Err(), errors.Join(r.unread...)); err != nil {
		return d, err
	}
	d.Problems = r.report(best)
	if best == nil {
		return d, errors.New("no usable record was found, so there is nothing to draft a profile from. Name XML records, or a spreadsheet with rows below its header")
	}
	d.Profile.Comment = fmt.Sprintf("Drafted from %s in %s. It says what they do, and not what they should do:\n"+
		"correct the rules, and give each field a definition and instructions.", english.Count(best.records, best.noun), english.Count(len(best.files), "file"))
	if best.records < enoughRecords {
		d.Profile.Comment += fmt.Sprintf("\nNothing is required or limited to one, since that takes %s or more.", english.Count(enoughRecords, best.noun))
	}
	best.fill(d.Profile)
	if len(d.Profile.Fields) == 0 {
		return d, fmt.Errorf("every %s is empty, so there is nothing to draft a profile from. Name some that are filled in", best.noun)
	}
	return d, nil
}

// run is the reading of all the files.
type run struct {
	ctx   context.Context
	files []input.File
	spool *os.File // standard input

	kinds    []*kind
	problems fields.Problems
	unread   []error
}

// kind is the records of one standard, or the rows of spreadsheets. The largest kind is described.
type kind struct {
	noun    string
	fill    func(*fields.Profile)
	records int
	files   []share
}

// share is how many records of some sort a file has, and where the first is.
type share struct {
	fields.Position
	records int
}

func (k *kind) count(at fields.Position) {
	if len(k.files) == 0 || k.files[len(k.files)-1].File != at.File {
		k.files = append(k.files, share{Position: at})
	}
	k.files[len(k.files)-1].records++
	k.records++
}

func (r *run) warn(at fields.Position, code, message, hint string) {
	r.problems = append(r.problems, fields.Problem{Position: at, Severity: fields.Warning, Code: code, Message: message, Hint: hint})
}

func (r *run) open(file input.File, read func(isSheet bool, in io.Reader) error) {
	var err error
	if r.spool != nil {
		_, err = r.spool.Seek(0, io.SeekStart)
	}
	if err == nil && r.ctx.Err() == nil {
		var in io.ReadCloser
		in, err = file.Open(new(atomic.Int64))
		if err == nil {
			defer in.Close()
			err = read(file.IsSheet(in))
		}
	}
	if err != nil {
		r.unread = append(r.unread, input.Unreadable(file.Name, err))
	}
}

// read counts the records with one of the names, and all rows. It returns the largest kind, or nil.
func (r *run) read(names []records.Name) (best *kind) {
	r.problems, r.unread = nil, nil
	first, dc, rows := &survey{}, &survey{}, &rowSurvey{}
	r.kinds = []*kind{{noun: "MODS record", fill: first.fill}, {noun: "Dublin Core record", fill: dc.fill}, {noun: "spreadsheet row", fill: rows.fill}}
	if names[0] != modsElement {
		r.kinds[0].noun = "<" + names[0].Local + "> record"
	}
	reader := records.NewReader(names)
	for _, file := range r.files {
		r.open(file, func(isSheet bool, in io.Reader) error {
			if isSheet {
				return r.readSheet(file.Name, in, rows, r.kinds[2])
			}
			return r.readXML(file.Name, in, reader, [2]*survey{first, dc})
		})
	}
	best = slices.MaxFunc(r.kinds, func(a, b *kind) int { return a.records - b.records })
	if best.records == 0 {
		return nil
	}
	return best
}

func (r *run) readXML(file string, in io.Reader, reader *records.Reader, surveys [2]*survey) error {
	at := func(n *xmltree.Node) fields.Position {
		return fields.Position{File: file, Line: int(n.Line), Column: int(n.Column)}
	}
	var misplaced share
	var stray name
	crowded := false
	err := reader.Read(in, func(record records.Record) bool {
		defer record.Release()
		if record.Misplaced {
			misplaced.records++
			if misplaced.records == 1 {
				misplaced.Position, stray = at(record.Root), nameOf(record.Root).clone()
			}
			return true
		}
		i := 0
		if slices.Contains(dcElements, nameOf(record.Root).Name) {
			i = 1
		}
		r.kinds[i].count(at(record.Root))
		if lost := surveys[i].add(record.Root); lost != nil && !crowded {
			crowded = true
			why := "the records use too many different names"
			if !nameOf(lost).usable() {
				why = "its name is too long, or its namespace is no URI"
			}
			r.warn(at(lost), "limit", fmt.Sprintf(`The draft leaves out "%s", and any more like it in this file: %s.`, english.Shorten(lost.Name(), 60), why),
				"Correct the records, or add to the profile what matters.")
		}
		return r.ctx.Err() == nil
	})
	if misplaced.records > 0 {
		where, hint := "in no namespace", "Declare the namespace of its standard."
		if stray.Space != "" {
			where = fmt.Sprintf(`in the namespace "%s"`, english.Shorten(stray.Space, 100))
		}
		if stray.Local == modsElement.Local {
			hint = fmt.Sprintf(`Write xmlns="%s" on it.`, modsNamespace)
		}
		r.warn(misplaced.Position, "record.namespace", fmt.Sprintf("This <%s> is %s, so the draft leaves out %s of this file.", stray.Local, where, english.Count(misplaced.records, "record")), hint)
	}
	if e, ok := errors.AsType[*xmltree.SyntaxError](err); ok {
		r.warn(fields.Position{File: file, Line: e.Line, Column: e.Column}, "record.syntax", "This file is not well-formed XML, so the draft leaves out the rest of it. "+e.Message, e.Hint)
	} else if e, ok := errors.AsType[*records.NoneError](err); ok {
		r.warn(fields.Position{File: file, Line: e.Line, Column: e.Column}, "record.none",
			fmt.Sprintf("No record was found in this file, whose root element is <%s>.", e.Root.Local), "If it holds records of another standard, draft a profile from it separately.")
	} else {
		return err
	}
	return nil
}

// guess returns the element that most of the first files seem to have as their record.
func (r *run) guess() (best records.Name, ok bool) {
	votes := map[records.Name]int{}
	for _, file := range r.files[:min(len(r.files), 200)] {
		if len(r.unread) > 0 {
			continue
		}
		r.open(file, func(isSheet bool, in io.Reader) error {
			if isSheet {
				return nil
			}
			if element, ok := guessElement(in); ok {
				votes[element]++
				if votes[element] > votes[best] {
					best = element
				}
			}
			return nil
		})
	}
	return best, len(votes) > 0
}

// report returns the problems, with one for each file that has records of a kind other than the best.
func (r *run) report(best *kind) fields.Problems {
	for _, k := range r.kinds {
		for _, file := range k.files {
			if k != best {
				r.warn(file.Position, "other-standard", fmt.Sprintf("The draft describes %ss, so it leaves out %s of this file.", best.noun, english.Count(file.records, k.noun)),
					"Draft a profile from such files separately.")
			}
		}
	}
	slices.SortStableFunc(r.problems, func(a, b fields.Problem) int { return cmp.Or(strings.Compare(a.File, b.File), a.Line-b.Line) })
	return r.problems
}
