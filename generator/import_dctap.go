package generator

import (
	"fmt"
	"slices"

	"fieldguide/generator/internal/dctap"
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/glossary"
	"fieldguide/generator/internal/source"
	"fieldguide/internal/sheet"
)

func isDCTAP(s source.Source) bool {
	return slices.ContainsFunc(s.Worksheets, func(w sheet.Whole) bool { return dctap.Recognize(underHeader(w)) })
}

// underHeader returns a worksheet's rows from its header down.
func underHeader(w sheet.Whole) dctap.Table {
	t := dctap.Table{Worksheet: w.Worksheet}
	for _, row := range w.Rows {
		t.Notices = append(t.Notices, row.Notices...)
		if row.Number == w.Header {
			t.Header = dctap.Row{Line: row.Number, Cells: row.Cells}
		} else if row.Number > w.Header {
			t.Rows = append(t.Rows, dctap.Row{Line: row.Number, Cells: row.Cells})
		}
	}
	return t
}

// importDCTAP drafts a profile from the first DCTAP table among some spreadsheets, and their tables of prefixes.
func importDCTAP(sources []source.Source, labels map[string]glossary.Key) (*draft.Draft, error) {
	file := sources[slices.IndexFunc(sources, isDCTAP)].Name
	if len(labels) > 0 {
		return nil, fmt.Errorf("%s is DCTAP, whose columns have fixed names. Leave out --label, or rename the columns in the file", file)
	}
	d := draft.New(file)
	var profile *dctap.Table
	var prefixes []dctap.Table
	for _, s := range sources {
		for _, w := range s.Worksheets {
			t := underHeader(w)
			switch {
			case profile == nil && dctap.Recognize(t):
				profile = &t
			case dctap.IsPrefixTable(t):
				prefixes = append(prefixes, t)
			case !w.Hidden:
				d.Problems = append(d.Problems, asProblem(notImported(s.Name, w.Worksheet)))
			}
		}
	}
	dctap.Import(d, *profile, prefixes)
	if len(d.Profile.Fields) == 0 {
		return nil, fmt.Errorf("%s names no field below its headers. Add a row for each field", file)
	}
	for _, t := range append(prefixes, *profile) {
		for _, n := range t.Notices {
			d.Warn(n.Row, nil, n.Located(t.Worksheet), n.Hint)
		}
	}
	return d, nil
}

func notImported(file, worksheet string) document.Notice {
	n := document.Notice{Place: document.Place{File: file}, Message: "This file is not imported.", Hint: "If it lists fields, import it by itself."}
	if worksheet != "" {
		n.Message = fmt.Sprintf(`The worksheet "%s" is not imported.`, worksheet)
		n.Hint = "If it lists fields, save it as a file of its own, and import that."
	}
	return n
}
