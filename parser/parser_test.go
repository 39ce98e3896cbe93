package parser_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/lexer"
	"pascalc/parser"
)

func parse(text string, dialect lexer.Dialect) (*ast.File, diag.List) {
	return parser.Parse(diag.NewFile("test.pas", text), parser.Config{Dialect: dialect})
}

// Frames that make a whole program of a piece.
const (
	whole       = "%s"
	declaration = "program p(f); %s begin end."
	denoter     = "program p(f); var v: %s; begin end."
	statement   = "program p(f); begin %s end."
	expression  = "program p(f); begin v := %s end."
)

type production struct{ name, frame, right, wrong string }

// checkProductions checks that each right piece is accepted, and that each wrong one draws one error, in the piece or at its edge.
func checkProductions(t *testing.T, dialect lexer.Dialect, productions []production) {
	for _, p := range productions {
		if _, problems := parse(fmt.Sprintf(p.frame, p.right), dialect); len(problems) > 0 {
			t.Errorf("%s: %q is refused: %s", p.name, p.right, problems[0].Message)
		}
		_, problems := parse(fmt.Sprintf(p.frame, p.wrong), dialect)
		if problems.Count(diag.Error) != 1 {
			t.Errorf("%s: %q draws %q, and not one error", p.name, p.wrong, testkit.Codes(problems))
			continue
		}
		inPiece := int(problems[0].Span.Start) - strings.Index(p.frame, "%s")
		if inPiece < -1 || inPiece > len(p.wrong)+1 {
			t.Errorf("%s: the error of %q lies outside it: %s", p.name, p.wrong, problems[0].Message)
		}
	}
}

func TestSubsetProductions(t *testing.T) {
	checkProductions(t, lexer.Subset, []production{
		{"program", whole, "program p(f); begin end.", "program p; begin end."},
		{"program's end", whole, "program p(f); begin end. { done }", "program p(f); begin end. more"},
		{"identifier_list", whole, "program p(a, b, c); begin end.", "program p(a, b,); begin end."},
		{"declarations", declaration, "var a: real; var b, c: real;", "var a: real; b: real;"},
		{"type", denoter, "array [1..5] of real", "array [-1..5] of real"},
		{"standard_type", denoter, "integer", "char"},
		{"subprogram_declarations", declaration, "procedure a; begin end; procedure b; begin end;", "procedure a; begin end procedure b; begin end;"},
		{"subprogram_declaration", declaration, "procedure a; var b: real; begin end;", "procedure a; procedure b; begin end; begin end;"},
		{"subprogram_head", declaration, "function a: real; begin end;", "function a: array [1..2] of real; begin end;"},
		{"subprogram_head's result", declaration, "function a(b: real): real; begin end;", "function a(b: real); begin end;"},
		{"arguments", declaration, "procedure a(b: real); begin end;", "procedure a(); begin end;"},
		{"parameter_list", declaration, "procedure a(b, c: real; d: array [1..2] of real); begin end;", "procedure a(b: real, c: real); begin end;"},
		{"compound_statement", statement, "begin begin end end", "begin begin end"},
		{"optional_statements", statement, "", "; a"},
		{"statement_list", statement, "a; b; c", "a; b;"},
		{"assignment", statement, "a := 1", "a := "},
		{"if", statement, "if a then b", "if a then"},
		{"if with else", statement, "if a then b else c", "if a then b; else c"},
		{"while", statement, "while a do b", "while a b"},
		{"variable", statement, "a[i + 1] := 1", "a[i, j] := 1"},
		{"procedure_statement", statement, "a; b(1)", "a()"},
		{"expression_list", statement, "a(1, b, c + 1)", "a(1, , 2)"},
		{"expression", expression, "a <= b", "a < b < c"},
		{"simple_expression", expression, "-a + b - c or d", "a + -b"},
		{"term", expression, "a * b / c div d mod e and f", "a * * b"},
		{"factor", expression, "not (a) + b[1] + c(2) + 1.5", "(a)[1]"},
		{"sign", expression, "+a", "- -a"},
	})
}

