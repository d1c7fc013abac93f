package rules

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"fieldguide/internal/textenc"
)

//go:embed schema.json
var schema string

// Schema returns the JSON Schema of the rule file.
func Schema() []byte { return []byte(schema) }

// JSON returns the rule file. The same set always gives the same bytes.
func (s *Set) JSON() ([]byte, error) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(s)
	return b.Bytes(), err
}

const rebuild = `Write it again with "fieldguide build" or "fieldguide export rules"`

// Parse reads a rule file. The name is for messages.
func Parse(name string, data []byte) (*Set, error) {
	text, _, err := textenc.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s is not a rule file: %w", name, err)
	}
	if !strings.HasPrefix(strings.TrimSpace(text), "{") {
		return nil, fmt.Errorf(`%s is not a rule file. Name the rules.json that "fieldguide build" writes, or give a profile with -p`, name)
	}
	var set Set
	err = json.Unmarshal([]byte(text), &set)
	line := func(offset int64) int { return 1 + strings.Count(text[:min(int(offset), len(text))], "\n") }
	if e, ok := errors.AsType[*json.SyntaxError](err); ok {
		return nil, fmt.Errorf("%s:%d: the rule file is damaged or cut off (%v). %s", name, line(e.Offset), e, rebuild)
	}
	if set.Version > HighestVersion {
		return nil, fmt.Errorf("%s is a rule file of version %d, and this release of fieldguide reads up to version %d. Install a newer one", name, set.Version, HighestVersion)
	}
	if e, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return nil, fmt.Errorf(`%s:%d: "%s" cannot be a JSON %s. %s`, name, line(e.Offset), e.Field, e.Value, rebuild)
	}
	if set.Version < 1 {
		return nil, fmt.Errorf(`%s is JSON, but not a rule file: it has no "fieldguide_rules". %s`, name, rebuild)
	}
	return &set, err
}
