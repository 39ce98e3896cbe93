package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"syscall"

	"pascalc/diag"
	"pascalc/internal/course/golden"
	"pascalc/internal/course/judge"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/report"
)

// judgeCompiler tests another compiler on the programs.
func (cmd *testCommand) judgeCompiler(c *console, paths iter.Seq2[string, error], loader files.Loader) error {
	f := &cmd.Judge
	j, err := f.newJudge()
	if err != nil {
		return err
	} else if err := j.Compiler.Check(""); err != nil {
		return err
	}
	tally := golden.Report{}
	cases, err := f.readCases(c, paths, loader, func(path string, err error) {
		c.trouble(err)
		tally.Add(golden.Outcome{Path: filepath.ToSlash(path)}, err)
	})
	if err != nil {
		return err
	}
	if cmd.Update {
		j.Record = f.extension()
	} else if err := f.checkExpected(cases); err != nil {
		return err
	}
	outcomes, err := f.runAll(c, j, cases, &tally)
	if err != nil {
		return err
	}
	conclusion, log := j.Conclude(outcomes), report.ForLog(c.stdout)
	for _, o := range outcomes {
		tally.Add(golden.Outcome{Path: filepath.ToSlash(o.Path), Reason: o.Reason, Failure: o.Failure}, nil)
		if o.Recorded != "" {
			fmt.Fprintln(log, "recorded", diag.Visible(filepath.ToSlash(o.Recorded)))
		}
	}
	text := conclusion.Describe(f.Ungrouped)
	if slices.ContainsFunc(conclusion.Groups, func(g judge.Group) bool { return len(g.Members) > 1 }) {
		text += fmt.Sprintf("the failures have %s\n", count(len(conclusion.Groups), "likely cause"))
	}
	if _, err := fmt.Fprint(log, text); err != nil {
		return err
	}
	return cmd.conclude(c, &tally)
}

func (f *judgeFlags) runAll(c *console, j *judge.Judge, cases []*judge.Case, tally *golden.Report) (outcomes []*judge.Outcome, err error) {
	ctx, stop := untilInterrupted()
	defer stop()
	var paths []string
	byPath := map[string]*judge.Case{}
	for _, one := range cases {
		paths, byPath[one.Path] = append(paths, one.Path), one
	}
	jobs, progress := int(f.Jobs), c.progress(len(cases), "files")
	if j.SharesFiles() {
		jobs = 1
	}
	work := func(path string) (*judge.Outcome, error) { return j.Run(ctx, byPath[path]) }
	next := 0
	for outcome, err := range files.EachOn(jobs, listed(paths), work) {
		if err == nil {
			outcomes = append(outcomes, outcome)
		} else if ctx.Err() == nil {
			progress.clear()
			c.trouble(err)
			tally.Add(golden.Outcome{Path: filepath.ToSlash(paths[next])}, err)
		}
		next++
		progress.step()
	}
	progress.clear()
	if ctx.Err() != nil {
		return nil, errInterrupted
	}
	return outcomes, nil
}

var errInterrupted = errors.New("the run was interrupted")

// untilInterrupted lets pascalc end a compiler's processes before itself, since those do not get these signals.
func untilInterrupted() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGPIPE)
}

// listed yields some paths, and no errors.
func listed(paths []string) iter.Seq2[string, error] {
	return func(yield func(string, error) bool) {
		for _, path := range paths {
			if !yield(path, nil) {
				return
			}
		}
	}
}
