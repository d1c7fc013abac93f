package validator

// This file words the findings about what is no record: a fault in the XML, a file or an OAI-PMH
// record with nothing to check, or Dublin Core in an element that the rules do not name.

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/input"
	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
	"fieldguide/validator/rules"
)

// addFault adds an error from reading a file to a batch: as a finding if the fault is in the
// file's content, and otherwise as an error of the run. It ignores nil.
func (v *Validator) addFault(b *batch, file string, err error) {
	if err == nil {
		return
	}
	result := Result{File: file}
	var f Finding
	if e, ok := errors.AsType[*xmltree.SyntaxError](err); ok {
		f = v.fileRules[rules.Syntax].finding(&result, e.Line, e.Column)
		f.Message += " " + e.Message
		f.Hint = e.Hint
	} else if e, ok := errors.AsType[*records.NoneError](err); ok {
		f = v.emptyFile(&result, e)
	} else if e, ok := errors.AsType[*records.EmptyError](err); ok {
		result.RecordID = english.Shorten(e.OAI, longestID)
		f = v.emptyEntry(&result, e)
	} else {
		b.errs = append(b.errs, input.Unreadable(file, err))
		return
	}
	result.Findings = []Finding{f}
	b.addResult(result)
}

func (v *Validator) emptyFile(result *Result, e *records.NoneError) Finding {
	f := v.fileRules[rules.NoRecord].finding(result, e.Line, e.Column).about(e.Root.Local)
	switch {
	case e.HasRecords:
		f.Message = "Records may be missing from this file. " + e.Answer()
		f.Hint = e.Remedy()
	case len(e.Refusals) > 0:
		f.Message += " " + e.Answer()
		f.Hint = e.Remedy()
	case e.OnlyHeaders:
		f.Hint = e.Remedy()
	case strings.EqualFold(e.Root.Local, "html"):
		f.Hint = "It is a saved web page. Download the XML itself, rather than the page that shows it."
	case e.DublinCore.Local != "" && v.isForDublinCore():
		f.Hint = v.wrapperAdvice(e.DublinCore)
	case strings.EqualFold(e.Root.Local, "OAI-PMH"):
		f.Hint = "Harvest with the verb ListRecords or GetRecord. " + f.Hint
	}
	return f
}

func (v *Validator) emptyEntry(result *Result, e *records.EmptyError) Finding {
	f := v.fileRules[rules.NoRecord].finding(result, e.Line, e.Column)
	f.Message = e.Error()
	f.Value = result.RecordID
	switch {
	case e.Content.Local == "":
		f.Hint = e.Remedy()
	case v.isForDublinCore() && canBeNamed(e.Content):
		f.Hint = e.Remedy() + " If this element does hold Dublin Core, " + v.namingAdvice(e.Content)
	default:
		f.Hint = e.Remedy() + " " + f.Hint
	}
	return f
}

// adviseOnWrapper replaces the hint for a misplaced record of Dublin Core. Its wrapper is mostly
// the repository's choice, which only the profile can follow.
func (v *Validator) adviseOnWrapper(root *xmltree.Node, result *Result) {
	if !v.isForDublinCore() || !records.HoldsDublinCore(root) {
		return
	}
	for i := range result.Findings {
		result.Findings[i].Hint = v.wrapperAdvice(records.Name{Space: root.Space(), Local: root.Local})
	}
}

// isForDublinCore is false for MODS, whose profiles may declare Dublin Core for their extensions.
func (v *Validator) isForDublinCore() bool {
	return v.set.Namespaces["dc"] == records.DCNamespace && v.elements[0].Local != "mods"
}

func (v *Validator) wrapperAdvice(wrapper records.Name) string {
	element := v.set.Record.Elements[0]
	tag := element
	if prefix, _, ok := strings.Cut(element, ":"); ok {
		tag += fmt.Sprintf(` xmlns:%s="%s"`, prefix, v.set.Namespaces[prefix])
	}
	advice := fmt.Sprintf("Its Dublin Core stands in %s. Put it in <%s>.", wrapper, tag)
	if canBeNamed(wrapper) {
		advice += " Or, to accept it as it is, " + v.namingAdvice(wrapper)
	}
	return advice
}

// canBeNamed reports whether a profile for Dublin Core could take an element as its record. It has
// no way to name one in no namespace, and one in a harvest's has only lost its own declaration.
func canBeNamed(element records.Name) bool {
	return element.Space != "" && !slices.Contains(records.WrapperNamespaces, element.Space)
}

// namingAdvice ends a sentence with the keys that make an element a record.
func (v *Validator) namingAdvice(element records.Name) string {
	prefix := "local"
	for v.set.Namespaces[prefix] != "" {
		prefix += "_"
	}
	return fmt.Sprintf(`write in the profile namespaces: {%s: "%s"} and record: {element: [%s, %s:%s]}, with any other elements that you use.`,
		prefix, english.Shorten(element.Space, longestID), v.set.Record.Elements[0], prefix, english.Shorten(element.Local, longestID))
}
