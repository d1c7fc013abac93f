package generator

// Import is a chain. Package source reads each file into a document, outline finds the fields in
// the documents, and guideimport makes a profile of them. DCTAP, being a standard, has its own importer.

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"fieldguide/fields"
	"fieldguide/generator/internal/dctap"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/guideimport"
	"fieldguide/generator/internal/outline"
	"fieldguide/generator/internal/source"
	"fieldguide/internal/english"
)

// Draft is a profile that was made from a guide, a table or records. It builds as it stands.
type Draft struct {
	YAML []byte
	// Problems are warnings about the source: what was not understood, and what was fixed.
	Problems fields.Problems
	// Account is a few sentences on what an import found, and what it took each label for.
	Account []string
	// Files are those that an import opened.
	Files []string
}

// ImportOptions are the settings of ImportAll. The zero value is ready to use.
type ImportOptions struct {
	// Labels gives the key that each of the guide's own labels stands for, such as "obligation" for
	// "Status". The key "ignore" leaves out what stands under a label.
	Labels map[string]string
	// Waiting, if not nil, is told why the import is about to take some seconds.
	Waiting func(why string)
}

// maxImportTime is many times what a guide of a thousand pages takes.
const maxImportTime = 5 * time.Minute

var errImportTime = fmt.Errorf("the import was stopped at its limit of %d minutes. Import fewer files, or a copy with only the pages that describe fields",
	int(maxImportTime.Minutes()))

// Import is ImportAll for one file or folder, without options.
func Import(file string) (*Draft, error) {
	return ImportAll(context.Background(), []string{file}, ImportOptions{})
}

// ImportAll drafts one profile from the files and folders of a guide: PDF, Word, HTML, Markdown,
// plain text, a table in CSV or XLSX, or DCTAP.
func ImportAll(ctx context.Context, paths []string, options ImportOptions) (*Draft, error) {
	ctx, cancel := context.WithTimeoutCause(ctx, maxImportTime, errImportTime)
	defer cancel()
	type outcome struct {
		draft *Draft
		err   error
	}
	// Not every step can be interrupted, so the work goes on beside the wait for the limit.
	done := make(chan outcome, 1)
	go func() {
		d, err := importPaths(ctx, paths, options)
		done <- outcome{d, err}
	}()
	select {
	case o := <-done:
		return o.draft, o.err
	case <-ctx.Done():
		return nil, context.Cause(ctx)
	}
}

func importPaths(ctx context.Context, paths []string, options ImportOptions) (*Draft, error) {
	if len(paths) == 0 {
		return nil, errors.New("there is nothing to import: name the file or the folder of a guide")
	}
	labels, err := labelKeys(options.Labels)
	if err != nil {
		return nil, err
	}
	set, err := source.Find(paths)
	if err != nil {
		return nil, err
	}
	sources, unread, err := sourceReader(labels, options).Read(ctx, set.Files)
	if err != nil {
		return nil, err
	}
	var d *draft.Draft
	if slices.ContainsFunc(sources, isDCTAP) && !slices.ContainsFunc(sources, isProse) {
		d, err = importDCTAP(sources, labels)
	} else {
		d, err = importGuide(paths, sources, labels)
	}
	if err != nil {
		return nil, err
	}
	finished, err := finish(d)
	if err != nil {
		return nil, err
	}
	for _, n := range unread {
		finished.Problems = append(finished.Problems, asProblem(n))
	}
	if len(set.Skipped) > 0 {
		finished.Account = append(finished.Account, "Skipped as no part of the guide, or as a second format of one file: "+someOf(set.Skipped)+". Name a file to have it read.")
	}
	for _, f := range set.Files {
		finished.Files = append(finished.Files, f.Name)
	}
	return finished, nil
}

func sourceReader(labels map[string]glossary.Key, options ImportOptions) source.Reader {
	own := map[string]bool{}
	for label := range labels {
		own[glossary.Compact(label)] = true
	}
	return source.Reader{
		KnownHeader: func(cell string) bool {
			return own[glossary.Compact(cell)] || dctap.KnownHeader(cell) || glossary.Lookup(cell).Key != glossary.Unknown
		},
		Compiling: func() {
			if options.Waiting != nil {
				options.Waiting("Preparing the PDF reader. This takes some seconds, the first time only.")
			}
		},
	}
}

func isProse(s source.Source) bool { return s.Worksheets == nil }

// importGuide drafts a profile from anything but DCTAP.
func importGuide(paths []string, sources []source.Source, labels map[string]glossary.Key) (*draft.Draft, error) {
	var documents []*document.Document
	var otherTables []string
	for _, s := range sources {
		// A spreadsheet beside a guide's pages is as likely to be a template or sample records.
		mayBeOther := !s.Named && !isProse(s) && len(sources) > 1
		if mayBeOther && len(outline.Find(s.Documents, labels).Entries) == 0 {
			otherTables = append(otherTables, s.Name)
		} else {
			documents = append(documents, s.Documents...)
		}
	}
	found := outline.Find(documents, labels)
	if len(found.Entries) == 0 {
		return nil, errNoFields(paths, sources, documents)
	}
	unused := unusedLabels(labels, found, documents)
	d := guideimport.Draft(found, documents)
	for _, n := range unused {
		d.Problems = append(d.Problems, asProblem(n))
	}
	if len(otherTables) > 0 {
		d.Account = append(d.Account, "Skipped as tables that list no fields: "+someOf(otherTables)+".")
	}
	return d, nil
}

// asProblem is for a notice about a whole file or the command, which has no line to quote.
func asProblem(n document.Notice) fields.Problem {
	return fields.Problem{
		Position: fields.Position{File: n.Place.File, Line: 1, Column: 1},
		Severity: fields.Warning, Code: "import", Message: n.Message, Hint: n.Hint,
	}
}

// someOf lists the first few names, and counts the others.
func someOf(names []string) string {
	const mostNames = 8
	if len(names) > mostNames {
		names = append(slices.Clone(names[:mostNames]), english.Number(len(names)-mostNames)+" more")
	}
	return english.List(names, "and")
}

// finish writes a draft, fixing whatever would stop a build.
func finish(d *draft.Draft) (*Draft, error) {
	data, err := d.Finish(func(yaml []byte) fields.Problems {
		profile, problems := fields.Parse(fields.FileName, yaml)
		project, _ := check(profile, problems, Options{}) // only a theme among the options gives an error
		return project.Problems
	})
	if err != nil {
		return nil, err
	}
	return &Draft{YAML: data, Problems: d.Problems, Account: d.Account}, nil
}
