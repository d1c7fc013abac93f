package generator

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/draft"
	"fieldguide/generator/internal/guideimport"
	"fieldguide/internal/input"
	"fieldguide/internal/sheet"
	"fieldguide/internal/textenc"
)

// Draft is a profile that was made from a guide, a table or records. It builds as it stands.
type Draft struct {
	YAML []byte
	// Problems are warnings about the source: what was not understood, and what was fixed.
	Problems fields.Problems
}

const (
	maxImportBytes = 64 << 20
	sniffedBytes   = 1024 // enough of a file's start to tell what else it is

	importable = `What can be imported: a guide in Markdown that gives each field a heading and rows such as "**Obligation:** required", ` +
		`or a table that starts with "Name of Term"; a data dictionary in CSV or XLSX; and DCTAP`
)

// Import drafts a profile from a guide in Markdown, a data dictionary or a DCTAP file.
func Import(file string) (*Draft, error) {
	data, err := readSource(file)
	if err != nil {
		return nil, err
	}
	d, err := importAny(file, data)
	if err != nil {
		return nil, err
	}
	return finish(d)
}

// importAny chooses a reader by the file's name.
func importAny(file string, data []byte) (*draft.Draft, error) {
	if sheet.Is(file) {
		return importTable(file, data)
	}
	d, guideErr := importGuide(file, data)
	if guideErr == nil {
		return d, nil
	}
	// A table can have another name, such as the .txt that Excel saves.
	d, err := importTable(file, data)
	if err != nil {
		return nil, guideErr
	}
	return d, nil
}

func readSource(file string) ([]byte, error) {
	if info, err := os.Stat(file); err == nil && info.IsDir() {
		return nil, fmt.Errorf(`%s is a folder. Name the guide's file or, to start from a folder of records, use "fieldguide infer"`, file)
	}
	f, err := os.Open(file)
	if err != nil {
		return nil, input.Unreadable(file, err)
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, maxImportBytes+1))
	if err != nil {
		return nil, input.Unreadable(file, err)
	}
	if len(data) > maxImportBytes {
		return nil, fmt.Errorf("%s is larger than the limit of %d MB, which is too large for a guide.\n%s", file, maxImportBytes>>20, importable)
	}
	return data, nil
}

func importGuide(file string, data []byte) (*draft.Draft, error) {
	refuse := func(what, remedy string) error { return fmt.Errorf("%s %s. %s.\n%s", file, what, remedy, importable) }
	const convert = "Convert it to Markdown, or copy its fields into a spreadsheet"
	if format := textenc.Format(data); format != "" {
		return nil, refuse("is "+format, convert)
	}
	text, guess, err := textenc.Decode(data)
	if e, ok := errors.AsType[*textenc.Error](err); ok {
		return nil, fmt.Errorf("%s:%d: %s %s", file, e.Line, e.Message, e.Hint)
	}
	d, err := guideimport.Read(file, text)
	if err == nil {
		if guess != nil {
			d.Warn(guess.Line, nil, guess.Message(), textenc.HowToSave)
		}
		return d, nil
	}
	start := strings.ToLower(strings.TrimSpace(text[:min(len(text), sniffedBytes)]))
	switch {
	case strings.TrimSpace(text) == "":
		return nil, refuse("is empty", "Check that it was saved")
	case strings.HasPrefix(start, `{\rtf`):
		return nil, refuse("is a Rich Text document", convert)
	case strings.Contains(start, "<html") || strings.HasPrefix(start, "<!doctype html"):
		return nil, refuse("is a web page", convert)
	case strings.HasPrefix(start, "<"):
		return nil, refuse("is XML", `To start from records, use "fieldguide infer"`)
	}
	return nil, refuse("describes no fields in a layout that can be read", "Rewrite it in one of these layouts, or copy its fields into a spreadsheet")
}

// finish writes a draft, fixing whatever would stop a build.
func finish(d *draft.Draft) (*Draft, error) {
	data, err := d.Finish(func(yaml []byte) fields.Problems {
		profile, problems := fields.Parse(fields.FileName, yaml)
		project, _ := check(profile, problems, Options{}) // only a theme among the options gives an error
		return project.Problems
	})
	if err != nil {
		return nil, err
	}
	return &Draft{YAML: data, Problems: d.Problems}, nil
}
