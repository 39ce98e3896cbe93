package sema

import (
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema/internal/library"
	"pascalc/symtab"
)

// The rules of each dialect are tested by the programs in testdata/.

func check(t *testing.T, text string, dialect lexer.Dialect) (*Info, diag.List) {
	file, problems := parser.Parse(diag.NewFile("", text), parser.Config{Dialect: dialect})
	if len(problems) > 0 {
		t.Fatalf("%.80s: %s", text, problems[0].Message)
	}
	return Check(file)
}

func TestChecksShareNoSymbols(t *testing.T) {
	const text = "uses dos; var d: datetime; begin d.year := doserror; writeln(maxint); halt end."
	first, _ := check(t, text, lexer.Common)
	ast.Inspect(first.File.Program, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok {
			*first.SymbolOf(id) = symtab.Symbol{}
		}
		return true
	})
	if _, problems := check(t, text, lexer.Common); len(problems) > 0 {
		t.Errorf("the second check finds: %s", problems[0].Message)
	}
}

func TestDeprecatedCheckerCanBeUsedAgain(t *testing.T) {
	var checker Checker
	for _, want := range []string{"undeclared-name", ""} {
		file, _ := parser.Parse(diag.NewFile("", "begin "+want[:min(5, len(want))]+" end."), parser.Config{})
		if _, ok := checker.Check(file); !ok || testkit.Codes(checker.Diagnostics()) != want {
			t.Errorf("got %q, want %q", testkit.Codes(checker.Diagnostics()), want)
		}
	}
}

func TestTypesHaveOnlyTheFieldsOfTheirKind(t *testing.T) {
	ordinals := []symtab.Kind{symtab.Integer, symtab.Boolean, symtab.Char, symtab.Enum}
	owners := map[string][]symtab.Kind{
		"Low": ordinals, "High": append(ordinals, symtab.String), "Host": ordinals, "Values": {symtab.Enum},
		"Packed": {symtab.Array, symtab.Record, symtab.Set, symtab.File}, "HasFile": {symtab.Array, symtab.Record, symtab.File},
		"Elem": {symtab.Array, symtab.Set, symtab.File, symtab.Pointer, symtab.String}, "Index": {symtab.Array},
		"Fields": {symtab.Record}, "Variants": {symtab.Record}, "Parent": {symtab.Record}, "Convention": {symtab.Routine}, "Params": {symtab.Routine}, "Result": {symtab.Routine}, "Accepts": {symtab.Generic},
	}
	info, _ := check(t, testkit.Read(t, "testdata/common/right.pas"), lexer.Common)
	for _, symbol := range slices.Concat(info.symbols, standard.System.Exports().Symbols, standard.SysUtils.Exports().Symbols) {
		for field, kinds := range owners {
			if symbol != nil && !reflect.ValueOf(*symbol.Type).FieldByName(field).IsZero() && !slices.Contains(kinds, symbol.Type.Kind) {
				t.Errorf("the type of %s has %s", symbol.Name, field)
			}
		}
	}
}

func TestConstantValues(t *testing.T) {
	for text, want := range map[string]string{
		"7 div 2 + 7 mod -2": "4", "1 shl 4 xor 3": "19", "1 / 4": "0.25", "'a' + 'bc'": "'abc'", "chr(ord('a') + 1)": "'b'",
		"length('ne')": "2", "succ(false) and ('a' < 'b')": "true", "round(2.5)": "2", "high(byte) - maxint": "-32512",
		"sizeof(word)": "2", "abs(-1.5)": "1.5", "byte(200)": "200",
		"-1 and 3": "3", "-2 * 3 and 7": "2", "-1 shr 1": "9223372036854775807", "int64(1) shl 63": "-9223372036854775808",
		"byte(300)": "44", "shortint(200)": "-56", "trunc(4.35 * 100)": "435", "0.1 + 0.2 = 0.3": "true",
		"2 * pi": "6.283185307179586", "maxlongint + 1": "2147483648", "-7 mod 2": "-1",
	} {
		info, problems := check(t, "const c = "+text+"; begin end.", lexer.Common)
		value := info.File.Program.Block.Decls[0].(*ast.Section).Decls[0].(*ast.ConstDecl).Value
		v, known := info.ValueOf(value)
		if got := info.TypeOf(value).Format(v); got != want || !known || len(problems) > 0 {
			t.Errorf("%s is %s (known: %v), want %s", text, got, known, want)
		}
	}
}

