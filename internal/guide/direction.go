package guide

import (
	"slices"
	"strings"
)

var rightToLeft = []string{"ar", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi"}

// IsRightToLeft reports whether the language with a tag, such as "ar-EG", is written from right to left.
func IsRightToLeft(languageTag string) bool {
	language, _, _ := strings.Cut(strings.ToLower(languageTag), "-")
	return slices.Contains(rightToLeft, language)
}
