package sheet

// A workbook is a zip archive of XML files, called parts. One lists the worksheets, one the styles,
// and one the texts, to which cells refer by number. Those three are loaded here. A worksheet's own
// part is read a row at a time (worksheet.go).

import (
	"archive/zip"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/xmltree"
)

// The limits of a workbook. It is held in memory packed, with the text that its cells share.
const (
	maxWorkbookSize = 128 << 20
	maxRatio        = 500      // it may unpack to so many times its size,
	freeBytes       = 64 << 20 // or to this,
	maxUnpackedSize = 4 << 30  // but never to more than this
	maxSharedSize   = 192 << 20
	maxSharedCount  = 16_000_000
	maxWorksheets   = 1_000
	maxIndexSize    = 32 << 20 // of the parts that list worksheets and styles
)

const saveAsCSV = "Save the worksheet as CSV UTF-8, which may be of any size."

type workbook struct {
	parts    map[string]*zip.File // by name in lower case
	sheets   []worksheet
	shared   string   // the shared texts, end to end
	bounds   []uint32 // where each starts, and the last one ends
	formats  []format // by style
	calendar calendar
}

func openWorkbook(in io.Reader, known func(string) bool) (*Table, error) {
	data, err := io.ReadAll(io.LimitReader(in, maxWorkbookSize+1))
	if err != nil {
		return nil, err
	}
	b, err := loadWorkbook(data)
	if err != nil {
		return nil, err
	}
	return b.table(known)
}

func loadWorkbook(data []byte) (*workbook, error) {
	b := &workbook{parts: map[string]*zip.File{}}
	if err := b.unzip(data); err != nil {
		return nil, err
	}
	return b, b.load()
}

func (b *workbook) unzip(data []byte) error {
	if len(data) > maxWorkbookSize {
		return &Error{Message: fmt.Sprintf("The workbook is larger than %d MB, which is the limit.", maxWorkbookSize>>20), Hint: saveAsCSV}
	}
	archive, _ := zip.NewReader(bytes.NewReader(data), int64(len(data))) // odd names are harmless: nothing is unpacked to disk
	if archive == nil {
		return errDamaged(0)
	}
	const encrypted = 1  // a flag of a zip entry
	var unpacked float64 // a sum of false sizes could overflow an integer
	for _, f := range archive.File {
		if f.Flags&encrypted != 0 {
			return errPassword()
		}
		unpacked += float64(f.UncompressedSize64) // archive/zip reads no more than this
		b.parts[partName(f.Name)] = f
	}
	switch {
	case unpacked > max(freeBytes, maxRatio*float64(len(data))):
		return &Error{Message: fmt.Sprintf("The workbook unpacks to more than %d times its size, which no real one does.", maxRatio),
			Hint: "If you trust it, open it and save the worksheet as CSV UTF-8."}
	case unpacked > maxUnpackedSize:
		return &Error{Message: fmt.Sprintf("The workbook unpacks to more than %d GB, which is the limit.", maxUnpackedSize>>30), Hint: saveAsCSV}
	case b.parts["content.xml"] != nil:
		return &Error{Message: "The file is an OpenDocument file (.ods), which cannot be read.", Hint: saveAgain}
	case b.parts["xl/workbook.bin"] != nil:
		return &Error{Message: "The file is a binary workbook (.xlsb), which cannot be read.", Hint: saveAgain}
	case b.parts["index/document.iwa"] != nil:
		return &Error{Message: "The file is an Apple Numbers document, which cannot be read.",
			Hint: "In Numbers, choose File > Export To > Excel."}
	}
	return nil
}

// encryptedPackage is "EncryptedPackage" in UTF-16, the name under which a workbook with a password is stored.
const encryptedPackage = "E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k\x00a\x00g\x00e"

// refuseCompound explains a file in the container that both old and encrypted workbooks use.
func refuseCompound(name string, in io.Reader) error {
	data, err := io.ReadAll(io.LimitReader(in, maxWorkbookSize))
	switch {
	case err != nil:
		return err
	case bytes.Contains(data, []byte(encryptedPackage)):
		return errPassword()
	case Ending(name) != ".xls":
		return &Error{Message: "Despite its name, the file is in an older Office format, such as Excel 97-2003 (.xls), which cannot be read.",
			Hint: saveAgain}
	}
	return &Error{Message: "The file is an Excel 97-2003 workbook (.xls), which cannot be read.", Hint: saveAgain}
}

