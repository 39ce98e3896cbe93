package interp_test

import (
	"context"
	"encoding/binary"
	"errors"
	"io"
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/dev/testkit/trial"
	"pascalc/interp"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/meaning"
	"pascalc/sema/project"
)

// Free Pascal 3.2.2 prints the same for each of these that it can compile.
func TestPrograms(t *testing.T) {
	for _, p := range trial.Programs(t) {
		if got := trial.Run(p.Text, p.Dialect, p.Input); got.Output != p.Output || got.Stop != nil || got.IsWrong {
			t.Errorf("%s gives %+v", p.Path, got)
		}
	}
}

const declarations = `program p(input, output);
type digit = 0..9; row = array [1..3] of integer; link = ^cell; word = packed array [1..2] of integer;
  cell = record case tag: boolean of true: (a: integer); false: (b: real) end;
var i, j: integer; d: digit; x: real; c: char; r, r2: row; p, q: link; s: set of digit; w: word;
  u: record case boolean of true: (a: integer); false: (b: real) end; f: file of integer; t: text;
function id(n: integer): integer; begin id := n end;
function some(n: integer): integer; begin if n > 0 then some := n end;
procedure free(var n: integer); begin dispose(p) end;
procedure flip(var n: integer); begin p^.tag := false end;
procedure advance(var n: integer); begin put(f) end;
procedure narrow(var a: array [low..high: digit] of integer); begin end;
`

// Each statement stops at the text that its message must have.
func TestFaults(t *testing.T) {
	for _, test := range []struct {
		statements string
		code       diag.Code
		says       string
	}{
		{"i := j", diag.FaultUnset, "'j' is read"},
		{"r[1] := 1; i := r[id(2)]", diag.FaultUnset, "'r[id(2)]'"},
		{"r2 := r", diag.FaultUnset, "'r'"},
		{"r[1] := 1; pack(r, 1, w)", diag.FaultUnset, "an element of 'r'"},
		{"r[id(4)] := 1", diag.FaultIndex, "4 is outside the bounds 1..3"},
		{"w[1] := 1; w[2] := 1; unpack(w, r, 3)", diag.FaultIndex, "4 is outside"},
		{"d := id(10)", diag.FaultRange, "10 is outside the range 0..9"},
		{"s := [id(10)]", diag.FaultRange, "member 10"},
		{"for d := 9 to id(10) do", diag.FaultRange, "10"},
		{"read(d)", diag.FaultRange, "12"},
		{"i := maxint + id(1)", diag.FaultOverflow, "2147483647 + 1"},
		{"i := maxint + 1", diag.FaultOverflow, "2147483647 + 1"},
		{"i := trunc(1e10)", diag.FaultOverflow, "trunc(1e+10)"},
		{"x := 1e308; x := x * x", diag.FaultOverflow, "too large for a real"},
		{"i := 7 div id(0)", diag.FaultDivision, "7 div 0"},
		{"x := 7 / id(0)", diag.FaultDivision, "7.0 / 0.0"},
		{"i := 7 mod id(-2)", diag.FaultDivision, "7 mod -2"},
		{"x := ln(id(0))", diag.FaultDomain, "ln(0.0)"},
		{"c := chr(id(256))", diag.FaultDomain, "chr(256)"},
		{"case id(3) of 1: end", diag.FaultCase, "no arm for 3"},
		{"write(1:id(0))", diag.FaultWidth, "this is 0"},
		{"for i := 1 to 2 do; j := i", diag.FaultLoopVariable, "'i'"},
		{"i := some(0)", diag.FaultNoResult, "'some'"},
		{"p^.tag := true", diag.FaultPointer, "not been set"},
		{"p := nil; p^.tag := true", diag.FaultPointer, "is nil"},
		{"new(p); q := p; dispose(p); q^.tag := true", diag.FaultPointer, "disposed of"},
		{"new(p); dispose(p); q := p", diag.FaultPointer, "disposed of"},
		{"new(p); p^.tag := true; free(p^.a)", diag.FaultPointer, "still uses"},
		{"new(p); p^.tag := true; p^.b := 1", diag.FaultVariant, "'tag' is true"},
		{"new(p); p^.tag := true; p^.a := 1; p^.tag := false; p^.tag := true; i := p^.a", diag.FaultUnset, "'p^.a'"},
		{"new(p); p^.tag := true; flip(p^.a)", diag.FaultVariant, "still uses"},
		{"u.a := 1; x := u.b", diag.FaultVariant, "another variant"},
		{"new(p, true); p^.tag := false", diag.FaultVariant, "'new'"},
		{"new(p, true); dispose(p)", diag.FaultVariant, "'dispose'"},
		{"new(p, true); new(q); q^.tag := true; p^ := q^", diag.FaultVariant, "as a whole"},
		{"reset(f)", diag.FaultFile, "nothing has been written"},
		{"rewrite(f); get(f)", diag.FaultFile, "open for writing"},
		{"rewrite(f); put(f)", diag.FaultUnset, "buffer"},
		{"rewrite(f); f^ := 1; advance(f^)", diag.FaultFile, "still uses"},
		{"rewrite(t); reset(t); if eoln(t) then", diag.FaultFile, "has ended"},
		{"read(i, j)", diag.FaultInput, "'j' needs an integer, but the input has 'abc'"},
		{"readln; read(x)", diag.FaultInput, "has ended"},
		{"while true do", diag.FaultLimit, "20000 steps"},
		{"while true do write(1:1000)", diag.FaultLimit, "written 1 MiB"},
		{"rewrite(t); while true do write(t, 1:1000)", diag.FaultLimit, "no memory"},
	} {
		got := trial.Run(declarations+"begin "+test.statements+" end.", lexer.ISO, "12 abc")
		if got.Code() != test.code || !strings.Contains(got.Stop.Message, test.says) {
			t.Errorf("%s: got %+v", test.statements, got.Stop)
		}
	}
}

