package main

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

func terminal(w io.Writer) (*os.File, bool) {
	f, ok := w.(*os.File)
	return f, ok && term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb"
}

func wantsColor(w io.Writer) bool {
	f, ok := terminal(w)
	return ok && os.Getenv("NO_COLOR") == "" && enableColor(f)
}

// progress draws a bar on a terminal, once a run has gone on for a while.
type progress struct {
	w       io.Writer // nil if it is no terminal
	started time.Time
	bar     *progressbar.ProgressBar
}

func newProgress(w io.Writer) *progress {
	if _, ok := terminal(w); !ok {
		return &progress{}
	}
	return &progress{w: w, started: time.Now()}
}

func (p *progress) callback() func(done, total int64) {
	if p.w == nil {
		return nil
	}
	return func(done, total int64) {
		if p.bar == nil && time.Since(p.started) > 500*time.Millisecond {
			if total < done { // standard input
				total = -1
			}
			p.bar = progressbar.NewOptions64(total, progressbar.OptionSetWriter(p.w), progressbar.OptionSetDescription("Checking"), progressbar.OptionSetWidth(30),
				progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish(), progressbar.OptionSetSpinnerChangeInterval(0))
		}
		if p.bar != nil {
			_ = p.bar.Set64(done) // a bar that cannot be drawn is no reason to stop
		}
	}
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}

// above returns a writer that takes the bar away before it writes.
func (p *progress) above(w io.Writer) io.Writer { return clearing{w, p} }

type clearing struct {
	io.Writer
	bar *progress
}

func (c clearing) Write(data []byte) (int, error) {
	c.bar.clear()
	return c.Writer.Write(data)
}
