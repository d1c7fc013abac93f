package valuetype

import (
	"strings"
	"testing"
)

// The examples of https://www.loc.gov/standards/datetime/ (February 2019), each at its lowest level.
var specification = []struct {
	level    int
	feature  string
	examples string
}{
	{0, "date", "1985-04-12 1985-04 1985"},
	{0, "time", "1985-04-12T23:20:30 1985-04-12T23:20:30Z 1985-04-12T23:20:30-04 1985-04-12T23:20:30+04:30"},
	{0, "interval", "1964/2008 2004-06/2006-08 2004-02-01/2005-02-08 2004-02-01/2005-02 2004-02-01/2005 2005/2006-02"},
	{1, "long year", "Y170000002 Y-170000002"},
	{1, "season", "2001-21"},
	{1, "qualified date", "1984? 2004-06~ 2004-06-11%"},
	{1, "unspecified digits", "201X 20XX 2004-XX 1985-04-XX 1985-XX-XX"},
	{1, "open end", "1985-04-12/.. 1985-04/.. 1985/.. ../1985-04-12 ../1985-04 ../1985"},
	{1, "unknown end", "1985-04-12/ 1985-04/ 1985/ /1985-04-12 /1985-04 /1985"},
	{1, "negative year", "-1985"},
	{2, "exponent", "Y-17E7"},
	{2, "significant digits", "1950S2 Y171010000S3 Y3388E2S3"},
	{2, "part of a year", "2001-34"},
	{2, "one of a set", "[1667,1668,1670..1672] [..1760-12-03] [1760-12..] [1760-01,1760-02,1760-12..] [1667,1760-12] [..1984]"},
	{2, "all of a set", "{1667,1668,1670..1672} {1960,1961-12} {..1984}"},
	{2, "qualified part", "2004-06~-11 2004?-06-11 ?2004-06-~11 2004-%06-11"},
	{2, "unspecified digits", "156X-12-25 15XX-12-25 XXXX-12-XX 1XXX-XX 1XXX-12 1984-1X"},
	{2, "interval", "2004-06-~01/2004-06-~20 2004-06-XX/2004-07-03"},
}

func TestExamplesOfTheSpecification(t *testing.T) {
	level1, level2 := matcher(t, EDTF), matcher(t, EDTF2)
	for _, row := range specification {
		for _, example := range strings.Fields(row.examples) {
			if !level2.MatchString(example) {
				t.Errorf("%s: edtf2 refuses %s", row.feature, example)
			}
			// Profiles rely on edtf allowing, at either end of an interval, any date that it allows alone.
			want := row.level < 2 || example == "2004-06-XX/2004-07-03"
			if level1.MatchString(example) != want {
				t.Errorf("%s: edtf must give %v for %s", row.feature, want, example)
			}
		}
	}
}
