package project_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/analysis"
	"pascalc/sema/project"
)

// findings checks the first of some files, which are given as names and texts in turn.
func findings(t *testing.T, config project.Config, namesAndTexts ...string) diag.List {
	t.Helper()
	fsys := fstest.MapFS{}
	for i := 0; i < len(namesAndTexts); i += 2 {
		fsys[namesAndTexts[i]] = &fstest.MapFile{Data: []byte(namesAndTexts[i+1])}
	}
	config.Passes = project.ThroughTypes
	r, err := project.Check(fsys, namesAndTexts[0], config)
	if err != nil {
		t.Fatal(err)
	}
	for _, unit := range r.Units() {
		r.Diagnostics = append(r.Diagnostics, unit.Diagnostics...)
	}
	return r.Diagnostics
}

func TestPascalABCIsNamedOnce(t *testing.T) {
	for _, text := range []string{
		"##\nPrintln(1)",
		"begin foreach x in a do x.Print end.",
		"begin a := b.Select(x -> x * x) end.",
		"begin (a, b) := (b, a) end.",
		"begin a := new integer[3] end.",
		"begin writeln($'{a}') end.",
		"begin loop 3 do writeln end.",
		"uses GraphABC; begin Circle(1, 2, 3) end.",
		"var n: integer; begin n := ReadInteger; writeln(power(n, 2)) end.",
		"begin print(1); println(2) end.",
		"function f: real; begin var n := 1; Result := tan(n) end; begin end.",
	} {
		found := findings(t, project.Config{}, "p.pas", text)
		if testkit.Codes(found) != "unsupported" || !strings.Contains(found[0].Message, "PascalABC") || found[0].Fix != nil {
			t.Errorf("%s draws %s", text, testkit.Codes(found))
		}
	}
}

func TestASlipIsNotTakenForPascalABC(t *testing.T) {
	for _, text := range []string{
		"type node = record next: ^node end; var p: ^node; begin dispose(p->next) end.",
		"var p: ^integer; begin p := new integer end.",
		"begin print(1); print(2) end.",
		"begin System.out.println(1) writeln end.",
		"var n := integer; begin end.",
		"function ReadInteger: integer; begin end; begin writeln(ReadInteger) writeln end.",
	} {
		if codes := testkit.Codes(findings(t, project.Config{}, "p.pas", text)); codes == "" || strings.Contains(codes, "unsupported") {
			t.Errorf("%s draws %q", text, codes)
		}
	}
}

func TestInlineVariablesHaveTheirScope(t *testing.T) {
	for piece, want := range map[string]string{
		"var k := 1; var r: real := k; var s: integer; s := k":         "",
		"begin var k := 1 end; begin var k := 0.5; x := k end":         "",
		"begin var i := 0.5; x := i end; i := 1":                       "",
		"for var k := 1 to 3 do i := k; for var k := 1 to 2 do i := k": "",
		"begin var k := 1 end; i := k":                                 "undeclared-name",
		"for var k := 1 to 3 do i := k; i := k":                        "undeclared-name",
		"var k := 1; var k := 2":                                       "duplicate-name",
		"var i := 1":                                                   "duplicate-name",
		"var k := 1; k := 0.5":                                         "assignment-mismatch",
		"var k: integer := 0.5":                                        "assignment-mismatch",
	} {
		if got := testkit.Codes(errorsIn(t, `"add": ["inline-variable", "for"]`, whole(piece))); got != want {
			t.Errorf("%s draws %q, want %q", piece, got, want)
		}
	}
}

func TestWhereFilesAreFound(t *testing.T) {
	const (
		usesResult = "function f: integer; begin Result := 1 end; var i: integer; begin for i := 1 to 99999 do end."
		wrongUnit  = "unit u; interface implementation begin nonsense end."
		rightUnit  = "unit u; interface implementation end."
		library    = "unit l; interface uses u; implementation end."
		classes    = "unit u; interface type outer = class end; implementation end."
	)
	for _, test := range []struct {
		config project.Config
		files  []string
		want   string
	}{
		{files: []string{"p.lpr", usesResult}},
		{files: []string{"p.dpr", usesResult}},
		{files: []string{"p.pas", usesResult, "p.lpi", ""}},
		{files: []string{"p.pas", usesResult}, want: "undeclared-name bad-constant"},
		{files: []string{"p.pas", "uses u; begin end.", "u.pp", rightUnit, "u.pas", wrongUnit}},
		{files: []string{"p.pas", "{$unitpath x;lib} uses l; begin end.", "lib/l.pas", library, "u.pas", wrongUnit}, want: "undeclared-name"},
		{project.Config{Path: []string{"lib"}}, []string{"src/p.pas", "uses l; begin end.", "lib/l.pas", library, "src/u.pas", wrongUnit}, "undeclared-name"},
		{files: []string{"p.pas", "uses l in 'lib/l.pas'; begin end.", "lib/l.pas", library, "u.pas", rightUnit}},
		{files: []string{"p.pas", `{$includepath inc} {$I a} {$I *.inc} {$I "my file.inc"}.`, "inc/a.inc", "begin", "p.inc", "writeln", "my file.inc", "end"}},
		{files: []string{"p.pas", "var n: integer; begin n := {$I %DATEYEAR%} + 1 end."}},
		{project.Config{Undefines: []string{"Unix"}}, []string{"p.pas", "begin {$ifdef UNIX} nonsense {$endif} end."}, ""},
		{files: []string{"p.pas", "uses dos, u; var x: outer.inner; d: datetime; begin d := d + d; d := 1 end.", "u.pas", classes}},
	} {
		found := findings(t, test.config, test.files...)
		if test.files[len(test.files)-1] == classes {
			found = analysis.Errors(found)
		}
		if got := testkit.Codes(found); got != test.want {
			t.Errorf("%q draws %q, want %q", test.files, got, test.want)
		}
	}
}
