package report

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/printable"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

// Without All, the text lists so many findings with one message, and so many messages of one rule.
const (
	sameListed     = 10
	messagesListed = 100
)

type text struct {
	out *bufio.Writer
	Options
	tallies tallies
	groups  map[*tally]*groups
}

// groups counts a rule's findings by their message.
type groups struct {
	counts   map[string]int
	messages []string // in the order of their first finding
	others   int      // findings whose message came too late to be listed
}

// The terminal's codes for styles and colours.
const (
	bold = "1"
	dim  = "2"
)

var colors = map[rules.Severity]string{rules.Error: "1;31", rules.Warning: "1;33", rules.Info: "1;36"}

func (t *text) paint(color, s string) string {
	if !t.Color {
		return s
	}
	return "\x1b[" + color + "m" + s + "\x1b[0m"
}

func (t *text) add(result *validator.Result) error {
	t.tallies.next()
	t.tallies.share(result)
	for i := range result.Findings {
		f := &result.Findings[i]
		tally := t.tallies.count(f)
		listed := t.All || t.lists(tally, f.Message)
		if !listed {
			continue
		}
		place := t.paint(bold, printable.Line(location(f))+":")
		severity := t.paint(colors[f.Severity], string(f.Severity)+":")
		rule := t.paint(dim, "["+f.Rule+"]")
		if _, err := t.out.WriteString(place + " " + severity + " " + printable.Line(named(f)) + " " + rule + "\n"); err != nil {
			return err
		}
	}
	return nil
}

func location(f *validator.Finding) string {
	return f.File + ":" + strconv.Itoa(f.Line) + ":" + strconv.Itoa(f.Column)
}

// lists counts a finding in its group, and reports whether it gets a line of its own.
func (t *text) lists(rule *tally, message string) bool {
	g := t.groups[rule]
	if g == nil {
		g = &groups{counts: map[string]int{}}
		t.groups[rule] = g
	}
	if g.counts[message] == 0 {
		if len(g.messages) == messagesListed {
			g.others++
			return false
		}
		g.messages = append(g.messages, message)
	}
	g.counts[message]++
	return g.counts[message] <= sameListed
}

func (t *text) close(s validator.Summary) error {
	ranked := t.tallies.ranked()
	var unlisted []string
	for _, rule := range ranked {
		more := func(n int, what string) {
			if n > 0 {
				unlisted = append(unlisted, fmt.Sprintf("%9s more: %s %s", english.Number(n), printable.Line(what), t.paint(dim, "["+rule.Rule+"]")))
			}
		}
		if g := t.groups[rule]; g != nil {
			for _, message := range g.messages {
				more(g.counts[message]-sameListed, message)
			}
			more(g.others, "with other values")
		}
	}
	if unlisted != nil {
		fmt.Fprintf(t.out, "\n%s\n%s\n", t.paint(bold, "Findings like those above, which --all would list:"), strings.Join(unlisted, "\n"))
	}
	if len(ranked) > 0 {
		fmt.Fprintf(t.out, "\n%s\n", t.paint(bold, "  Records  Findings  Severity  Rule"))
		for _, rule := range ranked {
			fmt.Fprintf(t.out, "%9s %9s  %s  %s\n", english.Number(rule.Records), english.Number(rule.Findings),
				t.paint(colors[rule.Severity], fmt.Sprintf("%-8s", rule.Severity)), rule.Rule)
		}
		t.out.WriteByte('\n')
	}
	_, err := fmt.Fprintln(t.out, s)
	return err
}
