// A profile that extends another is read as if the two had been typed as one. This file finds and
// reads the parent, and merge.go lays the child's nodes over the parent's. Every node still knows
// its own file, so a problem is shown where it was typed.

package fields

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
)

// inherit returns a profile's keys laid over those of the profile that it extends, and that
// profile. It returns nil keys if the parent cannot be read. chain holds the files on the way here.
func (r *reader) inherit(root *node, chain []*source) (merged *node, parent *Profile) {
	r.key = "extends"
	extends := root.get("extends")
	if extends == nil || r.text(extends) == "" {
		return root, nil
	}
	chain = append(chain, root.file)
	base := r.parentDocument(extends, chain)
	if base == nil {
		return nil, nil
	}
	base, grandparent := r.inherit(base, chain)
	if base == nil {
		return nil, nil
	}

	// The parent gets a reader of its own, whose problems are dropped: they are met again in the
	// merged keys, unless the child has overridden them.
	parentReader := newReader()
	parentReader.removed = r.removed
	parentReader.schemas = r.schemas
	parentReader.readProfile(base, grandparent)
	if parentReader.profile == nil {
		r.problems = append(r.problems, parentReader.problems...)
		return nil, nil
	}
	// Each guide has an address and a history of its own, so those are not inherited.
	return r.merge(base.without("base_url", "history", "extends"), root, ""), parentReader.profile
}

// parentDocument returns the keys of the profile that "extends" names, or nil if it cannot be used.
func (r *reader) parentDocument(extends *node, chain []*source) *node {
	name := strings.ReplaceAll(r.text(extends), `\`, "/")
	file := filepath.FromSlash(name)
	if !filepath.IsAbs(file) {
		file = filepath.Join(extends.file.folder.path, file)
	}
	s, data, err := locate(file, name)
	if err != nil {
		r.fail(extends, "file", "The profile to extend cannot be used: "+english.Sentence(err.Error()), "")
		return nil
	}
	s.inherited = true
	s.folder.opened = extends.file.folder.opened
	s.folder.noteOpened(s.name)

	loopStart := slices.IndexFunc(chain, func(earlier *source) bool { return sameFile(earlier.name, s.name) })
	if loopStart >= 0 {
		var names []string
		for _, inLoop := range chain[loopStart:] {
			names = append(names, inLoop.name)
		}
		names = append(names, s.name)
		r.fail(extends, "loop", "These profiles extend each other in a loop: "+strings.Join(names, " extends ")+".",
			`Remove "extends" from the one that the others build on.`)
		return nil
	}
	if len(chain) >= maxChain {
		r.fail(extends, "limit", fmt.Sprintf("More than %d profiles extend one another here.", maxChain), "Merge some of them.")
		return nil
	}
	return r.document(s, data)
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// wasRemoved reports whether an inherited value names a field that a child profile has removed.
func (r *reader) wasRemoved(n *node, id string) bool { return n.file.inherited && r.removed[id] != nil }

// lintLoosening warns where a profile accepts records that its parent would refuse.
func (r *reader) lintLoosening() {
	p := r.profile
	for _, change := range Diff(p.Parent, p) {
		if change.Effect != Looser || change.harmless {
			continue
		}
		at := change.place
		if removal, ok := r.removed[change.subject]; ok {
			// What was removed is not in the model, so WithoutAccepted cannot see what it accepts.
			if acceptsLoosening(removal) {
				continue
			}
			at = Place{removal}
		}
		if at.Position().inherited { // the cause is elsewhere, as in an attribute used throughout
			at = p.Place.Key("extends")
		}
		r.problems = append(r.problems, Problem{
			Position: at.Position(),
			Severity: Warning,
			Code:     "loosens-parent",
			Field:    change.Field,
			Message:  fmt.Sprintf(`This is looser than "%s", so a record can pass here and fail there. %s`, p.Parent.Title, change.Text),
			Hint:     `If that is meant, add "accept: loosens-parent" to the field.`,
		})
	}
}

func acceptsLoosening(removal *node) bool {
	return slices.ContainsFunc(removal.get("accept").each(), func(id *node) bool {
		return suggest.Fold(id.text) == suggest.Fold("loosens-parent")
	})
}
