package main

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"pascalc/internal/dev/testkit"
	"pascalc/internal/dev/testkit/trial"
	"pascalc/lexer"
)

// outputOf runs pascalc, and returns what it prints if it succeeds.
func outputOf(input string, args ...string) (output string, ok bool) {
	var stdout, stderr strings.Builder
	c := &console{stdin: strings.NewReader(input), stdout: &stdout, stderr: &stderr}
	c.run(args)
	return stdout.String(), c.status == statusClean
}

func TestMeaningFollowsItsSchema(t *testing.T) {
	text, _ := outputOf("", "meaning", "--schema")
	testkit.FileInSync(t, "docs/meaning.schema.json", text)
	schema := jsonschema.NewCompiler().MustCompile(testkit.Path(t, "docs/meaning.schema.json"))
	paths, _ := filepath.Glob(testkit.Path(t, "testdata/[cis]*/right.pas"))
	courses, _ := filepath.Glob(testkit.Path(t, "examples/courses/*/*.p*"))
	programs, _ := filepath.Glob(testkit.Path(t, "interp/testdata/*/*.pas"))
	for _, path := range append(append(paths, courses...), programs...) {
		if strings.HasSuffix(path, ".json") {
			continue
		}
		text, ok := outputOf("", "meaning", path)
		document, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
		if err == nil {
			err = schema.Validate(document)
		}
		if again, _ := outputOf("", "meaning", path); !ok || err != nil || again != text {
			t.Errorf("%s: accepted: %v, the same each time: %v, %v", path, ok, again == text, err)
		}
	}
}

// viaC translates a program with the example back end, compiles it, and returns what it prints.
func viaC(t *testing.T, path, input string) string {
	t.Helper()
	backend, binary := testkit.Path(t, "examples/backend"), filepath.Join(t.TempDir(), "program.exe")
	pipe := func(input, program string, args ...string) string {
		var stderr strings.Builder
		command := exec.Command(program, args...)
		command.Stdin, command.Stderr = strings.NewReader(input), &stderr
		output, err := command.Output()
		if err != nil {
			t.Fatalf("%s: %s: %v\n%s", path, program, err, &stderr)
		}
		return string(output)
	}
	tree, _ := outputOf("", "meaning", "--dialect=subset", path)
	pipe(pipe(tree, "python3", filepath.Join(backend, "to_c.py")), "cc", "-I", backend, "-o", binary, "-x", "c", "-", "-lm")
	return pipe(input, binary)
}

func TestExampleBackEnd(t *testing.T) {
	for _, program := range []string{"python3", "cc"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skip("there is no " + program)
		}
	}
	programs := append(trial.Programs(t), trial.Program{Path: testkit.Path(t, "examples/gcd.pas"), Dialect: lexer.Subset, Input: "12 18"})
	for _, p := range programs {
		if p.Dialect != lexer.Subset {
			continue
		}
		want, ok := outputOf(p.Input, "run", "--dialect=subset", p.Path)
		if got := viaC(t, p.Path, p.Input); got != want || !ok {
			t.Errorf("%s prints %q through C, and %q when it is run", p.Path, got, want)
		}
	}
}
