package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// expectFile compares a page of the manual with what it should be, or with -update rewrites it.
func expectFile(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	if *update {
		err = os.WriteFile(path, []byte(want), 0o666)
	} else if diff := cmp.Diff(string(got), want); diff != "" {
		t.Errorf("%s is out of date; run this test with -update:\n%s", path, diff)
	}
	if err != nil {
		t.Fatal(err)
	}
}

var fencedBlock = regexp.MustCompile("(?ms)^```(\\w+)(?: (file|append)=(\\S+))?\n(.*?)^```$")

func manualPages(t *testing.T) map[string]string {
	t.Helper()
	paths, _ := filepath.Glob("../../docs/*.md")
	pages := map[string]string{}
	for _, path := range append(paths, "../../README.md") {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		pages[path] = string(data)
	}
	return pages
}

// Each page is followed in an empty folder. A block marked file=NAME or append=NAME is saved, and
// the commands of a console block are run: what they print is the rest of that block.
func TestManualShowsRealOutput(t *testing.T) {
	ran := 0
	for path, page := range manualPages(t) {
		dir := t.TempDir()
		expectFile(t, path, fencedBlock.ReplaceAllStringFunc(page, func(block string) string {
			m := fencedBlock.FindStringSubmatch(block)
			if m[2] != "" {
				save(t, filepath.Join(dir, m[3]), m[4], m[2] == "append")
			}
			if m[1] != "console" {
				return block
			}
			out := "```console\n"
			for line := range strings.Lines(m[4]) {
				if command, ok := strings.CutPrefix(line, "$ "); ok {
					out += line + runCommand(t, &dir, strings.Fields(command))
					ran++
				}
			}
			return out + "```"
		}))
	}
	if ran < 10 {
		t.Errorf("only %d commands were found", ran)
	}
}

func save(t *testing.T, path, text string, appending bool) {
	t.Helper()
	if appending {
		old, _ := os.ReadFile(path)
		text = string(old) + text
	}
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
		t.Fatal(err)
	}
}

func runCommand(t *testing.T, dir *string, words []string) string {
	t.Helper()
	if words[0] == "cd" {
		*dir = filepath.Join(*dir, words[1])
		return ""
	}
	if words[0] == "cat" { // Windows has no such program
		text, err := os.ReadFile(filepath.Join(*dir, words[1]))
		if err != nil {
			t.Error(err)
		}
		return string(text)
	}
	cmd := exec.Command(words[0], words[1:]...)
	cmd.Dir = *dir
	out, err := cmd.CombinedOutput()
	if err != nil && cmd.ProcessState.ExitCode() != 1 {
		t.Errorf("%v could not run: %v\n%s", words, err, out)
	}
	return strings.ReplaceAll(string(out), string(filepath.Separator), "/")
}

func TestCommandReferenceIsTheHelp(t *testing.T) {
	page := "# Commands\n\nThis page is what `--help` prints. Results go to standard output, and progress and notes to standard error.\n"
	dir := t.TempDir()
	page += fmt.Sprintf("\n```text\n%s```\n", runCommand(t, &dir, []string{"fieldguide", "--help"}))
	for _, cmd := range rootCommand().Commands() {
		page += fmt.Sprintf("\n## %s\n\n```text\n%s```\n", cmd.Name(), runCommand(t, &dir, []string{"fieldguide", cmd.Name(), "--help"}))
	}
	page += "\n## completion\n\n`fieldguide completion SHELL --help` says how to make bash, zsh, fish or PowerShell complete commands,\nflags and the names of profiles and formats.\n"
	expectFile(t, "../../docs/commands.md", page)
}

func TestManualHasNoDeadLink(t *testing.T) {
	pages := manualPages(t)
	link := regexp.MustCompile(`\]\(([\w./-]*)(?:#([\w-]+))?\)`)
	for path, page := range pages {
		for _, m := range link.FindAllStringSubmatch(regexp.MustCompile("(?s)```.*?```|`[^`\n]*`").ReplaceAllString(page, ""), -1) {
			target := path
			if m[1] != "" {
				target = filepath.ToSlash(filepath.Join(filepath.Dir(path), m[1]))
			}
			heading := regexp.MustCompile(`(?im)^#+ ` + strings.ReplaceAll(m[2], "-", "[ -]") + `$`)
			if _, err := os.Stat(target); err != nil || m[2] != "" && !heading.MatchString(pages[target]) {
				t.Errorf("%s: dead link %s", path, m[0])
			}
		}
		if name := filepath.Base(path); name != "README.md" && !strings.Contains(pages["../../README.md"], "docs/"+name) {
			t.Errorf("the README does not list %s", name)
		}
	}
}
