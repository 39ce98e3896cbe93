package sema_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"pascalc/internal/dev/testkit"
)

func TestLibraryPageShowsTheExamples(t *testing.T) {
	source := testkit.Read(t, "sema/example_test.go")
	testkit.InSync(t, "docs/library.md", "examples", "```go\n"+source[strings.Index(source, "import ("):]+"```\n")
}

// The page's first steps are followed in a new module, whose program is its first block of Go.
func TestLibraryPageCanBeFollowed(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no sh to run the commands with")
	}
	checkout, err := filepath.Abs(testkit.Path(t, "."))
	if err != nil {
		t.Fatal(err)
	}
	blocks, folder := strings.Split(testkit.Read(t, "docs/library.md"), "```"), t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "main.go"), []byte(strings.TrimPrefix(blocks[1], "go\n")), 0o666); err != nil {
		t.Fatal(err)
	}
	shell := exec.Command("sh", "-e", "-c", strings.ReplaceAll(strings.TrimPrefix(blocks[3], "sh\n"), "PATH/TO/CHECKOUT", `"$0"`), checkout)
	var stderr strings.Builder
	shell.Dir, shell.Stderr = folder, &stderr
	if got, err := shell.Output(); err != nil || string(got) != "'x' is not declared\n" {
		t.Errorf("%v: %s%s", err, got, &stderr)
	}
}
