package sema

import (
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
)

// Each row lists the modes in which Free Pascal 3.2.2 takes the program, and
// "common" if the union does.
func TestModes(t *testing.T) {
	const routine = "procedure q; begin end; var v: procedure; p: pointer; "
	for program, want := range map[string]string{
		"procedure p(a: integer = 1); begin end; begin end.":                                            "objfpc delphi common",
		"procedure p(out a: integer); begin end; begin end.":                                            "objfpc delphi common",
		"{$modeswitch out} procedure p(out a: integer); begin end; begin end.":                          "fpc objfpc tp delphi common",
		"procedure p(a: array [1..2] of integer); begin end; begin end.":                                "common",
		"procedure p(a: integer); forward; procedure p; begin end; begin end.":                          "tp delphi common",
		"procedure p(a: byte); begin end; procedure p(a: char); begin end; begin end.":                  "fpc objfpc common",
		"function f(a: byte): byte; begin f := 1; f := f + 1 end; begin end.":                           "fpc objfpc common",
		routine + "begin v := q end.":                                                                   "tp delphi common",
		routine + "begin v := @q end.":                                                                  "fpc objfpc delphi common",
		routine + "begin @v := p; p := @@v end.":                                                        "tp delphi common",
		"var v: function: byte; i: byte; begin i := v end.":                                             "tp delphi common",
		"var i: integer = 1; begin end.":                                                                "fpc objfpc delphi common",
		"var i: integer; begin for i := 1 to 2 do i := 3 end.":                                          "tp common",
		"var p: ^integer; begin p[1] := 1 end.":                                                         "fpc objfpc common",
		"var p: pointer; begin dispose(p) end.":                                                         "tp delphi common",
		"var s: string; begin case s of 'a'..'c': end end.":                                             "fpc objfpc common",
		"var x: byte absolute $40:$17; begin end.":                                                      "common",
		"procedure p(var s: string); begin end; var s: string[3]; begin p(s) end.":                      "fpc objfpc common",
		"procedure p(var s: ansistring); begin end; var s: string; begin p(s) end.":                     "delphi common",
		"type o = object a: byte; procedure p(a: byte); virtual; abstract; end; begin end.":             "tp delphi common",
		"{$T+} var p: ^integer; c: char; begin p := @c end.":                                            "",
		"{$X-} function f: byte; begin end; begin f end.":                                               "",
		"{$R+} const many = 300; var b: byte; begin b := (many) end.":                                   "",
		"{$R+} var n: shortint; begin n := not byte(1) end.":                                            "fpc objfpc tp delphi common",
		"{$mode fpc} {$modeswitch out} procedure p(a: byte = 1); begin end; begin end.":                 "",
		"{$mode fpc} {$modeswitch result} {$if sizeof(integer) = 2} begin end. {$endif}":                "fpc objfpc tp delphi common",
		"{$mode objfpc} {$modeswitch out-} procedure p(out a: byte); begin end; begin end.":             "",
		"{$mode fpc} {$modeswitch nestedprocvars} procedure p(procedure q); begin p(q) end; begin end.": "fpc objfpc tp delphi common",
		"const n = 1; procedure p; const n = 2; begin end; {$if n = 1} begin end. {$endif}":             "fpc objfpc tp delphi common",
		"{$R+} var b: byte; begin b := 300 end.":                                                        "",
		"type a = array [int64] of byte; begin end.":                                                    "",
		"{$mode objfpc} function f(a: byte = 1): byte; begin result := a end; begin end.":               "fpc objfpc tp delphi common",
		"const n = 2 * 3; {$if (n = 6) and declared(n) and not declared(m)} begin end. {$endif}":        "fpc objfpc tp delphi common",
	} {
		var got []string
		for _, dialect := range []lexer.Dialect{lexer.FPC, lexer.ObjFPC, lexer.TP, lexer.Delphi, lexer.Common} {
			file, problems := parser.Parse(diag.NewFile("", program), parser.Config{Dialect: dialect})
			if _, more := Check(file); problems.Count(diag.Error)+more.Count(diag.Error) == 0 {
				got = append(got, dialect.String())
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s\nis accepted in %q, want %q", program, got, want)
		}
	}
}
