package compile

import (
	"encoding/xml"
	"slices"
	"strings"

	"fieldguide/fields"
)

// withPrefix gives a prefix to the elements of a write_as that have none, since a rule file has no
// default namespace. It leaves those that are in one that the XML itself declares.
func withPrefix(fragment, prefix string) string {
	if prefix == "" {
		return fragment
	}
	var out strings.Builder
	var inOwnNamespace []bool // for each open element
	decoder := xml.NewDecoder(strings.NewReader(fragment))
	for {
		start := decoder.InputOffset()
		token, err := decoder.RawToken()
		if err != nil { // the end, or a fault that the loader has reported
			return out.String() + fragment[start:]
		}
		text := fragment[start:decoder.InputOffset()]
		switch tag := token.(type) {
		case xml.StartElement:
			inOwnNamespace = append(inOwnNamespace, slices.ContainsFunc(tag.Attr, declaresDefault))
			if tag.Name.Space == "" && !slices.Contains(inOwnNamespace, true) {
				text = strings.Replace(text, "<", "<"+prefix+":", 1)
			}
		case xml.EndElement:
			if tag.Name.Space == "" && !slices.Contains(inOwnNamespace, true) {
				text = strings.Replace(text, "</", "</"+prefix+":", 1)
			}
			inOwnNamespace = inOwnNamespace[:max(0, len(inOwnNamespace)-1)]
		}
		out.WriteString(text)
	}
}

func declaresDefault(a xml.Attr) bool { return a.Name == xml.Name{Local: "xmlns"} }

// labelsToWrite returns the label of each value in a field's lists, if its write_as uses them.
func labelsToWrite(f *fields.Field) map[string]string {
	if !strings.Contains(f.WriteAs, "{label}") {
		return nil
	}
	var values []fields.Value
	for part := f; part != nil; part = MainPart(part) { // a container's value is that of its main part
		values = append(values, part.Values...)
		for _, rule := range part.Rules {
			values = append(values, rule.Values...)
		}
	}
	labels := map[string]string{}
	for _, v := range values {
		if v.Label != "" && labels[v.Value] == "" {
			labels[v.Value] = v.Label
		}
	}
	return labels
}
