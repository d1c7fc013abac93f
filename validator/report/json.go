package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"strconv"
	"unicode"
	"unicode/utf8"

	"fieldguide/validator"
)

// jsonReport writes findings by hand, since encoding/json would take longer than finding them.
// A test holds it to the tags of validator.Finding.
type jsonReport struct {
	out     *bufio.Writer
	started bool
}

func (j *jsonReport) add(result *validator.Result) error {
	for i := range result.Findings {
		f := &result.Findings[i]
		if j.started {
			j.out.WriteString(",\n")
		} else {
			j.out.WriteString("{\"findings\": [\n")
			j.started = true
		}
		j.text(`{"file":`, f.File)
		j.number(`,"record":`, f.Record)
		j.text(`,"record_id":`, f.RecordID)
		j.number(`,"line":`, f.Line)
		j.number(`,"column":`, f.Column)
		j.text(`,"rule":`, f.Rule)
		j.text(`,"field":`, f.Field)
		j.text(`,"severity":`, string(f.Severity))
		j.text(`,"message":`, f.Message)
		j.text(`,"value":`, f.Value)
		j.text(`,"hint":`, f.Hint)
		j.text(`,"see":`, f.See)
		if f.Cell != "" {
			j.text(`,"cell":`, f.Cell)
		}
		if f.Sheet != "" {
			j.text(`,"sheet":`, f.Sheet)
		}
		if err := j.out.WriteByte('}'); err != nil { // the writer keeps any earlier error
			return err
		}
	}
	return nil
}

// plainInJSON says which bytes a JSON string holds as they are.
var plainInJSON = func() (plain [256]bool) {
	for c := ' '; c < utf8.RuneSelf; c++ {
		plain[c] = c != '"' && c != '\\' && !unicode.IsControl(c)
	}
	return plain
}()

// number writes a key, which is JSON already, and a number.
func (j *jsonReport) number(key string, n int) {
	j.out.WriteString(key)
	j.out.Write(strconv.AppendInt(j.out.AvailableBuffer(), int64(n), 10))
}

// text writes a key, which is JSON already, and s as a JSON string. It makes no copy of s, which
// can be megabytes long. A byte that is not UTF-8 becomes U+FFFD.
func (j *jsonReport) text(key, s string) {
	j.out.WriteString(key)
	j.out.WriteByte('"')
	from := 0
	for i := 0; i < len(s); i++ {
		if plainInJSON[s[i]] {
			continue
		}
		j.out.WriteString(s[from:i])
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case r == '"' || r == '\\':
			j.out.WriteByte('\\')
			j.out.WriteRune(r)
		case unicode.IsControl(r):
			fmt.Fprintf(j.out, `\u%04x`, r)
		default:
			j.out.WriteRune(r)
		}
		i += size - 1
		from = i + 1
	}
	j.out.WriteString(s[from:])
	j.out.WriteByte('"')
}

func (j *jsonReport) close(summary validator.Summary) error {
	data, err := json.Marshal(summary)
	if err != nil {
		return err
	}
	if !j.started {
		j.out.WriteString(`{"findings": [`)
	}
	_, err = fmt.Fprintf(j.out, "\n], \"summary\": %s}\n", data)
	return err
}
