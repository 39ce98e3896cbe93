package judge

import (
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
)

var program = diag.NewFile("suite/scan-error.pas", "begin\n  read(1);\n  a[2]:3\nend.\n")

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
		got := (&Judge{}).read(run{status: 1, output: output}, program).mishap
		if (got == "") != (want == "") || !strings.Contains(got, want) {
			t.Errorf("%q gives %q, not %q", output, got, want)
		}
	}
}

func TestAnExceptionThatReportsAnError(t *testing.T) {
	j := &Judge{ErrorPattern: regexp.MustCompile(`Syntax error`)}
	frames := "Traceback (most recent call last):\n  File \"c.py\", line 90, in f\n    raise Exception('Syntax error in line ' + n)\n"
	if got := j.read(run{status: 1, output: frames + "Exception: Syntax error in line 3\n"}, program); got.mishap != "" || len(got.lines) != 1 || got.lines[0] != 3 {
		t.Errorf("a report gives %+v", got)
	}
	if got := j.read(run{status: 1, output: frames + "TypeError: no\n"}, program); got.mishap == "" {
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
		text.generalise(j.read(run{output: output}, text.source).complaint)
		found, kinds := text.compareListing(readListing(compiled, output))
		if strings.ContainsAny(found.reason, "\n\x1b") {
			t.Errorf("the reason %q is not one plain line", found.reason)
		}
		j.Conclude([]*Outcome{{Case: &Case{traits: text.traits()}, Reason: found.reason, cause: found.cause, kinds: kinds}})
		firstDifference(program, output, false)
	})
}

func TestAListingOfKindsAlone(t *testing.T) {
	text, pattern := scan(diag.NewFile("", "x := 1"), config.Settings{}), regexp.MustCompile(`(?P<kind>\w+)(?: \((?P<text>.*)\))?`)
	for listing, want := range map[string]string{
		"ID\nASSIGN\nNUM\nTOK_EOF": "",
		"ID (x)\nASSIGN\nNUM (1)":  "",
		"ID (y)\nASSIGN\nNUM (1)":  "it lists 'y' where line 1 has the token 'x'",
		"ID\nCOLON\nEQUAL\nNUM":    "it lists 'NUM' after the last token",
	} {
		if got, _ := text.compareListing(readListing(pattern, listing)); got.reason != want {
			t.Errorf("%q gives %q, not %q", listing, got.reason, want)
		}
	}
}

func TestLineNumbers(t *testing.T) {
	for output, want := range map[string][]int{
		"p.pas:3.14-15: syntax error":                             {3},
		"3.14-15: syntax error":                                   {3},
		"\x1b[1mp.pas:\x1b[31m3\x1b[0m:5: error":                  {3},
		"p.pas:3: missing ';' (hint: add one)":                    {3},
		"Error at line 3: no. Note: see the manual":               {3},
		"p.pas(3,5) Error: no\np.pas(4,1) Hint: unused":           {3},
		"suite/scan-error.pas:4:1: warning: unused":               nil,
		"line 4, column 2: warning: unused\nmycc: note: line 5":   nil,
		"p.pas:2:8: error: no\n  2 |   read(1);\n  = help: f(7),": {2},
		"1: begin\n2:   read(1);\n  read(1);\nerror in line 2":    {2},
		"cannot read(1), on line 2":                               {2},
		"<stdin>:3: no\nstdin:4: no\nprog(5): no":                 {3, 4, 5},
	} {
		if got := (&Judge{}).read(run{status: 1, output: withoutColours(output)}, program).lines; !slices.Equal(got, want) {
			t.Errorf("%q gives the lines %v, not %v", output, got, want)
		}
	}
}

func TestWhatIsNoVerdict(t *testing.T) {
	j := &Judge{ErrorPattern: regexp.MustCompile(`(?i)error|exception`)}
	for _, output := range []string{
		"error in line 3\n==7==ERROR: AddressSanitizer: heap-use-after-free\n",
		"parser.c:30:5: runtime error: signed integer overflow\n",
		"p.c:(.text+0x5): undefined reference to `missing'\ncollect2: error: ld returned 1 exit status\n",
		"./mycc: line 2:  4711 Segmentation fault      ./real \"$1\"\n",
		"java.lang.NullPointerException\n\tat P.f(Unknown Source)\n",
		"error in line 3\nTraceback (most recent call last):\n  File \"c.py\", line 3, in f\nStopIteration\n",
	} {
		if got := j.read(run{output: output}, program); got.mishap == "" {
			t.Errorf("%q passes as a verdict", output)
		}
	}
}

