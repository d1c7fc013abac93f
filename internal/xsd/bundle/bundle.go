// Package bundle keeps a loaded schema together with the text that a rule file carries for it.
//
// A profile's schema reaches the validator only as that text. So that a command does not load it a
// second time, the latest bundles are remembered, and found again by their text.
package bundle

import (
	"slices"
	"sync"

	"fieldguide/internal/xsd"
	"fieldguide/internal/xsd/check"
	"fieldguide/internal/xsd/load"
	"fieldguide/internal/xsd/mods"
)

// Bundle is a schema that is ready for use. It does not change, and is safe for concurrent use.
type Bundle struct {
	Model   *xsd.Schema
	Start   []string    // the files to load, which lead to the others
	Files   []load.File // all of them
	Checker func() *check.Checker
}

// Read loads a schema from its files. The bundle is nil if there are problems; notices do not stop it.
func Read(start []string, read func(name string) ([]byte, error)) (b *Bundle, notices, problems []load.Problem) {
	result, problems := load.Schema(start, read)
	if result == nil {
		return nil, nil, problems
	}
	return remember(result.Schema, start, result.Files()), result.Notices, nil
}

// FromText returns the bundle with this Start and these Files, or nil and why they cannot be loaded.
func FromText(start []string, files []load.File) (*Bundle, []load.Problem) {
	b := recall(start, files)
	if b != nil {
		return b, nil
	}
	result, problems := load.Schema(start, load.FromFiles(files))
	if result == nil {
		return nil, problems
	}
	return remember(result.Schema, start, files), nil
}

// MODS returns the built-in schema of one of mods.Versions, and nil for any other version.
func MODS(version string) *Bundle {
	text, ok := modsText(version)
	if !ok {
		return nil
	}
	name := "mods-" + version + ".xsd"
	b, _ := FromText([]string{name}, []load.File{{Name: name, Text: text}}) // a test loads each version
	return b
}

// modsTexts has the versions that were written out so far. Writing one takes a millisecond, and a
// profile asks for it once for each required field.
var modsTexts = struct {
	sync.Mutex
	byVersion map[string]string
}{byVersion: map[string]string{}}

func modsText(version string) (text string, ok bool) {
	modsTexts.Lock()
	defer modsTexts.Unlock()
	text, ok = modsTexts.byVersion[version]
	if ok {
		return text, true
	}
	text, ok = mods.XSD(version)
	if ok {
		modsTexts.byVersion[version] = text
	}
	return text, ok
}

// mostRemembered is enough for two profiles that are compared, with those that they extend.
const mostRemembered = 6

var latest struct {
	sync.Mutex
	bundles []*Bundle // the oldest first
}

func remember(model *xsd.Schema, start []string, files []load.File) *Bundle {
	b := &Bundle{Model: model, Start: slices.Clone(start), Files: slices.Clone(files)}
	b.Checker = sync.OnceValue(func() *check.Checker { return check.New(model) })
	latest.Lock()
	defer latest.Unlock()
	if len(latest.bundles) == mostRemembered {
		latest.bundles = slices.Delete(latest.bundles, 0, 1)
	}
	latest.bundles = append(latest.bundles, b)
	return b
}

func recall(start []string, files []load.File) *Bundle {
	latest.Lock()
	defer latest.Unlock()
	for _, b := range latest.bundles {
		if slices.Equal(b.Start, start) && slices.Equal(b.Files, files) {
			return b
		}
	}
	return nil
}
