package main

import (
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// canDraw reports whether w is a terminal that understands colours and moves of the cursor.
func canDraw(w io.Writer) bool { return isTerminal(w) && os.Getenv("TERM") != "dumb" }

func wantsColor(w io.Writer) bool {
	return canDraw(w) && os.Getenv("NO_COLOR") == "" && enableColor(w.(*os.File))
}

// quietTime is how long a run may take without a bar. One that only flashes up is a distraction.
const quietTime = 500 * time.Millisecond

// progress draws a bar on a terminal, once a run has gone on for a while.
type progress struct {
	w       io.Writer // nil if it is no terminal
	started time.Time
	bar     *progressbar.ProgressBar
}

func newProgress(w io.Writer) *progress {
	if !canDraw(w) {
		return &progress{}
	}
	return &progress{w: w, started: time.Now()}
}

func (p *progress) callback() func(done, total int64) {
	if p.w == nil {
		return nil
	}
	return func(done, total int64) {
		if p.bar == nil && time.Since(p.started) > quietTime {
			p.bar = newBar(p.w, done, total)
		}
		if p.bar != nil {
			_ = p.bar.Set64(done) // a bar that cannot be drawn is no reason to stop
		}
	}
}

func newBar(w io.Writer, done, total int64) *progressbar.ProgressBar {
	const unknown = -1
	if total < done { // standard input has no size
		total = unknown
	}
	return progressbar.NewOptions64(total,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetDescription("Checking"),
		progressbar.OptionSetWidth(30),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish(),
		progressbar.OptionSetSpinnerChangeInterval(0))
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
