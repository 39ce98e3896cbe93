package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"slices"
	"syscall"

	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/internal/golden"
	"pascalc/internal/judge"
	"pascalc/internal/report"
	"pascalc/sema/project"
)

type testCommand struct {
	Paths  []string       `arg:"" name:"path" help:"Programs, and folders of them."`
	Update bool           `help:"Record the present output in place of comparing."`
	Record []golden.Kind  `enum:"diag,tokens,ast,symbols" placeholder:"KIND" help:"With --update, add these golden files: ${enum}."`
	Filter *regexp.Regexp `name:"run" placeholder:"REGEXP" help:"Test only the programs whose paths match."`
	JUnit  string         `name:"junit" placeholder:"FILE" help:"Write a JUnit XML report."`
	sourceFlags
	Judge judgeFlags `embed:"" group:"Judging a compiler"`
}

// Validate refuses flags that would have no effect.
func (cmd *testCommand) Validate() error {
	switch j := cmd.Judge; {
	case slices.Contains(cmd.Paths, files.Stdin):
		return errors.New("standard input has no golden files")
	case cmd.Record != nil && !cmd.Update:
		return errors.New("--record needs --update")
	case j.Compiler != nil && cmd.Update:
		return errors.New("--compiler uses no golden files, so it does not go with --update")
	case j.Compiler == nil && j.isAdjusted():
		return errors.New("--error-pattern, --agree and --stage need --compiler")
	case j.Timeout <= 0:
		return errors.New("--timeout must be more than 0")
	}
	return nil
}

// Run tests the programs.
func (cmd *testCommand) Run(c *console) error {
	loader, err := cmd.loader(c, config.Choices{})
	if err != nil {
		return err
	}
	work := func(path string) (trial, error) {
		outcome, err := golden.Runner{Loader: loader, Update: cmd.Update, Record: cmd.Record}.Run(path)
		return trial{Outcome: outcome}, err
	}
	ctx := context.Background()
	if cmd.Judge.Compiler != nil {
		// The compiler's processes do not get these signals, so they must be ended first.
		var stop context.CancelFunc
		ctx, stop = signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGPIPE)
		defer stop()
		if work, err = cmd.Judge.judging(ctx, loader); err != nil {
			return err
		}
	}
	batch, log := analysis.NewBatch(cmd.Paths, loader, project.AllPasses), report.ForLog(c.stdout)
	report, topics, progress := golden.Report{}, judge.Summary{}, c.progress(batch.Len())
	var writeErr error
	for t, err := range files.EachOn(int(cmd.Judge.Jobs), cmd.programs(batch, loader), work) {
		if text := describeOutcome(t.Outcome); ctx.Err() != nil {
			continue
		} else if report.Add(t.Outcome, err); err != nil {
			progress.clear()
			c.trouble(err)
		} else if text != "" && writeErr == nil {
			progress.clear()
			_, writeErr = fmt.Fprint(log, text)
		}
		if progress.step(); err == nil && t.judged != nil {
			topics.Add(*t.judged)
		}
	}
	if progress.clear(); writeErr == nil && ctx.Err() != nil {
		return errors.New("the run was interrupted")
	}
	return cmp.Or(writeErr, cmd.conclude(c, &report, topics))
}

// conclude prints the summary, and writes the JUnit report.
func (cmd *testCommand) conclude(c *console, report *golden.Report, topics judge.Summary) error {
	if report.Failures > 0 || report.Tests == 0 {
		c.raise(statusErrors)
	}
	summary := fmt.Sprintf("%s%d passed, %d failed", topics, report.Tests-report.Failures-report.Errors, report.Failures+report.Errors)
	if report.Tests == 0 {
		summary = "no programs found"
	}
	if _, err := fmt.Fprintln(c.stdout, summary); err != nil || cmd.JUnit == "" {
		return err
	}
	xml, err := report.JUnit()
	if err != nil {
		return err
	} else if err := os.MkdirAll(filepath.Dir(cmd.JUnit), 0o777); err != nil {
		return err
	}
	return os.WriteFile(cmd.JUnit, xml, 0o666)
}

// programs yields those that pass the filter, and that are no include files. A
// folder without any is no error here: finding none at all fails the run.
func (cmd *testCommand) programs(batch *analysis.Batch, loader files.Loader) iter.Seq2[string, error] {
	isLeftOut := func(path string) bool {
		if cmd.Filter != nil && !cmd.Filter.MatchString(filepath.ToSlash(path)) {
			return true
		}
		source, settings, err := loader.Load(path) // the runner reports a failure
		if err != nil {
			return false
		}
		isJudgedPrelude := cmd.Judge.Compiler != nil && settings.File == settings.Prelude
		return isJudgedPrelude || batch.IsFragment(source, settings)
	}
	return func(yield func(string, error) bool) {
		for path, err := range batch.Files() {
			if errors.Is(err, files.ErrNoPascal) {
				continue
			}
			if err == nil && isLeftOut(path) {
				continue
			}
			if !yield(path, err) {
				return
			}
		}
	}
}

func describeOutcome(outcome golden.Outcome) (text string) {
	for _, path := range outcome.Recorded {
		text += "recorded " + path + "\n"
	}
	if outcome.Reason != "" {
		text += "FAIL " + diag.Visible(outcome.Path) + ": " + outcome.Reason + "\n" + outcome.Failure + "\n"
	} else if outcome.Failure != "" {
		text += "FAIL " + outcome.Path + "\n" + outcome.Failure
	}
	return text
}

// isAdjusted reports whether a flag has changed how a compiler is judged.
func (j *judgeFlags) isAdjusted() bool {
	return j.ErrorPattern != nil || j.Agree != judge.Verdict || j.Stage != judge.Check
}
