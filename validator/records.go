package validator

import (
	"errors"
	"io"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
	"fieldguide/validator/rules"
)

const oaiNamespace = "http://www.openarchives.org/OAI/2.0/"

// Wrappers have elements called record, mods and the like that are no misplaced records.
var wrapperNamespaces = []string{oaiNamespace, "http://www.loc.gov/METS/", "http://www.loc.gov/zing/srw/",
	"http://docs.oasis-open.org/ns/search-ws/sruResponse"}

// record is a record that has been read and not yet checked.
type record struct {
	root       *xmltree.Node
	tree       *xmltree.Tree // to release after the check, if nothing else is in it
	isDocument bool
	index      int
	oaiID      string
}

func (v *Validator) isRecord(n *xmltree.Node) bool {
	return slices.Contains(v.elements, name{n.Space(), n.Local})
}

// looksLikeRecord is also true of a record in the wrong namespace.
func (v *Validator) looksLikeRecord(n *xmltree.Node) bool {
	for _, e := range v.elements {
		if e.local == n.Local && (e.space == n.Space() || !slices.Contains(wrapperNamespaces, n.Space())) {
			return true
		}
	}
	return false
}

func isOAIHeader(n *xmltree.Node) bool { return n.Local == "header" && n.Space() == oaiNamespace }

// recordReader finds the records of one file after another.
type recordReader struct {
	*Validator
	xml *xmltree.Reader
}

func (v *Validator) newRecordReader() *recordReader {
	return &recordReader{v, xmltree.NewReader(nil, func(n *xmltree.Node) bool { return v.looksLikeRecord(n) || isOAIHeader(n) })}
}

// read hands over each record of a file while each returns true. It returns what is wrong with
// the file itself, if anything.
func (r *recordReader) read(file string, in io.Reader, each func(record) bool) (*Result, error) {
	r.xml.Reset(in)
	count, headers, deleted, oaiID := 0, 0, 0, ""
	for {
		tree, err := r.xml.Next()
		switch {
		case err == io.EOF && (count > 0 || deleted > 0 && deleted == headers):
			return nil, nil
		case err != nil:
			return r.fileResult(file, err)
		case isOAIHeader(tree.Root) && !r.isRecord(tree.Root):
			headers++
			if oaiID = strings.Clone(valueOf(tree.Root.Child, "identifier")); valueOf(tree.Root.Attr, "status") == "deleted" {
				deleted, oaiID = deleted+1, ""
			}
			tree.Release()
			continue
		}
		found := []record{{root: tree.Root, tree: tree, isDocument: tree.IsDocument}}
		if !r.isRecord(tree.Root) {
			if inner := r.within(tree.Root, nil); inner != nil {
				found = inner
			}
		}
		for _, rec := range found {
			count++
			if rec.index, rec.oaiID = count, oaiID; !each(rec) {
				return nil, nil
			}
		}
	}
}

// within finds the records inside a wrapper that has their name.
func (r *recordReader) within(n *xmltree.Node, found []record) []record {
	for c := n.Child; c != nil; c = c.Next {
		if c.Kind == xmltree.Element && r.isRecord(c) {
			c.Parent = nil
			found = append(found, record{root: c})
		} else {
			found = r.within(c, found)
		}
	}
	return found
}

func valueOf(first *xmltree.Node, local string) string {
	for n := first; n != nil; n = n.Next {
		if n.Local == local {
			return n.Value()
		}
	}
	return ""
}

func (r *recordReader) fileResult(file string, err error) (*Result, error) {
	result := &Result{File: file}
	if e, ok := errors.AsType[*xmltree.SyntaxError](err); ok {
		f := r.fileRules[rules.Syntax].finding(result, e.Line, e.Column)
		f.Message, f.Hint = f.Message+" "+e.Message, e.Hint
		result.Findings = []Finding{f}
		return result, nil
	}
	if err != io.EOF {
		return nil, err
	}
	root, _, line, column := r.xml.Root()
	result.Findings = []Finding{r.fileRules[rules.NoRecord].finding(result, line, column).about(root)}
	return result, nil
}
