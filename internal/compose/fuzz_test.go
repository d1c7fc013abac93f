package compose

import (
	"testing"

	"fieldguide/internal/xmltree"
	"fieldguide/internal/xmlwrite"
)

// FuzzCompose holds that any description and row give XML that can be read again.
func FuzzCompose(f *testing.F) {
	f.Add(`m:a[m:b="c"][1]/m:d`, "", "../@e", "", "@xlink:href", "x|y,|z,1|2,w")
	f.Add("m:a", `<m:a b="{value}"><m:c>{value}</m:c>{label}</m:a>`, "m:c", "", ".", "fre,x,,y")
	f.Add(".", "", "(m:a | m:b)[last()]/@c", "", "..", "x,y,z,")
	f.Add("..", `<a xmlns="urn:a">{value}</a>`, "m:b/text()", "<m:b>{label}</m:b>", "../../m:c", "x,y,z,w")
	f.Fuzz(func(t *testing.T, outerPath, outerXML, innerPath, innerXML, lastPath, row string) {
		d := inMODS(element("a", outerPath).withMain("b").writtenAs(outerXML), element("a.b", innerPath).writtenAs(innerXML),
			attribute("a.b.c", lastPath).fixedAt("v"))
		layout := layoutOf(d, "a,a.b,a.b.c,a.b 2")
		layout.plan.Problems()
		layout.Unknown()
		record, _ := layout.NewComposer().Compose(2, cellsOf(row))
		written := string(xmlwrite.AppendElement(nil, record, 0))
		_, err := xmltree.Parse(written)
		if err != nil {
			t.Errorf("%v in\n%s", err, written)
		}
	})
}
