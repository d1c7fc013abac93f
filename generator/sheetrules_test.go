package generator

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const rowsProfile = `
title: T
schema: mods
sheet: {ignore: [Seen by]}
fields:
  - {name: Rights, path: accessCondition}
  - {name: Holder, path: 'note[@type="holder"]', obligation: required, when: 'accessCondition = "Reserved"'}
  - {name: Kind, path: typeOfResource, repeatable: no, values: [text, map]}
  - {name: Form, path: physicalDescription/form, values: [print, film]}
  - {name: Pages, path: part/extent/total}
  - {name: Shelf, rules: {id: low, message: At most 9., assert: number(.) < 10}}
  - {name: Box, obligation: required, when: shelf > 5}
  - name: Genre
    path: genre
    attributes: {name: authority, obligation: required}
    rules: {id: local, message: Keep it short., when: 'not(@authority)', assert: string-length() < 3}
  - name: Name
    path: name
    subelements:
      - {name: Part, path: namePart, obligation: required, repeatable: no}
      - {name: Role, path: role/roleTerm, obligation: required}
`

func TestRulesRunOnRows(t *testing.T) {
	p := openSheetProfile(t, rowsProfile)
	for _, c := range []struct {
		name, sheet string
		want        []string // the cell and rule of each finding
		says        string   // in the last finding's message or hint
		needXML     []string
	}{
		{name: "a condition between columns", sheet: "Rights,Holder\nReserved,\nFree,\nReserved,Ames",
			want: []string{"B2 holder.missing"}, says: "Fill in the cell."},
		{name: "an absent column is said once", sheet: "Rights\nFree\nReserved\nReserved",
			want: []string{"A1 holder.missing"}, says: `Add one with the header "Holder".`},
		{name: "an absent column that no row needs", sheet: "Rights\nFree"},
		{name: "fields without a path", sheet: "Rights,Shelf,Box\nFree,12,\nFree,3,",
			want: []string{"B2 shelf.low", "C2 box.missing"}},
		{name: "an empty slot", sheet: "Part,Role\nAmes|Birch|Cole,pht||aut",
			want: []string{"B2 name.role.missing"}, says: `"Birch" in cell A2 has none.`},
		{name: "an empty slot at the end", sheet: "Part,Role\nAmes|,pht|aut\nAmes,pht|aut",
			want: []string{"A2 name.part.missing"}},
		{name: "repeated headers", sheet: "Part,Role,Part,Role\nAmes,pht,Birch,", want: []string{"D2 name.role.missing"}},
		{name: "numbered groups", sheet: "Name 2: Role,Name 1: Part,Name 1: Role,Name 2: Part\naut,Ames,pht|aut,",
			want: []string{"D2 name.part.missing"}},
		{name: "a numbered group without a column", sheet: "Name 1: Part,Name 1: Role,Name 2: Part\nAmes,pht,Birch\nCole,pht,Dunn",
			want: []string{"A1 name.role.missing"}, says: `"Name 2: Role"`},
		{name: "an ignored header", sheet: "Rights,SEEN BY\nFree,me"},
		{name: "an attribute without a column", sheet: "Genre\nmaps", needXML: []string{"genre.local", "genre.authority.missing"}},
		{name: "an attribute with a column", sheet: "Genre,Genre: authority\nmaps,",
			want: []string{"A2 genre.local", "B2 genre.authority.missing"}},
		{name: "the schema", sheet: "Rights,Pages\nFree,many", want: []string{"B2 record.schema"}, says: "Pages: the schema wants a whole number"},
		{name: "debris is one finding", sheet: "Pages,Shelf,Kind\n#REF!,#REF!,#REF!",
			want: []string{"A2 record.debris", "B2 record.debris", "C2 record.debris"}},
		{name: "several values where they may be", sheet: "Form\nprint and film", want: []string{"A2 form.value"}, says: `Give "print" and "film" separately.`},
		{name: "several values where they may not", sheet: "Kind\ntext and map", want: []string{"A2 kind.value"}, says: "in one. Keep one."},
		{name: "a separator in a single value", sheet: "Kind\ntext|map", want: []string{"A2 kind.repeated"}, says: "backslash"},
		{name: "a character that XML forbids", sheet: "Rights,Form\nFree\vto use,print", want: []string{"A2 record.syntax"}, says: "U+000B"},
	} {
		t.Run(c.name, func(t *testing.T) {
			file := filepath.Join(t.TempDir(), "rows.csv")
			if err := os.WriteFile(file, []byte(c.sheet+"\n"), 0o666); err != nil {
				t.Fatal(err)
			}
			findings, summary := runOnSheets(t, p, file)
			var got []string
			said := ""
			for _, f := range findings {
				got = append(got, f.Cell+" "+f.Rule)
				said = f.Message + " " + f.Hint
			}
			if diff := cmp.Diff(c.want, got); diff != "" {
				t.Errorf("findings differ (-want +got):\n%s", diff)
			}
			if !strings.Contains(said, c.says) {
				t.Errorf("the finding says %q, want %q in it", said, c.says)
			}
			if !slices.Equal(summary.NeedXML, c.needXML) {
				t.Errorf("these need XML: %v, want %v", summary.NeedXML, c.needXML)
			}
		})
	}
}
