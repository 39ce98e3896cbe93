package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/signal"
	"syscall"

	"pascalc/diag"
	"pascalc/internal/tool/heap"
	"pascalc/interp"
	"pascalc/sema/meaning"
)

type runCommand struct {
	viewFlags
	MaxSteps uint64 `default:"1000000000" placeholder:"N" help:"Stop after N calls, jumps and rounds of loops; 0 never does (default: 1000000000)."`
}

// Run runs the program on standard input and output.
func (cmd *runCommand) Run(c *console) error {
	return cmd.withMeaning(c, func(program *meaning.Program) error {
		heap.ExpectRun()
		ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
		defer stop()
		context.AfterFunc(ctx, stop) // A second Ctrl-C ends pascalc at once.
		exitCode, err := interp.Run(ctx, program, interp.Config{
			Input: c.stdin, Output: c.stdout, Interactive: isTerminal(c.stdout), MaxSteps: cmd.mostSteps(),
		})
		if stopped, ok := errors.AsType[*interp.Error](err); ok {
			cmd.explainStop(c, program.Source, stopped.Diagnostic)
			return nil
		}
		c.raise(status(uint8(exitCode))) // The system keeps only a byte of it.
		return err
	})
}

func (cmd *runCommand) mostSteps() int64 {
	if cmd.MaxSteps == 0 {
		return math.MaxInt64
	}
	return int64(min(cmd.MaxSteps, math.MaxInt64))
}

func (cmd *runCommand) explainStop(c *console, source *diag.File, d *diag.Diagnostic) {
	switch d.Code {
	case diag.Unsupported:
		c.raise(statusErrors)
	case diag.FaultInterrupt:
		c.raise(statusInterrupted)
	default:
		c.raise(statusFault)
	}
	cmd.render(c, source, d)
}

// render prints one diagnostic on standard error.
func (f displayFlags) render(c *console, source *diag.File, d *diag.Diagnostic) {
	fmt.Fprint(c.stderr, diag.Renderer{Color: f.Color.on(c.stderr)}.Text(source, d))
}
