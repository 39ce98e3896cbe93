package flow_test

import (
	"fmt"
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/flow"
)

// Each warning's wording is tested by the programs in testdata/warnings.

func warnings(t *testing.T, text string) diag.List {
	file, syntax := parser.Parse(diag.NewFile("", text), parser.Config{})
	info, problems := sema.Check(file)
	if problems = append(syntax, problems...); len(problems) > 0 {
		t.Fatalf("%.200s: %s", text, problems[0].Message)
	}
	return flow.Check(info)
}

func TestPaths(t *testing.T) {
	for body, want := range map[string]string{
		"goto 1; i := 1; 1: write(i)":                                 "unreachable-code fault-unset",
		"if n > 0 then goto 1; i := 1; 1: write(i)":                   "maybe-unset",
		"repeat read(i); if i = 0 then break until false; write(i)":   "",
		"while true do read(i); write(i)":                             "unreachable-code",
		"if n > 0 then i := 1 else exit; write(i)":                    "",
		"case n of 1: i := 1; 2: i := 2 end; write(i)":                "maybe-unset",
		"case n of 1: i := 1 else i := 2 end; write(i)":               "",
		"i := 0; if n > 0 then i := 0; write(n div i)":                "fault-division",
		"i := 0; if n > 0 then i := 1; write(n div i)":                "",
		"i := 0; if i <> 0 then write(n div i)":                       "",
		"i := 0; while n > i do begin i := i + 1; write(n div i) end": "",
		"for i := 0 to n do write(1 div i)":                           "fault-division",
		"for i := 3 downto 0 do write(n div i)":                       "fault-division",
		"for i := 3 downto 0 do if i > n then write(n div i)":         "",
		"i := 0; repeat write(n) until i > n":                         "endless-loop",
		"i := 1; repeat write(n) until i = 1":                         "",
		"i := 0; while i < n do change(i)":                            "",
		"i := 0; while i < n do begin write(i); if eof then exit end": "",
	} {
		label := ""
		if strings.Contains(body, "goto") {
			label = "label 1;"
		}
		text := fmt.Sprintf("procedure change(var k: integer); begin k := 1 end; procedure p(n: integer); %s var i: integer; begin %s end;"+
			"var g: integer; begin change(g); p(g) end.", label, body)
		if got := testkit.Codes(warnings(t, text)); got != want {
			t.Errorf("%s: got %q, want %q", body, got, want)
		}
	}
}

func TestGivesUpOnAHugeRoutineOnly(t *testing.T) {
	program := func(size int) string {
		var names, branches strings.Builder
		for i := range size {
			fmt.Fprintf(&names, "v%d, ", i)
			fmt.Fprintf(&branches, "if eof then v%d := 1;\n", i)
		}
		return "procedure p; var " + names.String() + "u: integer; begin " + branches.String() + "write(u) end;" +
			"var zero: integer; begin p; write(1 div zero) end."
	}
	for size, want := range map[int]string{100: "fault-unset fault-division", 100_000: "partly-checked fault-division"} {
		if got := testkit.Codes(warnings(t, program(size))); got != want {
			t.Errorf("%d variables: got %.80q, want %q", size, got, want)
		}
	}
}

func TestWarningsComeOutInOrder(t *testing.T) {
	var text strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&text, "procedure p%d; begin end;\n", i)
		fmt.Fprintf(&text, "function f%d: byte; begin p%[1]d end;\n", i)
	}
	want := strings.TrimSpace(strings.Repeat("unused-routine fault-no-result ", 1000))
	if got := testkit.Codes(warnings(t, text.String()+"begin end.")); got != want {
		t.Errorf("got %.200s", got)
	}
}

func TestAConstantThatADirectiveTestsIsUsed(t *testing.T) {
	if got := testkit.Codes(warnings(t, "const level = 1; spare = 2; begin {$if Level = 1} writeln {$endif} end.")); got != "unused-constant" {
		t.Errorf("got %q", got)
	}
}

func TestValuesFollowTheArithmeticOfTheLanguage(t *testing.T) {
	// The remainder is 1 to the standard, and -1 to Free Pascal.
	const text = "program p(output); var i: integer; begin i := -7; write(1 div (i mod 2 - 1)) end."
	course, err := lexer.NewCourse(lexer.Changes{Add: []lexer.Feature{lexer.Feature(feature.FreePascalArithmetic)}})
	if err != nil {
		t.Fatal(err)
	}
	for course, want := range map[*lexer.Course]string{nil: "fault-division", course: ""} {
		file, _ := parser.Parse(diag.NewFile("", text), parser.Config{Dialect: lexer.ISO, Course: course})
		info, _ := sema.Check(file)
		if got := testkit.Codes(flow.Check(info)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
