package analysis_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/dev/testkit/trial"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/lexer"
	"pascalc/sema/project"
)

func run(text string, dialect lexer.Dialect) *project.Result {
	return runOn(diag.NewFile("test.pas", text), config.Settings{Dialect: dialect, File: "/test.pas"})
}

func runOn(source *diag.File, settings config.Settings) *project.Result {
	result, err := analysis.Run(source, settings, project.AllPasses)
	if err != nil {
		panic(err)
	}
	return result
}

func TestCatalogueExamples(t *testing.T) {
	for _, entry := range diag.Catalogue() {
		var dialect lexer.Dialect
		if err := dialect.UnmarshalText([]byte(entry.Dialect)); err != nil {
			t.Fatal(err)
		}
		codesOf := func(text string) string {
			result := run(text, dialect)
			if !testkit.IsOnlyOfRuns(entry) {
				return testkit.Codes(result.Diagnostics)
			}
			return testkit.Codes(result.Diagnostics) + string(trial.Of(result, "").Code())
		}
		if got := codesOf(entry.Wrong); entry.Wrong != "" && got != string(entry.Code) {
			t.Errorf("the wrong example of %s draws %q", entry.Code, got)
		}
		if got := codesOf(entry.Right); got != "" {
			t.Errorf("the right example of %s draws %q", entry.Code, got)
		}
	}
}

func TestSampleIsClean(t *testing.T) {
	for _, dialect := range []lexer.Dialect{lexer.ISO, lexer.Common} {
		if got := testkit.Codes(run(testkit.Sample(20_000), dialect).Diagnostics); got != "" {
			t.Errorf("%s: %.200s", dialect, got)
		}
	}
}

func TestHowAFileIsSavedDoesNotMatter(t *testing.T) {
	const program = "program p;\n\tvar c: char; { é }\nbegin\n\f  c := 'é'; c := 'éé'\n  c := 'a'\nend."
	short := func(source *diag.File) (lines string) {
		for _, d := range runOn(source, config.Settings{}).Diagnostics {
			lines += diag.Renderer{}.Short(source, d)
		}
		return lines
	}
	want := short(diag.NewFile("", program))
	if strings.Count(want, "\n") != 2 {
		t.Fatalf("the program draws:\n%s", want)
	}
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			saved, _ := e.NewEncoder().String(strings.ReplaceAll(program+"\n\x1a", "\n", end))
			source, err := diag.Decode("", saved, nil)
			if diff := cmp.Diff(want, short(source)); err != nil || diff != "" {
				t.Errorf("%v with %q: %v\n%s", e, end, err, diff)
			}
		}
	}
}
