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

// Command is a command line of the teacher's, such as the one that compiles a program.
type Command struct {
	flag  string // that gave it, for messages
	words []string
}

// NewCommand splits a command into words as a shell would. No shell runs it.
func NewCommand(flag, line string) (*Command, error) {
	if filepath.Separator == '\\' { // there it divides a path, and escapes nothing
		line = strings.ReplaceAll(line, `\`, "/")
	}
	splitter := shellwords.NewParser()
	words, err := splitter.Parse(line)
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s has a quote or a bracket that is out of place", flag)
	case splitter.Position >= 0 && strings.Contains(line, ";"):
		return nil, fmt.Errorf(`%[1]s runs without a shell; put a word that has ';' in quotes of its own, as in %[1]s="java -cp 'lib;.' Main {}", `+
			`and give several commands to a shell, as in %[1]s="sh -c 'one; two'"`, flag)
	case splitter.Position >= 0:
		return nil, fmt.Errorf(`%[1]s runs without a shell, so it takes no '<', '>', '|' or '&'; name a shell, as in %[1]s="sh -c 'one && two'"; `+
			`a compiler without '{}' gets the program on standard input`, flag)
	case len(words) == 0:
		return nil, fmt.Errorf("%s needs a command", flag)
	}
	return &Command{flag, words}, nil
}

// IsLocal reports whether the command names its program by a path from the folder that it runs in.
func (c *Command) IsLocal() bool {
	return strings.Contains(c.words[0], "/") && !filepath.IsAbs(c.words[0])
}

// Check sees that the command could be started in a folder. A program that is yet to be made passes.
func (c *Command) Check(folder string) error {
	name, path := c.words[0], c.words[0]
	if hasPlaceholder(name) {
		return nil
	}
	if c.IsLocal() {
		path = cmp.Or(folder, ".") + "/" + name
	}
	_, err := exec.LookPath(path)
	switch {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrPermission):
		return fmt.Errorf("%s: %[2]s is not executable; run 'chmod +x %[2]s', or name its interpreter before it", c.flag, name)
	case c.IsLocal():
		return fmt.Errorf("%s: there is no program %s", c.flag, name)
	}
	return fmt.Errorf("%s: %q is no program that can be run; one in this folder needs './' before it", c.flag, name)
}

// mentions reports whether a command has a placeholder. A nil command has none.
func (c *Command) mentions(placeholder string) bool {
	return c != nil && slices.ContainsFunc(c.words, func(word string) bool { return strings.Contains(word, placeholder) })
}

// Limits bound one run of a command.
type Limits struct {
	Time      time.Duration
	OutputMiB int
}

func (l Limits) bytes() int { return l.OutputMiB << 20 }

// launch says how to run a command once.
type launch struct {
	Limits
	folder string
	names  *strings.Replacer // fills in the placeholders
	input  string            // the file for standard input, or ""
	// isSplit keeps standard output apart. The order between the two streams is then lost.
	isSplit bool
}

// run is what a command did.
type run struct {
	status    int
	output    string // standard output and standard error together
	result    string // standard output alone, if it was kept apart
	mishap    string // why it gave no verdict, or ""
	isStopped bool   // by a limit
}

// capped keeps output, and stops the run when there is too much.
type capped struct {
	text   strings.Builder
	limits Limits
	stop   context.CancelCauseFunc
}

func (c *capped) Write(data []byte) (int, error) {
	if c.text.Len()+len(data) > c.limits.bytes() {
		flood := fmt.Errorf("it printed more than %d MiB, and was stopped", c.limits.OutputMiB)
		c.stop(flood)
		return 0, flood
	}
	return c.text.Write(data)
}

// run runs the command. The error is for a run that could not begin, or was interrupted.
func (c *Command) run(parent context.Context, l launch) (run, error) {
	timed, cancel := context.WithTimeoutCause(parent, l.Time, fmt.Errorf("it did not finish within %v, and was stopped", l.Time))
	defer cancel()
	ctx, stop := context.WithCancelCause(timed)
	defer stop(nil)

	words := make([]string, len(c.words))
	for i, word := range c.words {
		words[i] = l.names.Replace(word)
	}
	command := exec.CommandContext(ctx, words[0], words[1:]...)
	result, rest := &capped{limits: l.Limits, stop: stop}, &capped{limits: l.Limits, stop: stop}
	command.Dir, command.Stdout, command.Stderr = l.folder, rest, rest
	if l.isSplit {
		command.Stdout = result
	}
	command.WaitDelay = time.Second / 4 // for a child that outlives it, and keeps the output open
	if l.input != "" {
		input, err := os.Open(l.input)
		if err != nil {
			return run{}, err
		}
		defer input.Close()
		command.Stdin = input
	}
	if err := runAsGroup(command); errors.Is(err, syscall.ENOEXEC) {
		return run{}, fmt.Errorf("%s: %s is not a program for this system; a script needs a first line such as '#!/bin/sh'", c.flag, c.words[0])
	} else if command.ProcessState == nil || parent.Err() != nil {
		return run{}, fmt.Errorf("%s could not be run: %w", c.flag, cmp.Or(parent.Err(), err))
	}
	r := run{status: command.ProcessState.ExitCode(), output: result.text.String() + rest.text.String(), result: result.text.String()}
	if cause := context.Cause(ctx); cause != nil {
		r.mishap, r.isStopped = cause.Error(), true
	} else if how := crash(command.ProcessState); how != "" {
		r.mishap = "it crashed (" + how + ")"
	} else {
		r.mishap = wrapperStatuses[r.status]
	}
	return r, nil
}

// wrapperStatuses gives those by which a shell, 'timeout' or a container says that the command gave no status of its own.
var wrapperStatuses = map[int]string{
	124: "it did not finish: status 124 says that 'timeout' stopped it",
	125: "it did not start: status 125 says that 'timeout' or a container failed",
	126: "it did not start: status 126 says that a file is not executable",
	127: "it did not start: status 127 says that a command was not found",
}

// Build runs a command that makes a compiler. If that fails, it returns why, and what the command printed.
func (c *Command) Build(ctx context.Context, folder string, limits Limits) (reason, evidence string) {
	if err := c.Check(folder); err != nil {
		return err.Error(), ""
	}
	r, err := c.run(ctx, launch{Limits: limits, folder: folder, names: strings.NewReplacer()})
	switch {
	case err != nil:
		return err.Error(), ""
	case r.mishap != "":
		return r.mishap, printed("the build", r)
	case r.status != 0:
		return fmt.Sprintf("the command exited with %d", r.status), printed("the build", r)
	}
	return "", ""
}
