package generator

import (
	"cmp"
	"fmt"
	"html"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"fieldguide/fields"
	"fieldguide/internal/labels"
	"fieldguide/themes"
)

const awkwardSite = "testdata/site/awkward.yaml"

func buildSite(t *testing.T, ref, theme string) (*Project, *Build) {
	t.Helper()
	p, err := Open(ref, Options{Theme: theme})
	if err != nil {
		t.Fatal(err)
	}
	b, err := p.Build()
	if err != nil {
		t.Fatal(err, p.Problems)
	}
	return p, b
}

// siteFiles returns the text of a build's files by path.
func siteFiles(t *testing.T, b *Build) map[string]string {
	t.Helper()
	files, seen := map[string]string{}, map[string]bool{}
	for _, f := range b.files {
		if seen[strings.ToLower(f.Path)] {
			t.Errorf("two files are named %s", f.Path)
		}
		files[f.Path], seen[strings.ToLower(f.Path)] = string(f.Data), true
	}
	return files
}

func saveFile(t *testing.T, name, text string) {
	t.Helper()
	if err := cmp.Or(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(text), 0o666)); err != nil {
		t.Fatal(err)
	}
}

var (
	htmlTag       = regexp.MustCompile(`<[^>]*>`)
	htmlAttribute = regexp.MustCompile(`\s([\w-]+)="([^"]*)"`)
)

// attributeValues returns the values of the attributes whose whole names match a pattern.
func attributeValues(page, names string) []string {
	var values []string
	wanted := regexp.MustCompile("^(" + names + ")$")
	for _, tag := range htmlTag.FindAllString(page, -1) {
		for _, m := range htmlAttribute.FindAllStringSubmatch(tag, -1) {
			if wanted.MatchString(m[1]) {
				values = append(values, html.UnescapeString(m[2]))
			}
		}
	}
	return values
}

func TestEveryLinkOfTheSiteLeadsSomewhere(t *testing.T) {
	portable := regexp.MustCompile(`^([a-z]+/)?[a-z0-9-]+\.[a-z]+$`)
	for _, ref := range append(fields.Builtins(), awkwardSite) {
		for _, theme := range themes.Names() {
			t.Run(path.Base(ref)+" "+theme, func(t *testing.T) {
				p, build := buildSite(t, ref, theme)
				files, ids := siteFiles(t, build), map[string]bool{}
				for name, text := range files {
					if !portable.MatchString(name) || strings.HasPrefix(path.Base(name), "con.") {
						t.Errorf("the file name %q is not portable", name)
					}
					if path.Ext(name) != ".html" {
						continue
					}
					for _, id := range attributeValues(text, "id") {
						if ids[name+"#"+id] || id == "" {
							t.Errorf("%s: the id %q is empty or repeated", name, id)
						}
						ids[name+"#"+id] = true
					}
				}
				follow := func(from, link string) {
					u, err := url.Parse(link)
					if err == nil && u.Host != "" {
						return
					} else if err != nil || link == "" || u.Scheme != "" || path.IsAbs(u.Path) {
						t.Errorf("%s: %q is not a relative link", from, link)
						return
					}
					to := from
					if u.Path != "" {
						to = path.Join(path.Dir(from), u.Path)
					}
					if files[to] == "" || strings.Contains(link, "#") && !ids[to+"#"+u.Fragment] {
						t.Errorf("%s: %q leads nowhere", from, link)
					}
				}
				if handbook, _, _ := strings.Cut(files["print.html"], "</main>"); strings.Contains(handbook, `href="fields/`) {
					t.Error("a link to a field leads out of the handbook")
				}
				for name, text := range files {
					if path.Ext(name) == ".html" {
						for _, link := range attributeValues(text, "href|src") {
							follow(name, link)
						}
					}
				}
				for _, rule := range p.compiled.Set.Rules {
					follow("index.html", rule.See)
				}
				for _, field := range p.compiled.Set.Fields {
					follow("index.html", field.See)
				}
			})
		}
	}
}

