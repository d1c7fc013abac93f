package xmltree

import "strings"

var escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

// Escape returns text as it is written in an element, or in an attribute between double quotes.
func Escape(text string) string { return escaper.Replace(text) }
