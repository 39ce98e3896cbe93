package problem

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestRowsHaveTheFactsForTheirBlanks(t *testing.T) {
	blanks := map[string]string{
		"Plain": "", "Typed": "type typeName bounds", "Misfit": "type typeName wanted wantedName",
		"Named": "name bareName method kind keyword heading", "Paired": "other", "PairedTyped": "other type",
		"Unassignable": "other type wanted",
	}
	row := regexp.MustCompile(`(\w+) += (\w+)\{(code: .*|\n(?:\t\t.*\n)+)`)
	files, _ := filepath.Glob("*.go")
	rows := 0
	for _, file := range files {
		source, _ := os.ReadFile(file)
		for _, m := range row.FindAllStringSubmatch(string(source), -1) {
			name, kind, fields := m[1], m[2], m[3]
			rows++
			known := strings.Fields("it text file " + blanks[kind])
			for _, blank := range regexp.MustCompile(`\{(\w+)\}`).FindAllStringSubmatch(fields, -1) {
				if !slices.Contains(known, blank[1]) {
					t.Errorf("%s is %s, so nothing fills %s", name, kind, blank[0])
				}
			}
			hasOtherPlace := kind == "Named" || strings.HasPrefix(kind, "Paired")
			if strings.Contains(fields, "there:") && !hasOtherPlace {
				t.Errorf("%s is %s, so it has no other place to label", name, kind)
			}
		}
	}
	if rows < 90 {
		t.Errorf("only %d rows are found", rows)
	}
}
