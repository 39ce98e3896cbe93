package mend_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"

	"pascalc/diag"
	"pascalc/internal/dev/slips"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/mend"
	"pascalc/lexer"
	"pascalc/sema/project"
)

func fix(t *testing.T, text string, dialect lexer.Dialect) mend.Result {
	result, err := mend.File(diag.NewFile("", text), config.Settings{Dialect: dialect})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestRepairs(t *testing.T) {
	const head = "var a, b: integer; v: array [1..2] of integer;\r\nbegin\r\n  "
	for wrong, right := range map[string]string{
		"a = 1\r\n  b := 2":                          "a := 1;\r\n  b := 2",
		"if a > b then a := 1; else a := 2":          "if a > b then a := 1 else a := 2",
		"if a < b and b < 9 then a++":                "if (a < b) and (b < 9) then a := a + 1",
		"if a == b || a != 0 then a := b % 2":        "if (a = b) or (a <> 0) then a := b mod 2",
		"WHIEL 0 < a do a := 0":                      "WHILE 0 < a do a := 0",
		"if 0 < a < b then v(1) := 0":                "if (0 < a) and (a < b) then v[1] := 0",
		"writeln(“it’s”, \"a\", a – b)":              "writeln('it’s', 'a', a - b)",
		"case a of 1: a := 1; b := 1; 2: a := 2 end": "case a of 1: begin a := 1; b := 1 end; 2: a := 2 end",
		`writeln("it's", "'", "")`:                   "writeln('it''s', '''', '')",
		"a :- a + 1":                                 "a := a + 1",
		"a := 1;_\r\n  b := 2":                       "a := 1;\r\n  b := 2",
		"readln('a')":                                "readln(a)",
		"if a > 0 a := nothing":                      "if a > 0 then a := nothing",
		// These have no one sure repair.
		"a :-1": "a :-1",
		"while a > 0\r\n    b := a;\r\n    a := 0": "while a > 0\r\n    b := a;\r\n    a := 0",
		"var c: integer = 0;\r\n  c := 1":          "var c: integer = 0;\r\n  c := 1",
		"a := a b":                                 "a := a b",
		"WHIEL 0 < a < b v(1) := 0":                "WHIEL 0 < a < b v(1) := 0",
		"a := b +":                                 "a := b +",
		"repeat a := 1 while a > b":                "repeat a := 1 while a > b",
		"a := 1.5":                                 "a := 1.5",
	} {
		if got := fix(t, head+wrong+"\r\nend.", lexer.Common).Saved; got != head+right+"\r\nend." {
			t.Errorf("%q becomes %q", wrong, strings.TrimPrefix(got, head))
		}
	}
}

// damage drops, doubles, swaps or replaces a few tokens.
func damage(text string, dialect lexer.Dialect, random *rand.Rand) string {
	source := diag.NewFile("", text)
	tokens, _ := lexer.Scan(source, dialect)
	places := random.Perm(len(tokens) - 1)[:1+random.IntN(4)]
	slices.Sort(places)
	for _, i := range slices.Backward(places) {
		span, other := tokens[i].Span, source.Slice(tokens[random.IntN(len(tokens))].Span)
		put := [...]string{" ", source.Slice(span) + " " + source.Slice(span), other, other + " " + source.Slice(span)}
		text = text[:span.Start] + put[random.IntN(len(put))] + text[span.End:]
	}
	return text
}

func TestProperties(t *testing.T) {
	random, mended := rand.New(rand.NewPCG(5, 1)), 0
	for _, dialect := range []lexer.Dialect{lexer.Subset, lexer.ISO, lexer.Common} {
		right := testkit.Read(t, "testdata/"+dialect.String()+"/right.pas")
		if fix(t, right, dialect).Saved != right {
			t.Errorf("the right program of %s is changed", dialect)
		}
		for range 150 {
			text := damage(right, dialect, random)
			before, _ := analysis.Run(diag.NewFile("", text), config.Settings{Dialect: dialect}, project.ThroughTypes)
			once := fix(t, text, dialect)
			switch {
			case before.Diagnostics.Count(diag.Error) == 0 && once.Saved != text:
				t.Fatalf("a right program is changed:\n%s", text)
			case once.SyntaxErrors > before.SyntaxErrors:
				t.Fatalf("fixing adds syntax errors:\n%s", text)
			case fix(t, once.Saved, dialect).Saved != once.Saved:
				t.Fatalf("fixing twice differs from fixing once:\n%s", text)
			case once.Saved != text:
				mended++
			}
		}
	}
	if mended < 100 {
		t.Errorf("only %d programs were changed, too few to show anything", mended)
	}
}

// A fix is wrong if it neither gives back the original tokens nor leaves the file alone.
func TestFixDoesNoHarm(t *testing.T) {
	count := 1000
	if testing.Short() {
		count = 100
	}
	random, tried, restored := rand.New(rand.NewPCG(14, 1)), 0, 0
	var wrong []string
	for _, dialect := range []lexer.Dialect{lexer.Subset, lexer.ISO, lexer.Common} {
		right := testkit.Read(t, "testdata/"+dialect.String()+"/right.pas")
		for range count {
			text, what := slips.Plant(right, dialect, random)
			switch mended := fix(t, text, dialect); {
			case mended.Saved == text && len(mended.Diagnostics) == 0: // the slip made another right program
				continue
			case mended.Saved == text:
			case slices.Equal(slips.Words(mended.Saved, dialect), slips.Words(right, dialect)):
				restored++
			default:
				wrong = append(wrong, dialect.String()+": "+what+"\n"+string(diff.Diff("typed", []byte(text), "fixed", []byte(mended.Saved))))
			}
			tried++
		}
	}
	if tried < count {
		t.Fatalf("only %d slips drew an error", tried)
	}
	if len(wrong)*500 > max(tried, 500) || restored*10 < tried {
		t.Errorf("of %d slips, %d are restored and these are mended wrongly:\n%s", tried, restored, strings.Join(wrong, "\n"))
	}
}