func TestISOProductions(t *testing.T) {
	checkProductions(t, lexer.ISO, []production{
		{"heading", whole, "program p; begin end.", "begin end."},
		{"label", declaration, "label 1, 9999;", "label a;"},
		{"constant", declaration, "const a = -b; c = 'x';", "const a = b + 1;"},
		{"order", declaration, "const a = 1; type b = c;", "type b = c; const a = 1;"},
		{"enumerated_type", denoter, "(a, b)", "(a = 1, b)"},
		{"subrange_type", denoter, "-a..'z'", "a.."},
		{"array_type", denoter, "packed array (.a, 1..2.) of b", "array of b"},
		{"record_type", denoter, "record a, b: c; end", "record a: b c: d end"},
		{"variant_part", denoter, "record case a: b of 1, 2: (c: d); 3: () end", "record case a of 1: (c: d end"},
		{"set_type", denoter, "set of a", "set a"},
		{"file_type", denoter, "file of a", "file"},
		{"pointer_type", denoter, "@a", "^array [a] of b"},
		{"directive", declaration, "procedure a; forward;", "procedure a; inline; begin end;"},
		{"parameter_group", declaration, "procedure a(var b: c; function d(e: f): g); forward;", "procedure a(const b: c); forward;"},
		{"conformant_array", declaration, "procedure a(b: array [c..d: e; f..g: h] of i); forward;", "procedure a(b: array [1..2] of i); forward;"},
		{"repeat", statement, "repeat a; b; until c", "repeat a"},
		{"for", statement, "for a := b downto c do", "for a in b do"},
		{"case", statement, "case a of 1, 2: b; 3: ; end", "case a of 1..2: b end"},
		{"with", statement, "with a, b^ do c", "with do c"},
		{"goto", statement, "1: goto 1", "goto 1 + 1"},
		{"selectors", expression, "a[1, 2]^.b[3]", "a(1).b"},
		{"set_value", expression, "[] + [a, b..c]", "[a..]"},
		{"field width", statement, "a(b:1:2)", "a(b:1:2:3)"},
	})
}

func TestCommonProductions(t *testing.T) {
	checkProductions(t, lexer.Common, []production{
		{"uses", whole, "uses a, b; begin end. anything", "uses a b; begin end."},
		{"uses in", whole, "uses a.b in 'c', d; begin end.", "uses a in b; begin end."},
		{"unit", whole, "unit a.b; interface uses c; procedure d; implementation uses e; end.", "unit a; interface end."},
		{"unit_body", whole, "unit a; interface implementation initialization b; finalization c end.", "unit a; interface implementation begin finalization end."},
		{"typed constant", declaration, "const a: b = ((c: 1; d: 2), (c: 3));", "const a: b;"},
		{"initialised variable", declaration, "var a: b = 1; c: d absolute a;", "var a: b := 1;"},
		{"parameter modes", declaration, "procedure a(const b; out c: d; e: array of const; f: g = 1); overload; forward;", "procedure a(b); forward;"},
		{"procedural type", denoter, "function (a: b): c", "function (a: b)"},
		{"string type", denoter, "string[2 * a]", "string[]"},
		{"case", statement, "case a of 'b'..'c': d otherwise e; f end", "case a of else b end"},
		{"for in", statement, "for a in b do a += 1", "for a in do"},
		{"operators", expression, "@a shl 1 xor -b ** $1F >< 'x'^M#10", "a shl"},
	})
}

// shape returns a program's first statement in postfix form.
func shape(t *testing.T, text string) string {
	file, problems := parse(fmt.Sprintf(statement, text), lexer.Subset)
	var out strings.Builder
	if err := (ast.Printer{File: file}).Postfix(&out); err != nil || len(problems) > 0 {
		t.Fatalf("%s: %v %s", text, err, testkit.Codes(problems))
	}
	return strings.TrimSpace(strings.TrimPrefix(out.String(), "1: x := "))
}

func TestGrouping(t *testing.T) {
	for text, want := range map[string]string{
		"9-5+2": "9 5 - 2 +", "-a*b": "a b * neg", "-a+b": "a neg b +", "8/4/2": "8 4 / 2 /",
		"a+b*c<d": "a b c * + d <", "not a and b or c": "a not b and c or", "(a+b)*f(c,d[1])": "a b + c d 1 [] f(2) *",
	} {
		if got := shape(t, "x := "+text); got != want {
			t.Errorf("%s is %q, want %q", text, got, want)
		}
	}
}

func TestElseTakesTheNearestIf(t *testing.T) {
	file, _ := parse(fmt.Sprintf(statement, "if a then if b then c else d"), lexer.Subset)
	outer := file.Program.Block.Body.List[0].(*ast.If)
	if outer.Else != nil || outer.Then.(*ast.If).Else == nil {
		t.Error("the 'else' went to the outer 'if'")
	}
}

