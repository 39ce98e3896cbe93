package assist

import (
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/lexer"
	"pascalc/sema"
	"pascalc/sema/project"
)

func cursorIn(t testing.TB, marked string) *Cursor {
	before, after, _ := strings.Cut(marked, "‸")
	text := diag.NewFile("/a.pas", before+after)
	settings := config.Settings{File: text.Name}
	result, err := analysis.Run(text, settings, project.ThroughTypes)
	if err != nil {
		t.Fatal(err)
	}
	return View{result, settings, text}.CursorAt(diag.Pos(len(before)))
}

const declarations = `const limit = 9;
type colour = (red, green); point = record across, down: integer end;
var count: integer; ratio: real; paint: colour; origin: point; row: array [colour] of point;
procedure fill(c: colour; n: integer); begin end;
function area: real; begin area := 1 end;
`

// Each row has a place, the first completions there, and after '!' some that must not come.
func TestCompletionsFitThePlace(t *testing.T) {
	for marked, want := range map[string]string{
		"program ‸":                                               "",
		"var ‸":                                                   "",
		"var a, b‸":                                               "",
		"const a = 1; type t‸":                                    "",
		"type t = (a, ‸":                                          "",
		"type t = record a: byte; b, ‸":                           "",
		"procedure ‸":                                             "",
		"procedure p(‸":                                           "",
		"procedure p(a: byte; var ‸":                              "",
		"begin write(2.‸":                                         "",
		"begin end.‸":                                             "",
		"var a: byte; ‸":                                          "begin var ! a writeln",
		declarations + "var a: ‸":                                 "point colour array ! count limit writeln begin",
		declarations + "var a: array [1..‸":                       "area green red limit ! count",
		declarations + "type p = ^‸":                              "p point colour ! count",
		declarations + "procedure p(a: ‸":                         "point colour ! count",
		declarations + "function f: ‸":                            "point colour ! count",
		declarations + "begin ‸":                                  "area fill row ! colour limit nil",
		declarations + "begin paint := ‸":                         "paint green red area ! fill begin",
		declarations + "begin ratio := 1+‸":                       "area ratio count limit",
		declarations + "begin fill(‸":                             "paint green red",
		declarations + "begin fill(red, ‸":                        "count limit",
		declarations + "begin row[‸":                              "paint green red",
		declarations + "begin if paint = ‸":                       "paint green red",
		declarations + "begin if count ‸":                         "then and ! count do",
		declarations + "begin for i := 1 ‸":                       "to downto do",
		declarations + "begin case paint of ‸":                    "green red limit ! count",
		declarations + "begin with origin do begin count := 1; ‸": "across down area",
		declarations + "begin with row[red], origin do if count > 1 then ‸":       "across down",
		declarations + "begin with origin do count := 1; ‸":                       "area ! across",
		declarations + "procedure p(n: byte); var k: byte;\nbegin\n count := \n‸": "k n count",
		"label 1, again; begin goto ‸":                                            "again 1 ! begin",
	} {
		var labels []string
		for _, c := range cursorIn(t, marked).Completions(nil) {
			labels = append(labels, c.Label)
		}
		got := " " + strings.Join(labels, " ") + " "
		first, absent, _ := strings.Cut(want, " ! ")
		isRight := strings.HasPrefix(got, " "+first+" ")
		for word := range strings.FieldsSeq(absent) {
			isRight = isRight && !strings.Contains(got, " "+word+" ")
		}
		if !isRight {
			t.Errorf("%q gives %.100q, not %q", strings.TrimPrefix(marked, declarations), got, want)
		}
	}
}

// A line that is typed gets the indentation that 'pascalc fmt' would give it.
func TestIndentationIsThatOfTheLayout(t *testing.T) {
	for _, name := range []string{"editors/vscode/test/typed.pas", "examples/gcd.pas"} {
		laidOut := testkit.Read(t, name)
		typed := ""
		for line := range strings.Lines(laidOut) {
			bare := strings.TrimLeft(line, " ")
			text := diag.NewFile("", typed+bare)
			indentation, ok := Indentation(text, lexer.Config{}, strings.Count(typed, "\n")+1, "  ")
			if strings.HasPrefix(bare, "{") { // It moves when the line after it is typed.
				indentation, ok = Indentation(diag.NewFile("", laidOut), lexer.Config{}, strings.Count(typed, "\n")+1, "  ")
			}
			if ok && bare != "\n" && indentation+bare != line {
				t.Errorf("%s: %q gets %d spaces", name, line, len(indentation))
			}
			typed += line
		}
	}
}

func TestWarningsWaitForAWholeProgram(t *testing.T) {
	const program = "var unused, n: integer; begin n := n "
	for rest, want := range map[string]bool{"": false, "end.": true} {
		c := cursorIn(t, program+rest)
		if got := testkit.Codes(WhileTyping(c.File, diag.List{{Code: diag.UnusedVariable}})); (got != "") != want {
			t.Errorf("after %q there is %q", rest, got)
		}
	}
}

func FuzzCursor(f *testing.F) {
	f.Add(declarations + "begin with row[red], origin do case paint of red: fill(‸")
	f.Fuzz(func(t *testing.T, marked string) {
		c := cursorIn(t, marked)
		c.Call()
		seen := map[string]bool{}
		for _, completion := range c.Completions(func() []string { return nil }) {
			if seen[completion.Label] {
				t.Errorf("%s comes twice", completion.Label)
			}
			seen[completion.Label] = true
		}
		Indentation(c.Text, lexer.Config{}, c.Text.Line(c.Word.End), "  ")
	})
}

func TestGlossaryNamesExist(t *testing.T) {
	for key, entry := range glossary() {
		unit, name, _ := strings.Cut(key, ".")
		standard, _ := sema.StandardUnits{}.Import(sema.Use{Name: unit})
		if unit == languageUnit && !sema.IsPredeclared(name) || unit != languageUnit && standard.Exports().Lookup(name) == nil || !strings.HasSuffix(entry.Text, ".") {
			t.Errorf("%s does not exist, or has no sentence", key)
		}
	}
}
