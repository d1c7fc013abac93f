package generator

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"path/filepath"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"

	"fieldguide/internal/guide"
	"fieldguide/internal/preview"
)

// Serve previews a profile's site on listener until ctx ends. It builds again whenever a file
// that the profile uses is saved, and tells log how that went. After a mistake, the pages show the
// problems above the last good guide.
func Serve(ctx context.Context, listener net.Listener, ref string, options Options, log io.Writer) error {
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return fmt.Errorf("cannot watch for changes: %w", err)
	}
	defer watcher.Close()
	s := &server{ref: ref, options: options, log: log, watcher: watcher}
	if err := s.rebuild(); err != nil {
		return err
	}
	web := &http.Server{Handler: &s.preview, ReadHeaderTimeout: 10 * time.Second}
	defer web.Close()
	stopped := make(chan error, 1)
	go func() { stopped <- web.Serve(listener) }()
	fmt.Fprintf(log, "The guide is at http://%s/ and follows your changes. Press Ctrl+C to stop.\n", listener.Addr())

	const quiet = 80 * time.Millisecond // an editor saves in several steps
	var settled <-chan time.Time
	for {
		select {
		case event := <-watcher.Events:
			if event.Op != fsnotify.Chmod {
				settled = time.After(quiet)
			}
		case <-watcher.Errors: // events were lost, so anything may have changed
			settled = time.After(quiet)
		case <-settled:
			if err := s.rebuild(); err != nil {
				s.show(nil, err.Error())
			}
		case err := <-stopped:
			return err
		case <-ctx.Done():
			return nil
		}
	}
}

type server struct {
	ref     string
	options Options
	log     io.Writer
	watcher *fsnotify.Watcher
	preview preview.Server
}

func (s *server) rebuild() error {
	project, err := Open(s.ref, s.options)
	if err != nil {
		return err
	}
	watched := len(s.watcher.WatchList())
	for _, file := range project.Inputs() {
		s.watch(file)
	}
	if len(s.watcher.WatchList()) > watched { // a file there may have been saved since it was read
		return s.rebuild()
	}
	var report strings.Builder
	for _, p := range project.Problems {
		fmt.Fprintln(&report, p)
	}
	build, err := project.Build()
	if errors.Is(err, ErrProfile) {
		s.show(nil, "The guide was not rebuilt.\n"+report.String())
		return nil
	}
	if err != nil {
		return err
	}
	var files []guide.File
	for _, f := range build.files {
		files = append(files, guide.File(f))
	}
	s.show(files, report.String())
	return nil
}

// watch watches a file's folder, since many editors save by replacing the file. If the folder does
// not exist yet, it watches the nearest one above that does.
func (s *server) watch(file string) {
	for dir := filepath.Dir(file); ; dir = filepath.Dir(dir) {
		err := s.watcher.Add(dir)
		if !errors.Is(err, fs.ErrNotExist) || dir == filepath.Dir(dir) {
			return
		}
	}
}

// show updates the preview, and logs only what is new.
func (s *server) show(files []guide.File, problems string) {
	changed := s.preview.Show(files, problems)
	if !changed {
		return
	}
	if files != nil {
		problems += "Built the guide."
	}
	fmt.Fprintln(s.log, strings.TrimSpace(problems))
}
