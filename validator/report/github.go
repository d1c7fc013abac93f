package report

import (
	"bufio"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// github writes the workflow commands from which GitHub Actions makes annotations.
type github struct{ out *bufio.Writer }

var (
	githubData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	githubProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

func (g github) add(result *validator.Result) error {
	file := githubProperty.Replace(filepath.ToSlash(result.File))
	for i := range result.Findings {
		f := &result.Findings[i]
		level := string(f.Severity)
		if f.Severity == rules.Info {
			level = "notice"
		}
		if _, err := g.out.WriteString("::" + level + " file=" + file + ",line=" + strconv.Itoa(f.Line) + ",col=" + strconv.Itoa(f.Column) +
			",title=" + githubProperty.Replace(f.Rule) + "::" + githubData.Replace(named(f)) + "\n"); err != nil {
			return err
		}
	}
	return nil
}

func (g github) close(summary validator.Summary) error {
	_, err := fmt.Fprintln(g.out, summary)
	return err
}
