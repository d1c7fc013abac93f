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

const formatVersion = 1

//go:embed profiles vocabularies
var builtins embed.FS

// Builtins returns the names of the built-in profiles.
func Builtins() []string {
	files, _ := fs.Glob(builtins, "profiles/*.yaml")
	for i, file := range files {
		files[i] = strings.TrimSuffix(strings.TrimPrefix(file, "profiles/"), ".yaml")
	}
	return files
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
func locate(ref, name string) (*source, []byte, error) {
	file := filepath.Clean(ref)
	if info, err := os.Stat(file); err == nil && info.IsDir() {
		file = filepath.Join(file, FileName)
	}
	f, err := os.Open(file)
	if errors.Is(err, fs.ErrNotExist) {
		if data, err := BuiltinSource(strings.ToLower(name)); err == nil {
			return &source{name: name + " (built in)", folder: folder{path: "profiles", builtin: true}}, data, nil
		}
		return nil, nil, notFound(file)
	} else if err != nil {
		return nil, nil, fmt.Errorf("cannot open the profile %s: %w", file, errors.Unwrap(err))
	}
	defer f.Close()
	data, err := readAtMost(f, maxProfileBytes)
	if err != nil {
		return nil, nil, fmt.Errorf("cannot read the profile %s: %w", file, err)
	}
	return &source{name: file, folder: folder{path: filepath.Dir(file)}}, data, nil
}

func notFound(file string) error {
	var choices []string
	entries, _ := os.ReadDir(filepath.Dir(file))
	for _, e := range entries {
		path := filepath.Join(filepath.Dir(file), e.Name())
		if choices = append(choices, path); path == file+".txt" {
			return fmt.Errorf("there is no profile %s, but there is %s. Remove .txt from its name", file, path)
		}
	}
	if near, ok := suggest.Nearest(file, choices); ok {
		return fmt.Errorf("there is no profile %s. %s", file, suggest.DidYouMean(near))
	}
	if near, ok := suggest.Nearest(filepath.Base(file), Builtins()); ok {
		return fmt.Errorf("there is no profile %s. %s", file, suggest.DidYouMean(near))
	}
	return fmt.Errorf(`there is no profile %s. Name a profile file, its folder or a built-in profile (%s), or start one with "fieldguide init"`,
		file, strings.Join(Builtins(), ", "))
}

func parse(s *source, data []byte) (*Profile, Problems) {
	if s.folder.opened = new([]string); !s.folder.builtin {
		*s.folder.opened = []string{s.name}
	}
	r := newReader()
	if root := r.document(s, data); root != nil {
		if merged, parent := r.inherit(root, nil); merged != nil {
			r.readProfile(merged, parent)
		}
	}
	return r.profile, r.profile.WithoutAccepted(r.problems).Sorted()
}

// document returns the keys of a profile's file, or nil if it cannot be read at all.
func (r *reader) document(s *source, data []byte) *node {
	text, problem := s.decode(data)
	if problem != nil {
		r.problems = append(r.problems, *problem)
	} else if start := strings.TrimSpace(text); strings.HasPrefix(start, "<") && !strings.HasPrefix(start, "<<") {
		r.report(s.position(1, 1), Error, "syntax", "This is XML, not a profile.", `To check records, use "fieldguide validate -p PROFILE" and name them after that.`)
	} else if strings.HasPrefix(start, "{") && strings.Contains(start, `"fieldguide_rules"`) {
		r.report(s.position(1, 1), Error, "syntax", "This is a rule file, not a profile.", `Give it to "fieldguide validate" after --rules.`)
	} else if root := r.parse(s, text); root != nil && r.knownVersion(root) {
		return root
	}
	return nil
}

// Files returns the files on the disk that the profile was read from, or has looked for since.
// A profile that a program built has none.
func (p *Profile) Files() []string {
	if p == nil || p.Place.node == nil {
		return nil
	}
	return slices.Clone(*p.Place.node.file.folder.opened)
}

func (r *reader) knownVersion(root *node) bool {
	n := root.get("fieldguide")
	if n == nil {
		return true
	}
	switch version, err := strconv.ParseFloat(n.text, 64); {
	case err == nil && version > formatVersion:
		r.fail(n, "version", fmt.Sprintf("This profile is in format version %s, and this release of fieldguide reads version %d.", n.text, formatVersion),
			`Install a newer fieldguide. If you meant the version of your guide, that goes under "version".`)
		return false
	case version != formatVersion:
		r.fail(n, "version", `"fieldguide" is the version of the profile format, and this is none.`, `Write "fieldguide: 1".`)
	}
	return true
}

func (r *reader) readProfile(root *node, parent *Profile) {
	p := &Profile{Parent: parent, Standard: "mods", Separator: "|", Place: Place{root}}
	if r.profile = p; !readKeys(r, root, "a profile", profileKeys, p) {
		r.profile = nil
		return
	}
	r.need(root, "a profile", "title", "Metadata Guide")
	r.applyStandard()
	p.Attributes = r.readFields(root.get("attributes"), KindAttribute, nil)
	r.checkIDs(p.Attributes)
	p.Fields = r.readFields(root.get("fields"), KindField, nil)
	r.checkIDs(p.Fields)
	if r.fields <= maxFields {
		p.Rules = r.readRules(root.get("rules"), nil)
	}
	if !r.withinLimits() {
		r.profile = nil
		return
	}
	r.linkSeeAlso()
	r.lint()
}