// Each value is what Free Pascal 3.2.2 prints. One that pascalc cannot be sure of is "?".
func TestValuesFollowTheMode(t *testing.T) {
	const declarations = `type e = (x, y); {$packenum 2} f = (v, w); {$z+} g = (m, n);
		var b: byte; i: smallint; l: longint; big: int64; q: qword; const third = 1 / 3;`
	for _, test := range [][3]string{
		{"fpc", "sizeof(e) + 10 * sizeof(f) + 100 * sizeof(g)", "424"},
		{"tp", "sizeof(e) + 10 * sizeof(f) + 100 * sizeof(g)", "421"},
		{"fpc", "sizeof(big + 1)", "8"}, {"fpc", "sizeof(i * i)", "8"}, {"fpc", "sizeof(b and i)", "2"},
		{"fpc", "sizeof(b shl 1)", "4"}, {"fpc", "sizeof(not b)", "1"}, {"fpc", "sizeof(-b)", "8"},
		{"fpc", "sizeof(abs(i))", "4"}, {"fpc", "sizeof(succ(big))", "8"}, {"fpc", "trunc(third * 3)", "1"},
		{"iso", "(-7) mod 2", "1"}, {"iso", "round(2.5)", "3"}, {"iso", "maxint", "2147483647"},
		{"fpc", "high(qword)", "?"}, {"fpc", "length('né')", "?"}, {"fpc", "chr(300)", "?"},
		{"fpc", "sizeof(1)", "?"}, {"fpc", "not qword(1)", "?"}, {"fpc", "trunc(ln(1000) / ln(10))", "?"},
	} {
		info, problems := check(t, "{$mode "+test[0]+"} "+declarations+" c = "+test[1]+"; begin end.", lexer.Common)
		got := "?"
		if c := info.Scope.Lookup("c"); c.Value != nil {
			got = c.Type.Format(*c.Value)
		}
		if got != test[2] || len(problems) > 0 {
			t.Errorf("under %s, %s is %s (%s), want %s", test[0], test[1], got, testkit.Codes(problems), test[2])
		}
	}
}

func TestTypesOfRightPrograms(t *testing.T) {
	info, _ := check(t, `program p; var s: set of 1..5; u: set of 3..9;
		procedure q(i: integer); begin end; begin q(1); u := s + u end.`, lexer.ISO)
	statements := info.File.Program.Block.Body.List
	if got := info.TypeOf(statements[0].(*ast.CallStmt).X); got != symtab.NoValueType {
		t.Errorf("a call of a procedure has the type %s", got)
	}
	if got := info.TypeOf(statements[1].(*ast.Assign).Value).String(); got != "set of integer" {
		t.Errorf("a union has the type %s", got)
	}
	file, _ := parser.Parse(diag.NewFile("", "program p(output); begin repeat until true end."), parser.Config{Dialect: lexer.Subset})
	if info, _ := Check(file); info.Sound {
		t.Error("a program is sound though its dialect refuses it")
	}
}

func TestDialectsDiffer(t *testing.T) {
	tests := []struct{ text, subset, iso, common string }{
		{"var a: array [1..2] of real; var b: array [1..2] of real; begin a := b end.", "assignment-mismatch", "-", ""},
		{"function f: real; begin end; begin end.", "result-not-assigned", "result-not-assigned", ""},
		{"function f: real; begin f := 1 end; begin f end.", "wrong-kind", "wrong-kind", ""},
		{"var i: integer; begin i := i div 0 end.", "", "", "bad-constant"},
		{"var i: integer; begin i := not i end.", "operand-mismatch", "operand-mismatch", ""},
		{"begin read(maxint) end.", "missing-standard-file not-a-variable", "missing-standard-file not-a-variable", "not-a-variable"},
	}
	for _, test := range tests {
		for dialect, want := range map[lexer.Dialect]string{lexer.Subset: test.subset, lexer.ISO: test.iso, lexer.Common: test.common} {
			if want == "-" { // a syntax error there
				continue
			}
			if _, problems := check(t, "program p(output); "+test.text, dialect); testkit.Codes(problems) != want {
				t.Errorf("%s in %s: got %q, want %q", test.text, dialect, testkit.Codes(problems), want)
			}
		}
	}
}

