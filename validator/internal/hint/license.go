package hint

// People give a Creative Commons license by its short name, or by the page that their browser shows.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fieldguide/internal/lazy"
	"fieldguide/internal/unitext"
)

const (
	licenseSite   = "creativecommons.org/"
	latestLicense = "4.0"
)

var (
	// licensePage captures the scheme and the path, without the deed or legal code in some language.
	licensePage = lazy.Regexp(`^(https?://)?(?:www\.)?creativecommons\.org/(\S+?)(?:/(?:deed|legalcode)[^/]*)?/?(?:[?#]\S*)?$`)
	// licenseName captures the terms, the version and the country of "CC BY-NC 3.0 US".
	licenseName = lazy.Regexp(`^(?:cc|creative commons)[ -]?(by(?:[ -](?:nc|nd|sa))*)(?:[ -](\d\.\d)(?:[ -]([a-z]{2,3})| international| unported| generic)?)?$`)
	zeroName    = lazy.Regexp(`^cc[ -]?(?:0|zero)(?:[ -]1\.0)?(?: universal)?$`)
)

// forLicense returns a hint for a license whose address is on the list, or "".
func (l *List) forLicense(value string) string {
	clean := strings.ToLower(unitext.Visible(value))
	if m := licensePage().FindStringSubmatch(clean); m != nil {
		scheme, path := m[1], m[2]
		return l.offer(value, l.licenseAt(scheme, path+"/"))
	}
	if zeroName().MatchString(clean) {
		return l.offer(value, l.licenseAt("", "publicdomain/zero/1.0/"))
	}
	m := licenseName().FindStringSubmatch(clean)
	if m == nil {
		return ""
	}
	terms, version, country := m[1], m[2], m[3]
	path := "licenses/" + strings.ReplaceAll(terms, " ", "-") + "/" + cmp.Or(version, latestLicense) + "/"
	if country != "" {
		path += country + "/"
	}
	found := l.licenseAt("", path)
	if version == "" && found != nil { // the versions differ in law, so none is taken for granted
		return fmt.Sprintf(`Give the address of the license, which names its version. For %s it is "%s".`, latestLicense, l.values[found[0]])
	}
	return l.offer(value, found)
}

// licenseAt returns the position of one address with a path, or nil. It prefers the scheme that was typed.
func (l *List) licenseAt(typedScheme, path string) []int {
	for _, scheme := range []string{typedScheme, "https://", "http://"} {
		address := scheme + licenseSite + path
		candidates := l.byValue[loosen(address)]
		i := slices.IndexFunc(candidates, func(position int) bool { return l.values[position] == address })
		if i >= 0 {
			return []int{candidates[i]}
		}
	}
	return nil
}
