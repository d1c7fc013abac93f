package simple

// A duration is some months and some seconds. Months differ in length, so one duration is longer
// than another only if it is so from each of four dates that the standard chose (3.2.6.2).

import (
	"math/big"
	"strings"
)

var durationPrimitive = &primitive{name: "duration", canonical: canonicalDuration, compare: compareDurations}

// trialMonths are September 1696, February 1697, and March and July 1903.
var trialMonths = [...]int64{
	1696*monthsPerYear + 8,
	1697*monthsPerYear + 1,
	1903*monthsPerYear + 2,
	1903*monthsPerYear + 6,
}

type durationUnit struct {
	letter          string
	months, seconds int64
}

var (
	dateUnits = []durationUnit{{"Y", monthsPerYear, 0}, {"M", 1, 0}, {"D", 0, secondsPerDay}}
	timeUnits = []durationUnit{{"H", 0, secondsPerHour}, {"M", 0, secondsPerMinute}, {"S", 0, 1}}
)

type duration struct{ months, seconds *big.Rat }

func readDuration(text string) (d duration, ok bool) {
	d = duration{new(big.Rat), new(big.Rat)}
	unsigned, isNegative := strings.CutPrefix(text, "-")
	parts, hasP := strings.CutPrefix(unsigned, "P")
	datePart, timePart, hasT := strings.Cut(parts, "T")
	if !hasP || parts == "" || hasT && timePart == "" || len(text) > longestTime {
		return d, false
	}
	ok = d.add(datePart, dateUnits) && d.add(timePart, timeUnits)
	if isNegative {
		d.months.Neg(d.months)
		d.seconds.Neg(d.seconds)
	}
	return d, ok
}

// add reads numbers with their units, such as 1Y6M, and reports whether text was no more than that.
func (d duration) add(text string, units []durationUnit) bool {
	for _, unit := range units {
		digits, rest, found := strings.Cut(text, unit.letter)
		if !found {
			continue
		}
		whole, fraction, hasPoint := strings.Cut(digits, ".")
		if !isDigits(whole) || hasPoint && (unit.letter != "S" || !isDigits(fraction)) {
			return false
		}
		number, _ := new(big.Rat).SetString(digits)
		d.months.Add(d.months, new(big.Rat).Mul(number, big.NewRat(unit.months, 1)))
		d.seconds.Add(d.seconds, new(big.Rat).Mul(number, big.NewRat(unit.seconds, 1)))
		text = rest
	}
	return text == ""
}

func isDuration(text string) bool {
	_, ok := readDuration(text)
	return ok
}

func canonicalDuration(text string) string {
	d, _ := readDuration(text)
	return d.months.String() + "M" + d.seconds.String()
}

func (d duration) endFrom(month int64) *big.Rat {
	end := startOfMonth(new(big.Int).Add(d.months.Num(), big.NewInt(month)))
	return end.Add(end, d.seconds)
}

func compareDurations(first, second string) order {
	a, _ := readDuration(first)
	b, _ := readDuration(second)
	var result order
	for i, month := range trialMonths {
		trial := order(a.endFrom(month).Cmp(b.endFrom(month)))
		if i > 0 && trial != result {
			return unordered
		}
		result = trial
	}
	return result
}
