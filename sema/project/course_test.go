package project_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"pascalc/diag"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/sema/project"
)

// errorsIn checks a program under the members of a "language" object, on top of the subset.
func errorsIn(t *testing.T, language, text string) diag.List {
	t.Helper()
	settings, err := config.Parse("pascalc.json", `{"dialect": "subset", "language": {`+language+`}}`)
	if err != nil {
		t.Fatal(err)
	}
	fsys := fstest.MapFS{"p.pas": {Data: []byte(text)}}
	r, err := project.Check(fsys, "p.pas", project.Config{Dialect: settings.Dialect, Course: settings.Course})
	if err != nil {
		t.Fatal(err)
	}
	return analysis.Errors(r.Diagnostics)
}

// whole makes a program of "declarations | statements".
func whole(piece string) string {
	if strings.HasSuffix(piece, "end.") {
		return piece
	}
	declarations, statements, found := strings.Cut(piece, "|")
	if !found {
		declarations, statements = "", piece
	}
	return "program p(input, output); var i, j: integer; var x: real;\n" + declarations + "\nbegin\n" + statements + "\nend."
}

// Each program is wrong in the subset, and right once the settings are made.
func TestWhatACourseAllows(t *testing.T) {
	for _, test := range [][2]string{
		{`"add": ["integer-condition"]`, "while i do i := 0"},
		{`"add": ["integer-comparison"]`, "i := (i < j) or not j"},
		{`"add": ["integer-slash"]`, "i := 7 / 2"},
		{`"add": ["untyped-variable"]`, "var k, l; | k := l div 2"},
		{`"add": ["constant-list"]`, "program p(output); const a = 1, b = 2; begin write(a + b) end."},
		{`"add": ["statement-body"]`, "procedure q; i := 1; | q"},
		{`"add": ["bare-read-write"]`, "read i; write i + 1"},
		{`"add": ["read-write-marks"]`, "? i; ! i + 1"},
		{`"add": ["skip"]`, "if i < j then skip"},
		{`"add": ["odd-condition"]`, "if odd i + 1 then i := 1"},
		{`"add": ["signed-bound"]`, "var a: array [-1..+1] of real; | a[-1] := 1"},
		{`"add": ["real-to-integer"]`, "i := x"},
		{`"add": ["real-div-mod"]`, "x := x mod 2; i := x div 2"},
		{`"add": ["late-and-or"]`, "if i < j and j < 3 or x > 1 then i := 1"},
		{`"add": ["case-sensitive-names"]`, "var I: real; | I := 0.5; i := 1"},
		{`"add": ["case-sensitive-names", "record"]`, "var r: record a: real; A: integer end; | r.a := 0.5; i := r.A"},
		{`"add": ["case-sensitive-keywords"]`, "var Begin: real; | Begin := 1"},
		{`"add": ["double-quotes", "backslash-escape"]`, `write("a\"b", 'c\'d')`},
		{`"add": ["string-type"]`, "var s: string; | s := 'text'"},
		{`"add": ["array-size"]`, "var a: array [3] of real; | a[0] := 1"},
		{`"add": ["array-size", "const", "type-name"]`, "program p(output); const n = 3; var a: array [n] of real; begin a[0] := 1 end."},
		{`"add": ["field-value"]`, "var r: record a: real = 1 end; |"},
		{`"add": ["pointer-to-any-type"]`, "var q: ^array [1..2] of real; |"},
		{`"add": ["unchecked-external"]`, "procedure show; external; | show(i, x)"},
		{`"add": ["call"]`, "procedure q(k: integer); begin end; | call q(1); q(2)"},
		{`"add": ["break", "continue"]`, "while i < j do begin break; continue end"},
		{`"add": ["return"]`, "procedure q; begin return end; |"},
		{`"add": ["return-value"]`, "function f: real; begin return -1 + i end; |"},
		{`"add": ["cast"]`, "i := integer(i < j)"},
		{`"add": ["loose-number"], "remove": ["exponent"]`, "begin i := 1end"},
		{`"remove": ["unused-keywords"]`, "var to, for: integer; | if to < for then to := for else i := to"},
		{`"remove": ["program-heading"]`, "begin write(1) end."},
		{`"comments": [["/*", "*/"], ["--"], ["#", "\n"]]`, "i := /* one */ 1 -- two\n# three"},
		{`"spell": {"<>": ["!=", "ne"], ":=": "=", "=": "==", "then": "so"}`, "if (i != j) == (i ne 1) so i = 1"},
		{`"predeclared": ["boolean", "true", "inc"]`, "var b: boolean; | b := true; inc(i)"},
		{`"largest-integer": 4294967295`, "i := 4294967295"},
	} {
		language, text := test[0], whole(test[1])
		if len(errorsIn(t, "", text)) == 0 {
			t.Errorf("the subset allows: %s", test[1])
		}
		for _, d := range errorsIn(t, language, text) {
			t.Errorf("%s: %s: %s", language, test[1], d.Message)
		}
	}
}

