package describe

import (
	"slices"
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/compile"
)

func compiled(t *testing.T, text string) *compile.Compiled {
	t.Helper()
	p, problems := fields.Parse("p.yaml", []byte("title: T\n"+text))
	if problems.Count(fields.Error) > 0 {
		t.Fatal(problems)
	}
	return compile.Profile(p)
}

func TestCoreHasOnlyWhatAMinimalRecordMayNeed(t *testing.T) {
	c := compiled(t, `fields:
- {name: A, path: a, obligation: required}
- {name: B, path: b, obligation: required if applicable}
- {name: C, path: c, obligation: required if applicable, when: b}
- {name: D, path: d}
- {name: E, path: e}
rules:
- {id: must, message: Give one., any_of: [a, d]}
- {id: should, message: Give one., any_of: [a, e], severity: warning}`)
	full, _ := Guide(c)
	var names []string
	for _, e := range Core(c, full).Entries {
		names = append(names, e.Name)
	}
	if !slices.Equal(names, []string{"A", "C", "D"}) {
		t.Errorf("got %v", names)
	}
}

func TestOnlyLinksThatLeadNowhereAreReported(t *testing.T) {
	_, problems := Guide(compiled(t, `introduction: See [a](#genre), [b](#genra), [c](guide.md) and [d](https://example.org).
fields: [{name: Genre, path: genre}]`))
	if len(problems) != 1 || !strings.Contains(problems[0].Hint, `"#genre"`) {
		t.Errorf("got %v", problems)
	}
}

func TestDrawingThatCouldRunAScriptIsRefused(t *testing.T) {
	for content, safe := range map[string]bool{
		`<a href="https://example.org"/>`:           true,
		`<image href="data:image/png;base64,AA"/>`:  true,
		`<g><script/></g>`:                          false,
		`<g onload="f()"/>`:                         false,
		`<a href="javascript:f()"/>`:                false,
		`<set attributeName="href" to="anything"/>`: false,
	} {
		err := checkSVG([]byte("<svg>" + content + "</svg>"))
		if (err == nil) != safe {
			t.Errorf("%s: got %v", content, err)
		}
	}
}

func TestDedentKeepsRelativeIndentation(t *testing.T) {
	if got := dedent("\n    <a>  \n\n      <b/>\n    </a>\n\n"); got != "<a>\n\n  <b/>\n</a>" {
		t.Errorf("got %q", got)
	}
}