func TestFreePascalCorners(t *testing.T) {
	for text, want := range map[string]string{
		"procedure p(var n: integer); begin end; var k: 1..1000; begin p(k) end.":                                    "",
		"procedure p(var n: byte); begin end; var k: 0..9; begin p(k) end.":                                          "argument-mismatch",
		"procedure p(n: byte); forward; procedure p; begin end; procedure p(n: byte); begin end; begin p; p(1) end.": "",
		"procedure p(var x: real); begin end; begin p(10) end.":                                                      "not-a-variable",
		"program p; type t = byte; var x: p.t; y: system.byte; begin x := y end.":                                    "",
		"uses mouse; var x: mouse.pointtype; begin end.":                                                             "unknown-unit",
		"uses sysutils; var i: integer; begin write(i.tostring, i.nonsense) end.":                                    "bad-selector",
		"program p(output); var p: byte; begin end.":                                                                 "not-in-default-mode",
		"{$mode fpc} program p(output); var p: byte; begin end.":                                                     "duplicate-name",
		"program p(output); var i: 1..5; begin for i := 1 to 6 do end.":                                              "bad-constant",
		"uses math, strutils; begin write(ifthen(true, 1, 2) + 1, ifthen(true, 'a') + 'b') end.":                     "",
		"program random; begin write(random(3)) end.":                                                                "wrong-kind",
		"program p; var x: real; begin p.x := pi() end.":                                                             "",
		"type t = byte; function f(t: t): t; var u: t; begin u := t; f := u end; begin end.":                         "",
		"type list = array of real; var l: list; begin l := list.create(1, 'a') end.":                                "argument-mismatch",
		"{$mode delphi} var p: ^textrecord; begin end.":                                                              "undeclared-name",
		"type p = ^f; f = procedure(a: p); q = ^g; g = procedure(a: q); var x: f; y: g; begin x := y end.":           "",
		"var i: integer; begin case i of 1: ; default: end end.":                                                     "foreign-statement",
		"function f: real; begin return(1) end; begin end.":                                                          "foreign-statement",
	} {
		if _, problems := check(t, text, lexer.Common); testkit.Codes(problems) != want {
			t.Errorf("%s: got %q, want %q", text, testkit.Codes(problems), want)
		}
	}
}

// Each ends with a duplicate, which shows that all the rest was taken in.
func TestLargeScopes(t *testing.T) {
	list := func(format string) string {
		var text strings.Builder
		for i := range 100_000 {
			fmt.Fprintf(&text, format, i)
		}
		return text.String() + fmt.Sprintf(format, 0)
	}
	for text, want := range map[string]diag.Code{
		"program p; var " + list("v%d: char; ") + "begin end.":                  diag.DuplicateName,
		"program p; type t = record " + list("f%d: char; ") + "end; begin end.": diag.DuplicateName,
		"program p; begin case 1 of " + list("%d: ; ") + "end end.":             diag.DuplicateCaseLabel,
	} {
		if _, problems := check(t, text, lexer.ISO); testkit.Codes(problems) != string(want) {
			t.Errorf("%.40s: got %.80q", text, testkit.Codes(problems))
		}
	}
}

func TestStandardUnitsAreRight(t *testing.T) {
	var unchecked []string
	files, _ := filepath.Glob("internal/library/units/*.pas")
	for _, file := range files {
		unchecked = append(unchecked, strings.TrimSuffix(filepath.Base(file), ".pas"))
	}
	units := library.NewStandard(func(source *diag.File, sees []*library.Unit) *symtab.Scope {
		unchecked = slices.DeleteFunc(unchecked, func(name string) bool { return strings.EqualFold(name, source.Name) })
		exports, problems := checkStandard(source, sees)
		if len(problems) > 0 || len(exports.Symbols) == 0 {
			t.Errorf("%s has %d names, and these problems: %s", source.Name, len(exports.Symbols), testkit.Codes(problems))
		}
		return exports
	})
	for _, u := range []*library.Unit{units.TurboSystem, units.Short, units.Helpers} {
		u.Lookup("nosuchname") // This loads all parts of the unit.
	}
	for _, u := range units.Usable {
		if !language.IsStandardUnit(strings.ToLower(u.Name())) {
			t.Errorf("the parser does not know of the unit %s", u.Name())
		}
		for _, symbol := range u.Exports().Symbols {
			if u.Probe(strings.ToLower(symbol.Name)) == nil {
				t.Errorf("%s is not offered for its name %s", u.Name(), symbol.Name)
			}
		}
	}
	if len(files) == 0 || len(unchecked) > 0 {
		t.Errorf("of %d files, these belong to no unit: %q", len(files), unchecked)
	}
}
