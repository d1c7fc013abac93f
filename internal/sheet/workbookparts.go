package sheet

// Parts refer to each other by links, which are listed in a part of their own. Not every program
// writes them with care, so a part is also looked for where it usually is.

import (
	"fmt"
	"io"
	"net/url"
	"path"
	"slices"
	"strings"

	"fieldguide/internal/xmltree"
)

// each visits the outermost elements of a part that have one of the names.
func (b *workbook) each(part string, limit uint64, visit func(*xmltree.Node) error, names ...string) error {
	f := b.parts[part]
	if f == nil {
		return errDamaged(0)
	}
	if f.UncompressedSize64 > limit {
		return &Error{Message: fmt.Sprintf("The workbook's lists of worksheets or styles take more than %d MB, which is the limit.", limit>>20),
			Hint: saveAsCSV}
	}
	in, err := f.Open()
	if err != nil {
		return errDamaged(0)
	}
	defer in.Close()
	reader := xmltree.NewReader(in, func(n *xmltree.Node) bool { return slices.Contains(names, n.Local) })
	for {
		tree, err := reader.Next()
		if err == io.EOF {
			return nil
		}
		if err != nil {
			return errDamaged(0)
		}
		if err := visit(tree.Root); err != nil {
			return err
		}
		tree.Release()
	}
}

// links returns the parts that a part refers to, by the link's id and by its kind.
func (b *workbook) links(part string) (byID, byKind map[string]string, err error) {
	byID, byKind = map[string]string{}, map[string]string{}
	dir, file := path.Split(part)
	list := dir + "_rels/" + file + ".rels"
	if b.parts[list] == nil {
		return byID, byKind, nil
	}
	err = b.each(list, maxIndexSize, func(n *xmltree.Node) error {
		target := b.locate(dir, attribute(n, "Target"))
		byID[attribute(n, "Id")] = target
		byKind[path.Base(attribute(n, "Type"))] = target
		return nil
	}, "Relationship")
	return byID, byKind, err
}

// locate returns the part that a link in a folder leads to. Some programs write the link from the
// top of the archive without saying so.
func (b *workbook) locate(dir, target string) string {
	if plain, err := url.PathUnescape(target); err == nil && b.parts[path.Join(dir, partName(target))] == nil {
		target = plain
	}
	name := partName(target)
	beside := path.Join(dir, name)
	if b.parts[name] != nil && (strings.HasPrefix(target, "/") || b.parts[beside] == nil) {
		return name
	}
	return beside
}

// partName is the spelling by which parts are looked up.
func partName(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// firstPart returns the first of the parts that is there and not empty, or "".
func (b *workbook) firstPart(names ...string) string {
	for _, name := range names {
		if f := b.parts[name]; f != nil && f.UncompressedSize64 > 0 {
			return name
		}
	}
	return ""
}
