// Package interp runs a right Pascal program, and stops it at each error that ISO 7185 names.
//
// It reads only the tree of package meaning, and so knows no rule of names or types. It goes
// through that tree once, and turns each node into a Go function that does what the node says.
// The function for "a + b" calls those for a and b, and adds. To run the program is to call the
// function of its body. So each question about a node is asked once, and not each time round a loop.
//
//	values.go       what a variable holds, and how it is made and copied
//	statements.go   a function for each statement, with jumps.go
//	expressions.go  a function for each expression, with operators.go
//	places.go       a function that finds each variable, with variants.go and heap.go
//	shortcuts.go    quicker ways to the commonest of those
//	calls.go        routines and their frames
//	builtins.go     the standard routines, with files.go, read.go and write.go
//	faults.go       errors and limits
//	scope.go        what is refused before the start
//
// A number in a comment, such as 6.8.3.9, is a clause of the standard, and D.5 is an error in its Annex D.
package interp

import (
	"cmp"
	"context"
	"io"
	"sync/atomic"

	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// Config says what a program may touch. Its zero value gives no input, drops the output, and has the default limits.
type Config struct {
	Input  io.Reader
	Output io.Writer
	// Interactive passes on all output at once. Otherwise it may wait until the program reads or ends.
	Interactive bool

	// MaxSteps bounds the calls, jumps and rounds of loops, and MaxDepth the calls that are under way at once.
	MaxSteps int64
	MaxDepth int
	// MaxMemory bounds the bytes of variables and files, and MaxOutput those that are written.
	MaxMemory, MaxOutput int64
}

// The limits that hold where a [Config] has 0.
const (
	DefaultMaxSteps  = 1_000_000_000
	DefaultMaxDepth  = 250_000
	DefaultMaxMemory = 512 << 20
	DefaultMaxOutput = 64 << 20
)

// Error says why a program did not run to its end. The program's source renders it.
type Error struct {
	// Diagnostic has the code [diag.Unsupported] if the program did not start, and else that of a fault.
	Diagnostic *diag.Diagnostic
}

// Error returns the diagnostic's message.
func (e *Error) Error() string { return e.Diagnostic.Message }

// Run runs a program until it ends, meets a fault, or is cancelled. It returns the code that the
// program gave to 'halt', or 0. Any error but an [*Error] is from the input or the output.
func Run(ctx context.Context, program *meaning.Program, config Config) (exitCode int, err error) {
	config.MaxSteps = cmp.Or(config.MaxSteps, DefaultMaxSteps)
	config.MaxDepth = cmp.Or(config.MaxDepth, DefaultMaxDepth)
	config.MaxMemory = cmp.Or(config.MaxMemory, DefaultMaxMemory)
	config.MaxOutput = cmp.Or(config.MaxOutput, DefaultMaxOutput)
	m := &machine{
		Program:     program,
		config:      config,
		weights:     map[*symtab.Type]int64{},
		fieldValues: map[*symtab.Symbol]expr{},
	}
	m.console = newConsole(ctx, m)
	start, refusal := compile(m)
	if refusal != nil {
		return 0, &Error{refusal}
	}
	defer context.AfterFunc(ctx, func() { m.isCancelled.Store(true) })()
	exitCode, err = m.run(start)
	return exitCode, cmp.Or(err, m.console.out.Flush())
}

// machine is the state of a run.
type machine struct {
	*meaning.Program
	config  Config
	console *console
	current *frame // of the call that is running
	// references has a counter for each thing that an open 'with' or 'var' parameter lies in.
	references []*int
	jumping    farJump // the one that is under way, if any

	steps, cells   int64
	depth, nesting int
	isCancelled    atomic.Bool

	weights     map[*symtab.Type]int64
	fieldValues map[*symtab.Symbol]expr // the first values that a course gives to fields
}

// A run ends early by a panic with one of these, or with the *diag.Diagnostic of a fault.
// That spares every function a test of each result.
type (
	halted    int
	ioFailure struct{ error }
)

func (m *machine) run(start func()) (exitCode int, err error) {
	defer func() {
		switch end := recover().(type) {
		case nil:
		case halted:
			exitCode = int(end)
		case ioFailure:
			err = end.error
		case *diag.Diagnostic:
			err = &Error{m.withCalls(end)}
		default:
			panic(end)
		}
	}()
	start()
	return 0, nil
}
