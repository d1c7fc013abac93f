package dctap

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/dictionary"
	"fieldguide/generator/internal/draft"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// IsPrefixTable reports whether a table declares prefixes, as one beside a DCTAP often does.
func IsPrefixTable(t dictionary.Table) bool {
	return find(t, "prefix") >= 0 && find(t, "namespace") >= 0
}

func readPrefixes(tables []dictionary.Table) map[string]string {
	prefixes := map[string]string{}
	for _, t := range tables {
		for _, row := range t.Rows {
			prefixes[strings.TrimSuffix(row.Cell(find(t, "prefix")), ":")] = strings.Trim(row.Cell(find(t, "namespace")), "<>")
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
	for _, prefix := range slices.Concat(slices.Sorted(maps.Keys(r.prefixes)), []string{"dcterms"}, slices.Sorted(maps.Keys(draft.Namespaces))) {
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
	if paths := dictionary.ParseXPath(id); paths != nil {
		return paths
	}
	names := words(id)
	for i, name := range names {
		if m := fullIRI().FindStringSubmatch(name); m != nil {
			names[i] = r.prefixFor(m[1]) + ":" + m[2]
		} else if name = strings.TrimPrefix(name, ":"); len(names) > 1 && !strings.Contains(names[i], ":") {
			return nil
		} else {
			names[i] = name
		}
	}
	return dictionary.ParseXPath(strings.Join(names, " | "))
}

func (r *reader) paths(id string) []fieldpath.Path {
	paths := r.parse(id)
	for i, path := range paths {
		if r.exported {
			dictionary.Unqualify(&xpath.Path{Steps: path}, r.d.Profile.Record.Prefix)
		} else if r.d.Profile.Standard != "" {
			paths[i] = dictionary.Relative(r.d.Profile, path)
		}
	}
	return paths
}

// declare adds the namespaces that a path needs.
func (r *reader) declare(line int, f *fields.Field, path fieldpath.Path) {
	p := r.d.Profile
	xpath.Steps(&xpath.Path{Steps: path}, func(s *xpath.Step) {
		if slices.Contains([]string{"", "xml", "xmlns"}, s.Prefix) || slices.ContainsFunc(p.Namespaces, func(ns fields.Pair) bool { return ns.Key == s.Prefix }) {
			return
		}
		uri := r.namespace(s.Prefix)
		if uri == "" {
			uri = "urn:example:" + s.Prefix
			hint := `Under "namespaces", replace it with the URI that your records declare.`
			if near, ok := suggest.Nearest(s.Prefix, slices.Sorted(maps.Keys(draft.Namespaces))); ok && len(s.Prefix) > 3 {
				hint = suggest.DidYouMean(near) + ` If not, put the real URI under "namespaces".`
			}
			r.d.Warn(line, f, fmt.Sprintf(`The prefix "%s" is not a well-known one, so it has the made-up URI %s.`, s.Prefix, uri), hint)
		}
		p.Namespaces = append(p.Namespaces, fields.Pair{Key: s.Prefix, Text: uri})
	})
}

// describeRecord says which XML element a record is. DCTAP itself does not.
func (r *reader) describeRecord(root *shape) {
	if i := slices.IndexFunc(r.Rows, func(row dictionary.Row) bool { return r.cell(row, recordElement) != "" }); i >= 0 {
		if !slices.ContainsFunc(strings.Fields(r.cell(r.Rows[i], recordElement)), func(name string) bool {
			return !qualifiedName().MatchString(name) || strings.HasPrefix(name, "xmlns:")
		}) {
			r.restoreRecord(r.Rows[i])
			return
		}
		r.keep(r.Rows[i], nil, recordElement, "is not the name of an XML element")
	}
	var paths []fieldpath.Path
	for _, row := range root.rows {
		paths = append(paths, r.parse(r.cell(row, propertyID))...)
	}
	if standard := dictionary.StandardOf(paths); standard != "" {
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
	element := shapeSuffix().ReplaceAllString(root.id[strings.LastIndexAny(root.id, ":/#")+1:], "")
	if !xmltree.IsNCName(element) || slices.ContainsFunc(paths, func(p fieldpath.Path) bool { return p[0].Local == element }) {
		element = "record"
	}
	dictionary.GuessRecord(r.d, root.line, element)
}

func (r *reader) restoreRecord(row dictionary.Row) {
	p := r.d.Profile
	p.Standard, p.Record = "", fields.Record{Elements: strings.Fields(r.cell(row, recordElement))}
	for _, m := range declaration().FindAllStringSubmatch(r.cell(row, recordNamespaces), -1) {
		if m[1] == "" {
			p.Record.Namespace = m[2]
			continue
		}
		p.Namespaces = append(p.Namespaces, fields.Pair{Key: m[1], Text: m[2]})
		if m[2] == p.Record.Namespace {
			p.Record.Prefix = cmp.Or(p.Record.Prefix, m[1])
		}
	}
	for _, standard := range []string{"mods", "dc"} {
		if p.Record.Namespace == draft.Namespaces[standard] {
			p.Standard = standard
		}
	}
}
