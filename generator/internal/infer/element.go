package infer

import (
	"io"
	"slices"
	"strings"

	"fieldguide/internal/records"
	"fieldguide/internal/xmltree"
)

var (
	modsElement = records.Name{Space: modsNamespace, Local: "mods"}
	dcElements  = []records.Name{{Space: oaiDCNamespace, Local: "dc"}, {Space: qdcNamespace, Local: "qualifieddc"}}
)

// guessElement tells from the start of a file which element its records are, if it seems to have any.
func guessElement(in io.Reader) (element records.Name, ok bool) {
	const mostBytes, mostChildren = 4 << 20, 50
	var root name
	collection, children := false, 0
	reader := xmltree.NewReader(io.LimitReader(in, mostBytes), func(n *xmltree.Node) bool {
		wrapper := slices.Contains(records.WrapperNamespaces, n.Space())
		if root.Local == "" {
			root, collection = nameOf(n).clone(), wrapper || namesCollection(n.Local)
			return false
		}
		return !wrapper && (children > 0 || !collection || !namesCollection(n.Local))
	})
	var commonest name
	counts := map[name]int{}
	for ; children < mostChildren; children++ {
		tree, err := reader.Next()
		if err != nil {
			break
		}
		if n := nameOf(tree.Root).clone(); tree.Root.ChildElement != nil {
			counts[n]++
			if counts[n] > counts[commonest] {
				commonest = n
			}
		}
	}
	most := counts[commonest]
	switch lower := strings.ToLower(root.Local); {
	case lower == "html" || children == 0:
		return element, false
	case most > 0 && (collection || lower == strings.ToLower(commonest.Local)+"s"), most > 1 && most >= children-1 && lower != "record":
		root = commonest
	}
	return root.Name, root.usable() && root.Local != modsElement.Local && !slices.Contains(records.WrapperNamespaces, root.Space)
}

func namesCollection(local string) bool {
	return slices.ContainsFunc([]string{"collection", "records", "items", "list", "results", "export", "feed", "rdf", "catalog", "catalogue"},
		func(ending string) bool { return strings.HasSuffix(strings.ToLower(local), ending) })
}
