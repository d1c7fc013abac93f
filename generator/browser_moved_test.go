package generator

import (
	"os"
	"path/filepath"

	"github.com/chromedp/chromedp"

	"fieldguide/internal/guide"
)

const renamedProfile = `title: T
fields:
- {name: Creator, formerly: Author, path: name, obligation: required,
   subelements: {name: Role, formerly: Job, path: role, obligation: required}}
- {name: Title, path: titleInfo, subelements: {name: Main, formerly: Proper, path: title, obligation: required}}
- {name: Дата, formerly: Год, path: originInfo/dateIssued, obligation: required}
`

func testOldLinks(b *tab) {
	profile := filepath.Join(b.TempDir(), "fieldguide.yaml")
	if err := os.WriteFile(profile, []byte(renamedProfile), 0o666); err != nil {
		b.Fatal(err)
	}
	site := b.publish(profile, "")
	for old, anchor := range map[string]string{
		"author.html#author.missing":               "creator.missing",
		"author.html#author.job.missing":           "creator.role.missing",
		"author.html#of:author.job":                "of:creator.role",
		"author.html#:about":                       ":about",
		"title.html#title.proper.missing":          "title.main.missing",
		guide.Address("год") + ".html#год.missing": "дата.missing",
	} {
		b.do(chromedp.Navigate("about:blank"))
		b.do(chromedp.Navigate(site + "fields/" + old))
		b.until(`document.querySelector(":target")?.id === ` + asJSON(anchor))
	}
}
