package lexer

import (
	"regexp"
	"testing"

	"pascalc/internal/dev/testkit"
)

// A released constant has its meaning from its number, so its row in the table must never move.
func TestEachReleasedFeatureKeepsItsRow(t *testing.T) {
	namesIn := func(path, pattern string) [][]string {
		return regexp.MustCompile(pattern).FindAllStringSubmatch(testkit.Read(t, path), -1)
	}
	released := namesIn("lexer/features.go", `(?m)^\t([A-Z]\w+)(?: Feature = iota)?$`)
	rows := namesIn("internal/language/feature/table.go", `(?m)^\t(\w+) += define\(`)
	if len(released) != int(LateLogic)+1 || len(rows) < len(released) {
		t.Fatalf("found %d constants and %d rows", len(released), len(rows))
	}
	for i, constant := range released {
		if constant[1] != rows[i][1] {
			t.Fatalf("feature %d is %s, but its row is that of %s", i, constant[1], rows[i][1])
		}
	}
}