func TestEveryNodeLiesInsideItsParent(t *testing.T) {
	for name, dialect := range map[string]lexer.Dialect{"subset": lexer.Subset, "iso": lexer.ISO, "common": lexer.Common} {
		file, _ := parse(testkit.Read(t, "testdata/"+name+"/right.pas"), dialect)
		ast.Inspect(file.Program, func(parent ast.Node) bool {
			ast.Children(parent, func(_ string, child ast.Node) {
				if outer, inner := parent.Span(), child.Span(); !outer.Contains(inner.Start) || !outer.Contains(inner.End) {
					t.Errorf("%s: %T %v is outside %T %v", name, child, inner, parent, outer)
				}
			})
			return true
		})
	}
}

func TestDepthLimit(t *testing.T) {
	nest := func(n int) map[string]string {
		return map[string]string{
			"parentheses": fmt.Sprintf(expression, strings.Repeat("(", n)+"1"+strings.Repeat(")", n)),
			"chain":       fmt.Sprintf(expression, "1"+strings.Repeat("+1", n)),
			"blocks":      fmt.Sprintf(statement, strings.Repeat("begin ", n)+strings.Repeat("end ", n)),
		}
	}
	for n, want := range map[int]string{parser.MaxDepth - 20: "", parser.MaxDepth + 1: "nesting-too-deep", 20 * parser.MaxDepth: "nesting-too-deep"} {
		for name, text := range nest(n) {
			if _, problems := parse(text, lexer.Subset); testkit.Codes(problems) != want {
				t.Errorf("%d %s: got %q, want %q", n, name, testkit.Codes(problems), want)
			}
		}
	}
}

func TestManyMistakesAreEachReported(t *testing.T) {
	const mistakes = 20_000
	_, problems := parse("begin\n"+strings.Repeat("a := 1\nb = 2;\n", mistakes/2)+"end.", lexer.Common)
	if len(problems) != mistakes {
		t.Errorf("got %d diagnostics, want %d", len(problems), mistakes)
	}
}

func TestSwallowedEndIsNotAccepted(t *testing.T) {
	for dialect, want := range map[lexer.Dialect]string{lexer.FPC: "unclosed-comment", lexer.TP: "", lexer.Common: "not-in-default-mode"} {
		if _, problems := parse("begin a; { one { two }\nend.", dialect); testkit.Codes(problems) != want {
			t.Errorf("in %s got %q, want %q", dialect, testkit.Codes(problems), want)
		}
	}
}

func TestDeprecatedPartsGivesTheWholeTree(t *testing.T) {
	for text, want := range map[string]int{"var a: real; procedure p; begin end; begin p end.": 1, "var a real; begin end.": 0} {
		parts := slices.Collect(parser.Parts(diag.NewFile("", text), lexer.Common))
		if len(parts) != want || want > 0 && len(parts[0].Program.Block.Decls) != 2 {
			t.Errorf("%q has %d parts", text, len(parts))
		}
	}
}

func TestModeCountsAfterALongHeading(t *testing.T) {
	file, problems := parse("program p("+strings.Repeat("f, ", 500)+"g); {$mode delphi} begin end.", lexer.Common)
	if len(problems) > 0 || !file.Language.Has(lexer.ImplicitDereference) {
		t.Errorf("the mode is not obeyed: %s", testkit.Codes(problems))
	}
}

func TestWhatIsBeyondScopeSaysSoOnce(t *testing.T) {
	for program, construct := range map[string]string{
		"type box<t> = record item: t end; begin end.":                        "generics",
		"var list: tlist<integer>; begin end.":                                "generics",
		"type latin = type ansistring(1252); begin end.":                      "code page",
		"type r = record n: byte; procedure clear; end; begin end.":           "records with methods",
		"type r = record n: byte; constructor make(a: byte); end; begin end.": "records with methods",
		"type h = type helper for integer end; begin end.":                    "helpers",
		"type h = record helper for integer end; begin end.":                  "helpers",
		"uses sysutils; begin writeln('abc'.length) end.":                     "helpers",
		"operator := (a: byte): char; begin end; begin end.":                  "operators",
		"type o = object n: byte; property m: byte read n; end; begin end.":   "properties",
		"{$mode macpas} begin end.":                                           "macpas",
	} {
		if _, problems := parse(program, lexer.Common); testkit.Codes(problems) != "unsupported" || !strings.Contains(problems[0].Message, construct) {
			t.Errorf("%s\ndraws %q, want one message about %s", program, testkit.Codes(problems), construct)
		}
	}
}
