package generator

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fieldguide/fields"
	"fieldguide/generator/internal/impact"
	"fieldguide/generator/internal/markdown"
	"fieldguide/internal/english"
	"fieldguide/internal/guide"
	"fieldguide/validator"
)

// Comparison is what changed from one profile to another, and whom it affects.
type Comparison struct {
	Changes []Change `json:"changes"` // stricter, then looser, then wording
	Summary Totals   `json:"summary"`

	title string
}

// Change is one change. Impact is nil unless records were given.
type Change struct {
	Effect  fields.Effect `json:"effect"`
	Field   string        `json:"field"`
	Message string        `json:"message"`
	Impact  *Impact       `json:"impact,omitempty"`
}

// Impact counts the records in which a change finds something new.
type Impact struct {
	Failing int                 `json:"failing"` // with a new error
	Warned  int                 `json:"warned"`  // with only lesser new findings
	Samples []validator.Finding `json:"samples"`
}

// Totals sums a comparison up. Records is nil unless records were given.
type Totals struct {
	Stricter int           `json:"stricter"`
	Looser   int           `json:"looser"`
	Wording  int           `json:"wording"`
	Records  *RecordTotals `json:"records,omitempty"`
}

// RecordTotals says what all the changes together do to the records.
type RecordTotals struct {
	Checked        int `json:"checked"`
	NewlyFailing   int `json:"newly_failing"` // had no error, and now have one
	NewlyPassing   int `json:"newly_passing"`
	UncheckedFiles int `json:"unchecked_files"` // ill-formed, or without a record
}

// effects is the order in which changes are listed.
var effects = []fields.Effect{fields.Stricter, fields.Looser, fields.Wording}

var effectTitles = map[fields.Effect]string{fields.Stricter: "Stricter", fields.Looser: "Looser", fields.Wording: "Wording only"}

// maxSampleValue is how many characters of a record's value a sample shows.
const maxSampleValue = 60

// Compare compares two profiles and, if any are named, runs both on records.
func Compare(ctx context.Context, old, now *Project, records []string) (*Comparison, error) {
	if err := errors.Join(old.usable(), now.usable()); err != nil {
		return nil, err
	}
	if slices.Contains(records, "-") {
		return nil, errors.New("the records are read twice, so they cannot come from standard input. Name their files")
	}
	profile := now.compiled.Profile
	changes := fields.Diff(old.compiled.Profile, profile)
	c := &Comparison{Changes: []Change{}, title: strings.TrimSpace("Changes in " + profile.Title + " " + profile.Version)}
	for _, change := range changes {
		message := strings.TrimSpace(change.Text + " " + change.Hint)
		c.Changes = append(c.Changes, Change{Effect: change.Effect, Field: change.Field, Message: message})
		c.Summary.count(change.Effect)
	}
	if len(records) > 0 {
		outcome, err := impact.Measure(ctx, old.compiled.Set, now.compiled.Set, changes, records)
		if err != nil {
			return nil, err
		}
		c.Summary.Records = &RecordTotals{
			Checked:        outcome.Records,
			NewlyFailing:   outcome.NewlyFailing,
			NewlyPassing:   outcome.NewlyPassing,
			UncheckedFiles: outcome.Unchecked,
		}
		for i, e := range outcome.Effects {
			samples := append([]validator.Finding{}, e.Samples...) // never nil, so that JSON has a list
			c.Changes[i].Impact = &Impact{Failing: e.Failing, Warned: e.Warned, Samples: samples}
		}
	}
	slices.SortStableFunc(c.Changes, func(a, b Change) int {
		return slices.Index(effects, a.Effect) - slices.Index(effects, b.Effect)
	})
	return c, nil
}

func (t *Totals) count(effect fields.Effect) {
	switch effect {
	case fields.Stricter:
		t.Stricter++
	case fields.Looser:
		t.Looser++
	case fields.Wording:
		t.Wording++
	}
}

// JSON returns the comparison for scripts.
func (c *Comparison) JSON() ([]byte, error) {
	data, err := json.MarshalIndent(c, "", "  ")
	return append(data, '\n'), err
}

// Text returns the comparison for a terminal.
func (c *Comparison) Text() []byte {
	var b strings.Builder
	for _, s := range c.sections() {
		fmt.Fprintf(&b, "%s\n", s.Title)
		for _, item := range s.Items {
			fmt.Fprintf(&b, "  - %s\n", item.Text)
			for _, detail := range item.Details {
				fmt.Fprintf(&b, "      %s\n", detail)
			}
		}
		b.WriteString("\n")
	}
	return []byte(b.String() + c.summary() + "\n")
}

// Markdown returns the comparison for a release announcement.
func (c *Comparison) Markdown() []byte {
	return markdown.Announcement(c.title, c.summary(), c.sections())
}

func (c *Comparison) sections() []markdown.Section {
	var sections []markdown.Section
	for _, effect := range effects {
		s := markdown.Section{Title: effectTitles[effect]}
		for _, change := range c.Changes {
			if change.Effect == effect {
				s.Items = append(s.Items, change.item())
			}
		}
		if s.Items != nil {
			sections = append(sections, s)
		}
	}
	return sections
}

func (c Change) item() markdown.Item {
	item := markdown.Item{Text: guide.Plain(c.Message)}
	if c.Impact == nil {
		return item
	}
	if c.Effect != fields.Stricter && len(c.Impact.Samples) == 0 { // only of a stricter change is "no record" news
		return item
	}
	var counts []string
	if c.Impact.Failing > 0 {
		counts = append(counts, english.Count(c.Impact.Failing, "record")+" would newly fail this")
	}
	if c.Impact.Warned > 0 {
		counts = append(counts, english.Count(c.Impact.Warned, "record")+" would get a new warning or notice")
	}
	if counts == nil {
		counts = []string{"No record is affected"}
	}
	item.Details = []guide.Text{guide.Plain(english.List(counts, "and") + ".")}
	for _, f := range c.Impact.Samples {
		sample := guide.Code(fmt.Sprintf("%s:%d", f.File, f.Line))
		if f.RecordID != "" {
			sample = guide.Join(" ", sample, guide.Plain("("+f.RecordID+")"))
		}
		if f.Value != "" {
			sample = guide.Join(" ", sample, guide.Plain(`has "`+english.Shorten(f.Value, maxSampleValue)+`"`))
		}
		item.Details = append(item.Details, sample)
	}
	return item
}

func (c *Comparison) summary() string {
	s := c.Summary
	words := fmt.Sprintf("%s: %d stricter, %d looser, %d in wording only.", english.Count(len(c.Changes), "change"), s.Stricter, s.Looser, s.Wording)
	if len(c.Changes) == 0 {
		words = "Nothing has changed."
	}
	if r := s.Records; r != nil {
		words += fmt.Sprintf(" Of %s, %s that passed would now fail, and %s that failed would now pass.",
			english.Count(r.Checked, "record"), english.Number(r.NewlyFailing), english.Number(r.NewlyPassing))
		if r.UncheckedFiles > 0 {
			words += " " + english.Count(r.UncheckedFiles, "file") + ` could not be checked in full; "fieldguide validate" says why.`
		}
	}
	return words
}
