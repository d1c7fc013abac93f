// "write_as" is a piece of XML with placeholders. This file checks what its text alone can show.
// Whether the field's path and the schema accept what it writes is tried when the profile is compiled.

package fields

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
)

const (
	valueSlot = "{value}"
	labelSlot = "{label}"

	writeAsSample = `Write it as it stands in a record, such as <note type="local">{value}</note>.`
)

var (
	writeAsSlot = lazy.Regexp(`\{+\s*\w+\s*\}+`)
	// These capture the prefix of an element's name, and of an attribute's.
	elementPrefix   = lazy.Regexp(`<([\pL_][\pL\d_.-]*):`)
	attributePrefix = lazy.Regexp(`\s([\pL_][\pL\d_.-]*):[\pL\d_.-]+\s*=\s*["']`)
)

// readWriteAs comes after a field's lists, rules and subelements have been read.
func (r *reader) readWriteAs(f *Field, n *node) {
	if n == nil {
		return
	}
	r.key = "write_as"
	before := len(r.problems)
	text := r.prose(n)
	switch {
	case text == "":
		return
	case f.Kind == KindAttribute && !f.Place.Has("path"):
		r.fail(n, "conflict", `An attribute is written on its element, so it cannot have "write_as".`, `Give "write_as" to the element.`)
	case !strings.HasPrefix(strings.TrimSpace(text), "<"):
		r.fail(n, "bad-value", `"write_as" takes XML, and this does not start with a tag.`, writeAsSample)
	default:
		r.checkWriteAsXML(n)
		r.checkWriteAsSlots(f, n)
	}
	if !r.failedSince(before) {
		f.WriteAs = strings.TrimSpace(text)
	}
}

func (r *reader) checkWriteAsXML(n *node) {
	if ok := r.checkWriteAsPrefixes(n); !ok {
		return
	}
	start := "<write_as"
	for _, ns := range r.profile.Namespaces {
		start += " xmlns:" + ns.Key + `="` + xmlwrite.Attribute(ns.Text) + `"`
	}
	wrapper, err := xmltree.Parse(start + ">" + n.text + "</write_as>")
	if fault, ok := errors.AsType[*xmltree.SyntaxError](err); ok {
		cause := fault.Message
		if strings.Contains(cause, "write_as>") { // it would name a tag that the author did not write
			cause = "Its start tags and end tags do not pair up."
		}
		r.fail(n, "bad-value", `"write_as" is not well-formed XML. `+cause, writeAsSample)
	}
	if err != nil {
		return
	}
	for child := wrapper.Child; child != nil; child = child.Next {
		if child.Kind == xmltree.Text && !child.OnlySpace() {
			stray := strings.TrimSpace(child.Data)
			r.failAt(Place{n}.Find(stray), "bad-value", fmt.Sprintf(`"%s" stands outside any element.`, shorten(stray)), writeAsSample)
		}
	}
}

// checkWriteAsPrefixes reports each prefix that neither the profile nor the XML itself declares.
func (r *reader) checkWriteAsPrefixes(n *node) (ok bool) {
	before := len(r.problems)
	uses := slices.Concat(elementPrefix().FindAllStringSubmatchIndex(n.text, -1), attributePrefix().FindAllStringSubmatchIndex(n.text, -1))
	for _, use := range uses {
		start, end := use[2], use[3] // of what was captured
		prefix := n.text[start:end]
		if prefix != "xmlns" && !strings.Contains(n.text, "xmlns:"+prefix) {
			r.checkPrefix(Place{n}, start, prefix)
		}
	}
	return !r.failedSince(before)
}

func (r *reader) checkWriteAsSlots(f *Field, n *node) {
	known := []string{valueSlot, labelSlot}
	misspelled := false
	for _, slot := range writeAsSlot().FindAllString(n.text, -1) {
		if !slices.Contains(known, slot) {
			misspelled = true
			r.failAt(Place{n}.Find(slot), "bad-value", fmt.Sprintf(`"write_as" has nothing to put in %s.`, slot), suggest.Hint(slot, known))
		}
	}
	// A container's values are those of its subelements.
	if !strings.Contains(n.text, valueSlot) && len(f.Subelements) == 0 && !misspelled {
		r.fail(n, "bad-value", `"write_as" has no {value}, so what is typed in the field's column would be lost.`, "Put {value} where the value belongs.")
	}
	unknownVocabulary := f.Place.Has("vocabulary") && f.Vocabulary == nil // an error already
	if strings.Contains(n.text, labelSlot) && !f.hasLabels() && !unknownVocabulary {
		r.failAt(Place{n}.Find(labelSlot), "bad-value", fmt.Sprintf(`{label} stands for a value's label, and no value of "%s" has one.`, f.Name),
			`List its "values" as in {value: fre, label: French}, or give it a "vocabulary" that has labels.`)
	}
}

// hasLabels reports whether a value has a label, in a list of the field, its parts or their rules.
func (f *Field) hasLabels() bool {
	labelled := func(v Value) bool { return v.Label != "" }
	inRule := func(rule *Rule) bool { return slices.ContainsFunc(rule.Values, labelled) }
	for part := range f.All() {
		if slices.ContainsFunc(part.Values, labelled) || slices.ContainsFunc(part.Rules, inRule) {
			return true
		}
	}
	return false
}
