package judge

import (
	"regexp"
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/internal/tool/config"
)

func TestStackTracesAreCrashes(t *testing.T) {
	for output, want := range map[string]string{
		"Traceback (most recent call last):\n  File \"c.py\", line 3, in f\n    x[1]\nIndexError: no\n":  "IndexError: no",
		"IndexError: list index out of range\n":                                                          "IndexError: list index out of range",
		"Exception in thread \"main\" java.lang.NullPointerException\n\tat P.f(P.java:3)\n":              "NullPointerException",
		"panic: runtime error: index out of range\n\ngoroutine 1 [running]:\nmain.f()\n\t/c/main.go:3\n": "panic: runtime error",
		"thread 'main' panicked at src/main.rs:3:5:\nno\n":                                               "panicked",
		"TypeError: x is not a function\n    at f (/c/main.js:3:5)\n":                                    "TypeError: x",
		"Unhandled exception. System.NullReferenceException: no\n   at P.F()\n":                          "NullReferenceException",
		"c.rb:3:in 'f': undefined method (NoMethodError)\n":                                              "NoMethodError",
		"Fatal error: exception Not_found\n":                                                             "Not_found",
		"TypeError: cannot assign a real in line 3\n":                                                    "",
		"error: expected ';'\n  at prog.pas:3:5\n":                                                       "",
		"prog.pas(3,5) Fatal: Syntax error\n":                                                            "",
	} {
		got := (&Judge{}).read(run{status: 1, output: output}).mishap
		if (got == "") != (want == "") || !strings.Contains(got, want) {
			t.Errorf("%q gives %q, not %q", output, got, want)
		}
	}
}

func TestAnExceptionThatReportsAnError(t *testing.T) {
	j := &Judge{ErrorPattern: regexp.MustCompile(`Syntax error`)}
	frames := "Traceback (most recent call last):\n  File \"c.py\", line 90, in f\n    raise Exception('Syntax error in line ' + n)\n"
	if got := j.read(run{status: 1, output: frames + "Exception: Syntax error in line 3\n"}); got.mishap != "" || len(got.lines) != 1 || got.lines[0] != 3 {
		t.Errorf("a report gives %+v", got)
	}
	if got := j.read(run{status: 1, output: frames + "TypeError: no\n"}); got.mishap == "" {
		t.Error("the compiler's own source is taken for a report")
	}
}

func TestListings(t *testing.T) {
	text := scan(diag.NewFile("", "X := 1.50 + a[1..2] + 'it''s'"), config.Settings{})
	for listing, want := range map[string]string{
		"x := 1.5 + a [ 1 .. 2 ] + it's EOF":     "",
		"X := 1.50 + a [ 1 .. 2 ] + 'it''s'":     "",
		"X := 1.50 + a [ 1. . 2 ] + 'it''s'":     "it lists '1.' where line 1 has the token '1'",
		"X := 1.50":                              "its listing ends before '+' on line 1",
		"X := 1.50 + a [ 1 .. 2 ] + 'it''s' end": "it lists 'end' after the last token",
		"":                                       "it lists no token that --token-pattern matches",
	} {
		if got, _ := text.compareListing(readListing(regexp.MustCompile(`\S+`), listing)); got.reason != want {
			t.Errorf("%q gives %q, not %q", listing, got.reason, want)
		}
	}
}

func FuzzListing(f *testing.F) {
	f.Add(`(?P<kind>\w+) (\S+)`, "id x\nop :=\nstr a", "x := 'a'")
	f.Add(`(a)|(b)`, "Traceback (most recent call last):\nab", "a '")
	f.Fuzz(func(t *testing.T, pattern, output, program string) {
		compiled, err := regexp.Compile(pattern)
		if err != nil {
			return
		}
		j, text := &Judge{ErrorPattern: compiled}, scan(diag.NewFile("", program), config.Settings{})
		text.generalise(j.read(run{output: output}).complaint)
		found, kinds := text.compareListing(readListing(compiled, output))
		if strings.ContainsAny(found.reason, "\n\x1b") {
			t.Errorf("the reason %q is not one plain line", found.reason)
		}
		j.Conclude([]*Outcome{{Reason: found.reason, cause: found.cause, kinds: kinds, traits: text.traits()}})
	})
}
