package mend_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/format"
	"pascalc/internal/dev/slips"
	"pascalc/internal/dev/testkit/trial"
	"pascalc/lexer"
	"pascalc/parser"
)

// The tests here take the interpreter as the judge of fmt, fix and flow analysis.

// scattered returns a program with random space, and some comments, between its tokens.
func scattered(text string, dialect lexer.Dialect, random *rand.Rand) string {
	source := diag.NewFile("", text)
	tokens, _ := lexer.Scan(source, dialect)
	gaps := []string{" ", " ", " ", "\n", "\n\n\t", "   ", " { a note } ", "\n{ one\n  more }\n"}
	var out strings.Builder
	for _, token := range tokens {
		out.WriteString(gaps[random.IntN(len(gaps))] + source.Slice(token.Span))
	}
	return out.String()
}

func TestLayoutChangesNoOutput(t *testing.T) {
	random := rand.New(rand.NewPCG(31, 1))
	for _, p := range trial.Programs(t) {
		for range 20 {
			source := diag.NewFile("", scattered(p.Text, p.Dialect, random))
			style := format.Style{Width: 40 + random.IntN(60), Keywords: [...]format.Case{format.Lower, format.Upper}[random.IntN(2)]}
			edits, err := format.Edits(source, parser.Config{Dialect: p.Dialect}, style)
			if err != nil || edits == nil {
				t.Fatalf("%s is not laid out: %v", p.Path, err)
			}
			laidOut, _ := source.Rewrite(edits)
			if got := trial.Run(laidOut, p.Dialect, p.Input); got.Output != p.Output {
				t.Fatalf("this prints %q:\n%s", got.Output, laidOut)
			}
		}
	}
}

// No fix can know what a slip has typed over, as in ")(1)" for "f(1)". So a few may differ.
func TestMendedProgramsPrintTheSame(t *testing.T) {
	random, mended := rand.New(rand.NewPCG(31, 2)), 0
	var changed []string
	for _, p := range trial.Programs(t) {
		for range 250 {
			text, what := slips.Plant(p.Text, p.Dialect, random)
			saved := fix(t, text, p.Dialect).Saved
			got := trial.Run(saved, p.Dialect, p.Input)
			if saved == text || got.IsWrong {
				continue
			}
			if mended++; got.Output != p.Output {
				changed = append(changed, p.Path+": "+what)
			}
		}
	}
	if mended < 200 || len(changed)*100 > mended {
		t.Errorf("of %d mended programs, these print something else:\n%s", mended, strings.Join(changed, "\n"))
	}
}

func TestRepairsKeepTheirMeaning(t *testing.T) {
	for wrong, want := range map[string]string{
		"a = 1\n  b := 2":                            "1 2",
		"if a > b then a := 1; else a := 2":          "2 7",
		"if a < b and b < 9 then a++":                "4 7",
		"if a == b || a != 0 then a := b % 2":        "1 7",
		"WHIEL 0 < a do a := a - 2":                  "-1 7",
		"if 0 < a < b then b := 0":                   "3 0",
		"case a of 3: a := 1; b := 1; 2: a := 2 end": "1 1",
		"if a > 0 a := b":                            "7 7",
	} {
		saved := fix(t, "var a, b: integer;\nbegin\n  a := 3; b := 7;\n  "+wrong+";\n  write(a, ' ', b)\nend.", lexer.Common).Saved
		if got := trial.Run(saved, lexer.Common, ""); got.Output != want {
			t.Errorf("this prints %q, not %q:\n%s", got.Output, want, saved)
		}
	}
}

// The programs have a statement on each line and no jumps, so a run reaches each line unless it stops before.
func TestCertainFaultsStopTheRun(t *testing.T) {
	const head = `program p(output); procedure q;
		var i, j: integer; d: 0..9; x: real; c: char; a: array [1..3] of integer; s: set of 1..4; p, o: ^integer; f: text;
		begin i := 1; j := 2;`
	forms := strings.Split(`i := N|j := N|d := N|x := N|a[N] := N|s := [N]|i := N div N|j := N mod N|x := sqrt(N)|x := ln(N)|x := x / N|`+
		`c := chr(N)|i := N * N|j := N + N|i := trunc(x)|new(p)|dispose(p)|p := nil|o := p|p^ := N|write(N:N)|rewrite(f)|reset(f)|`+
		`write(f, N)|read(f, c)|case N of 1, 2: end|for i := N to 2 do a[i] := 1|for j := 0 to 1 do x := 1 / j|d := pred(d)`, "|")
	numbers := strings.Fields("0 1 1 2 2 3 10 300 (-1) maxint i i j j d a[1] p^")
	random, warned := rand.New(rand.NewPCG(31, 3)), map[diag.Code]bool{}
	for n := range 6000 {
		body := ""
		for range 1 + random.IntN(4) {
			statement := forms[random.IntN(len(forms))]
			for strings.Contains(statement, "N") {
				statement = strings.Replace(statement, "N", numbers[random.IntN(len(numbers))], 1)
			}
			body += "\n" + statement + ";"
		}
		dialect := [...]lexer.Dialect{lexer.ISO, lexer.Common}[n%2]
		result := trial.Check(fmt.Sprintf("%s%s\nend; begin q end.", head, body), dialect)
		outcome, line := trial.Of(result, ""), result.File.Source.Line
		for _, d := range result.Diagnostics {
			if outcome.IsWrong || !strings.HasPrefix(string(d.Code), "fault-") {
				continue
			}
			if warned[d.Code] = true; outcome.Stop == nil || line(outcome.Stop.Span.Start) > line(d.Span.Start) {
				t.Errorf("under %s the run passes %q in:%s", dialect, d.Message, body)
			}
		}
	}
	if len(warned) < 11 {
		t.Errorf("only these faults were foretold: %v", warned)
	}
}
