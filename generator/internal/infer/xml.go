package infer

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/english"
	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
)

// Messages quote no more than this of a name or a namespace.
const (
	quotedName      = 60
	quotedNamespace = 100
)

// xmlKind is the records of one standard, with their counts.
type xmlKind struct {
	*kind
	survey *survey
}

func newXMLKind(noun string, t target) xmlKind {
	s := &survey{target: t}
	return xmlKind{&kind{noun: noun, fill: s.fill, elements: t.elements}, s}
}

// xmlReader counts the records of XML files, and reports those that it leaves out.
type xmlReader struct {
	*run
	reader *records.Reader
	mods   xmlKind
	dc     xmlKind
	other  xmlKind // the target
}

func (x xmlReader) readFile(file string, in io.Reader) error {
	var misplaced share // the records in a wrong namespace
	var firstMisplaced name
	limitReported := false
	count := func(record records.Record) bool {
		root := record.Root
		if record.Misplaced {
			if misplaced.records == 0 {
				misplaced.Position = positionOf(file, root)
				firstMisplaced = nameOf(root).clone()
			}
			misplaced.records++
			return true
		}
		k := x.other
		if nameOf(root).Name == modsElement {
			k = x.mods
		} else if slices.Contains(dcElements, nameOf(root).Name) {
			k = x.dc
		}
		k.count(positionOf(file, root))
		lost := k.survey.add(root)
		if lost != nil && !limitReported {
			x.reportLimit(file, lost)
			limitReported = true
		}
		return x.ctx.Err() == nil
	}
	var empty share // the OAI-PMH records with nothing to count
	var firstEmpty *records.EmptyError
	readPast := func(fault error) bool {
		if e, ok := errors.AsType[*xmltree.SyntaxError](fault); ok {
			x.warn(fields.Position{File: file, Line: e.Line, Column: e.Column}, "record.syntax",
				"This file is not well-formed XML. "+e.Message, e.Hint)
		}
		if e, ok := errors.AsType[*records.EmptyError](fault); ok {
			if empty.records == 0 {
				empty.Position = fields.Position{File: file, Line: e.Line, Column: e.Column}
				firstEmpty = e
			}
			empty.records++
		}
		return x.ctx.Err() == nil
	}
	err := x.reader.Read(in, count, readPast)
	if empty.records > 0 {
		message := fmt.Sprintf("%s The draft leaves out %s of this file.", firstEmpty, english.Count(empty.records, "such record"))
		x.warn(empty.Position, "record.none", message, firstEmpty.Remedy())
	}
	if misplaced.records > 0 {
		x.reportMisplaced(misplaced, firstMisplaced)
	}
	return x.xmlFault(file, err)
}

func positionOf(file string, n *xmltree.Node) fields.Position {
	return fields.Position{File: file, Line: int(n.Line), Column: int(n.Column)}
}

func (r *run) reportLimit(file string, lost *xmltree.Node) {
	why := "the records use too many different names"
	if !nameOf(lost).usable() {
		why = "its name is too long, or its namespace is not a URI"
	}
	message := fmt.Sprintf(`The draft leaves out "%s", and any more like it in this file: %s.`, english.Shorten(lost.Name(), quotedName), why)
	r.warn(positionOf(file, lost), "limit", message, "Correct the records, or add to the profile what matters.")
}

func (r *run) reportMisplaced(misplaced share, first name) {
	where := "in no namespace"
	if first.Space != "" {
		where = fmt.Sprintf(`in the namespace "%s"`, english.Shorten(first.Space, quotedNamespace))
	}
	hint := "Declare the namespace of its standard."
	if first.Local == modsElement.Local {
		hint = fmt.Sprintf(`Write xmlns="%s" on it.`, modsNamespace)
	}
	count := english.Count(misplaced.records, "record")
	message := fmt.Sprintf("This <%s> is %s, so the draft leaves out %s of this file.", first.Local, where, count)
	r.warn(misplaced.Position, "record.namespace", message, hint)
}

// xmlFault reports a fault in an XML file, and returns any other error.
func (r *run) xmlFault(file string, err error) error {
	if e, ok := errors.AsType[*xmltree.SyntaxError](err); ok {
		r.warn(fields.Position{File: file, Line: e.Line, Column: e.Column}, "record.syntax",
			"This file is not well-formed XML, so the draft leaves out the rest of it. "+e.Message, e.Hint)
		return nil
	}
	if e, ok := errors.AsType[*records.NoneError](err); ok {
		message := fmt.Sprintf("No record was found in this file, whose root element is <%s>.", e.Root.Local)
		if e.HasRecords {
			message = "Records may be missing from this file."
		}
		hint := cmp.Or(e.Remedy(), "If it holds records of another standard, draft a profile from it separately.")
		r.warn(fields.Position{File: file, Line: e.Line, Column: e.Column}, "record.none", strings.TrimSpace(message+" "+e.Answer()), hint)
		return nil
	}
	return err
}
