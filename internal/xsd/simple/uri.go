package simple

// The standard leaves it open how closely an anyURI is checked. We do as libxml2 does: spaces,
// letters of any script and whatever else could be escaped are let through, and the rest must be a
// reference by RFC 3986.

import (
	"strconv"
	"strings"
)

func isURI(text string) bool {
	scheme, rest := splitAt(text, ":/?#")
	if strings.HasPrefix(rest, ":") {
		if !consistsOf(scheme, isSchemeChar) || !isLetter(rune(scheme[0])) {
			return false
		}
		text = rest[1:]
	}
	if strings.HasPrefix(text, "//") {
		rest, ok := skipAuthority(text[2:])
		if !ok {
			return false
		}
		text = rest
	}
	pathAndQuery, fragment, _ := strings.Cut(text, "#")
	return isURIPart(pathAndQuery, "[]") && isURIPart(fragment, "#")
}

// splitAt splits text before the first of some characters.
func splitAt(text, chars string) (before, rest string) {
	i := strings.IndexAny(text, chars)
	if i < 0 {
		return text, ""
	}
	return text[:i], text[i:]
}

func isSchemeChar(r rune) bool { return isLetterOrDigit(r) || r == '+' || r == '-' || r == '.' }

// skipAuthority reads user@host:port, where the host may be anything in square brackets.
func skipAuthority(text string) (rest string, ok bool) {
	user, rest := splitAt(text, "@/?#")
	if strings.HasPrefix(rest, "@") && isURIPart(user, "[]") {
		text = rest[1:]
	}
	host, rest := splitAt(text, ":/?#")
	ok = isURIPart(host, "[]@")
	if strings.HasPrefix(text, "[") {
		_, rest, ok = strings.Cut(text, "]")
	}
	afterHost, rest := splitAt(rest, "/?#")
	port, hasPort := strings.CutPrefix(afterHost, ":")
	return rest, ok && (afterHost == "" || hasPort && isPort(port))
}

func isPort(text string) bool {
	_, err := strconv.ParseInt(text, 10, 32)
	return err == nil && consistsOf(text, isDigit)
}

// isURIPart reports whether text has none of the forbidden characters, and no % but in an escape.
func isURIPart(text, forbidden string) bool {
	if strings.ContainsAny(text, forbidden) {
		return false
	}
	for {
		_, rest, hasEscape := strings.Cut(text, "%")
		if !hasEscape {
			return true
		}
		if len(rest) < 2 || !consistsOf(rest[:2], isHexDigit) {
			return false
		}
		text = rest
	}
}
