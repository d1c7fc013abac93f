package fields

import (
	"slices"
	"strings"
)

// Unlisted returns the values that a vocabulary allows besides its Values. They would only crowd a
// guide or a dropdown: the language codes qaa to qtz, which ISO 639 leaves for local use, and the
// earlier versions and other spellings of the Creative Commons addresses. The vocabulary may be nil.
func (v *Vocabulary) Unlisted() []string {
	var values []string
	for _, part := range v.Parts() {
		isBuiltIn := part.Credit != ""
		if !isBuiltIn {
			continue
		}
		switch part.ID {
		case "iso639-2b", "iso639-3":
			values = append(values, localLanguageCodes()...)
		case "creativecommons":
			values = append(values, creativeCommonsAddresses()...)
		}
	}
	if values == nil {
		return nil
	}
	listed := make(map[string]bool, len(v.Values))
	for _, value := range v.Values {
		listed[value.Value] = true
	}
	slices.Sort(values)
	return slices.DeleteFunc(slices.Compact(values), func(value string) bool { return listed[value] })
}

func localLanguageCodes() []string {
	var codes []string
	for second := 'a'; second <= 't'; second++ {
		for third := 'a'; third <= 'z'; third++ {
			codes = append(codes, string([]rune{'q', second, third}))
		}
	}
	return codes
}

// licenseRelease is some licenses of one version, each issued for the same countries.
type licenseRelease struct {
	version   string
	licenses  string // with spaces between them
	countries string // likewise
	generic   bool   // it was also issued for no country
}

const sixLicenses = "by by-nc by-nc-nd by-nc-sa by-nd by-sa"

var licenseReleases = []licenseRelease{
	{version: "1.0", licenses: "by by-nc by-nc-sa by-nd by-nd-nc by-sa", generic: true, countries: "fi il nl"},
	{version: "1.0", licenses: "nc nc-sa nd nd-nc sa", generic: true, countries: "fi nl"},
	{version: "1.0", licenses: "sampling", generic: true, countries: "br tw"},
	{version: "1.0", licenses: "sampling+", generic: true, countries: "br de tw"},
	{version: "1.0", licenses: "nc-sampling+", generic: true, countries: "tw"},
	{version: "2.0", licenses: sixLicenses, generic: true, countries: "at au be br ca cl de es fr hr it jp kr nl pl tw uk za"},
	{version: "2.0", licenses: "devnations", generic: true},
	{version: "2.0", licenses: "nc nc-sa nd nd-nc sa", countries: "jp"},
	{version: "2.1", licenses: sixLicenses, countries: "au ca es jp"},
	{version: "2.5", licenses: sixLicenses, generic: true,
		countries: "ar au bg br ca ch cn co dk es hr hu il in it mk mt mx my nl pe pl pt scotland se si tw za"},
	{version: "3.0", licenses: sixLicenses, generic: true,
		countries: "am at au az br ca ch cl cn cr cz de ec ee eg es fr ge gr gt hk hr ie igo it lu nl no nz ph pl pr pt ro rs sg th tw ug us ve vn za"},
	{version: "4.0", licenses: sixLicenses, generic: true},
}

// creativeCommonsAddresses returns the address of every license and public-domain tool.
func creativeCommonsAddresses() []string {
	paths := []string{
		"publicdomain/zero/1.0/",
		"publicdomain/mark/1.0/",
		"publicdomain/certification/1.0/us/",
		"licenses/publicdomain/", // the certification's earlier address
	}
	for _, release := range licenseReleases {
		for _, license := range strings.Fields(release.licenses) {
			path := "licenses/" + license + "/" + release.version + "/"
			if release.generic {
				paths = append(paths, path)
			}
			for _, country := range strings.Fields(release.countries) {
				paths = append(paths, path+country+"/")
			}
		}
	}
	var addresses []string
	for _, path := range paths {
		addresses = append(addresses, "http://creativecommons.org/"+path, "https://creativecommons.org/"+path)
	}
	return addresses
}
