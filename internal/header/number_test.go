package header

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

var numberedFields = []Field{
	{ID: "language", Name: "Language"},
	{ID: "language.type", Parent: "language", Name: "type", Attribute: true},
	{ID: "address", Name: "Address"},
	{ID: "address-2", Name: "Address 2"},
	{ID: "name", Name: "Name", Main: "name.part"},
	{ID: "name.part", Parent: "name", Name: "Part"},
	{ID: "name.role", Parent: "name", Name: "Role"},
	{ID: "name.role.code", Parent: "name.role", Name: "xml:code", Attribute: true},
	{ID: "origin", Name: "Origin"},
	{ID: "origin.place", Parent: "origin", Name: "Place"},
	{ID: "made", Name: "Date"},
	{ID: "issued", Name: "Date"},
}

func TestColumns(t *testing.T) {
	x := NewIndex(numberedFields)
	for headers, want := range map[string]string{
		"Language,language_2,Language (3),LANGUAGE4": "language[0] language[2] language[3] language[4]",
		"Address 2,Address 3,Address 2 2":            "address-2[0] address[3] address-2[2]",
		"Language 2019,Colour 2,Date 2":              "made[] issued[]",
		"Part 1,Role 2":                              "name.part[0 1] name.role[0 2]",
		"Name 2,Name 2: Role 3: xml:code":            "name.part[2 0] name.role.code[2 3 0]",
		"name_2.role_3":                              "name.role[2 3]",
	} {
		var got []string
		for _, column := range x.Columns(strings.Split(headers, ",")) {
			for _, field := range column.Fields {
				got = append(got, fmt.Sprint(numberedFields[field].ID, column.Numbers))
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %s, want %s", headers, got, want)
		}
	}
}

func TestNumberedHeadersAreReadBack(t *testing.T) {
	x := NewIndex(numberedFields)
	for want, column := range map[string]Column{
		"Language":                 {Fields: []int{0}, Numbers: []int{0}},
		"Language 2":               {Fields: []int{0}, Numbers: []int{2}},
		"Address #2":               {Fields: []int{2}, Numbers: []int{2}},
		"Name 2: Part":             {Fields: []int{5}, Numbers: []int{2, 0}},
		"Name 1: Role 2: xml:code": {Fields: []int{7}, Numbers: []int{1, 2, 0}},
		"Origin: Place 2":          {Fields: []int{9}, Numbers: []int{0, 2}},
		"issued_2":                 {Fields: []int{11}, Numbers: []int{2}},
	} {
		got := x.Numbered(column.Fields[0], column.Numbers)
		back := x.Columns([]string{got})[0]
		if got != want || !slices.Equal(back.Fields, column.Fields) || !slices.Equal(back.Numbers, column.Numbers) {
			t.Errorf("%v is spelled %q, want %q, and read as %v", column, got, want, back)
		}
	}
}
