package describe

import (
	"fmt"
	"maps"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"

	"fieldguide/fields"
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
	"fieldguide/internal/suggest"
)

// maxSuggestions limits the problems that get a "did you mean", since each searches every anchor.
const maxSuggestions = 200

// links works out where the links in prose lead, and gathers the files that it shows or links to.
func (d *describer) links() {
	g := d.guide
	g.Anchors = map[string]guide.Ref{}
	g.Images = map[string]string{}
	// The first to offer an anchor keeps it, so the surest names come first.
	offer := func(anchor string, ref guide.Ref) {
		if _, taken := g.Anchors[anchor]; !taken {
			g.Anchors[anchor] = ref
		}
	}
	for f := range d.Profile.AllFields() {
		offer(f.ID, d.Ref(f))
	}
	for _, e := range g.Entries {
		offer(prose.Slug(e.Name), e.Ref)
	}
	for _, c := range g.Chapters() {
		offer(prose.Slug(c.Title), c.Ref)
		offer(strings.TrimSuffix(path.Base(c.Ref.Page), ".html"), c.Ref)
	}
	for _, c := range g.Chapters() {
		for _, h := range c.Headings() {
			offer(prose.Slug(h.Title), h.Ref)
			offer(h.Ref.Anchor, h.Ref)
		}
	}
	for f := range d.Profile.AllFields() {
		offer(prose.Slug(f.Name), d.Ref(f))
	}
	offer("contents", guide.Contents())
	d.offerFormer(offer)

	names := guide.Names{}
	if d.Profile.Logo.Name != "" {
		d.logo(names)
	}
	for passage := range d.Profile.Passages() {
		mayHoldLink := strings.Contains(passage.Text, "]") || prose.MayHoldTable(passage.Text)
		if mayHoldLink { // the rest need not be parsed
			document := prose.Parse(passage.Text)
			prose.Each(document, func(l *ast.Link) { d.follow(passage, string(l.Destination), false, names) })
			prose.Each(document, func(i *ast.Image) { d.follow(passage, string(i.Destination), true, names) })
		}
	}
}

// follow reports a link or image that leads nowhere, and publishes the file that it leads to.
func (d *describer) follow(in fields.Passage, destination string, image bool, names guide.Names) {
	g := d.guide
	dead := func(message, hint string) {
		p := fields.Problem{Position: in.Place.Find(destination), Severity: fields.Warning, Code: "dead-link", Message: message, Hint: hint}
		if in.Field != nil {
			p.Field = in.Field.ID
		}
		d.problems = append(d.problems, p)
	}
	anchor, internal := strings.CutPrefix(destination, "#")
	switch {
	case internal:
		if _, ok := g.Anchor(anchor); !ok {
			hint := "Link to a field by its id, or to a chapter or heading by its title in lower case with hyphens."
			if near, ok := d.nearestAnchor(anchor); ok {
				hint = suggest.DidYouMean("#" + near)
			}
			dead(fmt.Sprintf(`The link to "%s" leads to nothing in the guide.`, destination), hint)
		}
	case !prose.IsSafe(destination):
		dead(fmt.Sprintf(`The link to "%s" is left out: a guide links only to web, mail and telephone addresses.`, destination),
			"Use an address that starts with https://.")
	case prose.IsExternal(destination) || g.Images[destination] != "": // there is nothing to publish, or nothing more
	case !image && guide.IsArtifact(destination):
		g.Images[destination] = destination
	case !slices.Contains(publishable, extension(destination)):
		dead(fmt.Sprintf(`The link to "%s" leads to nothing that the guide can publish.`, destination),
			"Start a web address with https://, and a link to a field or chapter with #. Files can be "+strings.Join(publishable, " ")+".")
	default:
		name, err := url.PathUnescape(destination)
		if err != nil {
			name = destination
		}
		file, err := in.Place.ReadFile(name)
		if err != nil {
			dead(fmt.Sprintf(`The file "%s" is left out: %v.`, name, err),
				"Put it in the profile's folder, or one below, and give its name from the file that links to it.")
			return
		}
		g.Images[destination], err = d.publish(file, names)
		if err != nil {
			dead(fmt.Sprintf(`The file "%s" is left out: %v.`, name, err), exportAgain)
		}
	}
}

func (d *describer) nearestAnchor(anchor string) (string, bool) {
	if len(d.problems) > maxSuggestions {
		return "", false
	}
	return suggest.Nearest(anchor, slices.Sorted(maps.Keys(d.guide.Anchors)))
}
