package pdf

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/generator/internal/document"
)

// file returns a PDF with a page for each content stream, and more entries in its trailer.
// Each page has a link at the place where the tests start to write.
func file(trailer string, pages ...string) []byte {
	const resources = `/Resources << /Font << /Plain << /Subtype /Type1 /BaseFont /Helvetica >> /Bold << /Subtype /Type1 /BaseFont /Helvetica-Bold >> >> >>`
	const link = `/Annots [<< /Subtype /Link /Rect [70 595 110 612] /A << /S /URI /URI (https://example.org/) >> >>]`
	objects := []string{"<< /Type /Catalog /Pages 2 0 R >>", ""}
	kids := ""
	for _, content := range pages {
		number := len(objects) + 1
		kids += fmt.Sprintf("%d 0 R ", number)
		objects = append(objects,
			fmt.Sprintf("<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents %d 0 R %s %s >>", number+1, resources, link),
			fmt.Sprintf("<< /Length %d >>\nstream\n%s\nendstream", len(content), content))
	}
	objects[1] = fmt.Sprintf("<< /Type /Pages /Kids [%s] /Count %d >>", kids, len(pages))

	data := []byte("%PDF-1.4\n")
	index := fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		index += fmt.Sprintf("%010d 00000 n \n", len(data))
		object = strings.ReplaceAll(object, "/Subtype /Type1", "/Type /Font /Subtype /Type1")
		data = fmt.Appendf(data, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(data, "%strailer\n<< /Size %d /Root 1 0 R %s >>\nstartxref\n%d\n%%%%EOF\n", index, len(objects)+1, trailer, len(data))
}

const (
	// The heading is scaled from one point, and \256 is the ligature of f and i.
	guide = `BT /Bold 1 Tf 18 0 0 18 72 500 Tm (Scale) Tj ET
		72 440 100 20 re 172 440 200 20 re 72 460 100 20 re 172 460 200 20 re S
		BT /Plain 10 Tf 76 466 Td (De\256nition) Tj 100 0 Td (How small it is.) Tj -100 -20 Td (Status) Tj 100 0 Td (Optional) Tj ET
		BT /Bold 60 Tf 0.7 0.7 -0.7 0.7 150 400 Tm (DRAFT) Tj ET`
	guideDump = `H1 Scale
TABLE
  ROW
    CELL
      P Definition
    CELL
      P How small it is.
  ROW
    CELL
      P Status
    CELL
      P Optional
`
	picture = "100 0 0 100 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI"
)

func read(ctx context.Context, data []byte) (*document.Document, error) {
	return Read(ctx, "guide.pdf", data, func() {})
}

func TestRead(t *testing.T) {
	onItsSide := "0 1 -1 0 612 0 cm " + strings.ReplaceAll(guide, "Scale", "Title")
	linked := "BT /Plain 10 Tf 72 600 Td (Website of ours) Tj ET"
	doc, err := read(t.Context(), file("", guide, picture, onItsSide, "", picture, linked))
	if err != nil {
		t.Fatal(err)
	}
	want := guideDump + strings.ReplaceAll(guideDump, "Scale", "Title") + "P [Website](https://example.org/) of ours\n"
	if diff := cmp.Diff(want, document.Dump(doc.Blocks)); diff != "" {
		t.Fatalf("(-want +got):\n%s", diff)
	}
	if doc.Blocks[2].Place.Page != 3 {
		t.Errorf("the second heading is at %+v, want page 3", doc.Blocks[2].Place)
	}
	if len(doc.Notices) != 1 || !strings.Contains(doc.Notices[0].Message, "pages 2 and 5") {
		t.Errorf("got the notices %+v, want one for pages 2 and 5", doc.Notices)
	}
}

func TestRefusals(t *testing.T) {
	key := strings.Repeat("ab", 32)
	password := fmt.Sprintf("/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <%s> /U <%s> >> /ID [<01> <01>]", key, key)
	longLine := "(" + strings.Repeat("a", 10_000) + ") Tj 0 -20 Td "
	tests := []struct {
		name string
		data []byte
		want error
	}{
		{"a scan", file("", picture), errScan},
		{"locked", file(password, guide), errLocked},
		{"cut short", file("", guide)[:40], errDamaged},
		{"empty", nil, errDamaged},
		{"too many pages", file("", make([]string, maxPages+1)...), errTooManyPages},
		{"too many characters", file("", "BT /Plain 10 Tf 72 700 Td "+strings.Repeat(longLine, 11)+"ET"), errTooLong},
	}
	for _, test := range tests {
		_, err := read(t.Context(), test.data)
		if !errors.Is(err, test.want) {
			t.Errorf("%s: got %v, want %v", test.name, err, test.want)
		}
	}
}

func TestReadStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := read(ctx, file("", guide))
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the context's error", err)
	}
}