func TestStagesByTheirUsualWords(t *testing.T) {
	j := &Judge{}
	for output, want := range map[string]verdict.Stage{
		"Lexical analysis: no errors\nSyntax error in line 3": verdict.Parse,
		"suite/scan-error.pas:3: semantic error: no parser":   verdict.Check,
		"Erro léxico na linha 3":                              verdict.Scan,
		"error: no":                                           "",
	} {
		if got := j.stageOf(j.read(run{status: 1, output: output}, program), program); got != want {
			t.Errorf("%q gives the stage %q, not %q", output, got, want)
		}
	}
}

func TestOutputByWords(t *testing.T) {
	for _, c := range []struct {
		want, got string
		isSame    bool
	}{
		{"   1\n   2\n", "1 2", true},
		{" 3.3333333333333335e+000", "3.33", true},
		{" 3.3333333333333335e+000", "3.333333", true},
		{" 1.0000000000000000E+021", "1e+21", true},
		{" 7.0000000000000000e+000", "7", true},
		{" 3.5000000000000000e+000", "3", false},
		{" 3.3333333333333335e+000", "3.34", false},
		{" 2.5000000000000000e-001", "0.3", false},
		{"7", "7.0", false},
		{"1000000", "1000001", false},
		{"1 2", "12", false},
		{"1", "1 0", false},
		{"1", "", false},
		{"1.5", "nan", false},
	} {
		if _, differs := firstDifference(c.want, c.got, false); differs == c.isSame {
			t.Errorf("%q for %q: differs is %v", c.got, c.want, differs)
		}
	}
}

func TestNoGroupNamesACauseThatIsDisproved(t *testing.T) {
	outcome := func(text string, kind failureKind, errors ...verdict.Error) *Outcome {
		c := &Case{traits: scan(diag.NewFile("", text), config.Settings{}).traits(), want: expectation{errors: errors}}
		o := &Outcome{Case: c, cause: cause{kind: kind}, said: answer{isRefused: kind == refused}}
		if kind != 0 {
			o.Reason = "it fails"
		}
		return o
	}
	wrong := verdict.Error{Stage: verdict.Check}
	outcomes := []*Outcome{outcome("a", 0), outcome("a div b", refused), outcome("c div d", refused)}
	if shared := group(outcomes)[0].shared; !strings.Contains(shared, "'div'") {
		t.Errorf("the failures share %q", shared)
	}
	for _, g := range group(append(outcomes, outcome("e div f", accepted, wrong))) {
		if strings.Contains(g.shared, "'div'") {
			t.Errorf("the failures share %q, though an accepted program has it", g.shared)
		}
	}
}

// BenchmarkOverhead reports how much longer judging a program takes than only running the compiler on it.
func BenchmarkOverhead(b *testing.B) {
	finder, _ := config.NewFinder(config.Choices{})
	reader := &Reader{Loader: files.Loader{Settings: finder}, Stage: verdict.Check, Expect: "out"}
	path := testkit.Path(b, "examples/gcd.pas")
	compiler, _ := NewCommand("--compiler", "cat {}")
	j := &Judge{Compiler: compiler, IsBlind: true, Limits: Limits{time.Minute, 1}, Agree: Verdict}
	var bare, judged time.Duration
	for b.Loop() {
		start := time.Now()
		output, err := exec.Command("cat", path).Output()
		if err != nil {
			b.Skip(err)
		}
		bare, start = bare+time.Since(start), time.Now()
		c, err := reader.Read(path)
		if err != nil {
			b.Fatal(err)
		}
		c.output = new(string(output))
		if o, err := j.Run(b.Context(), c); err != nil || o.Reason != "" {
			b.Fatal(err, o)
		}
		judged += time.Since(start)
	}
	b.ReportMetric(float64(judged-bare)/float64(b.N)/float64(time.Millisecond), "own-ms/run")
	b.ReportMetric(float64(judged)/float64(bare), "x-bare-run")
}
