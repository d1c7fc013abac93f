package oldguide

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/lazy"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

var (
	straightQuotes = strings.NewReplacer("“", `"`, "”", `"`, "‘", "'", "’", "'")
	misquoted      = lazy.Regexp(`=\s*"?([^"'\]=]*)(?:\]"|"\]|\])`)
	escaped        = lazy.Regexp(`\\([[:punct:]])`)
	tagged         = lazy.Regexp(`<([\w:.-]+)>`)
	step           = lazy.Regexp(`(?:\[(?:"[^"]*"|'[^']*'|\[[^\]]*\]|[^\]])*\]|[^/])+`)
)

// paths gives a field the path in a row, or each that is set as code.
func (r *reader) paths(line int, f *fields.Field, text string) {
	paths := codeSpan().FindAllString(text, -1)
	if rest := strings.Trim(codeSpan().ReplaceAllString(text, ""), " ,;"); rest != "" && rest != "or" {
		paths = []string{escaped().ReplaceAllString(text, "$1")}
	}
	for _, path := range paths {
		// A subelement may leave out its parent's conditions, as a built guide does with "[…]".
		r.Path(line, f, r.repaired(line, f, strings.ReplaceAll(literal(path), "[…]", "")))
	}
}

// repaired returns a path with the slips of typing put right, if that makes it XPath.
func (r *reader) repaired(line int, f *fields.Field, path string) string {
	if strings.HasPrefix(path, "<") && tagged().ReplaceAllString(path, "") == "" { // <titleInfo><title>
		return strings.TrimSuffix(tagged().ReplaceAllString(path, "$1/"), "/")
	}
	if strings.HasPrefix(path, "/mods") {
		path = path[1:]
	}
	if _, err := xpath.Parse(path); err == nil {
		return path
	}
	for _, better := range []string{straightQuotes.Replace(path), misquoted().ReplaceAllString(straightQuotes.Replace(path), `="$1"]`)} {
		if _, err := xpath.Parse(better); err == nil {
			r.Warn(line, f, "The quotation marks in this path are wrong.", "It is repaired to "+better+".")
			return better
		}
	}
	return path
}

func steps(path string) []string { return step().FindAllString(path, -1) }

func elementName(step string) string {
	name, _, _ := strings.Cut(step, "[")
	return xmltree.LocalName(name)
}

// humanized returns a field's name for a step: "Origin Info" for originInfo.
func humanized(step string) string {
	return fieldpath.FieldName(strings.TrimPrefix(elementName(step), "@"))
}

// shared counts the first steps of a parent that a path has too, with or without their conditions.
func shared(parent, path []string) int {
	n := 0
	for n < min(len(parent), len(path)) && repeats(path[n], parent[n]) {
		n++
	}
	return n
}

// repeats reports whether a step is a parent's step. One that is not XPath has to be written the same.
func repeats(step, parent string) bool {
	own, above := parseSteps(step), parseSteps(parent)
	if own == nil || above == nil {
		return step == parent
	}
	rest, ok := own.After(above, "")
	return ok && len(rest) == 0
}

// parseSteps returns nil for text that is not a path.
func parseSteps(text string) fieldpath.Path {
	expr, err := xpath.Parse(text)
	if path, ok := expr.(*xpath.Path); ok && err == nil {
		return path.Steps
	}
	return nil
}

// reroot moves a field whose subelements are its siblings up to their common parent. Its own
// element becomes its first subelement.
func (r *reader) reroot(f *fields.Field) {
	if len(f.Paths) != 1 || strings.Contains(f.Paths[0].Source, "//") {
		return
	}
	path := f.Paths[0].Source
	own := steps(path)
	common, sibling := len(own), f
	for _, part := range f.Subelements {
		for _, p := range part.Paths {
			// To share only the record's element is to have no parent in common.
			if n := shared(own, steps(p.Source)); n < common && (n > 1 || n == 1 && elementName(own[0]) != "mods") {
				common, sibling = n, part
			}
		}
	}
	defer shortenPaths(f)
	if common == len(own) {
		return
	}
	root := strings.Join(own[:common], "/")
	i := slices.IndexFunc(f.Subelements, func(part *fields.Field) bool { return len(part.Paths) == 1 && part.Paths[0].Source == path })
	if i < 0 {
		first := fields.NewField(fields.KindSubelement, humanized(own[len(own)-1]))
		first.Parent, first.Obligation, first.Repeatable = f, fields.Required, f.Repeatable
		first.Controlled, r.controlled[first] = f.Controlled, r.controlled[f]
		first.Comment = "The guide gives this as the element of the whole field."
		r.Path(r.Line(f), first, path)
		i, f.Subelements = 0, slices.Insert(f.Subelements, 0, first)
	}
	holder := f.Subelements[i]
	if len(f.Values) > 0 || f.Pattern != "" || f.Type != "" && f.Type != "text" {
		holder.Constraint, f.Constraint = f.Constraint, fields.Constraint{}
	}
	for _, a := range f.Attributes {
		r.Add(r.Line(a), holder, a)
	}
	f.Attributes, f.Paths[0].Source = nil, root
	r.Warn(r.Line(sibling), f, fmt.Sprintf(`"%s" lies beside the field's element, not inside it.`, sibling.Name),
		fmt.Sprintf(`The field is rooted at their common parent, %s, and its own element is the subelement "%s".`, root, holder.Name))
}

// shortenPaths takes a field's own steps off those of its subelements. A profile recognises a path
// that is written in full only if it starts at the record's element.
func shortenPaths(f *fields.Field) {
	own := steps(f.Paths[0].Source)
	for _, part := range f.Subelements {
		for i, p := range part.Paths {
			if all := steps(p.Source); len(own) > 0 && len(all) > len(own) && shared(own, all) == len(own) && elementName(all[0]) != "mods" {
				part.Paths[i].Source = strings.Join(all[len(own):], "/")
			}
		}
	}
}
