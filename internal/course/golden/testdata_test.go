package golden_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"pascalc/diag"
	"pascalc/internal/course/golden"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/sema/project"
)

var wantComment = regexp.MustCompile(`\{ want ([a-z -]+) \}`)

// TestProjectPrograms runs testdata/. A line's "{ want CODE ... }" says what it
// draws, so that updating the golden files cannot hide a change of verdict.
func TestProjectPrograms(t *testing.T) {
	finder, _ := config.NewFinder(config.Choices{})
	loader, drawn := files.Loader{Settings: finder}, map[diag.Code]bool{}
	for path, err := range files.Find([]string{testkit.Path(t, "testdata")}) {
		if err != nil {
			t.Fatal(err)
		}
		if outcome, err := (golden.Runner{Loader: loader}).Run(path); err != nil || outcome.Failure != "" {
			t.Errorf("%s: %v\n%s\nif that is right: go run ./cmd/pascalc test --update testdata", path, err, outcome.Failure)
		}

		source, settings, _ := loader.Load(path)
		want, got := map[int]string{}, map[int]string{}
		for _, match := range wantComment.FindAllStringSubmatchIndex(source.Text, -1) {
			want[source.Line(diag.Pos(match[0]))] = source.Text[match[2]:match[3]]
		}
		result, err := analysis.Run(source, settings, project.AllPasses)
		if err != nil {
			t.Fatal(err)
		}
		for _, d := range result.Diagnostics {
			line := result.File.Source.Place(d.Span.Start).Line
			got[line], drawn[d.Code] = strings.TrimSpace(got[line]+" "+string(d.Code)), true
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: codes by line (-want +got):\n%s", path, diff)
		}
	}
	for _, entry := range diag.Catalogue() {
		if !drawn[entry.Code] && !testkit.IsOnlyOfRuns(entry) {
			t.Errorf("no program in testdata draws %s", entry.Code)
		}
	}
}
