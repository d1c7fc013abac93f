package generator

import (
	"context"
	"io"

	"fieldguide/generator/internal/infer"
)

// Infer drafts a profile that the records or spreadsheets at paths pass; "-" is stdin. The draft's
// Problems name the files and records that it leaves out. They are given with an error too, for
// they may be its cause.
func Infer(ctx context.Context, paths []string, stdin io.Reader) (*Draft, error) {
	return InferElement(ctx, paths, stdin, "")
}

// InferElement is Infer for the records whose element has the given name, such as "mods" in METS
// files. With "", the element is found from the files.
func InferElement(ctx context.Context, paths []string, stdin io.Reader, element string) (*Draft, error) {
	d, err := infer.Draft(ctx, paths, stdin, element)
	var finished *Draft
	if err == nil {
		finished, err = finish(d)
	}
	if err != nil {
		return &Draft{Problems: d.Problems}, err
	}
	return finished, nil
}
