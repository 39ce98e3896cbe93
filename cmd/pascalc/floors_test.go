package main

import (
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pascalc/internal/dev/testkit"
)

// floorsOfThePage returns the folders that the architecture page lists, from the top down.
func floorsOfThePage(t *testing.T) (floors []string) {
	for _, row := range regexp.MustCompile("(?m)^\\| `([a-z/]+)/` \\|").FindAllStringSubmatch(testkit.Read(t, "docs/architecture.md"), -1) {
		floors = append(floors, "pascalc/"+row[1]+"/")
	}
	return floors
}

func TestImportsRunDownTheFloors(t *testing.T) {
	floors := floorsOfThePage(t)
	floorOf := func(path string) int {
		return slices.IndexFunc(floors, func(floor string) bool { return strings.HasPrefix(path+"/", floor) })
	}
	listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "pascalc/...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		importer := paths[0]
		if floorOf(importer) < 0 {
			t.Errorf("%s lies on no floor of docs/architecture.md", importer)
		}
		for _, imported := range paths[1:] {
			if strings.HasPrefix(imported, "pascalc/") && floorOf(imported) < floorOf(importer) {
				t.Errorf("%s imports %s, which lies above it", importer, imported)
			}
		}
	}
}
