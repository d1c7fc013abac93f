// The key "schema" names a built-in version of MODS, or .xsd files in the profile's folder. They are
// loaded as the profile is read, so that their mistakes are among its problems.

package fields

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/suggest"
	"fieldguide/internal/textenc"
	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/bundle"
	"fieldguide/internal/xsd/load"
	"fieldguide/internal/xsd/mods"
)

// noSchema is how a profile does without the schema of the one that it extends.
const noSchema = "none"

// loadedSchema is what the key "schema" leads to.
type loadedSchema struct {
	*bundle.Bundle
	Version   string   // of MODS, if it is built in
	names     []string // Profile.Schema, when it was loaded
	inherited bool     // it is named by a profile that is extended
	notices   Problems
}

// LoadedSchema returns the schema that the profile was read with, or nil. version is that of a
// built-in MODS, and inherited says that only a profile that is extended names the schema.
//
// Deprecated: only package generator needs it.
func (p *Profile) LoadedSchema() (schema *bundle.Bundle, version string, inherited bool) {
	if p == nil || p.schema == nil {
		return nil, "", false
	}
	return p.schema.Bundle, p.schema.Version, p.schema.inherited
}

// schemaModel returns nil if the profile has no schema, or one that cannot be used.
func (p *Profile) schemaModel() *xsd.Schema {
	if p.schema == nil {
		return nil
	}
	return p.schema.Model
}

func builtinSchemas() []string {
	names := []string{"mods"}
	for _, version := range mods.Versions {
		names = append(names, "mods-"+version)
	}
	return names
}

// modsVersion returns the version of MODS that a built-in name stands for, or "".
func modsVersion(name string) string {
	if strings.EqualFold(name, "mods") {
		return mods.Versions[len(mods.Versions)-1]
	}
	for _, version := range mods.Versions {
		if suggest.Fold(name) == suggest.Fold("mods-"+version) {
			return version
		}
	}
	return ""
}

func (r *reader) readSchema(p *Profile, n *node) {
	names := r.texts(n)
	saysNone := len(names) == 1 && strings.EqualFold(names[0], noSchema)
	if len(names) == 0 || saysNone {
		return
	}
	p.Schema = names
	s := r.schemas[n]
	if s == nil {
		s = r.loadSchema(n, names)
	}
	if s != nil {
		r.schemas[n] = s
		p.schema = s
		r.problems = append(r.problems, s.notices...)
	}
}

// loadSchema returns nil after reporting why the schema cannot be used.
func (r *reader) loadSchema(n *node, names []string) *loadedSchema {
	s := &loadedSchema{names: slices.Clone(names), inherited: n.file.inherited}
	if len(names) == 1 {
		s.Version = modsVersion(names[0])
	}
	if s.Version != "" {
		s.Bundle = bundle.MODS(s.Version)
		return s
	}

	problemsBefore := len(r.problems)
	files := schemaFiles{profile: n.file, data: map[string][]byte{}}
	var start []string
	for _, item := range n.each() {
		if file, ok := r.schemaFile(item); ok && !slices.Contains(start, file.Name) {
			files.data[file.Name] = file.Data
			start = append(start, file.Name)
		}
	}
	if r.failedSince(problemsBefore) {
		return nil
	}
	loaded, notices, problems := bundle.Read(start, files.read)
	if loaded == nil {
		r.problems = append(r.problems, files.locate(problems, Error, n)...)
		return nil
	}
	s.Bundle = loaded
	s.notices = files.locate(notices, Warning, n)
	return s
}

// schemaFile reads the file that an item of "schema" names, or reports why it names none.
func (r *reader) schemaFile(item *node) (file File, ok bool) {
	name := strings.TrimSpace(item.text)
	isXSD := strings.EqualFold(path.Ext(name), ".xsd")
	switch {
	case name == "":
	case isWebAddress(name):
		r.fail(item, "bad-value", "A schema is never fetched from the web.",
			fmt.Sprintf(`Save it in the profile's folder, and write "%s". For MODS, write %s.`, path.Base(name), english.List(builtinSchemas(), "or")))
	case isXSD:
		return r.file(item)
	case modsVersion(name) != "":
		r.fail(item, "conflict", fmt.Sprintf(`The built-in schema "%s" cannot be listed with others.`, name),
			"Name it alone, or save the official .xsd file of MODS in the profile's folder and list that.")
	default:
		r.fail(item, "bad-value", fmt.Sprintf(`"%s" is neither a built-in schema nor an .xsd file.`, shorten(name)), unknownSchemaHint(item, name))
	}
	return File{}, false
}

func unknownSchemaHint(item *node, name string) string {
	if _, err := item.file.read(name + ".xsd"); err == nil { // Windows hides the ending
		return suggest.DidYouMean(name + ".xsd")
	}
	// Other versions of MODS are one letter away, but are not what was meant.
	namesVersion := strings.ContainsAny(name, "0123456789")
	if near, ok := suggest.Nearest(name, builtinSchemas()); ok && !namesVersion {
		return suggest.DidYouMean(near)
	}
	return fmt.Sprintf("Write %s, or the name of an .xsd file in the profile's folder.", english.List(builtinSchemas(), "or"))
}