func TestNothingInAProfileRuns(t *testing.T) {
	running := regexp.MustCompile(`(?i)<script>|<(b|i|u|s|em)[ >]|<img src=x|(href|src)="\s*(javascript|data):|src="(https?:)?//`)
	for _, theme := range themes.Names() {
		_, build := buildSite(t, awkwardSite, theme)
		files := siteFiles(t, build)
		files["guide.md.html"] = markdownAsHTML(t, files["guide.md"])
		for name, text := range files {
			if path.Ext(name) != ".html" {
				continue
			}
			if name == "guide.md.html" { // it may show another host's images, as any README does
				text = regexp.MustCompile(`src="(https:)?//example.org`).ReplaceAllString(text, `src="`)
			}
			if found := running.FindString(text) + strings.Join(attributeValues(text, "on.*"), ""); found != "" || strings.Contains(text, "raw HTML omitted") {
				t.Errorf("%s, %s: markup from the profile: %q", theme, name, found)
			}
		}
		for name, want := range map[string]string{
			"index.html":            `&lt;script&gt;run()&lt;/script&gt;`,
			"print.html":            `<img src="files/scan-1.svg" alt="A scan">`,
			"pages/index-page.html": `<img src="../files/logo-2.svg" alt="The desk">`,
			"fields/titulo.html":    `<link rel="canonical" href="https://example.org/a&amp;b/guide/fields/titulo.html">`,
		} {
			if !strings.Contains(files[name], want) {
				t.Errorf("%s, %s lacks %s", theme, name, want)
			}
		}
	}
}

