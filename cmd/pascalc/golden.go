package main

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"pascalc/internal/course/golden"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/report"
	"pascalc/sema/project"
)

type testCommand struct {
	Paths  []string       `arg:"" name:"path" help:"Programs, and folders of them."`
	Update bool           `help:"Write the golden files from pascalc's output, or those of --expect from the compiler's, and do not compare."`
	Record []golden.Kind  `enum:"diag,tokens,ast,symbols" placeholder:"KIND" help:"With --update, add these golden files: ${enum}."`
	Filter *regexp.Regexp `name:"run" placeholder:"REGEXP" help:"Test only the programs whose paths match."`
	JUnit  string         `name:"junit" placeholder:"FILE" help:"Write a JUnit XML report."`
	sourceFlags
	Judge judgeFlags `embed:"" group:"Judging a compiler"`
}

// Validate refuses flags that would have no effect.
func (cmd *testCommand) Validate() error {
	switch {
	case slices.Contains(cmd.Paths, files.Stdin):
		return errors.New("standard input has no golden files")
	case cmd.Record != nil && !cmd.Update:
		return errors.New("--record needs --update")
	case cmd.Judge.Compiler != nil && cmd.Record != nil:
		return errors.New("--record is for pascalc's own golden files; --expect names those of a compiler")
	case cmd.Judge.Compiler != nil && cmd.Update && cmd.Judge.extension() == "":
		return errors.New("--update with --compiler needs --expect, to say which files to record")
	}
	return cmd.Judge.validate()
}

// Run tests the programs.
func (cmd *testCommand) Run(c *console) error {
	loader, err := cmd.loader(c, config.Choices{})
	if err != nil {
		return err
	}
	batch := analysis.NewBatch(cmd.Paths, loader, project.AllPasses)
	programs := testPrograms(batch, loader, cmd.Filter, cmd.Judge.Compiler != nil)
	if cmd.Judge.Compiler != nil {
		return cmd.judgeCompiler(c, programs, loader)
	}
	runner := golden.Runner{Loader: loader, Update: cmd.Update, Record: cmd.Record}
	tally, progress, log := golden.Report{}, c.progress(batch.Len(), "files"), report.ForLog(c.stdout)
	var writeErr error
	for outcome, err := range files.EachOn(int(cmd.Judge.Jobs), programs, runner.Run) {
		tally.Add(outcome, err)
		if err != nil {
			progress.clear()
			c.trouble(err)
		} else if text := describeOutcome(outcome); text != "" && writeErr == nil {
			progress.clear()
			_, writeErr = fmt.Fprint(log, text)
		}
		progress.step()
	}
	progress.clear()
	return cmp.Or(writeErr, cmd.conclude(c, &tally))
}

// conclude prints the summary, and writes the JUnit report.
func (cmd *testCommand) conclude(c *console, report *golden.Report) error {
	if report.Failures > 0 || report.Tests == 0 {
		c.raise(statusErrors)
	}
	summary := fmt.Sprintf("%d passed, %d failed", report.Tests-report.Failures-report.Errors, report.Failures+report.Errors)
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

// testPrograms yields those that pass the filter, and that are no include files. A
// folder without any is no error here: finding none at all fails the run.
func testPrograms(batch *analysis.Batch, loader files.Loader, filter *regexp.Regexp, isForCompiler bool) iter.Seq2[string, error] {
	isLeftOut := func(path string) bool {
		if filter != nil && !filter.MatchString(filepath.ToSlash(path)) {
			return true
		}
		source, settings, err := loader.Load(path) // the runner reports a failure
		if err != nil {
			return false
		}
		isJudgedPrelude := isForCompiler && settings.File == settings.Prelude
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
	if outcome.Failure != "" {
		text += "FAIL " + outcome.Path + "\n" + outcome.Failure
	}
	return text
}
