package generator

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/google/go-cmp/cmp"

	"fieldguide/fields"
	"fieldguide/internal/testenv"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

const faultyRecord = `<?xml version="1.0"?>
<mods xmlns="http://www.loc.gov/mods/v3">
  <typeOfResource>&lt;b>Café</typeOfResource>
  <note/>
</mods>`

func (b *tab) paste(record string) {
	b.Helper()
	evaluate[chromedp.Void](b, `document.querySelector("textarea").select()`)
	b.do(chromedp.Focus(chromedp.CSS("textarea")))
	command(b, input.InsertText, input.InsertTextParams{Text: record})
	b.do(chromedp.Click(chromedp.CSS("[type=submit]")))
	b.until(`document.querySelector(".verdict").textContent`)
}

func testCheckerForm(b *tab) {
	site := b.publish("starter", "")
	says := func(text string) {
		b.Helper()
		b.until(`document.querySelector("main").textContent.includes(` + asJSON(text) + `)`)
	}
	choose := func(text string) {
		file := filepath.Join(b.TempDir(), "record.xml")
		saveFile(b.T, file, text)
		b.do(chromedp.SetUploadFiles(chromedp.CSS("[type=file]"), []string{file}))
	}
	b.do(chromedp.Navigate(site + "check.html"))
	b.paste("\n" + faultyRecord)
	says(`Line 4Type of Resource: "<b>Café" is not an allowed value.`)
	b.paste("<mods>\n<note></mods>")
	says("Line 2This file is not well-formed XML.")
	choose(strings.Join(readLines(b, "starter/records/good.xml"), "\r\n"))
	says("No rule is broken. Records checked: 1.")
	latin1 := strings.Replace(faultyRecord, "é", "\xe9", 1)
	choose(latin1)
	says("Save it as UTF-8")
	choose(strings.Replace(latin1, "?>", ` encoding="ISO-8859-1"?>`, 1))
	says(`Line 3Type of Resource: "<b>Café"`)

	b.do(chromedp.Navigate(evaluate[string](b, `document.querySelector(".findings a[href$='.value']").href`)))
	b.until(`document.querySelector(":target").parentElement.innerText.startsWith("Values: text; still image")`)
}

func testCheckerOnRealRecords(b *tab) {
	b.agree(testenv.Records(b), testenv.Corpus(b, "conformance", "profile.yaml"), "ldl", "dc")
}

func testCheckerOnAwkwardFiles(b *tab) {
	files, _ := filepath.Glob("testdata/schematron/records/*.xml") // the pattern is sound
	const record = `<mods xmlns="http://www.loc.gov/mods/v3"><part>a</part>` + "\n<note\n type='a>b'\n lang='x'>é</note><!-- <note> -->\n<part> a </part><genre/></mods>"
	wide := []byte{0xff, 0xfe}
	for _, r := range record {
		wide = append(wide, byte(r), 0)
	}
	dir := b.TempDir()
	for name, text := range map[string]string{
		"marked": "\ufeff" + record, "wide": string(wide), "empty": "", "returns": strings.ReplaceAll(record, "\n", "\r"),
		"twice": "<all>" + record + record + "</all>", "cut": "<all>" + record + "\n" + record[:90], "two-roots": record + "\n" + record,
		"entity":       "<!DOCTYPE mods [\n<!ENTITY e 'a'>]>\n" + strings.ReplaceAll(record, " a ", "&e;"),
		"html-entity":  strings.ReplaceAll(record, " a ", "&nbsp;"),
		"no-prefix":    strings.ReplaceAll(record, "genre", "x:genre"),
		"strays":       "<all>\v" + strings.ReplaceAll(record, " a ", "&#11;a<![CDATA[&#11;]]>") + "\n\x00\x00" + record + "</all>",
		"no-namespace": "<mods>\n</mods>",
	} {
		files = append(files, filepath.Join(dir, name+".xml"))
		saveFile(b.T, files[len(files)-1], text)
	}
	b.agree(files, "testdata/schematron/awkward.yaml", awkwardSite)
}

// The page has no file to name as the place of a value's first use.
var firstUse = regexp.MustCompile(`The first is at .*:(\d+)\.$`)

// agree compares the page's findings with the validator's. Each file is a run of its own, as it is on the page.
func (b *tab) agree(files []string, profiles ...string) {
	compared := 0
	for _, ref := range profiles {
		p := open(b, ref)
		v, err := validator.New(p.compiled.Set)
		if err != nil {
			b.Fatal(err)
		}
		b.do(chromedp.Navigate(b.publish(ref, "") + "check.html"))
		for _, file := range files {
			data, err := os.ReadFile(file)
			if err != nil {
				b.Fatal(err)
			}
			page := evaluate[struct{ Findings, Skipped []string }](b, `(({findings, skipped}) => ({Skipped: skipped, Findings: findings.map((f) =>
				[f.record, f.line, f.rule.id, f.rule.id === "record.syntax" ? "" : f.message + (f.first ? " "+f.first : "")].join(" "))}))
				(checkXML(fieldguideRules, decodeXML(Uint8Array.from(atob(`+asJSON(data)+`), (c) => c.charCodeAt(0)))))`)
			for _, rule := range page.Skipped { // the page says so, and the author must have been told
				if !slices.ContainsFunc(p.Problems, func(w fields.Problem) bool { return w.Field+".pattern" == rule }) {
					b.Errorf("%s: the page cannot run %s, and check does not warn of it", ref, rule)
				}
			}
			want, got := []string{}, page.Findings
			page.Skipped = append(page.Skipped, rules.Invalid) // as the page says at its top
			if _, err := v.Run(b.Context(), []string{file}, validator.Options{}, func(r *validator.Result) error {
				for _, f := range r.Findings {
					if f.Rule == rules.Syntax { // the cause is in the browser's words
						f.Message = ""
					}
					if !slices.Contains(page.Skipped, f.Rule) {
						want = append(want, fmt.Sprintf("%d %d %s %s", f.Record, f.Line, f.Rule, firstUse.ReplaceAllString(f.Message, "$1")))
					}
				}
				return nil
			}); err != nil {
				b.Fatal(err)
			}
			slices.Sort(want)
			slices.Sort(got)
			compared += len(want)
			if !slices.Equal(want, got) {
				b.Errorf("%s, %s (-validate +page):\n%s", ref, file, cmp.Diff(want, got))
			}
		}
	}
	b.Logf("compared %d findings in %d files", compared, len(files))
}
