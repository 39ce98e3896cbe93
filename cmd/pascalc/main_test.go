package main

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"pascalc/internal/testkit"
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
	for _, command := range []string{"check -", "fix -", "tokens -", "ast -", "symbols -", "explain"} {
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
	for _, page := range []string{"README.md", "docs/golden.md", "docs/views.md"} {
		folder := t.TempDir()
		if err := os.CopyFS(folder+"/examples", os.DirFS(testkit.Path(t, "examples"))); err != nil {
			t.Fatal(err)
		}
		blocks := strings.Split(testkit.Read(t, page), "```console")[1:]
		if len(blocks) == 0 {
			t.Errorf("%s has no console block", page)
		}
		for _, block := range blocks {
			block, _, _ = strings.Cut(block, "```")
			for _, step := range strings.Split(block, "\n$ ")[1:] {
				line, want, _ := strings.Cut(step, "\n")
				shell := exec.Command("sh", "-c", line)
				shell.Dir = folder
				if got, _ := shell.CombinedOutput(); strings.TrimSpace(string(got)) != strings.TrimSpace(want) {
					t.Errorf("%s: $ %s\n%s", page, line, got)
				}
			}
		}
	}
}

// The files in testdata/version1 were recorded by the first release. They are
// never updated, since users keep such files.
func TestFilesOfTheFirstRelease(t *testing.T) {
	var stdout, stderr strings.Builder
	c := &console{stdout: &stdout, stderr: &stderr}
	if c.run([]string{"test", "testdata/version1"}); c.status != statusClean || stdout.String() != "4 passed, 0 failed\n" {
		t.Error(stdout.String(), stderr.String())
	}
}
