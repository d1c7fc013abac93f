// Package testenv finds the data and outside tools that some tests need.
// A test skips when one is missing, unless FIELDGUIDE_REQUIRE_TOOLS is set, as .ci/run does.
package testenv

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("FIELDGUIDE_REQUIRE_TOOLS") != "" {
		t.Fatalf("%s is missing", what)
	}
	t.Skipf("%s is missing", what)
}

// Corpus returns a path below the folder of real guides and records that FIELDGUIDE_CORPUS names.
func Corpus(t testing.TB, elem ...string) string {
	t.Helper()
	root := os.Getenv("FIELDGUIDE_CORPUS")
	if _, err := os.Stat(root); err != nil {
		missing(t, "the folder named by FIELDGUIDE_CORPUS")
	}
	return filepath.Join(append([]string{root}, elem...)...)
}

// Records returns every XML file below a folder of the corpus's records, sorted.
func Records(t testing.TB, elem ...string) []string {
	t.Helper()
	var files []string
	root := Corpus(t, append([]string{"records"}, elem...)...)
	err := filepath.WalkDir(root, func(path string, d fs.DirEntry, err error) error {
		if err == nil && !d.IsDir() && strings.EqualFold(filepath.Ext(path), ".xml") {
			files = append(files, path)
		}
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("no records in %s: %v", root, err)
	}
	return files
}

// Tool returns the path of a program on PATH.
func Tool(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		missing(t, name)
	}
	return path
}

// Node returns the path of node, and an environment in which require finds the modules.
// They are those of .ci/package.json, which "npm ci --prefix .ci" installs.
func Node(t testing.TB, modules ...string) (node string, env []string) {
	t.Helper()
	for _, module := range modules {
		NodeFile(t, module, "package.json")
	}
	return Tool(t, "node"), append(os.Environ(), "NODE_PATH="+nodeModules())
}

// NodeFile returns the path of a file in one of those modules.
func NodeFile(t testing.TB, module, name string) string {
	t.Helper()
	path := filepath.Join(nodeModules(), module, name)
	if _, err := os.Stat(path); err != nil {
		missing(t, "the Node module "+module)
	}
	return path
}

// nodeModules is found from this source file, because each test runs in the folder of its own package.
// nodeModules looks for the module's top folder above the one in which the tests started.
func nodeModules() string {
	dir := startFolder
	for {
		_, err := os.Stat(filepath.Join(dir, "go.mod"))
		if err == nil || dir == filepath.Dir(dir) {
			return filepath.Join(dir, ".ci", "node_modules")
		}
		dir = filepath.Dir(dir)
	}
}

// startFolder is kept because a test may change the working folder.
var startFolder, _ = os.Getwd()

// Jar returns the path of a Java library that Debian packages.
func Jar(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join("/usr/share/java", name)
	if _, err := os.Stat(path); err != nil {
		missing(t, name)
	}
	return path
}

// Python returns an interpreter that can import lxml.
func Python(t testing.TB) string {
	t.Helper()
	// Debian installs lxml for its own Python, which need not be the first on PATH.
	for _, name := range []string{"/usr/bin/python3", "python3", "python"} {
		if err := exec.Command(name, "-c", "import lxml.isoschematron").Run(); err == nil {
			return name
		}
	}
	missing(t, "Python with lxml")
	return ""
}
