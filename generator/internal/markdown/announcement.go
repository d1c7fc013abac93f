package markdown

import (
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

// Section is a list under a heading.
type Section struct {
	Title string
	Items []Item
}

// Item is an entry of a Section, with a list of its own.
type Item struct {
	Text    guide.Text
	Details []guide.Text
}

// Announcement returns a short document: a title, a paragraph and lists.
func Announcement(title, lead string, sections []Section) []byte {
	p := &printer{final: true, Guide: &guide.Guide{}, anchors: map[guide.Ref]string{}, slugs: prose.Slugs{}}
	p.heading(1, title, latest)
	p.block(escape(lead))
	for _, s := range sections {
		p.heading(2, s.Title, latest)
		for _, item := range s.Items {
			p.item(0, p.text(item.Text))
			for _, detail := range p.texts(item.Details) {
				p.item(1, detail)
			}
		}
	}
	return p.bytes()
}