// schemaFiles reads the files of a schema from a profile's folder, and keeps them to show their lines.
type schemaFiles struct {
	profile *source
	data    map[string][]byte
}

func (s schemaFiles) read(name string) ([]byte, error) {
	if data, ok := s.data[name]; ok {
		return data, nil
	}
	file, err := s.profile.read(name)
	if errors.Is(err, errNoFile) {
		return nil, fs.ErrNotExist
	}
	if err != nil {
		return nil, err
	}
	s.data[name] = file.Data
	return file.Data, nil
}

// locate places the loader's problems in their files, and those that have none at the key.
func (s schemaFiles) locate(found []load.Problem, severity Severity, key *node) Problems {
	sources := map[string]*source{}
	var problems Problems
	for _, p := range found {
		at := key.position()
		if data, ok := s.data[p.File]; ok {
			if sources[p.File] == nil {
				text, _, _ := textenc.Decode(data) // without its text, a problem is only shown without its line
				sources[p.File] = s.profile.named(File{Name: p.File})
				sources[p.File].lines = strings.Split(text, "\n")
			}
			at = sources[p.File].position(max(p.Line, 1), max(p.Column, 1))
		}
		problems = append(problems, Problem{Position: at, Severity: severity, Code: "schema", Message: p.Message, Hint: p.Hint})
	}
	return problems
}

// lintSchemaKey names what the schema demands in vain, and warns if no record could be valid.
func (r *reader) lintSchemaKey() {
	p := r.profile
	if p.schema == nil {
		return
	}
	if !p.schemaHasRecord() {
		// The profile describes other records than its parent does, and may be older than the parent's schema.
		if p.schema.inherited && p.schema.Version != "" {
			p.Schema = nil
			p.schema = nil
			return
		}
		r.warnOfUndeclaredRecord()
	}
	for _, sentence := range p.schema.Model.NotChecked {
		r.report(p.Place.Key("schema").Position(), Info, "not-checked", sentence, "")
	}
}

func (p *Profile) schemaHasRecord() bool {
	return slices.ContainsFunc(p.Record.Elements, func(element string) bool {
		name := xsd.Name{Local: element}
		if prefix, local, ok := strings.Cut(element, ":"); ok {
			name.Local = local
			for _, ns := range p.Namespaces {
				if ns.Key == prefix {
					name.Space = ns.Text
				}
			}
		}
		return p.schema.Model.Elements[name] != nil
	})
}

func (r *reader) warnOfUndeclaredRecord() {
	p := r.profile
	if len(p.Record.Elements) == 0 {
		return
	}
	element := strings.TrimPrefix(p.Record.Elements[0], p.Record.Prefix+":")
	hint := `Under "record", give the "element" and the "namespace" of the schema's records.`
	var spaces []string
	for name := range p.schema.Model.Elements {
		if name.Local == element {
			spaces = append(spaces, name.Space)
		}
	}
	if len(spaces) == 1 {
		hint = fmt.Sprintf(`It has one in another namespace: under "record", write namespace: "%s".`, spaces[0])
	}
	message := fmt.Sprintf("The schema has no <%s> that can be a record, so no record will be valid.", element)
	r.warn(p.Place.Key("schema").Position(), "schema", message, hint)
}

// sameSchema reports whether two profiles demand the same of records, whatever they call the files.
func sameSchema(a, b *Profile) bool {
	if !a.schemaIsLoaded() || !b.schemaIsLoaded() {
		return slices.Equal(a.Schema, b.Schema)
	}
	return slices.EqualFunc(a.schema.Files, b.schema.Files, func(x, y load.File) bool { return x.Text == y.Text })
}

// schemaIsLoaded is false too if a program has changed Schema since the profile was read.
func (p *Profile) schemaIsLoaded() bool {
	return p.schema != nil && slices.Equal(p.schema.names, p.Schema)
}

// schema takes another schema for a stricter one, since it cannot tell.
func (d *differ) schema() {
	const rule = "record.schema"
	names := english.List(d.now.Schema, "and")
	switch {
	case sameSchema(d.old, d.now):
	case len(d.now.Schema) == 0:
		d.add(nil, "schema", Looser, "Records no longer have to be valid against a schema.")
	case len(d.old.Schema) == 0:
		d.add(nil, "schema", Stricter, fmt.Sprintf("Records must now be valid against the schema %s.", names), rule)
	case slices.Equal(d.old.Schema, d.now.Schema):
		d.add(nil, "schema", Stricter, fmt.Sprintf("The schema %s has changed.", names), rule)
	default:
		d.add(nil, "schema", Stricter, fmt.Sprintf("The schema is now %s, not %s.", names, english.List(d.old.Schema, "and")), rule)
	}
}
