package docx

import (
	"strconv"
	"strings"

	"github.com/yuin/goldmark/util"

	"fieldguide/internal/guide"
)

// bookmark is a spot that links can lead to. It gets its name when it is first mentioned, so a link can come before it.
type bookmark struct {
	ref      guide.Ref
	id, name string
	placed   bool
}

type bookmarks struct {
	list  []*bookmark
	byRef map[guide.Ref]*bookmark
}

func (b *bookmarks) of(ref guide.Ref) *bookmark {
	if known, ok := b.byRef[ref]; ok {
		return known
	}
	if b.byRef == nil {
		b.byRef = map[guide.Ref]*bookmark{}
	}
	id := strconv.Itoa(len(b.list) + 1)
	added := &bookmark{ref: ref, id: id, name: "_Ref" + id} // Word hides names that start with "_"
	b.list = append(b.list, added)
	b.byRef[ref] = added
	return added
}

// unplaced returns the spots that have links but no bookmark.
func (b *bookmarks) unplaced() []guide.Ref {
	var refs []guide.Ref
	for _, mark := range b.list {
		if !mark.placed {
			refs = append(refs, mark.ref)
		}
	}
	return refs
}

// mark makes links to the refs lead here, unless they lead somewhere already.
func (w *writer) mark(refs ...guide.Ref) {
	for _, ref := range refs {
		mark := w.bookmarks.of(ref)
		if !mark.placed {
			w.write(`<w:bookmarkStart w:id="`, mark.id, `" w:name="`, mark.name, `"/><w:bookmarkEnd w:id="`, mark.id, `"/>`)
		}
		mark.placed = true
	}
}

const linkEnd = `</w:hyperlink>`

// startLink starts a link to a URL or a spot, and reports whether there is either.
func (w *writer) startLink(ref guide.Ref, url string) bool {
	switch {
	case url != "":
		w.startLinkOut(url)
	case ref == guide.Ref{}:
		return false
	case w.file(ref.Page) != nil || guide.IsArtifact(ref.Page):
		w.startLinkOut(w.published(ref.Page))
	default:
		w.startLinkTo(ref)
	}
	return true
}

func (w *writer) startLinkTo(ref guide.Ref) {
	w.write(`<w:hyperlink w:anchor="`, w.bookmarks.of(ref).name, `">`)
}

func (w *writer) startLinkOut(url string) {
	if strings.HasPrefix(url, "//") { // Word would take it for a shared drive
		url = "https:" + url
	}
	id, ok := w.linkIDs[url]
	if !ok {
		id = w.targets.Add("hyperlink", string(util.URLEscape([]byte(url), false)))
		w.linkIDs[url] = id
	}
	w.write(`<w:hyperlink r:id="`, id, `">`)
}

// published returns the address of a file of the site: on the web if the guide has one, or else beside the document.
func (w *writer) published(path string) string {
	if w.BaseURL == "" {
		return path
	}
	return strings.TrimSuffix(w.BaseURL, "/") + "/" + path
}
