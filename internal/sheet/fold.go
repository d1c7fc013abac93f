package sheet

import (
	"strings"

	"golang.org/x/text/unicode/norm"
)

// headerNoise evens out the spaces around a colon, and drops the @ of an attribute and two
// invisible characters that come with pasted text.
var headerNoise = strings.NewReplacer(":", " : ", "@", "", "\ufeff", "", "\u200b", "")

// FoldHeader gives the form in which headers are compared: without case or stray spaces.
func FoldHeader(header string) string {
	return strings.Join(strings.Fields(headerNoise.Replace(strings.ToLower(norm.NFC.String(header)))), " ")
}
