package word

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"fieldguide/internal/textenc"
	"fieldguide/internal/xmltree"
)

// maxPartSize is the most that one part may unpack to. Pictures are never unpacked.
const maxPartSize = 64 << 20

const saveAsDocx = `Open it in Word or LibreOffice, choose Save As and the type "Word Document (.docx)", and import that.`

// archive is the parts of a document. It keeps the first error, so that it is checked once.
type archive struct {
	parts  map[string]*zip.File // by name in lower case
	main   string               // the part with the text
	ofMain []relationship
	err    error
}

// relationship leads from one part to another, or to a web address.
type relationship struct{ id, kind, target string }

// links are the addresses that a part links to, by id.
type links map[string]string

func open(data []byte) (*archive, error) {
	zipped, _ := zip.NewReader(bytes.NewReader(data), int64(len(data))) // odd names are harmless: nothing is unpacked to disk
	if zipped == nil {
		return nil, errNotZip(data)
	}
	a := &archive{parts: map[string]*zip.File{}, main: "word/document.xml"}
	for _, f := range zipped.File {
		const encrypted = 1 // a flag of a zip entry
		if f.Flags&encrypted != 0 {
			return nil, errPassword()
		}
		a.parts[partName("", f.Name)] = f
	}
	for _, rel := range a.relationships("") {
		if rel.kind == "officeDocument" {
			a.main = partName("", rel.target)
		}
	}
	switch {
	case a.parts["content.xml"] != nil:
		return nil, &textenc.Error{Message: "The file is an OpenDocument file (.odt), which cannot be read.", Hint: saveAsDocx}
	case a.parts["index/document.iwa"] != nil:
		return nil, &textenc.Error{Message: "The file is an Apple Pages document, which cannot be read.", Hint: "In Pages, choose File > Export To > Word."}
	case strings.HasPrefix(a.main, "xl/"):
		return nil, &textenc.Error{Message: "Despite its name, the file is an Excel workbook.", Hint: "Rename it to end in .xlsx."}
	case a.parts[a.main] == nil || strings.HasPrefix(a.main, "ppt/"):
		return nil, errNotWord()
	}
	a.ofMain = a.relationships(a.main)
	return a, a.err
}

// partName returns the name of a part that is given from a folder.
func partName(folder, name string) string {
	name = strings.ToLower(strings.ReplaceAll(name, `\`, "/"))
	if !strings.HasPrefix(name, "/") {
		name = path.Join("/", folder, name)
	}
	return strings.TrimPrefix(name, "/")
}

// each calls visit with the elements of a part that stand at a depth, if there is such a part.
func (a *archive) each(name string, depth int, visit func(*xmltree.Node)) {
	part := a.parts[name]
	if part == nil || a.err != nil {
		return
	}
	if part.UncompressedSize64 > maxPartSize { // archive/zip reads no more than the size that is given
		a.err = &textenc.Error{Message: fmt.Sprintf("The document's text unpacks to more than %d MB, which is the limit.", maxPartSize>>20),
			Hint: "Save the chapters about the fields as a document of their own."}
		return
	}
	in, err := part.Open()
	if err != nil {
		a.err = errDamaged(name, err)
		return
	}
	defer in.Close()
	var elements *xmltree.Reader
	elements = xmltree.NewReader(in, func(*xmltree.Node) bool { return elements.Depth() == depth })
	for {
		tree, err := elements.Next()
		if err == io.EOF {
			return
		}
		if err != nil {
			a.err = errDamaged(name, err)
			return
		}
		visit(tree.Root)
	}
}

// eachBlock calls visit with each child of the document's body, so that the text is never one tree.
func (a *archive) eachBlock(visit func(*xmltree.Node)) {
	const insideBody = 2
	a.each(a.main, insideBody, visit)
}

// root returns the whole of a part, or nil.
func (a *archive) root(name string) *xmltree.Node {
	var root *xmltree.Node
	a.each(name, 0, func(n *xmltree.Node) { root = n })
	return root
}

func (a *archive) relationships(from string) []relationship {
	folder, file := path.Split(from)
	var found []relationship
	for n := range children(a.root(folder + "_rels/" + file + ".rels")) {
		found = append(found, relationship{id: attribute(n, "Id"), kind: path.Base(attribute(n, "Type")), target: attribute(n, "Target")})
	}
	return found
}

// related returns the name of the part with the document's styles, numbering or notes, or "".
func (a *archive) related(kind string) string {
	for _, rel := range a.ofMain {
		if rel.kind == kind {
			return partName(path.Dir(a.main), rel.target)
		}
	}
	return ""
}

func (a *archive) links(part string) links {
	found := links{}
	for _, rel := range a.relationships(part) {
		if rel.kind == "hyperlink" {
			found[rel.id] = rel.target
		}
	}
	return found
}

func errNotZip(data []byte) error {
	// A document with a password is stored under this name, in UTF-16, in the container of Word 97-2003.
	encryptedPackage := strings.Join(strings.Split("EncryptedPackage", ""), "\x00")
	isCompound := bytes.HasPrefix(data, []byte(textenc.CompoundStart))
	switch {
	case len(data) == 0:
		return &textenc.Error{Message: "The file is empty.", Hint: "Download or copy it again."}
	case isCompound && bytes.Contains(data, []byte(encryptedPackage)):
		return errPassword()
	case isCompound:
		return &textenc.Error{Message: "The file is a Word 97-2003 document (.doc), which cannot be read.", Hint: saveAsDocx}
	case bytes.HasPrefix(data, []byte(`{\rtf`)):
		return &textenc.Error{Message: "The file is in Rich Text Format (.rtf), which cannot be read.", Hint: saveAsDocx}
	case bytes.HasPrefix(data, []byte(textenc.ZipStart)):
		return &textenc.Error{Message: "The document is damaged: its end is missing.", Hint: "Download or copy it again."}
	}
	return errNotWord()
}

func errNotWord() error {
	return &textenc.Error{Message: "The file is not a Word document (.docx).", Hint: saveAsDocx}
}

func errPassword() error {
	return &textenc.Error{Message: "The document is locked with a password.",
		Hint: "In Word, choose File > Info > Protect Document > Encrypt with Password, delete the password, and save a copy."}
}

func errDamaged(part string, cause error) error {
	message := fmt.Sprintf("The document is damaged: its part %s cannot be read.", part)
	if syntax, ok := errors.AsType[*xmltree.SyntaxError](cause); ok {
		message += " " + syntax.Message
	}
	return &textenc.Error{Message: message, Hint: saveAsDocx}
}
