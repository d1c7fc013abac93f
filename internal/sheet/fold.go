package sheet

import (
	"strings"

	"fieldguide/internal/unitext"
)

// headerNoise evens out the spaces around a colon, and drops the @ of an attribute.
var headerNoise = strings.NewReplacer(":", " : ", "@", "")

// FoldHeader gives the form in which headers are compared: without case, stray spaces or the
// invisible characters that come with pasted text.
func FoldHeader(header string) string {
	return unitext.Fold(unitext.Visible(headerNoise.Replace(header)))
}
