package generator

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fieldguide/fields"
	"fieldguide/generator/internal/dctap"
	"fieldguide/internal/prose"
	"fieldguide/internal/sheet"
	"fieldguide/internal/testenv"
)

// heldByDCTAP lists all that an export and an import must keep.
func heldByDCTAP(p *fields.Profile) []string {
	namespaces := map[string]string{}
	for _, ns := range p.Namespaces {
		namespaces[ns.Key] = ns.Text
	}
	facts := []string{fmt.Sprintln(p.Title, p.Standard, p.Record.Elements, p.Record.Namespace, namespaces)}
	for f := range p.AllFields() {
		var texts []string
		for _, path := range f.Paths {
			texts = append(texts, path.Prefixed)
		}
		for _, v := range f.Values {
			texts = append(texts, v.Value)
		}
		facts = append(facts, fmt.Sprintln(f.ID, f.Name, f.Kind, f.Obligation, f.When.Prefixed, f.Repeatable || f.Kind == fields.KindAttribute, f.Type,
			f.Open, f.IgnoreCase, f.AllowBlank, f.Pattern, strings.TrimSpace(f.Definition), strings.Join(texts, "\n")))
	}
	return facts
}

func TestDCTAPRoundTrip(t *testing.T) {
	awkward, problems := fields.Parse("p.yaml", []byte(`
title: =Finding aids
record: {element: ead, namespace: "urn:isbn:1-931666-22-9"}
fields:
  - {name: Level, path: "@level", values: ["software, multimedia", "a|b", 'c\', "-1", '"d"'], pattern: ".+"}
  - {name: One, path: [.//did, "archdesc[@a or @b]"], values: '"x, y"', obligation: required, when: did, definition: "- *a*\n- b"}
  - {name: Part, path: archdesc, subelements: [{name: Code, path: "@code", pattern: /a/}], attributes: [{name: href, path: "@xlink:href"}]}
  - {name: Inside, path: archdesc/did, vocabulary: media-types, open: yes}
  - {name: Box Number, id: box, type: integer, subelements: [{name: Shelf}]}
`))
	if problems.Count(fields.Error) > 0 {
		t.Fatal(problems)
	}
	profiles := []*fields.Profile{awkward}
	for _, name := range fields.Builtins() {
		p, _, err := fields.Load(name)
		if err != nil {
			t.Fatal(err)
		}
		profiles = append(profiles, p)
	}
	for _, p := range profiles {
		t.Run(p.Title, func(t *testing.T) {
			data, _, err := dctap.Export(p)
			if err != nil {
				t.Fatal(err)
			}
			back := mustImportTable(t, "tap.csv", string(data))
			if diff := cmp.Diff(heldByDCTAP(p), heldByDCTAP(back.Profile)); diff != "" {
				t.Error(diff)
			}
			back.wantWarnings(t)
		})
	}
}

func TestDCMIExamplesKeepEveryRow(t *testing.T) {
	for name, want := range map[string][]string{
		"SimpleBookTAP.csv": {`author.email <foaf:mbox> once type=uri`, `year-of-publication <dct:date> once rule=Write a year`},
		"DataCiteXMLUsingShapes.csv": {`creators.creator.creator-name.nameType <@nameType> [Organizational] [Personal]`,
			`geo-locations.geo-location.geo-location-point.point-latitude <pointLatitude> required once type=number minimum=-90 maximum=90`},
		"ap_recipe.csv": {`author.name <sdo:name> required`, `video.a-clip-from-a-video.the-end-of-a-clip <sdo:endOffset> required once`},
		"dcat-ap.csv":   {`release-date <dct:issued> once def=`, `agent.name <foaf:name> required`},
		"TAP_Samvera_MODS_to_RDF_direct_mappings.csv": {`author <relators:aut> def=`, `accession-number <opaque:accessionNumber>`},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := os.ReadFile(testenv.Corpus(t, "dctap", name))
			if err != nil {
				t.Fatal(err)
			}
			p := mustImportTable(t, name, string(data))
			for _, start := range want {
				if !slices.ContainsFunc(p.outline(), func(line string) bool { return strings.HasPrefix(line, start) }) {
					t.Errorf("no field %s", start)
				}
			}
			kept := p.Introduction
			for f := range p.AllFields() {
				kept += fmt.Sprintln(f.Name, f.Label, f.Paths, prose.Plain(f.Definition+"\n\n"+strings.Join(f.Notes, "\n\n")))
			}
			for _, page := range p.Pages {
				kept += prose.Plain(page.Text)
			}
			kept = strings.Join(strings.Fields(kept), " ")
			worksheets, err := sheet.ReadWhole(name, data, dctap.KnownHeader, len(data))
			if err != nil {
				t.Fatal(err)
			}
			table := underHeader(worksheets[0])
			for _, row := range table.Rows {
				for i, header := range table.Header.Cells {
					cell := strings.Join(strings.Fields(row.Cell(i)), " ")
					if header == "propertyID" {
						cell = cell[strings.LastIndexByte(cell, '/')+1:]
					} else if header != "propertyLabel" && !strings.HasPrefix(header, "note") && dctap.KnownHeader(header) {
						continue
					}
					if !strings.Contains(kept, cell) {
						t.Errorf("row %d loses its %s, %q", row.Line, header, cell)
					}
				}
			}
		})
	}
}
