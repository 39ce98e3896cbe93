// Package trial runs programs for tests.
package trial

import (
	"context"
	"errors"
	"strings"

	"pascalc/diag"
	"pascalc/interp"
	"pascalc/sema/project"
)

// Outcome is what became of a program.
type Outcome struct {
	IsWrong bool // it has an error, and so was not run
	Output  string
	Stop    *diag.Diagnostic // the fault or the refusal, or nil
}

// Code returns that of the fault or the refusal, or "".
func (o Outcome) Code() diag.Code {
	if o.Stop == nil {
		return ""
	}
	return o.Stop.Code
}

// Of runs a checked program, within limits that keep a test short.
func Of(result *project.Result, input string) Outcome {
	program, err := result.Meaning()
	if err != nil {
		return Outcome{IsWrong: true}
	}
	var output strings.Builder
	_, err = interp.Run(context.Background(), program, interp.Config{
		Input: strings.NewReader(input), Output: &output,
		MaxSteps: 20_000, MaxDepth: 1000, MaxMemory: 4 << 20, MaxOutput: 1 << 20,
	})
	outcome := Outcome{Output: output.String()}
	if stopped, ok := errors.AsType[*interp.Error](err); ok {
		outcome.Stop = stopped.Diagnostic
	} else if err != nil {
		panic(err) // Neither stream can fail.
	}
	return outcome
}
