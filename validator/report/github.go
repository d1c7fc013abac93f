package report

import (
	"bufio"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"fieldguide/internal/printable"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// github writes the workflow commands from which GitHub Actions makes annotations.
type github struct{ out *bufio.Writer }

// GitHub's escapes, for a command's message and for its properties.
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
		place := "file=" + file + ",line=" + strconv.Itoa(f.Line) + ",col=" + strconv.Itoa(f.Column)
		title := "title=" + githubProperty.Replace(f.Rule)
		command := "::" + level + " " + place + "," + title + "::" + githubData.Replace(named(f))
		if _, err := g.out.WriteString(printable.Line(command) + "\n"); err != nil {
			return err
		}
	}
	return nil
}

func (g github) close(summary validator.Summary) error {
	_, err := fmt.Fprintln(g.out, summary)
	return err
}
