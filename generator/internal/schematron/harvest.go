package schematron

// These tests read OAI-PMH and SRU as package records does. An entry is the <record> of OAI-PMH.

import (
	"fieldguide/internal/records"
	"fieldguide/internal/xpath"
)

// isOAI tests for an element of OAI-PMH. It uses no prefix, since the rule set need declare none.
func isOAI(names ...string) xpath.Expr {
	return allOf(is(call("local-name"), names...), is(call("namespace-uri"), records.OAINamespace))
}

// some selects the elements along an axis that pass all the tests.
func some(axis xpath.Axis, tests ...xpath.Expr) xpath.Expr {
	return path(along(axis, "*", allOf(tests...)))
}

var (
	isEntry   = allOf(isOAI(records.WrapperElement), not(some(xpath.Ancestor, isOAI(records.WrapperElement))))
	saysGone  = is(call("normalize-space", path(along(xpath.Attribute, "status"))), "deleted")
	isDeleted = path(along(xpath.Child, "*", isOAI("header"), integer(1), saysGone))
)

// isPassedOver tests for an element that is no record, whatever its name: it is outside the
// metadata of its entry, in a deleted entry, or in a description.
func isPassedOver() xpath.Expr {
	isMetadata := is(call("local-name"), "metadata")
	inLiveMetadata := allOf(isMetadata, not(some(xpath.Parent, isDeleted)))
	isIdlePart := allOf(some(xpath.Parent, isEntry), not(inLiveMetadata))
	return some(xpath.AncestorOrSelf, anyOf(isIdlePart, isOAI(records.OAIDescriptions...)))
}

// holdsRecord tests for an element that is or holds a record that counts, even a misplaced one.
func (x *exporter) holdsRecord() xpath.Expr {
	return some(xpath.DescendantOrSelf, x.looksLikeRecord(), not(isPassedOver()))
}

// emptyEntries matches the entries that are not deleted and have nothing to check.
func (x *exporter) emptyEntries() xpath.Expr {
	return some(xpath.Child, isEntry, not(isDeleted), not(x.holdsRecord()), not(some(xpath.Ancestor, x.isRecord(xpath.Self))))
}

// lacksRecords tests, at the root, for a file without records or with a repository's error.
// Entries answer for themselves, and a list of deletions rightly holds no record.
func (x *exporter) lacksRecords() xpath.Expr {
	headers := some(xpath.DescendantOrSelf, isOAI("header"))
	onlyDeletions := allOf(headers, not(having(headers, not(saysGone))))
	isEmpty := allOf(not(x.holdsRecord()), not(some(xpath.DescendantOrSelf, isEntry)), not(onlyDeletions))

	isDiagnostic := allOf(is(call("local-name"), "diagnostic"), is(call("namespace-uri"), records.DiagnosticNamespaces...))
	isInside := some(xpath.Ancestor, anyOf(isEntry, x.looksLikeRecord()))
	return anyOf(isEmpty, some(xpath.DescendantOrSelf, anyOf(isOAI("error"), isDiagnostic), not(isInside)))
}
