package format_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"pascalc/diag"
	"pascalc/format"
	"pascalc/internal/dev/testkit"
	"pascalc/lexer"
	"pascalc/parser"
)

// layOut returns a laid-out text, after checking that a second run would leave it alone.
func layOut(t *testing.T, saved string, config parser.Config, style format.Style) (result string, ok bool) {
	t.Helper()
	for run := range 2 {
		source, err := diag.Decode("", saved, nil)
		if err != nil {
			return "", false
		}
		edits, err := format.Edits(source, config, style)
		if _, refused := errors.AsType[*format.SyntaxError](err); refused && run == 0 {
			return "", false
		} else if err != nil && run == 0 && strings.ContainsFunc(source.Text, isControl) {
			return "", false // with less white space it may look binary, which the proof refuses
		} else if err != nil || run == 1 && edits != nil {
			t.Fatalf("run %d gives %v, %v on:\n%s", run+1, edits, err, saved)
		}
		if saved, err = source.Rewrite(edits); err != nil {
			t.Fatal(err)
		}
	}
	return saved, true
}

func isControl(r rune) bool { return r < ' ' && !unicode.IsSpace(r) }

func samples(t testing.TB) []txtar.File {
	return txtar.Parse([]byte(testkit.Read(t, "format/testdata/layout.txtar"))).Files
}

func TestLayout(t *testing.T) {
	for files := samples(t); len(files) > 0; files = files[2:] {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			before, want := strings.ReplaceAll(string(files[0].Data), "\n", end), strings.ReplaceAll(string(files[1].Data), "\n", end)
			if got, _ := layOut(t, before, parser.Config{}, format.Style{}); got != want {
				t.Fatalf("%s with %q: %s", files[0].Name, end, cmp.Diff(want, got))
			}
		}
	}
}

func TestStyleAndEncoding(t *testing.T) {
	got, _ := layOut(t, "uses Crt;var s:string;\r\nbegin {\x81\xe9}\r\ns:='\xe9' end.\x1arest", parser.Config{}, format.Style{Indent: "\t", Keywords: format.Upper})
	if want := "USES Crt;\r\nVAR s: STRING;\r\nBEGIN {\x81\xe9}\r\n\ts := '\xe9'\r\nEND.\x1arest"; got != want {
		t.Errorf("got %q", got)
	}
	if got, _ := layOut(t, "Begin  eND.", parser.Config{}, format.Style{Keywords: format.Keep}); got != "Begin eND.\n" {
		t.Errorf("got %q", got)
	}
}

func TestCourseLanguage(t *testing.T) {
	course, err := lexer.NewCourse(lexer.Changes{
		Add: []lexer.Feature{lexer.CaseSensitiveKeywords, lexer.ReturnValues}, Comments: []lexer.Comment{{Open: "#"}},
		Spell: map[lexer.Kind][]string{lexer.NotEqual: {"!="}, lexer.Begin: {"BEGIN"}},
	})
	if err != nil {
		t.Fatal(err)
	}
	got, _ := layOut(t, "function f:boolean;BEGIN return(1)!=2 end;#c\nBEGIN end.", parser.Config{Course: course}, format.Style{})
	if want := "function f: boolean; BEGIN return (1) != 2 end; #c\n\nBEGIN end.\n"; got != want {
		t.Errorf("got %q", got)
	}
}

func TestRefusals(t *testing.T) {
	for _, text := range []string{"", "begin x := 1 y := 2 end.", "type t = class end; begin end."} {
		if _, ok := layOut(t, text, parser.Config{}, format.Style{}); ok {
			t.Errorf("%q is laid out", text)
		}
	}
}

func TestEveryProgramOfTheProject(t *testing.T) {
	count := 0
	filepath.WalkDir(testkit.Path(t, "testdata"), func(path string, _ fs.DirEntry, _ error) error {
		if text, err := os.ReadFile(path); err == nil && strings.HasSuffix(path, ".pas") {
			if _, ok := layOut(t, string(text), parser.Config{}, format.Style{}); ok {
				count++
			}
		}
		return nil
	})
	if count < 20 {
		t.Errorf("only %d programs are laid out", count)
	}
}

func FuzzFormat(f *testing.F) {
	for _, file := range samples(f) {
		f.Add(string(file.Data))
	}
	f.Fuzz(func(t *testing.T, text string) { layOut(t, text, parser.Config{StopEarly: true}, format.Style{}) })
}

func TestWidth(t *testing.T) {
	text := "begin\n  writeln('one', first + second * third, f(x, y))\nend.\n"
	got, _ := layOut(t, text, parser.Config{}, format.Style{Width: 40})
	if want := "begin\n  writeln('one', first + second * third,\n    f(x, y))\nend.\n"; got != want {
		t.Errorf("got %q", got)
	}
}

func TestHugeLinesAndDeepConditionals(t *testing.T) {
	const count = 20_000
	got, _ := layOut(t, "begin x := 1"+strings.Repeat(" + f(1, 2)", count/5)+strings.Repeat("; p", count)+" end.", parser.Config{}, format.Style{})
	for line := range strings.Lines(got) {
		if len(line) > 101 {
			t.Fatalf("a line has %d bytes", len(line))
		}
	}
	got, _ = layOut(t, "begin\n"+strings.Repeat("{$ifdef a}\nx:=1;\n", count/10)+strings.Repeat("{$endif}\n", count/10)+"end.", parser.Config{}, format.Style{})
	if strings.Count(got, "x := 1") != 8 {
		t.Errorf("%d branches are laid out", strings.Count(got, "x := 1"))
	}
}

// Changed bytes of a sample seldom make a long line or a deep conditional. Here each
// byte chooses a piece, and what the pieces open is closed in the end.
func FuzzShapes(f *testing.F) {
	type piece struct{ opens, closes string }
	statements := []piece{
		{"{$ifdef a}\n", "\n{$endif}\n"}, {"{$ifndef a} ", "\n{$else}\nx := 0\n{$endif}\n"}, {"\n{$ifdef a}\nx := 0;\n{$else}\n", " {$endif}"},
		{"begin ", " end"}, {"if a_long_condition then ", ""}, {"if x then y else\n", ""}, {"repeat ", " until done"},
		{"case x of 1, 2: ", " end"}, {"begin x := 1; { a note }\n", "; // another\nend"},
	}
	expressions := []piece{
		{"(", ")"}, {"some_function(", ", 'and some text')"}, {"a_table[", "]"}, {"first_operand + ", ""}, {"", " * last_operand"},
		{"\n", ""}, {"{ why } ", ""}, {"[1, 2, ", "]"}, {"{$ifdef a} 1 + {$endif} ", ""}, {"not ", " and (a < b)"},
	}
	nest := func(pieces []piece, choices []byte, text string) string {
		for _, choice := range choices[:min(len(choices), 30)] {
			p := pieces[int(choice)%len(pieces)]
			text = p.opens + text + p.closes
		}
		return text
	}
	f.Add([]byte{0, 1, 2, 3, 0, 3, 0, 3, 0, 4, 0, 0, 0, 0, 0}, []byte{1, 3}, uint8(80))
	f.Add([]byte{4, 4, 5, 8}, []byte{1, 1, 3, 3, 0, 4, 4, 2, 1, 7, 6, 8, 1}, uint8(0))
	f.Fuzz(func(t *testing.T, outer, inner []byte, width uint8) {
		text := "begin\n" + nest(statements, outer, "x := "+nest(expressions, inner, "x")) + "\nend.\n"
		layOut(t, text, parser.Config{StopEarly: true}, format.Style{Width: 40 + int(width)})
	})
}
