package records

import (
	"fmt"
	"strings"

	"fieldguide/internal/english"
)

// longestQuoted is how many characters of a name, a namespace or an identifier a message quotes.
const longestQuoted = 200

// String names the element with its namespace, for a message.
func (n Name) String() string {
	local := english.Shorten(n.Local, longestQuoted)
	if n.Space == "" {
		return fmt.Sprintf("<%s> in no namespace", local)
	}
	return fmt.Sprintf(`<%s> in the namespace "%s"`, local, english.Shorten(n.Space, longestQuoted))
}

// NoneError is a well-formed file that has no record, or has a repository's error in place of some.
type NoneError struct {
	Root         Name
	Line, Column int

	Refusals    []string // the repository's errors, each with its code and words
	HasRecords  bool     // beside the refusals
	OnlyHeaders bool     // it lists OAI-PMH headers, as the answer to ListIdentifiers does
	DublinCore  Name     // the first element that Dublin Core stands in, if any
}

func (e *NoneError) Error() string {
	return "it holds no record: its root element is <" + e.Root.Local + ">"
}

// Answer quotes the repository's errors in a sentence. It is empty if there are none.
func (e *NoneError) Answer() string {
	if len(e.Refusals) == 0 {
		return ""
	}
	return `The repository answered with an error: "` + strings.Join(e.Refusals, `", "`) + `".`
}

// Remedy says what to do about a harvest that went wrong. It is empty for any other file.
func (e *NoneError) Remedy() string {
	switch {
	case len(e.Refusals) > 0:
		return "Check the request's dates, set and format, and harvest again from the start."
	case e.OnlyHeaders:
		return "It lists only identifiers. Harvest with the verb ListRecords."
	}
	return ""
}

// EmptyError is a record of OAI-PMH that is not deleted, and has no record in its metadata.
type EmptyError struct {
	OAI          string // its identifier, if it has one
	Content      Name   // what its metadata holds instead, if anything
	Line, Column int
}

// Error returns a full sentence.
func (e *EmptyError) Error() string {
	subject := "This OAI-PMH record"
	if e.OAI != "" {
		subject = "The OAI-PMH record " + english.Shorten(e.OAI, longestQuoted)
	}
	if e.Content.Local == "" {
		return subject + " has no metadata, and is not marked as deleted."
	}
	return fmt.Sprintf("%s holds no record of the kind expected: its metadata is %s.", subject, e.Content)
}

// Remedy says what to do.
func (e *EmptyError) Remedy() string {
	if e.Content.Local == "" {
		return "Look at the item in the repository: it should have its record inside <metadata>, or be marked as deleted."
	}
	return "Check the metadataPrefix of the harvest."
}
