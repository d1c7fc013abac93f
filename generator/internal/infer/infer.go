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
// With an error, the draft is good only for its Problems. element is the name of the records, or ""
// to find that out.
func Draft(ctx context.Context, paths []string, stdin io.Reader, element string) (*draft.Draft, error) {
	d := draft.New("Draft Metadata Guide")
	r := &run{ctx: ctx, element: xmltree.LocalName(strings.Trim(element, "<>"))}
	if slices.Contains(paths, "-") && stdin != nil {
		// The files are read more than once, so standard input is kept in a file.
		spool, err := os.CreateTemp("", "fieldguide-")
		if err != nil {
			return d, input.Unreadable("standard input", err)
		}
		defer os.Remove(spool.Name())
		defer spool.Close()
		if _, err := io.Copy(spool, stdin); err != nil {
			return d, input.Unreadable("standard input", err)
		}
		r.spool = spool
		stdin = spool
	}
	set, err := input.Find(paths, stdin)
	if err != nil {
		return d, err
	}
	defer set.Close()
	r.files = set.Files
	return d, r.describe(d)
}

// describe reads the files, and gives the draft the fields of the largest kind of record in them.
func (r *run) describe(d *draft.Draft) error {
	best := r.readBest()
	if err := cmp.Or(r.ctx.Err(), errors.Join(r.unread...)); err != nil {
		return err
	}
	d.Problems = r.report(best)
	if best == nil && r.element != "" {
		return fmt.Errorf("no <%s> element was found, so there is nothing to draft a profile from. "+
			"Check the spelling and the capitals after --record, or leave it out", r.element)
	}
	if best == nil {
		return errors.New("no usable record was found, so there is nothing to draft a profile from. " +
			"Name XML records, or a spreadsheet with rows below its header")
	}
	d.Profile.Comment = best.introduction()
	best.fill(d.Profile)
	d.Profile.Comment += best.note
	if len(d.Profile.Fields) == 0 {
		return fmt.Errorf("every %s is empty, so there is nothing to draft a profile from. Name some that are filled in", best.noun)
	}
	return nil
}

// run is the reading of all the files.
type run struct {
	ctx     context.Context
	files   []input.File
	spool   *os.File // standard input
	element string   // the local name of the records, if the user gave it

	kinds        []*kind // of the last reading
	targetSurvey *survey // of the last reading
	problems     fields.Problems
	unread       []error
}

// kind is the records of one standard, or the rows of spreadsheets. The largest kind is described.
type kind struct {
	note     string // for the top of the draft
	noun     string
	fill     func(*fields.Profile)
	elements []records.Name // of its records, if they are XML
	records  int
	files    []share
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

// introduction is the comment at the top of the draft.
func (k *kind) introduction() string {
	text := fmt.Sprintf("Drafted from %s in %s. It says what they do, and not what they should do:\n"+
		"correct the rules, and give each field a definition and instructions.",
		english.Count(k.records, k.noun), english.Count(len(k.files), "file"))
	if k.records < enoughRecords {
		text += fmt.Sprintf("\nNothing is required or limited to one, since that takes %s or more.", english.Count(enoughRecords, k.noun))
	}
	return text
}

func (r *run) warn(at fields.Position, code, message, hint string) {
	r.problems = append(r.problems, fields.Problem{Position: at, Severity: fields.Warning, Code: code, Message: message, Hint: hint})
}

// open hands a file to read, and notes it if it cannot be read.
func (r *run) open(file input.File, read func(isSheet bool, in io.Reader) error) {
	if r.ctx.Err() != nil {
		return
	}
	in, err := r.openFromStart(file)
	if err == nil {
		defer in.Close()
		err = read(file.IsSheet(in))
	}
	if err != nil {
		r.unread = append(r.unread, input.Unreadable(file.Name, err))
	}
}

func (r *run) openFromStart(file input.File) (io.ReadCloser, error) {
	if r.spool != nil {
		if _, err := r.spool.Seek(0, io.SeekStart); err != nil {
			return nil, err
		}
	}
	var bytesRead atomic.Int64 // for a progress bar, which infer does not have
	return file.Open(&bytesRead)
}

// read counts the records of MODS, of Dublin Core and of the target, and all rows. A record inside
// another is part of that. It returns the largest kind, or nil.
func (r *run) read(t target) *kind {
	r.problems, r.unread = nil, nil
	xml := xmlReader{
		run:    r,
		reader: records.NewReader(slices.Concat(t.elements, []records.Name{modsElement}, dcElements)),
		mods:   newXMLKind("MODS record", target{standard: modsOrDublinCore, elements: []records.Name{modsElement}}),
		dc:     newXMLKind("Dublin Core record", target{standard: modsOrDublinCore, elements: dcElements}),
		other:  newXMLKind(t.noun(), t),
	}
	table := &rowSurvey{}
	rows := &kind{noun: "spreadsheet row", fill: table.fill}
	r.targetSurvey = xml.other.survey
	r.kinds = []*kind{xml.mods.kind, xml.dc.kind, xml.other.kind, rows}
	for _, file := range r.files {
		r.open(file, func(isSheet bool, in io.Reader) error {
			if isSheet {
				return r.readSheet(file.Name, in, table, rows)
			}
			return xml.readFile(file.Name, in)
		})
	}
	best := slices.MaxFunc(r.kinds, func(a, b *kind) int { return a.records - b.records })
	if best.records == 0 {
		return nil
	}
	return best
}

// report returns the problems, with one for each file that has records of a kind other than the best.
func (r *run) report(best *kind) fields.Problems {
	for _, k := range r.kinds {
		if k == best {
			continue
		}
		for _, file := range k.files {
			message := fmt.Sprintf("The draft describes %ss, so it leaves out %s of this file.", best.noun, english.Count(file.records, k.noun))
			r.warn(file.Position, "other-standard", message, "Draft a profile from such files separately.")
		}
	}
	slices.SortStableFunc(r.problems, func(a, b fields.Problem) int { return cmp.Or(strings.Compare(a.File, b.File), a.Line-b.Line) })
	return r.problems
}
