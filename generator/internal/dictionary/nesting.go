package dictionary

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/fieldpath"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// A table is flat, and its authors show what is a part of what in one of these ways:
//
//   - columns for Element, Subelement and Attribute (descend);
//   - a Parent column, a name such as "Name: Role", an indented name, or @type below its element (parentOf);
//   - a path that continues that of an earlier row (Outline).

// entry is a row on its way to becoming a field.
type entry struct {
	field   *fields.Field
	written string           // its name or path in the table
	paths   []fieldpath.Path // from the record
	indent  int
}

func (e entry) isBlank() bool      { return e.written == "" && e.paths == nil }
func (e entry) isTopLevel() bool   { return e.field.Parent == nil }
func (e entry) canHoldParts() bool { return e.field.Kind != fields.KindAttribute }

func attributeEntry(name string) entry {
	return entry{written: name, paths: ParseXPath("@" + strings.TrimPrefix(name, "@"))}
}

func isAttributeName(cell string) bool {
	withoutColon := strings.Replace(strings.TrimPrefix(cell, "@"), ":", "", 1)
	return !isNothing(cell) && xmltree.IsNCName(withoutColon)
}

// place adds the field that a row is about, and returns nil if it names none.
func (r *reader) place(row Row, e entry) *fields.Field {
	part, attr := r.cell(row, subelement), r.cell(row, attribute)
	if isNothing(part) {
		part = ""
	}
	if !isAttributeName(attr) {
		attr = ""
	}
	if e.isBlank() && !isNothing(r.cell(row, path)) { // what is no path can still be a name
		e.written = r.cell(row, path)
	}
	switch {
	case part != "" || attr != "":
		return r.descend(row, e, part, attr)
	case e.isBlank():
		return nil
	}
	return r.addUnderParent(row, e)
}

// descend follows the columns Element, Subelement and Attribute down to what a row is about.
func (r *reader) descend(row Row, e entry, part, attr string) *fields.Field {
	if len(e.paths) == 1 && attr != "" { // the path may go on to the attribute
		if above, last := cutLast(e.paths[0]); len(above) > 0 && last.Attribute() == strings.TrimPrefix(attr, "@") {
			e.paths[0] = above
		}
	}
	holder := r.earlierElement(e, part)
	if holder == nil && e.isBlank() {
		return nil
	}
	if holder == nil && part == "" { // the row is about a new field, and names its attribute in passing
		f := r.addUnderParent(row, e)
		r.add(row, f, attributeEntry(attr))
		return f
	}
	if part != "" {
		holder = r.placePart(row, holder, e, part, attr)
	}
	if attr == "" {
		return holder
	}
	return r.add(row, holder, attributeEntry(attr))
}

// earlierElement finds the field that a row's Element column repeats, or leaves blank as a ditto.
func (r *reader) earlierElement(e entry, part string) *fields.Field {
	if e.isBlank() && part == "" { // an attribute belongs to whatever came last
		return r.latest(func(other entry) bool { return other.isTopLevel() || other.canHoldParts() })
	}
	if e.isBlank() {
		return r.latest(entry.isTopLevel)
	}
	return r.latest(func(other entry) bool {
		if !other.isTopLevel() || other.written != e.written {
			return false
		}
		samePaths := slices.Equal(Sources(other.paths), Sources(e.paths))
		return e.paths == nil || samePaths || part != "" && continues(e.paths, other.paths)
	})
}

// placePart returns the subelement that a row names, and adds it and its element where they are new.
func (r *reader) placePart(row Row, element *fields.Field, e entry, part, attr string) *fields.Field {
	sub := entry{written: part}
	// The row's path can be the part's, and not the element's.
	if element != nil && continues(e.paths, r.pathsOf(element)) {
		sub.paths = e.paths
	} else if len(e.paths) == 1 {
		if above, last := cutLast(e.paths[0]); len(above) > 0 && Key(last.FieldName()) == Key(part) {
			e.paths = []fieldpath.Path{above}
			sub.paths = []fieldpath.Path{last}
		}
	}
	if element == nil {
		element = r.add(row, nil, e)
	}
	if attr != "" { // the part is only named to say whose attribute it is
		isPart := func(other entry) bool { return other.field.Parent == element && other.written == part }
		if found := r.latest(isPart); found != nil {
			return found
		}
	}
	writtenAsXML := startsSmall(part) || strings.HasPrefix(part, "<")
	if sub.paths == nil && len(element.Paths) > 0 && writtenAsXML {
		sub.paths, _ = r.paths(part)
	}
	return r.add(row, element, sub)
}

func cutLast(path fieldpath.Path) (above, last fieldpath.Path) {
	return path[:len(path)-1], path[len(path)-1:]
}

