package dctap

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// IsPrefixTable reports whether a table declares prefixes, as one beside a DCTAP often does.
func IsPrefixTable(t Table) bool {
	return find(t, "prefix") >= 0 && find(t, "namespace") >= 0
}

func readPrefixes(tables []Table) map[string]string {
	prefixes := map[string]string{}
	for _, t := range tables {
		prefixColumn, uriColumn := find(t, "prefix"), find(t, "namespace")
		for _, row := range t.Rows {
			prefix := strings.TrimSuffix(row.Cell(prefixColumn), ":")
			prefixes[prefix] = strings.Trim(row.Cell(uriColumn), "<>")
		}
	}
	return prefixes
}

func (r *reader) namespace(prefix string) string {
	return cmp.Or(r.prefixes[prefix], draft.Namespaces[prefix])
}

func (r *reader) expandIRI(short string) string {
	short = strings.Trim(short, "<>")
	if prefix, rest, ok := strings.Cut(short, ":"); ok && r.namespace(prefix) != "" {
		return r.namespace(prefix) + rest
	}
	return short
}

var (
	qualifiedName = lazy.Regexp(`^[\pL_][\pL\pN_.-]*(:[\pL_][\pL\pN_.-]*)?$`)
	fullIRI       = lazy.Regexp(`^<?(https?://\S*[/#])([\pL_][\pL\pN_.-]*)>?$`)
	declaration   = lazy.Regexp(`xmlns:?([^\s=]*)="([^"]*)"`)
	shapeSuffix   = lazy.Regexp(`(?i)[-_]?(shape|shp)$`)
)

// prefixFor finds or invents a prefix for the namespace of a full IRI.
func (r *reader) prefixFor(uri string) string {
	declared := slices.Sorted(maps.Keys(r.prefixes))
	wellKnown := slices.Sorted(maps.Keys(draft.Namespaces))
	preferred := []string{"dcterms"} // to dct, which has the same namespace
	for _, prefix := range slices.Concat(declared, preferred, wellKnown) {
		if prefix != "" && r.namespace(prefix) == uri {
			return prefix
		}
	}
	for n := 1; ; n++ {
		if prefix := fmt.Sprint("ns", n); r.prefixes[prefix] == "" {
			r.prefixes[prefix] = uri
			return prefix
		}
	}
}

// parse reads a propertyID: XPath, or IRIs that are alternatives. It returns nil for anything else.
func (r *reader) parse(id string) []fieldpath.Path {
	if paths := draft.ParseXPath(id); paths != nil {
		return paths
	}
	names := words(id)
	for i, name := range names {
		if m := fullIRI().FindStringSubmatch(name); m != nil {
			names[i] = r.prefixFor(m[1]) + ":" + m[2]
			continue
		}
		if len(names) > 1 && !strings.Contains(name, ":") { // words, not a list of properties
			return nil
		}
		names[i] = strings.TrimPrefix(name, ":")
	}
	return draft.ParseXPath(strings.Join(names, " | "))
}

func (r *reader) paths(id string) []fieldpath.Path {
	paths := r.parse(id)
	for i, path := range paths {
		if r.exported {
			draft.Unqualify(&xpath.Path{Steps: path}, r.d.Profile.Record.Prefix)
		} else if r.d.Profile.Standard != "" {
			paths[i] = draft.Relative(r.d.Profile, path)
		}
	}
	return paths
}

// A prefix with fewer letters is near to some well-known one by chance.
const shortestMisspelling = 4

// declare adds the namespaces that a path needs.
func (r *reader) declare(line int, f *fields.Field, path fieldpath.Path) {
	p := r.d.Profile
	xpath.Steps(&xpath.Path{Steps: path}, func(s *xpath.Step) {
		if s.Prefix == "" || s.Prefix == "xml" || s.Prefix == "xmlns" || r.d.Declares(s.Prefix) {
			return
		}
		uri := r.namespace(s.Prefix)
		if uri == "" {
			uri = "urn:example:" + s.Prefix
			hint := `Under "namespaces", replace it with the URI that your records declare.`
			near, ok := suggest.Nearest(s.Prefix, slices.Sorted(maps.Keys(draft.Namespaces)))
			if ok && len(s.Prefix) >= shortestMisspelling {
				hint = suggest.DidYouMean(near) + ` If not, put the real URI under "namespaces".`
			}
			r.d.Warn(line, f, fmt.Sprintf(`The prefix "%s" is not a well-known one, so it has the made-up URI %s.`, s.Prefix, uri), hint)
		}
		p.Namespaces = append(p.Namespaces, fields.Pair{Key: s.Prefix, Text: uri})
	})
}

// describeRecord says which XML element a record is. DCTAP itself does not.
func (r *reader) describeRecord(root *shape) {
	if i := slices.IndexFunc(r.Rows, func(row Row) bool { return r.cell(row, recordElement) != "" }); i >= 0 {
		if areElementNames(r.cell(r.Rows[i], recordElement)) {
			r.restoreRecord(r.Rows[i])
			return
		}
		r.keep(r.Rows[i], nil, recordElement, "is not the name of an XML element")
	}
	var paths []fieldpath.Path
	for _, row := range root.rows {
		paths = append(paths, r.parse(r.cell(row, propertyID))...)
	}
	if standard := draft.StandardOf(paths); standard != "" {
		r.d.SetStandard(standard)
		if r.exported && standard == "mods" {
			r.d.Profile.Record.Prefix = standard
		}
		if standard == "dc" {
			r.d.Profile.Comment = `DCTAP does not say which XML element a record is. These are taken to be Dublin Core` + "\n" +
				`records, oai_dc:dc or oai_qdc:qualifieddc. For others, set "element" under "record".`
		}
		return
	}
	element := shapeSuffix().ReplaceAllString(localName(root.id), "")
	// A path that starts with the record's name would be read as the record itself.
	namesProperty := slices.ContainsFunc(paths, func(p fieldpath.Path) bool { return p[0].Local == element })
	if !xmltree.IsNCName(element) || namesProperty {
		element = "record"
	}
	r.d.GuessRecord(root.line, element)
}

func areElementNames(cell string) bool {
	for _, name := range strings.Fields(cell) {
		if !qualifiedName().MatchString(name) || strings.HasPrefix(name, "xmlns:") {
			return false
		}
	}
	return true
}

// restoreRecord reads what Export wrote about the record.
func (r *reader) restoreRecord(row Row) {
	p := r.d.Profile
	p.Standard = ""
	p.Record = fields.Record{Elements: strings.Fields(r.cell(row, recordElement))}
	for _, m := range declaration().FindAllStringSubmatch(r.cell(row, recordNamespaces), -1) {
		prefix, uri := m[1], m[2]
		if prefix == "" {
			p.Record.Namespace = uri
			continue
		}
		p.Namespaces = append(p.Namespaces, fields.Pair{Key: prefix, Text: uri})
		if uri == p.Record.Namespace {
			p.Record.Prefix = cmp.Or(p.Record.Prefix, prefix)
		}
	}
	for _, standard := range []string{"mods", "dc"} {
		if p.Record.Namespace == draft.Namespaces[standard] {
			p.Standard = standard
		}
	}
}
