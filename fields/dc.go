package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xpath"
)

var (
	dcElements = strings.Fields("contributor coverage creator date description format identifier language publisher relation rights source subject title type")
	dcTerms    = strings.Fields(`abstract accessRights accrualMethod accrualPeriodicity accrualPolicy alternative audience available
		bibliographicCitation conformsTo created dateAccepted dateCopyrighted dateSubmitted educationLevel extent hasFormat hasPart
		hasVersion instructionalMethod isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy issued isVersionOf license mediator
		medium modified provenance references replaces requires rightsHolder spatial tableOfContents temporal valid`)
)

// checkDC warns of each element in an expression that Dublin Core does not have.
func (r *reader) checkDC(n *node, expr xpath.Expr) {
	if r.profile.Standard != "dc" || r.profile.Record.Prefix != "dc" {
		return
	}
	xpath.Steps(expr, func(s *xpath.Step) {
		all := slices.Concat(dcElements, dcTerms)
		if s.Test != xpath.NameTest || s.Local == "*" || s.Axis == xpath.Attribute ||
			!(s.Prefix == "dc" && !slices.Contains(dcElements, s.Local) || s.Prefix == "dcterms" && !slices.Contains(all, s.Local)) {
			return
		}
		hint := suggest.Hint("", dcElements)
		if near, ok := suggest.Nearest(s.Local[strings.LastIndexByte(s.Local, '.')+1:], all); ok && s.Prefix == "dc" && slices.Contains(dcElements, near) {
			hint = suggest.DidYouMean(near)
		} else if ok {
			hint = suggest.DidYouMean("dcterms:" + near)
		}
		r.warn(Place{n}.Within(s.Offset), "not-in-dc", fmt.Sprintf("Dublin Core has no element %s:%s.", s.Prefix, s.Local), hint)
	})
}
