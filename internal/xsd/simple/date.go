package simple

// Dates and times are compared as seconds on one time line. A year and a fraction of a second can
// have any number of digits, which is why package time is of so little use here.

import (
	"math/big"
	"strconv"
	"strings"
	"time"
)

const (
	secondsPerMinute = 60
	secondsPerHour   = 60 * secondsPerMinute
	secondsPerDay    = 24 * secondsPerHour
	monthsPerYear    = 12
	widestZone       = 14 * secondsPerHour

	// The calendar repeats itself after a cycle.
	yearsPerCycle   = 400
	secondsPerCycle = 146097 * secondsPerDay

	// longestTime limits a date or a duration, in bytes, because sums with a million digits are slow.
	// The standard lets a validator set such a limit.
	longestTime = 1000
)

// layout is how a type is written before its time zone. Y, M, D, h, m and s stand for the parts.
type layout string

// moment is a date or a time. The parts that its layout lacks are from 1 January of a leap year.
type moment struct {
	year                             string
	month, day, hour, minute, second int
	fraction                         string // the digits after the point
	hasZone                          bool
	zone                             int // in seconds east of Greenwich
}

// scanner reads a text from left to right, and remembers whether all was as expected.
type scanner struct {
	rest   string
	failed bool
}

func (s *scanner) require(condition bool) { s.failed = s.failed || !condition }

func (s *scanner) at(start string) bool { return strings.HasPrefix(s.rest, start) }

func (s *scanner) expect(start string) {
	s.require(s.at(start))
	s.rest = strings.TrimPrefix(s.rest, start)
}

func (s *scanner) digits() string {
	after := strings.TrimLeftFunc(s.rest, isDigit)
	digits := s.rest[:len(s.rest)-len(after)]
	s.rest = after
	s.require(digits != "")
	return digits
}

func (s *scanner) twoDigits(least, most int) int {
	digits := s.digits()
	n, _ := strconv.Atoi(digits)
	s.require(len(digits) == 2 && least <= n && n <= most)
	return n
}

func (s *scanner) year() string {
	start := s.rest
	s.rest = strings.TrimPrefix(s.rest, "-")
	digits := s.digits()
	s.require(len(digits) == 4 && digits != "0000" || len(digits) > 4 && digits[0] != '0')
	return start[:len(start)-len(s.rest)]
}

func (s *scanner) fraction() string {
	if !s.at(".") {
		return ""
	}
	s.expect(".")
	return strings.TrimRight(s.digits(), "0")
}

func (s *scanner) zone() int {
	if s.at("Z") {
		s.expect("Z")
		return 0
	}
	isWest := s.at("-")
	s.require(isWest || s.at("+"))
	s.rest = withoutSign(s.rest)
	seconds := s.twoDigits(0, 14) * secondsPerHour
	s.expect(":")
	seconds += s.twoDigits(0, 59) * secondsPerMinute
	s.require(seconds <= widestZone)
	if isWest {
		return -seconds
	}
	return seconds
}

func (l layout) read(text string) (m moment, ok bool) {
	m = moment{year: "2000", month: 1, day: 1}
	s := scanner{rest: text}
	for i, part := range l {
		switch part {
		case 'Y':
			m.year = s.year()
		case 'M':
			m.month = s.twoDigits(1, monthsPerYear)
		case 'D':
			m.day = s.twoDigits(1, 31)
		case 'h':
			m.hour = s.twoDigits(0, 24)
		case 'm':
			m.minute = s.twoDigits(0, 59)
		case 's':
			m.second = s.twoDigits(0, 59)
			m.fraction = s.fraction()
		default:
			s.expect(string(l[i : i+1]))
		}
	}
	if s.rest != "" {
		m.hasZone = true
		m.zone = s.zone()
	}
	if m.hour == 24 {
		s.require(m.minute == 0 && m.second == 0 && m.fraction == "")
		if l == timeLayout { // which has no next day
			m.hour = 0
		}
	}
	return m, !s.failed && s.rest == "" && m.dayExists()
}

const timeLayout layout = "h:m:s"

func (m moment) dayExists() bool {
	year, _ := strconv.Atoi(m.year[len(m.year)-4:]) // these digits tell a leap year
	return time.Date(year, time.Month(m.month), m.day, 0, 0, 0, 0, time.UTC).Day() == m.day
}

// startOfMonth returns the seconds from 1970 to a month that is counted from January of year 0.
func startOfMonth(months *big.Int) *big.Rat {
	cycles, month := new(big.Int).DivMod(months, big.NewInt(yearsPerCycle*monthsPerYear), new(big.Int))
	inCycle := time.Date(0, time.January+time.Month(month.Int64()), 1, 0, 0, 0, 0, time.UTC).Unix()
	seconds := cycles.Mul(cycles, big.NewInt(secondsPerCycle))
	return new(big.Rat).SetInt(seconds.Add(seconds, big.NewInt(inCycle)))
}

// seconds takes a moment without a zone to be in Greenwich.
func (m moment) seconds() *big.Rat {
	months, _ := new(big.Int).SetString(m.year, 10)
	months.Mul(months, big.NewInt(monthsPerYear))
	months.Add(months, big.NewInt(int64(m.month-1)))
	inMonth := (m.day-1)*secondsPerDay + m.hour*secondsPerHour + m.minute*secondsPerMinute + m.second - m.zone
	seconds, _ := new(big.Rat).SetString("0." + m.fraction)
	seconds.Add(seconds, big.NewRat(int64(inMonth), 1))
	return seconds.Add(seconds, startOfMonth(months))
}

func (l layout) fits(text string) bool {
	_, ok := l.read(text)
	return ok && len(text) <= longestTime
}

func (l layout) canonical(text string) string {
	m, _ := l.read(text)
	if m.hasZone {
		return m.seconds().String() + "Z"
	}
	return m.seconds().String()
}

// compare orders a moment with a zone and one without only if no zone could change the answer.
func (l layout) compare(first, second string) order {
	a, _ := l.read(first)
	b, _ := l.read(second)
	gap := new(big.Rat).Sub(a.seconds(), b.seconds())
	isClose := new(big.Rat).Abs(gap).Cmp(big.NewRat(widestZone, 1)) <= 0
	if a.hasZone != b.hasZone && isClose {
		return unordered
	}
	return order(gap.Sign())
}
