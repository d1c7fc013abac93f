// An address is the name of a field's or chapter's page, without folder or extension. It has only
// a-z, 0-9 and hyphens, so that it is the same on every file system and needs no escaping in a link.
//
// An id that those characters can spell, once case and accents are dropped, is its own address:
// "créateur" is "createur". Any other gets a code made from the whole id, after two hyphens, which
// no address of the first kind has: "œuvre" is "oeuvre--" and its code.

package guide

import (
	"crypto/sha256"
	"encoding/hex"
	"strconv"
	"strings"
	"unicode"
)

// codeBytes makes it about one in a million that two of 1,500 ids get the same code.
const codeBytes = 5

// Address returns the address of the field with an id, or of the chapter with a title.
func Address(id string) string {
	bare := unaccented(id)
	name := asciiWords(bare)
	if name == "" || len(name) > maxName || strings.ContainsFunc(bare, isBeyondASCII) {
		return codedAddress(id)
	}
	return unreserved(name)
}

// Addresses returns a different address for each item. It is its id's [Address], except where ids
// such as "resume" and "résumé" have the same. Then the plainest keeps it, whatever their order.
func Addresses[T any](items []T, idOf func(T) string) []string {
	addresses := make([]string, len(items))
	owners := map[string]string{}
	for i, item := range items {
		id := idOf(item)
		address := Address(id)
		addresses[i] = address
		owner, taken := owners[address]
		if !taken || isPlainer(id, owner, address) {
			owners[address] = id
		}
	}
	uses := map[string]int{}
	for i, item := range items {
		id := idOf(item)
		if owners[addresses[i]] != id {
			addresses[i] = codedAddress(id)
		}
		uses[addresses[i]]++
		if count := uses[addresses[i]]; count > 1 { // chapters may have the very same title
			addresses[i] += "--" + strconv.Itoa(count)
		}
	}
	return addresses
}

// isPlainer reports whether id a has a better claim than b to the address that they share.
func isPlainer(a, b, address string) bool {
	switch {
	case a == address || b == address:
		return a == address
	case len(a) != len(b): // accents and punctuation make an id longer
		return len(a) < len(b)
	}
	return a < b
}

// isBeyondASCII reports whether r is a letter or number that an address cannot hold.
func isBeyondASCII(r rune) bool {
	return r > unicode.MaxASCII && unicode.In(r, unicode.Letter, unicode.Number)
}

// latinSpellings has the Latin letters that are not a plain letter with an accent.
var latinSpellings = strings.NewReplacer("æ", "ae", "œ", "oe", "ß", "ss", "þ", "th", "ð", "d", "đ", "d",
	"ħ", "h", "ı", "i", "ł", "l", "ŋ", "n", "ø", "o", "ə", "e")

func codedAddress(id string) string {
	sum := sha256.Sum256([]byte(id))
	code := "--" + hex.EncodeToString(sum[:codeBytes])
	name := asciiWords(latinSpellings.Replace(unaccented(id)))
	name = strings.TrimSuffix(name[:min(len(name), maxName-len(code))], "-")
	if name == "" {
		name = "page"
	}
	return name + code
}
