// Old links keep working after a field is renamed. A page that is gone is replaced by a small one
// that leads on. That page, and any that remains but has had other anchors, loads moved.js, which
// turns an old anchor into the new one. Neither belongs to a theme, so every theme has them.

package site

import (
	"cmp"
	_ "embed"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fieldguide/internal/guide"
)

//go:embed moved.js
var movedScript []byte

const movedScriptPath = "assets/moved.js"

// movesByPage holds a guide's moves under their old pages.
type movesByPage map[string][]guide.Move

func newMovesByPage(g *guide.Guide) movesByPage {
	byPage := movesByPage{}
	for _, m := range g.Moves {
		byPage[m.OldPage] = append(byPage[m.OldPage], m)
	}
	return byPage
}

// files returns the script, and a page for each old address that none of the pages has.
func (byPage movesByPage) files(g *guide.Guide, pages []*page) []guide.File {
	if len(byPage) == 0 {
		return nil
	}
	gone := maps.Clone(byPage)
	for _, p := range pages {
		delete(gone, p.path)
	}
	files := []guide.File{{Path: movedScriptPath, Data: movedScript}}
	for _, path := range slices.Sorted(maps.Keys(gone)) {
		files = append(files, guide.File{Path: path, Data: byPage.movedPage(g, path)})
	}
	return files
}

// scriptMove is a move as moved.js reads it.
type scriptMove struct {
	OldID  string `json:"oldID"`
	ID     string `json:"id"`
	Page   string `json:"page"`
	Anchor string `json:"anchor"`
}

// script returns the element that loads moved.js in a page, or "" if nothing has moved from it.
// successor is where to go if the page itself is gone.
func (byPage movesByPage) script(path, successor string) string {
	var moves []scriptMove
	for _, m := range byPage[path] {
		moves = append(moves, scriptMove{OldID: m.OldID, ID: m.ID, Page: rootFrom(path) + m.To.Page, Anchor: m.To.Anchor})
	}
	if len(moves) == 0 {
		return ""
	}
	data, _ := json.Marshal(moves) // strings cannot fail
	return fmt.Sprintf(`<script src="%s" data-moves="%s" data-successor="%s"></script>`,
		rootFrom(path)+movedScriptPath, escape(string(data)), escape(successor))
}

// rootFrom returns the way from a page to the site's top folder.
func rootFrom(path string) string { return strings.Repeat("../", strings.Count(path, "/")) }

// Without scripts the refresh leads on, but loses the anchor.
const movedPageHTML = `<!DOCTYPE html>
<html lang="{language}" dir="{direction}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<meta name="color-scheme" content="light dark">
<title>{title}</title>
<noscript><meta http-equiv="refresh" content="0; url={address}"></noscript>
</head>
<body>
<main>
<h1>{title}</h1>
<p><a href="{address}">{name}</a></p>
</main>
{script}
</body>
</html>
`

func (byPage movesByPage) movedPage(g *guide.Guide, path string) []byte {
	// The field itself has a shorter id than any of its parts.
	field := slices.MinFunc(byPage[path], func(a, b guide.Move) int { return cmp.Compare(len(a.OldID), len(b.OldID)) })
	address := rootFrom(path) + field.To.URL()
	return []byte(strings.NewReplacer(
		"{language}", escape(cmp.Or(g.Language, "en")),
		"{direction}", direction(g.Language),
		"{title}", escape(g.Labels.Get("page moved")),
		"{address}", escape(address),
		"{name}", escape(field.Name),
		"{script}", byPage.script(path, rootFrom(path)+field.To.Page),
	).Replace(movedPageHTML))
}
