package xmlwrite

import (
	"strings"
	"testing"

	"fieldguide/internal/xmltree"
)

func TestWhatWasReadKeepsItsContent(t *testing.T) {
	const in = `<all xmlns="urn:all" xmlns:x="urn:x"><r xmlns="urn:r">
	<!-- checked --><?page 3?><a x:y="1">  <b>one <i>two</i></b></a><c> </c><d xml:space="preserve"> <e/></d></r></all>`
	const want = `<r xmlns:x="urn:x" xmlns="urn:r">
  <!-- checked -->
  <?page 3?>
  <a x:y="1">
    <b>one <i>two</i></b>
  </a>
  <c> </c>
  <d xml:space="preserve"> <e/></d>
</r>
`
	tree, err := xmltree.NewReader(strings.NewReader(in), func(n *xmltree.Node) bool { return n.Local == "r" }).Next()
	if err != nil {
		t.Fatal(err)
	}
	got := string(AppendElement(nil, tree.Root, 0))
	if got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
