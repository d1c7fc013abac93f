package generator

import (
	"strings"
	"testing"

	"fieldguide/fields"
	"fieldguide/generator/internal/dctap"
	"fieldguide/internal/pattern"
)

// fitsPatterns tries a value on a field's own pattern and on those of its rules.
func fitsPatterns(t *testing.T, f *fields.Field, value string) bool {
	patterns := []string{f.Pattern}
	for _, rule := range f.Rules {
		patterns = append(patterns, rule.Pattern)
	}
	for _, expr := range patterns {
		re, err := pattern.Compile(expr)
		if err != nil {
			t.Fatal(err)
		}
		if expr != "" && !re.MatchString(value) {
			return false
		}
	}
	return true
}

func TestDCTAPMeansWhatXMLSchemaDoes(t *testing.T) {
	for _, c := range []struct{ datatype, pattern, good, bad string }{
		{"xsd:date", "", "2020-01-02 2020-02-29Z -0044-03-15 12000-01-01+14:00", "1999 1999-05 2023-02-29 2020-04-31 2020-01-02+15:00"},
		{"xsd:dateTime", "", "2020-01-02T10:00:00 2020-01-02T24:00:00.0Z", "2020-01-02 2020-01-02T10:00Z"},
		{"xsd:gYear", "", "1999 1999Z -0044", "99 1999-01 01999"},
		{"xsd:double", "", "1.5E3 -INF NaN 5.", "1,5 E3 inf"},
		{"xsd:byte", "", "-128 127 +0099 119", "128 -129 1000 1.0"},
		{"xsd:unsignedLong", "", "0 18446744073709551615", "-1 18446744073709551616"},
		{"xsd:positiveInteger", "", "1 +01", "0 -1"},
		{"xsd:boolean", "", "true 0", "TRUE yes"},
		{"xsd:duration", "", "P1Y PT1.5S -P1DT2M", "P PT P1YT P1S"},
		{"xsd:anyURI", "", "images/a.jpg urn:x:1", ""},
		{"xsd:base64Binary", "", "QQ== QUI= QUJD", "Q QQ="},
		{"xsd:gYear xsd:integer", "", "1999Z 7", "x"},
		{"xsd:date", "19.*", "1999-01-01", "2000-01-01 1999-13-01"},
		{"", `\w+`, "Café a+b", "a_b a-b"},
		{"", `US$\d+`, "US$5 US$٣", "US5"},
		{"", `^[a-z-[aeiou]]+$`, "xyz", "abc"},
		{"", `/^\i\c*/`, "é1 a!", "1a"},
		{"", `\p{IsBasicLatin}+`, "abc", "é"},
	} {
		t.Run(c.datatype+c.pattern, func(t *testing.T) {
			row := "dct:title,Title," + c.datatype
			if c.pattern != "" {
				row += "," + c.pattern + ",pattern"
			}
			first := mustImportTable(t, "tap.csv", "propertyID,propertyLabel,valueDataType,valueConstraint,valueConstraintType\n"+row+"\n")
			first.wantWarnings(t)
			data, _, err := dctap.Export(first.Profile)
			if err != nil {
				t.Fatal(err)
			}
			again := mustImportTable(t, "tap.csv", string(data))
			for _, value := range strings.Fields(c.good) {
				if !fitsPatterns(t, first.Fields[0], value) || !fitsPatterns(t, again.Fields[0], value) {
					t.Errorf("%s is refused", value)
				}
			}
			isExported := !strings.Contains(c.datatype, " ") // a union is left out, like any other rule
			for _, value := range strings.Fields(c.bad) {
				if fitsPatterns(t, first.Fields[0], value) || isExported && fitsPatterns(t, again.Fields[0], value) {
					t.Errorf("%s passes", value)
				}
			}
		})
	}
}

func TestDCTAPPatternIsExportedAsXMLSchema(t *testing.T) {
	p, _ := fields.Parse("p.yaml", []byte(`{title: T, fields: [{name: Price, path: note, pattern: '^\$\d+$'}]}`))
	data, _, err := dctap.Export(p)
	if err != nil || !strings.Contains(string(data), ",[$][0-9]+,pattern,") {
		t.Fatalf("%v: %s", err, data)
	}
	edited := strings.Replace(string(data), "[$][0-9]+", `\d`, 1)
	for table, want := range map[string]string{string(data): `^\$\d+$`, edited: `\p{Nd}`} {
		if got := mustImportTable(t, "tap.csv", table).Fields[0].Pattern; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
