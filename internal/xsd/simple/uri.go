package simple

// The standard leaves it open how closely an anyURI is checked. We do as libxml2 does: spaces,
// letters of any script and whatever else could be escaped are let through, and the rest must be a
// reference by RFC 3986.

import (
	"strconv"
	"strings"
)

func isURI(text string) bool {
	text, fragment, _ := strings.Cut(text, "#")
	text, query, _ := strings.Cut(text, "?")
	if !isURIPart(fragment, "#") || !isURIPart(query, "[]") {
		return false
	}
	scheme, rest, hasColon := strings.Cut(text, ":")
	if hasColon && !strings.Contains(scheme, "/") {
		if !consistsOf(scheme, isSchemeChar) || !isLetter(rune(scheme[0])) {
			return false
		}
		text = rest
	}
	rest, hasAuthority := strings.CutPrefix(text, "//")
	if !hasAuthority {
		return isURIPart(text, "[]")
	}
	authority, path, _ := strings.Cut(rest, "/")
	return isAuthority(authority) && isURIPart(path, "[]")
}

func isSchemeChar(r rune) bool { return isLetterOrDigit(r) || r == '+' || r == '-' || r == '.' }

// isAuthority reads user@host:port, where the host may be an address in square brackets.
func isAuthority(text string) bool {
	user, rest, hasUser := strings.Cut(text, "@")
	if hasUser && isURIPart(user, "[]") {
		text = rest
	}
	if strings.HasPrefix(text, "[") {
		_, rest, isClosed := strings.Cut(text, "]")
		port, hasPort := strings.CutPrefix(rest, ":")
		return isClosed && (rest == "" || hasPort && isPort(port))
	}
	host, port, hasPort := strings.Cut(text, ":")
	return isURIPart(host, "[]@") && (!hasPort || isPort(port))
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
