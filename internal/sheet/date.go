package sheet

// A date is stored as a count of days, with the time as its fraction. Programs agree on the count
// from 1 March 1900 on. For earlier days, it matters which one saved the workbook.

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// calendar is how a workbook counts days.
type calendar struct {
	from1904    bool // as in old versions of Excel for Mac
	libreOffice bool // it has no 29 February 1900, and is Julian before 15 October 1582
}

const (
	daySeconds   = 24 * 60 * 60
	falseLeapDay = 60        // Excel counts a 29 February 1900, so the days before it are one off
	start1904    = 1462      // 1 January 1904
	firstDay     = -693_593  // 1 January of the year 1
	reformDay    = -115_858  // 15 October 1582, the first day of the Gregorian calendar
	lastDay      = 2_958_465 // 31 December 9999
)

// date is a day as a spreadsheet program shows it, which need not be one that time.Time has.
type date struct {
	year, month, day int
}

func dateOf(t time.Time) date { return date{t.Year(), int(t.Month()), t.Day()} }

func gregorian(count int) date {
	return dateOf(time.Date(1899, time.December, 30+count, 0, 0, 0, 0, time.UTC))
}

// julian uses that the Julian calendar repeats every four years, as ours does from 2001 to 2004.
func julian(count int) date {
	const (
		julianStart = firstDay - 2 // its 1 January of the year 1
		cycleDays   = 4*365 + 1
	)
	days := count - julianStart
	d := dateOf(time.Date(2001, time.January, 1+days%cycleDays, 0, 0, 0, 0, time.UTC))
	d.year += days/cycleDays*4 - 2000
	return d
}

// date returns the day of a count. Excel shows no date for a negative one, which other programs
// write for the days before 30 December 1899.
func (c calendar) date(count int) date {
	if c.from1904 {
		count += start1904
	}
	switch {
	case c.libreOffice && count < reformDay:
		return julian(count)
	case c.libreOffice, c.from1904, count < 0, count > falseLeapDay:
		return gregorian(count)
	case count == 0: // what Excel shows for a formula that copies an empty cell
		return date{1900, 1, 0}
	case count == falseLeapDay:
		return date{1900, 2, 29}
	}
	return gregorian(count + 1)
}

func (f format) showDate(n float64, days calendar) string {
	if n < firstDay || n >= lastDay+1 {
		return inFull(n)
	}
	seconds := int64(math.Round(n * daySeconds))
	if f.kind == clock {
		return showClock(seconds)
	}
	count := int64(math.Floor(float64(seconds) / daySeconds))
	return f.writeDate(days.date(int(count)), seconds-count*daySeconds)
}

func showClock(seconds int64) string {
	if seconds < 0 {
		return "-" + showClock(-seconds)
	}
	return fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

// isoDate writes a date that the workbook stores as text.
func (f format) isoDate(stored string) string {
	for _, layout := range []string{"2006-01-02T15:04:05", time.DateOnly} {
		if t, err := time.Parse(layout, strings.TrimSuffix(stored, "Z")); err == nil && f.kind != clock {
			t = t.Round(time.Second)
			midnight := t.Truncate(24 * time.Hour)
			return f.writeDate(dateOf(t), t.Unix()-midnight.Unix())
		}
	}
	return stored
}

func (f format) writeDate(d date, seconds int64) string {
	switch f.kind {
	case yearOnly:
		return fmt.Sprintf("%04d", d.year)
	case yearAndMonth:
		return fmt.Sprintf("%04d-%02d", d.year, d.month)
	}
	day := fmt.Sprintf("%04d-%02d-%02d", d.year, d.month, d.day)
	if seconds == 0 {
		return day
	}
	return day + "T" + showClock(seconds)
}

// doubt returns a notice if a date may not be what was typed.
func (f format) doubt(stored, shown string) *Notice {
	switch {
	case f.kind == dateWithoutYear && !isDigits(shown): // a number too large for a date stays one
		return &Notice{Kind: Doubtful,
			Message: "The cell shows a date without a year, but holds " + shown + ". The spreadsheet program may have made up the year.",
			Hint:    "If that date is right, give the cell a format that shows the year. If not, format it as Text and type it again."}
	case f.kind == yearOnly && looksLikeYear(stored):
		return &Notice{Kind: Doubtful,
			Message: "The cell shows the year " + shown + ", but holds the number " + stored + ", which its date format takes for a count of days.",
			Hint:    "If " + stored + " is the year, format the cell as General or Text."}
	}
	return nil
}

func looksLikeYear(stored string) bool {
	const (
		earliest    = 1500
		latest      = 2100
		newYear1905 = 1828 // the one count between them that stands for a year alone
	)
	n, err := strconv.Atoi(stored)
	return err == nil && n >= earliest && n <= latest && n != newYear1905
}
