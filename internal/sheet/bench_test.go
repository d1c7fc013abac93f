package sheet

import (
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
)

const benchRows, benchColumns = 100_000, 30

func benchCell(row, column int) string { return fmt.Sprintf("Value %d of row %d", column, row) }

// benchRead also reports the memory that is held half way through.
func benchRead(b *testing.B, content string) {
	live := func() float64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC() // the second empties the pools
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc) / (1 << 20)
	}
	before, held := live(), 0.0
	for b.Loop() {
		table, err := Open("a", strings.NewReader(content), nil)
		rows := 0
		for ; err == nil; rows++ {
			if _, err = table.Next(); rows == benchRows/2 {
				b.StopTimer()
				held = live() - before
				b.StartTimer()
			}
		}
		if err != io.EOF || rows != benchRows {
			b.Fatal(rows, err)
		}
	}
	b.ReportMetric(held, "MB-held")
}

func BenchmarkCSV(b *testing.B) {
	var content strings.Builder
	for row := range benchRows {
		for column := range benchColumns {
			content.WriteString(benchCell(row, column) + ",")
		}
		content.WriteString("\r\n")
	}
	benchRead(b, content.String())
}

func BenchmarkWorkbook(b *testing.B) {
	var rows, shared strings.Builder
	for row := range benchRows {
		rows.WriteString("<row>")
		for column := range benchColumns {
			fmt.Fprintf(&rows, `<c r="%s" s="1" t="s"><v>%d</v></c>`, CellName(column+1, row+1), row*benchColumns+column)
			fmt.Fprintf(&shared, "<si><t>%s</t></si>", benchCell(row, column))
		}
		rows.WriteString("</row>")
	}
	content := pack(b, rows.String(), map[string]string{"xl/t.xml": "<sst>" + shared.String() + "</sst>"})
	rows.Reset()
	shared.Reset()
	benchRead(b, content)
}

func BenchmarkSplit(b *testing.B) {
	for b.Loop() {
		Split("Administration Building, No. 30", "|")
	}
}
