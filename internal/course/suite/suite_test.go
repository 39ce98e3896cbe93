package suite

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/dev/testkit/oddcourse"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/lexer"
	"pascalc/sema/project"
)

func generate(t *testing.T, settings config.Settings, options Options) []Program {
	t.Helper()
	programs, err := Generate(settings, options)
	if err != nil {
		t.Fatal(err)
	}
	return programs
}

var (
	subset    = config.Settings{Dialect: lexer.Subset, File: "/suite/pascalc.json"}
	allStages = Options{Last: verdict.Check}
)

// checkVerdicts holds each row to what 'pascalc check' says.
func checkVerdicts(t *testing.T, settings config.Settings, programs []Program) {
	t.Helper()
	workspace := analysis.Workspace{Passes: project.AllPasses, Name: filepath.Base}
	for _, p := range programs {
		result, err := workspace.Check(diag.NewFile(p.File, p.Text), settings)
		if err != nil {
			t.Fatal(err)
		}
		if got := testkit.Codes(analysis.Errors(result.Diagnostics)); got != string(p.Code) {
			t.Errorf("%s has the errors %q, not %q:\n%s", p.File, got, p.Code, p.Text)
		}
	}
}

func TestTheSubsetsSuiteIsSmall(t *testing.T) {
	programs := generate(t, subset, allStages)
	checkVerdicts(t, subset, programs)
	var lines []int
	for _, p := range programs {
		lines = append(lines, strings.Count(p.Text, "\n"))
	}
	slices.Sort(lines)
	if median := lines[len(lines)/2]; len(programs) > 1000 || median > 12 {
		t.Errorf("%d programs, with a median of %d lines", len(programs), median)
	}
}

func TestEachExampleCourseGetsASuite(t *testing.T) {
	all, _ := filepath.Glob(testkit.Path(t, "examples/courses/*/pascalc.json"))
	if len(all) == 0 {
		t.Fatal("no courses")
	}
	for _, path := range all {
		t.Run(filepath.Base(filepath.Dir(path)), func(t *testing.T) {
			t.Parallel()
			finder, _ := config.NewFinder(config.Choices{})
			settings, err := finder.For(path)
			if err != nil {
				t.Fatal(err)
			}
			programs := generate(t, settings, Options{Seed: 7, Last: verdict.Check})
			checkVerdicts(t, settings, programs)
			counts := map[string]int{}
			for _, p := range programs {
				counts[filepath.Dir(p.File)]++
			}
			for folder, least := range map[string]int{"valid": 150, "invalid/scan": 10, "invalid/parse": 100, "invalid/check": 25} {
				if counts[filepath.FromSlash(folder)] < least {
					t.Errorf("%s has only %d programs", folder, counts[filepath.FromSlash(folder)])
				}
			}
		})
	}
}

// A line that no language keeps has a slip in it.
func TestEveryIdeaServesSomeLanguage(t *testing.T) {
	targets := []config.Settings{subset, {Dialect: lexer.ISO}, {Dialect: lexer.Common}}
	for _, course := range []string{"pl0", "mppl", "mini-pascal", "csce531", "small-free-pascal"} {
		finder, _ := config.NewFinder(config.Choices{})
		settings, err := finder.For(testkit.Path(t, "examples/courses/"+course+"/pascalc.json"))
		if err != nil {
			t.Fatal(err)
		}
		targets = append(targets, settings)
	}
	idle := readBook().lines
	for _, settings := range targets {
		g := newGenerator(settings, allStages)
		idle = slices.DeleteFunc(idle, func(l line) bool {
			g.programs, g.taken, g.book.lines = nil, map[string]bool{}, []line{l}
			for _, idea := range g.book.ideas(verdict.Check) {
				g.try(idea)
			}
			return g.programs != nil
		})
	}
	for _, l := range idle {
		if !strings.HasPrefix(l.text, "@") { // An example may be for a feature that none of these lacks.
			t.Errorf("no language keeps: %s", l.text)
		}
	}
}

func TestSeeds(t *testing.T) {
	seeded := Options{Seed: 1, Last: verdict.Check}
	plain, first, again := generate(t, subset, allStages), generate(t, subset, seeded), generate(t, subset, seeded)
	if diff := cmp.Diff(first, again); diff != "" {
		t.Error(diff)
	}
	plainTexts := map[string]bool{}
	for _, p := range plain {
		plainTexts[p.Text] = true
	}
	if alike := slices.DeleteFunc(first, func(p Program) bool { return !plainTexts[p.Text] }); len(alike) > 5 {
		t.Errorf("%d programs are the same for two seeds", len(alike))
	}
}

func TestLaterStagesAreLeftOut(t *testing.T) {
	for _, last := range []verdict.Stage{verdict.Scan, verdict.Parse} {
		programs := generate(t, subset, Options{Last: last})
		if slices.ContainsFunc(programs, func(p Program) bool { return p.Stage.IsAfter(last) }) {
			t.Errorf("the suite for %s has errors of a later stage", last)
		}
		if !slices.ContainsFunc(programs, func(p Program) bool { return p.Stage == last }) {
			t.Errorf("the suite for %s has no error of that stage", last)
		}
	}
}

func TestOnlyItsOwnFilesAreReplaced(t *testing.T) {
	folder := t.TempDir()
	read := func(name string) string {
		text, _ := os.ReadFile(filepath.Join(folder, name))
		return string(text)
	}
	write := func(c Contents) {
		t.Helper()
		if err := c.Write(folder); err != nil {
			t.Fatal(err)
		}
	}
	write(Contents{"valid/a.pas": "a", "valid/b.pas": "b", "valid/c.pas": "c"})
	os.WriteFile(filepath.Join(folder, "valid/c.pas"), []byte("edited"), 0o666)
	write(Contents{"valid/a.pas": "new a"})
	if got := []string{read("valid/a.pas"), read("valid/b.pas"), read("valid/c.pas")}; !slices.Equal(got, []string{"new a", "", "edited"}) {
		t.Errorf("the files hold %q", got)
	}
	err := Contents{"valid/a.pas": "newer a", "valid/c.pas": "c"}.Write(folder)
	if err == nil || read("valid/a.pas") != "new a" || read("valid/c.pas") != "edited" {
		t.Errorf("a file in the way gave %v", err)
	}
}

// FuzzGenerate writes the suite for odd settings.
func FuzzGenerate(f *testing.F) {
	oddcourse.Fuzz(f, func(t *testing.T, content string) {
		settings, err := config.Parse("/suite/pascalc.json", content)
		if err != nil {
			return
		}
		programs, _ := Generate(settings, allStages) // A language may be too poor for any program.
		checkVerdicts(t, settings, programs)
	})
}
