package analysis_test

import (
	"flag"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/mend"
	"pascalc/internal/tool/view"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/flow"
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
	isSearching := flag.Lookup("test.fuzz").Value.String() != ""
	f.Add("\xff\xfeb\x00e\x00g\x00i\x00n\x00 \x00\x00\xd8")
	f.Fuzz(func(t *testing.T, saved string) {
		source, err := diag.Decode("fuzz.pas", saved, nil)
		if err != nil {
			t.Fatal(err)
		}
		dialects := []lexer.Dialect{lexer.Subset, lexer.ISO, lexer.Common, lexer.TP}
		if isSearching { // many short runs find more than a few long ones
			if len(saved) > 1000 {
				return
			}
			dialects = dialects[len(saved)%len(dialects):][:1]
		}
		for _, dialect := range dialects {
			check(t, saved, source, config.Settings{Dialect: dialect})
		}
	})
}

func checkSpan(t *testing.T, source *diag.File, span diag.Span) {
	if span.Start > span.End || span.Start < source.Span().Start || span.End > source.Span().End {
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
		result := runOn(source, settings)
		checkDiagnostics(t, result.File.Source, result.Diagnostics)
		printer := ast.Printer{File: result.File, TypeOf: view.TypeNames(result.Info)}
		for _, write := range []func(io.Writer) error{printer.Tree, printer.Postfix, view.ListSymbols(result.Info).Text} {
			if err := write(io.Discard); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func FuzzFix(f *testing.F) {
	fuzz(f, func(t *testing.T, saved string, source *diag.File, settings config.Settings) {
		before := runOn(source, settings)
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

// A unit's positions do not begin at 0, which must make no difference to any pass.
func FuzzPositions(f *testing.F) {
	fuzz(f, func(t *testing.T, _ string, source *diag.File, settings config.Settings) {
		render := func(source *diag.File) (text string) {
			file, problems := parser.Parse(source, parser.Config{Dialect: settings.Dialect, Referee: sema.Referee})
			info, more := sema.Check(file)
			for _, d := range slices.Concat(problems, more, flow.Check(info)) {
				text += diag.Renderer{}.Text(source, d)
			}
			return text
		}
		placed, err := new(diag.FileSet).AddUnit(source)
		if diff := cmp.Diff(render(source), render(placed)); diff != "" || err != nil {
			t.Fatal(diff, err)
		}
	})
}
