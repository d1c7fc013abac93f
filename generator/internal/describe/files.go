package describe

import (
	"bytes"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/internal/guide"
	"fieldguide/internal/prose"
	"fieldguide/internal/xmltree"
)

// Files of these kinds can be published. A web page or a script could run, so they cannot.
var (
	imageKinds  = []string{".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".svg", ".ico"}
	publishable = slices.Concat(imageKinds, []string{".pdf", ".txt", ".csv", ".tsv", ".xlsx", ".docx", ".zip"})
)

func extension(name string) string { return strings.ToLower(path.Ext(name)) }

const exportAgain = "Export the picture again as plain SVG, or as PNG."

func (d *describer) logo(names guide.Names) {
	logo := d.Profile.Logo
	refuse := func(cause, hint string) {
		d.problems = append(d.problems, fields.Problem{Position: d.Profile.Place.Key("logo").Position(), Severity: fields.Error, Code: "bad-value",
			Message: fmt.Sprintf(`The logo "%s" cannot be used: %s.`, logo.Name, cause), Hint: hint})
	}
	if !slices.Contains(imageKinds, extension(logo.Name)) {
		refuse("it is not an image that browsers show", "Use one of these kinds: "+strings.Join(imageKinds, " ")+".")
		return
	}
	published, err := d.publish(logo, names)
	if err != nil {
		refuse(err.Error(), exportAgain)
		return
	}
	d.guide.Logo = published
}

// publish adds a file to the guide and returns its path there, or says why it is not safe to.
func (d *describer) publish(f fields.File, names guide.Names) (string, error) {
	if extension(f.Name) == ".svg" {
		if err := checkSVG(f.Data); err != nil {
			return "", err
		}
	}
	published := "files/" + names.Take(strings.TrimSuffix(path.Base(f.Name), path.Ext(f.Name))) + extension(f.Name)
	d.guide.Files = append(d.guide.Files, guide.File{Path: published, Data: f.Data})
	return published, nil
}

// checkSVG refuses a drawing that could run something, as it would when opened in a tab of its own.
func checkSVG(data []byte) error {
	r := xmltree.NewReader(bytes.NewReader(data), func(*xmltree.Node) bool { return true })
	tree, err := r.Next()
	if syntax, ok := errors.AsType[*xmltree.SyntaxError](err); ok {
		return fmt.Errorf("it is not well-formed XML at its line %d", syntax.Line)
	} else if err != nil {
		return err
	}
	if n := scripted(tree.Root); n != nil {
		return fmt.Errorf("it could run a script, at its line %d", n.Line)
	}
	if bytes.Contains(bytes.ReplaceAll(data, []byte{0}, nil), []byte("<?xml-stylesheet")) { // in UTF-16 too
		return errors.New("it loads a style sheet, which could run a script")
	}
	return nil
}

// activeElements can run a script, or load a page that does.
var activeElements = []string{"script", "iframe", "frame", "embed", "object", "form", "meta"}

func isActiveAttribute(element, a *xmltree.Node) bool {
	switch a.Local {
	case "href":
		isImage := element.Local == "image" || element.Local == "feImage"
		isEmbeddedPicture := isImage && strings.HasPrefix(a.Data, "data:image/")
		return !isEmbeddedPicture && !prose.IsSafe(a.Data)
	case "attributeName": // an animation can set a link's address
		return strings.Contains(a.Data, "href")
	}
	return strings.HasPrefix(a.Local, "on") // onload, onclick and the like
}

// scripted returns the first node that holds a script, or could load one.
func scripted(n *xmltree.Node) *xmltree.Node {
	if slices.Contains(activeElements, n.Local) {
		return n
	}
	for a := n.Attr; a != nil; a = a.Next {
		if isActiveAttribute(n, a) {
			return a
		}
	}
	for child := n.Child; child != nil; child = child.Next {
		if child.Kind != xmltree.Element {
			continue
		}
		if found := scripted(child); found != nil {
			return found
		}
	}
	return nil
}
