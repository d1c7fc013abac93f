package xmltree

import (
	"bytes"
	"io"
	"os"
	"testing"

	"fieldguide/internal/testenv"
)

func isMODS(n *Node) bool { return n.Local == "mods" }

func drain(r *Reader) (records int, err error) {
	for {
		tree, err := r.Next()
		if err != nil {
			return records, err
		}
		records++
		tree.Release()
	}
}

// BenchmarkRecords builds a tree for every record in the well-formed LDL files.
func BenchmarkRecords(b *testing.B) {
	var files [][]byte
	var size int64
	r := NewReader(nil, isMODS)
	for _, path := range testenv.Records(b, "ldl") {
		data, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		r.Reset(bytes.NewReader(data))
		if _, err := drain(r); err == io.EOF {
			files, size = append(files, data), size+int64(len(data))
		}
	}
	b.SetBytes(size)
	b.ReportAllocs()
	records := 0
	for b.Loop() {
		for _, data := range files {
			r.Reset(bytes.NewReader(data))
			n, _ := drain(r)
			records += n
		}
	}
	b.ReportMetric(float64(records)/b.Elapsed().Seconds(), "records/s")
	b.ReportMetric(float64(records)/float64(b.N), "records/op")
}

// BenchmarkCollection reads one LDL record over and over, as a collection file of 1 GiB.
func BenchmarkCollection(b *testing.B) {
	const size = 1 << 30
	var record []byte
	for _, path := range testenv.Records(b, "ldl") {
		data, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		if root, err := Parse(string(data)); err == nil && isMODS(root) {
			record = data[bytes.Index(data, []byte("<"+root.Name())):]
			break
		}
	}
	b.SetBytes(size)
	for b.Loop() {
		if _, err := drain(NewReader(repeated("<w>", string(record), size, "</w>"), isMODS)); err != io.EOF {
			b.Fatal(err)
		}
	}
}
