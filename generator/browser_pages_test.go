package generator

import (
	"os"
	"path"
	"strings"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"fieldguide/internal/guide"
	"fieldguide/internal/testenv"
	"fieldguide/themes"
)

const resultsShown = `document.querySelector(".results:not([hidden]) [aria-selected=true]")`

func (b *tab) search(query string) {
	b.Helper()
	// chromedp.KeyEvent would type the slash even though the page takes the key.
	command(b, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Key: "/", Text: "/"})
	b.do(chromedp.KeyEvent(query))
	b.until(resultsShown)
}

func testSearch(b *tab) {
	for ref, cases := range map[string][][2]string{
		"ldl":  {{"245", "title"}, {"keyDate", "date"}, {"still image", "type-of-resource"}},
		"ctda": {{"nonSort", "title"}, {"keyDate", "date"}, {"still image", "resource-type"}}, // it has no MARC mappings
	} {
		site := b.publish(ref, "")
		b.do(chromedp.Navigate(site + "fields/genre.html"))
		for _, c := range cases {
			b.search(c[0])
			b.do(chromedp.KeyEvent(kb.Enter))
			b.until(`location.href === ` + asJSON(site+"fields/"+c[1]+".html"))
		}
	}
	b.search("date")
	b.do(chromedp.KeyEvent(kb.ArrowDown))
	b.until(resultsShown + `.matches(":nth-child(2)")`)
	b.do(chromedp.KeyEvent("zzz"))
	b.until(`document.querySelector(".results").innerText === "Nothing was found."`)
	b.do(chromedp.KeyEvent(kb.Escape))
	b.until(`document.querySelector(".results").hidden`)
}

func testFilter(b *tab) {
	b.do(chromedp.Navigate(b.publish(awkwardSite, "") + "index.html"))
	shown := func(names, count string) {
		b.Helper()
		b.until(`[...document.querySelectorAll(".fields th a")].filter((a) => a.checkVisibility()).map((a) => a.text).join() === ` + asJSON(names) +
			` && document.querySelector("output").value === ` + asJSON(count))
	}
	b.do(chromedp.Focus(chromedp.CSS("[name=obligation]")), chromedp.KeyEvent(kb.ArrowDown))
	shown("../x,Título", "2 of 10 fields")
	b.do(chromedp.KeyEvent(kb.Tab + kb.ArrowDown))
	shown("", "0 of 10 fields")
	b.do(chromedp.Focus(chromedp.CSS("[name=obligation]")), chromedp.KeyEvent(kb.ArrowUp))
	shown("Index", "1 of 10 fields")
}

func testCopy(b *tab) {
	site := b.publish(awkwardSite, "")
	b.do(chromedp.Navigate(site+"fields/index-page.html"), chromedp.Click(chromedp.CSS("button.copy")))
	b.until(`document.querySelector("button.copy").textContent === "Copied"`)
	b.do(chromedp.Navigate(site+"check.html"), chromedp.Focus(chromedp.CSS("textarea")))
	command(b, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{"paste"}})
	b.until(`document.querySelector("textarea").value === "<note><![CDATA[</code><script>run()</script>]]></note>"`)
}

func testWithoutScripts(b *tab) {
	command(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	site := b.publish("ldl", "")
	for page, want := range map[string]string{"index.html": "Type of Resource", "fields/title.html": "<titleInfo", "check.html": "needs JavaScript"} {
		b.do(chromedp.Navigate(site + page))
		b.until(`document.querySelector("main").innerText.includes(` + asJSON(want) + `)`)
		b.until(`![...document.querySelectorAll("button, input, select")].some((e) => e.checkVisibility())`)
	}
}

func testAccessibility(b *tab) {
	axe, err := os.ReadFile(testenv.NodeFile(b, "axe-core", "axe.min.js"))
	if err != nil {
		b.Fatal(err)
	}
	const violations = `axe.run({preload: false, resultTypes: ["violations"], runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]})
		.then((r) => r.violations.map((v) => v.id + ": " + v.nodes[0].html + " " + v.nodes[0].failureSummary))`
	audit := func(what string) {
		b.Helper()
		evaluate[chromedp.Void](b, string(axe))
		for _, scheme := range []string{"light", "dark"} {
			command(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}})
			for _, violation := range evaluate[[]string](b, violations) {
				b.Errorf("%s, %s: %s", what, scheme, violation)
			}
		}
	}
	for _, theme := range themes.Names() {
		// The handbook of a small guide has every kind of chapter, and is quick to audit.
		for ref, pages := range map[string][]string{
			"ldl":                      {"index.html", "fields/title.html", "fields/name.html", "downloads.html", "check.html"},
			"testdata/site/greek.yaml": {"print.html"},
			awkwardSite:                {"index.html", "pages/index-page.html", "summary.html"},
		} {
			site := b.publish(ref, theme)
			for _, page := range pages {
				b.do(chromedp.Navigate(site + page))
				switch page {
				case "check.html":
					b.paste(faultyRecord)
				case "downloads.html":
					b.search("date")
				}
				audit(strings.Join([]string{theme, ref, page}, ", "))
			}
		}
	}
	evaluate[chromedp.Void](b, `document.documentElement.style.setProperty("--text", "var(--line)")`)
	if len(evaluate[[]string](b, violations)) == 0 {
		b.Error("the audit does not notice unreadable text")
	}
}

func testNarrowScreen(b *tab) {
	b.do(chromedp.EmulateViewport(360, 640))
	for _, ref := range []string{"ldl", "ctda", awkwardSite} {
		for _, theme := range themes.Names() {
			site := b.publish(ref, theme)
			// The handbook holds every field and chapter.
			pages := []string{"index.html", "print.html", "downloads.html", "check.html"}
			if ref == awkwardSite { // its link to the next page is one long word
				pages = append(pages, "fields/"+guide.Address("日本語")+".html")
			}
			for _, page := range pages {
				b.do(chromedp.Navigate(site + page))
				if page == "check.html" {
					b.paste(faultyRecord)
				}
				if extra := evaluate[int](b, `document.documentElement.scrollWidth - document.documentElement.clientWidth`); extra > 0 {
					b.Errorf("%s, %s, %s is %d px too wide: %.300s", path.Base(ref), theme, page, extra, evaluate[string](b,
						`[...document.querySelectorAll("body *")].findLast((e) => e.getBoundingClientRect().right > 360)?.outerHTML ?? ""`))
				}
			}
		}
	}
}
