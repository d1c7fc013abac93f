package generator

import (
	"context"
	"io"
	"net"
	"os"
	"path/filepath"

	"github.com/chromedp/chromedp"
)

func testLiveReload(b *tab) {
	dir := b.TempDir()
	save := func(name, text string) { saveFile(b.T, filepath.Join(dir, name), text) }
	must := func(err error) {
		b.Helper()
		if err != nil {
			b.Fatal(err)
		}
	}
	const rest = "\nfields: {name: Note, path: note, definition: Anything.}\n"
	const problems = `document.querySelector("#fieldguide-problems")`
	titled := func(title string) { b.Helper(); b.until(`document.title === ` + asJSON(title) + ` && !` + problems) }
	troubled := func(title, problem string) {
		b.Helper()
		b.until(`document.title === ` + asJSON(title) + ` && ` + problems + `.innerText.includes(` + asJSON(problem) + `)`)
	}
	save("fieldguide.yaml", "title: First"+rest)

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(err)
	ctx, stop := context.WithCancel(b.Context())
	stopped := make(chan error)
	go func() { stopped <- Serve(ctx, listener, dir, Options{}, io.Discard) }()
	defer func() { stop(); must(<-stopped) }()
	b.do(chromedp.Navigate("http://" + listener.Addr().String()))
	titled("First")

	save("fieldguide.yaml", "title: Second"+rest)
	titled("Second")
	for _, title := range []string{"Third", "Fourth"} { // a watch on the file itself would see only the first
		save("draft.tmp", "title: "+title+rest)
		must(os.Rename(filepath.Join(dir, "draft.tmp"), filepath.Join(dir, "fieldguide.yaml")))
		titled(title)
	}
	save("fieldguide.yaml", "title: Broken\n<titel>: x"+rest)
	troubled("Fourth", "fieldguide.yaml:2:1")
	must(os.Remove(filepath.Join(dir, "fieldguide.yaml")))
	b.until(`!` + problems + `.innerText.includes(":2:1")`)
	troubled("Fourth", "fieldguide.yaml")

	// Files that do not exist yet, in folders that do not either.
	save("fieldguide.yaml", "title: Fifth\npages: {title: Style, file: text/more/style.md}"+rest)
	troubled("Fourth", "style.md")
	save("text/more/style.md", "Be brief.")
	titled("Fifth")
	b.do(chromedp.Click(chromedp.CSS(`.menu a[href*=style]`)))
	titled("Style · Fifth")
	save("text/more/style.md", "Be clear.")
	b.until(`document.body.innerText.includes("Be clear.")`)

	b.do(chromedp.Navigate("http://" + listener.Addr().String()))
	save("looks/other/colors.css", "")
	save("fieldguide.yaml", "title: Sixth\ntheme: looks/ours"+rest)
	troubled("Fifth", "looks/ours")
	save("looks/ours/colors.css", ":root { --page: rgb(255, 254, 253); }")
	b.until(`getComputedStyle(document.body).backgroundColor === "rgb(255, 254, 253)"`)
	save("looks/ours/footer.html", "<footer>\n{{.Guide.Titel}}</footer>")
	troubled("Sixth", "footer.html:2")
	save("looks/ours/footer.html", "<footer>Ours</footer>")
	b.until(`document.querySelector("footer").innerText === "Ours"`)
}
