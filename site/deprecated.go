package site

import (
	"net/http"

	"fieldguide/internal/guide"
	"fieldguide/internal/preview"
)

// Rules returns the file from which the site's checker takes a rule file.
//
// Deprecated: generator.Project.Build writes this file with the rest of the site.
func Rules(ruleFile []byte) guide.File { return guide.RulesScript(ruleFile) }

// Preview serves a site from memory, and reloads the pages that show it when it changes.
// The zero value has nothing to show yet.
//
// Deprecated: use generator.Serve, which also builds the site and follows its files.
type Preview struct{ server preview.Server }

// Show sets what the preview shows: problems, if any, above the site. With no files, the last site stays.
// It reports whether anything changed.
func (p *Preview) Show(files []guide.File, problems string) bool {
	return p.server.Show(files, problems)
}

// ServeHTTP answers only requests that name this computer.
func (p *Preview) ServeHTTP(w http.ResponseWriter, r *http.Request) { p.server.ServeHTTP(w, r) }
