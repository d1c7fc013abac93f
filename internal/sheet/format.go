package sheet

// A workbook stores a date, a time and a percentage as plain numbers. Only the cell's number format,
// a code such as dd/mm/yyyy, tells them apart. The code is read for that meaning and not for its
// layout, so a date is always written year first.

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"fieldguide/internal/lazy"
)

// format is what a cell's number format says about the meaning of its number.
type format struct {
	kind     formatKind
	mask     string // for whole numbers, such as 0000 or 000-00
	decimals int    // the least to show
}

type formatKind uint8

const (
	plainNumber formatKind = iota
	percentage
	fullDate
	yearAndMonth
	yearOnly
	clock // a time of day or a duration
)

const maxFormatLength = 255 // as in Excel

// builtInFormat returns a code that means the same as a format that workbooks only number.
// The numbers are those of ECMA-376 part 1, section 18.8.30. Those from 27 to 36 and from 50 to 58 are East Asian.
func builtInFormat(id string) string {
	n, _ := strconv.Atoi(id) // anything else is 0, the format General
	switch {
	case n == 2, n == 4:
		return "0.00"
	case n == 9, n == 10:
		return "0%"
	case n == 17:
		return "mmm-yy"
	case n >= 18 && n <= 21, n == 32, n == 33, n >= 45 && n <= 47:
		return "h:mm:ss"
	case n >= 14 && n <= 22, n >= 27 && n <= 36, n >= 50 && n <= 58:
		return "yyyy-mm-dd"
	}
	return ""
}

var (
	// decoration matches the parts of a code whose letters do not stand for parts of a date: quoted
	// and escaped text, colours and locales in brackets, and a few fixed words.
	decoration = lazy.Regexp(`(?i)"[^"]*"|[\\_*].|\[(?:h+|m+|s+)\]|\[[^\]]*\]|general|am/pm|a/p|e[+-]`)
	elapsed    = lazy.Regexp(`^(?i)\[(h+|m+|s+)\]$`) // a duration, as in [h]:mm
	digitMask  = lazy.Regexp(`^0[-0 ]*0$`)
	fixedPoint = lazy.Regexp(`^[#,]*0\.(0+)$`)
)

func parseFormat(code string) format {
	if code == "" || len(code) > maxFormatLength {
		return format{}
	}
	bare := decoration().ReplaceAllStringFunc(code, func(s string) string {
		if elapsed().MatchString(s) {
			return "h"
		}
		return ""
	})
	// The sections after a ";" are for negative numbers, zero and text.
	bare, _, _ = strings.Cut(strings.ToLower(bare), ";")
	first, _, _ := strings.Cut(strings.NewReplacer(`\`, "", `"`, "").Replace(code), ";")
	hasAny := func(letters string) bool { return strings.ContainsAny(bare, letters) }
	switch {
	case hasAny("d"), hasAny("y") && hasAny("hs"):
		return format{kind: fullDate}
	case hasAny("y") && hasAny("m"):
		return format{kind: yearAndMonth}
	case hasAny("y"):
		return format{kind: yearOnly}
	case hasAny("hs"): // an "m" beside these means minutes
		return format{kind: clock}
	case hasAny("m") && !hasAny("0#"):
		return format{kind: fullDate}
	case hasAny("%"):
		return format{kind: percentage}
	case digitMask().MatchString(first):
		return format{mask: first}
	}
	if m := fixedPoint().FindStringSubmatch(first); m != nil {
		return format{decimals: len(m[1])}
	}
	return format{}
}

const (
	daySeconds   = 24 * 60 * 60
	falseLeapDay = 60        // Excel counts a 29 February 1900, so the days before it are one off
	lastDay      = 2_958_465 // 31 December 9999
)

// show writes a stored number as it was meant. It is never rounded to the digits that the format shows.
func (f format) show(stored string, from1904 bool) string {
	if f == (format{}) && isDigits(stored) {
		return stored
	}
	n, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	switch {
	case err != nil || math.IsNaN(n) || math.IsInf(n, 0):
		return stored
	case f.kind == percentage:
		return inFull(n*100) + "%"
	case f.kind == plainNumber || math.Abs(n) >= lastDay+1:
		return f.pad(inFull(n))
	}
	seconds := int64(math.Round(n * daySeconds))
	if f.kind == clock {
		sign := ""
		if seconds < 0 {
			sign = "-"
			seconds = -seconds
		}
		return fmt.Sprintf("%s%02d:%02d:%02d", sign, seconds/3600, seconds/60%60, seconds%60)
	}
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	} else if n >= 1 && n < falseLeapDay {
		seconds += daySeconds
	}
	return f.date(time.Unix(epoch.Unix()+seconds, 0).UTC())
}

// isoDate writes a date that the workbook stores as text.
func (f format) isoDate(stored string) string {
	for _, layout := range []string{"2006-01-02T15:04:05", time.DateOnly} {
		if t, err := time.Parse(layout, strings.TrimSuffix(stored, "Z")); err == nil && f.kind != clock {
			return f.date(t.Round(time.Second))
		}
	}
	return stored
}

func (f format) date(t time.Time) string {
	switch {
	case f.kind == yearOnly:
		return t.Format("2006")
	case f.kind == yearAndMonth:
		return t.Format("2006-01")
	case t.Unix()%daySeconds == 0:
		return t.Format(time.DateOnly)
	}
	return t.Format("2006-01-02T15:04:05")
}

// inFull writes the 15 digits that spreadsheet programs keep, without an exponent.
func inFull(n float64) string {
	if n == 0 {
		return "0"
	}
	if rounded, err := strconv.ParseFloat(strconv.FormatFloat(n, 'e', 14, 64), 64); err == nil {
		n = rounded
	}
	return strconv.FormatFloat(n, 'f', -1, 64)
}

// pad adds the zeros that the format shows.
func (f format) pad(number string) string {
	if whole, fraction, _ := strings.Cut(number, "."); len(fraction) < f.decimals {
		return whole + "." + fraction + strings.Repeat("0", f.decimals-len(fraction))
	}
	if f.mask == "" || !isDigits(number) {
		return number
	}
	// The digits fill the mask from the right. Any that are left over go in front.
	shown := []byte(f.mask)
	for i := len(shown) - 1; i >= 0 && number != ""; i-- {
		if shown[i] == '0' {
			last := len(number) - 1
			shown[i] = number[last]
			number = number[:last]
		}
	}
	return number + string(shown)
}
