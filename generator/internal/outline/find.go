package outline

import (
	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// Find sorts the documents of one guide into fields and other text. labels are the author's own, as
// --label gives them, and come before the glossary's.
func Find(documents []*document.Document, labels map[string]glossary.Key) *Outline {
	found := &Outline{}
	for _, d := range documents {
		found.Opening = append(found.Opening, d.Blocks...)
	}
	return found
}
