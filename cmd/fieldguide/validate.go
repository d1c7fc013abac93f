package main

import (
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fieldguide/internal/input"
	"fieldguide/internal/reportfile"
	"fieldguide/internal/safewrite"
	"fieldguide/validator"
	"fieldguide/validator/report"
	"fieldguide/validator/rules"
)

type validateFlags struct {
	ruleSource
	output, baseline string
	format, failOn   *choice
	all              bool
	only, ignore     []string
}

func validateCommand() *cobra.Command {
	var f validateFlags
	cmd := &cobra.Command{
		Use:   "validate (-p PROFILE | --rules FILE) PATH...",
		Short: "Check records against a profile or a rule file",
		Long: `Check records against a profile or a rule file.

A PATH is a file, a folder, a pattern such as "batch*/**/*.xml", a .zip or .gz archive, or - for
standard input.`,
		Example: `  fieldguide validate -p ldl records
  fieldguide validate --rules public/rules.json export.zip --format html -o report.html
  fieldguide validate -p . records --ignore date,title.blank --baseline known.json`,
		Args: arguments(1, anyNumber, "the files or folders to check"),
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.StringVarP(&f.profile, "profile", "p", "", "check against this `PROFILE`")
	flags.StringVar(&f.rules, "rules", "", "check against this rule `FILE`")
	f.format = choiceFlag(cmd, "format", "how to report", report.Formats()...)
	flags.StringVarP(&f.output, "output", "o", "", "write the report to this `FILE`")
	f.failOn = failOnFlag(cmd)
	flags.BoolVar(&f.all, "all", false, "list each of many identical findings")
	flags.StringSliceVar(&f.only, "only", nil, "report only the rules and fields with these `IDS`")
	flags.StringSliceVar(&f.ignore, "ignore", nil, "do not report the rules and fields with these `IDS`")
	flags.StringVar(&f.baseline, "baseline", "", "report only findings that this earlier JSON `FILE` lacks")
	return cmd
}

func (f *validateFlags) run(cmd *cobra.Command, paths []string) error {
	if err := f.chooseFormat(cmd); err != nil {
		return err
	}
	guard := safewrite.NewGuard(f.output)
	set, _, err := f.load(cmd, guard)
	if err != nil {
		return err
	}
	if err := guard.Check(f.baseline); err != nil {
		return err
	}
	v, err := validator.New(set)
	if err != nil {
		return fmt.Errorf("%s cannot be run. Write it again with \"fieldguide build\":\n%w", f.rules, err)
	}
	baseline, err := f.loadBaseline()
	if err != nil {
		return err
	}
	out, err := openOutput(cmd, f.output)
	if err != nil {
		return err
	}
	defer out.discard()
	bar := newProgress(cmd.ErrOrStderr())
	r, err := report.New(bar.above(out), f.format.value, f.reportOptions(set, out))
	if err != nil {
		return err
	}
	options := validator.Options{
		Stdin:    cmd.InOrStdin(),
		Survey:   report.NeedsSurvey(f.format.value),
		Only:     trimmed(f.only),
		Ignore:   trimmed(f.ignore),
		Baseline: baseline,
		Exclude:  excludeOutput(guard),
		Progress: bar.callback(),
	}
	// A file that cannot be read does not stop the run, so the report is finished before that error is returned.
	summary, unread := v.Run(cmd.Context(), paths, options, r.Add)
	bar.clear()
	if summary.Files == 0 || cmd.Context().Err() != nil {
		return unread
	}
	if err := r.Close(summary); err != nil {
		return err
	}
	if err := out.commit(); err != nil {
		return err
	}
	printNotes(cmd, summary.Encodings)
	printNotes(cmd, notChecked(summary))
	if out.file != nil {
		fmt.Fprintln(cmd.ErrOrStderr(), summary, "The report is in", f.output+".")
	}
	if unread == nil && summary.AtLeast(rules.Severity(f.failOn.value)) > 0 {
		return errFound
	}
	return unread
}

// chooseFormat lets the ending of the report's name stand for --format.
func (f *validateFlags) chooseFormat(cmd *cobra.Command) error {
	switch ending := strings.ToLower(filepath.Ext(f.output)); ending {
	case ".xlsx":
		return usageError(cmd, "a report cannot be a workbook. End its name in .csv, which Excel opens")
	case ".html", ".json", ".csv":
		if !cmd.Flags().Changed("format") {
			f.format.value = strings.TrimPrefix(ending, ".")
		}
	}
	return nil
}

func (f *validateFlags) reportOptions(set *rules.Set, out output) report.Options {
	return report.Options{Rules: set, All: f.all, Color: wantsColor(out.Writer), FailOn: failing(f.failOn), Guide: f.guideLink()}
}

// notChecked says which rules and fields the run had to leave out.
func notChecked(summary validator.Summary) []string {
	var notes []string
	if summary.NeedXML != nil {
		notes = append(notes, "These rules need XML, and were not run on spreadsheets: "+strings.Join(summary.NeedXML, ", ")+
			". They read something, mostly an attribute, that the sheet has no column for.")
	}
	if summary.NoPath != nil {
		notes = append(notes, "These fields have no path, and were not looked for in XML: "+strings.Join(summary.NoPath, ", ")+".")
	}
	return append(notes, summary.NotChecked...)
}

func trimmed(ids []string) []string {
	for i := range ids {
		ids[i] = strings.TrimSpace(ids[i])
	}
	return slices.DeleteFunc(ids, func(id string) bool { return id == "" })
}

func (f *validateFlags) loadBaseline() (baseline *validator.Baseline, err error) {
	if f.baseline == "" {
		return nil, nil
	}
	file, err := os.Open(f.baseline)
	if err == nil {
		defer file.Close()
		baseline, err = validator.ReadBaseline(file)
	}
	if err != nil {
		return nil, fmt.Errorf(`%w. A baseline is written by "fieldguide validate ... --format json -o FILE"`, input.Unreadable(f.baseline, err))
	}
	return baseline, nil
}

// excludeOutput passes over an earlier report that lies among the records, and refuses to replace anything else there.
func excludeOutput(guard safewrite.Guard) func(string, bool) (bool, error) {
	return func(file string, named bool) (bool, error) {
		refusal := guard.Check(file)
		if refusal != nil && !named && isReport(file) {
			return true, nil
		}
		return false, refusal
	}
}

func isReport(file string) bool {
	in, err := os.Open(file)
	if err != nil {
		return false
	}
	defer in.Close()
	const enoughToTell = 256
	head, err := io.ReadAll(io.LimitReader(in, enoughToTell))
	return err == nil && reportfile.Is(head)
}

// guideLink returns the way from the report to a site that was built beside the rule file or the profile, if there is one.
func (f *validateFlags) guideLink() string {
	site, err := filepath.Abs(f.siteFolder())
	if err != nil || !exists(filepath.Join(site, "index.html")) {
		return ""
	}
	from, err := filepath.Abs(filepath.Dir(f.output))
	if err != nil {
		return ""
	}
	way, err := filepath.Rel(from, site)
	if err != nil {
		return "" // they are on different drives
	}
	return (&url.URL{Path: filepath.ToSlash(way) + "/"}).String()
}

// siteFolder returns where a build would have put the site.
func (f *validateFlags) siteFolder() string {
	if f.profile == "" {
		return filepath.Dir(f.rules)
	}
	if info, err := os.Stat(f.profile); err == nil && !info.IsDir() {
		return filepath.Join(filepath.Dir(f.profile), "public")
	}
	return filepath.Join(f.profile, "public")
}
