package outline

// Many authors make their headings with bold type alone. Since bold lines are also labels and
// warnings, taking them for headings is only tried, and kept if it gives far more.

import (
	"slices"

	"fieldguide/generator/internal/document"
	"fieldguide/generator/internal/glossary"
)

// findByBoldLines reads a guide again with its bold names as headings. It returns nil if there are too few.
func (f *finder) findByBoldLines(documents []*document.Document, labels map[string]glossary.Key) *Outline {
	var copies []*document.Document
	promoted := 0
	for _, d := range documents {
		changed := *d
		changed.Blocks = slices.Clone(d.Blocks)
		for i, b := range d.Blocks {
			name := b.Text.OneLine()
			if b.Kind == document.Paragraph && isAllBold(b) && isShortName(name) && f.lineStarts[glossary.Compact(name)] < often {
				changed.Blocks[i] = headingOf(name, lowestLevel, b.Place)
				promoted++
			}
		}
		copies = append(copies, &changed)
	}
	if promoted < often {
		return nil
	}
	again := newFinder(labels)
	again.read(copies)
	again.guess("the names in bold type are the headings of fields.")
	return again.found
}
