package suite

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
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

var generateSubset = sync.OnceValues(func() ([]Program, error) { return Generate(subset, allStages) })

// subsetSuite is written once for all the tests that only read it.
func subsetSuite(t *testing.T) []Program {
	t.Helper()
	programs, err := generateSubset()
	if err != nil {
		t.Fatal(err)
	}
	return programs
}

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
	programs := subsetSuite(t)
	checkVerdicts(t, subset, programs)
	var lines []int
	for _, p := range programs {
		if p.Topic != verdict.Running {
			lines = append(lines, strings.Count(p.Text, "\n"))
		}
	}
	slices.Sort(lines)
	if median, toRun := lines[len(lines)/2], len(programs)-len(lines); len(lines) > 1100 || median > 12 || toRun > 350 {
		t.Errorf("%d verdicts, with a median of %d lines, and %d programs to run", len(lines), median, toRun)
	}
}

// An interpreter gives its verdict by running a program, so a valid one must set what it reads, and end.
func TestValidProgramsRunToTheirEnd(t *testing.T) {
	for _, settings := range []config.Settings{subset, {Dialect: lexer.ISO}} {
		g := newGenerator(settings, allStages)
		for _, p := range generate(t, settings, allStages) {
			if p.IsValid && !g.run(p.Text, p.Input).isClean {
				t.Errorf("%s meets a fault:\n%s", p.File, p.Text)
			}
		}
	}
}

func TestEachWrongProgramHasARightTwin(t *testing.T) {
	programs, isValid := subsetSuite(t), map[string]bool{}
	for _, p := range programs {
		isValid[p.File] = p.IsValid
	}
	for _, p := range programs {
		if isValid[p.Twin] == p.IsValid || p.Topic == "" {
			t.Errorf("%s has the topic %q and the twin %q", p.File, p.Topic, p.Twin)
		}
	}
}

func TestReservedWordsStayOutOfRightPrograms(t *testing.T) {
	settings, err := config.Parse("/suite/pascalc.json", `{"dialect": "subset", "language": {"reserve": ["input", "list", "example"]}}`)
	if err != nil {
		t.Fatal(err)
	}
	programs := slices.DeleteFunc(generate(t, settings, allStages), func(p Program) bool { return !p.IsValid })
	reserved := regexp.MustCompile(`\b(input|list|example)\b`)
	for _, p := range programs {
		if reserved.MatchString(p.Text) {
			t.Errorf("%s has a reserved word:\n%s", p.File, p.Text)
		}
	}
	if len(programs) < 550 {
		t.Errorf("only %d right programs are left", len(programs))
	}
}

// The outputs come from the interpreter. These few are worked out from the rules, as a check on how they get there.
func TestOutputsOfRuns(t *testing.T) {
	want := map[string]string{
		"run/minus-and-then-minus-are-applied-from-left.pas":      "2",
		"run/else-belongs-to-nearest-if.pas":                      "2 0",
		"run/procedure-reads-global-variable-not-its-callers.pas": "1",
		"run/reading-takes-next-number-each-time.pas":             "34 12",
	}
	for _, p := range subsetSuite(t) {
		if want[p.File] == strings.Join(strings.Fields(p.Output), " ") {
			delete(want, p.File)
		}
	}
	if len(want) > 0 {
		t.Errorf("these are missing, or print something else: %v", want)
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
			for folder, least := range map[string]int{"valid": 150, "invalid/scan": 8, "invalid/parse": 100, "invalid/check": 25} {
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
	plain, first, again := subsetSuite(t), generate(t, subset, seeded), generate(t, subset, seeded)
	if diff := cmp.Diff(first, again, cmp.AllowUnexported(Program{})); diff != "" {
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