// A program that takes and gives back memory for ever runs out of steps, and not of memory.
func TestMemoryIsGivenBack(t *testing.T) {
	got := trial.Run(`label 1;
		type item = record name: string; marks: set of byte; notes: text; list: array [1..200] of integer end;
		var p: ^item; all: array [1..200] of real;
		function use(name: string; copied: array [1..200] of real): string;
		var own: item;
		begin own.name := name; use := name + name; if length(name) > 99 then goto 1 end;
		begin
		1: new(p); p^.name := use('a name that is rather long', all); p^.marks := [1, 3, 5];
		  rewrite(p^.notes); writeln(p^.notes, 1:99); str(1:100, p^.name); dispose(p);
		  use(use(use('a name that is rather long', all), all), all)
		end.`, lexer.Common, "")
	if got.Stop == nil || !strings.Contains(got.Stop.Message, "steps") {
		t.Errorf("got %+v", got.Stop)
	}
}

func TestRefusals(t *testing.T) {
	for text, says := range map[string]string{
		"uses crt; begin write(1) end.":                                    "a unit",
		"type t = object end; begin write(1) end.":                         "an object",
		"var a: array of real; begin write(1) end.":                        "dynamic",
		"var x: single; begin write(1); write(longint(x)) end.":            "cast",
		"var f: text; begin write(1); assign(f, 'name') end.":              "'assign'",
		"begin write(1); write(random(6)) end.":                            "'random'",
		"procedure p; external; begin write(1); p end.":                    "'p', which has no body",
		"label 1; begin write(1); goto 1; begin 1: end end.":               "'goto' into",
		"var a: array [1..sizeof(text)] of real; begin write(1) end.":      "in place of a constant",
		"var i: integer; j: integer absolute i; begin write(1) end.":       "'absolute'",
		"procedure p(var x); begin end; begin write(1) end.":               "anything",
		"var p: procedure; begin write(1) end.":                            "procedural",
		"var p: pointer; i: integer; begin write(1); p := @i; i := 1 end.": "address",
	} {
		if got := trial.Run(text, lexer.Common, ""); got.Code() != diag.Unsupported || !strings.Contains(got.Stop.Message, says) || got.Output != "" {
			t.Errorf("%s: got %q and %+v", text, got.Output, got.Stop)
		}
	}
}

