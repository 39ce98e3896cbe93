// Package judge runs another compiler on programs, and compares what it says and prints with what is right.
//
// A [Reader] finds what should become of each program (cases.go, expected.go). A [Judge] runs the
// commands (command.go, workbench.go) and reads the compiler's answer (answer.go, traces.go, stages.go).
// It compares the verdict (compare.go), and then the tokens or the output (listing.go, output.go).
// Last, [Judge.Conclude] puts failures with one cause together (groups.go).
package judge

import (
	"context"
	"errors"
	"path/filepath"
	"regexp"

	"pascalc/diag"
	"pascalc/internal/course/verdict"
)

// Judge tries one compiler. It is safe for concurrent use once its fields are set.
type Judge struct {
	Compiler *Command
	// Execute, if it is set, runs what the compiler made. Its output is then the one that is compared.
	Execute *Command
	// Folder is where the commands run, or "" for the current one.
	Folder string
	// IsBlind gives the compiler a copy of each program, under its alias.
	IsBlind bool
	Limits  Limits

	// ErrorsFrom and OutputFrom, if they are set, name files that are read besides or in place of what is printed.
	ErrorsFrom, OutputFrom string
	// ErrorPattern, if it is set, matches each line of output that reports an error.
	// Its first group, if it has one, is the line number.
	ErrorPattern *regexp.Regexp
	// TokenPattern, if it is set, matches each token in the compiler's listing.
	TokenPattern *regexp.Regexp
	// StagePatterns match the errors of each stage. Without any, the usual words do.
	StagePatterns map[verdict.Stage]*regexp.Regexp

	Agree Agreement
	// IsExact compares output by its text, and not by its words.
	IsExact bool
	// Record, if it is set, is the extension of the files to which output is written, in place of being compared.
	Record string
}

// Outcome is the result for one program.
type Outcome struct {
	*Case
	Reason  string // one sentence; empty if the compiler agrees
	Failure string // the evidence
	// HasRightVerdict may hold for a failure too, if that lies in the output.
	HasRightVerdict bool
	// IsStopped is set if the compiler itself ran into a limit.
	IsStopped bool
	// Recorded is the path of the file that was written, or "".
	Recorded string

	mistake mistake
	said    answer // without its output
	cause   cause
	kinds   []namedKind // that its listing gives to its tokens
}

// mistake is the error that the compiler missed, or else the program's first. It is zero for a right program.
type mistake struct {
	stage verdict.Stage
	code  diag.Code
}

// String shows a failure with its evidence.
func (o *Outcome) String() string {
	return "FAIL " + diag.Visible(filepath.ToSlash(o.Path)) + ": " + o.Reason + "\n" + o.Failure
}

// finding says how a compiler's answer falls short. Its reason is empty if that is right.
type finding struct {
	reason string
	cause  cause
	about  *verdict.Error // the error at issue, or nil
	line   int            // a line to show, such as one that the compiler was wrong to name, or 0
}

// SharesFiles reports whether runs would write to the same file, and so must not go at once.
func (j *Judge) SharesFiles() bool {
	isShared := func(name string) bool { return name != "" && !hasPlaceholder(name) }
	return isShared(j.ErrorsFrom) || isShared(j.OutputFrom)
}

// Run judges the compiler on one program. What takes all programs to decide is left to [Judge.Conclude].
func (j *Judge) Run(ctx context.Context, c *Case) (*Outcome, error) {
	o := &Outcome{Case: c}
	bench, err := j.newWorkbench(c)
	defer bench.clear()
	if err != nil {
		return o, err
	}
	outputFile := bench.watch(j.OutputFrom)
	compiled, err := j.compile(ctx, c, bench)
	if err != nil {
		return o, err
	}
	got := j.read(compiled, c.text.source)
	f := j.compare(c, got)
	if f.about != nil {
		o.mistake = mistake{f.about.Stage, f.about.Code}
	}
	if j.TokenPattern != nil && c.IsRight() && f.reason == "" && !c.want.isOverruled && !c.IsOpen() {
		f, o.kinds = j.compareTokens(c, compiled, outputFile)
	}
	o.IsStopped, o.HasRightVerdict, o.said = compiled.isStopped, f.reason == "", got
	o.said.run = run{status: got.status} // A class's outputs together could fill the memory.
	if f.reason != "" {
		o.Reason, o.cause, o.Failure = f.reason, f.cause, evidence(c, f, got)
		return o, nil
	}
	if !j.wantsOutput(c) {
		return o, nil
	}
	return o, j.judgeOutput(o, j.obtainOutput(ctx, c, bench, compiled, outputFile))
}

func (j *Judge) wantsOutput(c *Case) bool {
	isToBeRecorded := j.Record != "" && c.IsRight() && !c.IsOpen()
	return c.HasOutput() || isToBeRecorded
}

// compile runs the compiler. The output includes its file of errors.
func (j *Judge) compile(ctx context.Context, c *Case, bench workbench) (run, error) {
	l := launch{Limits: j.Limits, folder: j.Folder, names: bench.names, input: c.input, isSplit: j.wantsOutput(c)}
	if !j.Compiler.mentions(programMark) {
		l.input = bench.program
	}
	errorsFile := bench.watch(j.ErrorsFrom)
	r, err := j.Compiler.run(ctx, l)
	if err == nil && j.ErrorsFrom != "" && r.mishap == "" {
		text, err := errorsFile.read(j.Limits)
		if err != nil && !errors.Is(err, errNotWritten) { // Many write it only if there are errors.
			r.mishap = err.Error()
		}
		r.output = withLineEnd(r.output) + text
	}
	r.output, r.result = bench.unmask(withoutColours(r.output), c), bench.unmask(r.result, c)
	return r, err
}

func (j *Judge) compareTokens(c *Case, compiled run, file watched) (finding, []namedKind) {
	listing := compiled.output
	if j.OutputFrom != "" {
		var err error
		if listing, err = file.read(j.Limits); err != nil {
			return finding{reason: err.Error(), cause: cause{mislisted, "no file"}}, nil
		}
	}
	return c.text.compareListing(readListing(j.TokenPattern, listing))
}
