// Package labels holds every word of a guide that the profile's author did not write, so that
// a profile can replace or translate each. A label may have slots, such as {field}.
package labels

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"fieldguide/internal/lazy"
	"fieldguide/internal/suggest"
)

//go:embed english.txt
var englishFile string

type catalogue struct {
	keys    []string
	english map[string]string
	parts   map[string][]Part // of the English labels, which a guide fills thousands of times
}

var load = sync.OnceValue(func() catalogue {
	c := catalogue{english: map[string]string{}, parts: map[string][]Part{}}
	for line := range strings.Lines(englishFile) {
		if key, text, ok := strings.Cut(strings.TrimSpace(line), " = "); ok {
			c.keys = append(c.keys, key)
			c.english[key] = text
			c.parts[key] = cut(text, text)
		}
	}
	return c
})

var slot = lazy.Regexp(`\{[a-z]+\}`)

// Keys lists the labels.
func Keys() []string { return load().keys }

// Find returns the key that a profile means: the key itself, or the English words as a guide
// shows them, such as "MODS Element" or "Rules for the Whole Record".
func Find(name string) (string, bool) {
	c := load()
	folded := suggest.Fold(name)
	if key := strings.ReplaceAll(folded, "_", " "); c.english[key] != "" {
		return key, true
	}
	for _, key := range c.keys {
		if suggest.Fold(c.english[key]) == folded || suggest.Fold(key) == folded {
			return key, true
		}
	}
	// A guide shows these two with its short name or its standard in front.
	if strings.HasSuffix(folded, "_default_label") {
		return "default label", true
	}
	return "element", folded == "mods_element" || folded == "dc_element"
}

// StraySlot returns a slot in text that the label does not have, if any, and those it has.
func StraySlot(key, text string) (stray string, allowed []string) {
	allowed = slot().FindAllString(load().english[key], -1)
	for _, s := range slot().FindAllString(text, -1) {
		if !slices.Contains(allowed, s) {
			return s, allowed
		}
	}
	return "", allowed
}

// Set is a profile's own words by key. Where it has none, the English stands.
type Set map[string]string

// Template returns a label with its slots unfilled.
func (s Set) Template(key string) string {
	if text, ok := s[key]; ok {
		return text
	}
	return load().english[key]
}

// Part is a stretch of a label's own words, or one of its slots.
type Part struct {
	Words string
	Slot  int // the slot's place among those of the English label, or NoSlot
}

// NoSlot is the Slot of a Part that is words.
const NoSlot = -1

// Parts cuts a label at its slots. Slots are numbered as in English, so that a translation can
// put them in any order. The caller must not change the parts.
func (s Set) Parts(key string) []Part {
	c := load()
	if template := s.Template(key); template != c.english[key] {
		return cut(template, c.english[key])
	}
	return c.parts[key]
}

// cut cuts a template at those of its slots that the English label has.
func cut(template, english string) []Part {
	var parts []Part
	slots := slot().FindAllString(english, -1)
	done := 0
	for _, span := range slot().FindAllStringIndex(template, -1) {
		start, end := span[0], span[1]
		if place := slices.Index(slots, template[start:end]); place >= 0 {
			parts = append(parts, Part{Words: template[done:start], Slot: NoSlot}, Part{Slot: place})
			done = end
		}
	}
	if done < len(template) {
		parts = append(parts, Part{Words: template[done:], Slot: NoSlot})
	}
	return parts
}

// Get returns a label with its slots filled, in their English order.
func (s Set) Get(key string, fill ...string) string {
	if len(fill) == 0 {
		return s.Template(key)
	}
	var b strings.Builder
	for _, part := range s.Parts(key) {
		b.WriteString(part.Words)
		if part.Slot != NoSlot && part.Slot < len(fill) {
			b.WriteString(fill[part.Slot])
		}
	}
	return strings.TrimSpace(b.String())
}
