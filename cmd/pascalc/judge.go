package main

import (
	"context"
	"regexp"
	"time"

	"pascalc/internal/files"
	"pascalc/internal/golden"
	"pascalc/internal/judge"
)

// judgeFlags are those of 'pascalc test' that judge another compiler.
type judgeFlags struct {
	Compiler     *string         `placeholder:"COMMAND" help:"Judge this compiler by pascalc's verdicts. {} stands for the program, which is otherwise on standard input."`
	ErrorPattern *regexp.Regexp  `placeholder:"REGEXP" help:"What a line with an error looks like. Its first group is the line number."`
	Agree        judge.Agreement `enum:"verdict,first-line,lines" default:"verdict" help:"What must agree: ${enum}."`
	Stage        judge.Stage     `enum:"scan,parse,check" default:"check" help:"The last stage that the compiler has: ${enum}."`
	Timeout      time.Duration   `default:"10s" help:"How long the compiler may take for one program."`
	Jobs         uint8           `placeholder:"N" help:"How many runs go at once (default: one for each core)."`
}

// trial is one program's outcome, in a run of either kind.
type trial struct {
	golden.Outcome
	judged *judge.Outcome // nil in a run on golden files
}

// judging returns the function that tests the compiler on a program.
func (f judgeFlags) judging(ctx context.Context, loader files.Loader) (func(path string) (trial, error), error) {
	compiler, err := judge.NewCompiler(*f.Compiler, f.Timeout)
	j := judge.Judge{Loader: loader, Compiler: compiler, ErrorPattern: f.ErrorPattern, Agree: f.Agree, Stage: f.Stage}
	return func(path string) (trial, error) {
		outcome, err := j.Run(ctx, path)
		return trial{golden.Outcome{Path: outcome.Path, Reason: outcome.Reason, Failure: outcome.Failure}, &outcome}, err
	}, err
}
