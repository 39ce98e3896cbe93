package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"pascalc/internal/course/grade"
	"pascalc/internal/course/judge"
	"pascalc/internal/course/verdict"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/sema/project"
)

type gradeCommand struct {
	Suite        string         `arg:"" help:"The folder of test programs."`
	Submissions  []string       `arg:"" name:"submission" help:"A folder for each student. The commands run there."`
	Build        *string        `placeholder:"COMMAND" help:"Build each submission first."`
	BuildTimeout time.Duration  `default:"5m" help:"How long one build may take."`
	Weight       []string       `placeholder:"TOPIC=N" help:"Change the weights of topics (default: tokens=20,syntax=30,names=20,types=30,running=50,output=50)."`
	Format       grade.Format   `enum:"table,csv,json,gradescope" default:"table" help:"How to write the marks: ${enum}."`
	Pages        string         `placeholder:"FOLDER" help:"Write a page of what failed for each student."`
	Filter       *regexp.Regexp `name:"run" placeholder:"REGEXP" help:"Use only the programs whose paths match."`
	sourceFlags
	Judge judgeFlags `embed:"" group:"Judging a compiler"`
}

// Validate refuses what could give no marks.
func (cmd *gradeCommand) Validate() error {
	switch {
	case len(cmd.Submissions) == 0: // The parser of flags says so.
		return nil
	case cmd.Judge.Compiler == nil:
		return errors.New("--compiler must say how to run a submission, as in --compiler='./mycc {}'")
	case cmd.Format == grade.Gradescope && len(cmd.Submissions) > 1:
		return errors.New("--format=gradescope takes one submission, as Gradescope runs it for each")
	case cmd.BuildTimeout <= 0:
		return errors.New("--build-timeout must be more than 0")
	}
	return cmd.Judge.validate()
}

// Run marks the submissions.
func (cmd *gradeCommand) Run(c *console) error {
	if err := cmd.checkFolders(); err != nil {
		return err
	}
	grader, err := cmd.newGrader(c)
	if err != nil {
		return err
	}
	var pages grade.Pages
	if cmd.Pages != "" {
		if pages, err = grade.NewPages(cmd.Pages, cmd.Submissions); err != nil {
			return err
		}
	}
	results, err := cmd.gradeAll(c, grader)
	if err != nil {
		return err
	}
	for _, result := range results {
		if err := pages.Write(grader.Scheme, result); err != nil {
			c.trouble(err)
		}
	}
	return grader.Scheme.Write(c.stdout, cmd.Format, results)
}

// checkFolders catches a forgotten argument, and two builds that would run in one folder.
func (cmd *gradeCommand) checkFolders() error {
	if info, err := os.Stat(cmd.Suite); err != nil || !info.IsDir() {
		return fmt.Errorf("the first argument is the suite, and %s is not a folder", cmd.Suite)
	}
	var seen []string
	for _, folder := range cmd.Submissions {
		whole, err := filepath.Abs(folder)
		if err != nil {
			return err
		} else if slices.Contains(seen, whole) {
			return fmt.Errorf("the submission %s is given twice", folder)
		}
		seen = append(seen, whole)
	}
	return nil
}

func (cmd *gradeCommand) newGrader(c *console) (*grade.Grader, error) {
	j, err := cmd.Judge.newJudge()
	if err != nil {
		return nil, err
	}
	if !j.Compiler.IsLocal() {
		if err := j.Compiler.Check(""); err != nil {
			return nil, err
		}
	}
	const buildOutputMiB = 16 // A build may be talkative.
	g := &grade.Grader{Judge: *j, ShowsAll: cmd.Judge.Ungrouped}
	g.BuildLimits = judge.Limits{Time: cmd.BuildTimeout, OutputMiB: max(buildOutputMiB, j.Limits.OutputMiB)}
	if g.Build, err = optionalCommand("--build", cmd.Build); err != nil {
		return nil, err
	}
	if g.Scheme, err = cmd.newScheme(c); err != nil {
		return nil, err
	}
	for _, note := range g.Scheme.Notes {
		c.note(note)
	}
	if g.Scheme.LeftOut != nil {
		c.note("the marks leave out what these flags do not test: " + grade.List(g.Scheme.LeftOut))
	}
	return g, nil
}

func (cmd *gradeCommand) newScheme(c *console) (*grade.Scheme, error) {
	weights, err := cmd.weights()
	if err != nil {
		return nil, err
	}
	loader, err := cmd.loader(c, config.Choices{})
	if err != nil {
		return nil, err
	}
	var unread error
	paths := testPrograms(analysis.NewBatch([]string{cmd.Suite}, loader, project.AllPasses), loader, cmd.Filter, true)
	cases, err := cmd.Judge.readCases(c, paths, loader, func(_ string, err error) { unread = cmp.Or(unread, err) })
	if err := cmp.Or(unread, err, cmd.Judge.checkExpected(cases)); err != nil {
		return nil, err
	} else if len(cases) == 0 {
		return nil, fmt.Errorf("the first argument is the suite, and %s has no programs to use", cmd.Suite)
	}
	return grade.NewScheme(cases, grade.Options{Last: cmd.Judge.Stage, Expect: cmd.Judge.extension(), Weights: weights})
}

func (cmd *gradeCommand) weights() (grade.Weights, error) {
	const largest = 1e6
	weights := grade.Weights{}
	for _, text := range cmd.Weight {
		topic, number, _ := strings.Cut(text, "=")
		weight, err := strconv.ParseFloat(number, 64)
		if err != nil || math.IsNaN(weight) || weight < 0 || weight > largest {
			return nil, fmt.Errorf("--weight takes a topic and a number that is not negative, as in types=40, not %q", text)
		}
		weights[verdict.Topic(strings.ToLower(topic))] = weight
	}
	return weights, nil
}

func (cmd *gradeCommand) gradeAll(c *console, grader *grade.Grader) (results []grade.Result, err error) {
	ctx, stop := untilInterrupted()
	defer stop()
	var showing sync.Mutex
	progress, finished := c.progress(len(cmd.Submissions)*grader.Scheme.Runs(), "runs"), 0
	grader.Done = func(programs int) {
		showing.Lock()
		defer showing.Unlock()
		for range programs {
			progress.step()
		}
	}
	work := func(folder string) (grade.Result, error) {
		result := grader.Grade(ctx, folder)
		showing.Lock()
		defer showing.Unlock()
		progress.clear()
		finished++
		if ctx.Err() == nil && len(cmd.Submissions) > 1 {
			c.note(fmt.Sprintf("marked %s (%d of %d)", folder, finished, len(cmd.Submissions)))
		}
		return result, nil
	}
	for result, failure := range files.EachOn(int(cmd.Judge.Jobs), listed(cmd.Submissions), work) {
		results, err = append(results, result), cmp.Or(err, failure)
	}
	if ctx.Err() != nil {
		return nil, errInterrupted
	}
	return results, err
}