// Each program is right in the subset, and draws one error once the settings are made.
func TestWhatACourseForbids(t *testing.T) {
	tests := [][2]string{
		{`"add": ["case-sensitive-names"]`, "I := 1"},
		{`"add": ["case-sensitive-names"]`, "Write(1)"},
		{`"add": ["case-sensitive-keywords"]`, "WHILE i < j do i := j"},
		{`"add": ["checked-index"]`, "var a: array [1..2] of real; | a[-1] := 1"},
		{`"spell": {"<>": "!="}`, "if i <> j then i := j"},
		{`"reserve": ["total"]`, "var Total: real; |"},
		{`"predeclared": ["read"]`, "write(1)"},
		{`"largest-integer": 32767`, "i := 32768"},
		{`"longest-name": 6`, "var counter: real; | counter := 1"},
		{`"remove": ["unused-keywords", "operator-mod"]`, "i := i mod 2"},
	}
	for feature, piece := range map[string]string{
		"brace-comment": "{ c }", "leading-zero": "i := 07", "exponent": "x := 1e3", "real": "program p(output); begin write(0.5) end.",
		"program-heading": "", "heading-parameter": "", "procedure": "procedure q; begin end; |", "function": "function f: real; begin f := 1 end; |",
		"parameter": "procedure q(k: real); begin end; |", "structured-parameter": "procedure q(a: array [1..2] of real); begin end; |",
		"local-variable": "procedure q; var k: real; begin end; |", "recursion": "function f: real; begin f := f end; |",
		"array": "var a: array [1..2] of real; |", "array-range": "var a: array [1..2] of real; |",
		"array-assignment": "var a, b: array [1..2] of real; | a := b", "bare-call": "procedure q; begin end; | q; write(1)",
		"if": "if i < j then i := 1 else i := 2", "else": "if i < j then i := 1 else i := 2", "if-without-else": "if i < j then i := 1",
		"while": "while i < j do i := j", "integer-to-real": "x := x + i", "sign": "i := -j",
		"operator-plus": "i := i + j", "operator-minus": "i := i - j", "operator-times": "i := i * j", "operator-slash": "x := i / j",
		"operator-div": "i := i div j", "operator-mod": "i := i mod j", "operator-and": "write(true and true)", "operator-or": "write(true or true)",
		"operator-not": "write(not true)", "operator-equal": "write(i = j)", "operator-not-equal": "write(i <> j)", "operator-less": "write(i < j)",
		"operator-less-equal": "write(i <= j)", "operator-greater": "write(i > j)", "operator-greater-equal": "write(i >= j)",
	} {
		tests = append(tests, [2]string{`"remove": ["` + feature + `"]`, piece})
	}
	for _, test := range tests {
		language, text := test[0], whole(test[1])
		if before, after := errorsIn(t, "", text), errorsIn(t, language, text); len(before) != 0 || len(after) != 1 {
			t.Errorf("%s: %s: %d errors in the subset, and %d in the course", language, test[1], len(before), len(after))
		}
	}
}

