package markdown

import (
	"bytes"
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"pgregory.net/rapid"

	"fieldguide/internal/guide"
	"fieldguide/internal/testenv"
)

func TestTextSurvivesInCellsAndItems(t *testing.T) {
	pieces := []string{"|", "<mods>", "*", "_", "`", "[", "]", "(", ")", "!", "#", "-", "1.", "&amp;", "&", "~", ">", " ", "a", `\`, ":", "http://a.org/x_y_", "\""}
	github := goldmark.New(goldmark.WithExtensions(extension.Table, extension.Strikethrough))
	tags := regexp.MustCompile(`<[^>]*>`)
	testenv.Property(t, func(t *rapid.T) {
		value := strings.Join(strings.Fields(strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 8).Draw(t, "pieces"), "")), " ")
		p := &printer{final: true, Guide: &guide.Guide{}}
		p.table(&guide.Table{Head: []string{"h"}, Rows: [][]guide.Text{{guide.Plain(value)}, {guide.Link(value, "https://example.org")}}}, 0)
		p.item(0, p.text(guide.Plain(value)))
		var out bytes.Buffer
		if err := github.Convert(p.out.Bytes(), &out); err != nil {
			t.Fatal(err)
		}
		got := strings.Join(strings.Fields(html.UnescapeString(tags.ReplaceAllString(out.String(), ""))), " ")
		if want := strings.TrimSpace("h " + value + " " + value + " " + value); got != want {
			t.Fatalf("%s reads as %q, want %q", p.out.String(), got, want)
		}
	})
}
