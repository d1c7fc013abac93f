package outline

import (
	"fmt"
	"strings"
	"testing"
)

// BenchmarkFind reads guides of two sizes in each layout, to show that the time grows with the size.
func BenchmarkFind(b *testing.B) {
	layouts := []struct{ name, top, each string }{
		{"sections", "", "## Field %d\n**Obligation:** Required\n\n**Definition:** What it is.\n\n"},
		{"tables", "", "| Element | Field %d |\n|-|-|\n| Obligation | Required |\n| Definition | What it is. |\n\n"},
		{"rows", "| Field | Obligation | Definition |\n|-|-|-|\n", "| Field %d | Required | What it is. |\n"},
		{"parts", "## Name (Required)\n", "### Part %d (Optional)\nWhat it is.\n\n"},
	}
	for _, layout := range layouts {
		for _, size := range []int{500, 2000} {
			var page strings.Builder
			page.WriteString("# Guide\n\n" + layout.top)
			for i := range size {
				fmt.Fprintf(&page, layout.each, i)
			}
			b.Run(fmt.Sprint(layout.name, "/", size), func(b *testing.B) {
				for b.Loop() {
					find(b, nil, page.String())
				}
			})
		}
	}
}
