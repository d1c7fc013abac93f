package report

import (
	_ "embed"
	"errors"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"fieldguide/internal/english"
	"fieldguide/internal/printable"
	"fieldguide/validator"
	"fieldguide/validator/rules"
)

//go:embed report.html
var htmlTemplate string

const (
	samplesKept  = 5
	longestValue = 200
)

// htmlReport gathers tallies, and writes one page from them at the end.
type htmlReport struct {
	out io.Writer
	Options
	tallies      tallies
	details      map[*tally]*ruleDetails
	filled       []int // records with each field
	undocumented commonest
	// Records by their most serious finding.
	clean, warned, failed int
}

type ruleDetails struct {
	Values  commonest
	Samples []validator.Finding
}

func newHTML(out io.Writer, options Options) *htmlReport {
	h := &htmlReport{out: out, Options: options, details: map[*tally]*ruleDetails{}}
	if options.Rules != nil {
		h.filled = make([]int, len(options.Rules.Fields))
	}
	return h
}

func (h *htmlReport) add(result *validator.Result) error {
	h.tallies.next()
	for i := range result.Findings {
		f := &result.Findings[i]
		t := h.tallies.count(f)
		d := h.details[t]
		if d == nil {
			d = &ruleDetails{}
			h.details[t] = d
		}
		if f.Value != "" {
			d.Values.add(english.Shorten(f.Value, longestValue), f.Hint)
		}
		if len(d.Samples) < min(t.Records, samplesKept) { // at most one from each record
			d.Samples = append(d.Samples, *f)
		}
	}
	h.tallies.share(result)
	if result.Record > 0 {
		h.countRecord(result)
	}
	for i, filled := range result.Filled {
		if filled && i < len(h.filled) {
			h.filled[i]++
		}
	}
	for _, path := range result.Undocumented {
		h.undocumented.add(english.Shorten(path, longestValue), result.File)
	}
	return nil
}

func (h *htmlReport) countRecord(result *validator.Result) {
	has := func(severity rules.Severity) bool {
		is := func(f validator.Finding) bool { return f.Severity == severity }
		return slices.ContainsFunc(result.Findings, is) || slices.ContainsFunc(result.Shared, is)
	}
	switch {
	case has(rules.Error):
		h.failed++
	case has(rules.Warning):
		h.warned++
	default:
		h.clean++
	}
}

// htmlPage is what report.html shows.
type htmlPage struct {
	Guide                          rules.Guide
	Summary                        validator.Summary
	Passing, Clean, Warned, Failed int
	Rules                          []htmlRule
	Fields                         []htmlField
	Undocumented                   *commonest
}

type htmlRule struct {
	*tally
	*ruleDetails
	Sentence, Hint, Link string
	OfFiles              bool // it counts files, not records
}

type htmlField struct {
	Name, Link, Obligation string
	Records                int
}

func (h *htmlReport) link(see string) string {
	base := h.Rules.Guide.BaseURL
	if !strings.HasPrefix(base, "http") {
		base = h.Guide
	}
	if base == "" || see == "" {
		return ""
	}
	return base + see
}

func (h *htmlReport) close(summary validator.Summary) error {
	if h.Rules == nil {
		return errors.New("an HTML report needs the rules that were run")
	}
	page := htmlPage{Guide: h.Rules.Guide, Summary: summary, Passing: h.clean + h.warned,
		Clean: h.clean, Warned: h.warned, Failed: h.failed, Undocumented: &h.undocumented}
	specs := map[string]rules.Rule{}
	for _, r := range h.Rules.AllRules() {
		specs[r.ID] = r
	}
	for _, t := range h.tallies.ranked() {
		spec := specs[t.Rule]
		d := h.details[t]
		rule := htmlRule{tally: t, ruleDetails: d, Sentence: spec.Sentence, Hint: spec.Hint, Link: h.link(spec.See)}
		rule.OfFiles = d.Samples[0].Record == 0 && t.shared == 0
		if rule.Sentence == "" {
			rule.Sentence = d.Samples[0].Message
		}
		page.Rules = append(page.Rules, rule)
	}
	for i, f := range h.Rules.Fields {
		if f.Parent == "" {
			obligation := obligationOf(specs[f.ID+".missing"])
			page.Fields = append(page.Fields, htmlField{Name: f.Name, Link: h.link(f.See), Obligation: obligation, Records: h.filled[i]})
		}
	}
	share := func(n int) float64 { return 100 * float64(n) / float64(max(summary.Records, 1)) }
	t, err := template.New("").Funcs(template.FuncMap{
		"number":      english.Number,
		"count":       english.Count,
		"location":    func(f validator.Finding) string { return location(&f) },
		"whereabouts": func(f validator.Finding) string { return whereabouts(&f) },
		"width":       func(n int) string { return fmt.Sprintf("%.2f%%", min(share(n), 100)) },
		"share":       func(n int) string { return percent(share(n)) },
	}).Parse(htmlTemplate)
	if err != nil {
		return err
	}
	var html strings.Builder
	if err := t.Execute(&html, page); err != nil {
		return err
	}
	_, err = io.WriteString(h.out, printable.Lines(html.String()))
	return err
}

// obligationOf says how far a field is wanted in every record, given the rule that misses it.
func obligationOf(missing rules.Rule) string {
	switch {
	case missing.When != "":
		return ""
	case missing.Severity == rules.Error:
		return "required"
	case missing.Severity == rules.Warning:
		return "recommended"
	}
	return ""
}

// percent never rounds to all or none.
func percent(share float64) string {
	switch {
	case share > 0 && share < 1:
		return "<1%"
	case share > 99 && share < 100:
		return ">99%"
	}
	return fmt.Sprintf("%.0f%%", share)
}
