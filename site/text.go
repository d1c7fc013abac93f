package site

import (
	"cmp"
	"html"
	"html/template"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/renderer"
	gmhtml "github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"

	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
)

func newRenderer() renderer.Renderer {
	// Where two render the same node, the lower number wins.
	return renderer.NewRenderer(renderer.WithNodeRenderers(
		util.Prioritized(gmhtml.NewRenderer(), 1000),
		util.Prioritized(extension.NewTableHTMLRenderer(), 500),
		util.Prioritized(extension.NewStrikethroughHTMLRenderer(), 500),
		util.Prioritized(codeBlocks{}, 100),
	))
}

func escape(s string) string { return html.EscapeString(s) }

func (w *writer) href(ref guide.Ref) template.URL {
	if ref.Page == "" {
		return template.URL(ref.URL())
	}
	return template.URL(w.root + ref.URL())
}

// blocks writes text in paragraphs of its own.
func (w *writer) blocks(t guide.Text) (template.HTML, error) {
	out, err := w.text(t)
	for _, tag := range []string{"<p>", "<ul>", "<ol", "<pre", "<table", "<h", "<blockquote>"} {
		if strings.Contains(string(out), tag) {
			return out, err
		}
	}
	return "<p>" + out + "</p>", err
}

func (w *writer) text(t guide.Text) (template.HTML, error) {
	var b strings.Builder
	for _, s := range t {
		escaped := escape(s.Text)
		switch {
		case s.Style == guide.Markdown && !prose.IsPlain(s.Text):
			if err := w.prose(&b, s.Text); err != nil {
				return "", err
			}
		case s.Style == guide.Remark:
			b.WriteString(` <small class="local">` + escaped + "</small>")
		case s.Style == guide.Literal:
			b.WriteString("<code>" + escaped + "</code>")
		case s.URL != "":
			b.WriteString(`<a href="` + escape(s.URL) + `">` + escaped + "</a>")
		case s.Ref.Page != "":
			b.WriteString(`<a href="` + escape(string(w.href(s.Ref))) + `">` + escaped + "</a>")
		default:
			b.WriteString(escaped)
		}
	}
	return template.HTML(b.String()), nil
}

// prose writes Markdown; a single paragraph without its <p>, so that it can stand in a line.
func (w *writer) prose(b *strings.Builder, markdown string) error {
	d := prose.Parse(markdown)
	top := d.TopLevel()
	var dead []ast.Node
	var remote []*ast.Image
	relink := func(n ast.Node, destination *[]byte) {
		if ref, external := w.guide.Follow(string(*destination)); ref.Page != "" {
			*destination = []byte(w.href(ref))
		} else if external == "" {
			dead = append(dead, n)
		}
	}
	prose.Each(d, func(n ast.Node) {
		switch n := n.(type) {
		case *ast.Heading:
			n.Level = min(prose.DeepestHeading, n.Level-top+2) // the page's title has level 1
			if id := w.slugs.Next(d.Words(n)); id != "" {
				n.SetAttributeString("id", id)
			}
		case *ast.Link:
			relink(n, &n.Destination)
		case *ast.Image:
			if destination := string(n.Destination); prose.IsExternal(destination) && prose.IsSafe(destination) {
				remote = append(remote, n)
			} else {
				relink(n, &n.Destination)
			}
		case *east.Table:
			n.SetAttributeString("tabindex", "0") // it may scroll sideways
		}
	})
	for _, image := range remote { // a page asks nothing of another host
		link := replaceWithLink(d, image)
		if link.Parent().Kind() == ast.KindLink { // a link cannot hold another
			dead = append(dead, link)
		}
	}
	for _, n := range dead {
		replaceWithChildren(n)
	}
	only := d.Root.FirstChild()
	if d.Root.ChildCount() == 1 && only.Kind() == ast.KindParagraph {
		d.Root = ast.NewTextBlock()
		for only.HasChildren() {
			d.Root.AppendChild(d.Root, only.FirstChild())
		}
	}
	return w.markdown.Render(b, d.Source, d.Root)
}

func replaceWithLink(d prose.Document, image *ast.Image) *ast.Link {
	link := ast.NewLink()
	link.Destination = image.Destination
	words := cmp.Or(d.Words(image), string(image.Destination))
	link.AppendChild(link, ast.NewString([]byte(words)))
	image.Parent().ReplaceChild(image.Parent(), image, link)
	return link
}

// replaceWithChildren leaves only the words of a link or image.
func replaceWithChildren(n ast.Node) {
	parent := n.Parent()
	for n.HasChildren() {
		parent.InsertBefore(parent, n, n.FirstChild())
	}
	parent.RemoveChild(parent, n)
}

func exampleCode(e guide.Example) template.HTML {
	if e.IsXML {
		return template.HTML(highlight(e.Code))
	}
	return template.HTML(escape(e.Code))
}

// codeBlocks highlights the XML in prose as the examples are.
type codeBlocks struct{}

func (codeBlocks) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	render := func(w util.BufWriter, source []byte, n ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		code := strings.TrimRight(string(n.Lines().Value(source)), "\n")
		example := guide.Example{Code: code, IsXML: strings.HasPrefix(strings.TrimSpace(code), "<")}
		start := "<pre>"
		if example.IsXML {
			start = `<pre dir="ltr" tabindex="0">` // it may scroll sideways
		}
		_, err := w.WriteString(start + "<code>" + string(exampleCode(example)) + "</code></pre>\n")
		return ast.WalkContinue, err
	}
	r.Register(ast.KindFencedCodeBlock, render)
	r.Register(ast.KindCodeBlock, render)
}
