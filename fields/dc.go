package fields

import (
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/suggest"
	"fieldguide/internal/xpath"
)

var (
	dcElements = strings.Fields(`contributor coverage creator date description format identifier language publisher
		relation rights source subject title type`)

	// The dcterms namespace has the fifteen elements too.
	dcTerms = slices.Concat(dcElements, strings.Fields(`abstract accessRights accrualMethod accrualPeriodicity accrualPolicy alternative audience available
		bibliographicCitation conformsTo created dateAccepted dateCopyrighted dateSubmitted educationLevel extent hasFormat hasPart
		hasVersion instructionalMethod isFormatOf isPartOf isReferencedBy isReplacedBy isRequiredBy issued isVersionOf license mediator
		medium modified provenance references replaces requires rightsHolder spatial tableOfContents temporal valid`))
)

// checkDC warns of each element in an expression that Dublin Core does not have.
func (r *reader) checkDC(n *node, expr xpath.Expr) {
	if r.profile.Standard != "dc" || r.profile.Record.Prefix != "dc" {
		return
	}
	xpath.Steps(expr, func(step *xpath.Step) {
		if notInDC(step) {
			message := fmt.Sprintf("Dublin Core has no element %s:%s.", step.Prefix, step.Local)
			r.warn(n.within(step.Offset), "not-in-dc", message, dcHint(step))
		}
	})
}

func notInDC(step *xpath.Step) bool {
	if !namesOne(step) || step.Axis == xpath.Attribute {
		return false
	}
	switch step.Prefix {
	case "dc":
		return !slices.Contains(dcElements, step.Local)
	case "dcterms":
		return !slices.Contains(dcTerms, step.Local)
	}
	return false
}

func dcHint(step *xpath.Step) string {
	// Repositories write dcterms:issued as date.issued, so the last part is the one to look up.
	parts := strings.Split(step.Local, ".")
	near, ok := suggest.Nearest(parts[len(parts)-1], dcTerms)
	switch {
	case !ok:
		return suggest.Choices(dcElements)
	case step.Prefix == "dc" && slices.Contains(dcElements, near):
		return suggest.DidYouMean(near)
	}
	return suggest.DidYouMean("dcterms:" + near)
}
