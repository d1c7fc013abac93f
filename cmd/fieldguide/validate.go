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

	"fieldguide/generator"
	"fieldguide/internal/input"
	"fieldguide/internal/safewrite"
	"fieldguide/validator"
	"fieldguide/validator/report"
	"fieldguide/validator/rules"
)

type validateFlags struct {
	profile, rules, output, baseline string
	format, failOn                   *choice
	all                              bool
	only, ignore                     []string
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
		Args: arguments(1, -1, "the files or folders to check"),
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.StringVarP(&f.profile, "profile", "p", "", "check against this `PROFILE`")
	flags.StringVar(&f.rules, "rules", "", "check against this rule `FILE`")
	f.format = choiceFlag(cmd, "format", "how to report", report.Formats()...)
	flags.StringVarP(&f.output, "output", "o", "", "write the report to this `FILE`")
	f.failOn = choiceFlag(cmd, "fail-on", "the least severity that gives exit status 1", "error", "warning", "info", "never")
	flags.BoolVar(&f.all, "all", false, "list each of many identical findings")
	flags.StringSliceVar(&f.only, "only", nil, "report only the rules and fields with these `IDS`")
	flags.StringSliceVar(&f.ignore, "ignore", nil, "do not report the rules and fields with these `IDS`")
	flags.StringVar(&f.baseline, "baseline", "", "report only findings that this earlier JSON `FILE` lacks")
	return cmd
}

func (f *validateFlags) run(cmd *cobra.Command, paths []string) error {
	if ending := strings.ToLower(filepath.Ext(f.output)); !cmd.Flags().Changed("format") && slices.Contains([]string{".html", ".json", ".csv"}, ending) {
		f.format.value = ending[1:]
	} else if ending == ".xlsx" {
		return usageError(cmd, "a report cannot be a workbook. End its name in .csv, which Excel opens")
	}
	guard := safewrite.NewGuard(f.output)
	set, err := f.loadRules(cmd, guard)
	if err != nil {
		return err
	}
	v, err := validator.New(set)
	if err != nil {
		return fmt.Errorf("%s cannot be run. Write it again with \"fieldguide build\":\n%w", f.rules, err)
	}
	options := validator.Options{Stdin: cmd.InOrStdin(), Survey: report.NeedsSurvey(f.format.value),
		Only: trimmed(f.only), Ignore: trimmed(f.ignore), Exclude: f.excludeOutput(guard)}
	if options.Baseline, err = f.loadBaseline(); err != nil {
		return err
	}
	out, err := openOutput(cmd, f.output)
	if err != nil {
		return err
	}
	defer out.discard()
	bar := newProgress(cmd.ErrOrStderr())
	options.Progress = bar.callback()
	r, err := report.New(bar.above(out), f.format.value,
		report.Options{Rules: set, All: f.all, Color: wantsColor(out.Writer), FailOn: rules.Severity(strings.Replace(f.failOn.value, "never", "error", 1)), Guide: f.guideLink()})
	if err != nil {
		return err
	}
	summary, unread := v.Run(cmd.Context(), paths, options, r.Add)
	if bar.clear(); summary.Files == 0 || cmd.Context().Err() != nil {
		return unread
	}
	if err := r.Close(summary); err != nil {
		return err
	}
	if err := out.commit(); err != nil {
		return err
	}
	if summary.NeedXML != nil {
		printNotes(cmd, []string{"These rules need XML, and were not run on spreadsheets: " + strings.Join(summary.NeedXML, ", ") + "."})
	}
	if summary.NoPath != nil {
		printNotes(cmd, []string{"These fields have no path, and were not looked for in XML: " + strings.Join(summary.NoPath, ", ") + "."})
	}
	if out.file != nil {
		fmt.Fprintln(cmd.ErrOrStderr(), summary, "The report is in", f.output+".")
	}
	if unread == nil && summary.AtLeast(rules.Severity(f.failOn.value)) > 0 {
		return errFound
	}
	return unread
}

func trimmed(ids []string) []string {
	for i := range ids {
		ids[i] = strings.TrimSpace(ids[i])
	}
	return slices.DeleteFunc(ids, func(id string) bool { return id == "" })
}

func (f *validateFlags) loadRules(cmd *cobra.Command, guard safewrite.Guard) (*rules.Set, error) {
	if (f.profile == "") == (f.rules == "") {
		return nil, usageError(cmd, `validate needs one of -p PROFILE and --rules FILE; "-p ." is the profile in the current folder`)
	}
	if err := guard.Check(f.rules, f.baseline); err != nil {
		return nil, err
	}
	if f.profile != "" {
		project, err := openProject(cmd, f.profile, generator.Options{}, false)
		if err == nil {
			err = guard.Check(project.Inputs()...)
		}
		if err != nil {
			return nil, err
		}
		return project.Rules()
	}
	data, err := os.ReadFile(f.rules)
	if err != nil {
		return nil, fmt.Errorf(`%w. "fieldguide build" writes a rule file to public/rules.json`, input.Unreadable(f.rules, err))
	}
	return rules.Parse(f.rules, data)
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
func (f *validateFlags) excludeOutput(guard safewrite.Guard) func(string, bool) (bool, error) {
	return func(file string, named bool) (bool, error) {
		refusal := guard.Check(file)
		if refusal == nil || named {
			return false, refusal
		}
		if in, err := os.Open(file); err == nil {
			defer in.Close()
			if head, _ := io.ReadAll(io.LimitReader(in, 256)); report.IsReport(head) {
				return true, nil
			}
		}
		return false, refusal
	}
}

// guideLink returns the way from the report to a site that was built beside the rule file or the profile, if there is one.
func (f *validateFlags) guideLink() string {
	dir := filepath.Dir(f.rules)
	if f.profile != "" {
		if dir = filepath.Join(f.profile, "public"); filepath.Ext(f.profile) != "" && f.profile != "." {
			dir = filepath.Join(filepath.Dir(f.profile), "public")
		}
	}
	site, _ := filepath.Abs(dir)
	from, _ := filepath.Abs(filepath.Dir(f.output))
	way, err := filepath.Rel(from, site)
	if _, missing := os.Stat(filepath.Join(site, "index.html")); err != nil || missing != nil {
		return ""
	}
	return (&url.URL{Path: filepath.ToSlash(way) + "/"}).String()
}
