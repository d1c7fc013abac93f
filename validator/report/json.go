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
		b := j.out.AvailableBuffer()
		if j.started {
			b = append(b, ",\n"...)
		} else {
			b = append(b, "{\"findings\": [\n"...)
			j.started = true
		}
		b = appendString(b, `{"file":`, f.File)
		b = strconv.AppendInt(append(b, `,"record":`...), int64(f.Record), 10)
		b = appendString(b, `,"record_id":`, f.RecordID)
		b = strconv.AppendInt(append(b, `,"line":`...), int64(f.Line), 10)
		b = strconv.AppendInt(append(b, `,"column":`...), int64(f.Column), 10)
		b = appendString(b, `,"rule":`, f.Rule)
		b = appendString(b, `,"field":`, f.Field)
		b = appendString(b, `,"severity":`, string(f.Severity))
		b = appendString(b, `,"message":`, f.Message)
		b = appendString(b, `,"value":`, f.Value)
		b = appendString(b, `,"hint":`, f.Hint)
		b = appendString(b, `,"see":`, f.See)
		if f.Cell != "" {
			b = appendString(b, `,"cell":`, f.Cell)
		}
		if f.Sheet != "" {
			b = appendString(b, `,"sheet":`, f.Sheet)
		}
		if _, err := j.out.Write(append(b, '}')); err != nil {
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

// appendString appends a key, which is JSON already, and s as a JSON string.
// A byte that is not UTF-8 becomes U+FFFD.
func appendString(b []byte, key, s string) []byte {
	b = append(append(b, key...), '"')
	from := 0
	for i := 0; i < len(s); i++ {
		if plainInJSON[s[i]] {
			continue
		}
		b = append(b, s[from:i]...)
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', s[i])
		case unicode.IsControl(r):
			b = fmt.Appendf(b, `\u%04x`, r)
		default:
			b = utf8.AppendRune(b, r)
		}
		i += size - 1
		from = i + 1
	}
	return append(append(b, s[from:]...), '"')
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
