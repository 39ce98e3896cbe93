// Package judge runs another compiler on programs, and compares its verdicts with the right ones.
package judge

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/mattn/go-shellwords"
)

// placeholder stands for the program's path in a command.
const placeholder = "{}"

// mostOutput is how many bytes a compiler may print for one program.
const mostOutput = 1 << 20

// Compiler is a command that compiles one program.
type Compiler struct {
	words   []string
	timeout time.Duration
}

// NewCompiler splits a command into words as a shell would. No shell runs it.
func NewCompiler(command string, timeout time.Duration) (*Compiler, error) {
	if filepath.Separator == '\\' { // there it divides a path, and escapes nothing
		command = strings.ReplaceAll(command, `\`, "/")
	}
	splitter := shellwords.NewParser()
	words, err := splitter.Parse(command)
	switch {
	case err != nil:
		return nil, errors.New("--compiler has a quote or a bracket that is out of place")
	case splitter.Position >= 0:
		return nil, errors.New("--compiler runs without a shell, so it takes no '<', '>', '|', '&' or ';'; leave out '{}' to have the program on standard input")
	case len(words) == 0:
		return nil, errors.New("--compiler needs a command")
	}
	if _, err := exec.LookPath(words[0]); errors.Is(err, fs.ErrPermission) {
		return nil, fmt.Errorf("--compiler: %[1]s is not executable; run 'chmod +x %[1]s', or name its interpreter before it", words[0])
	} else if err != nil {
		return nil, fmt.Errorf("--compiler: %q is no program that can be run; one in this folder needs './' before it", words[0])
	}
	return &Compiler{words, timeout}, nil
}

// run is what a compiler did with one program.
type run struct {
	status int
	output string // standard output and standard error together
	mishap string // why it gave no verdict, or ""
}

var errFlood = errors.New("it printed more than 1 MiB, and was stopped")

// capped keeps output, and stops the run when there is too much.
type capped struct {
	text strings.Builder
	stop context.CancelCauseFunc
}

func (c *capped) Write(data []byte) (int, error) {
	if c.text.Len()+len(data) > mostOutput {
		c.stop(errFlood)
		return 0, errFlood
	}
	return c.text.Write(data)
}

// compile runs the command on one program. The error is for a run that could not begin, or was interrupted.
func (c *Compiler) compile(parent context.Context, path string) (run, error) {
	timed, cancel := context.WithTimeoutCause(parent, c.timeout, fmt.Errorf("it did not finish within %v, and was stopped", c.timeout))
	defer cancel()
	ctx, stop := context.WithCancelCause(timed)
	defer stop(nil)

	if strings.HasPrefix(path, "-") { // lest it be taken for a flag
		path = "./" + path
	}
	args := slices.Clone(c.words[1:])
	for i := range args {
		args[i] = strings.ReplaceAll(args[i], placeholder, path)
	}
	command, output := exec.CommandContext(ctx, c.words[0], args...), &capped{stop: stop}
	command.Stdout, command.Stderr = output, output
	command.WaitDelay = time.Second / 4 // for a child that outlives it, and keeps the output open
	if slices.Equal(args, c.words[1:]) {
		input, err := os.Open(path)
		if err != nil {
			return run{}, err
		}
		defer input.Close()
		command.Stdin = input
	}
	if err := runAsGroup(command); errors.Is(err, syscall.ENOEXEC) {
		return run{}, fmt.Errorf("--compiler: %s is not a program for this system; a script needs a first line such as '#!/bin/sh'", c.words[0])
	} else if command.ProcessState == nil || parent.Err() != nil {
		return run{}, fmt.Errorf("%s: the compiler could not be run: %w", path, cmp.Or(parent.Err(), err))
	}
	r := run{status: command.ProcessState.ExitCode(), output: output.text.String()}
	if cause := context.Cause(ctx); cause != nil {
		r.mishap = cause.Error()
	} else if how := crash(command.ProcessState); how != "" {
		r.mishap = "it crashed (" + how + ")"
	} else {
		r.mishap = failedStarts[r.status]
	}
	return r, nil
}

// failedStarts gives the statuses by which a shell says that it could not run a command.
var failedStarts = map[int]string{
	126: "it did not start: status 126 says that a file is not executable",
	127: "it did not start: status 127 says that a command was not found",
}