// continues reports whether paths all lie below the one path of another field.
func continues(paths, above []fieldpath.Path) bool {
	return len(above) == 1 && allBelow(paths, above[0]) != nil
}

func (r *reader) latest(is func(entry) bool) *fields.Field {
	for _, e := range slices.Backward(r.earlier) {
		if is(e) {
			return e.field
		}
	}
	return nil
}

// named finds the latest field that has a name or a path.
func (r *reader) named(name string) *fields.Field {
	return r.latest(func(e entry) bool {
		hasName := strings.EqualFold(e.field.Name, name) || strings.EqualFold(e.written, name)
		hasPath := len(e.paths) == 1 && e.paths[0].String() == name
		return e.canHoldParts() && (hasName || hasPath)
	})
}

func (r *reader) addUnderParent(row Row, e entry) *fields.Field {
	above := r.parentOf(row, &e)
	return r.add(row, above, e)
}

// parentOf finds the earlier field that a row is a part of, by anything but a longer path. It takes
// the parent's name off the entry's, and gives an attribute its path.
func (r *reader) parentOf(row Row, e *entry) *fields.Field {
	if e.paths == nil && strings.HasPrefix(e.written, "@") && isAttributeName(e.written) {
		e.paths = ParseXPath(e.written)
	}
	if stated := r.cell(row, parent); !isNothing(stated) {
		if above := r.named(stated); above != nil {
			return above
		}
		r.d.Warn(row.Line, nil, fmt.Sprintf(`The parent "%s" is in no earlier row.`, stated),
			"It is added as a field without a path. Describe it there.")
		return r.add(row, nil, entry{written: stated})
	}
	if before, after, ok := strings.Cut(e.written, ": "); ok {
		if above := r.named(before); above != nil && r.fits(above, e.paths) {
			e.written = strings.TrimSpace(after)
			if e.paths == nil && strings.HasPrefix(e.written, "@") {
				e.paths = ParseXPath(e.written)
			}
			return above
		}
	}
	if e.indent > 0 {
		above := r.latest(func(other entry) bool {
			// A part that is not indented was placed in some other way, and is no level of this outline.
			isLevel := other.indent > 0 || other.isTopLevel()
			return isLevel && other.indent < e.indent && other.canHoldParts()
		})
		if above != nil && r.fits(above, e.paths) {
			return above
		}
	}
	if isOneAttribute(e.paths) {
		return r.latest(entry.canHoldParts)
	}
	return nil
}

// fits reports whether paths can lie in a field: they continue its own, or do not start at the record.
func (r *reader) fits(above *fields.Field, paths []fieldpath.Path) bool {
	own := r.pathsOf(above)
	switch {
	case paths == nil || continues(paths, own):
		return true
	case len(own) == 0:
		return false
	case paths[0].Attribute() != "":
		return true
	}
	// Dublin Core is flat, and the top-level elements of MODS are known.
	return r.d.Profile.Standard != "dc" && !slices.Contains(modsElements, paths[0][0].Local)
}

func (r *reader) pathsOf(f *fields.Field) []fieldpath.Path {
	i := slices.IndexFunc(r.earlier, func(e entry) bool { return e.field == f })
	return r.earlier[i].paths
}

// add puts an entry under a parent, or with nil under whichever field its path continues.
func (r *reader) add(row Row, above *fields.Field, e entry) *fields.Field {
	relative := e.paths
	switch {
	case above == nil:
		above, relative = r.outline.Parent(e.paths)
	case continues(e.paths, r.pathsOf(above)):
		relative = allBelow(e.paths, r.pathsOf(above)[0])
	default:
		e.paths = inFull(relative, r.pathsOf(above))
	}
	name := e.written
	if r.cell(row, subelement) == name && spellsElement(name, relative) {
		name = "" // a better one is made from the path
	}
	f := NewField(name, above, relative)
	if above == nil {
		f.Group = r.group
	}
	r.d.Add(row.Line, above, f)
	r.outline.Add(f, e.paths)
	e.field = f
	r.earlier = append(r.earlier, e)
	return f
}

// inFull returns paths from the record for paths from a parent, or nil unless the parent has just one.
func inFull(relative, above []fieldpath.Path) []fieldpath.Path {
	if len(above) != 1 {
		return nil
	}
	var full []fieldpath.Path
	for _, path := range relative {
		full = append(full, slices.Concat(above[0], path))
	}
	return full
}

// spellsElement reports whether a name is only the path to an element, such as namePart or <namePart>.
func spellsElement(name string, paths []fieldpath.Path) bool {
	return len(paths) == 1 && paths[0][0].Axis != xpath.Attribute && strings.Trim(name, "<>") == paths[0].String()
}
