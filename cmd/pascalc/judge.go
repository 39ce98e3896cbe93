package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"time"

	"pascalc/diag"
	"pascalc/internal/course/golden"
	"pascalc/internal/course/judge"
	"pascalc/internal/course/verdict"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/report"
)

// judgeFlags are those of 'pascalc test' that judge another compiler.
type judgeFlags struct {
	Compiler     *string         `placeholder:"COMMAND" help:"Judge this compiler by pascalc's verdicts. {} stands for the program, which is otherwise on standard input."`
	ErrorPattern *regexp.Regexp  `placeholder:"REGEXP" help:"Matches the lines of output that report an error. Its first group is the line number."`
	TokenPattern *regexp.Regexp  `placeholder:"REGEXP" help:"With --stage=scan, matches a token in the scanner's listing. Its groups are the text and the kind."`
	Agree        judge.Agreement `enum:"verdict,first-line,lines" default:"verdict" help:"What the compiler must get right: ${enum}."`
	Stage        verdict.Stage   `enum:"scan,parse,check" default:"check" help:"The last stage that the compiler has: ${enum}."`
	Ungrouped    bool            `help:"Show every failure in full, not one for each likely cause."`
	Timeout      time.Duration   `default:"10s" help:"How long the compiler may take for one program."`
	Jobs         uint8           `placeholder:"N" help:"How many runs go at once (default: one for each core)."`
}

// validate refuses flags that would have no effect.
func (f *judgeFlags) validate() error {
	hasPattern := f.ErrorPattern != nil || f.TokenPattern != nil
	isAdjusted := hasPattern || f.Ungrouped || f.Agree != judge.Verdict || f.Stage != verdict.Check
	switch {
	case f.Compiler == nil && isAdjusted:
		return errors.New("--error-pattern, --token-pattern, --agree, --stage and --ungrouped need --compiler")
	case f.TokenPattern != nil && f.Stage != verdict.Scan:
		return errors.New("--token-pattern needs --stage=scan")
	case f.Timeout <= 0:
		return errors.New("--timeout must be more than 0")
	}
	return nil
}

// judgeCompiler tests another compiler on the programs.
func (cmd *testCommand) judgeCompiler(c *console, batch *analysis.Batch, loader files.Loader) error {
	f := cmd.Judge
	compiler, err := judge.NewCompiler(*f.Compiler, f.Timeout)
	if err != nil {
		return err
	}
	j := &judge.Judge{Loader: loader, Compiler: compiler, ErrorPattern: f.ErrorPattern, TokenPattern: f.TokenPattern, Agree: f.Agree, Stage: f.Stage}
	// The compiler's processes do not get these signals, so they must be ended first.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGPIPE)
	defer stop()

	var outcomes []*judge.Outcome
	tally, progress := golden.Report{}, c.progress(batch.Len())
	work := func(path string) (judge.Outcome, error) { return j.Run(ctx, path) }
	for outcome, err := range files.EachOn(int(f.Jobs), cmd.programs(batch, loader), work) {
		if err == nil {
			outcomes = append(outcomes, &outcome)
		} else if ctx.Err() == nil {
			progress.clear()
			c.trouble(err)
			tally.Add(golden.Outcome{Path: outcome.Path}, err)
		}
		progress.step()
	}
	progress.clear()
	if ctx.Err() != nil {
		return errors.New("the run was interrupted")
	}

	conclusion := j.Conclude(outcomes)
	for _, o := range outcomes {
		tally.Add(golden.Outcome{Path: o.Path, Reason: o.Reason, Failure: o.Failure}, nil)
	}
	for _, note := range conclusion.Notes {
		fmt.Fprintln(report.ForLog(c.stderr), "pascalc:", diag.Visible(note))
	}
	if _, err := fmt.Fprint(report.ForLog(c.stdout), f.describe(conclusion)); err != nil {
		return err
	}
	return cmd.conclude(c, &tally)
}

// describe returns the failures and the table of topics.
func (f *judgeFlags) describe(conclusion judge.Conclusion) string {
	var text strings.Builder
	if conclusion.Doubt != "" {
		text.WriteString(conclusion.Doubt + "\n\n")
	}
	for _, group := range conclusion.Groups {
		if !f.Ungrouped {
			text.WriteString(group.String())
			continue
		}
		for _, member := range group.Members {
			text.WriteString(member.String() + "\n")
		}
	}
	text.WriteString(conclusion.Summary.String())
	if slices.ContainsFunc(conclusion.Groups, func(g judge.Group) bool { return len(g.Members) > 1 }) {
		fmt.Fprintf(&text, "the failures have %s\n", count(len(conclusion.Groups), "likely cause"))
	}
	return text.String()
}
