package report

import (
	"bufio"
	"encoding/json"
	"fmt"

	"fieldguide/validator"
)

type jsonReport struct {
	out     *bufio.Writer
	started bool
}

func (j *jsonReport) add(result *validator.Result) error {
	for _, f := range result.Findings {
		data, err := json.Marshal(f)
		if err != nil {
			return err
		}
		before := ",\n"
		if !j.started {
			before, j.started = "{\"findings\": [\n", true
		}
		if _, err := fmt.Fprintf(j.out, "%s%s", before, data); err != nil {
			return err
		}
	}
	return nil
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