func TestAdviceIsInTheTermsOfTheCourse(t *testing.T) {
	for _, test := range []struct{ language, piece, help string }{
		{``, "i := i / 2", "use 'div' to divide integers"},
		{`"remove": ["operator-div"]`, "i := i / 2", ""},
		{`"spell": {"div": "quot"}`, "i := i / 2", "use 'quot' to divide integers"},
		{`"predeclared": []`, "i := x", ""},
		{`"spell": {"<>": "#"}`, "while i do i := 0", "compare it with something, as in 'i # 0'"},
		{`"spell": {":=": "<-"}`, "i 1", "add '<-'"},
		{`"remove": ["brace-comment"], "comments": [["/*", "*/"]]`, "i := 1 // one", "write the comment like this: /* ... */"},
		{``, "i := 1;", "remove the ';'"},
	} {
		found := errorsIn(t, test.language, whole(test.piece))
		if len(found) != 1 || found[0].Help != test.help || (found[0].Fix != nil) && test.help == "" {
			t.Errorf("%s: %s: %d errors, the first %+v", test.language, test.piece, len(found), found[0])
		}
	}
}

func TestARefusedRealIsOneMistake(t *testing.T) {
	for _, number := range []string{"2.5", "1e3"} {
		if found := errorsIn(t, `"remove": ["real"]`, "program p(output); var n: integer; begin n := "+number+" end."); len(found) != 1 || found[0].Code != diag.NotInDialect {
			t.Errorf("%s draws %d errors", number, len(found))
		}
	}
}

func TestTheWritersOwnTextIsNotRespelt(t *testing.T) {
	found := errorsIn(t, `"add": ["string"], "spell": {"<>": "!="}`, whole("write('a <> b' 1)"))
	if len(found) != 1 || !strings.Contains(found[0].Message, "'a <> b'") {
		t.Errorf("%d errors, the first %+v", len(found), found[0])
	}
}

func TestABroadFeatureBringsItsCompanions(t *testing.T) {
	const loose, joining = `"add": ["string-type", "loose-types"]`, "var s: string; | s := s + 'ab'"
	if found := errorsIn(t, loose, whole(joining)); len(found) != 0 {
		t.Error(found[0].Message)
	}
	if found := errorsIn(t, loose+`, "remove": ["text-operation"]`, whole(joining)); len(found) != 1 {
		t.Errorf("without text operations there are %d errors", len(found))
	}
}

func TestANumberMayEndAProgramWhoseBodyIsOneStatement(t *testing.T) {
	if found := errorsIn(t, `"add": ["statement-body"]`, "program p(output); var n: integer; n := 0."); len(found) != 0 {
		t.Error(found[0].Message)
	}
}

func TestFinerRulesOfCourses(t *testing.T) {
	for _, test := range []struct{ language, right, wrong string }{
		{`"remove": ["boolean-comparison"]`, "if i = j then i := 1", "if (i < j) = (j < i) then i := 1"},
		{`"add": ["signed-bound"]`, "var a: array [-1..1] of real; |", "var a: array [1..2] of array [1..2] of real; |"},
		{`"add": ["real-to-integer"], "remove": ["real-to-integer-argument"]`, "i := x", "procedure q(k: integer); begin end; | q(x)"},
		{`"add": ["return-value"], "remove": ["bare-return"]`, "procedure q; begin return end; |", "function f: real; begin f := 1; return end; |"},
		{`"remove": ["bare-branch"]`, "if i < j then begin end else if j < i then begin end", "if i < j then begin end else i := 1"},
		{`"remove": ["bare-loop-body"]`, "while i < j do begin end", "while i < j do i := j"},
		{`"remove": ["empty-block"]`, "begin i := 1 end", "begin end"},
		{`"remove": ["comparison-as-value"]`, "if (i) < j then i := 1", "if (i < j) then i := 1"},
		{`"reserve": ["output", "size"]`, "write(1)", "var size: integer; | size := 1; i := size"},
	} {
		if found := errorsIn(t, test.language, whole(test.right)); len(found) != 0 {
			t.Errorf("%s: %s: %s", test.language, test.right, found[0].Message)
		}
		if found := errorsIn(t, test.language, whole(test.wrong)); len(found) != 1 {
			t.Errorf("%s: %s draws %d errors", test.language, test.wrong, len(found))
		}
	}
}
