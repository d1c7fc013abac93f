// Package preview serves a site from memory on this computer, and reloads the pages that show it.
//
// Each page is sent with a script that holds the version of the site and listens for server-sent
// events. An event with another version makes it reload.
package preview

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"html"
	"mime"
	"net"
	"net/http"
	"path"
	"strings"
	"sync"

	"fieldguide/internal/guide"
)

// Server is the preview of one site. The zero value has nothing to show yet.
type Server struct {
	mu       sync.Mutex
	files    map[string][]byte
	problems string
	site     string        // a digest of files
	changed  chan struct{} // closed at the next change
}

// Show sets what the preview shows: problems, if any, above the site. With no files, the last site stays.
// It reports whether anything changed.
func (p *Server) Show(files []guide.File, problems string) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	before := p.version()
	p.problems = problems
	if files != nil {
		digest := sha256.New()
		p.files = map[string][]byte{}
		for _, f := range files {
			p.files[f.Path] = f.Data
			digest.Write([]byte(f.Path))
			digest.Write(f.Data)
		}
		p.site = string(digest.Sum(nil))
	}
	if p.version() == before {
		return false
	}
	if p.changed != nil {
		close(p.changed)
		p.changed = nil
	}
	return true
}

// version is a short digest of all that the pages show.
func (p *Server) version() string {
	return fmt.Sprintf("%.8x", sha256.Sum256([]byte(p.site+p.problems)))
}

const changesPath = "/.fieldguide/changes"

// A browser keeps only six connections to one server, so a page listens only while it is in view.
const reloadScript = `<script>{
let changes;
const listen = () => {
  changes?.close();
  if (document.hidden) return;
  changes = new EventSource("` + changesPath + `");
  changes.onmessage = (event) => { if (event.data !== "%s") location.reload(); };
};
addEventListener("pageshow", listen);
addEventListener("pagehide", () => changes?.close());
document.addEventListener("visibilitychange", listen);
}</script>`

const problemsBox = `<pre id="fieldguide-problems" role="alert" dir="ltr" tabindex="0" style="position:fixed;inset:auto 0 0;z-index:99;max-height:45vh;overflow:auto;` +
	`margin:0;padding:1rem 1.5rem;border-radius:0;border-top:4px solid #e5584d;background:#2b1514;color:#fff;white-space:pre-wrap">%s</pre>`

// ServeHTTP answers only requests that name this computer, so that no other site can read a draft
// by pointing its own name here.
func (p *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	host, _, err := net.SplitHostPort(r.Host)
	if err != nil {
		host = r.Host
	}
	if host != "localhost" && !net.ParseIP(host).IsLoopback() {
		http.Error(w, "The preview answers only at localhost.", http.StatusForbidden)
		return
	}
	w.Header().Set("Cache-Control", "no-store")
	if r.URL.Path == changesPath {
		p.streamChanges(w, r)
		return
	}
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" {
		name = guide.HomePage
	}
	p.mu.Lock()
	data, found := p.files[name]
	extra := fmt.Sprintf(reloadScript, p.version())
	if p.problems != "" {
		extra = fmt.Sprintf(problemsBox, html.EscapeString(p.problems)) + extra
	}
	p.mu.Unlock()

	w.Header().Set("Content-Type", contentType(name, found))
	if !found {
		w.WriteHeader(http.StatusNotFound)
		data = []byte(`<!DOCTYPE html><html lang="en"><title>fieldguide</title><body><p>There is no such page yet. <a href="/">Go to the guide's home page.</a></p></body></html>`)
	}
	if !found || path.Ext(name) == ".html" {
		end := bytes.LastIndex(data, []byte("</body>"))
		if end < 0 {
			end = len(data)
		}
		data = []byte(string(data[:end]) + extra + string(data[end:]))
	}
	w.Write(data)
}

// contentType does not leave the site's own kinds to the system, where Windows often has them wrong.
func contentType(name string, found bool) string {
	switch ext := path.Ext(name); {
	case !found || ext == ".html":
		return "text/html; charset=utf-8"
	case ext == ".css":
		return "text/css; charset=utf-8"
	case ext == ".js":
		return "text/javascript; charset=utf-8"
	case mime.TypeByExtension(ext) != "":
		return mime.TypeByExtension(ext)
	}
	return "application/octet-stream"
}

func (p *Server) streamChanges(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/event-stream")
	for {
		p.mu.Lock()
		if p.changed == nil {
			p.changed = make(chan struct{})
		}
		version, changed := p.version(), p.changed
		p.mu.Unlock()
		fmt.Fprintf(w, "retry: 500\ndata: %s\n\n", version)
		if err := http.NewResponseController(w).Flush(); err != nil { // the page has been closed
			return
		}
		select {
		case <-changed:
		case <-r.Context().Done():
			return
		}
	}
}
