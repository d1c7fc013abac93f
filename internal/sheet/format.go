package sheet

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
func builtInFormat(id string) string {
	switch n, _ := strconv.Atoi(id); { // anything else is General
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
	decoration = lazy.Regexp(`(?i)"[^"]*"|[\\_*].|\[(?:h+|m+|s+)\]|\[[^\]]*\]|general|am/pm|a/p|e[+-]`)
	elapsed    = lazy.Regexp(`^(?i)\[(h+|m+|s+)\]$`)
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
	bare, _, _ = strings.Cut(strings.ToLower(bare), ";")
	first, _, _ := strings.Cut(strings.NewReplacer(`\`, "", `"`, "").Replace(code), ";")
	switch has := func(letters string) bool { return strings.ContainsAny(bare, letters) }; {
	case has("d"), has("y") && has("hs"):
		return format{kind: fullDate}
	case has("y") && has("m"):
		return format{kind: yearAndMonth}
	case has("y"):
		return format{kind: yearOnly}
	case has("hs"):
		return format{kind: clock}
	case has("m") && !has("0#"):
		return format{kind: fullDate}
	case has("%"):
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
	daySeconds = 24 * 60 * 60
	lastDay    = 2_958_465 // 31 December 9999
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
			sign, seconds = "-", -seconds
		}
		return fmt.Sprintf("%s%02d:%02d:%02d", sign, seconds/3600, seconds/60%60, seconds%60)
	}
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	} else if n >= 1 && n < 60 { // Excel counts a 29 February 1900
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
	shown := []byte(f.mask)
	for i := len(shown) - 1; i >= 0 && number != ""; i-- {
		if shown[i] == '0' {
			shown[i], number = number[len(number)-1], number[:len(number)-1]
		}
	}
	return number + string(shown)
}
