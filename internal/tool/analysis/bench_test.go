package analysis_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/sema/flow"
	"pascalc/sema/project"
)

func BenchmarkStages(b *testing.B) {
	text := testkit.Sample(100_000)
	source, iso := diag.NewFile("", text), parser.Config{Dialect: lexer.ISO}
	file, _ := parser.Parse(source, iso)
	info, _ := sema.Check(file)
	for _, stage := range []struct {
		name string
		run  func()
	}{
		{"decode", func() { diag.Decode("", text, nil) }},
		{"scan", func() {
			for s := lexer.NewScanner(source, lexer.ISO); s.Next().Kind != lexer.EOF; {
			}
		}},
		{"parse", func() { parser.Parse(source, iso) }},
		{"check", func() { sema.Check(file) }},
		{"flow", func() { flow.Check(info) }},
		{"whole", func() { run(text, lexer.ISO) }},
	} {
		b.Run(stage.name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				stage.run()
			}
		})
	}
}

func BenchmarkMistakes(b *testing.B) {
	text := "var x: integer; begin\n" + strings.Repeat("x := x + 1\nif x > 1 then x = 0;\n", 50_000) + "end."
	for b.Loop() {
		run(text, lexer.Common)
	}
}

func BenchmarkUnits(b *testing.B) {
	fsys := fstest.MapFS{}
	for name, text := range testkit.SampleUnits(200) {
		fsys[name] = &fstest.MapFile{Data: []byte(text)}
	}
	for b.Loop() {
		r, err := project.Check(fsys, "main.pas", project.Config{})
		if err != nil || r.Diagnostics != nil || len(r.Units()) != 201 {
			b.Fatal(err, r.Diagnostics)
		}
	}
}

// BenchmarkWrongProgram takes the thorough search, which a file of 100,000 mistakes soon gives up.
func BenchmarkWrongProgram(b *testing.B) {
	text := strings.NewReplacer("size do\n", "size\n", "share :=", "share =", "(s[place] >=", "s[place] >=", "t^.rest\n  end;", "t^.rest").Replace(testkit.Sample(100))
	for b.Loop() {
		run(text, lexer.Common)
	}
}