func errPassword() error {
	return &Error{Message: "The workbook is protected by a password.",
		Hint: "Open it in a spreadsheet program and save a copy without the password."}
}

func errDamaged(row int) *Error {
	return &Error{row, 0, "The workbook is damaged or cut off.",
		"Download or copy it again. If a spreadsheet program opens it, save a new copy from there."}
}

func (b *workbook) load() error {
	_, root, _ := b.links("") // without them, the usual place is tried
	main := cmp.Or(root["officeDocument"], "xl/workbook.xml")
	if !strings.HasPrefix(path.Base(main), "workbook") || b.parts[main] == nil {
		return &Error{Message: "The file is a zip archive or another kind of document, not a workbook.",
			Hint: "Check that this is the right file. If it is an archive, unpack it first."}
	}
	byID, byKind, err := b.links(main)
	if err != nil {
		return err
	}
	err = b.each(main, maxIndexSize, func(n *xmltree.Node) error {
		switch {
		case n.Local == "sheet" && len(byID) == 0: // without links, worksheets go by their usual names
			return b.addWorksheet(n, fmt.Sprintf("xl/worksheets/sheet%d.xml", len(b.sheets)+1))
		case n.Local == "sheet":
			return b.addWorksheet(n, byID[attribute(n, "id")])
		case attribute(n, "appName") == "Calc":
			b.calendar.libreOffice = true
		case isTrue(attribute(n, "date1904")):
			b.calendar.from1904 = true
		}
		return nil
	}, "fileVersion", "workbookPr", "sheet")
	if err != nil {
		return err
	}
	styles := b.firstPart(byKind["styles"], "xl/styles.xml")
	shared := b.firstPart(byKind["sharedStrings"], "xl/sharedstrings.xml")
	return cmp.Or(b.loadStyles(styles), b.loadShared(shared))
}

func (b *workbook) addWorksheet(n *xmltree.Node, part string) error {
	if len(b.sheets) == maxWorksheets {
		return &Error{Message: "The workbook has more than " + english.Count(maxWorksheets, "worksheet") + ", which is the limit.",
			Hint: saveAsCSV}
	}
	if part == "" { // a module of macros
		return nil
	}
	// Listing one part many times would get around the limit on the unpacked size.
	if slices.ContainsFunc(b.sheets, func(w worksheet) bool { return w.part == part }) {
		return errDamaged(0)
	}
	state := attribute(n, "state")
	b.sheets = append(b.sheets, worksheet{
		book:   b,
		name:   unescape(attribute(n, "name")),
		part:   part,
		hidden: state != "" && state != "visible",
	})
	return nil
}

// loadStyles notes the number format of each style. The workbook's own formats are listed first.
func (b *workbook) loadStyles(part string) error {
	if part == "" {
		return nil
	}
	custom := map[string]format{}
	return b.each(part, maxIndexSize, func(list *xmltree.Node) error {
		for n := list.ChildElement; n != nil; n = n.NextElement {
			id := attribute(n, "numFmtId")
			if list.Local == "numFmts" {
				custom[id] = parseFormat(attribute(n, "formatCode"))
			} else if f, ok := custom[id]; ok {
				b.formats = append(b.formats, f)
			} else {
				b.formats = append(b.formats, parseFormat(builtInFormat(id)))
			}
		}
		return nil
	}, "numFmts", "cellXfs")
}

func (b *workbook) loadShared(part string) error {
	b.bounds = []uint32{0}
	if part == "" {
		return nil // a cell that needs it says so
	}
	var all strings.Builder
	all.Grow(int(min(b.parts[part].UncompressedSize64, maxSharedSize)))
	err := b.each(part, maxUnpackedSize, func(n *xmltree.Node) error {
		text := richText(n)
		if all.Len()+len(text) > maxSharedSize || len(b.bounds) > maxSharedCount {
			return &Error{Message: fmt.Sprintf("The workbook holds more than %d MB of text or %s, which is the limit.", maxSharedSize>>20, english.Count(maxSharedCount, "different value")),
				Hint: saveAsCSV}
		}
		all.WriteString(text)
		b.bounds = append(b.bounds, uint32(all.Len()))
		return nil
	}, "si")
	b.shared = all.String()
	return err
}
