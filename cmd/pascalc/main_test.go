package main

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"pascalc/internal/dev/testkit"
)

// TestMain puts the command on the PATH of the tests.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"pascalc": main}) }

var scriptCommands = map[string]func(*testscript.TestScript, bool, []string){
	// status N PROGRAM ARGS... runs a program that must exit with status N.
	"status": func(ts *testscript.TestScript, _ bool, args []string) {
		got := 0
		if exit, ok := errors.AsType[*exec.ExitError](ts.Exec(args[1], args[2:]...)); ok {
			got = exit.ExitCode()
		}
		if strconv.Itoa(got) != args[0] {
			ts.Fatalf("exit status %d, want %s", got, args[0])
		}
	},
	// bytes FILE TEXT writes a file from the inside of a Go string literal.
	"bytes": func(ts *testscript.TestScript, _ bool, args []string) {
		text, err := strconv.Unquote(`"` + args[1] + `"`)
		ts.Check(err)
		ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(text), 0o666))
	},
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: scriptCommands, RequireExplicitExec: true})
}

type failingWriter struct{ err error }

func (w failingWriter) Write([]byte) (int, error) { return 0, w.err }

func TestFailureToWrite(t *testing.T) {
	for _, command := range []string{"check -", "fix -", "tokens -", "ast -", "symbols -", "meaning -", "explain"} {
		for err, want := range map[error]string{syscall.EPIPE: "", io.ErrShortWrite: "pascalc: short write\n"} {
			var stderr strings.Builder
			c := &console{stdin: strings.NewReader("var unused: char; begin end."), stdout: failingWriter{err}, stderr: &stderr}
			if c.run(strings.Fields(command)); stderr.String() != want || (c.status == statusTrouble) != (want != "") {
				t.Errorf("%s with %v: status %d, %q", command, err, c.status, stderr.String())
			}
		}
	}
}

// TestPagesForUsers replays the console blocks of the pages that a new user
// follows. A "$ " line is a command, and the lines after it are its output.
func TestPagesForUsers(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no sh to run the commands with")
	}
	for _, page := range []string{"README.md", "docs/golden.md", "docs/views.md", "docs/courses.md", "docs/judging.md", "docs/running.md"} {
		folder := t.TempDir()
		if page != "docs/courses.md" { // that page begins in an empty folder
			if err := os.CopyFS(folder+"/examples", os.DirFS(testkit.Path(t, "examples"))); err != nil {
				t.Fatal(err)
			}
		}
		if replay(t, page, folder) == 0 {
			t.Errorf("%s has no console block", page)
		}
	}
}

var codeBlock = regexp.MustCompile("(?s)(?:`([\\w.]+)`:\n\n)?```(\\w*)(\n.*?)```")

// replay follows a page in a folder, and returns how many commands it ran. A block
// that comes straight after "`name`:" is saved under that name.
func replay(t *testing.T, page, folder string) (commands int) {
	for _, match := range codeBlock.FindAllStringSubmatch(testkit.Read(t, page), -1) {
		name, kind, block := match[1], match[2], match[3]
		if kind != "console" {
			if name != "" {
				os.WriteFile(filepath.Join(folder, name), []byte(block[1:]), 0o777)
			}
			continue
		}
		for _, step := range strings.Split(block, "\n$ ")[1:] {
			line, want, _ := strings.Cut(step, "\n")
			shell := exec.Command("sh", "-c", line)
			shell.Dir, commands = folder, commands+1
			if got, _ := shell.CombinedOutput(); strings.TrimSpace(string(got)) != strings.TrimSpace(want) {
				t.Errorf("%s: $ %s\n%s", page, line, got)
			}
		}
	}
	return commands
}

func TestExampleCourses(t *testing.T) {
	var stdout, stderr strings.Builder
	c := &console{stdout: &stdout, stderr: &stderr}
	if c.run([]string{"--strict", testkit.Path(t, "examples/courses")}); stderr.String() != "0 errors and 0 warnings in 10 files\n" {
		t.Error(stdout.String(), stderr.String())
	}
}

// Each production that is printed stands in the manual, whose grammars a test keeps up to date.
func TestParseTreesFollowTheManual(t *testing.T) {
	sections := strings.Split(testkit.Read(t, "docs/grammar.md"), "```")
	for name, rules := range map[string]string{"textbook": sections[1], "ll1": sections[3]} {
		documented := map[string]bool{}
		for _, rule := range regexp.MustCompile(`(?m)^(\w+) += (.*(?:\n +.*)*)`).FindAllStringSubmatch(rules, -1) {
			for right := range strings.SplitSeq(strings.Join(strings.Fields(rule[2]), " "), " | ") {
				documented[rule[1]+" → "+strings.ReplaceAll(right, `"`, "'")] = true
			}
		}
		var stdout strings.Builder
		c := &console{stdout: &stdout, stderr: &stdout, stdin: strings.NewReader(`program p(input, output); var a: array [1..9] of real;
			function f(i, j: integer; x: real): real; begin f := -x * (i + j) end; procedure q; begin end;
			begin if not (a[1] < 2) or true then if true then q else a[2] := f(1, 2, 3); while false do write(1) end.`)}
		if c.run([]string{"ast", "--grammar=" + name, "-"}); c.status != statusClean {
			t.Fatal(stdout.String())
		}
		for line := range strings.Lines(stdout.String()) {
			if production := regexp.MustCompile(`(\w)\(\S+\)`).ReplaceAllString(strings.TrimSpace(line), "$1"); !documented[production] {
				t.Errorf("the %s grammar has no production %s", name, production)
			}
		}
	}
}
