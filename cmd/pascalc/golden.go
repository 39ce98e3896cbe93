package main

import (
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/internal/golden"
	"pascalc/sema/project"
)

type testCommand struct {
	Paths  []string       `arg:"" name:"path" help:"Programs, and folders of them."`
	Update bool           `help:"Record the present output in place of comparing."`
	Record []golden.Kind  `enum:"diag,tokens,ast,symbols" placeholder:"KIND" help:"With --update, add these golden files: ${enum}."`
	Filter *regexp.Regexp `name:"run" placeholder:"REGEXP" help:"Test only the programs whose paths match."`
	JUnit  string         `name:"junit" placeholder:"FILE" help:"Write a JUnit XML report."`
	sourceFlags
}

// Validate refuses what has no golden files.
func (cmd *testCommand) Validate() error {
	if slices.Contains(cmd.Paths, files.Stdin) {
		return errors.New("standard input has no golden files")
	}
	if cmd.Record != nil && !cmd.Update {
		return errors.New("--record needs --update")
	}
	return nil
}

// Run tests the programs.
func (cmd *testCommand) Run(c *console) error {
	loader, err := cmd.loader(c, config.Choices{})
	if err != nil {
		return err
	}
	batch := analysis.NewBatch(cmd.Paths, loader, project.AllPasses)
	runner := golden.Runner{Loader: loader, Update: cmd.Update, Record: cmd.Record}
	var report golden.Report
	for outcome, err := range files.Each(cmd.programs(batch, loader), runner.Run) {
		if report.Add(outcome, err); err != nil {
			c.trouble(err)
		} else if _, err := fmt.Fprint(c.stdout, describeOutcome(outcome)); err != nil {
			return err
		}
	}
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
		return err == nil && batch.IsFragment(source, settings)
	}
	return func(yield func(string, error) bool) {
		for path, err := range batch.Files() {
			if !errors.Is(err, files.ErrNoPascal) && (err != nil || !isLeftOut(path)) && !yield(path, err) {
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
