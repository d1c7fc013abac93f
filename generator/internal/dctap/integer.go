package dctap

// The integer datatypes of a fixed size are checked by pattern. An assert would be shorter, but it is
// not run on spreadsheets, and XPath's numbers are too coarse for the ends of a long.

import (
	"fmt"
	"strconv"
	"strings"
)

func signed(name string, most uint64) datatype {
	return datatype{
		name:    name,
		pattern: fmt.Sprintf(`[+\-]?%s|-0*%d`, upTo(most), most+1),
		what:    fmt.Sprintf("a whole number from -%d to %d", most+1, most),
	}
}

func unsigned(name string, most uint64) datatype {
	return datatype{name: name, pattern: `\+?` + upTo(most), what: fmt.Sprintf("a whole number from 0 to %d", most)}
}

// upTo matches the numbers from 0 to most, which has several digits. Such a number is shorter than
// most, or starts as it does and then has a lower digit, or is most itself.
func upTo(most uint64) string {
	digits := strconv.FormatUint(most, 10)
	forms := []string{fmt.Sprintf(`\d{1,%d}`, len(digits)-1)}
	for i, digit := range digits {
		if digit == '0' {
			continue
		}
		form := fmt.Sprintf("%s[0-%c]", digits[:i], digit-1)
		if following := len(digits) - i - 1; following > 0 {
			form += fmt.Sprintf(`\d{%d}`, following)
		}
		forms = append(forms, form)
	}
	return "0*(" + strings.Join(append(forms, digits), "|") + ")"
}
