package analysis_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/lexer"
	"pascalc/sema/project"
)

// numbered repeats a text, with each '#' as the number of the round.
func numbered(text string, count int) string {
	var all strings.Builder
	for i := range count {
		all.WriteString(strings.ReplaceAll(text, "#", fmt.Sprint(i)))
	}
	return all.String()
}

func TestWhatIsLeftUncheckedIsSaid(t *testing.T) {
	for name, test := range map[string]struct {
		text      string
		maxErrors int
	}{
		"enough errors": {"var x: byte; begin\n" + strings.Repeat("x := 1\n", 500) + "end.", 50},
		"a long crowd":  {"var x: byte; begin\n" + strings.Repeat("x := 1 x := ( , , ( . ^ ( ,\n", 4000) + "end.", 0},
		"a huge body":   {"var " + numbered("v#: byte;\n", 1500) + "begin\n" + numbered("if v# > 0 then v# := 1;\n", 1500) + "end.", 0},
		"overloads":     {numbered("type t# = (e#); procedure p(a: t#); begin end;\n", 201) + "begin p(e0); p(e1) end.", 0},
	} {
		r, err := project.Check(fstest.MapFS{"p.pas": {Data: []byte(test.text)}}, "p.pas", project.Config{MaxErrors: test.maxErrors})
		if codes := testkit.Codes(r.Diagnostics); err != nil || strings.Count(codes, string(diag.PartlyChecked)) != 1 || r.Diagnostics.Count(diag.Error) > 150 {
			t.Errorf("%s: %.300s, %v", name, codes, err)
		}
	}
}

func TestRecordsOfOneTypeMayBeOpenedWithoutLimit(t *testing.T) {
	text := "var r: record a: char end; q: record b: char end; begin with q do " + strings.Repeat("with r do ", 500) + "begin a := 'a'; b := 1 end end."
	if codes := testkit.Codes(run(text, lexer.Common).Diagnostics); codes != string(diag.AssignmentMismatch) {
		t.Error(codes)
	}
}

func TestALaterTryIsTheOnlyMessageUnlessItIsAName(t *testing.T) {
	const slip = "var n: byte;\nbegin\n  n := 1\n  writeln(n);\n"
	for text, want := range map[string]diag.Code{
		slip + "  try\n    n := 2\n  finally\n  end\nend.":   diag.Unsupported,
		"procedure try; begin end;\n" + slip + "  try\nend.": diag.MissingSemicolon,
	} {
		if codes := testkit.Codes(run(text, lexer.Common).Diagnostics); codes != string(want) {
			t.Errorf("the codes are %q, not %q, for:\n%s", codes, want, text)
		}
	}
}

// The routines of a long file are shared out among the cores.
func TestEachRoutineOfALongFileIsAnalysed(t *testing.T) {
	const routines = 8000
	text := numbered("procedure p#; var unused: byte; begin { to make the file long enough } end;\n", routines) + "begin " + numbered("p#; ", routines) + "end."
	if found := run(text, lexer.Common).Diagnostics; len(found) != routines {
		t.Errorf("there are %d warnings", len(found))
	}
}
