package main

import (
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"pascalc/internal/dev/testkit"
	"pascalc/internal/tool/version"
)

// The error is the 'oops' on line 3, after a tab and an accent.
const wrongProgram = "var count: integer;\nbegin\n\twrite('é', oops);\n\tcount = 1\nend.\n"

// The last stands in for a Windows path, which elsewhere is just an odd name.
var awkwardNames = []string{"two words.pas", "été.pas", `C:\work\a b.pas`}

// edit runs an editor in a folder that holds the wrong program, and returns what it writes to result.txt.
func edit(t *testing.T, name, editor string, args ...string) string {
	if _, err := exec.LookPath(editor); err != nil {
		t.Skipf("%s is not installed", editor)
	}
	if runtime.GOOS == "windows" && strings.Contains(name, ":") {
		t.Skip("a file cannot have this name on Windows")
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, name), []byte(wrongProgram), 0o666); err != nil {
		t.Fatal(err)
	}
	hung, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	command := exec.CommandContext(hung, editor, args...)
	command.Dir, command.Env = folder, append(os.Environ(), "LC_ALL=C.UTF-8", "HOME="+t.TempDir())
	output, err := command.CombinedOutput()
	result, _ := os.ReadFile(filepath.Join(folder, "result.txt"))
	if err != nil {
		t.Fatalf("%s: %v\n%s", editor, err, output)
	}
	return strings.TrimSpace(string(result))
}

func shipped(t *testing.T, name string) string {
	path, err := filepath.Abs(testkit.Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return path
}

func TestVimJumpsToTheError(t *testing.T) {
	runtimePath := t.TempDir()
	if err := os.CopyFS(filepath.Join(runtimePath, "compiler"), os.DirFS(shipped(t, "editors/vim"))); err != nil {
		t.Fatal(err)
	}
	for _, editor := range []string{"vim", "nvim"} {
		for _, name := range awkwardNames {
			t.Run(editor+" "+name, func(t *testing.T) {
				got := edit(t, name, editor, "-es", "-N", "-u", "NONE", "-i", "NONE", "--cmd", "set encoding=utf-8 runtimepath+="+runtimePath,
					"-c", "compiler pascalc", "-c", "silent make",
					"-c", `call writefile([expand('%:t'), line('.'), getline('.')[col('.') - 1:], len(getqflist())], 'result.txt')`, "-c", "qa!", name)
				if diff := cmp.Diff(name+"\n3\noops);\n2", got); diff != "" {
					t.Error(diff)
				}
			})
		}
	}
}

func TestEmacsJumpsToTheError(t *testing.T) {
	for _, name := range awkwardNames {
		t.Run(name, func(t *testing.T) {
			got := edit(t, name, "emacs", "--batch", "-Q", "-l", shipped(t, "editors/emacs/pascalc.el"), "--visit", name, "-l", shipped(t, "cmd/pascalc/testdata/jump.el"))
			if diff := cmp.Diff(name+"\n3\noops);", got); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestNeovimAsALanguageClient(t *testing.T) {
	got := edit(t, "été à deux.pas", "nvim", "--headless", "-u", "NORC", "-i", "NONE", "--cmd", "luafile "+shipped(t, "editors/neovim/pascalc.lua"),
		"-c", "luafile "+shipped(t, "cmd/pascalc/testdata/client.lua"), "été à deux.pas")
	want := "undeclared-name oops\nequals-for-assign =\nmended: \tcount := 1\ndefinition: 1:4"
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestEglot(t *testing.T) {
	if exec.Command("emacs", "--batch", "--eval", "(require 'eglot)").Run() != nil {
		t.Skip("Eglot is not installed")
	}
	got := edit(t, "été à deux.pas", "emacs", "--batch", "-l", shipped(t, "editors/emacs/pascalc.el"), "--visit", "été à deux.pas", "-l", shipped(t, "cmd/pascalc/testdata/eglot.el"))
	if diff := cmp.Diff("(= oops)\nvar count: integer;\nbegin\n  write('é', oops);\n  count := 1\nend.", got); diff != "" {
		t.Error(diff)
	}
}

func TestVSCodeManifest(t *testing.T) {
	var manifest struct {
		Version     string
		Contributes struct {
			ProblemMatchers []struct {
				Pattern struct {
					Regexp                                      string
					File, Line, Column, Severity, Message, Code int
				}
			}
		}
	}
	if err := json.Unmarshal([]byte(testkit.Read(t, "editors/vscode/package.json")), &manifest); err != nil || manifest.Version != version.Number {
		t.Fatalf("the extension has version %s: %v", manifest.Version, err)
	}
	p := manifest.Contributes.ProblemMatchers[0].Pattern
	for _, name := range awkwardNames {
		var stdout, stderr strings.Builder
		c := &console{stdin: strings.NewReader(wrongProgram), stdout: &stdout, stderr: &stderr}
		c.run([]string{"--format=short", "--stdin-name", name, "-"})
		first, _, _ := strings.Cut(stdout.String(), "\n")
		m := regexp.MustCompile(p.Regexp).FindStringSubmatch(first)
		if m == nil {
			t.Fatalf("%q is not matched", first)
		}
		want := []string{name, "3", "13", "error", "'oops' is not declared", "undeclared-name"}
		if diff := cmp.Diff(want, []string{m[p.File], m[p.Line], m[p.Column], m[p.Severity], m[p.Message], m[p.Code]}); diff != "" {
			t.Error(diff)
		}
	}
}

func TestShellCompletion(t *testing.T) {
	for shell, script := range map[string]string{
		"bash": `eval "$(pascalc --completion=bash)"; COMP_WORDS=(pascalc fmt --keywords = u); COMP_CWORD=4; _pascalc; echo "${COMPREPLY[@]}"`,
		"fish": `pascalc --completion=fish | source; complete -C 'pascalc fmt --keywords=u' | cut -f1`,
		// Zsh completes only on a terminal, so one is made.
		"zsh": `pascalc --completion=zsh > _pascalc; zmodload zsh/zpty; zpty z zsh -f -i
			zpty -w z 'bindkey -e; fpath=($PWD $fpath); autoload compinit; compinit -u -D; print RE""ADY'; zpty -r z line '*READY*'
			zpty -w z $'pascalc fmt --keywords=u\t\C-aecho \C-e > got; exit'
			zpty -r z > /dev/null; cat got`,
	} {
		t.Run(shell, func(t *testing.T) {
			if got := edit(t, "a.pas", shell, "-c", script+" > result.txt"); !strings.Contains(got, "upper") || strings.Contains(got, "lower") {
				t.Errorf("got %q", got)
			}
		})
	}
}
