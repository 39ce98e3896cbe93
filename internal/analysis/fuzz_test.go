package analysis_test

import (
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/internal/mend"
	"pascalc/internal/testkit"
	"pascalc/internal/view"
	"pascalc/lexer"
	"pascalc/parser"
)

// fuzz runs a check on saved bytes in each dialect, starting from the project's own programs.
func fuzz(f *testing.F, check func(*testing.T, string, *diag.File, config.Settings)) {
	for _, entry := range diag.Catalogue() {
		f.Add(entry.Wrong)
		f.Add(entry.Right)
	}
	for path := range files.Find([]string{testkit.Path(f, "testdata")}) {
		if text := testkit.Read(f, strings.TrimPrefix(path, testkit.Path(f, ""))); len(text) < 5000 {
			f.Add(text)
		}
	}
	f.Add("\xff\xfeb\x00e\x00g\x00i\x00n\x00 \x00\x00\xd8")
	f.Fuzz(func(t *testing.T, saved string) {
		source, err := diag.Decode("fuzz.pas", saved, nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, dialect := range []lexer.Dialect{lexer.Subset, lexer.ISO, lexer.Common} {
			check(t, saved, source, config.Settings{Dialect: dialect})
		}
	})
}

func checkSpan(t *testing.T, source *diag.File, span diag.Span) {
	if span.Start > span.End || int(span.End) > len(source.Text) {
		t.Fatalf("%v is not inside the file", span)
	}
}

func checkDiagnostics(t *testing.T, source *diag.File, list diag.List) {
	for _, d := range list {
		checkSpan(t, source, d.Span)
		for _, related := range d.Related {
			checkSpan(t, source, related.Span)
		}
		for i := 0; d.Fix != nil && i < len(d.Fix.Edits); i++ {
			checkSpan(t, source, d.Fix.Edits[i].Span)
		}
		if _, known := d.Code.Entry(); !known || !strings.HasSuffix(diag.Renderer{}.Text(source, d), "\n") {
			t.Fatalf("%s cannot be shown", d.Code)
		}
	}
}

func FuzzDecode(f *testing.F) {
	fuzz(f, func(t *testing.T, saved string, source *diag.File, _ config.Settings) {
		middle := source.LineSpan(source.Line(diag.Pos(len(source.Text) / 2))).Start
		if again, err := source.Rewrite([]diag.Edit{diag.Insert(middle, "")}); again != saved {
			t.Fatalf("an empty edit gives %q, %v", again, err)
		}
	})
}

func FuzzScanner(f *testing.F) {
	fuzz(f, func(t *testing.T, _ string, source *diag.File, settings config.Settings) {
		tokens, result := lexer.Scan(source, settings.Dialect)
		for i, token := range tokens {
			if checkSpan(t, source, token.Span); i > 0 && token.Span.Start < tokens[i-1].Span.End {
				t.Fatalf("token %d overlaps the one before it", i)
			}
		}
		checkDiagnostics(t, source, result.Diagnostics)

		scanner, filled := lexer.NewScanner(source, settings.Dialect), make([]lexer.Token, len(tokens))
		for window := range slices.Chunk(filled, 7) {
			scanner.Fill(window)
		}
		if !slices.Equal(tokens, filled) || !reflect.DeepEqual(result, &scanner.Result) {
			t.Fatal("Fill and Next disagree")
		}
	})
}

func FuzzParser(f *testing.F) {
	fuzz(f, func(t *testing.T, _ string, source *diag.File, settings config.Settings) {
		file, problems := parser.Parse(source, parser.Config{Dialect: settings.Dialect})
		checkDiagnostics(t, source, problems)
		ast.Inspect(file.Program, func(n ast.Node) bool {
			checkSpan(t, source, n.Span())
			return true
		})
		if len(problems) == 0 && (file.Doubts.Spans != nil || !strings.HasSuffix(source.Slice(file.Program.Span()), ".")) {
			t.Fatal("a program that needed repair draws no error")
		}
	})
}

func FuzzChecker(f *testing.F) {
	fuzz(f, func(t *testing.T, _ string, source *diag.File, settings config.Settings) {
		result := analysis.Run(source, settings, analysis.Flow)
		checkDiagnostics(t, source, result.Diagnostics)
		printer := ast.Printer{File: result.File, TypeOf: view.TypeNames(result.Info)}
		for _, write := range []func(io.Writer) error{printer.Tree, printer.Postfix, view.ListSymbols(result.Info).Text} {
			if err := write(io.Discard); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func FuzzParts(f *testing.F) {
	fuzz(f, func(t *testing.T, _ string, source *diag.File, settings config.Settings) {
		inParts(t, source, settings)
	})
}

func FuzzFix(f *testing.F) {
	fuzz(f, func(t *testing.T, saved string, source *diag.File, settings config.Settings) {
		before := analysis.Run(source, settings, analysis.Types)
		after, err := mend.File(source, settings)
		switch {
		case err != nil:
			t.Fatal(err)
		case after.SyntaxErrors > before.SyntaxErrors:
			t.Fatalf("there are more syntax errors in %q", after.Saved)
		case before.Diagnostics.Count(diag.Error) == 0 && after.Saved != saved:
			t.Fatalf("a right program becomes %q", after.Saved)
		}
	})
}