func markdownAsHTML(t *testing.T, source string) string {
	t.Helper()
	var b strings.Builder
	if err := goldmark.New(goldmark.WithExtensions(extension.GFM)).Convert([]byte(source), &b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestSitemapListsEachPageAtItsCanonicalAddress(t *testing.T) {
	_, build := buildSite(t, awkwardSite, "")
	files, pages := siteFiles(t, build), 0
	for name, text := range files {
		if path.Ext(name) == ".html" {
			pages++
			address := "https://example.org/a&amp;b/guide/" + strings.TrimPrefix(name, "index.html")
			if !strings.Contains(text, `<link rel="canonical" href="`+address+`">`) || !strings.Contains(files["sitemap.xml"], "<loc>"+address+"</loc>") {
				t.Errorf("%s is not at %s", name, address)
			}
		}
	}
	if listed := strings.Count(files["sitemap.xml"], "<loc>"); listed != pages {
		t.Errorf("the sitemap lists %d of %d pages", listed, pages)
	}
	_, build = buildSite(t, "starter", "")
	files = siteFiles(t, build)
	if files["sitemap.xml"] != "" || strings.Contains(files["index.html"], "canonical") {
		t.Error("a guide without base_url claims an address")
	}
}

// The profile's own words and every label are Greek, so a Latin letter outside code is ours.
func TestTranslatedGuideHasNoEnglish(t *testing.T) {
	greek, err := os.ReadFile("testdata/site/greek.yaml")
	if err != nil {
		t.Fatal(err)
	}
	profile := string(greek) + "labels:\n"
	for _, key := range labels.Keys() {
		_, slots := labels.StraySlot(key, "")
		profile += `  "` + key + `": "λέξη ` + strings.Join(slots, " ") + "\"\n"
	}
	file := filepath.Join(t.TempDir(), "fieldguide.yaml")
	saveFile(t, file, profile)
	notWords := regexp.MustCompile(`(?s)<code[ >].*?</code>|<a class="rule-id".*?</a>|<a [^>]* download>[^<]*`)
	names, latin := regexp.MustCompile(`\{[a-z]+\}|https?://\S+|\b(MODS|type|lang)\b`), regexp.MustCompile(`[A-Za-z]+`)
	for _, theme := range themes.Names() {
		p, build := buildSite(t, file, theme)
		files := siteFiles(t, build)
		files["guide.md.html"], files["core-guide.md.html"] = markdownAsHTML(t, files["guide.md"]), markdownAsHTML(t, files["core-guide.md"])
		for _, rule := range p.compiled.Set.Rules {
			files["findings.html"] += rule.Message + " "
		}
		for name, text := range files {
			if path.Ext(name) != ".html" {
				continue
			}
			words := htmlTag.ReplaceAllString(notWords.ReplaceAllString(text, ""), " ")
			words += strings.Join(attributeValues(text, "alt|title|placeholder|aria-label|data-(label|done|none|template|pass|fail|line|first|error|warning|info|encoding|skipped)"), " ")
			if found := latin.FindAllString(names.ReplaceAllString(html.UnescapeString(words), ""), -1); found != nil {
				t.Errorf("%s, %s: %q", theme, name, slices.Compact(found))
			}
		}
		if !strings.Contains(files["check.html"], `<html lang="el"`) {
			t.Error("the pages do not declare the profile's language")
		}
	}
}

func TestTermsMarkdownHasATablePerTerm(t *testing.T) {
	file := filepath.Join(t.TempDir(), "fieldguide.yaml")
	saveFile(t, file, `title: Terms
theme: terms
fields:
  - name: Note
    path: note
    definition: "This|that, on\ntwo lines."
    instructions: "1. Look.\n2. Write."
    attributes: {name: type, values: [a, b]}
`)
	page := strings.ReplaceAll(markdownAsHTML(t, string(export(t, open(t, file), "markdown"))), "\n", "")
	for _, want := range []string{
		"<th>Name of Term</th><th>Note</th>", "<th>Name of Term</th><th>@type</th>",
		"<td><strong>Definition</strong></td><td>This|that, on two lines.</td>", "<ol><li>Look.</li><li>Write.</li></ol>",
	} {
		if !strings.Contains(page, want) {
			t.Errorf("%s is not in %s", want, page)
		}
	}
}

func TestOnlyHarmlessImagesArePublished(t *testing.T) {
	const svg = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink">%s</svg>`
	for _, c := range []struct{ name, content, want string }{
		{"a.SVG", fmt.Sprintf(svg, `<use x:href="#a"/><image href="data:image/png;base64,AA"/><a href="https://example.org/"/>`), ""},
		{"a.html", "<p>", "not an image"},
		{"a.js", "run()", "not an image"},
		{"a.svg", "<svg>\n<g></svg>", "not well-formed XML at its line 2"},
		{"a.svg", fmt.Sprintf(svg, "\n<script>run()</script>"), "script, at its line 2"},
		{"a.svg", fmt.Sprintf(svg, `<g onclick="run()"/>`), "script"},
		{"a.svg", fmt.Sprintf(svg, `<a x:href=" java&#9;script:run()"/>`), "script"},
		{"a.svg", fmt.Sprintf(svg, `<a><set attributeName="href" to="javascript:run()"/></a>`), "script"},
		{"a.svg", `<?xml-stylesheet type="text/xsl" href="#x"?>` + fmt.Sprintf(svg, ""), "script"},
	} {
		dir := t.TempDir()
		saveFile(t, filepath.Join(dir, c.name), c.content)
		saveFile(t, filepath.Join(dir, "fieldguide.yaml"), "title: T\nlogo: "+c.name+"\nintroduction: '![x]("+c.name+")'\nfields: {name: Note, path: note, definition: Any.}\n")
		p, err := Open(dir, Options{})
		if err != nil {
			t.Fatal(err)
		}
		if c.want == "" && (len(p.Problems) != 0 || len(p.guide.Files) != 2) || c.want != "" && (len(p.guide.Files) != 0 ||
			len(p.Problems) != 2 || p.Problems[0].Line != 2 || p.Problems[0].Severity != fields.Error || !strings.Contains(p.Problems[0].Message, c.want)) {
			t.Errorf("%s: %d files, %v", c.content, len(p.guide.Files), p.Problems)
		}
	}
}