func meaningOf(t testing.TB, text string) *meaning.Program {
	t.Helper()
	program, err := trial.Check(text, lexer.ISO).Meaning()
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func TestDialogue(t *testing.T) {
	program := meaningOf(t, `program p(input, output); var n: integer;
		begin write('first? '); readln(n); write(n:1, ', second? '); readln(n) end.`)
	keys, typing := io.Pipe()
	screen, printing := io.Pipe()
	ctx, cancel := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() {
		_, err := interp.Run(ctx, program, interp.Config{Input: keys, Output: printing})
		ended <- err
	}()
	await := func(want string) {
		got := make([]byte, len(want))
		if io.ReadFull(screen, got); string(got) != want {
			t.Fatalf("got %q, want %q", got, want)
		}
	}
	await("first? ")
	io.WriteString(typing, "7\n")
	await("7, second? ")
	cancel()
	if stopped, ok := errors.AsType[*interp.Error](<-ended); !ok || stopped.Diagnostic.Code != diag.FaultInterrupt {
		t.Errorf("the run ends with %v", stopped)
	}
}

// Each call takes as much of Go's stack as its statements are deep.
func TestDeepStatementsInEndlessRecursion(t *testing.T) {
	program := meaningOf(t, "program p; procedure q; begin "+strings.Repeat("while true do ", 3000)+"q end; begin q end.")
	if _, err := interp.Run(t.Context(), program, interp.Config{}); err == nil || !strings.Contains(err.Error(), "calls under way") {
		t.Errorf("the run ends with %v", err)
	}
}

// varied returns a program in which some tokens give way to others of their class. Each four bytes choose
// one such pair. Changed bytes would hardly ever leave a right program, and only those are run.
func varied(p trial.Program, choices []byte) string {
	source := diag.NewFile("", p.Text)
	tokens, _ := lexer.Scan(source, p.Dialect)
	words, alike := make([]string, len(tokens)), map[lexer.Class][]string{}
	for i, token := range tokens {
		words[i] = source.Slice(token.Span)
		alike[token.Kind.Class()] = append(alike[token.Kind.Class()], words[i])
	}
	for ; len(choices) >= 4; choices = choices[4:] {
		i := int(binary.BigEndian.Uint16(choices)) % len(tokens)
		if class := tokens[i].Kind.Class(); class != lexer.ClassKeyword && class != lexer.ClassPunctuation {
			words[i] = alike[class][int(binary.BigEndian.Uint16(choices[2:]))%len(alike[class])]
		}
	}
	return strings.Join(words, " ")
}

// FuzzRun looks for a right program that makes the interpreter panic, or give two answers.
func FuzzRun(f *testing.F) {
	programs := trial.Programs(f)
	for _, dialect := range []lexer.Dialect{lexer.Subset, lexer.ISO} {
		programs = append(programs, trial.Program{Dialect: dialect, Text: testkit.Read(f, "testdata/"+dialect.String()+"/right.pas")})
	}
	for i, p := range programs {
		f.Add(uint8(i), false, []byte("any token"), p.Input)
	}
	f.Fuzz(func(t *testing.T, which uint8, inCommon bool, choices []byte, input string) {
		p := programs[int(which)%len(programs)]
		text := varied(p, choices)
		if inCommon {
			p.Dialect = lexer.Common
		}
		file, problems := parser.Parse(diag.NewFile("", text), parser.Config{Dialect: p.Dialect, StopEarly: true})
		if problems.Count(diag.Error) > 0 {
			return
		}
		result := &project.Result{File: file}
		result.Info, result.Diagnostics = sema.Check(file)
		if first, second := trial.Of(result, input), trial.Of(result, input); first.Output != second.Output || first.Code() != second.Code() {
			t.Errorf("two runs give %+v and %+v for %s", first, second, text)
		}
	})
}

// FuzzInput reads any bytes. A copy must have their characters, and reading numbers may fail only by a fault of the input.
func FuzzInput(f *testing.F) {
	copier := trial.Check(`program p(input, output); var c: char;
		begin while not eof do if eoln then begin readln; writeln end else begin read(c); write(c) end end.`, lexer.ISO)
	const adder = `program p(input, output); var i: integer; x: real; c: char; begin while true do read(i, x, c) end.`
	adders := [...]lexer.Dialect{lexer.ISO, lexer.Common}
	f.Add("1 2.5e3x\r\n-7 +.5\r\xff\n1e999")
	f.Fuzz(func(t *testing.T, input string) {
		input = input[:min(len(input), 2000)]
		want := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(input)
		if want != "" && !strings.HasSuffix(want, "\n") {
			want += "\n"
		}
		isPlain := strings.ToValidUTF8(input, "") == input && !strings.Contains(input, "\uFEFF")
		if got := trial.Of(copier, input); got.Stop != nil || isPlain && got.Output != want {
			t.Errorf("the copy is %q, and ends with %+v", got.Output, got.Stop)
		}
		for _, dialect := range adders {
			if code := trial.Run(adder, dialect, input).Code(); code != diag.FaultInput && code != diag.FaultRange {
				t.Errorf("reading numbers ends with %q", code)
			}
		}
	})
}

func BenchmarkRun(b *testing.B) {
	for name, text := range map[string]string{
		"calls": `function ways(n: integer): integer; begin if n < 3 then ways := n else ways := ways(n - 1) + ways(n - 2) end;
			begin write(ways(28)) end.`,
		"arrays": `var a: array [0..99999] of integer; i, turn: integer;
			begin for i := 0 to 99999 do a[i] := i; for turn := 1 to 10 do for i := 1 to 99999 do a[i] := (a[i - 1] + i) mod 1000 end.`,
		"pointers": `type link = ^cell; cell = record next: link end; var p: link; i: integer;
			begin new(p); p^.next := p; for i := 1 to 1000000 do p := p^.next end.`,
	} {
		program := meaningOf(b, "program p(output); "+text)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := interp.Run(b.Context(), program, interp.Config{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
