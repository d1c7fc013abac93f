// "history" lists a guide's earlier editions. Its entries are read with the other keys. The profiles
// that they name are read afterwards, and only for the profile that was asked for: what a parent or
// an earlier edition says of its own history is never followed.

package fields

import (
	"fmt"
	"path"
	"path/filepath"
	"slices"
)

// Edition is an earlier edition of a guide.
type Edition struct {
	File             string // of its profile, in the folder of the current one; or ""
	Version, Updated string // where they are empty, those in the file stand
	Note             string
	Place            Place

	profile *Profile
}

// Profile returns what was read from the edition's file, or nil.
func (e Edition) Profile() *Profile { return e.profile }

var editionKeys = []key[Edition]{
	textKey("file", "That edition's profile, in this profile's folder.", func(e *Edition) *string { return &e.File }),
	textKey("version", "Its version; by default the one in its file.", func(e *Edition) *string { return &e.Version }),
	textKey("updated", "Its date; by default the one in its file.", func(e *Edition) *string { return &e.Updated }),
	proseKey("note", "What to say about that edition.", func(e *Edition) *string { return &e.Note }),
}

func (r *reader) history(p *Profile, n *node) {
	defer r.dropProblemsOfEarlierEdition(len(r.problems))
	for _, item := range n.each() {
		edition := Edition{Place: Place{item}}
		before := len(r.problems)
		readKeys(r, item, "an edition", editionKeys, &edition)
		if r.failedSince(before) { // or a misspelled key would also be reported as missing
			continue
		}
		if edition.File == "" && edition.Version == "" && edition.Updated == "" {
			r.fail(item, "missing-key", `An edition needs "file", "version" or "updated".`, `Add a line such as "version: 1.0".`)
			continue
		}
		p.History = append(p.History, edition)
	}
}

// readEditions reads the profile of each earlier edition that has one.
func (r *reader) readEditions() {
	if r.profile == nil {
		return
	}
	r.key = "file"
	listed := map[string]*node{}
	for i, edition := range r.profile.History {
		if edition.File == "" {
			continue
		}
		n := edition.Place.Key("file").node
		file, ok := r.file(n)
		if !ok {
			continue
		}
		if first, ok := listed[file.Name]; ok {
			r.fail(n, "conflict", fmt.Sprintf(`"%s" is in the history twice; the first is on line %d.`, edition.File, first.line),
				"Give each edition a file of its own.")
			continue
		}
		listed[file.Name] = n
		r.profile.History[i].profile = r.readEdition(n, file)
	}
}

// readEdition returns the profile in the file that n names, or nil after reporting why it cannot be used.
func (r *reader) readEdition(n *node, file File) *Profile {
	current := n.file
	s := &source{name: filepath.Join(current.folder.path, file.Name), folder: current.folder}
	s.folder.path = filepath.Join(current.folder.path, path.Dir(file.Name))
	if sameFile(s.name, current.name) {
		r.fail(n, "loop", "This profile names itself as an earlier edition.", "Save a copy of the earlier edition under another name, and name that.")
		return nil
	}
	if len(file.Data) > maxProfileBytes {
		r.fail(n, "limit", fmt.Sprintf(`"%s" is larger than the limit of %d MB for a profile.`, file.Name, maxProfileBytes/megabyte), withoutFileHint)
		return nil
	}

	earlier := newReader()
	earlier.isEarlierEdition = true
	root := earlier.document(s, file.Data)
	if root != nil && namesInHistory(root, current) {
		r.fail(n, "loop", fmt.Sprintf(`This profile and "%s" each name the other as an earlier edition.`, file.Name),
			"Remove the newer one from the history of the older one.")
		return nil
	}
	if root != nil {
		merged, parent := earlier.inherit(root, nil)
		if merged != nil {
			earlier.readProfile(merged, parent)
		}
	}
	mistakes := slices.DeleteFunc(earlier.problems, func(p Problem) bool { return p.Severity != Error })
	if len(mistakes) > 0 {
		r.fail(n, "file", fmt.Sprintf(`The earlier edition "%s" has errors, so it cannot be compared.`, file.Name), withoutFileHint)
		r.problems = append(r.problems, mistakes...)
		return nil
	}
	return earlier.profile
}

const withoutFileHint = `Fix that file, or give the edition's "version" and "updated" in place of "file".`

// namesInHistory reports whether the profile with the keys root lists a file as an earlier edition.
func namesInHistory(root *node, file *source) bool {
	return slices.ContainsFunc(root.get("history").each(), func(item *node) bool {
		return sameFile(filepath.Join(root.file.folder.path, item.getText("file")), file.name)
	})
}

// dropProblemsOfEarlierEdition forgets what was reported since the problems were so many, if an
// earlier edition is being read. It is for the parts of one that the guide does not depend on.
func (r *reader) dropProblemsOfEarlierEdition(count int) {
	if r.isEarlierEdition {
		r.problems = r.problems[:count]
	}
}
