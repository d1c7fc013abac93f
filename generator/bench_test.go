package generator

import (
	"io"
	"testing"

	"fieldguide/internal/testenv"
	"fieldguide/validator"
	"fieldguide/validator/report"
)

// These are for profiling; .ci/bench makes the comparisons with peers.

func BenchmarkValidate(b *testing.B) {
	set := open(b, "ldl").compiled.Set
	v, err := validator.New(set)
	if err != nil {
		b.Fatal(err)
	}
	paths := []string{testenv.Corpus(b, "records", "ldl")}
	for b.Loop() {
		out, err := report.New(io.Discard, "text", report.Options{})
		if err == nil {
			_, err = v.Run(b.Context(), paths, validator.Options{}, out.Add)
		}
		if err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkWord(b *testing.B) {
	project := open(b, "ldl")
	for b.Loop() {
		if _, err := project.export("docx"); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkBuild(b *testing.B) {
	for b.Loop() {
		if _, err := open(b, "ldl").Build(); err != nil {
			b.Fatal(err)
		}
	}
}
