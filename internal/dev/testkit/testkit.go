// Package testkit holds what the tests of several packages, and the
// measurements, have in common.
package testkit

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"pascalc/diag"
)

// Path returns the path of a file of the project, from any of its packages.
func Path(t testing.TB, name string) string {
	t.Helper()
	for root := "."; len(root) < 50; root = filepath.Join(root, "..") {
		if _, err := os.Stat(filepath.Join(root, "go.mod")); err == nil {
			return filepath.Join(root, name)
		}
	}
	t.Fatal("the test is not running inside the project")
	return ""
}

// Read returns the content of a file of the project.
func Read(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// InSync checks the part of a page that stands between the comments
// <!-- part --> and <!-- /part -->. With UPDATE_DOCS=1 it rewrites that part.
func InSync(t *testing.T, page, part, want string) {
	t.Helper()
	opening, closing := "<!-- "+part+" -->\n", "<!-- /"+part+" -->"
	before, rest, _ := strings.Cut(Read(t, page), opening)
	got, after, found := strings.Cut(rest, closing)
	switch {
	case !found:
		t.Fatalf("%s has no part %q", page, part)
	case got == want:
	case os.Getenv("UPDATE_DOCS") != "1":
		t.Errorf("%s is out of date; UPDATE_DOCS=1 rewrites it\n%s", page, diff.Diff("page", []byte(got), "code", []byte(want)))
	default:
		if err := os.WriteFile(Path(t, page), []byte(before+opening+want+closing+after), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// Codes returns the codes of a list, separated by spaces.
func Codes(list diag.List) string {
	var codes []string
	for _, d := range list {
		codes = append(codes, string(d.Code))
	}
	return strings.Join(codes, " ")
}

// FileInSync is [InSync] for a whole file that a test writes.
func FileInSync(t *testing.T, name, want string) {
	t.Helper()
	switch got := Read(t, name); {
	case got == want:
	case os.Getenv("UPDATE_DOCS") != "1":
		t.Errorf("%s is out of date; UPDATE_DOCS=1 rewrites it", name)
	default:
		if err := os.WriteFile(Path(t, name), []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// IsOnlyOfRuns reports whether no check can draw a code, but only a run.
func IsOnlyOfRuns(entry diag.Entry) bool {
	return entry.Severity == diag.Error && strings.HasPrefix(string(entry.Code), "fault-")
}
