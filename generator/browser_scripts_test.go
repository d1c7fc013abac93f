package generator

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"fieldguide/themes"
)

// publishText builds a site from the text of a profile.
func (b *tab) publishText(profile, theme string) string {
	b.Helper()
	file := filepath.Join(b.TempDir(), "fieldguide.yaml")
	if err := os.WriteFile(file, []byte(profile), 0o644); err != nil {
		b.Fatal(err)
	}
	return b.publish(file, theme)
}

// highlights searches, and returns what is marked in the results.
func (b *tab) highlights(query string) []string {
	b.Helper()
	evaluate[chromedp.Void](b, `{
		const input = document.querySelector(".search input");
		document.querySelector(".results").hidden = true;
		input.value = `+asJSON(query)+`;
		input.dispatchEvent(new Event("input"));
	}`)
	b.until(`!document.querySelector(".results").hidden`)
	return evaluate[[]string](b, `[...document.querySelectorAll(".results mark")].map((mark) => mark.textContent)`)
}

func testSearchInAnyScript(b *tab) {
	// Each query must find its own word and no other, so some words are here for their likeness to another.
	cases := []struct{ word, query string }{
		{"제목", "제목"}, {"자막", "자막"}, {"\u1112\u1161\u11ab\u1100\u1173\u11af", "한글"}, {"하그", "하그"},
		{"عُنْوَان", "عنوان"}, {"کتابی", "كتابي"}, {"تاريخ", "تاریخ"}, {"إسم", "اسم"}, {"۱۳۹۹", "1399"}, {"שָׁלוֹם", "שלום"},
		{"re\u0301sume\u0301", "résumé"}, {"créé", "cre\u0301e\u0301"}, {"Łódź", "lodz"}, {"Straße", "strasse"}, {"Masse", "maße"},
		{"l’auteur", "l'auteur"}, {"d'art", "d’art"}, {"Søren", "soren"}, {"Cæsar", "caesar"}, {"Œuvre", "oeuvre"},
		{"Đakovo", "dakovo"}, {"ışık", "isik"}, {"İzmir", "izmir"}, {"Τίτλος", "ΤΙΤΛΟΣ"}, {"ＩＳＢＮ", "isbn"},
		{"かき", "かき"}, {"かぎ", "かぎ"}, {"ｶﾞｲﾄﾞ", "ガイド"}, {"कल", "कल"}, {"काल", "काल"}, {"कुल", "कुल"},
	}
	profile := "title: T\nfields:\n"
	for i, c := range cases {
		// The words before it change their length when folded.
		profile += fmt.Sprintf("  - {name: F%d, definition: %s}\n", i, asJSON("Fuß 𠮷 ﬁn e\u0301 "+c.word+" end."))
	}
	b.do(chromedp.Navigate(b.publishText(profile, "") + "index.html"))
	for _, c := range cases {
		if got := b.highlights(c.query); !slices.Equal(got, []string{c.word}) {
			b.Errorf("%s finds %q, want only %s", c.query, got, c.word)
		}
	}
}

func testValuesStayWhole(b *tab) {
	const profile = `title: T
fields:
  - name: Rights
    path: accessCondition
    examples: <accessCondition type="use and reproduction" displayLabel="Terms of re-use for this item">No known copyright in this part of the world</accessCondition>
`
	// A value is whole if all of its text is on one line.
	const linesOfValues = `[...document.querySelectorAll("pre .s, pre .value")].map((value) => {
		const range = document.createRange();
		range.selectNodeContents(value);
		return new Set([...range.getClientRects()].map((box) => box.top)).size;
	})`
	const isCutOff = `[...document.querySelectorAll("pre")].some((pre) => pre.scrollWidth > pre.clientWidth)`
	for _, theme := range themes.Names() {
		b.do(chromedp.Navigate(b.publishText(profile, theme) + "fields/rights.html"))
		for media, widths := range map[string][]int64{"screen": {280, 360, 700, 1280}, "print": {500, 660}} {
			command(b, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: media})
			for _, width := range widths {
				b.do(chromedp.EmulateViewport(width, 640))
				lines := evaluate[[]int](b, linesOfValues)
				if len(lines) == 0 || slices.Max(lines) > 1 {
					b.Errorf("%s, %s, %d px: the values take %v lines", theme, media, width, lines)
				}
				if media == "print" && evaluate[bool](b, isCutOff) {
					b.Errorf("%s, %d px: an example runs off the paper", theme, width)
				}
			}
		}
	}
}
