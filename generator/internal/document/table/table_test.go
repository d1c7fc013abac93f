package table

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"fieldguide/generator/internal/document"
)

func read(file string, data []byte) ([]*document.Document, error) {
	sheets, err := Worksheets(file, data, func(header string) bool { return header == "Field" })
	return Documents(file, sheets), err
}

func TestText(t *testing.T) {
	documents, err := read("d.csv", []byte("```csv\nOur fields;\nField;Use\n---;---\n[Date](#date);2 * 3 * 4\n"))
	if err != nil {
		t.Fatal(err)
	}
	got := strings.Join(strings.Fields(document.Dump(documents[0].Blocks)), " ")
	want := "TABLE ROW CELL P Our fields CELL HEADER CELL P Field CELL P Use ROW CELL P [Date](#date) CELL P 2 * 3 * 4"
	last := documents[0].Blocks[0].Rows[2]
	if got != want || last.Place.Line != 5 || document.TextOf(last.Cells[0].Blocks) != "Date" {
		t.Errorf("got %s, the last row on line %d", got, last.Place.Line)
	}
}

func TestEveryVisibleWorksheetIsRead(t *testing.T) {
	book := excelize.NewFile()
	for name, first := range map[string]string{"Sheet1": "Read me", "Fields": "Field", "Old": "Field"} {
		book.NewSheet(name)
		book.SetCellValue(name, "A1", first)
	}
	book.SetSheetVisible("Old", false)
	saved, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	documents, err := read("d.xlsx", saved.Bytes())
	if err != nil || len(documents) != 2 {
		t.Fatal(documents, err)
	}
	if documents[1].Title != "Fields" || !strings.Contains(documents[0].Notices[0].Message, `"Old"`) {
		t.Errorf("title %q, notices %v", documents[1].Title, documents[0].Notices)
	}
}

func TestTooManyCells(t *testing.T) {
	wide := strings.Repeat("a,", 9999) + "a\n"
	_, err := read("d.csv", []byte(wide+strings.Repeat("a,b\n", 200)))
	if err == nil || !strings.Contains(err.Error(), "fieldguide infer d.csv") {
		t.Error(err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("Field,Use\n**a**,\"b\n`c`\"\n")
	f.Fuzz(func(t *testing.T, text string) {
		documents, _ := read("d.csv", []byte(text))
		for _, d := range documents {
			rows := d.Blocks[0].Rows
			if len(rows[0].Cells) != len(rows[len(rows)-1].Cells) {
				t.Error("the rows differ in width")
			}
		}
	})
}
