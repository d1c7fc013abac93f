package ordering

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"fieldguide/internal/valuetype"
	"fieldguide/internal/xmltree"
	"fieldguide/internal/xpath"
)

// runner compiles a test of the attributes a and b.
func runner(t *testing.T, test string) func(a, b string) bool {
	t.Helper()
	parsed, err := xpath.Parse(test)
	if err != nil {
		t.Fatal(err)
	}
	program, err := xpath.Compile(parsed, nil)
	if err != nil {
		t.Fatal(err)
	}
	return func(a, b string) bool {
		record, err := xmltree.Parse(fmt.Sprintf("<r a=%q b=%q/>", a, b))
		if err != nil {
			t.Fatal(err)
		}
		var evaluator xpath.Evaluator
		return evaluator.Bool(program, record)
	}
}

// period is a written date, with the first instant in it and the first after it.
type period struct {
	text        string
	start, next time.Time
}

func randomPeriod(random *rand.Rand, valueType string) period {
	years := []int{1899, 1900, 1904, 2000}
	forms := 3
	if valuetype.Named(valueType).IsEDTF() {
		years = append(years, -1904, -1900, -15)
		forms = 6
	}
	year := years[random.IntN(len(years))]
	month, day := 1+random.IntN(12), 1+random.IntN(28)
	at := func(y, m, d int) time.Time { return time.Date(y, time.Month(m), d, 0, 0, 0, 0, time.UTC) }
	text := fmt.Sprintf("%.4d", year)
	switch random.IntN(forms) {
	case 0:
		return period{text, at(year, 1, 1), at(year+1, 1, 1)}
	case 1:
		return period{fmt.Sprintf("%s-%02d", text, month), at(year, month, 1), at(year, month+1, 1)}
	case 2:
		return period{fmt.Sprintf("%s-%02d-%02d", text, month, day), at(year, month, day), at(year, month, day+1)}
	case 3:
		return period{fmt.Sprintf("%s-%d?", text, 21+random.IntN(4)), at(year, 1, 1), at(year+1, 1, 1)}
	case 4:
		return period{fmt.Sprintf("%s-%02d-XX~", text, month), at(year, month, 1), at(year, month+1, 1)}
	}
	first := year / 10 * 10
	if year < 0 {
		first -= 9
	}
	return period{text[:len(text)-1] + "X", at(first, 1, 1), at(first+10, 1, 1)}
}

func TestDatesAgreeWithTheCalendar(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, valueType := range []string{valuetype.Date, valuetype.DateTime, valuetype.EDTF, valuetype.EDTF2} {
		inOrder := runner(t, InOrder(valueType, "@a", valueType, "@b"))
		for range 1500 {
			a, b := randomPeriod(random, valueType), randomPeriod(random, valueType)
			want := a.start.Before(b.next)
			if inOrder(a.text, b.text) != want {
				t.Fatalf("%s: %s before %s must be %v", valueType, a.text, b.text, want)
			}
		}
	}
}

func TestTimesAgreeWithTheClock(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	near := func(base time.Time) time.Time {
		zone := time.FixedZone("", (random.IntN(49)-24)*30*60)
		return base.Add(time.Duration(random.IntN(20_000)) * time.Second).In(zone)
	}
	for _, valueType := range []string{valuetype.DateTime, valuetype.EDTF} {
		inOrder := runner(t, InOrder(valueType, "@a", valueType, "@b"))
		for range 1000 {
			base := time.Date(1896+4*random.IntN(30), time.Month(1+random.IntN(12)), 1, 0, 0, 0, 0, time.UTC)
			a, b := near(base), near(base)
			if inOrder(a.Format(time.RFC3339), b.Format(time.RFC3339)) == a.After(b) {
				t.Fatalf("%s: wrong for %v and %v", valueType, a, b)
			}
		}
	}
}

func TestPassesAndFailures(t *testing.T) {
	for _, c := range []struct {
		test       string
		pass, fail []string
	}{
		{
			Forward(valuetype.EDTF, "@a"),
			[]string{"1950", "1950/1950-06", "-0100/-0050", "1950/..", "../1950", "/1950", "2010/2001-13", "2010?-01/2001", "b/a"},
			[]string{"2010/2001", "1950-06-30/1950-06-01", "-0050/-0100", "196X/1959~"},
		},
		{
			Forward(valuetype.EDTF2, "@a"),
			[]string{"[1939..1945]", "[1945..]", "{1960,1950}", "2010..2001", "1XXX/1000"},
			[]string{"[1945..1939]", "2004-06-~20/2004-06-~01", "2XXX/1999-33"},
		},
		{
			AtLeast(valuetype.EDTF, "@a", "1839-06"),
			[]string{"1839", "18XX", "../1900", "Y17000", "1800-02-30", "ca. 1800", ""},
			[]string{"1839-05-31", "../1800", "1800/1900", "Y-17000", "1800-01-01T10:00:00Z"},
		},
		{AtMost(valuetype.Date, "@a", "1940"), []string{"1940-12-31", "1950?", "19500"}, []string{"1941"}},
		{AtMost(valuetype.EDTF, "@a", "-0100"), []string{"-0100-12", "-0200/.."}, []string{"-0099", "-0200/0001"}},
		{AtMost(valuetype.Number, "@a", "+1.5"), []string{"1.50", "-9", "1e3", "9.", "9+", "9,5"}, []string{"+2", "1.51"}},
		{AtLeast(valuetype.Integer, "@a", "-3"), []string{"-3", "+0", "-4.5", "-"}, []string{"-04"}},
	} {
		passes := runner(t, c.test)
		for _, value := range c.pass {
			if !passes(value, "") {
				t.Errorf("%q fails", value)
			}
		}
		for _, value := range c.fail {
			if passes(value, "") {
				t.Errorf("%q passes", value)
			}
		}
	}
}

func TestBounds(t *testing.T) {
	for text, want := range map[string]bool{"1900": true, "-0100-02": true, "190X": true, "1900/1910": false, "1900-02-29": false, "soon": false} {
		if IsBound(valuetype.EDTF, text) != want {
			t.Errorf("IsBound(%q) must be %v", text, want)
		}
	}
	for _, c := range []struct {
		valueType, a, b    string
		minimums, maximums int
	}{
		{valuetype.Date, "1900", "1900-01-01", 0, +1},
		{valuetype.Date, "1900-02", "1900-02-28", -1, 0},
		{valuetype.Number, "10", "9.5", +1, +1},
		{valuetype.DateTime, "1900-01-01T10:00Z", "1900-01-01T10:00-05:00", -1, -1},
	} {
		if CompareMinimums(c.valueType, c.a, c.b) != c.minimums || CompareMaximums(c.valueType, c.a, c.b) != c.maximums {
			t.Errorf("wrong for %+v", c)
		}
	}
}
