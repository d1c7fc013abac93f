package markdown

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"fieldguide/generator/internal/document"
	"fieldguide/internal/lazy"
)

// pair is a line of front matter in TOML, or in YAML that does not parse.
var pair = lazy.Regexp(`^([\pL_][\pL\pN_ .-]*?)\s*[:=]\s*(.*)$`)

// takeFrontMatter reads the pairs between two lines of "---" or "+++" at the top, and returns the lines after them.
func (r *reader) takeFrontMatter(lines []line) []line {
	first := slices.IndexFunc(lines, func(l line) bool { return !l.isBlank() })
	if first < 0 {
		return lines
	}
	mark := strings.TrimSpace(lines[first].text)
	if mark != "---" && mark != "+++" {
		return lines
	}
	rest := lines[first+1:]
	end := slices.IndexFunc(rest, func(l line) bool { return strings.TrimRight(l.text, " \t") == mark })
	if end <= 0 {
		return lines
	}
	properties, ok := r.yamlProperties(rest[:end])
	if !ok {
		properties, ok = r.linesOfPairs(rest[:end])
	}
	if !ok { // the marks are lines across the page
		return lines
	}
	for _, p := range properties {
		if strings.EqualFold(p.Key, "title") {
			r.document.Title = strings.Join(p.Values, " ")
		} else {
			r.document.Properties = append(r.document.Properties, p)
		}
	}
	return rest[end+1:]
}

func (r *reader) yamlProperties(lines []line) (properties []document.Property, ok bool) {
	var root yaml.Node
	err := yaml.Unmarshal([]byte(joinLines(lines)), &root)
	if err != nil || len(root.Content) == 0 || root.Content[0].Kind != yaml.MappingNode {
		return nil, false
	}
	for keyAndValue := range slices.Chunk(root.Content[0].Content, 2) {
		key := keyAndValue[0]
		place := document.Place{File: r.document.File, Line: lines[0].number + key.Line - 1}
		properties = append(properties, document.Property{Place: place, Key: key.Value, Values: yamlValues(keyAndValue[1])})
	}
	return properties, true
}

// yamlValues gives a value for each item of a list, and "key: value" for each pair of a map.
func yamlValues(n *yaml.Node) []string {
	var values []string
	switch n.Kind {
	case yaml.SequenceNode:
		for _, item := range n.Content {
			values = append(values, strings.Join(yamlValues(item), "; "))
		}
	case yaml.MappingNode:
		for keyAndValue := range slices.Chunk(n.Content, 2) {
			values = append(values, keyAndValue[0].Value+": "+strings.Join(yamlValues(keyAndValue[1]), "; "))
		}
	case yaml.AliasNode:
		values = append(values, n.Alias.Value) // only a plain value is followed, so that aliases cannot multiply
	default:
		if n.Value != "" {
			values = append(values, strings.TrimSpace(n.Value))
		}
	}
	return values
}

// linesOfPairs reads a pair from each line. A line that is none continues the pair before it.
func (r *reader) linesOfPairs(lines []line) (properties []document.Property, ok bool) {
	for _, l := range lines {
		m := pair().FindStringSubmatch(l.text)
		switch {
		case l.isBlank():
		case m != nil:
			place := document.Place{File: r.document.File, Line: l.number}
			properties = append(properties, document.Property{Place: place, Key: m[1], Values: []string{strings.Trim(m[2], `"' `)}})
		case len(properties) == 0 || strings.HasPrefix(l.text, "##"):
			return nil, false
		default:
			last := &properties[len(properties)-1]
			last.Values = append(last.Values, strings.TrimLeft(l.text, "- \t"))
		}
	}
	return properties, true
}

func joinLines(lines []line) string {
	texts := make([]string, len(lines))
	for i, l := range lines {
		texts[i] = l.text
	}
	return strings.Join(texts, "\n")
}
