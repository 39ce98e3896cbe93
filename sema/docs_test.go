package sema_test

import (
	"strings"
	"testing"

	"pascalc/internal/testkit"
)

func TestLibraryPageShowsTheExamples(t *testing.T) {
	source := testkit.Read(t, "sema/example_test.go")
	testkit.InSync(t, "docs/library.md", "examples", "```go\n"+source[strings.Index(source, "import ("):]+"```\n")
}
