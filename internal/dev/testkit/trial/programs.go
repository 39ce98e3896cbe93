package trial

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"pascalc/diag"
	"pascalc/internal/dev/testkit"
	"pascalc/lexer"
	"pascalc/sema/project"
)

// Program is one of those in interp/testdata, with what it reads and prints.
type Program struct {
	Path                string
	Dialect             lexer.Dialect
	Text, Input, Output string
}

// Programs returns them all. Each lies in a folder that is named for its dialect.
func Programs(t testing.TB) (programs []Program) {
	t.Helper()
	paths, _ := filepath.Glob(testkit.Path(t, "interp/testdata/*/*.pas"))
	for _, path := range paths {
		read := func(extension string) string {
			text, _ := os.ReadFile(strings.TrimSuffix(path, ".pas") + extension) // Not every program has input.
			return string(text)
		}
		p := Program{Path: path, Text: read(".pas"), Input: read(".in"), Output: read(".out")}
		if err := p.Dialect.UnmarshalText([]byte(filepath.Base(filepath.Dir(path)))); err != nil {
			t.Fatal(err)
		}
		programs = append(programs, p)
	}
	if programs == nil {
		t.Fatal("there are no programs to run")
	}
	return programs
}

// Check checks a text with every pass.
func Check(text string, dialect lexer.Dialect) *project.Result {
	result, err := project.New(fstest.MapFS{}, project.Config{Dialect: dialect, OnlySuggest: true}).CheckSource("p.pas", diag.NewFile("p.pas", text))
	if err != nil {
		panic(err) // It reads no file.
	}
	return result
}

// Run checks a text, and runs it.
func Run(text string, dialect lexer.Dialect, input string) Outcome {
	return Of(Check(text, dialect), input)
}
