package analysis_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/internal/testkit"
	"pascalc/lexer"
	"pascalc/parser"
)

// inParts reports whether a program can be checked in parts, and fails if the
// diagnostics then differ from those of its whole tree.
func inParts(t *testing.T, source *diag.File, settings config.Settings) bool {
	t.Helper()
	got, ok := analysis.InParts(source, settings, analysis.Flow)
	if !ok {
		return false
	}
	if diff := cmp.Diff(analysis.Run(source, settings, analysis.Flow).Diagnostics, got); diff != "" {
		t.Errorf("%s: -whole +parts:\n%s", source.Name, diff)
	}
	return true
}

func TestProgramsInParts(t *testing.T) {
	finder, _ := config.NewFinder(config.Choices{})
	for path := range files.Find([]string{testkit.Path(t, "testdata"), testkit.Path(t, "examples")}) {
		source, settings, err := files.Loader{Settings: finder}.Load(path)
		if err != nil {
			t.Fatal(err)
		}
		right := analysis.Run(source, settings, analysis.Types).Diagnostics.Count(diag.Error) == 0
		if !inParts(t, source, settings) && right {
			t.Errorf("%s is right, but needs its whole tree", path)
		}
	}
}

func TestWhatOnePartMeansForAnother(t *testing.T) {
	const filler = "procedure pad(a, b: real); begin writeln(a + b, 'pad', a * b) end; "
	for _, test := range []struct {
		name    string
		dialect lexer.Dialect
		text    string // '|' stands for a routine that overwrites the nodes before it
		ok      bool
		codes   string
	}{
		{"a forward routine", lexer.ISO,
			"program p(output); procedure q(n: integer); forward; | procedure q; begin write(n) end; begin q(1); pad(1, 2) end.", true, ""},
		{"a forward routine without a body", lexer.ISO,
			"program p(output); procedure q; forward; | begin q; pad(1, 2) end.", true, "missing-body"},
		{"a forward routine that halts", lexer.Common,
			"procedure q; forward; procedure r(n: integer); begin while n > 0 do q end; procedure q; begin halt end; begin r(1) end.", false, ""},
		{"an overload after a bare heading", lexer.Common,
			"procedure q(n: integer); forward; procedure q; begin end; procedure q(x: real); begin end; begin q(1); q(1.5) end.", false, "forward-mismatch"},
		{"a goto out of a routine", lexer.ISO,
			"program p(output); label 1; procedure q; begin goto 1 end; | begin q; pad(1, 2); 1: end.", true, ""},
		{"a goto into a statement", lexer.ISO,
			"program p(output); label 1; procedure q; begin goto 1 end; | begin q; pad(1, 2); if eof(output) then begin 1: end end.", true, "invalid-goto"},
		{"a file in the heading", lexer.ISO,
			"program p(f, output); var f: text; | begin reset(f); pad(1, 2) end.", true, ""},
		{"a string constant", lexer.Common,
			"const s = 'a' + 'b'; | const n = length(s + 'cde'); begin pad(1, 2); write(sqrt(n - 6)) end.", true, "fault-domain"},
		{"a later ioresult", lexer.Common,
			"procedure q; var f: text; begin close(f) end; begin q; write(ioresult) end.", true, ""},
		{"no ioresult", lexer.Common,
			"procedure q; var f: text; begin close(f) end; begin q end.", true, "fault-file"},
		{"long strings from a later place on", lexer.Common,
			"procedure q; var s: string; begin write(s) end; {$H+} procedure r; var s: string; begin write(s) end; begin q; r end.", true, "fault-unset"},
		{"an overload in place of a body", lexer.Common,
			"procedure q(n: integer); forward; procedure q(x: real); begin end; | begin q(1) end.", false, "forward-mismatch"},
		{"a name that is never declared", lexer.Common,
			"procedure q; begin n := 1 end; | begin q end.", true, "undeclared-name"},
		{"a name that is declared later", lexer.Common,
			"procedure q; begin n := 1 end; | var n: real; begin q end.", false, "undeclared-name"},
		{"a warning before an error", lexer.Common,
			"procedure q; var n: real; begin end; | begin q(1) end.", true, "argument-count"},
		{"an outer label in a routine", lexer.ISO,
			"program p(output); label 1; procedure q; begin 1: end; | begin goto 1 end.", true, "bad-label"},
		{"another directive than for long strings", lexer.Common,
			"{$apptype console} procedure q; var s: string; begin write(s) end; begin q end.", true, "fault-unset"},
		{"a local duplicate that is forward", lexer.Common,
			"procedure q; var n: real; procedure n; forward; begin end; procedure r; var a, b: real; begin end; begin end.", true, "duplicate-name"},
		{"a condition that reads what is not set", lexer.Common,
			"procedure q; var i: integer; begin if i > 0 then begin end end; procedure r; var i: integer; begin for i := 1 to 2 do write(i) end; begin q; r end.", true, "fault-unset"},
		{"a late mode", lexer.Common,
			"var a: real; begin " + strings.Repeat("a := 1; ", 100) + "{$mode tp} end.", false, ""},
		{"a very long body", lexer.ISO,
			"program p(output); label 1; var a, b: real; begin goto 1; " + strings.Repeat(" ", parser.LongBody) + "a := 1; begin a := 2; end; 1: write(a) end.", true, "unused-variable"},
		{"a mistake late in a very long body", lexer.Common,
			"var a: real; begin " + strings.Repeat(" ", parser.LongBody) + "a := 1; a := 2; a := 'x'; a := 3 end.", true, "assignment-mismatch"},
	} {
		text := strings.Replace(test.text, "|", filler, 1)
		if ok := inParts(t, diag.NewFile(test.name, text), config.Settings{Dialect: test.dialect}); ok != test.ok {
			t.Errorf("%s: checked in parts is %t", test.name, ok)
		}
		if got := testkit.Codes(run(text, test.dialect).Diagnostics); got != test.codes {
			t.Errorf("%s: got %q, want %q", test.name, got, test.codes)
		}
	}
}
