// Package themes holds the templates and styles of the site.
package themes

import (
	"embed"
	"io/fs"
)

//go:embed classic
var embedded embed.FS

// Classic returns the files of the default theme.
func Classic() (fs.FS, error) { return fs.Sub(embedded, "classic") }
