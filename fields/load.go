package fields

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fieldguide/internal/suggest"
)

// FileName is what a profile is called in its folder.
const FileName = "fieldguide.yaml"

const (
	formatVersion    = 1
	defaultSeparator = "|"
)

//go:embed profiles vocabularies
var builtins embed.FS

// Builtins returns the names of the built-in profiles.
func Builtins() []string {
	files, _ := fs.Glob(builtins, "profiles/*.yaml") // it fails only on a bad pattern
	var names []string
	for _, file := range files {
		names = append(names, strings.TrimSuffix(strings.TrimPrefix(file, "profiles/"), ".yaml"))
	}
	return names
}

// BuiltinSource returns the YAML of a built-in profile.
func BuiltinSource(name string) ([]byte, error) {
	data, err := builtins.ReadFile("profiles/" + name + ".yaml")
	if err != nil {
		return nil, fmt.Errorf(`there is no built-in profile "%s". %s`, name, suggest.Hint(name, Builtins()))
	}
	return data, nil
}

// Load reads a profile from a file, from a folder that holds fieldguide.yaml, or by its built-in
// name; "" is the current folder. The error is for a profile that cannot be found or opened.
//
// Where the problems include errors, the profile is nil or holds only what could be read.
func Load(ref string) (*Profile, Problems, error) {
	s, data, err := locate(ref, ref)
	if err != nil {
		return nil, nil, err
	}
	p, problems := parse(s, data)
	return p, problems, nil
}

// Parse reads a profile from its bytes, as if they were in the named file.
func Parse(file string, data []byte) (*Profile, Problems) {
	return parse(&source{name: file, folder: folder{path: filepath.Dir(file)}}, data)
}

// locate reads the profile at a path or, if there is none, the built-in one with a name.
func locate(path, builtinName string) (*source, []byte, error) {
	file := filepath.Clean(path)
	if info, err := os.Stat(file); err == nil && info.IsDir() {
		file = filepath.Join(file, FileName)
	}
	f, err := os.Open(file)
	if errors.Is(err, fs.ErrNotExist) {
		if data, err := BuiltinSource(strings.ToLower(builtinName)); err == nil {
			return &source{name: builtinName + " (built in)", folder: folder{path: "profiles", builtin: true}}, data, nil
		}
		return nil, nil, notFound(file)
	}
	if err != nil {
		return nil, nil, fmt.Errorf("cannot open the profile %s: %w", file, errors.Unwrap(err))
	}
	defer f.Close()
	data, err := readAtMost(f, maxProfileBytes)
	if err != nil {
		return nil, nil, fmt.Errorf("cannot read the profile %s: %w", file, err)
	}
	return &source{name: file, folder: folder{path: filepath.Dir(file)}}, data, nil
}

// notFound explains that there is no such profile, and guesses which was meant.
func notFound(file string) error {
	var neighbours []string
	entries, _ := os.ReadDir(filepath.Dir(file)) // a folder that cannot be read only gives no suggestions
	for _, e := range entries {
		neighbours = append(neighbours, filepath.Join(filepath.Dir(file), e.Name()))
	}
	if slices.Contains(neighbours, file+".txt") { // Notepad adds that ending, and Windows hides it
		return fmt.Errorf("there is no profile %s, but there is %s.txt. Remove .txt from its name", file, file)
	}
	if near, ok := suggest.Nearest(file, neighbours); ok {
		return fmt.Errorf("there is no profile %s. %s", file, suggest.DidYouMean(near))
	}
	if near, ok := suggest.Nearest(filepath.Base(file), Builtins()); ok {
		return fmt.Errorf("there is no profile %s. %s", file, suggest.DidYouMean(near))
	}
	return fmt.Errorf(`there is no profile %s. Name a profile file, its folder or a built-in profile (%s), or start one with "fieldguide init"`,
		file, strings.Join(Builtins(), ", "))
}

func parse(s *source, data []byte) (*Profile, Problems) {
	s.folder.opened = new([]string)
	s.folder.noteOpened(s.name)
	r := newReader()
	root := r.document(s, data)
	if root == nil {
		return nil, r.problems.Sorted()
	}
	merged, parent := r.inherit(root, nil)
	if merged == nil {
		return nil, r.problems.Sorted()
	}
	r.readProfile(merged, parent)
	r.readEditions()
	return r.profile, r.profile.WithoutAccepted(r.problems).Sorted()
}

// document returns the keys of a profile's file, or nil if it cannot be read at all.
func (r *reader) document(s *source, data []byte) *node {
	text, ok := r.decode(s, data)
	if !ok {
		return nil
	}
	// People mix up the files that the commands take, and YAML's own errors would not say so.
	trimmed := strings.TrimSpace(text)
	if looksLikeXML(trimmed) && !strings.HasPrefix(trimmed, "<<") { // << is YAML's merge key
		r.failAt(s.position(1, 1), "syntax", "This is XML, not a profile.", `To check records, use "fieldguide validate -p PROFILE" and name them after that.`)
		return nil
	}
	if strings.HasPrefix(trimmed, "{") && strings.Contains(trimmed, `"fieldguide_rules"`) {
		r.failAt(s.position(1, 1), "syntax", "This is a rule file, not a profile.", `Give it to "fieldguide validate" after --rules.`)
		return nil
	}
	root := r.parseNodes(s, text)
	if ok := r.checkVersion(root.get("fieldguide")); !ok {
		return nil
	}
	return root
}

// Files returns the files on the disk that the profile was read from, or has looked for since.
// A profile that a program built has none.
func (p *Profile) Files() []string {
	if p == nil || p.Place.node == nil {
		return nil
	}
	return slices.Clone(*p.Place.node.file.folder.opened)
}

// checkVersion reports whether it makes sense to read on. In a profile of a newer format, every
// new key would be one more error.
func (r *reader) checkVersion(n *node) (ok bool) {
	if n == nil {
		return true
	}
	version, err := strconv.ParseFloat(n.text, 64)
	if err == nil && version > formatVersion {
		message := fmt.Sprintf("This profile is in format version %s, and this release of fieldguide reads version %d.", n.text, formatVersion)
		r.fail(n, "version", message, `Install a newer fieldguide. If you meant the version of your guide, that goes under "version".`)
		return false
	}
	if version != formatVersion {
		r.fail(n, "version", `"fieldguide" is the version of the profile format, and this is none.`, `Write "fieldguide: 1".`)
	}
	return true
}

// readProfile sets r.profile, which is nil afterwards if nothing usable could be read.
func (r *reader) readProfile(root *node, parent *Profile) {
	p := &Profile{Parent: parent, Standard: "mods", Separator: defaultSeparator, Place: Place{root}}
	r.profile = p
	if ok := readKeys(r, root, "a profile", profileKeys, p); !ok {
		r.profile = nil
		return
	}
	r.requireKey(root, "a profile", "title", "Metadata Guide")

	// Each step needs those above it: prefixes, attributes used throughout, fields, rules.
	r.applyStandard()
	r.lintSchemaKey()
	p.Record.MayBeBlank = r.condition(root.get("record"), "may_be_blank", nil)
	p.Attributes = r.readFields(root.get("attributes"), KindAttribute, nil)
	r.checkIDs(p.Attributes)
	p.Fields = r.readFields(root.get("fields"), KindField, nil)
	r.checkIDs(p.Fields)
	if r.fieldCount <= maxFields { // or rules would name fields that were not read
		p.Rules = r.readRules(root.get("rules"), nil)
	}
	if ok := r.checkLimits(); !ok {
		r.profile = nil
		return
	}
	r.linkFields()
	r.linkSeeAlso()
	if !r.isEarlierEdition {
		r.lint()
	}
}
